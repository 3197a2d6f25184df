package org.solvencywatch.files.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.StreamSupport;
import org.solvencywatch.files.cell.WrittenNumber;
import org.solvencywatch.files.io.FilingSink;
import org.solvencywatch.files.tag.TagResolver;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;

/** Reports a vendor's reply that has no tags. One with no data is passed over; one with other figures is refused. */
final class EmptyReplyExplainer {
    private EmptyReplyExplainer() {}

    static void explain(Text place, JsonNode json, FilingSink sink) {
        if (!json.isObject() || figures(json) > 2) {
            sink.refused(
                    place,
                    Text.of(
                            "it is not a filing, and has no amounts under tags like R1195G4 or B1195",
                            "це не звіт, і тут немає сум із тегами на зразок R1195G4 або B1195"));
            return;
        }
        Text words = json.properties().stream()
                .filter(field -> field.getKey().matches("(?i)status|message|error|detail")
                        && field.getValue().isTextual())
                .reduce((one, other) -> other)
                .map(field -> Text.of(
                        "; it says {}",
                        "; у ній сказано: {}",
                        SafeText.quote(field.getValue().asText())))
                .orElse(Text.NONE);
        sink.passedOver(
                place, Text.of("the vendor's reply has no data{}", "у відповіді постачальника немає даних{}", words));
    }

    /** A reply with no data may still have a status and an error code. */
    private static long figures(JsonNode json) {
        boolean figure =
                json.isValueNode() && WrittenNumber.of(json.asText()) != null && !TagResolver.isNothing(json.asText());
        return figure
                ? 1
                : StreamSupport.stream(json.spliterator(), false)
                        .mapToLong(EmptyReplyExplainer::figures)
                        .sum();
    }
}
