package org.solvencywatch.wire;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.solvencywatch.testing.Filings.LOSS;
import static org.solvencywatch.testing.Filings.NOW;
import static org.solvencywatch.testing.Filings.SHORT;
import static org.solvencywatch.testing.Filings.WEAK;
import static org.solvencywatch.testing.Filings.report;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.Random;
import java.util.Set;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.solvencywatch.analysis.catalogue.Catalogue;
import org.solvencywatch.analysis.words.Language;
import org.solvencywatch.filing.Admission;
import org.solvencywatch.filing.Filing;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.Limits;
import org.solvencywatch.filing.Reason;
import org.solvencywatch.filing.Refusal;
import org.solvencywatch.filing.Submission;
import org.solvencywatch.testing.Filings;
import org.solvencywatch.testing.Ledger;
import org.solvencywatch.testing.Wire;

class FilingReaderTest {
    private static final String KEY_FIELDS =
            "{'name':'company_id','type':'string'},{'name':'year','type':'int'},{'name':'quarter','type':'int'}";
    private static final String KEY_VALUES = "'company_id':'99000011','year':2025,'quarter':1";
    private static final Filings FULL = report("2025Q1")
            .named("ТОВ «Верба»", "10.71")
            .revision(2)
            .closing(WEAK)
            .opening(SHORT)
            .income(LOSS)
            .with(it -> it.current(Form.CASH_FLOW).put("3400", -1.5))
            .with(it -> it.facts().put("x", 1.0));

    private static Submission read(Schema writer, byte[] value) throws Refusal {
        return new FilingReader(id -> writer).read(value);
    }

    private static Submission read(String fields, String values) throws Exception {
        Schema writer = Wire.schema(fields);
        return read(writer, Wire.value(7, writer, "{" + values + "}"));
    }

    @Test
    void whatAvroWritesIsReadBack() throws Refusal {
        byte[] value = Wire.filing(258, FULL);
        assertThat(value).startsWith(0, 0, 0, 1, 2);
        assertThat(read(Topic.FILINGS.schema(), value)).isEqualTo(FULL.sent());
    }

    @Test
    void anOlderProducerGetsTheDefaults() throws Exception {
        assertThat(read(
                        KEY_FIELDS
                                + ",{'name':'balance','type':{'type':'record','name':'S','fields':[{'name':'current','type':{'type':'map','values':'float'}}]}}",
                        KEY_VALUES + ",'balance':{'current':{'1195':1234567.9}}"))
                .isEqualTo(report("2025Q1")
                        .closing("1195=1234567.9")
                        .with(it -> it.filedAt(null))
                        .sent());
    }

    @Test
    void aNewerProducersFieldsAreSkippedWhereverTheyStand() throws Exception {
        String fields = "{'name':'tags','type':{'type':'map','values':{'type':'array','items':['null','string']}}},"
                + "{'name':'income','type':['null',{'type':'record','name':'S','fields':[{'name':'audited','type':'boolean'},"
                + "{'name':'current','type':{'type':'map','values':['null','long']}}]}]},"
                + "{'name':'source','type':{'type':'enum','name':'E','symbols':['A','B']}}," + KEY_FIELDS
                + ",{'name':'filed_at','type':{'type':'long','logicalType':'timestamp-micros'}}";
        String values =
                "'tags':{'a':[null,{'string':'b'}]},'income':{'org.solvencywatch.events.S':{'audited':true,'current':{'2000':{'long':7},'2050':null}}},"
                        + "'source':'B'," + KEY_VALUES + ",'filed_at':1744243200000000";
        assertThat(read(fields, values))
                .isEqualTo(report("2025Q1").income("2000=7").sent());
    }

    @Test
    void aFieldOfAnotherTypeIsNamed() {
        assertRefused(
                () -> read(KEY_FIELDS + ",{'name':'revision','type':'string'}", KEY_VALUES + ",'revision':'1'"),
                Reason.INCOMPATIBLE_SCHEMA,
                "revision");
        assertRefused(
                () -> read("{'name':'order','type':'int'}", "'order':1"), Reason.INCOMPATIBLE_SCHEMA, "not a filing");
    }

    @Test
    void badFramingIsRefused() {
        Schema schema = Topic.FILINGS.schema();
        byte[] good = Wire.filing(1, FULL);
        assertRefused(() -> read(schema, null), Reason.NULL_VALUE, "no value");
        assertRefused(() -> read(schema, new byte[0]), Reason.NOT_AVRO, "zero byte");
        assertRefused(() -> read(schema, "{\"a\":1}".getBytes(UTF_8)), Reason.NOT_AVRO, "zero byte");
        assertRefused(() -> read(schema, Arrays.copyOf(good, good.length - 3)), Reason.NOT_AVRO, "at facts");
        assertRefused(() -> read(schema, Arrays.copyOf(good, good.length + 1)), Reason.NOT_AVRO, "left over");
        assertRefused(() -> read(schema, Arrays.copyOf(good, Limits.RECORD_BYTES + 1)), Reason.TOO_LARGE, "limit");
    }

    @Test
    void aTinyRecordCannotClaimAHugeStringOrCountlessItems() {
        byte[] huge = HexFormat.of().parseHex("0000000001" + "feffffff0f" + "00");
        assertRefused(() -> read(Topic.FILINGS.schema(), huge), Reason.NOT_AVRO, "a length of 2147483647");
        Schema nulls = Wire.schema("{'name':'x','type':{'type':'array','items':'null'}}," + KEY_FIELDS);
        assertRefused(() -> read(nulls, huge), Reason.NOT_AVRO, "too many items");
        Schema endless = Wire.schema("{'name':'x','type':'Filing'}," + KEY_FIELDS);
        assertRefused(() -> read(endless, huge), Reason.NOT_AVRO, "too deep");
    }

    @Test
    void damagedBytesGiveAFilingOrARefusalAndNothingElse() {
        Random random = new Random(3);
        Set<Reason> reasons = EnumSet.noneOf(Reason.class);
        for (int i = 0; i < 20_000; i++) {
            byte[] value = Wire.filing(1, FULL);
            for (int hits = random.nextInt(4); hits >= 0; hits--) {
                value[random.nextInt(value.length)] = (byte) random.nextInt();
            }
            try {
                Filing filing = Admission.admit(read(Topic.FILINGS.schema(), value), NOW);
                new Ledger(Catalogue.DEFAULTS)
                        .file(filing)
                        .assessments()
                        .forEach(each -> assertThat(GenericData.get()
                                        .validate(
                                                Topic.ASSESSMENTS.schema(),
                                                Events.of(each, Language.EN).record()))
                                .isTrue());
            } catch (Refusal refusal) {
                reasons.add(refusal.reason());
            }
        }
        assertThat(reasons).contains(Reason.NOT_AVRO, Reason.TOO_LARGE, Reason.BAD_PERIOD, Reason.BAD_COMPANY_ID);
    }

    private static void assertRefused(ThrowingCallable reading, Reason reason, String words) {
        assertThatThrownBy(reading)
                .hasMessageContaining(words)
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.reason()).isEqualTo(reason));
    }
}
