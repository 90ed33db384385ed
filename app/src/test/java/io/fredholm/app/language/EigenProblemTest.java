package io.fredholm.app.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import io.fredholm.app.language.syntax.FormulaException;
import io.fredholm.core.solver.Eigenpair;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The eigenvalue is reported as it was written. K stands for an integral whose one eigenvalue is 1/3. */
class EigenProblemTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            K = m*u(x); 1/3; 0
            u(x) = m K; 3; 0
            u(x) + λK = 0; -3; 0
            u(x)/m = K; 3; 0
            u(x) = m/(2pi)*K; 6pi; 0
            u(x) = m*K + m*K/2; 2; 0
            u(x) = int(m*x*t*u(t), t, 0, 1); 3; 0
            (1-m)*u(x) = K; 2/3; 0
            u(x) = K + m*u(x); 2/3; 0
            u(x) = (2m+1)K; 1; 0
            m*(1+x)*u(x) = (1+x)*K; 1/3; 0
            u(x) = ω^2 K; sqrt(3); 0
            m^2 u(x) = -K; 0; 1/sqrt(3)
            sqrt(m)*u(x) = K; 1/9; 0
            """)
    void reportsTheEigenvalueAsWritten(String text, String real, String imaginary) {
        EigenProblem problem = problem(text);
        Eigenpair pair = Case.SOLVER
                .eigenvalues(problem.bound().equation(), 1)
                .eigenpairs()
                .get(0);
        EigenProblem.Eigenvalue value = problem.asWritten(pair.real(), pair.imaginary(), pair.errorEstimate());
        assertThat(value.real()).isCloseTo(EquationReader.number(real, Map.of()), within(1e-12));
        assertThat(value.imaginary()).isCloseTo(EquationReader.number(imaginary, Map.of()), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            u(x) = 1 + m*K; homogeneous
            u(x) = K; here there is none
            m*u(x) = c*K; m, c have none
            m*u(x) = m*K; generalised
            u(x) = m*K + int(u(t), t, 0, 1); generalised
            (m+x)*u(x) = K; generalised
            (m+m^2)*u(x) = K; generalised
            u(x) = int(exp(m*t)*u(t), t, 0, 1); nonlinear
            u(x) = int(u(t), t, 0, m); limit
            """)
    void refusesAnyOtherPlaceOfIt(String text, String words) {
        assertThatExceptionOfType(FormulaException.class)
                .isThrownBy(() -> problem(text))
                .withMessageContaining(words);
    }

    private static EigenProblem problem(String text) {
        return Case.READER
                .read(text.replace("K", "int(x*t*u(t), t, 0, 1)"), Set.of())
                .bindForEigenvalues(Map.of(), null);
    }
}
