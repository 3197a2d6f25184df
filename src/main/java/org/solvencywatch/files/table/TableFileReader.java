package org.solvencywatch.files.table;

import java.io.IOException;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import org.solvencywatch.files.cell.LineCodeParser;
import org.solvencywatch.files.cell.ReadOptions;
import org.solvencywatch.files.grid.CellGrid;
import org.solvencywatch.files.grid.GridRow;
import org.solvencywatch.files.io.DecodedText;
import org.solvencywatch.files.io.FilingSink;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.RawFiling;
import org.solvencywatch.i18n.Text;

/** Reads the filings in a CSV file or a workbook, in several passes. Only the last sends anything. */
public final class TableFileReader {
    private static final Text WANTED = Text.of(
            "a row of headings with the company and line codes, such as edrpou, year, 1195,"
                    + " or with a column line or Код рядка",
            "шапки з підприємством і кодами рядків (наприклад, «ЄДРПОУ», «Рік», «1195») або зі стовпцем «Код рядка»");

    private static final FilingSink SILENT = new FilingSink() {
        @Override
        public void filing(Text place, RawFiling submission) {}

        @Override
        public void passedOver(Text place, Text cause) {}

        @Override
        public void refused(Text place, Text cause) {}

        @Override
        public void note(Text place, Text message) {}
    };

    private final List<? extends CellGrid> grids;
    private final ReadOptions options;
    private final FirstPassFindings survey;
    private boolean gathers;
    private boolean hasTable;
    private boolean hasRow;

    private TableFileReader(List<? extends CellGrid> grids, ReadOptions options) {
        this.grids = grids;
        this.options = options;
        this.survey = new FirstPassFindings(options);
    }

    public static void read(Text name, List<? extends CellGrid> grids, ReadOptions options, FilingSink sink)
            throws UnreadableException {
        new TableFileReader(grids, options).read(name, sink);
    }

    private void read(Text name, FilingSink sink) throws UnreadableException {
        pass(SILENT, (table, row) -> {
            hasRow = true;
            gathers |= table.spansRows();
            table.survey(row);
        });
        if (gathers) {
            pass(SILENT, TableReader::count);
        }
        survey.requireWholeStatements();
        survey.drafts().requireMostRowsPlaced();
        Text assumption = survey.notation().assumption();
        if (assumption != null) {
            sink.note(name, assumption);
        }
        pass(sink, TableReader::read);
        survey.drafts().finish(sink);
        if (!hasRow && survey.isOpened()) {
            sink.passedOver(
                    name, Text.of("it has headings, and no rows under them", "у таблиці є шапка, але немає рядків"));
        } else if (!hasTable) {
            throw new UnreadableException("no sheet has {}", "на жодному аркуші немає {}", WANTED);
        }
    }

    private void pass(FilingSink sink, SheetScanner.Step step) {
        TableTitle earlier = TableTitle.NONE;
        for (CellGrid grid : grids) {
            TableContext context = new TableContext(grid, options, survey, sink, earlier, new HashSet<>());
            SheetScanner walk = new SheetScanner(context, step);
            try {
                walk(grid, walk, !SILENT.equals(sink));
                if (walk.finish()) {
                    hasTable = true;
                } else {
                    explain(walk.rows(), context);
                }
            } catch (IOException e) {
                refuseSheet(grid, UnreadableException.describe(e), sink);
            } catch (UnreadableException e) {
                refuseSheet(grid, e.text(), sink);
            }
            earlier = walk.title().forNextSheet();
        }
    }

    private static void walk(CellGrid grid, SheetScanner walk, boolean last) throws IOException, UnreadableException {
        try {
            grid.rows(last, walk::row);
        } catch (SheetScanner.NoTableException e) {
            // The rows read so far are enough for the error message.
        }
    }

    private void refuseSheet(CellGrid grid, Text cause, FilingSink sink) {
        hasTable = true;
        survey.drafts().expectNoMore();
        sink.refused(grid.place(), cause);
    }

    /** A sheet of notes is passed over, and one that looks as if it held a statement is refused. */
    private void explain(List<GridRow> rows, TableContext context) {
        CellGrid grid = context.grid();
        long codes = rows.stream()
                .flatMap(row -> row.cells().stream())
                .filter(LineCodeParser::headsAKnownLine)
                .distinct()
                .count();
        GridRow nearly = rows.stream()
                .filter(TableLayout::isNearlyWide)
                .max(Comparator.comparing(GridRow::extent))
                .orElse(null);
        boolean suspect =
                codes >= 3 || (nearly != null && nearly.cells().stream().anyMatch(LineCodeParser::looksLikeOne));
        if (grid.sheetName() != null && !suspect) {
            if (!rows.isEmpty()) {
                context.sink()
                        .passedOver(
                                grid.place(),
                                Text.of("the sheet holds no table of filings", "на аркуші немає таблиці зі звітністю"));
            }
            return;
        }
        hasTable = true;
        try {
            for (GridRow row : rows) {
                if (row.fault() != null) {
                    context.sink().refused(grid.placeOf(row), row.fault());
                    return;
                }
                DecodedText.requireDecoded(String.join("", row.cells()));
            }
            if (nearly != null) {
                WideTableReader.requireHeadings(nearly);
            }
            context.sink()
                    .refused(
                            grid.place(),
                            grid.sheetName() == null
                                    ? Text.of(
                                            "it is not XML or JSON, and as a table it lacks {}",
                                            "це не XML і не JSON, а як таблиця файл не має {}",
                                            WANTED)
                                    : Text.of("it lacks {}", "на аркуші немає {}", WANTED));
        } catch (UnreadableException e) {
            context.sink().refused(nearly == null ? grid.place() : grid.placeOf(nearly), e.text());
        }
    }
}
