package org.solvencywatch.wire.avro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.solvencywatch.filing.BadRecordException;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.testing.AvroValues;
import org.solvencywatch.testing.SampleEvents;
import org.solvencywatch.testing.TestFiling;
import org.solvencywatch.testing.Wording;
import org.solvencywatch.wire.Topic;

class AvroEventTest {

    @Test
    void aRequiredFieldCannotBeLeftOut() {
        AvroEvent event = new AvroEvent(
                Topic.TOTALS, Language.EN, out -> out.integer("accepted", 1).integer("repeated", 1));

        assertThatThrownBy(() -> AvroValues.decoded(event)).hasMessageContaining("lacks its superseded");
    }

    @Test
    void aCutEventIsBadDataAndNamesItsTopic() {
        byte[] value = new EventWriter(1).write(SampleEvents.event(Topic.ALERTS));
        EventReader reader = new EventReader(Topic.ALERTS, (topic, id) -> topic.schema());

        assertThatThrownBy(() -> reader.read(Arrays.copyOf(value, value.length / 2)))
                .isInstanceOfSatisfying(BadRecordException.class, error -> Wording.assertUkrainian(error.text()))
                .hasMessageContaining("not an event of alerts");
    }

    @Test
    void aRejectionWithNoArrivalArrivedWhenItWasRejected() {
        var event = AvroValues.decoded(SampleEvents.event(Topic.REJECTED));
        event.put("arrived_at", null);

        assertThat(Rejection.of(event).arrival()).isEqualTo(TestFiling.NOW);
    }

    @Test
    void aRejectionOfAnEarlierReleaseHasNoUkrainianMessage() {
        var event = AvroValues.decoded(SampleEvents.event(Topic.REJECTED));
        assertThat(Rejection.of(event).messageUk()).isEqualTo("чому");
        event.put("message_uk", null);

        assertThat(Rejection.of(event).messageUk()).isNull();
    }
}
