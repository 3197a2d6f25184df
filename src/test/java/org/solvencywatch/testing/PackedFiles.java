package org.solvencywatch.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Wraps bytes as archivers, signing programs and spreadsheets do. */
public final class PackedFiles {
    private PackedFiles() {}

    public static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    /** Each member is a name, then its text or bytes. */
    public static byte[] zip(Object... members) throws IOException {
        return zipAs(UTF_8, ZipEntry.DEFLATED, members);
    }

    public static byte[] zipAs(Charset names, int method, Object... members) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(packed, names)) {
            for (int at = 0; at < members.length; at += 2) {
                byte[] bytes = members[at + 1] instanceof byte[] given
                        ? given
                        : members[at + 1].toString().getBytes(UTF_8);
                ZipEntry entry = new ZipEntry(members[at].toString());
                CRC32 sum = new CRC32();
                sum.update(bytes);
                entry.setMethod(method);
                entry.setSize(bytes.length);
                entry.setCrc(sum.getValue());
                entry.setTime(1_700_000_000_000L);
                zip.putNextEntry(entry);
                zip.write(bytes);
            }
        }
        return packed.toByteArray();
    }

    /** Between runs of seeded noise. */
    public static byte[] amidNoise(byte[] document, int seed) {
        Random random = new Random(seed);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (int side = 0; side < 2; side++) {
            byte[] noise = new byte[20 + random.nextInt(2000)];
            random.nextBytes(noise);
            out.writeBytes(noise);
            out.writeBytes(side == 0 ? document : new byte[0]);
        }
        return out.toByteArray();
    }

    /** As CMS from a streaming signer, which cuts the document into pieces. */
    public static byte[] signed(byte[] document) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes("UA1_SIGN\0".getBytes(UTF_8));
        out.writeBytes(HexFormat.of()
                .parseHex("308006092a864886f70d010702a08030800201013100308006092a864886f70d010701a0802480"));
        for (int at = 0; at < document.length; at += 300) {
            int length = Math.min(300, document.length - at);
            out.writeBytes(new byte[] {4, (byte) 0x82, (byte) (length >> 8), (byte) length});
            out.write(document, at, length);
        }
        out.writeBytes(HexFormat.of().parseHex("000000000000a0820400"));
        return out.toByteArray();
    }

    /** Each sheet is rows of cells with semicolons between. A cell that is a plain number becomes a number. */
    public static byte[] workbook(String... sheets) throws IOException {
        return workbook(book -> {
            for (int at = 0; at < sheets.length; at++) {
                fill(book.newWorksheet("Аркуш" + (at + 1)), sheets[at]);
            }
        });
    }

    public static byte[] workbook(Consumer<Workbook> filling) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(out, "test", "1.0")) {
            filling.accept(book);
        }
        return out.toByteArray();
    }

    public static Worksheet fill(Worksheet sheet, String rows) {
        List<String> lines = rows.lines().toList();
        for (int row = 0; row < lines.size(); row++) {
            String[] cells = lines.get(row).split(";", -1);
            for (int column = 0; column < cells.length; column++) {
                if (cells[column].matches("-?[0-9]+(\\.[0-9]+)?")) {
                    sheet.value(row, column, Double.parseDouble(cells[column]));
                } else if (!cells[column].isEmpty()) {
                    sheet.value(row, column, cells[column]);
                }
            }
        }
        return sheet;
    }
}
