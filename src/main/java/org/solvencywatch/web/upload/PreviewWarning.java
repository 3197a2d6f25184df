package org.solvencywatch.web.upload;

import org.solvencywatch.i18n.Text;

/** Something to look at before a report is published. */
public record PreviewWarning(Code code, Text message) {
    /** The gravest first. The names are in the API. */
    public enum Code {
        NAME_DIFFERS("Another name", "Інша назва"),
        SIZE_JUMP("Size jumps", "Стрибок розміру"),
        CHECK_DIGIT("Mistyped code", "Хибний код"),
        LOSES("Would not take effect", "Не набуде чинності"),
        WITHDRAWS("Withdraws a report", "Відкликає звіт"),
        CONFLICT("Two versions", "Дві редакції"),
        REPLACES("Replaces a report", "Замінює звіт"),
        REFILES("Was withdrawn", "Було відкликано"),
        QUALITY("Fault in the figures", "Недолік у цифрах"),
        NOT_ON_FILE("New company", "Нове підприємство"),
        REPEATS("Already on file", "Уже є в системі");

        private final String english;
        private final String ukrainian;

        Code(String english, String ukrainian) {
            this.english = english;
            this.ukrainian = ukrainian;
        }

        public Text label() {
            return Text.of(english, ukrainian);
        }

        /** Whether it suggests a mistake, or harm to what is on file. */
        public boolean isGrave() {
            return compareTo(REFILES) < 0;
        }
    }

    static PreviewWarning of(Code code, String english, String ukrainian, Object... values) {
        return new PreviewWarning(code, Text.of(english, ukrainian, values));
    }
}
