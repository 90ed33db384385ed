package io.fredholm.core.compute;

import io.fredholm.core.InvalidInputException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;

/**
 * The threads that a solve may use: the calling one, and helpers from the common fork-join pool. Work is cut into
 * blocks that do not depend on the number of threads, so results do not either.
 */
public final class Workers {
    /** Work on a range of indices. */
    @FunctionalInterface
    public interface RangeTask {
        /** Does the work for the indices from {@code from} up to, and without, {@code to}. */
        void run(int from, int to);
    }

    private final int threads;

    private Workers(int threads) {
        this.threads = threads;
    }

    /** Returns workers with at most this many threads, the calling one included. */
    public static Workers of(int threads) {
        if (threads < 1) {
            throw new InvalidInputException("the number of threads must be at least 1, not " + threads);
        }
        return new Workers(threads);
    }

    /**
     * Runs the task on each block of blockSize indices below count, and waits for them all. If blocks fail, the
     * exception of the first of them is thrown.
     *
     * @throws CancellationException if the calling thread is interrupted; its flag stays set
     */
    public void forEachRange(int count, int blockSize, RangeTask task) {
        int blocks = count == 0 ? 0 : (count - 1) / blockSize + 1;
        if (threads == 1 || blocks <= 1) {
            for (int from = 0; from < count; from += Math.min(blockSize, count - from)) {
                checkInterrupt();
                task.run(from, from + Math.min(blockSize, count - from));
            }
            return;
        }
        SharedBlocks shared = new SharedBlocks(count, blockSize, blocks, task);
        for (int helper = 1; helper < Math.min(threads, blocks); helper++) {
            ForkJoinPool.commonPool().execute(shared);
        }
        shared.run();
        shared.await();
    }

    /** Throws {@link CancellationException} if the current thread is interrupted. Long loops call it. */
    public static void checkInterrupt() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the solve was interrupted");
        }
    }
}
