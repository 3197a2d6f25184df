package org.solvencywatch.files.xml;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.Form;

/** An amount's tag, such as {@code A1195_4}: its line code, and the rest ({@code A_4}) as its column. */
record XmlAmountTag(String code, String column) {
    private static final Pattern TAG = Pattern.compile("([A-Z])([0-9]{3,4})(_[0-9]|G[0-9]{1,2})?");

    static @Nullable XmlAmountTag of(String tag) {
        Matcher parts = TAG.matcher(tag);
        return parts.matches()
                ? new XmlAmountTag(parts.group(2), parts.group(1) + Objects.toString(parts.group(3), ""))
                : null;
    }

    /** Null for a code of no statement. */
    @Nullable
    Form form() {
        return Form.ofLine(Integer.parseInt(code));
    }
}
