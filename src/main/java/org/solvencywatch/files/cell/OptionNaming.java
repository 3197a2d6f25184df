package org.solvencywatch.files.cell;

import org.solvencywatch.i18n.Text;

/** How messages name a {@link TableOption}, which depends on where the user gives it. */
public enum OptionNaming {
    /** For the command line and the API. */
    FLAGS,
    /** For the console's upload page. */
    FORM_FIELDS;

    /** The heading that the form's fields are folded under. */
    public static final Text FOLD = Text.of("If a table does not say", "Якщо в таблиці не вказано");

    public Text name(TableOption option) {
        return this == FLAGS
                ? Text.of("--{}", "параметр --{}", option.key())
                : Text.of("the field \"{}\"", "поле «{}»", option.label());
    }

    /** Its name in the error about a wrong value. */
    Text subject(TableOption option) {
        return this == FLAGS ? option.noun() : name(option);
    }

    /** Asks the user to give it. */
    public Text askFor(TableOption option) {
        return this == FLAGS
                ? Text.of("give {}", "задайте {}", name(option))
                : Text.of("fill in {} under \"{}\"", "заповніть {} у розділі «{}»", name(option), FOLD);
    }

    Text askForDecimalComma() {
        return this == FLAGS
                ? Text.of("give --decimal comma", "задайте параметр --decimal comma")
                : Text.of(
                        "choose the comma in {} under \"{}\"",
                        "виберіть кому: {} у розділі «{}»",
                        name(TableOption.DECIMAL),
                        FOLD);
    }

    /** The two values that a number can have, and how to choose between them. */
    Text eitherMark(Text withPoint, Text withComma) {
        return this == FLAGS
                ? Text.of(
                        "{} with --decimal point, {} with --decimal comma",
                        "{} з параметром --decimal point або {} з параметром --decimal comma",
                        withPoint,
                        withComma)
                : Text.of(
                        "{} with a decimal point, {} with a decimal comma; {}",
                        "{}, якщо десятковий знак — крапка, або {}, якщо кома; {}",
                        withPoint,
                        withComma,
                        askFor(TableOption.DECIMAL));
    }
}
