package org.solvencywatch.batch;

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
 * Runs work on every core, and delivers the results on the caller's thread in the order of the items. Items with equal
 * keys go to the same thread, so they are also processed in that order.
 */
final class KeyOrderedExecutor<T, R> implements AutoCloseable {
    private static final int BATCH = 128;

    /** How many batches may wait undelivered, which bounds the memory. */
    private static final int BATCHES_AHEAD = 8;

    private record Batch<R>(AtomicReferenceArray<R> results, List<Future<?>> parts) {}

    private final List<ExecutorService> workers = Stream.generate(() -> Executors.newSingleThreadExecutor(task -> {
                Thread thread = new Thread(task, "lane");
                thread.setDaemon(true);
                return thread;
            }))
            .limit(Runtime.getRuntime().availableProcessors())
            .toList();
    private final Deque<Batch<R>> running = new ArrayDeque<>();
    private final Function<T, Object> key;
    private final Function<T, R> work;
    private final Consumer<R> consumer;
    private List<T> waiting = new ArrayList<>();

    KeyOrderedExecutor(Function<T, Object> key, Function<T, R> work, Consumer<R> consumer) {
        this.key = key;
        this.work = work;
        this.consumer = consumer;
    }

    void add(T item) {
        waiting.add(item);
        if (waiting.size() == BATCH) {
            submitBatch();
            deliver(BATCHES_AHEAD);
        }
    }

    /** Returns once every result has been delivered. */
    void finish() {
        submitBatch();
        deliver(0);
    }

    private void submitBatch() {
        List<T> items = waiting;
        waiting = new ArrayList<>();
        AtomicReferenceArray<R> results = new AtomicReferenceArray<>(items.size());
        List<Future<?>> parts = new ArrayList<>();
        IntStream.range(0, items.size())
                .boxed()
                .collect(groupingBy(at -> Math.floorMod(key.apply(items.get(at)).hashCode(), workers.size())))
                .forEach((worker, places) -> parts.add(workers.get(worker)
                        .submit(() -> places.forEach(at -> results.set(at, work.apply(items.get(at)))))));
        running.add(new Batch<>(results, parts));
    }

    private void deliver(int left) {
        while (running.size() > left) {
            Batch<R> batch = running.pop();
            batch.parts().forEach(KeyOrderedExecutor::await);
            for (int at = 0; at < batch.results().length(); at++) {
                consumer.accept(batch.results().get(at));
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
        workers.forEach(ExecutorService::shutdownNow);
    }
}
