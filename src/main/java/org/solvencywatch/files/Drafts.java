package org.solvencywatch.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the filings that take many rows each. One pass counts each one's rows, so the next can send it at
 * its last, wherever that is: rows in any order give whole filings, and sorted ones need no memory.
 */
final class Drafts {
    private static final int MOST_STRAYS = 100_000;
    private static final String ANYONE = "";
    private static final String TOO_SCATTERED =
            "its filings' rows lie too far apart to be held in memory, and the rest is not read; sort it by company and period";

    /** What a row adds to its filing. */
    interface Filling {
        void into(Draft draft) throws Unreadable;
    }

    /** A row whose filing cannot be told. Any of the company's that lacks its line may be the one. */
    private record Stray(String place, @Nullable String line) {}

    private final Map<Long, Integer> rowsLeft = new HashMap<>();
    private final Map<Cover.Key, Draft> open = new LinkedHashMap<>();
    private final Map<String, List<Stray>> strays = new HashMap<>();
    private final List<Stray> sinceLast = new ArrayList<>();
    private final Set<Cover.Key> cut = new HashSet<>();
    private Cover.@Nullable Key last;
    private boolean scattered;
    private boolean overflowed;
    private boolean counting = true;
    private int strayCount;
    private long held;

    void expect(Cover.Key key) {
        scattered |= rowsLeft.merge(key.digest(), 1, Integer::sum) > 1 && !key.equals(last);
        sinceLast.forEach(stray -> blame(key.company(), stray));
        sinceLast.clear();
        last = key;
    }

    /** A row that names no company goes with its neighbours, or with anyone where the rows are in no order. */
    void expectStray(String company, String place, @Nullable String line) {
        Stray stray = new Stray(place, line);
        if (++strayCount > MOST_STRAYS) {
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

    private void blame(String company, Stray stray) {
        strays.computeIfAbsent(company, absent -> new ArrayList<>()).add(stray);
    }

    /** The rest of a sheet is lost, and with it perhaps the rest of the filing that was being counted. */
    void expectNoMore() {
        if (last != null && counting) {
            cut.add(last);
        }
    }

    void requireMostRowsPlaced() throws Unreadable {
        if (strayCount > MOST_STRAYS) {
            throw new Unreadable("more than " + MOST_STRAYS + " of its rows have no readable company and period");
        }
    }

    void add(Cover cover, String place, Filling filling, FilingSink sink) throws Unreadable {
        counting = false;
        if (overflowed) {
            throw new Unreadable(TOO_SCATTERED);
        }
        Draft draft = open.computeIfAbsent(cover.key(), absent -> new Draft(place, cover));
        held -= draft.size();
        draft.complete(cover);
        try {
            filling.into(draft);
        } catch (Unreadable e) {
            draft.spoil(place, e.getMessage());
        }
        held += draft.size();
        if (rowsLeft.merge(cover.key().digest(), -1, (left, one) -> left == 1 ? null : left + one) == null) {
            send(draft, sink);
        } else if (open.size() > Bounds.HELD_FILINGS || held > Bounds.HELD_AMOUNTS) {
            open.clear();
            overflowed = true;
            throw new Unreadable(TOO_SCATTERED);
        }
    }

    /** Sends those whose rows were miscounted, as when the file changed between the passes; none of them is whole. */
    void finish(FilingSink sink) {
        for (Draft draft : List.copyOf(open.values())) {
            draft.spoil(draft.place(), "not all of the filing's rows could be read");
            send(draft, sink);
        }
    }

    private void send(Draft draft, FilingSink sink) {
        open.remove(draft.key());
        held -= draft.size();
        if (cut.contains(draft.key()) || (scattered && !cut.isEmpty())) {
            draft.spoil(draft.place(), "the filing may go on in the part of the file that could not be read");
        }
        for (String company : scattered
                ? List.of(draft.key().company(), ANYONE)
                : List.of(draft.key().company())) {
            strays.getOrDefault(company, List.of()).stream()
                    .filter(stray -> !draft.has(slot -> slot.key().equals(stray.line())))
                    .findFirst()
                    .ifPresent(stray -> draft.spoil(
                            draft.place(),
                            "the refused row at " + stray.place() + " may be one of this filing's lines"));
        }
        draft.send(sink);
    }
}
