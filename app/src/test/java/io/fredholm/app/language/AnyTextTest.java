package io.fredholm.app.language;

import static org.assertj.core.api.Assertions.assertThat;

import io.fredholm.app.language.syntax.FormulaException;
import io.fredholm.core.InvalidInputException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Any text is read, or refused with a reason: it never causes another exception, and the reading always ends. */
class AnyTextTest {
    private static final Map<String, Double> VALUES = Map.of("a", 0.75, "lambda", 0.5);
    private static final List<String> EQUATIONS = Stream.concat(
                    ReadingTest.EQUATIONS.stream().map(Case::typed),
                    ReadingTest.FORMULAS.stream().map(row -> ReadingTest.asKernel(row.typed())))
            .toList();
    private static final List<String> PIECES =
            List.of(("x t u(x) u(t) m a e pi 0 1 2 0.5 1e308 1e-320 1e9 + - * / ^ ( ) [ ] { } | ,"
                            + " ; : = == < >= ? ! ' _ . .. -> @ & && \\ \\\\ $ ∫ √ ² ₀ ½ π 𝑥 \n \0 dt int( sin log( exp( abs( floor( min("
                            + " if( if else gamma( besselk( expn( piecewise( power( mu= \\int_0^1 \\frac \\sqrt[ \\left| \\right| \\over"
                            + " \\text{ \\quad \\tilde \\begin{cases} \\end{cases} \\[ (* *) np. lambda inf")
                    .split(" "));

    @Property(tries = 2000, seed = "1", shrinking = ShrinkingMode.OFF)
    void randomText(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder();
        for (int i = random.nextInt(12); i >= 0; i--) {
            text.append(piece(random)).append(random.nextBoolean() ? " " : "");
        }
        assertReadOrRefused(random.nextBoolean() ? text.toString() : ReadingTest.asKernel(text.toString()));
    }

    @Property(tries = 3000, seed = "2", shrinking = ShrinkingMode.OFF)
    void mutatedEquations(@ForAll long seed) {
        assertReadOrRefused(mutated(new Random(seed)));
    }

    /** Deep repetition must meet a limit before it meets the end of the stack. */
    @Property(tries = 40, seed = "3", shrinking = ShrinkingMode.OFF)
    void longRepetitions(@ForAll long seed) {
        Random random = new Random(seed);
        String unit = piece(random) + (random.nextBoolean() ? piece(random) : "") + (random.nextBoolean() ? " " : "");
        assertReadOrRefused("u(x) = " + unit.repeat(1 + random.nextInt(40_000 / unit.length())) + "x");
    }

    private static String mutated(Random random) {
        StringBuilder text = new StringBuilder(EQUATIONS.get(random.nextInt(EQUATIONS.size())));
        for (int i = random.nextInt(3); i >= 0; i--) {
            String other = EQUATIONS.get(random.nextInt(EQUATIONS.size()));
            int start = random.nextInt(other.length());
            String insertion = switch (random.nextInt(4)) {
                case 0 -> "";
                case 1 -> other.substring(start, Math.min(other.length(), start + random.nextInt(20)));
                default -> piece(random);
            };
            int at = random.nextInt(text.length() + 1);
            text.replace(at, at + random.nextInt(3), insertion);
        }
        return text.toString();
    }

    private static String piece(Random random) {
        return random.nextInt(20) == 0
                ? Character.toString(random.nextInt(random.nextBoolean() ? 0x2400 : 0x20000))
                : PIECES.get(random.nextInt(PIECES.size()));
    }

    private static void assertReadOrRefused(String text) {
        try {
            ParsedEquation parsed = Case.READER.read(text, VALUES.keySet());
            BoundEquation bound = VALUES.keySet().containsAll(parsed.parameters())
                    ? parsed.bind(VALUES, null)
                    : parsed.bindForEigenvalues(VALUES, null).bound();
            assertThat(bound.understanding().get(0)).contains(parsed.unknown() + "(");
            Data data = new Data(bound.equation());
            data.source(data.at(0.3));
            data.kernel(data.at(0.6), data.at(0.3));
        } catch (FormulaException refusal) {
            assertThat(refusal.reason()).as(text).isNotBlank().doesNotContain("\n");
            assertThat(refusal.span().source()).isEqualTo(text);
        } catch (InvalidInputException refusal) {
            assertThat(refusal.getMessage()).as(text).containsAnyOf("limit", "interval");
        } catch (RuntimeException | StackOverflowError failure) {
            throw new AssertionError(text, failure);
        }
    }
}
