package org.solvencywatch.files.table;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.cell.AmountTarget;
import org.solvencywatch.files.cell.CellParser;
import org.solvencywatch.files.cell.ColumnSide;
import org.solvencywatch.files.cell.FileNotation;
import org.solvencywatch.files.cell.WrittenNumber;
import org.solvencywatch.files.grid.GridOrigin;
import org.solvencywatch.files.io.FilingSink;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.AmountUnit;
import org.solvencywatch.filing.Fact;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.RawFiling;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;

/** A filing that is being assembled from a table's cells. Compact, since many can be held at once. */
final class FilingDraft {
    /** Line 2300 is printed in brackets on every form, but is a positive number only on the simplified ones. */
    private static final int TAX = 2300;

    private final Text place;
    private FilingHeader header;
    private AmountTarget[] slots = new AmountTarget[8];
    private double[] amounts = new double[8];
    private int size;
    private byte bracketedTax;
    private boolean simplified;
    private @Nullable String lastName;
    private int nameChanges;
    private Map<Form, PrintedStatement> printed = Map.of();
    private @Nullable Text faultPlace;
    private @Nullable Text fault;

    FilingDraft(Text place, FilingHeader header) {
        this.place = place;
        this.header = header;
    }

    /** Adds a later row's name and KVED. A name that changes from row to row is the line's, not the company's. */
    void complete(FilingHeader more) {
        nameChanges += lastName == null || more.name() == null ? 0 : lastName.equals(more.name()) ? -1 : 1;
        lastName = more.name();
        if (header.name() == null || header.kved() == null) {
            header = new FilingHeader(
                    header.key(),
                    header.name() == null ? more.name() : header.name(),
                    header.kved() == null ? more.kved() : header.kved(),
                    header.unit());
        }
    }

    /** The record of a statement that is read from a printed form. It can be refused without the others. */
    PrintedStatement printed(Form form, GridOrigin origin, Text at) {
        if (printed.isEmpty()) {
            printed = new EnumMap<>(Form.class);
        }
        return printed.computeIfAbsent(form, absent -> new PrintedStatement(form, origin, at));
    }

    /** Parses a cell into its target. A blank cell adds neither the line nor its statement. */
    void read(AmountTarget slot, Text what, String cell, boolean typed, AmountUnit unit, FileNotation notation)
            throws UnreadableException {
        if (CellParser.isBlank(cell)) {
            return;
        }
        if (slot instanceof AmountTarget.FactKey extra
                && extra.kind() == Fact.Kind.FLAG
                && WrittenNumber.of(cell) == null) {
            put(slot, CellParser.flag(what, cell) ? 1 : 0);
            return;
        }
        WrittenNumber numeral = FileNotation.numeral(what, cell);
        BigDecimal amount = slot instanceof AmountTarget.Line perShare && !perShare.isMoney()
                ? notation.perShare(what, cell, numeral, typed)
                : notation.value(what, cell, numeral, typed);
        if (slot instanceof AmountTarget.Line line) {
            simplified |= line.code() == 2280 || line.code() == 2285;
            if (numeral.bracketed() && line.code() == TAX) {
                bracketedTax |= bit(line.side());
            }
            amount = numeral.bracketed() && line.isPrintedInBrackets() ? amount.abs() : amount;
        }
        put(slot, (slot.isMoney() ? unit : AmountUnit.THOUSANDS).toThousands(amount));
    }

    private static byte bit(ColumnSide side) {
        return (byte) (side == ColumnSide.CURRENT ? 1 : 2);
    }

    void put(AmountTarget slot, double amount) {
        if (size == slots.length) {
            slots = Arrays.copyOf(slots, size * 2);
            amounts = Arrays.copyOf(amounts, size * 2);
        }
        slots[size] = slot;
        amounts[size++] = amount;
    }

    /** Marks the whole filing refused, since a line left out would count as zero. The first cause is kept. */
    void refuse(Text at, Text cause) {
        if (fault == null) {
            faultPlace = at;
            fault = cause;
        }
    }

    FilingHeader.Key key() {
        return header.key();
    }

    Text place() {
        return place;
    }

    int size() {
        return size;
    }

    boolean has(Predicate<AmountTarget> wanted) {
        return Arrays.stream(slots, 0, size).anyMatch(wanted);
    }

    void send(FilingSink sink) {
        FilingHeader.Key key = header.key();
        RawFiling.Builder filing = new RawFiling.Builder()
                .companyId(key.company())
                .year(key.year())
                .quarter(key.quarter())
                .revision(key.revision())
                .filedAt(key.filedAt())
                .withdrawn(key.withdrawn())
                .companyName(nameChanges > 0 ? null : header.name())
                .kved(header.kved());
        for (int at = 0; at < size; at++) {
            AmountTarget slot = slots[at];
            boolean expense = simplified
                    && slot instanceof AmountTarget.Line line
                    && line.code() == TAX
                    && (bracketedTax & bit(line.side())) != 0;
            double amount = expense ? Math.abs(amounts[at]) : amounts[at];
            Double earlier = slot.in(filing).put(slot.key(), amount);
            if (earlier != null && earlier != amount) {
                settleTwins(slot, earlier, amount, filing);
            }
        }
        printed.forEach((form, statement) -> {
            if (statement.isPresentWhenBlank()) {
                filing.current(form);
            }
        });
        if (fault != null) {
            report(sink, requireNonNull(faultPlace), fault);
        } else if (printed.isEmpty()) {
            sink.filing(place, filing.build(), header.unit());
        } else {
            sendProven(filing.build(), sink);
        }
    }

    /** A template has both forms of cash flow, and the one not used is full of zeros. Other twins are refused. */
    private void settleTwins(AmountTarget slot, double earlier, double amount, RawFiling.Builder filing) {
        Text cause = Text.of(
                "line {} comes twice, as {} and {}; give a correction a revision of its own",
                "рядок {} наведено двічі, із сумами {} і {} (для виправленого звіту вкажіть окремий номер уточнення)",
                SafeText.quote(slot.key()),
                format(earlier),
                format(amount));
        PrintedStatement statement = slot instanceof AmountTarget.Line line ? printed.get(line.form()) : null;
        if (statement == null) {
            refuse(place, cause);
        } else if (earlier == 0 || amount == 0) {
            slot.in(filing).put(slot.key(), earlier + amount);
            statement.requireSums(cause);
        } else {
            statement.refuse(place, cause);
        }
    }

    /** Statements are versioned each on its own, so those that pass their checks are sent without the others. */
    private void sendProven(RawFiling read, FilingSink sink) {
        Map<Form, PrintedStatement.Fault> faults = new EnumMap<>(Form.class);
        printed.forEach((form, statement) -> faults.compute(
                form, (same, none) -> statement.fault(read.statements().get(form), header.unit())));
        for (PrintedStatement.Fault found : faults.values()) {
            if (found.ofAGroup()) {
                report(sink, found.place(), found.cause());
                return;
            }
        }
        Map<Form, RawFiling.RawStatement> proven = new EnumMap<>(Form.class);
        proven.putAll(read.statements());
        proven.keySet().removeAll(faults.keySet());
        faults.forEach((form, found) -> {
            if (proven.isEmpty()) {
                report(sink, found.place(), found.cause());
            } else {
                sink.refused(
                        found.place(),
                        Text.of(
                                "{}; the {} statement of {} is not read",
                                "{}; {} {} не прочитано",
                                found.cause(),
                                form.text(),
                                key().text()));
            }
        });
        if (faults.isEmpty() || !proven.isEmpty()) {
            sink.filing(
                    place,
                    new RawFiling(
                            read.companyId(),
                            read.year(),
                            read.quarter(),
                            read.companyName(),
                            read.kved(),
                            read.revision(),
                            read.filedAt(),
                            read.withdrawn(),
                            proven,
                            read.facts()),
                    header.unit());
        }
    }

    private void report(FilingSink sink, Text at, Text cause) {
        sink.refused(at, Text.of("{}; nothing of {} is read", "{}; звіт {} не прочитано", cause, key().text()));
    }

    private static Text format(double amount) {
        BigDecimal value = BigDecimal.valueOf(amount).stripTrailingZeros();
        return Text.of(value.toPlainString(), NumberText.of(value).in(Language.UK));
    }
}
