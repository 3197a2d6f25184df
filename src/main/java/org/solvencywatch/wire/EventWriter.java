package org.solvencywatch.wire;

/** Frames the events of one topic with the id that the registry has for their schema. */
public final class EventWriter {
    private final byte[] header;

    public EventWriter(int schemaId) {
        this.header = Frame.header(schemaId);
    }

    public static EventWriter register(Topic topic, Cluster cluster, RegistryClient registry) {
        return new EventWriter(registry.register(cluster.subject(topic), topic.schema()));
    }

    public byte[] write(Event event) {
        return event.after(header);
    }
}
