package org.solvencywatch.wire;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import org.apache.kafka.common.utils.Utils;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;

/** The keys of the assessments topic: {@code <company>/<period>}. */
public final class AssessmentKeys {
    private static final int PERIOD_SUFFIX = "/2025Q3".length();

    private AssessmentKeys() {}

    public static String of(CompanyId company, Period period) {
        return company + "/" + period;
    }

    /** Where Kafka's default partitioner would put the company's id alone, so that its periods stay together. */
    public static int partition(byte[] key, int partitions) {
        return Utils.toPositive(Utils.murmur2(Arrays.copyOf(key, key.length - PERIOD_SUFFIX))) % partitions;
    }

    /** What a tombstone under this key says, in JSON. */
    public static ObjectNode withdrawal(String key) {
        int slash = key.lastIndexOf('/');
        return JsonNodeFactory.instance
                .objectNode()
                .put("company_id", key.substring(0, Math.max(0, slash)))
                .put("period", key.substring(slash + 1))
                .put("withdrawn", true);
    }
}
