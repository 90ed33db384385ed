package org.example.embedding;

import io.fredholm.core.Equation;
import io.fredholm.core.Integral;
import io.fredholm.core.solver.Solution;
import io.fredholm.core.solver.Solver;
import io.fredholm.kernels.weaksingular.PowerKernel;

/** Solves f(y) - 1/(2 pi) int |x-y|^(-1/5) (1-x^2)^(3/4) f(x) dx = exp(cos 2y) + |y-3/5|^(5/2) on [-1, 1]. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Integral integral = Integral.of(new PowerKernel(-0.2)).withWeight(0.75, 0.75);
        Equation equation = Equation.on(-1, 1)
                .minus(integral.times(1 / (2 * Math.PI)))
                .equalTo(y -> Math.exp(Math.cos(2 * y)) + Math.pow(Math.abs(y - 0.6), 2.5));
        Solution f = Solver.create().solve(equation);
        System.out.println("f(0.25) = " + f.value(0.25) + " +- " + f.errorEstimate());
        System.out.println("integral = " + f.integral().value());
        System.out.println(f.method() + ", n = " + f.size() + ", converged: " + f.converged());
        f.warnings().forEach(System.err::println);
    }
}
