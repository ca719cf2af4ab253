package org.finback.solids.internal.model;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.finback.core.Point;
import org.finback.core.Point3;
import org.finback.core.Wall;
import org.finback.core.WallPoint;
import org.finback.core.internal.algebra.RealAlgebra;
import org.finback.core.internal.parallel.Lazy;
import org.finback.core.internal.parallel.Workers;
import org.finback.core.internal.spatial.Frame;
import org.finback.solids.internal.body.FaceRole;
import org.finback.solids.internal.elements.Numbering;
import org.finback.solids.internal.elements.SurfaceIntegrals;
import org.finback.solids.internal.elements.VolumeIntegrals;
import org.finback.solids.internal.face.FaceBasis;
import org.finback.solids.internal.face.FlatFace;
import org.finback.solids.internal.joint.OwnPort;
import org.finback.solids.internal.joint.Rim;
import org.finback.solids.internal.part.SolidFootprint;
import org.finback.solids.internal.part.SolidWall;
import org.finback.solids.internal.reduction.Orthonormal;
import org.finback.solids.internal.reduction.Reducer;
import org.finback.solids.internal.sparse.SparseMatrix;
import org.finback.subdomains.internal.problem.Fluid;

/**
 * The terms of a solid's weak form. With d = ρ/ρ₀, it is
 * ∫ ∇p·∇q − k²pq + ∫_walls (c₂pq − c₁∇p·∇q) + ik₀d ∫_ports pq = d ∫_ports gq + d ∫_rims φq + iωρ₀d ∫_walls vq.
 * The terms come in this order: the mass, then for each law of a wall its two, and then one for each port.
 */
final class SolidEquations {
    /** How strongly a port's second function may be driven, beside its constant. Each further one is driven less. */
    private static final double HIGHER = 0.2;

    private final SolidFootprint solid;
    private final List<OwnPort> ports;
    private final Fluid fluid;
    private final List<SolidWall> laws;

    /** For each port, a column of coefficients for each of the orthonormal functions that have the solid's symmetry. */
    private final Lazy<List<DMatrixRMaj>> symmetric = new Lazy<>(this::findSymmetric);

    SolidEquations(SolidFootprint solid, List<OwnPort> ports, Fluid fluid) {
        this.solid = solid;
        this.ports = ports;
        this.fluid = fluid;
        Set<String> seen = new HashSet<>();
        laws = solid.laws().stream()
                .filter(wall -> wall.placed().type() != Wall.Type.RIGID && seen.add(wall.law()))
                .toList();
    }

    SolidFootprint solid() {
        return solid;
    }

    List<OwnPort> ports() {
        return ports;
    }

    List<Rim> rims() {
        return ports.stream().flatMap(port -> port.rims().stream()).toList();
    }

    Fluid fluid() {
        return fluid;
    }

    int copies() {
        return solid.body().sector().symmetry().copies();
    }

    /** The number of laws that have terms. */
    int laws() {
        return laws.size();
    }

    List<DMatrixRMaj> symmetric() {
        return symmetric.get();
    }

    /** The mean of a function's images under the symmetry is its projection on those that have it. */
    private List<DMatrixRMaj> findSymmetric() {
        List<Frame> motions = solid.body().sector().symmetry().motions();
        return ports.stream()
                .map(port -> {
                    FaceBasis basis = port.basis();
                    if (motions.size() == 1 || basis.size() == 1) {
                        return CommonOps_DDRM.identity(basis.size());
                    }
                    FlatFace face = basis.face();
                    List<Frame> within = motions.stream()
                            .map(motion ->
                                    face.frame().then(motion).then(face.frame().inverse()))
                            .toList();
                    DMatrixRMaj projection = basis.means(point -> {
                        double[] mean = new double[basis.size()];
                        for (Frame motion : within) {
                            double[] values =
                                    basis.at(FlatFace.coordinates(motion.apply(new Point3(0, point.x(), point.y()))));
                            Arrays.setAll(mean, function -> mean[function] + values[function] / within.size());
                        }
                        return mean;
                    });
                    return CommonOps_DDRM.mult(
                            projection,
                            Orthonormal.sums(CommonOps_DDRM.multTransA(projection, projection, null), 1e-3),
                            null);
                })
                .toList();
    }

    /** The factor of each term. */
    List<Complex> factors(double frequency) {
        Complex density = fluid.density(frequency);
        Complex wavenumber = fluid.wavenumber(frequency);
        List<Complex> factors =
                new ArrayList<>(List.of(wavenumber.multiply(wavenumber).negate()));
        for (SolidWall law : laws) {
            boolean yields = law.placed().type() == Wall.Type.IMPEDANCE;
            var place = new WallPoint(
                    Point.ORIGIN,
                    new Point(1, 0),
                    new Point(0, -1),
                    0,
                    frequency,
                    yields ? fluid.ambient() : fluid.medium());
            factors.add(law.placed().c1().at(place).negate());
            factors.add(law.placed().c2().at(place).multiply(yields ? density : Complex.ONE));
        }
        factors.addAll(Collections.nCopies(
                ports.size(), density.multiply(new Complex(0, fluid.ambient().wavenumber(frequency)))));
        return factors;
    }

    /** Its loads are the symmetric functions of each port, then the rims, and then the moving walls. */
    Reducer.Problem assemble(Numbering numbering, RealAlgebra algebra, Workers workers) {
        List<FaceRole> roles = solid.body().sector().roles();
        VolumeIntegrals.Pair<SparseMatrix> volume = VolumeIntegrals.of(numbering, algebra, workers);
        Map<FaceRole, SurfaceIntegrals> byRole = SurfaceIntegrals.of(numbering, roles);
        Map<String, SurfaceIntegrals> byLaw = SurfaceIntegrals.of(
                numbering,
                roles.stream()
                        .map(role -> role.wall() == null
                                ? ""
                                : solid.law(role.wall()).law())
                        .toList());
        List<SparseMatrix> terms = new ArrayList<>(List.of(volume.mass()));
        for (SolidWall law : laws) {
            VolumeIntegrals.Pair<SparseMatrix> both =
                    Objects.requireNonNull(byLaw.get(law.law())).matrices(algebra);
            terms.addAll(List.of(both.stiffness(), both.mass()));
        }
        var loads = new DMatrixRMaj(
                numbering.count(),
                symmetric().stream().mapToInt(own -> own.numCols).sum()
                        + rims().size()
                        + solid.moving().size());
        double[] importance = new double[loads.numCols];
        Arrays.fill(importance, 1);
        int column = 0;
        for (int index = 0; index < ports.size(); index++) {
            FaceBasis basis = ports.get(index).basis();
            DMatrixRMaj kept = symmetric().get(index);
            Frame toFace = basis.face().frame().inverse();
            SurfaceIntegrals surface = Objects.requireNonNull(
                    byRole.get(FaceRole.ofPort(ports.get(index).name())));
            SparseMatrix mass = surface.matrices(algebra).mass();
            terms.add(mass);
            surface.addLoads(
                    (position, normal) -> CommonOps_DDRM.mult(
                                    DMatrixRMaj.wrap(
                                            1, basis.size(), basis.at(FlatFace.coordinates(toFace.apply(position)))),
                                    kept,
                                    null)
                            .data,
                    basis.degree(),
                    loads,
                    column);
            balance(mass, solid.port(ports.get(index).name()).area() / copies(), loads, column, kept.numCols);
            for (int function = 1; function < kept.numCols; function++) {
                importance[column + function] = HIGHER / function;
            }
            column += kept.numCols;
        }
        Arrays.fill(importance, column, column + rims().size(), HIGHER);
        column = addRims(byRole, loads, column);
        for (SolidWall law : solid.moving()) {
            // A wall's image under the symmetry may have been given as a wall of its own. Then that one drives both.
            SurfaceIntegrals surface = byRole.get(FaceRole.ofWall(law.drawn()));
            if (surface != null) {
                surface.addLoads((position, normal) -> new double[] {law.inflow(normal)}, 0, loads, column);
            }
            column++;
        }
        return new Reducer.Problem(
                volume.stiffness(),
                terms,
                loads,
                importance,
                this::factors,
                Math.pow(solid.extent().size(), -2));
    }

    /** It returns the next column. */
    private int addRims(Map<FaceRole, SurfaceIntegrals> byRole, DMatrixRMaj loads, int first) {
        Collection<SurfaceIntegrals> walls =
                Maps.filterKeys(byRole, role -> role.wall() != null).values();
        int column = first;
        for (OwnPort port : ports) {
            Point3 centre = port.basis().face().frame().origin();
            for (int index = 0; index < port.rims().size(); index++) {
                int own = index;
                double[] mean = Objects.requireNonNull(byRole.get(FaceRole.ofPort(port.name())))
                        .meanAlong(walls, point -> Rim.nearest(port.rims(), point.distance(centre)) == own);
                for (int row = 0; row < mean.length; row++) {
                    loads.set(row, column, mean[row] * port.rims().get(index).length() / copies());
                }
                column++;
            }
        }
        return column;
    }

    /**
     * Makes a uniform pressure show on a port as exactly its constant function. Quadrature errors would otherwise act as a leak, which at low
     * frequencies outweighs the air's compliance. It scales the port's mass to its area, and takes the mean out of the other loads.
     */
    private static void balance(SparseMatrix mass, double area, DMatrixRMaj loads, int first, int count) {
        var ones = new DMatrixRMaj(loads.numRows, 1);
        ones.fill(1);
        double scale = area / CommonOps_DDRM.elementSum(mass.times(ones, Workers.SERIAL));
        Arrays.setAll(mass.values(), entry -> scale * mass.values()[entry]);
        double[] shares = mass.times(ones, Workers.SERIAL).data;
        for (int column = first; column < first + count; column++) {
            int own = column;
            double mean = Arrays.stream(mass.rows())
                            .mapToDouble(row -> loads.get(row, own))
                            .sum()
                    / area;
            for (int row = 0; row < mass.rows().length; row++) {
                loads.set(
                        mass.rows()[row],
                        column,
                        column == first ? shares[row] : loads.get(mass.rows()[row], column) - mean * shares[row]);
            }
        }
    }
}
