package org.solvencywatch.files.pdf.page;

import java.io.IOException;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSDocument;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdfparser.PDFParser;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.jspecify.annotations.Nullable;

/** PDFBox's parser, held to a budget. PDFBox itself unpacks whole streams into memory, whatever their size. */
final class BoundedPdfParser extends PDFParser {
    private final PdfBudget budget;
    private long lines;

    private BoundedPdfParser(byte[] file, PdfBudget budget) throws IOException {
        super(new RandomAccessReadBuffer(file));
        this.budget = budget;
        this.document = new COSDocument(this) {
            @Override
            public COSStream createCOSStream(COSDictionary dictionary, long start, long length) throws IOException {
                COSStream stream = new BoundedPdfStream(createRandomAccessReadView(start, length), budget);
                dictionary.forEach(stream::setItem);
                stream.setKey(dictionary.getKey());
                countCrossReferences(dictionary, budget);
                return stream;
            }
        };
    }

    /** A file that is locked only against changes opens with the empty password. */
    static PDDocument open(byte[] file, PdfBudget budget) throws IOException {
        // Counted beforehand, since the repair of a damaged file indexes them all at once.
        long objects = 0;
        for (int at = 1; at + 2 < file.length; at++) {
            objects += file[at] == 'o' && file[at + 1] == 'b' && file[at + 2] == 'j' && file[at - 1] != 'd' ? 1 : 0;
        }
        budget.require(PdfLimit.OBJECTS, objects);
        return new BoundedPdfParser(file, budget).parse();
    }

    private static void countCrossReferences(COSDictionary stream, PdfBudget budget) {
        if (stream.containsKey(COSName.W)) {
            COSArray ranges = stream.getCOSArray(COSName.INDEX);
            long entries = ranges == null ? stream.getLong(COSName.SIZE) : 0;
            for (int at = 1; ranges != null && at < ranges.size(); at += 2) {
                entries += Math.max(0, ranges.getInt(at));
            }
            budget.spend(PdfLimit.OBJECTS, Math.max(0, entries));
        }
    }

    @Override
    protected @Nullable COSBase parseDirObject() throws IOException {
        budget.spend(PdfLimit.VALUES, 1);
        return super.parseDirObject();
    }

    /** A table of cross-references has a line for each object. */
    @Override
    protected String readLine() throws IOException {
        budget.require(PdfLimit.OBJECTS, ++lines / 2);
        return super.readLine();
    }
}
