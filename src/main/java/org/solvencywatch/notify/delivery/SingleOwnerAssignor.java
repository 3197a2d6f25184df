package org.solvencywatch.notify.delivery;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.kafka.clients.consumer.ConsumerPartitionAssignor;
import org.apache.kafka.common.Cluster;
import org.apache.kafka.common.TopicPartition;

/** Gives all of a topic to one member of the group, so that several consoles send one digest and not a share each. */
public final class SingleOwnerAssignor implements ConsumerPartitionAssignor {

    @Override
    public String name() {
        return "single-owner";
    }

    @Override
    public GroupAssignment assign(Cluster metadata, GroupSubscription group) {
        Set<String> taken = new HashSet<>();
        Map<String, Assignment> assignments = new HashMap<>();
        new TreeMap<>(group.groupSubscription()).forEach((member, wanted) -> {
            List<TopicPartition> partitions = new ArrayList<>();
            for (String topic : wanted.topics()) {
                if (taken.add(topic)) {
                    metadata.partitionsForTopic(topic)
                            .forEach(each -> partitions.add(new TopicPartition(topic, each.partition())));
                }
            }
            assignments.put(member, new Assignment(partitions));
        });
        return new GroupAssignment(assignments);
    }
}
