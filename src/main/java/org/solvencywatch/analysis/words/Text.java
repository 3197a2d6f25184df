package org.solvencywatch.analysis.words;

import java.util.List;

/** Words that can be given in either language. Texts made from equal parts are equal, and are spelt out on demand. */
public interface Text {
    Text NONE = plain("");

    void spell(Language language, StringBuilder text);

    default String in(Language language) {
        StringBuilder text = new StringBuilder(128);
        spell(language, text);
        return text.toString();
    }

    /** Each {@code {}} takes the next value: a text, a date, or anything else as it prints. */
    static Text of(String english, String ukrainian, Object... values) {
        return new Phrase(english, ukrainian, List.of(values));
    }

    /** The same in both languages. */
    static Text plain(String pattern, Object... values) {
        return of(pattern, pattern, values);
    }

    static Text join(Text separator, List<Text> parts) {
        return new Series(separator, List.copyOf(parts));
    }

    static Text join(String separator, List<Text> parts) {
        return join(plain(separator), parts);
    }

    /** With a capital first letter, to start a sentence or a row. */
    default Text capitalised() {
        return new Capitalised(this);
    }

    /** Parts with a separator between them. */
    record Series(Text separator, List<Text> parts) implements Text {
        @Override
        public void spell(Language language, StringBuilder text) {
            for (int i = 0; i < parts.size(); i++) {
                if (i > 0) {
                    separator.spell(language, text);
                }
                parts.get(i).spell(language, text);
            }
        }
    }

    /** See {@link Text#capitalised}. */
    record Capitalised(Text text) implements Text {
        @Override
        public void spell(Language language, StringBuilder into) {
            int first = into.length();
            text.spell(language, into);
            if (into.length() > first) {
                into.setCharAt(first, Character.toUpperCase(into.charAt(first)));
            }
        }
    }
}
