package org.solvencywatch.readmodel.query;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.ToDoubleFunction;
import org.hipparchus.util.KthSelector;

/**
 * An order for a large list in memory, of which only a page is needed.
 *
 * @param rough a number that never falls along the exact order, and is not NaN. Comparing these in an array is many
 *     times quicker than comparing objects, so they rule out most of the list first
 * @param exact under which no two items are equal
 */
public record PagedOrdering<T>(ToDoubleFunction<T> rough, Comparator<T> exact) {
    public ResultPage<T> page(List<T> all, ResultPage.PageRequest window) {
        if (window.offset() >= all.size()) {
            return new ResultPage<>(List.of(), window, all.size());
        }
        int first = (int) window.offset();
        int size = Math.min(window.size(), all.size() - first);
        double[] keys = all.stream().mapToDouble(rough).toArray();
        double[] work = keys.clone();
        double lowest = new KthSelector().select(work, null, first);
        double highest = new KthSelector().select(work, null, first + size - 1);
        List<T> near = new ArrayList<>();
        int skipped = first;
        for (int i = 0; i < keys.length; i++) {
            if (keys[i] < lowest) {
                skipped--;
            } else if (keys[i] <= highest) {
                near.add(all.get(i));
            }
        }
        moveLeastToFront(near, skipped + size, exact);
        moveLeastToFront(near.subList(0, skipped + size), skipped, exact);
        return new ResultPage<>(
                near.subList(skipped, skipped + size).stream().sorted(exact).toList(), window, all.size());
    }

    /** Quickselect. */
    private static <T> void moveLeastToFront(List<T> items, int count, Comparator<T> order) {
        int from = 0;
        int to = items.size();
        while (from < count && count < to) {
            Collections.swap(items, ThreadLocalRandom.current().nextInt(from, to), to - 1);
            T pivot = items.get(to - 1);
            int lower = from;
            for (int i = from; i < to - 1; i++) {
                if (order.compare(items.get(i), pivot) < 0) {
                    Collections.swap(items, i, lower++);
                }
            }
            Collections.swap(items, lower, to - 1);
            if (lower < count) {
                from = lower + 1;
            } else {
                to = lower;
            }
        }
    }
}
