package org.solvencywatch.wire.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.apache.kafka.common.utils.Utils;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;

/** The keys of the assessments topic: {@code <company>/<period>}. */
public final class AssessmentKeys {

    private AssessmentKeys() {}

    public static String of(CompanyId company, Period period) {
        return company + "/" + period;
    }

    /** The partition that Kafka's default partitioner gives the company id alone, so that its periods stay together. */
    public static int partition(String key, int partitions) {
        byte[] company = key.substring(0, key.lastIndexOf('/')).getBytes(UTF_8);
        return Utils.toPositive(Utils.murmur2(company)) % partitions;
    }

    /** The JSON form of a tombstone with this key. */
    public static ObjectNode withdrawal(String key) {
        int slash = key.lastIndexOf('/');
        return JsonNodeFactory.instance
                .objectNode()
                .put("company_id", key.substring(0, Math.max(0, slash)))
                .put("period", key.substring(slash + 1))
                .put("withdrawn", true);
    }
}
