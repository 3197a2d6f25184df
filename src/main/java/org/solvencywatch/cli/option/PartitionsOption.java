package org.solvencywatch.cli.option;

import org.solvencywatch.cli.settings.UsageException;
import org.solvencywatch.wire.kafka.TopicCreator;
import picocli.CommandLine.Option;

/** The {@code --partitions} flag. */
public final class PartitionsOption {
    @Option(names = "--partitions", paramLabel = "N", description = "For the topics that have to be created.")
    int partitions = TopicCreator.DEFAULT_PARTITIONS;

    public int checked() {
        if (partitions < 1 || partitions > 1000) {
            throw new UsageException("partitions: " + partitions + " is outside 1 to 1000");
        }
        return partitions;
    }
}
