package org.solvencywatch.files.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.io.FilingSink;
import org.solvencywatch.files.io.ReadLimits;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.i18n.Text;

/**
 * Assembles filings that span many rows. One pass counts each filing's rows, so the next can send it at its last row:
 * rows in any order give whole filings, and sorted rows need no memory.
 */
final class DraftCollector {
    private static final int MAX_UNPLACED = 100_000;
    private static final String ANYONE = "";
    private static final Text TOO_SCATTERED = Text.of(
            "its filings' rows lie too far apart to be held in memory, and the rest is not read; sort it by company and period",
            "рядки звітів надто розкидані, щоб утримати їх у пам’яті, тому решту не прочитано; відсортуйте таблицю за підприємством і періодом");

    /** What a row adds to its filing. */
    interface RowContent {
        void into(FilingDraft draft) throws UnreadableException;
    }

    /** A row whose filing is unknown. Any filing of its company that lacks its line may be incomplete. */
    private record UnplacedRow(Text place, @Nullable String line) {}

    private final Map<Long, Integer> rowsLeft = new HashMap<>();
    private final Map<FilingHeader.Key, FilingDraft> open = new LinkedHashMap<>();
    private final Map<String, List<UnplacedRow>> unplaced = new HashMap<>();
    private final List<UnplacedRow> sinceLast = new ArrayList<>();
    private final Set<FilingHeader.Key> cut = new HashSet<>();
    private FilingHeader.@Nullable Key last;
    private boolean scattered;
    private boolean overflowed;
    private boolean counting = true;
    private int unplacedCount;
    private long held;

    void expect(FilingHeader.Key key) {
        scattered |= rowsLeft.merge(key.digest(), 1, Integer::sum) > 1 && !key.equals(last);
        sinceLast.forEach(row -> markSuspect(key.company(), row));
        sinceLast.clear();
        last = key;
    }

    /** Records an unplaced row. With no company it taints its neighbours, or every filing if rows are unsorted. */
    void expectUnplaced(String company, Text place, @Nullable String line) {
        UnplacedRow row = new UnplacedRow(place, line);
        if (++unplacedCount > MAX_UNPLACED) {
            return;
        }
        markSuspect(company, row);
        if (company.equals(ANYONE)) {
            sinceLast.add(row);
            if (last != null) {
                markSuspect(last.company(), row);
            }
        }
    }

    private void markSuspect(String company, UnplacedRow row) {
        unplaced.computeIfAbsent(company, absent -> new ArrayList<>()).add(row);
    }

    /** Records that the rest of a sheet is unreadable, so the filing being counted may be incomplete. */
    void expectNoMore() {
        if (last != null && counting) {
            cut.add(last);
        }
    }

    void requireMostRowsPlaced() throws UnreadableException {
        if (unplacedCount > MAX_UNPLACED) {
            throw new UnreadableException(
                    "more than {} of its rows have no readable company and period",
                    "у понад {} рядків не вдається прочитати підприємство й період",
                    MAX_UNPLACED);
        }
    }

    void add(FilingHeader header, Text place, RowContent filling, FilingSink sink) throws UnreadableException {
        counting = false;
        if (overflowed) {
            throw new UnreadableException(TOO_SCATTERED);
        }
        FilingDraft draft = open.computeIfAbsent(header.key(), absent -> new FilingDraft(place, header));
        held -= draft.size();
        draft.complete(header);
        try {
            filling.into(draft);
        } catch (UnreadableException e) {
            draft.refuse(place, e.text());
        }
        held += draft.size();
        if (rowsLeft.merge(header.key().digest(), -1, (left, one) -> left == 1 ? null : left + one) == null) {
            send(draft, sink);
        } else if (open.size() > ReadLimits.HELD_FILINGS || held > ReadLimits.HELD_AMOUNTS) {
            open.clear();
            overflowed = true;
            throw new UnreadableException(TOO_SCATTERED);
        }
    }

    /** Refuses the filings that are still open, as when the file changed between the passes. */
    void finish(FilingSink sink) {
        for (FilingDraft draft : List.copyOf(open.values())) {
            draft.refuse(
                    draft.place(),
                    Text.of("not all of the filing's rows could be read", "не всі рядки звіту вдалося прочитати"));
            send(draft, sink);
        }
    }

    private void send(FilingDraft draft, FilingSink sink) {
        open.remove(draft.key());
        held -= draft.size();
        if (cut.contains(draft.key()) || (scattered && !cut.isEmpty())) {
            draft.refuse(
                    draft.place(),
                    Text.of(
                            "the filing may go on in the part of the file that could not be read",
                            "звіт може продовжуватися в тій частині файлу, яку не вдалося прочитати"));
        }
        for (String company : scattered
                ? List.of(draft.key().company(), ANYONE)
                : List.of(draft.key().company())) {
            unplaced.getOrDefault(company, List.of()).stream()
                    .filter(row -> !draft.has(slot -> slot.key().equals(row.line())))
                    .findFirst()
                    .ifPresent(row -> draft.refuse(
                            draft.place(),
                            Text.of(
                                    "the refused row at {} may be one of this filing's lines",
                                    "відхилений рядок ({}) може належати до цього звіту",
                                    row.place())));
        }
        draft.send(sink);
    }
}
