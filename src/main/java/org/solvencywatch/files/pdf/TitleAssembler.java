package org.solvencywatch.files.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.solvencywatch.files.cell.CellParser;
import org.solvencywatch.files.cell.FormName;
import org.solvencywatch.files.cell.PeriodParser;
import org.solvencywatch.files.grid.GridOrigin;
import org.solvencywatch.files.pdf.page.PlacedWord;
import org.solvencywatch.files.pdf.page.TableBorders;
import org.solvencywatch.files.pdf.page.TextLine;
import org.solvencywatch.filing.SafeText;

/** Picks a form's title from the text above its table, and puts the company's name together from its lines. */
final class TitleAssembler {
    /** Above the form's name: the blank has about twenty lines, and a retyped form a few. */
    private static final int BLANK_LINES = 35;

    private static final int OTHER_LINES = 6;

    private static final Pattern BLANK_WORDS =
            Pattern.compile("^додаток|^підприємство|єдрпоу|^коди$|^дата \\(|^фінансов\\p{L}+ звіт");
    private static final Pattern SIGNATURE = Pattern.compile("^(?:керівник|головний бухгалтер|директор)");
    private static final Pattern NOT_THE_NAME = Pattern.compile(
            "^(?:к ?о ?д ?и|\\(?найменування\\)?|(?:код )?(?:за )?єдрпоу.*|дата.*|документ прийнято|[0-9 ./()]+)$");
    private static final Pattern ENDS_THE_NAME = Pattern.compile(
            "територія|найменування|організаційно|положення|бухгалтерського|звітн[іо]ст|фінансовий звіт|додаток|пункт|адреса|вид економ|одиниця");
    private static final Pattern LABEL = Pattern.compile("(?iu)^п[іi]дприємство:?(?: |$)");
    private static final Pattern CODE_LABEL = Pattern.compile("(?iu)(?: |^)(?:(?:код )?за )?(?:єдрпоу|дата \\().*");

    private TitleAssembler() {}

    static boolean namesAForm(List<TextLine> lines) {
        return lines.stream().anyMatch(line -> FormName.begins(line.text()))
                || FormName.of(lines.stream().map(TextLine::text).toList()) == FormName.STATEMENT;
    }

    /** The lines of the title. An auditor's report above it speaks of other companies, dates and units. */
    static List<TextLine> pick(List<TextLine> above) {
        int name = IntStream.range(0, above.size())
                .filter(at -> FormName.begins(above.get(at).text()))
                .max()
                .orElse(above.size());
        int start = Math.max(0, name - OTHER_LINES);
        for (int at = name - 1; at >= Math.max(0, name - BLANK_LINES); at--) {
            String plain = above.get(at).plain();
            if (SIGNATURE.matcher(plain).find()) {
                start = Math.max(start, at + 1);
                break;
            }
            if (BLANK_WORDS.matcher(plain).find()) {
                start = Math.min(start, Math.max(0, at - 2));
            }
        }
        return above.subList(start, Math.min(above.size(), name + BLANK_LINES));
    }

    /** A row of one cell for each line. Recognised text gives no name, since no sum could prove it. */
    static List<String> rows(List<TextLine> title, GridOrigin origin) {
        List<String> rows = new ArrayList<>();
        int anchor = IntStream.range(0, title.size())
                .boxed()
                .filter(at -> LABEL.matcher(title.get(at).text()).find())
                .findFirst()
                .or(() -> IntStream.range(0, title.size())
                        .boxed()
                        .filter(at -> title.get(at).plain().contains("за єдрпоу"))
                        .findFirst())
                .orElse(-1);
        int first = anchor;
        int last = anchor;
        while (anchor >= 0 && first > 0 && anchor - first < 4 && isBesideName(title, first - 1, first)) {
            first--;
        }
        while (anchor >= 0 && last + 1 < title.size() && last - anchor < 4 && isBesideName(title, last + 1, last)) {
            last++;
        }
        List<String> name = new ArrayList<>();
        for (int at = 0; at < title.size(); at++) {
            if (at < first || at > last) {
                rows.add(title.get(at).text());
                continue;
            }
            List<String> rest = new ArrayList<>(at == anchor ? List.of("Підприємство") : List.of());
            for (PlacedWord run : TextLine.runs(title.get(at).words(), TableBorders.NONE)) {
                String text = LABEL.matcher(run.text()).replaceFirst("");
                String own = NOT_THE_NAME.matcher(CellParser.plain(text)).matches()
                        ? ""
                        : CODE_LABEL.matcher(text).replaceFirst("");
                name.add(own);
                rest.add(text.substring(own.length()));
            }
            rows.add(CellParser.stripped(String.join(" ", rest)).replaceFirst("^Підприємство\\s*(?![0-9 ]*$)", ""));
        }
        String whole = CellParser.stripped(String.join(" ", name).replaceAll("[\\s_]+", " "));
        if (!whole.isEmpty() && origin == GridOrigin.PAGE_TEXT) {
            rows.add(0, "Назва підприємства: " + SafeText.cut(whole, 300));
        }
        rows.replaceAll(
                row -> row.replace(PlacedWord.UNKNOWN, "?").replaceFirst("^Підприємство +(?=[0-9])", "ЄДРПОУ "));
        rows.removeIf(row -> row.isEmpty() || row.equals("Підприємство"));
        return rows;
    }

    private static boolean isBesideName(List<TextLine> title, int at, int from) {
        TextLine line = title.get(at);
        return Math.abs(line.middle() - title.get(from).middle()) < 1.8 * line.size()
                && !ENDS_THE_NAME.matcher(line.plain()).find()
                && !FormName.begins(line.text())
                && PeriodParser.mentionedIn(line.text()).isEmpty();
    }
}
