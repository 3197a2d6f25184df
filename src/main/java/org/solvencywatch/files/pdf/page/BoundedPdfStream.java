package org.solvencywatch.files.pdf.page;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSInputStream;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.filter.DecodeOptions;
import org.apache.pdfbox.filter.FilterFactory;
import org.apache.pdfbox.io.IOUtils;
import org.apache.pdfbox.io.RandomAccessRead;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.io.RandomAccessReadView;

/** A stream of a PDF that is unpacked only as far as the budget allows. Images are never unpacked. */
final class BoundedPdfStream extends COSStream {
    private static final Pattern PLAIN_FILTERS =
            Pattern.compile("(?:Flate|LZW|RunLength|ASCII85|ASCIIHex)Decode|Fl|LZW|RL|A85|AHx|Crypt");

    private final PdfBudget budget;

    BoundedPdfStream(RandomAccessReadView raw, PdfBudget budget) throws IOException {
        super(IOUtils.createMemoryOnlyStreamCache().create(), raw);
        this.budget = budget;
    }

    @Override
    public RandomAccessRead createView() throws IOException {
        byte[] bytes = unpacked();
        if (containsKey(COSName.FIRST)) {
            budget.spend(PdfLimit.VALUES, values(bytes));
        } else if (containsKey(COSName.BBOX)) {
            budget.require(PdfLimit.VALUES, values(bytes));
        }
        return new RandomAccessReadBuffer(bytes);
    }

    @Override
    public COSInputStream createInputStream(DecodeOptions options) throws IOException {
        unpacked();
        return super.createInputStream(options);
    }

    byte[] unpacked() throws IOException {
        budget.require(PdfLimit.STREAM_BYTES, getLength());
        byte[] bytes;
        try (InputStream raw = createRawInputStream()) {
            bytes = raw.readAllBytes();
        }
        budget.spend(PdfLimit.UNPACKED_BYTES, bytes.length);
        COSBase named = getFilters();
        List<? extends COSBase> filters =
                named instanceof COSArray several ? several.toList() : named == null ? List.of() : List.of(named);
        budget.require(PdfLimit.NESTING, filters.size());
        for (int at = 0; at < filters.size(); at++) {
            if (!(filters.get(at) instanceof COSName filter)
                    || !PLAIN_FILTERS.matcher(filter.getName()).matches()) {
                throw new IOException("a part that is no image is packed as one");
            }
            ByteArrayOutputStream out = new CountedBuffer();
            FilterFactory.INSTANCE.getFilter(filter).decode(new ByteArrayInputStream(bytes), out, this, at);
            bytes = out.toByteArray();
        }
        return bytes;
    }

    /** About how many values PDFBox would make of the bytes. Each takes tens of bytes of heap. */
    static long values(byte[] bytes) {
        long values = 0;
        for (int at = 1; at < bytes.length; at++) {
            int c = bytes[at];
            boolean afterGap = (bytes[at - 1] & 0xff) <= ' ' || bytes[at - 1] == ']' || bytes[at - 1] == ')';
            values += c == '[' || c == '(' || c == '<' || c == '/' || c == '-' || (afterGap && c > ' ') ? 1 : 0;
        }
        return values;
    }

    private final class CountedBuffer extends ByteArrayOutputStream {
        @Override
        public synchronized void write(int b) {
            count(1);
            super.write(b);
        }

        @Override
        public synchronized void write(byte[] bytes, int from, int length) {
            count(length);
            super.write(bytes, from, length);
        }

        private void count(int more) {
            budget.require(PdfLimit.STREAM_BYTES, (long) size() + more);
            budget.spend(PdfLimit.UNPACKED_BYTES, more);
        }
    }
}
