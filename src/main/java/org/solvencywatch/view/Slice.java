package org.solvencywatch.view;

import java.util.List;
import java.util.function.Function;
import java.util.function.LongSupplier;

/**
 * One page of a longer list.
 *
 * @param total how many the whole list has
 */
public record Slice<T>(List<T> items, Window window, long total) {
    /** Which page is wanted, counted from 1. */
    public record Window(int page, int size) {
        public long offset() {
            return (page - 1L) * size;
        }
    }

    /** A page that is not full is the last, which saves a second pass to count. */
    static <T> Slice<T> of(List<T> items, Window window, LongSupplier count) {
        boolean last = items.size() < window.size() && (window.page() == 1 || !items.isEmpty());
        return new Slice<>(items, window, last ? window.offset() + items.size() : count.getAsLong());
    }

    /** A page of a list that is held whole. */
    public static <T> Slice<T> within(List<T> all, Window window) {
        return new Slice<>(
                all.stream().skip(window.offset()).limit(window.size()).toList(), window, all.size());
    }

    public <R> Slice<R> map(Function<T, R> change) {
        return new Slice<>(items.stream().map(change).toList(), window, total);
    }

    public boolean hasNext() {
        return window.offset() + window.size() < total;
    }

    public int pages() {
        return (int) Math.max(1, (total + window.size() - 1) / window.size());
    }
}
