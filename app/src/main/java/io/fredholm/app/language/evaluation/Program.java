package io.fredholm.app.language.evaluation;

import io.fredholm.app.language.evaluation.Tape.Step;
import io.fredholm.app.language.expression.Op;
import io.fredholm.core.Points;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Evaluates a tape for many x and one y by plain arithmetic, and marks the points where that is not to be trusted. */
final class Program {
    /** The register that the caller fills with x. */
    static final int X = 0;

    /** The register that the caller fills with x - y. */
    static final int DIFFERENCE = 1;

    /** The first of three registers into which scalars are spread. */
    private static final int SPREAD = 2;

    private final Tape tape;
    private final boolean[] watched;
    private final int[] registerOf;
    private int registerCount = SPREAD + 3;

    /** Creates the program that looks for cancellation in the watched steps. */
    Program(Tape tape, boolean[] watched) {
        this.tape = tape;
        this.watched = watched;
        registerOf = new int[tape.size()];
        assignRegisters();
    }

    /** Gives each step that varies a register, which is used again after the last step that reads it. */
    private void assignRegisters() {
        Deque<Integer> free = new ArrayDeque<>();
        Arrays.fill(registerOf, -1);
        for (int i = tape.size() - 1; i >= 0; i--) {
            Step step = tape.step(i);
            claim(i, free);
            claim(step.a(), free);
            claim(step.b(), free);
            claim(step.c(), free);
            if (registerOf[i] >= SPREAD) {
                free.push(registerOf[i]);
            }
        }
    }

    private void claim(int index, Deque<Integer> free) {
        Step step = tape.step(index);
        if (step.varies() && registerOf[index] < 0) {
            registerOf[index] = switch (step.op()) {
                case X -> X;
                case DIFFERENCE -> DIFFERENCE;
                default -> free.isEmpty() ? registerCount++ : free.pop();
            };
        }
    }

    /** Returns a workspace of the right size, to be released after use. */
    Workspace acquire() {
        return Workspace.acquire(registerCount, tape.size());
    }

    /**
     * Evaluates n points, once the caller has filled the scalars and the registers of the variables.
     *
     * @param points the values of x with their anchors, if they have any
     * @return whether some point is marked as doubtful
     */
    boolean run(Workspace space, int n, @Nullable Points points, double[] results, int from) {
        Arrays.fill(space.doubtful, 0, n, false);
        boolean doubts = false;
        for (int i = 0; i < tape.size(); i++) {
            Step step = tape.step(i);
            if (registerOf[i] >= SPREAD) {
                double[] out = space.registers[registerOf[i]];
                compute(step, space, n, points, out);
                doubts |= watched[i] && markCancellation(step, space, n, out);
            }
        }
        double[] result = array(tape.size() - 1, 0, space, n);
        System.arraycopy(result, 0, results, from, n);
        for (int i = 0; i < n; i++) {
            if (!Double.isFinite(result[i])) {
                space.doubtful[i] = true;
                doubts = true;
            }
        }
        return doubts;
    }

    private void compute(Step step, Workspace space, int n, @Nullable Points points, double[] out) {
        Op op = step.op();
        int a = registerOf[step.a()];
        int b = registerOf[step.b()];
        if (op == Op.EXTERNAL) {
            Points arguments = a == X && points != null ? points : Points.of(Arrays.copyOf(space.registers[a], n));
            System.arraycopy(step.source().function().values(arguments), 0, out, 0, n);
        } else if (!op.isArithmetic()) {
            ternary(step, space, n, out);
        } else if (a < 0) {
            Loops.scalarFirst(op, space.scalars[step.a()], space.registers[b], out, n);
        } else if (b < 0) {
            Loops.scalarSecond(op, space.registers[a], space.scalars[step.b()], out, n);
        } else {
            Loops.arrays(op, space.registers[a], space.registers[b], out, n);
        }
    }

    private void ternary(Step step, Workspace space, int n, double[] out) {
        double[] a = array(step.a(), 0, space, n);
        double[] c = array(step.c(), 2, space, n);
        if (step.op() == Op.FAMILY && registerOf[step.b()] < 0) {
            step.source().kernel().values(a, space.scalars[step.b()], c, n, out);
            return;
        }
        double[] b = array(step.b(), 1, space, n);
        for (int i = 0; i < n; i++) {
            out[i] = Tape.value(step, a[i], b[i], c[i]);
        }
    }

    private double[] array(int index, int spread, Workspace space, int n) {
        if (registerOf[index] >= 0) {
            return space.registers[registerOf[index]];
        }
        Arrays.fill(space.registers[SPREAD + spread], 0, n, space.scalars[index]);
        return space.registers[SPREAD + spread];
    }

    private boolean markCancellation(Step step, Workspace space, int n, double[] results) {
        double[] operands = array(step.a(), 0, space, n);
        boolean marked = false;
        for (int i = 0; i < n; i++) {
            if (Cancellation.occurs(step.op(), operands[i], results[i])) {
                space.doubtful[i] = true;
                marked = true;
            }
        }
        return marked;
    }
}
