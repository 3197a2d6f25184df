package org.solvencywatch.files.io;

import org.solvencywatch.i18n.Text;

/** An archive exceeds an unpacking limit, as a zip bomb does. The archives around it are abandoned too. */
public final class UnpackLimitException extends UnreadableStreamException {
    public UnpackLimitException(String english, String ukrainian, Object... values) {
        super(Text.of(english, ukrainian, values));
    }
}
