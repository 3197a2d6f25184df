package org.solvencywatch.files.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.i18n.Text;

/** Binary file formats, detected by their magic bytes. */
public enum BinaryFormat {
    GZIP(0, "1f8b08", "a gzip file", "файл gzip"),
    ZIP(0, "504b0304", "a zip archive or a workbook", "архів zip або книга XLSX чи ODS"),
    EMPTY_ZIP(0, "504b0506", "an empty zip archive", "порожній архів zip"),
    /** An OLE container, or the records of a workbook with no container, as report generators write them. */
    XLS(
            0,
            "d0cf11e0a1b11ae1 09080600 09080800 09081000",
            "an .xls workbook or another Office document",
            "книга .xls або інший документ Office"),
    EARLY_XLS(0, "09000400 09020600 09040600", "a sheet of Excel 4 or earlier", "аркуш Excel 4 або давнішої версії"),
    PDF(0, "255044462d", "a PDF", "документ PDF"),
    RAR(0, "526172211a07", "a RAR archive", "архів RAR"),
    SEVEN_ZIP(0, "377abcaf271c", "a 7z archive", "архів 7z"),
    XZ(0, "fd377a585a00", "an xz archive", "архів xz"),
    TAR(257, "757374617200", "a tar archive", "архів tar"),
    GNU_TAR(257, "7573746172202000", "a tar archive", "архів tar");

    /** A web server may put blank lines or a byte-order mark before a PDF's header, and viewers allow it. */
    private static final Pattern LATE_PDF = Pattern.compile("(?:\\xef\\xbb\\xbf|[\\x00\\t\\n\\r ])+%PDF-");

    private final int offset;

    @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
    private final List<String> signatures;

    private final String english;
    private final String ukrainian;

    /** {@code hex} has each signature in hexadecimal, with spaces between. */
    BinaryFormat(int offset, String hex, String english, String ukrainian) {
        this.offset = offset;
        this.signatures = Arrays.stream(hex.split(" "))
                .map(each -> new String(HexFormat.of().parseHex(each), StandardCharsets.ISO_8859_1))
                .toList();
        this.english = english;
        this.ukrainian = ukrainian;
    }

    public static @Nullable BinaryFormat of(FileContent content) throws IOException {
        String head = new String(content.first(512), StandardCharsets.ISO_8859_1);
        return Arrays.stream(values())
                .filter(magic -> magic.signatures.stream().anyMatch(bytes -> head.startsWith(bytes, magic.offset)))
                .findFirst()
                .orElse(LATE_PDF.matcher(head).lookingAt() ? PDF : null);
    }

    /** {@code wanted} names the formats that would do. */
    public UnreadableException refusal(Text wanted) {
        return new UnreadableException(
                "it is {}, which is not read; give {}",
                "це {}, такі файли не підтримуються; потрібен {}",
                Text.of(english, ukrainian),
                wanted);
    }
}
