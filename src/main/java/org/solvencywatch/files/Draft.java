package org.solvencywatch.files;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.Excerpt;
import org.solvencywatch.filing.Fact;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.Submission;

/** A filing that is being put together from the cells of a table. Small, since many can be held at once. */
final class Draft {
    /** The tax is printed in brackets on every form, but is a positive number only on the simplified ones. */
    private static final int TAX = 2300;

    private final String place;
    private Cover cover;
    private Slot[] slots = new Slot[8];
    private double[] amounts = new double[8];
    private int size;
    private byte bracketedTax;
    private boolean simplified;
    private @Nullable String lastName;
    private int nameChanges;
    private boolean assetsSeen;
    private boolean liabilitiesSeen;
    private boolean totalSeen;
    private @Nullable String faultPlace;
    private @Nullable String fault;

    Draft(String place, Cover cover) {
        this.place = place;
        this.cover = cover;
    }

    /** The name and the activity may be on just one row. A name that changes from row to row is that of the line. */
    void complete(Cover more) {
        nameChanges += lastName == null || more.name() == null ? 0 : lastName.equals(more.name()) ? -1 : 1;
        lastName = more.name();
        if (cover.name() == null || cover.kved() == null) {
            cover = new Cover(
                    cover.key(),
                    cover.name() == null ? more.name() : cover.name(),
                    cover.kved() == null ? more.kved() : cover.kved(),
                    cover.unit());
        }
    }

    /** A printed balance can run over two pages, and one of them can be lost. */
    void sawPrinted(int code) {
        if (Form.ofLine(code) == Form.BALANCE) {
            assetsSeen |= code < 1400;
            liabilitiesSeen |= code >= 1400;
            totalSeen |= code == 1300 || code == 1900;
        }
    }

    /** Reads a cell into a slot. A blank one leaves it, and its statement, absent. */
    void read(Slot slot, String what, String cell, boolean typed, Denomination unit, Notation notation)
            throws Unreadable {
        if (Cells.isBlank(cell)) {
            return;
        }
        if (slot instanceof Slot.Extra extra && extra.kind() == Fact.Kind.FLAG && Numeral.of(cell) == null) {
            put(slot, Cells.flag(what, cell) ? 1 : 0);
            return;
        }
        Numeral numeral = Notation.numeral(what, cell);
        BigDecimal amount = notation.value(what, cell, numeral, typed);
        if (slot instanceof Slot.Line line) {
            simplified |= line.code() == 2280 || line.code() == 2285;
            if (numeral.bracketed() && line.code() == TAX) {
                bracketedTax |= bit(line.side());
            }
            amount = numeral.bracketed() && line.isPrintedInBrackets() ? amount.abs() : amount;
        }
        put(slot, (slot.isMoney() ? unit : Denomination.THOUSANDS).toThousands(amount));
    }

    private static byte bit(Side side) {
        return (byte) (side == Side.CURRENT ? 1 : 2);
    }

    void put(Slot slot, double amount) {
        if (size == slots.length) {
            slots = Arrays.copyOf(slots, size * 2);
            amounts = Arrays.copyOf(amounts, size * 2);
        }
        slots[size] = slot;
        amounts[size++] = amount;
    }

    /** A line that is left out counts as zero, so one bad cell refuses the whole filing. The first cause is kept. */
    void spoil(String at, String cause) {
        if (fault == null) {
            faultPlace = at;
            fault = cause;
        }
    }

    Cover.Key key() {
        return cover.key();
    }

    String place() {
        return place;
    }

    int size() {
        return size;
    }

    boolean has(Predicate<Slot> wanted) {
        return Arrays.stream(slots, 0, size).anyMatch(wanted);
    }

    void send(FilingSink sink) {
        Cover.Key key = cover.key();
        Submission.Builder filing = new Submission.Builder()
                .companyId(key.company())
                .year(key.year())
                .quarter(key.quarter())
                .revision(key.revision())
                .filedAt(key.filedAt())
                .withdrawn(key.withdrawn())
                .companyName(nameChanges > 0 ? null : cover.name())
                .kved(cover.kved());
        for (int at = 0; at < size; at++) {
            Slot slot = slots[at];
            boolean expense = simplified
                    && slot instanceof Slot.Line line
                    && line.code() == TAX
                    && (bracketedTax & bit(line.side())) != 0;
            double amount = expense ? Math.abs(amounts[at]) : amounts[at];
            Double earlier = slot.in(filing).put(slot.key(), amount);
            if (earlier != null && earlier != amount) {
                spoil(
                        place,
                        "line " + Excerpt.of(slot.key()) + " comes twice, as " + spell(earlier) + " and "
                                + spell(amount) + "; give a correction a revision of its own");
            }
        }
        if (totalSeen && assetsSeen != liabilitiesSeen) {
            spoil(place, "the balance lacks its " + (assetsSeen ? "liabilities" : "assets") + " page");
        }
        if (fault == null) {
            sink.filing(place, filing.build());
        } else {
            sink.refused(
                    requireNonNull(faultPlace), fault + "; nothing of " + Excerpt.oneLine(key.toString()) + " is read");
        }
    }

    private static String spell(double amount) {
        return BigDecimal.valueOf(amount).stripTrailingZeros().toPlainString();
    }
}
