package org.solvencywatch.files.pdf.page;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.solvencywatch.files.io.FileContent;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.i18n.Text;

/** Opens a PDF and hands over its pages one at a time, so that only one is ever in memory. */
public final class PdfPageReader {
    private static final Pattern RECOGNITION_PROGRAMS =
            Pattern.compile("(?i)finereader|abbyy|tesseract|\\bocr|paper capture|clearscan|readiris|omnipage");

    static {
        FontMappers.set(new BundledFontMapper());
    }

    private PdfPageReader() {}

    public static void read(FileContent content, Consumer<PageLayout> pages) throws IOException, UnreadableException {
        if (content.size() > PdfLimit.FILE_BYTES.most()) {
            throw new UnreadableException(PdfLimit.FILE_BYTES.text());
        }
        byte[] file = new byte[(int) content.size()];
        try (InputStream in = content.open()) {
            new DataInputStream(in).readFully(file);
        }
        scan(file, pages);
    }

    private static void scan(byte[] file, Consumer<PageLayout> pages) throws UnreadableException {
        PdfBudget budget = new PdfBudget();
        int number = 0;
        try (PDDocument document = BoundedPdfParser.open(file, budget)) {
            boolean recognised = RECOGNITION_PROGRAMS
                    .matcher(document.getDocumentInformation().getProducer() + " "
                            + document.getDocumentInformation().getCreator())
                    .find();
            budget.require(PdfLimit.PAGES, document.getNumberOfPages());
            for (PDPage page : document.getPages()) {
                budget.require(PdfLimit.PAGES, ++number);
                pages.accept(PageExtractor.extract(page, number, recognised, budget));
            }
        } catch (InvalidPasswordException e) {
            throw new UnreadableException(
                    "the PDF is locked with a password; save it without one",
                    "документ PDF захищено паролем; збережіть його без пароля");
        } catch (IOException | RuntimeException | StackOverflowError | OutOfMemoryError e) {
            // PDFBox fails in all these ways on damaged files: one number in a font can ask for a huge array.
            budget.requireNoneExceeded();
            throw new UnreadableException(
                    "the PDF is damaged{}; ask the company to send it again",
                    "документ PDF пошкоджено{}; попросіть підприємство надіслати його ще раз",
                    number == 0 ? Text.NONE : Text.of(" on page {}", " на сторінці {}", number));
        }
        budget.requireNoneExceeded();
    }
}
