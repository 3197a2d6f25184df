package org.solvencywatch.analysis.formula;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;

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
    public Set<Map.Entry<String, Double>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public int size() {
                return size;
            }

            @Override
            public Iterator<Map.Entry<String, Double>> iterator() {
                return new Iterator<>() {
                    private int at;

                    @Override
                    public boolean hasNext() {
                        return at < size;
                    }

                    @Override
                    public Map.Entry<String, Double> next() {
                        return Map.entry(ids[at], numbers[at++]);
                    }
                };
            }
        };
    }
}
