package org.solvencywatch.cli.option;

import java.net.URI;
import java.net.URISyntaxException;
import org.solvencywatch.cli.settings.UsageException;

/** Reads a flag that holds an http or https address, with no user, query or fragment. */
final class WebAddressParser {
    private WebAddressParser() {}

    /** The error does not repeat the text, which may hold a password. */
    static URI parse(String flag, String text, String example) {
        try {
            URI address = new URI(text);
            if (address.getHost() != null && text.matches("https?://[^@?#]*")) {
                return address;
            }
        } catch (URISyntaxException e) {
            // Reported below.
        }
        throw new UsageException(flag + ": give an address such as " + example);
    }
}
