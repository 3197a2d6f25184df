package org.solvencywatch.files.archive;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.xml.DeclarFinder;

/**
 * Takes the document out of a CMS (PKCS #7) signature, without verifying it. Hand-written, because Bouncy Castle
 * refuses a file with a transport header or a damaged trailer, and would add 9 MB to the jar.
 */
public final class CmsUnwrapper {
    private static final String PKCS_7 =
            new String(HexFormat.of().parseHex("06092a864886f70d0107"), StandardCharsets.ISO_8859_1);
    private static final String DATA = PKCS_7 + "\u0001";
    private static final String SIGNED = PKCS_7 + "\u0002";
    private static final char CONTENT_FOLLOWS = 0xa0;
    private static final char SEQUENCE = 0x30;
    private static final char OCTETS = 0x04;
    private static final char OCTETS_IN_PIECES = 0x24;

    private final String bytes;
    private int at;

    private CmsUnwrapper(String bytes, int at) {
        this.bytes = bytes;
        this.at = at;
    }

    /** What was signed: empty where the signature is kept apart from it, and null where this is no such file. */
    public static byte @Nullable [] contentOf(byte[] file) {
        String bytes = new String(file, StandardCharsets.ISO_8859_1);
        int signed = bytes.indexOf(SIGNED);
        int data = signed < 0 ? -1 : bytes.indexOf(DATA, signed);
        if (data < 0) {
            return null;
        }
        CmsUnwrapper reader = new CmsUnwrapper(bytes, data + DATA.length());
        // With no content its type stands alone, in a sequence of just that length.
        if (bytes.charAt(data - 2) == SEQUENCE && bytes.charAt(data - 1) == DATA.length()) {
            return new byte[0];
        }
        String content = reader.content();
        // A second document after the first is left to the search for documents, which finds both.
        return content == null || DeclarFinder.holdsDeclaration(bytes.substring(reader.at))
                ? null
                : content.getBytes(StandardCharsets.ISO_8859_1);
    }

    private @Nullable String content() {
        if (!enter(CONTENT_FOLLOWS)) {
            return null;
        }
        boolean inPieces = enter(OCTETS_IN_PIECES);
        StringBuilder content = new StringBuilder();
        do {
            long length = is(OCTETS) ? length() : -1;
            if (length < 0 || length > bytes.length() - at) {
                return null;
            }
            content.append(bytes, at, at + (int) length);
            at += (int) length;
        } while (inPieces && is(OCTETS));
        return content.toString();
    }

    private boolean is(char tag) {
        return at + 1 < bytes.length() && bytes.charAt(at) == tag;
    }

    private boolean enter(char tag) {
        return is(tag) && length() >= 0;
    }

    /** Moves past a tag and its length. */
    private long length() {
        int first = bytes.charAt(at + 1);
        int more = first < 0x80 ? 0 : first - 0x80;
        if (more > Integer.BYTES || at + 2 + more > bytes.length()) {
            return -1;
        }
        long length = first < 0x80 ? first : 0;
        for (at += 2; more > 0; more--) {
            length = length << 8 | bytes.charAt(at++);
        }
        return length;
    }
}
