package org.finback.kernels.internal.special;

/**
 * Means round a ring of F = exp(−iR)/R, F′ = dF/d(R²) and (R² − d²) F′, where R² = d² + s sin²θ and lengths are in units of
 * 1/k. A small ring takes the power series of F, whose terms' means follow from elliptic integrals by a recurrence.  For
 * a large one that would cancel, so it takes a quadrature.
 */
public final class RingIntegrals implements RingMeans {
    private static final RingSums.Integrand WAVE = new RingSums.Integrand(0, 1);

    private final double digits;
    private final double seriesEnd;
    private final int[] termsByReach;

    /** Takes the error allowed, relative to 1/R. */
    public RingIntegrals(double accuracy) {
        digits = RingMeans.digits(accuracy);
        double reach = Math.max(3, Math.min(24, Math.log(accuracy / 2e-16)));
        seriesEnd = reach * reach;
        termsByReach = new int[(int) (4 * reach) + 2];
        double threshold = Math.exp(-digits);
        for (int index = 0, terms = 3; index < termsByReach.length; index++) {
            while (terms < RingSeries.MOST_TERMS
                    && 2 * terms * Math.abs(RingSeries.ODD[terms]) * Math.pow((index + 1) / 4.0, 2 * terms)
                            > threshold) {
                terms++;
            }
            termsByReach[index] = terms;
        }
    }

    @Override
    public void means(Rings rings) {
        for (int ring = 0; ring < rings.count; ring++) {
            double nearSquared = rings.nearSquared[ring];
            double spread = rings.spread[ring];
            if (!(nearSquared > 0)) {
                for (double[] mean : rings.means) {
                    mean[ring] = Double.NaN;
                }
            } else if (nearSquared + spread < seriesEnd && (nearSquared < 4 || spread > nearSquared / 50)) {
                rings.series.add(ring, nearSquared, nearSquared + spread);
            } else {
                rings.sums.add(rings, ring, RingPoints.of(nearSquared, spread, digits, 0), WAVE);
            }
        }
        rings.sums.sum(rings, WAVE);
        rings.series.sum(termsByReach[(int) (4 * rings.series.reach())], rings.means);
    }
}
