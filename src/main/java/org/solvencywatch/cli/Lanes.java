package org.solvencywatch.cli;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Works on items with every core, and hands over the results on the caller's thread, in the order of the items. Items with
 * equal keys share a lane, so they are also worked on in that order.
 */
final class Lanes<T, R> implements AutoCloseable {
    private static final int BATCH = 128;

    /** How far the lanes may run ahead of the results that have been handed over, which bounds the memory. */
    private static final int BATCHES_AHEAD = 8;

    private record Batch<R>(AtomicReferenceArray<R> results, List<Future<?>> parts) {}

    private final List<ExecutorService> lanes = Stream.generate(() -> Executors.newSingleThreadExecutor(task -> {
                Thread thread = new Thread(task, "lane");
                thread.setDaemon(true);
                return thread;
            }))
            .limit(Runtime.getRuntime().availableProcessors())
            .toList();
    private final Deque<Batch<R>> running = new ArrayDeque<>();
    private final Function<T, Object> key;
    private final Function<T, R> work;
    private final Consumer<R> take;
    private List<T> waiting = new ArrayList<>();

    Lanes(Function<T, Object> key, Function<T, R> work, Consumer<R> take) {
        this.key = key;
        this.work = work;
        this.take = take;
    }

    void add(T item) {
        waiting.add(item);
        if (waiting.size() == BATCH) {
            launch();
            handOver(BATCHES_AHEAD);
        }
    }

    /** Returns once every result has been handed over. */
    void finish() {
        launch();
        handOver(0);
    }

    private void launch() {
        List<T> items = waiting;
        waiting = new ArrayList<>();
        AtomicReferenceArray<R> results = new AtomicReferenceArray<>(items.size());
        List<Future<?>> parts = new ArrayList<>();
        IntStream.range(0, items.size())
                .boxed()
                .collect(groupingBy(at -> Math.floorMod(key.apply(items.get(at)).hashCode(), lanes.size())))
                .forEach((lane, places) -> parts.add(lanes.get(lane)
                        .submit(() -> places.forEach(at -> results.set(at, work.apply(items.get(at)))))));
        running.add(new Batch<>(results, parts));
    }

    private void handOver(int left) {
        while (running.size() > left) {
            Batch<R> batch = running.pop();
            batch.parts().forEach(Lanes::await);
            for (int at = 0; at < batch.results().length(); at++) {
                take.accept(batch.results().get(at));
            }
        }
    }

    private static void await(Future<?> part) {
        try {
            part.get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        lanes.forEach(ExecutorService::shutdownNow);
    }
}
