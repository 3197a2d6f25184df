package org.solvencywatch.wire.avro;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.solvencywatch.testing.TestFiling.LOSS;
import static org.solvencywatch.testing.TestFiling.NOW;
import static org.solvencywatch.testing.TestFiling.SHORT;
import static org.solvencywatch.testing.TestFiling.WEAK;
import static org.solvencywatch.testing.TestFiling.report;

import java.io.ByteArrayOutputStream;
import java.time.Instant;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericDatumWriter;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.io.EncoderFactory;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvencywatch.analysis.catalogue.RuleCatalogue;
import org.solvencywatch.filing.BadRecordException;
import org.solvencywatch.filing.Filing;
import org.solvencywatch.filing.FilingLimits;
import org.solvencywatch.filing.FilingValidator;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.RawFiling;
import org.solvencywatch.filing.RejectionReason;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.testing.AvroValues;
import org.solvencywatch.testing.InMemoryMonitor;
import org.solvencywatch.testing.TestFiling;
import org.solvencywatch.testing.Wording;
import org.solvencywatch.wire.Topic;

class AvroFilingReaderTest {
    private static final String KEY_FIELDS =
            "{'name':'company_id','type':'string'},{'name':'year','type':'int'},{'name':'quarter','type':'int'}";
    private static final String KEY_VALUES = "'company_id':'99000011','year':2025,'quarter':1";
    private static final TestFiling FULL = report("2025Q1")
            .named("ТОВ «Верба»", "10.71")
            .revision(2)
            .closing(WEAK)
            .opening(SHORT)
            .income(LOSS)
            .with(it -> it.current(Form.CASH_FLOW).put("3400", -1.5))
            .with(it -> it.facts().put("x", 1.0));

    private static RawFiling read(Schema writer, byte[] value) throws BadRecordException {
        return new AvroFilingReader((topic, id) -> writer).read(value);
    }

    private static RawFiling read(String fields, String values) throws Exception {
        Schema writer = AvroValues.schema(fields);
        return read(writer, AvroValues.value(7, writer, "{" + values + "}"));
    }

    @Test
    void whatAvroWritesIsReadBack() throws BadRecordException {
        byte[] value = AvroValues.filing(258, FULL);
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
                RejectionReason.INCOMPATIBLE_SCHEMA,
                "revision");
        assertRefused(
                () -> read("{'name':'order','type':'int'}", "'order':1"),
                RejectionReason.INCOMPATIBLE_SCHEMA,
                "not a filing");
    }

    @Test
    void badFramingIsRefused() {
        Schema schema = Topic.FILINGS.schema();
        byte[] good = AvroValues.filing(1, FULL);
        assertRefused(() -> read(schema, null), RejectionReason.NULL_VALUE, "no value");
        assertRefused(() -> read(schema, new byte[0]), RejectionReason.NOT_AVRO, "zero byte");
        assertRefused(() -> read(schema, "{\"a\":1}".getBytes(UTF_8)), RejectionReason.NOT_AVRO, "zero byte");
        assertRefused(() -> read(schema, Arrays.copyOf(good, good.length - 3)), RejectionReason.NOT_AVRO, "at facts");
        assertRefused(() -> read(schema, Arrays.copyOf(good, good.length + 1)), RejectionReason.NOT_AVRO, "left over");
        assertRefused(
                () -> read(schema, Arrays.copyOf(good, FilingLimits.RECORD_BYTES + 1)),
                RejectionReason.TOO_LARGE,
                "limit");
    }

    @Test
    void aTinyRecordCannotClaimAHugeStringOrCountlessItems() {
        byte[] huge = HexFormat.of().parseHex("0000000001" + "feffffff0f" + "00");
        assertRefused(() -> read(Topic.FILINGS.schema(), huge), RejectionReason.NOT_AVRO, "a length of 2147483647");
        Schema nulls = AvroValues.schema("{'name':'x','type':{'type':'array','items':'null'}}," + KEY_FIELDS);
        assertRefused(() -> read(nulls, huge), RejectionReason.NOT_AVRO, "too many items");
        Schema endless = AvroValues.schema("{'name':'x','type':'Filing'}," + KEY_FIELDS);
        assertRefused(() -> read(endless, huge), RejectionReason.NOT_AVRO, "too deep");
    }

    @Test
    void damagedBytesGiveAFilingOrARefusalAndNothingElse() {
        Random random = new Random(3);
        Set<RejectionReason> reasons = EnumSet.noneOf(RejectionReason.class);
        for (int i = 0; i < 20_000; i++) {
            byte[] value = AvroValues.filing(1, FULL);
            for (int hits = random.nextInt(4); hits >= 0; hits--) {
                value[random.nextInt(value.length)] = (byte) random.nextInt();
            }
            try {
                Filing filing = FilingValidator.validate(read(Topic.FILINGS.schema(), value), NOW);
                new InMemoryMonitor(RuleCatalogue.DEFAULTS)
                        .file(filing)
                        .assessments()
                        .forEach(each -> assertThat(GenericData.get()
                                        .validate(
                                                Topic.ASSESSMENTS.schema(),
                                                AvroValues.decoded(EventMapper.of(each, Language.EN))))
                                .isTrue());
            } catch (BadRecordException error) {
                reasons.add(error.reason());
                Wording.assertUkrainian(error.text());
            }
        }
        assertThat(reasons)
                .contains(
                        RejectionReason.NOT_AVRO,
                        RejectionReason.TOO_LARGE,
                        RejectionReason.BAD_PERIOD,
                        RejectionReason.BAD_COMPANY_ID);
    }

    private static void assertRefused(ThrowingCallable reading, RejectionReason reason, String words) {
        assertThatThrownBy(reading)
                .hasMessageContaining(words)
                .isInstanceOfSatisfying(BadRecordException.class, error -> {
                    assertThat(error.reason()).isEqualTo(reason);
                    Wording.assertUkrainian(error.text());
                });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            kved      | 'int'                                      | 1     | kved is written as int, but must be a string
            withdrawn | 'int'                                      | 1     | must be a boolean
            filed_at  | 'string'                                   | 'x'   | must be a timestamp
            filed_at  | {'type':'long','logicalType':'time-micros'} | 1    | must be a timestamp
            facts     | 'double'                                   | 1.0   | must be a map of doubles
            facts     | {'type':'map','values':'string'}           | {'a':'1'} | an amount of facts is written as string
            balance   | {'type':'map','values':'double'}           | {}    | a record with a current column
            balance   | {'type':'record','name':'S','fields':[]}   | {}    | a record with a current column
            """)
    void everyFieldOfAnotherTypeIsRefused(String field, String type, String value, String words) {
        assertRefused(
                () -> read(
                        KEY_FIELDS + ",{'name':'" + field + "','type':" + type + "}",
                        KEY_VALUES + ",'" + field + "':" + value),
                RejectionReason.INCOMPATIBLE_SCHEMA,
                words);
    }

    @Test
    void nanosecondsAreNotTakenForMilliseconds() throws Exception {
        RawFiling filing = read(
                KEY_FIELDS + ",{'name':'filed_at','type':{'type':'long','logicalType':'timestamp-nanos'}}",
                KEY_VALUES + ",'filed_at':1744243200000000000");

        assertThat(filing.filedAt()).isEqualTo(Instant.parse("2025-04-10T00:00:00Z"));
    }

    @Test
    void blocksWithTheirSizesAreReadAndSkipped() throws Exception {
        Schema writer = AvroValues.schema(
                "{'name':'extra','type':{'type':'array','items':'string'}},{'name':'facts','type':{'type':'map','values':'double'}},"
                        + KEY_FIELDS);
        String json = "{'extra':['a','b'],'facts':{'litigation':1.0}," + KEY_VALUES + "}";
        Object record = new GenericDatumReader<>(writer)
                .read(null, DecoderFactory.get().jsonDecoder(writer, json.replace('\'', '"')));
        ByteArrayOutputStream value = new ByteArrayOutputStream();
        value.writeBytes(ConfluentWireFormat.prefix(1));
        var encoder = EncoderFactory.get().blockingBinaryEncoder(value, null);
        new GenericDatumWriter<>(writer).write(record, encoder);
        encoder.flush();

        assertThat(read(writer, value.toByteArray()).facts()).isEqualTo(Map.of("litigation", 1.0));
    }
}
