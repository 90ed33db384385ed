package io.fredholm.core.moments;

import static io.fredholm.core.moments.FoldedTarget.NONE;
import static org.assertj.core.api.Assertions.assertThat;

import io.fredholm.core.Interval;
import io.fredholm.core.JacobiWeight;
import io.fredholm.core.Points;
import io.fredholm.core.jacobi.GaussJacobi;
import org.junit.jupiter.api.Test;

class FoldedTargetTest {
    private static final Interval INTERVAL = new Interval(2, 6);

    @Test
    void pairsTheNodesOfASymmetricRuleOnlyWhenAsked() {
        Interval inexact = new Interval(0.1, 0.7);
        Points nodes = GaussJacobi.of(new JacobiWeight(0.75, 0.75), 41).nodes(inexact);
        assertThat(FoldedTarget.of(nodes, inexact, true)).hasSize(21);
        assertThat(FoldedTarget.of(nodes, inexact, false)).hasSize(41);
    }

    @Test
    void pairsInEitherOrder() {
        assertThat(FoldedTarget.of(Points.of(5, 2, 6, 3), INTERVAL, true))
                .containsExactly(new FoldedTarget(0.5, 0, 3), new FoldedTarget(0, 2, 1));
    }

    @Test
    void keepsApartARepeatedTargetAndOneThatIsNearlyMirrored() {
        assertThat(FoldedTarget.of(Points.of(5, 5), INTERVAL, true))
                .containsExactly(new FoldedTarget(0.5, 0, NONE), new FoldedTarget(0.5, 1, NONE));
        assertThat(FoldedTarget.of(Points.of(Math.nextUp(3.0), 5), INTERVAL, true))
                .hasSize(2);
    }
}
