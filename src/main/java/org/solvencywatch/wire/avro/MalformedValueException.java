package org.solvencywatch.wire.avro;

import java.io.IOException;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.Text;

/** A value's bytes do not fit its schema. The catcher adds the schema and the field. */
final class MalformedValueException extends IOException {
    private final transient Text text;

    MalformedValueException(String english, String ukrainian, Object... values) {
        this.text = Text.of(english, ukrainian, values);
    }

    Text text() {
        return text;
    }

    @Override
    public String getMessage() {
        return text.in(Language.EN);
    }
}
