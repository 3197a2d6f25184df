package org.solvencywatch.analysis.formula;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** An insertion-ordered map on two arrays. An assessment has hundreds of numbers that are only written out. */
public final class ArrayNumberMap extends AbstractMap<String, Double> {
    private final String[] ids;
    private final double[] numbers;
    private int size;

    public ArrayNumberMap(int max) {
        ids = new String[max];
        numbers = new double[max];
    }

    /** The id must be new. */
    public void add(String id, double number) {
        ids[size] = id;
        numbers[size++] = number;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public @Nullable Double get(@Nullable Object id) {
        for (int at = 0; at < size; at++) {
            if (ids[at].equals(id)) {
                return numbers[at];
            }
        }
        return null;
    }

    @Override
    public void forEach(BiConsumer<? super String, ? super Double> action) {
        for (int at = 0; at < size; at++) {
            action.accept(ids[at], numbers[at]);
        }
    }

    @Override
    public Set<Map.Entry<String, Double>> entrySet() {
        Map<String, Double> copy = new LinkedHashMap<>();
        forEach(copy::put);
        return Collections.unmodifiableMap(copy).entrySet();
    }
}
