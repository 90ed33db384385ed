package io.fredholm.core.compute;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Blocks of work that threads claim in order. The caller claims too, so it never waits for a helper to start. */
final class SharedBlocks implements Runnable {
    /** A helper's last block usually ends sooner than a parked thread would wake. */
    private static final int SPINS_BEFORE_PARKING = 20_000;

    private final int count;
    private final int blockSize;
    private final int blocks;
    private final Workers.RangeTask task;
    private final AtomicInteger claimed = new AtomicInteger();
    private final AtomicInteger finished = new AtomicInteger();
    private volatile int firstFailedBlock = Integer.MAX_VALUE;
    private @Nullable Throwable failure;

    SharedBlocks(int count, int blockSize, int blocks, Workers.RangeTask task) {
        this.count = count;
        this.blockSize = blockSize;
        this.blocks = blocks;
        this.task = task;
    }

    @Override
    public void run() {
        for (int block = claimed.getAndIncrement(); block < blocks; block = claimed.getAndIncrement()) {
            try {
                if (block < firstFailedBlock) {
                    Workers.checkInterrupt();
                    int from = block * blockSize;
                    task.run(from, from + Math.min(blockSize, count - from));
                }
            } catch (RuntimeException | Error thrown) {
                fail(block, thrown);
            } finally {
                finished.incrementAndGet();
            }
        }
    }

    private synchronized void fail(int block, Throwable thrown) {
        if (block < firstFailedBlock) {
            firstFailedBlock = block;
            failure = thrown;
        }
    }

    void await() {
        for (int spins = 0; finished.get() < blocks; ) {
            if (spins < SPINS_BEFORE_PARKING) {
                spins++;
                Thread.onSpinWait();
            } else {
                LockSupport.parkNanos(50_000);
            }
        }
        synchronized (this) {
            if (failure instanceof RuntimeException exception) {
                throw exception;
            }
            if (failure instanceof Error error) {
                throw error;
            }
        }
    }
}
