package org.solvencywatch.stream;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.MemberToRemove;
import org.apache.kafka.clients.admin.RemoveMembersFromConsumerGroupOptions;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.solvencywatch.wire.UnavailableException;
import org.solvencywatch.wire.kafka.KafkaCluster;
import org.solvencywatch.wire.kafka.ProcessingGroup;

/**
 * Queries the consumer group that the instances share. Each instance has its rules version in its static member id,
 * which is how they learn whether they all have the same rules.
 */
final class ConsumerGroupClient {
    private static final Logger LOG = LoggerFactory.getLogger(ConsumerGroupClient.class);
    private static final long CACHE_NANOS = Duration.ofSeconds(1).toNanos();

    /** Kafka Streams appends the thread's number to the member id. */
    private static final Pattern MEMBER = Pattern.compile("(?<instance>.*)\\.(?<rules>[0-9]+-[0-9a-f]{8})-[0-9]+");

    private final KafkaCluster cluster;
    private final Admin admin;
    private final String id;
    private final String instance;
    private final String rulesVersion;
    private long askedAt = System.nanoTime() - CACHE_NANOS;
    private boolean sameRules;

    ConsumerGroupClient(KafkaCluster cluster, Admin admin, String instance, String rulesVersion) {
        this.cluster = cluster;
        this.admin = admin;
        this.id = ProcessingGroup.idOf(cluster);
        this.instance = instance;
        this.rulesVersion = rulesVersion;
    }

    String memberName() {
        return instance + "." + rulesVersion;
    }

    /** False also where the broker does not answer. */
    synchronized boolean allHaveSameRules() {
        if (System.nanoTime() - askedAt >= CACHE_NANOS) {
            try {
                List<String> members = members();
                sameRules = !members.isEmpty()
                        && members.stream()
                                .allMatch(member -> part(member, "rules").equals(rulesVersion));
            } catch (UnavailableException e) {
                LOG.warn("The rules of the other instances are not known: {}", e.getMessage());
                sameRules = false;
            }
            askedAt = System.nanoTime();
        }
        return sameRules;
    }

    /**
     * Takes this instance's last run out of the group, where it should not simply resume. With new rules it has a new
     * member id, and the old one would keep its partitions until it timed out. With standby replicas, those should take
     * over while it rebuilds the state that a crash has cost it.
     */
    void removeOldMember() {
        boolean hasStandbys = !cluster.properties()
                .getOrDefault("num.standby.replicas", "0")
                .strip()
                .equals("0");
        try {
            List<MemberToRemove> former = members().stream()
                    .filter(member -> part(member, "instance").equals(instance)
                            && (hasStandbys || !part(member, "rules").equals(rulesVersion)))
                    .map(MemberToRemove::new)
                    .toList();
            if (!former.isEmpty()) {
                cluster.await(
                        admin.removeMembersFromConsumerGroup(id, new RemoveMembersFromConsumerGroupOptions(former))
                                .all());
            }
        } catch (UnavailableException e) {
            LOG.debug("No former member was removed: {}", e.getMessage());
        }
    }

    /** A broker deletes the offsets of a group that has been inactive for long. */
    boolean hasOffsets() {
        return !cluster.await(admin.listConsumerGroupOffsets(id).partitionsToOffsetAndMetadata())
                .isEmpty();
    }

    private List<String> members() {
        var groups = cluster.await(admin.describeConsumerGroups(List.of(id)).all());
        return requireNonNull(groups.get(id)).members().stream()
                .map(member -> member.groupInstanceId().orElse(""))
                .toList();
    }

    private static String part(String member, String name) {
        Matcher parts = MEMBER.matcher(member);
        return parts.matches() ? parts.group(name) : "";
    }
}
