package org.solvencywatch.files.pdf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.solvencywatch.files.cell.FormName;
import org.solvencywatch.files.cell.ReadOptions;
import org.solvencywatch.files.io.FileContent;
import org.solvencywatch.files.io.FilingSink;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.files.pdf.page.PageLayout;
import org.solvencywatch.files.pdf.page.PdfPageReader;
import org.solvencywatch.files.pdf.page.PlacedWord;
import org.solvencywatch.files.pdf.page.TextLine;
import org.solvencywatch.files.table.TableFileReader;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;

/** Reads the forms of a PDF, and says what became of each other page. */
public final class PdfFileReader {
    private static final Pattern OLD_LINES = Pattern.compile(".* (?:080|280|640|035) .*");
    private static final Text ASK = Text.of(
            "ask the company for the XML file that it sent to the statistics service, or for a PDF or a workbook saved from its accounting program",
            "попросіть у підприємства файл XML, поданий до органів статистики, або документ PDF чи книгу, збережені з бухгалтерської програми");

    private final Text name;
    private final FormScanner scanner;
    private final List<Integer> withoutText = new ArrayList<>();
    private final List<Integer> withText = new ArrayList<>();
    private boolean oldForms;
    private long unknownCharacters;

    private PdfFileReader(Text name) {
        this.name = name;
        this.scanner = new FormScanner(name);
    }

    public static void read(FileContent content, ReadOptions options, FilingSink sink)
            throws IOException, UnreadableException {
        PdfFileReader reader = new PdfFileReader(content.name());
        PdfPageReader.read(content, reader::add);
        reader.report(options, sink);
    }

    private void add(PageLayout page) {
        PageSplitter.halves(page).forEach(scanner::add);
        (page.isWithoutText() && !scanner.hasFormOn(page.number()) ? withoutText : withText).add(page.number());
        if (scanner.forms().isEmpty()) {
            List<String> lines = page.lines().stream().map(TextLine::text).toList();
            oldForms |=
                    lines.stream().anyMatch(FormName::begins) && lines.stream().anyMatch(OLD_LINES.asMatchPredicate());
            unknownCharacters += lines.stream()
                    .filter(line -> line.contains(PlacedWord.UNKNOWN))
                    .count();
        }
    }

    private void report(ReadOptions options, FilingSink sink) throws UnreadableException {
        if (scanner.forms().isEmpty() && scanner.refusals().isEmpty()) {
            throw new UnreadableException(whyNoForm());
        }
        if (!scanner.forms().isEmpty()) {
            TableFileReader.read(name, scanner.forms(), options, sink);
        }
        scanner.refusals().forEach((page, cause) -> sink.refused(PdfFormGrid.placeOf(name, page), cause));
        withText.removeIf(page -> scanner.hasFormOn(page) || scanner.refusals().containsKey(page));
        if (!withText.isEmpty()) {
            sink.passedOver(
                    placeOf(withText),
                    Text.of(
                            "no Form 1, 2 or 3 with line codes is there",
                            "там немає форм № 1, 2 чи 3 з кодами рядків"));
        }
        if (!withoutText.isEmpty()) {
            sink.passedOver(
                    placeOf(withoutText),
                    Text.of(
                            "there is no text; if a form is there as an image, {}",
                            "там немає тексту; якщо форму подано зображенням, {}",
                            ASK));
        }
    }

    private Text whyNoForm() {
        if (withText.isEmpty()) {
            return Text.of(
                    "the PDF is an image, with no text to read; {}",
                    "документ PDF є зображенням і не містить тексту; {}",
                    ASK);
        }
        if (oldForms) {
            return Text.of(
                    "its forms have the three-digit line codes from before 2013, which are not read",
                    "його форми мають тризначні коди рядків, чинні до 2013 року; такі форми не підтримуються");
        }
        if (unknownCharacters > 10) {
            return Text.of(
                    "the PDF's fonts do not say which letters they draw; {}",
                    "шрифти документа PDF не вказують, які літери вони зображують; {}",
                    ASK);
        }
        return Text.of(
                "the PDF's text has no Form 1, 2 or 3 with line codes{}; {}",
                "у тексті документа PDF немає форм № 1, 2 чи 3 з кодами рядків{}; {}",
                withoutText.isEmpty()
                        ? Text.NONE
                        : Text.of(
                                ", and these pages are images: {}",
                                ", а ці сторінки є зображеннями: {}",
                                ranges(withoutText)),
                ASK);
    }

    private Text placeOf(List<Integer> pages) {
        return pages.size() == 1
                ? PdfFormGrid.placeOf(name, pages.get(0))
                : Text.of("{}, pages {}", "{}, сторінки {}", name, ranges(pages));
    }

    /** As {@code 1, 5-7}. */
    private static String ranges(List<Integer> pages) {
        StringBuilder text = new StringBuilder();
        for (int at = 0; at < pages.size(); at++) {
            boolean follows = at > 0 && pages.get(at - 1) + 1 == pages.get(at);
            boolean followed = at + 1 < pages.size() && pages.get(at) + 1 == pages.get(at + 1);
            if (!follows || !followed) {
                text.append(at == 0 ? "" : follows ? "-" : ", ").append(pages.get(at));
            }
        }
        return SafeText.cut(text.toString(), 200);
    }
}
