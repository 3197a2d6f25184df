package org.solvencywatch.analysis.formula;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Numbers by id, in the order of adding. An assessment has hundreds that are only ever written out, so none is hashed. */
public final class NamedNumbers extends AbstractMap<String, Double> {
    private final String[] ids;
    private final double[] numbers;
    private int size;

    public NamedNumbers(int most) {
        ids = new String[most];
        numbers = new double[most];
    }

    /** For an id that it does not have yet. */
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
