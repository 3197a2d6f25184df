package org.solvencywatch.wire.avro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.apache.avro.generic.GenericDatumWriter;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.io.EncoderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.solvencywatch.filing.BadRecordException;
import org.solvencywatch.testing.AvroValues;
import org.solvencywatch.testing.SampleEvents;
import org.solvencywatch.wire.Topic;

class EventJsonTest {
    @Test
    void anyTextAndNumberIsReadBackByAJsonParser() {
        Random random = new Random(1);
        int[] letters = "aЇ\"\\/\n\t\0\u001f\u007f\u2028😀".codePoints().toArray();
        for (int round = 0; round < 300; round++) {
            StringBuilder text = new StringBuilder();
            random.ints(random.nextInt(6), 0, letters.length).forEach(at -> text.appendCodePoint(letters[at]));
            double number =
                    round % 2 == 0 ? random.nextInt(9) : Math.scalb(random.nextGaussian(), random.nextInt(200) - 100);
            GenericRecord event = AvroValues.decoded(SampleEvents.event(Topic.ASSESSMENTS));
            event.put("company_name", text.toString());
            event.put("facts", Map.of(text.toString(), number));

            JsonNode json = EventJson.of(event);

            assertThat(json.get("company_name").asText()).isEqualTo(text.toString());
            assertThat(json.get("facts").get(text.toString()).doubleValue()).isEqualTo(number);
        }
    }

    @ParameterizedTest
    @EnumSource(
            value = Topic.class,
            names = {"ASSESSMENTS", "ALERTS", "WARNINGS"})
    void mapsAndArraysInSizedBlocksReadAlike(Topic topic) throws Exception {
        GenericRecord event = AvroValues.decoded(SampleEvents.event(topic));
        ByteArrayOutputStream value = new ByteArrayOutputStream();
        value.writeBytes(ConfluentWireFormat.prefix(1));
        var encoder = new EncoderFactory().configureBlockSize(64).blockingBinaryEncoder(value, null);
        new GenericDatumWriter<GenericRecord>(topic.schema()).write(event, encoder);
        encoder.flush();
        EventReader reader = new EventReader(topic, (any, id) -> topic.schema());

        assertThat(reader.json(value.toByteArray())).isEqualTo(EventJson.of(SampleEvents.event(topic)));
        String company = reader.map(reader.body(value.toByteArray()), fields -> fields.string("company_id"));
        assertThat(company).isEqualTo(event.get("company_id").toString());
    }

    @Test
    void anEventThatIsCutAnywhereIsBadData() {
        byte[] value = new EventWriter(1).write(SampleEvents.event(Topic.ALERTS));
        EventReader reader = new EventReader(Topic.ALERTS, (topic, id) -> topic.schema());
        for (int length = 0; length < value.length; length += 7) {
            byte[] cut = Arrays.copyOf(value, length);
            assertThatThrownBy(() -> reader.json(cut)).isInstanceOf(BadRecordException.class);
            assertThatThrownBy(() -> reader.map(reader.body(cut), fields -> "")).isInstanceOf(BadRecordException.class);
        }
    }
}
