package org.solvencywatch.stream;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.MemberToRemove;
import org.apache.kafka.clients.admin.RemoveMembersFromConsumerGroupOptions;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.solvencywatch.wire.Cluster;
import org.solvencywatch.wire.Unavailable;

/**
 * The consumer group that the instances share. Each carries the version of its rules in its name there, which is how they
 * know whether they agree.
 */
final class Group {
    private static final Logger LOG = LoggerFactory.getLogger(Group.class);
    private static final long ANSWER_KEPT_MS = 1000;

    /** Streams adds the number of the thread. */
    private static final Pattern MEMBER = Pattern.compile("(?<instance>.*)\\.(?<rules>[0-9]+-[0-9a-f]{8})-[0-9]+");

    private final Cluster cluster;
    private final Admin admin;
    private final String id;
    private final String instance;
    private final String rulesVersion;
    private long askedAt;
    private boolean unanimous;

    Group(Cluster cluster, Admin admin, String instance, String rulesVersion) {
        this.cluster = cluster;
        this.admin = admin;
        this.id = StreamSettings.applicationId(cluster);
        this.instance = instance;
        this.rulesVersion = rulesVersion;
    }

    String memberName() {
        return instance + "." + rulesVersion;
    }

    /** False where that cannot be told. */
    synchronized boolean isUnanimous() {
        if (System.currentTimeMillis() - askedAt >= ANSWER_KEPT_MS) {
            try {
                List<String> members = members();
                unanimous = !members.isEmpty()
                        && members.stream()
                                .allMatch(member -> part(member, "rules").equals(rulesVersion));
            } catch (Unavailable e) {
                LOG.warn("The rules of the other instances are not known: {}", e.getMessage());
                unanimous = false;
            }
            askedAt = System.currentTimeMillis();
        }
        return unanimous;
    }

    /** Kafka would hold the partitions for this instance's name under its old rules until that timed out. */
    void removeFormerSelf() {
        try {
            List<MemberToRemove> former = members().stream()
                    .filter(member -> part(member, "instance").equals(instance)
                            && !part(member, "rules").equals(rulesVersion))
                    .map(MemberToRemove::new)
                    .toList();
            if (!former.isEmpty()) {
                cluster.answer(
                        admin.removeMembersFromConsumerGroup(id, new RemoveMembersFromConsumerGroupOptions(former))
                                .all());
            }
        } catch (Unavailable e) {
            LOG.debug("No former member was removed: {}", e.getMessage());
        }
    }

    /** A broker forgets the offsets of a group that has been away for long. */
    boolean hasOffsets() {
        return !cluster.answer(admin.listConsumerGroupOffsets(id).partitionsToOffsetAndMetadata())
                .isEmpty();
    }

    private List<String> members() {
        var groups = cluster.answer(admin.describeConsumerGroups(List.of(id)).all());
        return requireNonNull(groups.get(id)).members().stream()
                .map(member -> member.groupInstanceId().orElse(""))
                .toList();
    }

    private static String part(String member, String name) {
        Matcher parts = MEMBER.matcher(member);
        return parts.matches() ? parts.group(name) : "";
    }
}
