package org.solvencywatch.testing;

import java.time.Clock;
import java.util.List;
import java.util.UUID;
import org.solvencywatch.desk.Actor;
import org.solvencywatch.desk.DeskAction;
import org.solvencywatch.desk.DeskChange;
import org.solvencywatch.desk.DeskState;
import org.solvencywatch.readmodel.desk.DeskStore;
import org.solvencywatch.wire.avro.ActionAssembler;
import org.solvencywatch.wire.avro.ActionEvents;

/** A desk with no Kafka. Its actions go through the very bytes that the topic would hold. */
public final class InMemoryDeskStore implements DeskStore {
    private final ActionAssembler assembler = new ActionAssembler();
    private final Clock clock;
    private volatile DeskState state = DeskState.EMPTY;

    public InMemoryDeskStore(Clock clock) {
        this.clock = clock;
    }

    @Override
    public Snapshot current() {
        return new Snapshot(state, null);
    }

    @Override
    public DeskState state() {
        return state;
    }

    @Override
    public void awaitCurrent() {}

    @Override
    public synchronized void record(Actor actor, List<? extends DeskChange> changes) {
        state = state.after(changes.stream()
                .flatMap(change ->
                        ActionEvents.of(new DeskAction(UUID.randomUUID().toString(), clock.instant(), actor, change))
                                .stream())
                .flatMap(event -> assembler.take(AvroValues.decoded(event)).stream())
                .toList());
    }
}
