package org.solvencywatch.analysis.words;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;

/** A pattern in each language, and the values for its gaps. A value is never read as a pattern. */
record Phrase(String english, String ukrainian, List<Object> values) implements Text {
    private static final DateTimeFormatter DAY_FIRST = DateTimeFormatter.ofPattern("dd.MM.uuuu", Locale.ROOT);

    @Override
    public String in(Language language) {
        String pattern = language == Language.UK ? ukrainian : english;
        if (values.isEmpty()) {
            return pattern;
        }
        StringBuilder text = new StringBuilder();
        int from = 0;
        for (Object value : values) {
            int gap = pattern.indexOf("{}", from);
            text.append(pattern, from, gap).append(spell(value, language));
            from = gap + 2;
        }
        return text.append(pattern, from, pattern.length()).toString();
    }

    private static String spell(Object value, Language language) {
        if (value instanceof Text text) {
            return text.in(language);
        }
        return value instanceof LocalDate date && language == Language.UK ? DAY_FIRST.format(date) : value.toString();
    }
}
