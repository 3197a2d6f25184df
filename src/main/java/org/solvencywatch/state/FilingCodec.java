package org.solvencywatch.state;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Filing;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.Kved;
import org.solvencywatch.filing.Lines;
import org.solvencywatch.filing.Period;
import org.solvencywatch.filing.Rank;
import org.solvencywatch.filing.Statement;
import org.solvencywatch.monitor.PeriodFile;
import org.solvencywatch.monitor.Version;

/** The state encoding of filings, on their way to their company and at rest by period. It needs no registry. */
public final class FilingCodec {
    /** The stored order, whatever becomes of the enum's. */
    private static final List<Form> FORMS = List.of(Form.BALANCE, Form.INCOME, Form.CASH_FLOW);

    private static final int DATED = 1;
    private static final int REPLAYED = 2;

    private FilingCodec() {}

    public static byte[] encode(Filing filing) {
        StateOutput out = new StateOutput()
                .text(filing.company().value())
                .number(filing.period().ordinal())
                .optional(filing.name(), StateOutput::text)
                .optional(filing.kved(), FilingCodec::writeKved)
                .flag(filing.withdrawn());
        writeRank(out, filing.rank());
        FORMS.forEach(form -> out.optional(filing.statements().get(form), FilingCodec::writeStatement));
        writeFacts(out, filing.facts());
        return out.toBytes();
    }

    public static Filing filing(byte[] encoded) {
        StateInput in = new StateInput(encoded);
        CompanyId company = new CompanyId(in.text());
        Period period = Period.ofOrdinal(in.whole());
        String name = in.optional(StateInput::text);
        Kved kved = in.optional(FilingCodec::readKved);
        boolean withdrawn = in.flag();
        Rank rank = readRank(in);
        return new Filing(
                company, period, name, kved, rank, withdrawn, readForms(in, FilingCodec::readStatement), readFacts(in));
    }

    public static byte[] encode(PeriodFile file) {
        StateOutput out = new StateOutput().number(file.period().ordinal());
        FORMS.forEach(form -> writeVersion(out, file.statements().get(form), FilingCodec::writeStatement));
        writeVersion(out, file.facts(), FilingCodec::writeFacts);
        writeVersion(out, file.name(), StateOutput::text);
        writeVersion(out, file.kved(), FilingCodec::writeKved);
        return out.toBytes();
    }

    public static PeriodFile periodFile(byte[] encoded) {
        StateInput in = new StateInput(encoded);
        return new PeriodFile(
                Period.ofOrdinal(in.whole()),
                readForms(in, version(FilingCodec::readStatement)),
                in.optional(version(FilingCodec::readFacts)),
                in.optional(version(StateInput::text)),
                in.optional(version(FilingCodec::readKved)));
    }

    private static <T> Map<Form, T> readForms(StateInput in, Function<StateInput, T> read) {
        Map<Form, T> forms = new EnumMap<>(Form.class);
        for (Form form : FORMS) {
            T value = in.optional(read);
            if (value != null) {
                forms.put(form, value);
            }
        }
        return forms;
    }

    private static <T> void writeVersion(
            StateOutput out, @Nullable Version<T> version, BiConsumer<StateOutput, T> write) {
        out.optional(version, (to, present) -> writeRank(to, present.rank()).optional(present.value(), write));
    }

    private static <T> Function<StateInput, Version<T>> version(Function<StateInput, T> read) {
        return in -> new Version<>(readRank(in), in.optional(read));
    }

    private static StateOutput writeRank(StateOutput out, Rank rank) {
        return out.number(rank.revision())
                .number(rank.time())
                .number((rank.dated() ? DATED : 0) | (rank.replayed() ? REPLAYED : 0));
    }

    private static Rank readRank(StateInput in) {
        int revision = in.whole();
        long time = in.number();
        int flags = in.whole();
        return new Rank(revision, time, (flags & DATED) != 0, (flags & REPLAYED) != 0);
    }

    private static void writeKved(StateOutput out, Kved kved) {
        out.text(kved.code());
    }

    private static Kved readKved(StateInput in) {
        return new Kved(in.text());
    }

    private static void writeStatement(StateOutput out, Statement statement) {
        writeLines(out, statement.current());
        out.optional(statement.comparative(), FilingCodec::writeLines);
    }

    private static Statement readStatement(StateInput in) {
        return new Statement(readLines(in), in.optional(FilingCodec::readLines));
    }

    /** Each code is written as its step from the one before, which mostly fits a byte. */
    private static void writeLines(StateOutput out, Lines lines) {
        out.number(lines.size());
        for (int i = 0; i < lines.size(); i++) {
            out.number(lines.codeAt(i) - (i == 0 ? 0L : lines.codeAt(i - 1))).number(lines.amountAt(i));
        }
        out.number(lines.strays().size());
        lines.strays().forEach(out::text);
    }

    private static Lines readLines(StateInput in) {
        int size = in.whole();
        Lines.Builder lines = new Lines.Builder(size);
        int code = 0;
        for (int left = size; left > 0; left--) {
            code += in.whole();
            lines.put(code, in.number());
        }
        for (int left = in.whole(); left > 0; left--) {
            lines.stray(in.text());
        }
        return lines.build();
    }

    private static void writeFacts(StateOutput out, Map<String, Double> facts) {
        out.number(facts.size());
        new TreeMap<>(facts).forEach((name, value) -> out.text(name).real(value));
    }

    private static Map<String, Double> readFacts(StateInput in) {
        Map<String, Double> facts = new HashMap<>();
        for (int left = in.whole(); left > 0; left--) {
            facts.put(in.text(), in.real());
        }
        return facts;
    }
}
