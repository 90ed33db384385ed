package io.fredholm.app.language.evaluation;

import io.fredholm.app.language.evaluation.Tape.Step;
import io.fredholm.app.language.expression.Expr;
import io.fredholm.core.Interval;
import io.fredholm.core.Kernel;
import io.fredholm.core.Roughness;

/** A formula in x and y as a kernel. It keeps its relative accuracy as x - y goes to zero. */
public final class FormulaKernel implements Kernel {
    /** Where in the interval the diagonal is probed for cancellation; nothing special is likely to happen there. */
    private static final double[] PROBES = {0.137_508, 0.618_034, 0.941_277};

    private final Tape tape;
    private final Program program;
    private final Roughness roughness;

    /** Compiles the formula for use on the interval. */
    public FormulaKernel(Expr formula, Interval interval, Roughness roughness) {
        tape = new Tape(formula);
        program = new Program(tape, cancellingOnDiagonal(tape, interval));
        this.roughness = roughness;
    }

    /** Finds the steps that cancel near the diagonal, so that any other kernel pays nothing for the care. */
    private static boolean[] cancellingOnDiagonal(Tape tape, Interval interval) {
        boolean[] watched = new boolean[tape.size()];
        double[] values = new double[tape.size()];
        for (int probe = 0; probe < 2 * PROBES.length; probe++) {
            double y = interval.lower() + PROBES[probe / 2] * interval.length();
            double difference = (probe % 2 == 0 ? 1e-9 : -1e-9) * interval.length();
            tape.evaluate(y + difference, y, difference, true, values);
            for (int i = 0; i < watched.length; i++) {
                Step step = tape.step(i);
                watched[i] |=
                        Cancellation.canOccur(step.op()) && Cancellation.occurs(step.op(), values[step.a()], values[i]);
            }
        }
        return watched;
    }

    @Override
    public double value(double x, double y, double difference) {
        double[] value = new double[1];
        values(new double[] {x}, y, new double[] {difference}, 1, value);
        return value[0];
    }

    @Override
    public void values(double[] x, double y, double[] differences, int count, double[] values) {
        Workspace space = program.acquire();
        try {
            tape.evaluate(Double.NaN, y, Double.NaN, false, space.scalars);
            for (int from = 0; from < count; from += Workspace.CHUNK) {
                int n = Math.min(Workspace.CHUNK, count - from);
                System.arraycopy(x, from, space.registers[Program.X], 0, n);
                System.arraycopy(differences, from, space.registers[Program.DIFFERENCE], 0, n);
                if (program.run(space, n, null, values, from)) {
                    revise(space, n, y, values, from);
                }
            }
        } finally {
            space.release();
        }
    }

    private void revise(Workspace space, int n, double y, double[] values, int from) {
        Increments careful = new Increments(tape, y);
        for (int i = 0; i < n; i++) {
            if (space.doubtful[i]) {
                values[from + i] =
                        careful.value(y, space.registers[Program.DIFFERENCE][i], space.registers[Program.X][i]);
            }
        }
    }

    @Override
    public Roughness roughness() {
        return roughness;
    }
}
