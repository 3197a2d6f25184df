package org.solvencywatch.files.cell;

import java.util.Locale;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.Text;

/** What the user can give for a table that does not state it. */
public enum TableOption {
    COMPANY,
    PERIOD,
    UNIT,
    DECIMAL;

    /** Its name as a flag without the dashes, and as a parameter of a request. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** What it gives, inside a sentence. */
    public Text noun() {
        return Text.of(key(), label().in(Language.UK).toLowerCase(Locale.ROOT));
    }

    /** The label of its field on the upload page. */
    public Text label() {
        return switch (this) {
            case COMPANY -> Text.of("Company's code", "Код підприємства");
            case PERIOD -> Text.of("Period", "Період");
            case UNIT -> Text.of("Unit", "Одиниця виміру");
            case DECIMAL -> Text.of("Decimal mark", "Десятковий знак");
        };
    }
}
