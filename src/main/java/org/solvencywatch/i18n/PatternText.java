package org.solvencywatch.i18n;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;

/** A pattern in each language, and the values for its placeholders. A value is never read as a pattern. */
record PatternText(String english, String ukrainian, List<Object> values) implements Text {
    private static final DateTimeFormatter DAY_FIRST = DateTimeFormatter.ofPattern("dd.MM.uuuu", Locale.ROOT);

    @Override
    public String in(Language language) {
        return values.isEmpty() ? patternIn(language) : Text.super.in(language);
    }

    @Override
    public void appendTo(Language language, StringBuilder text) {
        String pattern = patternIn(language);
        int from = 0;
        for (int i = 0; i < values.size(); i++) {
            int placeholder = pattern.indexOf("{}", from);
            appendTo(values.get(i), language, text.append(pattern.substring(from, placeholder)));
            from = placeholder + 2;
        }
        text.append(pattern.substring(from));
    }

    private String patternIn(Language language) {
        return language == Language.UK ? ukrainian : english;
    }

    private static void appendTo(Object value, Language language, StringBuilder text) {
        if (value instanceof Text words) {
            words.appendTo(language, text);
        } else {
            text.append(
                    value instanceof LocalDate date && language == Language.UK
                            ? DAY_FIRST.format(date)
                            : value.toString());
        }
    }
}
