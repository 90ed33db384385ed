package io.fredholm.app.command;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** Computes results on several threads, and hands them to the calling thread in order, each as soon as it is due. */
final class InOrder {
    /** How many results a thread may be ahead: enough to ride out a slow one, few enough to bound memory. */
    private static final int LEAD = 8;

    private InOrder() {}

    /** Passes work(0), work(1) and so on to the consumer. If either fails, the rest of the work is cancelled. */
    static <T> void run(int count, int threads, IntFunction<T> work, Consumer<T> consumer) {
        ExecutorService pool = Executors.newFixedThreadPool(threads, task -> {
            Thread thread = new Thread(task, "sweep");
            thread.setDaemon(true);
            return thread;
        });
        try {
            Deque<Future<T>> pending = new ArrayDeque<>();
            for (int next = 0; next < count || !pending.isEmpty(); ) {
                if (next < count && pending.size() < LEAD * threads) {
                    int index = next++;
                    pending.add(pool.submit(() -> work.apply(index)));
                } else {
                    consumer.accept(await(pending.remove()));
                }
            }
        } finally {
            pool.shutdownNow();
        }
    }

    private static <T> T await(Future<T> result) {
        try {
            return result.get();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the sweep was interrupted");
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw failed.getCause() instanceof RuntimeException unchecked
                    ? unchecked
                    : new IllegalStateException(failed);
        }
    }
}
