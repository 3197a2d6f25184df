package org.solvencywatch.files.pdf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.DeflaterOutputStream;

/** Small PDFs that would each exhaust the heap or run for ever, by the words that their refusal must have. */
public final class OversizedPdfs {
    private static final String FONT = "/Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>";

    private OversizedPdfs() {}

    public static Map<String, byte[]> all() throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put("bytes in one part", page("", packed(" ".repeat(1 << 20), 40, "")));
        files.put("values in its objects or on a page", page("", packed("[]".repeat(1 << 20), 4, "")));
        files.put("values in its objects", pdf("<</Type/Catalog/A[" + "[]".repeat(1_600_000) + "]>>"));
        files.put("nested drawing states", page("", packed("q ", 2_000, "")));
        files.put("characters on a page", page(FONT, packed("BT/F 9 Tf(" + "a".repeat(60_000) + ")Tj ET", 1, "")));
        files.put(
                "levels of nesting", page("/XObject<</X 4 0 R>>", packed("/X Do ", 1, "/Subtype/Form/BBox[0 0 9 9]")));
        files.put(
                "2,000 pages",
                pdf(
                        "<</Type/Catalog/Pages 2 0 R>>",
                        "<</Type/Pages/Count 2001/Kids[" + "3 0 R ".repeat(2_001) + "]>>",
                        "<</Type/Page/Parent 2 0 R>>"));
        files.put("300,000 objects", pdf(Collections.nCopies(300_001, "0").toArray(String[]::new)));
        files.put(
                "bytes in one part, unpacked",
                ("%PDF-1.7\n1 0 obj" + packed("\0".repeat(1 << 20), 40, "/Type/ObjStm/N 1/First 4") + "endobj\n%%EOF\n")
                        .getBytes(StandardCharsets.ISO_8859_1));
        return files;
    }

    private static byte[] page(String resources, String content) {
        return pdf(
                "<</Type/Catalog/Pages 2 0 R>>",
                "<</Type/Pages/Count 1/Kids[3 0 R]>>",
                "<</Type/Page/Parent 2 0 R/MediaBox[0 0 600 800]/Resources<<" + resources + ">>/Contents 4 0 R>>",
                content);
    }

    private static String packed(String text, int times, String entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(bytes)) {
            byte[] once = text.getBytes(StandardCharsets.ISO_8859_1);
            for (int at = 0; at < times; at++) {
                out.write(once);
            }
        }
        return "<<" + entries + "/Filter/FlateDecode/Length " + bytes.size() + ">>stream\n"
                + bytes.toString(StandardCharsets.ISO_8859_1) + "\nendstream\n";
    }

    private static byte[] pdf(String... objects) {
        StringBuilder file = new StringBuilder("%PDF-1.7\n");
        StringBuilder offsets = new StringBuilder("xref\n0 " + (objects.length + 1) + "\n0000000000 65535 f \n");
        for (int at = 0; at < objects.length; at++) {
            offsets.append(Long.toString(10_000_000_000L + file.length()).substring(1))
                    .append(" 00000 n \n");
            file.append(at + 1).append(" 0 obj\n").append(objects[at]).append("\nendobj\n");
        }
        int start = file.length();
        return (file + offsets.toString() + "trailer<</Root 1 0 R/Size " + (objects.length + 1) + ">>\nstartxref\n"
                        + start + "\n%%EOF\n")
                .getBytes(StandardCharsets.ISO_8859_1);
    }
}
