package org.finback.solids.internal.tetrahedra;

import org.finback.core.internal.quadrature.GaussRule;

/**
 * A Gauss rule on a tetrahedron or one of its faces, collapsed from a cube or a square. Its weights add up to 1/6, or on a face to 1/2.
 *
 * @param places the barycentric coordinates of its points
 */
public record SimplexRule(double[][] places, double[] weights) {
    /** It is exact for polynomials of twice a degree. */
    public static SimplexRule within(int degree) {
        SimplexRule base = onFace(3, degree);
        GaussRule up = GaussRule.of(degree + 2);
        int count = base.weights.length;
        var rule = new SimplexRule(new double[count * up.order][], new double[count * up.order]);
        for (int index = 0; index < rule.weights.length; index++) {
            double height = (1 + up.nodes[index / count]) / 2;
            double[] below = base.places[index % count];
            rule.places[index] =
                    new double[] {(1 - height) * below[0], (1 - height) * below[1], (1 - height) * below[2], height};
            rule.weights[index] =
                    base.weights[index % count] * up.weights[index / count] / 2 * (1 - height) * (1 - height);
        }
        return rule;
    }

    /** On the face opposite a corner, and exact for polynomials of twice a degree. */
    public static SimplexRule onFace(int opposite, int degree) {
        GaussRule gauss = GaussRule.of(degree + 1);
        int order = gauss.order;
        var rule = new SimplexRule(new double[order * order][4], new double[order * order]);
        for (int index = 0; index < rule.weights.length; index++) {
            double height = (1 + gauss.nodes[index / order]) / 2;
            double along = (1 + gauss.nodes[index % order]) / 2;
            rule.places[index][(opposite + 1) % 4] = (1 - height) * (1 - along);
            rule.places[index][(opposite + 2) % 4] = (1 - height) * along;
            rule.places[index][(opposite + 3) % 4] = height;
            rule.weights[index] = gauss.weights[index / order] * gauss.weights[index % order] / 4 * (1 - height);
        }
        return rule;
    }
}
