package io.fredholm.app.accuracy;

import static org.assertj.core.api.Assertions.assertThat;

import io.fredholm.app.language.EquationReader;
import io.fredholm.core.Equation;
import io.fredholm.core.Points;
import io.fredholm.core.solver.Solution;
import io.fredholm.core.solver.Solver;
import io.fredholm.core.spi.Plugins;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThreadCountTest {
    @ParameterizedTest
    @CsvSource({
        "vp, 3000, abs(x-y)^(-1/5)*(1-x)^(3/4)",
        "lagrange, 2500, log(abs(x-y))*(1-x^2)^(1/4)",
        "vp, 200, exp(x*y)/(1+50*(x-y)^2)",
        "panel, 600, cos(x*y)/sqrt(abs(x-y))"
    })
    void resultsAreTheSameToTheLastBit(String method, int size, String kernel) {
        Plugins plugins = Plugins.load();
        Equation equation = new EquationReader(plugins)
                .read("f(y) + int(" + kernel + "*f(x), x, -1, 1)/9 = exp(y)", Set.of())
                .bind(Map.of(), null)
                .equation();
        Solver solver = Solver.create(plugins).withMethod(method);
        Solution one = solver.withThreads(1).solve(equation, size);
        Solution many = solver.withThreads(5).solve(equation, size);
        Points points = Points.of(-1, -0.3, 0.1, 0.77, 1);
        assertThat(many.values(points)).containsExactly(one.values(points));
        assertThat(many.errorEstimate()).isEqualTo(one.errorEstimate());
    }
}
