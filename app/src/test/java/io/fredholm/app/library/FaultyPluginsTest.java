package io.fredholm.app.library;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fredholm.core.Equation;
import io.fredholm.core.Integral;
import io.fredholm.core.Interval;
import io.fredholm.core.JacobiWeight;
import io.fredholm.core.Kernel;
import io.fredholm.core.PluginException;
import io.fredholm.core.Points;
import io.fredholm.core.compute.LinearOperator;
import io.fredholm.core.solver.Solver;
import io.fredholm.core.spi.Arguments;
import io.fredholm.core.spi.Discretization;
import io.fredholm.core.spi.MomentProvider;
import io.fredholm.core.spi.MomentRequest;
import io.fredholm.core.spi.Plugin;
import io.fredholm.core.spi.Plugins;
import io.fredholm.core.spi.Problem;
import io.fredholm.core.spi.ProjectionMethod;
import java.util.Arrays;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Providers and methods that fail in the midst of a solve. */
class FaultyPluginsTest {
    private static final ProjectionMethod VP = Plugins.load().method("vp");
    private static final Equation EQUATION = Equation.on(0, 1)
            .plus(Integral.of((x, y, difference) -> Math.exp(x * y)))
            .equalTo(y -> 1);

    enum Fault {
        EXCEPTION,
        NAN,
        WRONG_LENGTH,
        NULL
    }

    private record Provider(Fault fault) implements MomentProvider {
        @Override
        public String name() {
            return "faulty";
        }

        @Override
        public String description() {
            return "a faulty provider";
        }

        @Override
        public boolean serves(Kernel kernel, JacobiWeight weight, Interval interval) {
            return true;
        }

        @Override
        public LinearOperator moments(MomentRequest request) {
            return operator(fault, request.targets());
        }
    }

    private record Method(Fault fault, boolean inProjection) implements ProjectionMethod {
        @Override
        public String name() {
            return "faulty";
        }

        @Override
        public String description() {
            return "a faulty method";
        }

        @Override
        public Discretization discretize(Problem problem, Arguments arguments, int size) {
            return new FaultySystem(VP.discretize(problem, arguments, size), this);
        }

        @Override
        public int maxSize() {
            return 128;
        }
    }

    private record FaultySystem(Discretization sound, Method method) implements Discretization {
        @Override
        public String description() {
            return "faulty";
        }

        @Override
        public Points nodes() {
            return sound.nodes();
        }

        @Override
        public LinearOperator projectionAt(Points targets) {
            return method.inProjection ? operator(method.fault, targets) : sound.projectionAt(targets);
        }

        @Override
        public LinearOperator integralAt(Points targets) {
            return method.inProjection ? sound.integralAt(targets) : operator(method.fault, targets);
        }

        @Override
        public Discretization refine() {
            return new FaultySystem(sound.refine(), method);
        }
    }

    private static LinearOperator operator(Fault fault, Points targets) {
        double[] undefined = new double[targets.size()];
        Arrays.fill(undefined, Double.NaN);
        return vector -> switch (fault) {
            case EXCEPTION -> throw new IllegalStateException("boom");
            case NAN -> undefined.clone();
            case WRONG_LENGTH -> new double[targets.size() - 1];
            case NULL -> null;
        };
    }

    private static void assertBlames(Plugin plugin, ThrowingCallable work) {
        assertThatThrownBy(work)
                .isInstanceOf(PluginException.class)
                .hasMessageContainingAll("the plugin faulty", plugin.getClass().getName(), "test-classes");
    }

    @ParameterizedTest
    @EnumSource
    void faultyProviderIsNamedAndNotTheMethodThatCalledIt(Fault fault) {
        Provider provider = new Provider(fault);
        Solver solver = Solver.create(Plugins.of(List.of(VP, provider)));
        assertBlames(provider, () -> solver.solve(EQUATION));
        assertBlames(provider, () -> solver.eigenvalues(EQUATION, 2));
    }

    @ParameterizedTest
    @EnumSource
    void methodWithAFaultyIntegralIsNamed(Fault fault) {
        Method method = new Method(fault, false);
        Solver solver = Solver.create(Plugins.of(List.of(method)));
        assertBlames(method, () -> solver.solve(EQUATION));
        assertBlames(method, () -> solver.eigenvalues(EQUATION, 2));
    }

    @ParameterizedTest
    @EnumSource
    void methodWithAFaultyProjectionIsNamed(Fault fault) {
        Method method = new Method(fault, true);
        Solver solver = Solver.create(Plugins.of(List.of(method))).withMethod("faulty");
        assertBlames(method, () -> solver.solve(EQUATION).value(0.5));
        assertBlames(method, () -> solver.approximate(EQUATION, 16).value(0.5));
    }

    @Test
    void exceptionFromTheCallersOwnFunctionPassesUnchanged() {
        RuntimeException own = new IllegalStateException("no data");
        Equation equation = EQUATION.equalTo(y -> {
            throw own;
        });
        assertThatThrownBy(() -> Solver.create().solve(equation)).isSameAs(own);
    }
}
