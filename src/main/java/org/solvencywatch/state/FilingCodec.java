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
import org.solvencywatch.filing.LineAmounts;
import org.solvencywatch.filing.Period;
import org.solvencywatch.filing.Statement;
import org.solvencywatch.filing.VersionRank;
import org.solvencywatch.monitor.StoredPeriod;
import org.solvencywatch.monitor.Versioned;

/** Encodes and decodes filings for the repartition topic, and stored periods for the state store. */
public final class FilingCodec {
    /** The stored order, which must not follow changes to the enum. */
    private static final List<Form> FORMS = List.of(Form.BALANCE, Form.INCOME, Form.CASH_FLOW);

    private static final int DATED = 1;
    private static final int REPLAYED = 2;

    private FilingCodec() {}

    public static byte[] encode(Filing filing) {
        StateEncoder out = new StateEncoder()
                .writeString(filing.company().value())
                .writeLong(filing.period().ordinal())
                .writeOptional(filing.name(), StateEncoder::writeString)
                .writeOptional(filing.kved(), FilingCodec::writeKved)
                .writeBoolean(filing.withdrawn());
        writeRank(out, filing.rank());
        FORMS.forEach(form -> out.writeOptional(filing.statements().get(form), FilingCodec::writeStatement));
        writeFacts(out, filing.facts());
        return out.toBytes();
    }

    public static Filing decodeFiling(byte[] encoded) {
        StateDecoder in = new StateDecoder(encoded);
        CompanyId company = new CompanyId(in.readString());
        Period period = Period.ofOrdinal(in.readInt());
        String name = in.readOptional(StateDecoder::readString);
        Kved kved = in.readOptional(FilingCodec::readKved);
        boolean withdrawn = in.readBoolean();
        VersionRank rank = readRank(in);
        return new Filing(
                company, period, name, kved, rank, withdrawn, readForms(in, FilingCodec::readStatement), readFacts(in));
    }

    public static byte[] encode(StoredPeriod stored) {
        StateEncoder out = new StateEncoder().writeLong(stored.period().ordinal());
        FORMS.forEach(form -> writeVersion(out, stored.statements().get(form), FilingCodec::writeStatement));
        writeVersion(out, stored.facts(), FilingCodec::writeFacts);
        writeVersion(out, stored.name(), StateEncoder::writeString);
        writeVersion(out, stored.kved(), FilingCodec::writeKved);
        return out.toBytes();
    }

    public static StoredPeriod decodePeriod(byte[] encoded) {
        StateDecoder in = new StateDecoder(encoded);
        return new StoredPeriod(
                Period.ofOrdinal(in.readInt()),
                readForms(in, version(FilingCodec::readStatement)),
                in.readOptional(version(FilingCodec::readFacts)),
                in.readOptional(version(StateDecoder::readString)),
                in.readOptional(version(FilingCodec::readKved)));
    }

    private static <T> Map<Form, T> readForms(StateDecoder in, Function<StateDecoder, T> read) {
        Map<Form, T> forms = new EnumMap<>(Form.class);
        for (Form form : FORMS) {
            T value = in.readOptional(read);
            if (value != null) {
                forms.put(form, value);
            }
        }
        return forms;
    }

    private static <T> void writeVersion(
            StateEncoder out, @Nullable Versioned<T> version, BiConsumer<StateEncoder, T> write) {
        out.writeOptional(
                version, (to, present) -> writeRank(to, present.rank()).writeOptional(present.value(), write));
    }

    private static <T> Function<StateDecoder, Versioned<T>> version(Function<StateDecoder, T> read) {
        return in -> new Versioned<>(readRank(in), in.readOptional(read));
    }

    private static StateEncoder writeRank(StateEncoder out, VersionRank rank) {
        return out.writeLong(rank.revision())
                .writeLong(rank.time())
                .writeLong((rank.dated() ? DATED : 0) | (rank.replayed() ? REPLAYED : 0));
    }

    private static VersionRank readRank(StateDecoder in) {
        int revision = in.readInt();
        long time = in.readLong();
        int flags = in.readInt();
        return new VersionRank(revision, time, (flags & DATED) != 0, (flags & REPLAYED) != 0);
    }

    private static void writeKved(StateEncoder out, Kved kved) {
        out.writeString(kved.code());
    }

    private static Kved readKved(StateDecoder in) {
        return new Kved(in.readString());
    }

    private static void writeStatement(StateEncoder out, Statement statement) {
        writeLines(out, statement.current());
        out.writeOptional(statement.comparative(), FilingCodec::writeLines);
    }

    private static Statement readStatement(StateDecoder in) {
        return new Statement(readLines(in), in.readOptional(FilingCodec::readLines));
    }

    /** Each code is written as its difference from the one before, which mostly fits a byte. */
    private static void writeLines(StateEncoder out, LineAmounts lines) {
        out.writeLong(lines.size());
        for (int i = 0; i < lines.size(); i++) {
            out.writeLong(lines.codeAt(i) - (i == 0 ? 0L : lines.codeAt(i - 1))).writeLong(lines.amountAt(i));
        }
        out.writeLong(lines.invalidKeys().size());
        lines.invalidKeys().forEach(out::writeString);
    }

    private static LineAmounts readLines(StateDecoder in) {
        int size = in.readInt();
        LineAmounts.Builder lines = new LineAmounts.Builder(size);
        int code = 0;
        for (int left = size; left > 0; left--) {
            code += in.readInt();
            lines.put(code, in.readLong());
        }
        for (int left = in.readInt(); left > 0; left--) {
            lines.invalidKey(in.readString());
        }
        return lines.build();
    }

    private static void writeFacts(StateEncoder out, Map<String, Double> facts) {
        out.writeLong(facts.size());
        new TreeMap<>(facts).forEach((name, value) -> out.writeString(name).writeDouble(value));
    }

    private static Map<String, Double> readFacts(StateDecoder in) {
        Map<String, Double> facts = new HashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            facts.put(in.readString(), in.readDouble());
        }
        return facts;
    }
}
