package io.fredholm.app.language.evaluation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The scratch arrays of one thread. A formula may call another, so they form a stack. */
final class Workspace {
    /** The number of points that are evaluated together: enough for long loops, few enough for the first cache. */
    static final int CHUNK = 256;

    private static final ThreadLocal<Workspace> BOTTOM = ThreadLocal.withInitial(Workspace::new);

    /** Marks the points of the chunk that need a second, careful evaluation. */
    final boolean[] doubtful = new boolean[CHUNK];

    double[][] registers = new double[0][];
    double[] scalars = new double[0];
    private boolean busy;
    private @Nullable Workspace above;

    /** Returns a workspace that is the caller's until it is released. */
    static Workspace acquire(int registerCount, int scalarCount) {
        Workspace free = BOTTOM.get();
        while (free.busy) {
            if (free.above == null) {
                free.above = new Workspace();
            }
            free = free.above;
        }
        free.reserve(registerCount, scalarCount);
        return free;
    }

    private void reserve(int registerCount, int scalarCount) {
        busy = true;
        int present = registers.length;
        if (present < registerCount) {
            registers = Arrays.copyOf(registers, registerCount);
            for (int i = present; i < registerCount; i++) {
                registers[i] = new double[CHUNK];
            }
        }
        if (scalars.length < scalarCount) {
            scalars = new double[scalarCount];
        }
    }

    void release() {
        busy = false;
    }
}
