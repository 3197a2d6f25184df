package org.solvencywatch.embedded;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.avro.Schema;
import org.apache.avro.SchemaCompatibility;

/** The levels of compatibility that a subject can demand of a new version. */
enum CompatibilityLevel {
    NONE,
    BACKWARD,
    BACKWARD_TRANSITIVE,
    FORWARD,
    FORWARD_TRANSITIVE,
    FULL,
    FULL_TRANSITIVE;

    static CompatibilityLevel parse(String name) {
        try {
            return valueOf(name.toUpperCase(Locale.ROOT));
        } catch (IllegalArgumentException e) {
            throw new RegistryApiException(42203, "Invalid compatibility level; the levels are " + List.of(values()));
        }
    }

    /** The incompatibilities of a new version with the earlier ones, which are given oldest first. */
    List<String> objections(Schema candidate, List<Schema> earlier) {
        boolean full = name().startsWith("FULL");
        int from = name().endsWith("TRANSITIVE") ? 0 : Math.max(0, earlier.size() - 1);
        List<String> objections = new ArrayList<>();
        for (Schema old : earlier.subList(from, earlier.size())) {
            if (full || name().startsWith("BACKWARD")) {
                objections.addAll(cannotRead(candidate, old));
            }
            if (full || name().startsWith("FORWARD")) {
                objections.addAll(cannotRead(old, candidate));
            }
        }
        return objections;
    }

    private static List<String> cannotRead(Schema reader, Schema writer) {
        return SchemaCompatibility.checkReaderWriterCompatibility(reader, writer)
                .getResult()
                .getIncompatibilities()
                .stream()
                .map(each -> each.getType() + " at " + each.getLocation() + ": " + each.getMessage())
                .toList();
    }
}
