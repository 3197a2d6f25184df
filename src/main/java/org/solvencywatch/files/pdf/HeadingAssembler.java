package org.solvencywatch.files.pdf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.solvencywatch.files.pdf.page.PlacedWord;
import org.solvencywatch.files.pdf.page.TableBorders;
import org.solvencywatch.files.table.PrintedColumns;
import org.solvencywatch.filing.SafeText;

/** Puts the lines of a table's head together into a heading for each column. */
final class HeadingAssembler {
    private HeadingAssembler() {}

    /** Takes the lowest line first, and the borders only if they divide the headings. A heading that spans several columns is added to each. */
    static List<PlacedWord> columns(List<List<PlacedWord>> lines, TableBorders rulings) {
        boolean ruled = !rulings.vertical().isEmpty();
        List<PlacedWord> columns = new ArrayList<>();
        for (List<PlacedWord> line : lines) {
            for (int at = line.size() - 1; at >= 0; at--) {
                PlacedWord run =
                        inItsCell(line.get(at), rulings.edgesAt(line.get(at).middle()));
                List<Integer> under = ruled ? overlapped(run, columns) : joinSpreadWords(run, columns);
                for (int each : under) {
                    PlacedWord column = columns.get(each);
                    boolean own = under.size() == 1 && !ruled;
                    columns.set(
                            each,
                            new PlacedWord(
                                    SafeText.cut(run.text() + " " + column.text(), 300),
                                    own ? Math.min(run.left(), column.left()) : column.left(),
                                    own ? Math.max(run.right(), column.right()) : column.right(),
                                    column.baseline(),
                                    column.size()));
                }
                if (under.isEmpty() && columns.size() < 50) {
                    columns.add(run);
                    columns.sort(Comparator.comparing(PlacedWord::left));
                }
            }
        }
        return columns;
    }

    /** The last cell may have no border on its right. */
    private static PlacedWord inItsCell(PlacedWord run, List<Double> edges) {
        if (edges.isEmpty()) {
            return run;
        }
        double left = edges.stream()
                .filter(edge -> edge < run.centre())
                .max(Double::compare)
                .orElse(run.left());
        double right = edges.stream()
                .filter(edge -> edge > run.centre())
                .findFirst()
                .orElse(run.right() + Math.max(run.left() - left, 3 * run.size()));
        return run.between(left, right);
    }

    /** Words set far apart under one that names a side, as in justified text, are one heading and not several. */
    private static List<Integer> joinSpreadWords(PlacedWord run, List<PlacedWord> columns) {
        List<Integer> under = columnsUnder(run, columns);
        if (under.size() < 2
                || !PrintedColumns.couldHead(run.text())
                || under.stream()
                        .map(at -> columns.get(at).text())
                        .anyMatch(text -> PrintedColumns.couldHead(text) || PrintedColumns.headsAFlow(text))) {
            return under;
        }
        int first = under.get(0);
        for (int more = 1; more < under.size(); more++) {
            columns.set(first, columns.get(first).followedBy(" ", columns.remove(first + 1)));
        }
        return List.of(first);
    }

    private static List<Integer> columnsUnder(PlacedWord run, List<PlacedWord> columns) {
        List<Integer> flows = IntStream.range(0, columns.size())
                .filter(at -> PrintedColumns.headsAFlow(columns.get(at).text()))
                .boxed()
                .toList();
        // A heading of the indirect Form 3 is centred over two columns, and may overlap neither's own.
        for (int pair = 0; flows.size() % 2 == 0 && pair < flows.size(); pair += 2) {
            if (!PrintedColumns.isOutflow(columns.get(flows.get(pair)).text())
                    && columns.get(flows.get(pair)).left() < run.centre()
                    && run.centre() < columns.get(flows.get(pair + 1)).right()) {
                return flows.subList(pair, pair + 2);
            }
        }
        return overlapped(run, columns);
    }

    private static List<Integer> overlapped(PlacedWord run, List<PlacedWord> columns) {
        return IntStream.range(0, columns.size())
                .filter(at -> columns.get(at).overlaps(run.left() + 2, run.right() - 2))
                .boxed()
                .toList();
    }
}
