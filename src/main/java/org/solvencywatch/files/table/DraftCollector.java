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

/**
 * Assembles filings that span many rows. One pass counts each filing's rows, so the next can send it at its last row:
 * rows in any order give whole filings, and sorted rows need no memory.
 */
final class DraftCollector {
    private static final int MAX_STRAYS = 100_000;
    private static final String ANYONE = "";
    private static final String TOO_SCATTERED =
            "its filings' rows lie too far apart to be held in memory, and the rest is not read; sort it by company and period";

    /** What a row adds to its filing. */
    interface RowContent {
        void into(FilingDraft draft) throws UnreadableException;
    }

    /** A row whose filing is unknown. Any filing of its company that lacks its line may be incomplete. */
    private record UnplacedRow(String place, @Nullable String line) {}

    private final Map<Long, Integer> rowsLeft = new HashMap<>();
    private final Map<FilingHeader.Key, FilingDraft> open = new LinkedHashMap<>();
    private final Map<String, List<UnplacedRow>> strays = new HashMap<>();
    private final List<UnplacedRow> sinceLast = new ArrayList<>();
    private final Set<FilingHeader.Key> cut = new HashSet<>();
    private FilingHeader.@Nullable Key last;
    private boolean scattered;
    private boolean overflowed;
    private boolean counting = true;
    private int strayCount;
    private long held;

    void expect(FilingHeader.Key key) {
        scattered |= rowsLeft.merge(key.digest(), 1, Integer::sum) > 1 && !key.equals(last);
        sinceLast.forEach(stray -> blame(key.company(), stray));
        sinceLast.clear();
        last = key;
    }

    /** Records an unplaced row. With no company it taints its neighbours, or every filing if rows are unsorted. */
    void expectStray(String company, String place, @Nullable String line) {
        UnplacedRow stray = new UnplacedRow(place, line);
        if (++strayCount > MAX_STRAYS) {
            return;
        }
        blame(company, stray);
        if (company.equals(ANYONE)) {
            sinceLast.add(stray);
            if (last != null) {
                blame(last.company(), stray);
            }
        }
    }

    private void blame(String company, UnplacedRow stray) {
        strays.computeIfAbsent(company, absent -> new ArrayList<>()).add(stray);
    }

    /** Records that the rest of a sheet is unreadable, so the filing being counted may be incomplete. */
    void expectNoMore() {
        if (last != null && counting) {
            cut.add(last);
        }
    }

    void requireMostRowsPlaced() throws UnreadableException {
        if (strayCount > MAX_STRAYS) {
            throw new UnreadableException(
                    "more than " + MAX_STRAYS + " of its rows have no readable company and period");
        }
    }

    void add(FilingHeader header, String place, RowContent filling, FilingSink sink) throws UnreadableException {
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
            draft.refuse(place, e.getMessage());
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
            draft.refuse(draft.place(), "not all of the filing's rows could be read");
            send(draft, sink);
        }
    }

    private void send(FilingDraft draft, FilingSink sink) {
        open.remove(draft.key());
        held -= draft.size();
        if (cut.contains(draft.key()) || (scattered && !cut.isEmpty())) {
            draft.refuse(draft.place(), "the filing may go on in the part of the file that could not be read");
        }
        for (String company : scattered
                ? List.of(draft.key().company(), ANYONE)
                : List.of(draft.key().company())) {
            strays.getOrDefault(company, List.of()).stream()
                    .filter(stray -> !draft.has(slot -> slot.key().equals(stray.line())))
                    .findFirst()
                    .ifPresent(stray -> draft.refuse(
                            draft.place(),
                            "the refused row at " + stray.place() + " may be one of this filing's lines"));
        }
        draft.send(sink);
    }
}
