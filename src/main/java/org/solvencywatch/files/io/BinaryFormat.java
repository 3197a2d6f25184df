package org.solvencywatch.files.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.i18n.Text;

/** Binary file formats, detected by their magic bytes. */
public enum BinaryFormat {
    GZIP(0, "1f8b08", "a gzip file", "файл gzip"),
    ZIP(0, "504b0304", "a zip archive or an XLSX workbook", "архів zip або книга XLSX"),
    EMPTY_ZIP(0, "504b0506", "an empty zip archive", "порожній архів zip"),
    OLE(
            0,
            "d0cf11e0a1b11ae1",
            "an old binary .xls or .doc file, or a workbook locked with a password",
            "файл старого формату .xls чи .doc або книга, захищена паролем"),
    PDF(0, "255044462d", "a PDF", "документ PDF"),
    RAR(0, "526172211a07", "a RAR archive", "архів RAR"),
    SEVEN_ZIP(0, "377abcaf271c", "a 7z archive", "архів 7z"),
    XZ(0, "fd377a585a00", "an xz archive", "архів xz"),
    TAR(257, "757374617200", "a tar archive", "архів tar"),
    GNU_TAR(257, "7573746172202000", "a tar archive", "архів tar");

    private final int offset;
    private final String bytes;
    private final String english;
    private final String ukrainian;

    BinaryFormat(int offset, String hex, String english, String ukrainian) {
        this.offset = offset;
        this.bytes = new String(HexFormat.of().parseHex(hex), StandardCharsets.ISO_8859_1);
        this.english = english;
        this.ukrainian = ukrainian;
    }

    public static @Nullable BinaryFormat of(FileContent content) throws IOException {
        String head = new String(content.first(512), StandardCharsets.ISO_8859_1);
        return Arrays.stream(values())
                .filter(magic -> head.startsWith(magic.bytes, magic.offset))
                .findFirst()
                .orElse(null);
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
