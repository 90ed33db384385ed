package io.fredholm.core.solver;

import io.fredholm.core.Points;
import io.fredholm.core.compute.LinearOperator;
import io.fredholm.core.data.Norm;
import io.fredholm.core.linear.Vectors;
import java.util.Arrays;
import java.util.List;

/** Two discretizations of one problem, ready to be compared at the ends, the breaks and the finer one's nodes. */
final class LevelPair {
    /** Differences vary on the scale of several nodes, so every third node is enough. */
    private static final int STRIDE = 3;

    private final int[] indices;
    private final Points special;
    private final double[] weights;
    private final LinearOperator coarseIntegral;
    private final LinearOperator fineIntegral;

    LevelPair(DiscreteSystem coarse, DiscreteSystem fine) {
        indices = CheckPoints.indices(fine.size(), fine.size() > 64 ? STRIDE : 1);
        special = CheckPoints.special(fine.problem);
        Points points = Points.concat(List.of(special, CheckPoints.pick(fine.nodes, indices)));
        weights = fine.problem.norm().weights(points);
        coarseIntegral = coarse.discretization.integralAt(points);
        fineIntegral = special.size() == 0 ? values -> new double[0] : fine.discretization.integralAt(special);
    }

    /** Returns K P v of the coarse values at the points of comparison. */
    double[] coarseImage(double[] values) {
        return coarseIntegral.apply(values);
    }

    /** Returns K P v of the fine values at the points of comparison, given that it is known at the nodes. */
    double[] fineImage(double[] values, double[] imageAtNodes) {
        double[] image = Arrays.copyOf(fineIntegral.apply(values), weights.length);
        for (int i = 0; i < indices.length; i++) {
            image[special.size() + i] = imageAtNodes[indices[i]];
        }
        return image;
    }

    /** Returns the weighted maximum of values at the points of comparison. */
    double norm(double[] values) {
        return Norm.max(weights, values);
    }

    /** Returns the largest difference of the two iterated solutions. */
    double change(double[] coarseValues, double[] fineValues, double[] fineImageAtNodes) {
        return norm(Vectors.difference(coarseImage(coarseValues), fineImage(fineValues, fineImageAtNodes)));
    }
}
