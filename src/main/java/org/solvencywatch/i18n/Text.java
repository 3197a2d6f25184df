package org.solvencywatch.i18n;

import java.util.List;

/** Text that can be rendered in English or Ukrainian on demand. Texts made from equal parts are equal. */
public interface Text {
    Text NONE = plain("");

    void appendTo(Language language, StringBuilder text);

    default String in(Language language) {
        StringBuilder text = new StringBuilder(128);
        appendTo(language, text);
        return text.toString();
    }

    /** Each {@code {}} takes the next value: a text, a date, or anything else as it prints. */
    static Text of(String english, String ukrainian, Object... values) {
        return new PatternText(english, ukrainian, List.of(values));
    }

    /** The same in both languages. */
    static Text plain(String pattern, Object... values) {
        return of(pattern, pattern, values);
    }

    static Text join(Text separator, List<Text> parts) {
        return new Joined(separator, List.copyOf(parts));
    }

    static Text join(String separator, List<Text> parts) {
        return join(plain(separator), parts);
    }

    /** With a capital first letter, to start a sentence or a row. */
    default Text capitalised() {
        return new Capitalised(this);
    }

    /** Parts with a separator between them. */
    record Joined(Text separator, List<Text> parts) implements Text {
        @Override
        public void appendTo(Language language, StringBuilder text) {
            for (int i = 0; i < parts.size(); i++) {
                if (i > 0) {
                    separator.appendTo(language, text);
                }
                parts.get(i).appendTo(language, text);
            }
        }
    }

    /** See {@link Text#capitalised}. */
    record Capitalised(Text text) implements Text {
        @Override
        public void appendTo(Language language, StringBuilder into) {
            int first = into.length();
            text.appendTo(language, into);
            if (into.length() > first) {
                into.setCharAt(first, Character.toUpperCase(into.charAt(first)));
            }
        }
    }
}
