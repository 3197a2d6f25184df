package org.solvencywatch.wire;

import java.util.LinkedHashMap;
import java.util.Map;
import org.solvencywatch.analysis.priority.Priority;
import org.solvencywatch.analysis.recovery.Recovery;
import org.solvencywatch.filing.Hryvnias;

/** The priority and the recovery, as parts of an event. */
final class PriorityEvent {
    private PriorityEvent() {}

    static void priority(Event event, Priority priority) {

        event.put("probability", priority.probability())
                .putWords("drivers", priority.drivers())
                .put("period", priority.period())
                .put("horizon_months", priority.horizonMonths())
                .put("effects", priority.effects());
    }

    static void recovery(Event event, Recovery recovery) {
        Map<String, Double> book = new LinkedHashMap<>();
        Map<String, Double> haircuts = new LinkedHashMap<>();
        for (Recovery.Lot lot : recovery.lots()) {
            book.put(lot.assets().id(), Hryvnias.toThousands(lot.book()));
            haircuts.put(lot.assets().id(), lot.haircut());
        }
        event.put("rate", recovery.rate())
                .put("liquidation_value", Hryvnias.toThousands(recovery.proceeds()))
                .put("costs", Hryvnias.toThousands(recovery.costs()))
                .put("book_values", book)
                .put("haircuts", haircuts)
                .put("message", recovery.message());
    }
}
