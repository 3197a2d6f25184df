package org.solvencywatch.files;

import java.io.IOException;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import org.solvencywatch.filing.Submission;

/** Reads the filings in a CSV file or a workbook. Nothing is sent before the whole file has been surveyed. */
final class Tables {
    private static final String WANTED =
            "a row of headings with the company and line codes, such as edrpou, year, 1195,"
                    + " or with a column line or Код рядка";

    private static final FilingSink DEAF = new FilingSink() {
        @Override
        public void filing(String place, Submission submission) {}

        @Override
        public void passedOver(String place, String cause) {}

        @Override
        public void refused(String place, String cause) {}

        @Override
        public void note(String place, String message) {}
    };

    private final List<? extends Grid> grids;
    private final Hints hints;
    private final Survey survey;
    private boolean gathers;
    private boolean hasTable;
    private boolean hasRow;

    private Tables(List<? extends Grid> grids, Hints hints) {
        this.grids = grids;
        this.hints = hints;
        this.survey = new Survey(hints);
    }

    static void read(String name, List<? extends Grid> grids, Hints hints, FilingSink sink) throws Unreadable {
        new Tables(grids, hints).read(name, sink);
    }

    private void read(String name, FilingSink sink) throws Unreadable {
        pass(DEAF, (table, row) -> {
            hasRow = true;
            gathers |= table.gathers();
            table.survey(row);
        });
        if (gathers) {
            pass(DEAF, Table::count);
        }
        survey.requireWholeStatements();
        survey.drafts().requireMostRowsPlaced();
        String assumption = survey.notation().assumption();
        if (assumption != null) {
            sink.note(name, assumption);
        }
        pass(sink, Table::read);
        survey.drafts().finish(sink);
        if (!hasRow && survey.isOpened()) {
            sink.passedOver(name, "it has headings, and no rows under them");
        } else if (!hasTable) {
            throw new Unreadable("no sheet has " + WANTED);
        }
    }

    private void pass(FilingSink sink, SheetWalk.Step step) {
        Title earlier = Title.NONE;
        for (Grid grid : grids) {
            Setting setting = new Setting(grid, hints, survey, sink, earlier, new HashSet<>());
            SheetWalk walk = new SheetWalk(setting, step);
            try {
                walk(grid, walk, !DEAF.equals(sink));
                if (walk.finish()) {
                    hasTable = true;
                } else {
                    explain(walk.rows(), setting);
                }
            } catch (IOException e) {
                lose(grid, Unreadable.describe(e), sink);
            } catch (Unreadable e) {
                lose(grid, e.getMessage(), sink);
            }
            earlier = walk.title();
        }
    }

    private static void walk(Grid grid, SheetWalk walk, boolean last) throws IOException, Unreadable {
        try {
            grid.rows(last, walk::row);
        } catch (SheetWalk.NoTable e) {
            // The rows so far are enough to say why.
        }
    }

    private void lose(Grid grid, String cause, FilingSink sink) {
        hasTable = true;
        survey.drafts().expectNoMore();
        sink.refused(grid.place(), cause);
    }

    /** A sheet of notes is passed over, and one that looks as if it held a statement is refused. */
    private void explain(List<TableRow> rows, Setting setting) {
        Grid grid = setting.grid();
        long codes = rows.stream()
                .flatMap(row -> row.cells().stream())
                .filter(LineCodes::headsAKnownLine)
                .distinct()
                .count();
        TableRow nearly = rows.stream()
                .filter(Layout::isNearlyWide)
                .max(Comparator.comparing(TableRow::extent))
                .orElse(null);
        boolean suspect =
                codes >= 3 || (nearly != null && nearly.cells().stream().anyMatch(LineCodes::looksLikeOne));
        if (grid.sheetName() != null && !suspect) {
            if (!rows.isEmpty()) {
                setting.sink().passedOver(grid.place(), "the sheet holds no table of filings");
            }
            return;
        }
        hasTable = true;
        try {
            for (TableRow row : rows) {
                if (row.fault() != null) {
                    setting.sink().refused(grid.placeOf(row), row.fault());
                    return;
                }
                DecodedText.requireDecoded(String.join("", row.cells()));
            }
            if (nearly != null) {
                WideTable.requireHeadings(nearly);
            }
            setting.sink()
                    .refused(
                            grid.place(),
                            (grid.sheetName() == null ? "it is not XML or JSON, and as a table it" : "it") + " lacks "
                                    + WANTED);
        } catch (Unreadable e) {
            setting.sink().refused(nearly == null ? grid.place() : grid.placeOf(nearly), e.getMessage());
        }
    }
}
