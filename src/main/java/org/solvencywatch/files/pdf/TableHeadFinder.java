package org.solvencywatch.files.pdf;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.cell.CellParser;
import org.solvencywatch.files.cell.FormName;
import org.solvencywatch.files.cell.PeriodParser;
import org.solvencywatch.files.pdf.page.PageLayout;
import org.solvencywatch.files.pdf.page.PlacedWord;
import org.solvencywatch.files.pdf.page.TableBorders;
import org.solvencywatch.files.pdf.page.TextLine;

/** Looks above a line code for the headings of its table. */
final class TableHeadFinder {
    private static final int MOST_LINES = 10;
    private static final Pattern CODE_HEADING =
            Pattern.compile("код|ряд(?:ка|ок|ків|ку)?-?|ка|кодрядка|статті|строки|code|line|№");
    private static final Pattern NOTES_HEADING = Pattern.compile("(?iu)прим[іi.]|notes?$");
    private static final Pattern HEADING_WORDS = Pattern.compile(
            "період|року|рік|почат|кінець|звітн|попередн|надходження$|видаток|графа|period|year|период|года|(?<![0-9])20[0-9]{2}(?![0-9])");
    private static final Pattern TITLE_WORDS =
            Pattern.compile("дкуд|форма ?[№n0-9]|єдрпоу|продовження|додат[ок]|одиниця|18010[01][0-9]|квед");

    /**
     * A line, seen from the column of codes.
     *
     * @param right the words right of the codes
     * @param crosses whether other text than the codes' heading runs over their column, as a title does
     */
    private record SplitLine(TextLine line, List<PlacedWord> right, boolean headsCodes, boolean crosses) {}

    private final PageLayout page;
    private final PlacedWord code;

    private TableHeadFinder(PageLayout page, PlacedWord code) {
        this.page = page;
        this.code = code;
    }

    /** Searches the page's lines from {@code to}, exclusive, up to {@code from}. Null where they have no headings. */
    static @Nullable TableHead in(PageLayout page, int from, int to, PlacedWord code) {
        return new TableHeadFinder(page, code).find(from, to);
    }

    /** Headings that a page's end has parted from their rows. The next page may have another margin. */
    static @Nullable TableHead atEndOf(PageLayout page, int from) {
        int to = page.lines().size();
        return page.lines().subList(Math.max(from, to - MOST_LINES), to).stream()
                .map(line -> TextLine.runs(line.words(), page.rulings()))
                .flatMap(List::stream)
                .filter(run -> CellParser.plain(run.text()).matches("(?:код )?рядка|код"))
                .reduce((upper, lower) -> lower)
                .map(heading -> in(
                        page,
                        from,
                        to,
                        heading.between(heading.centre() - heading.size(), heading.centre() + heading.size())))
                .orElse(null);
    }

    private @Nullable TableHead find(int from, int to) {
        int lowest = Math.max(from, to - MOST_LINES);
        int start = to - 1;
        int bottom = -1;
        for (int at = to - 1; at >= lowest && bottom < 0; at--) {
            if (page.lines().get(at).numbersColumns(code)) {
                bottom = at + 1;
                start = at - 1;
            }
        }
        for (; start >= Math.max(from, to - 2 * MOST_LINES); start--) {
            if (isHeading(split(start))) {
                int last = lastLineOfCell(start, bottom < 0 ? to : bottom - 1);
                TableHead head = upFrom(last, from, Math.max(bottom, last + 1));
                if (head != null) {
                    return head;
                }
            }
        }
        return null;
    }

    /** A heading that wraps inside a word ends on a line with no word that is known. */
    private int lastLineOfCell(int heading, int limit) {
        List<PlacedWord> words = page.lines().get(heading).words();
        PlacedWord word = words.get(words.size() - 1);
        double border = page.rulings().edgesDown(word.centre()).stream()
                .filter(edge -> edge > word.middle() && edge < word.middle() + 4 * word.size())
                .findFirst()
                .orElse(word.middle());
        int last = heading;
        while (last + 1 < limit && page.lines().get(last + 1).middle() < border) {
            last++;
        }
        return last;
    }

    private boolean isHeading(SplitLine line) {
        return !endsHeadings(line)
                && (line.headsCodes()
                        || line.right().stream()
                                .anyMatch(word -> HEADING_WORDS
                                        .matcher(CellParser.plain(word.text()))
                                        .find()));
    }

    private static boolean endsHeadings(SplitLine line) {
        return line.crosses() || TITLE_WORDS.matcher(line.line().plain()).find();
    }

    private @Nullable TableHead upFrom(int start, int from, int bottom) {
        List<SplitLine> lines = new ArrayList<>(List.of(split(start)));
        List<Double> edges = edgesBeside(lines.get(0).line());
        int top = start;
        double lastMiddle = lines.get(0).line().middle();
        for (int at = start - 1; at >= Math.max(from, start - MOST_LINES); at--) {
            SplitLine line = split(at);
            boolean outside = edges.isEmpty()
                    ? lastMiddle - line.line().middle() > 2 * line.line().size() || isPeriodOfTitle(line, at)
                    : edgesBeside(line.line()).isEmpty();
            if (outside || endsHeadings(line)) {
                break;
            }
            lastMiddle = line.line().middle();
            if (line.headsCodes() || !line.right().isEmpty()) {
                lines.add(line);
                top = at;
            }
        }
        List<List<PlacedWord>> runs = lines.stream().map(SplitLine::right).toList();
        String names = page.lines().subList(top, start + 1).stream()
                .flatMap(line -> line.words().stream())
                .filter(word -> word.right() < code.left() - code.size()
                        && !CODE_HEADING.matcher(CellParser.plain(word.text())).matches())
                .map(PlacedWord::text)
                .collect(joining(" "));
        TableHead head = new TableHead(
                names,
                HeadingAssembler.columns(runs, edges.isEmpty() ? TableBorders.NONE : page.rulings()),
                edges,
                code.centre(),
                top,
                bottom);
        if (head.amountColumns() < 2 && !edges.isEmpty()) {
            // Some tables have a frame, and no borders between their columns.
            TableHead open = new TableHead(
                    names, HeadingAssembler.columns(runs, TableBorders.NONE), List.of(), code.centre(), top, bottom);
            head = open.amountColumns() > head.amountColumns() ? open : head;
        }
        boolean headsCodes = lines.stream().anyMatch(SplitLine::headsCodes);
        return head.amountColumns() >= 2 || (headsCodes && !head.columns().isEmpty()) ? head : null;
    }

    /** A centred period can stand right of the codes, where a dated heading would. */
    private boolean isPeriodOfTitle(SplitLine line, int at) {
        boolean underName = !line.headsCodes()
                && line.right().size() == 1
                && (FormName.begins(line.line().text())
                        || (at > 0 && FormName.begins(page.lines().get(at - 1).text())));
        return (line.right().isEmpty() || underName)
                && !PeriodParser.mentionedIn(line.line().text()).isEmpty();
    }

    /** The borders from the codes rightwards. Empty unless one closes the codes' own column. */
    private List<Double> edgesBeside(TextLine line) {
        List<Double> edges = page.rulings().edgesAt(line.middle()).stream()
                .filter(edge -> edge > code.centre())
                .toList();
        return !edges.isEmpty() && edges.get(0) < code.right() + 6 * code.size() ? edges : List.of();
    }

    private SplitLine split(int index) {
        TextLine line = page.lines().get(index);
        Map<Boolean, List<PlacedWord>> byKind = line.words().stream()
                .collect(Collectors.partitioningBy(word -> Math.abs(word.centre() - code.centre()) < 3.5 * code.size()
                        && CODE_HEADING.matcher(CellParser.plain(word.text())).matches()));
        List<PlacedWord> runs = runs(requireNonNull(byKind.get(false)));
        return new SplitLine(
                line,
                runs.stream()
                        .filter(run -> run.left() > code.centre() && !run.isBracket())
                        .toList(),
                !requireNonNull(byKind.get(true)).isEmpty(),
                runs.stream().anyMatch(run -> run.overlaps(code.centre(), code.centre())));
    }

    /** The notes' heading fills its narrow column, and so can stand as close to the next as a word of it. */
    private List<PlacedWord> runs(List<PlacedWord> words) {
        List<PlacedWord> runs = new ArrayList<>();
        int start = 0;
        for (int at = 0; at < words.size(); at++) {
            if (NOTES_HEADING.matcher(words.get(at).text()).lookingAt()) {
                runs.addAll(TextLine.runs(words.subList(start, at), page.rulings()));
                runs.add(words.get(at));
                start = at + 1;
            }
        }
        runs.addAll(TextLine.runs(words.subList(start, words.size()), page.rulings()));
        return runs;
    }
}
