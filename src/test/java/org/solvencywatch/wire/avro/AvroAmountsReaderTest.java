package org.solvencywatch.wire.avro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.avro.Conversions;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.generic.GenericRecordBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvencywatch.filing.BadRecordException;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.Hryvnias;
import org.solvencywatch.filing.RawFiling;
import org.solvencywatch.testing.AvroValues;
import org.solvencywatch.testing.Wording;

/** Amounts as other programs write them. The decimals are encoded by Avro's own conversions. */
class AvroAmountsReaderTest {
    private static final String VARIABLE_SCALE =
            "{'type':'record','name':'VariableScaleDecimal','namespace':'io.debezium.data',"
                    + "'fields':[{'name':'scale','type':'int'},{'name':'value','type':'bytes'}]}";

    private static String connectDecimal(int scale) {
        return "{'type':'bytes','scale':" + scale
                + ",'precision':64,'connect.version':1,'connect.parameters':{'scale':'" + scale
                + "'},'connect.name':'org.apache.kafka.connect.data.Decimal','logicalType':'decimal'}";
    }

    private static Schema parse(String type) {
        return new Schema.Parser().parse(type.replace('\'', '"'));
    }

    private static Object encode(Schema type, BigDecimal number) {
        if (type.getType() == Schema.Type.RECORD) {
            return new GenericRecordBuilder(type)
                    .set("scale", number.scale())
                    .set("value", ByteBuffer.wrap(number.unscaledValue().toByteArray()))
                    .build();
        }
        return switch (type.getType().getName() + " " + type.getProp("logicalType")) {
            case "bytes decimal" -> new Conversions.DecimalConversion().toBytes(number, type, type.getLogicalType());
            case "fixed decimal" -> new Conversions.DecimalConversion().toFixed(number, type, type.getLogicalType());
            case "bytes big-decimal" ->
                new Conversions.BigDecimalConversion().toBytes(number, type, type.getLogicalType());
            case "long null" -> number.longValueExact();
            case "int null" -> number.intValueExact();
            default -> number.floatValue();
        };
    }

    private static RawFiling read(GenericRecord filing) throws BadRecordException {
        return new AvroFilingReader((topic, id) -> filing.getSchema()).read(AvroValues.value(1, filing));
    }

    private static RawFiling readColumn(String columnType, Object column) throws BadRecordException {
        Schema schema = AvroValues.schema(
                "{'name':'year','type':'int','default':2025},{'name':'quarter','type':'int','default':1},"
                        + "{'name':'balance','type':{'type':'record','name':'Statement','fields':[{'name':'current','type':"
                        + columnType + "}]}}");
        GenericRecord balance =
                new GenericData.Record(schema.getField("balance").schema());
        balance.put("current", column);
        return read(new GenericRecordBuilder(schema).set("balance", balance).build());
    }

    private static long hryvniasOf(String type, Object amount) throws BadRecordException {
        RawFiling filing = readColumn("{'type':'map','values':['null'," + type + "]}", Map.of("1195", amount));
        return Hryvnias.ofThousands(
                filing.statements().get(Form.BALANCE).current().get("1195"));
    }

    private static long hryvniasOf(String type, String thousands) throws BadRecordException {
        return hryvniasOf(type, encode(parse(type), new BigDecimal(thousands)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'type':'bytes','logicalType':'decimal','precision':18,'scale':3}                  | -1234567.891      | -1234567891
            {'type':'bytes','logicalType':'decimal','precision':18}                            | 128               | 128000
            {'type':'fixed','name':'a.Money','size':16,'logicalType':'decimal','precision':38,'scale':2} | -0.1      | -100
            {'type':'bytes','logicalType':'decimal','precision':38,'scale':24}                 | 0.000499999999999999999999 | 0
            {'type':'bytes','logicalType':'decimal','precision':38,'scale':4}                  | -0.0005           | -1
            {'type':'bytes','logicalType':'big-decimal'}                                       | 999999999999.999  | 999999999999999
            {'type':'bytes','logicalType':'big-decimal'}                                       | 12E+3             | 12000000
            'long'                                                                             | 9999999999999     | 9999999999999000
            'int'                                                                              | -2147483648       | -2147483648000
            'float'                                                                            | 123456.7          | 123456700
            'float'                                                                            | 12300000000       | 12300000000000
            """)
    void anAmountIsTakenToTheHryvnia(String type, String thousands, long hryvnias) throws Exception {
        assertThat(hryvniasOf(type, thousands)).isEqualTo(hryvnias);
    }

    @Test
    void connectsAndDebeziumsDecimalsAreExact() throws Exception {
        Random random = new Random(1);
        for (int i = 0; i < 500; i++) {
            int scale = random.nextInt(9);
            BigDecimal number =
                    BigDecimal.valueOf(random.nextLong() % (long) Math.pow(10, Math.min(18, 12 + scale)), scale);
            long hryvnias =
                    number.movePointRight(3).setScale(0, RoundingMode.HALF_UP).longValueExact();
            for (String type : List.of(connectDecimal(scale), VARIABLE_SCALE)) {
                assertThat(hryvniasOf(type, number.toString())).as("%s", number).isEqualTo(hryvnias);
            }
        }
    }

    @Test
    void connectsListOfEntriesIsAMap() throws Exception {
        String entry =
                "{'type':'record','name':'MapEntry','fields':[{'name':'key','type':['null','string']},{'name':'value','type':['null','double']}]}";
        var line = new GenericRecordBuilder(parse(entry))
                .set("key", "1195")
                .set("value", 1.5)
                .build();
        var blank = new GenericRecordBuilder(parse(entry))
                .set("key", "1695")
                .set("value", null)
                .build();
        assertThat(readColumn("{'type':'array','items':" + entry + "}", List.of(line, blank))
                        .statements()
                        .get(Form.BALANCE)
                        .current())
                .isEqualTo(Map.of("1195", 1.5));
    }

    @Test
    void aDatabasesYearAndTimeAreReadAndAFactKeepsItsDigits() throws Exception {
        Schema schema =
                AvroValues.schema("{'name':'year','type':" + connectDecimal(0) + "},{'name':'quarter','type':'int'},"
                        + "{'name':'filed_at','type':{'type':'long','connect.name':'io.debezium.time.MicroTimestamp'}},"
                        + "{'name':'facts','type':{'type':'map','values':" + connectDecimal(5) + "}}");
        RawFiling filing = read(new GenericRecordBuilder(schema)
                .set("year", encode(parse(connectDecimal(0)), new BigDecimal(2025)))
                .set("quarter", 1)
                .set("filed_at", 1_745_571_600_000_000L)
                .set("facts", Map.of("share", encode(parse(connectDecimal(5)), new BigDecimal("0.12345"))))
                .build());
        assertThat(filing.year()).isEqualTo(2025);
        assertThat(filing.filedAt()).isEqualTo(Instant.parse("2025-04-25T09:00:00Z"));
        assertThat(filing.facts()).isEqualTo(Map.of("share", 0.12345));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            9999999999999.999 | too many digits to be kept to the hryvnia
            1E-2000000000     | a scale of 2000000000
            1E+2000000000     | a scale of -2000000000
            """)
    void whatCannotBeExactIsRefused(String thousands, String words) {
        assertThatThrownBy(() -> hryvniasOf(VARIABLE_SCALE, thousands))
                .isInstanceOfSatisfying(BadRecordException.class, error -> Wording.assertUkrainian(error.text()))
                .hasMessageContaining(words);
    }

    @Test
    void aScaleOnAWholeNumberIsRefused() {
        assertThatThrownBy(() -> hryvniasOf("{'type':'long','logicalType':'decimal','scale':2}", 150L))
                .hasMessageContainingAll("with a scale", "a decimal in bytes or fixed");
    }

    @Test
    void bytesThatAreNoDecimalAreRefused() {
        assertThatThrownBy(() -> hryvniasOf("'bytes'", ByteBuffer.allocate(1)))
                .hasMessageContaining("must be a double, decimal, long, int or float");
        assertThatThrownBy(() -> hryvniasOf(connectDecimal(2), ByteBuffer.allocate(0)))
                .hasMessageContaining("a decimal of 0 bytes");
    }
}
