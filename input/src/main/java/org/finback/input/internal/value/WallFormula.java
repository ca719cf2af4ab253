package org.finback.input.internal.value;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.Wall;
import org.finback.core.WallFunction;
import org.finback.core.WallPoint;
import org.finback.core.internal.text.Phrases;
import org.finback.core.internal.wall.Dependence;
import org.finback.input.internal.expression.Expression;
import org.finback.input.internal.text.LengthUnit;
import org.finback.input.internal.text.Place;

/** A coefficient in SI units, from formulas in x and y (in the file's unit), k and curvature (both in 1/m). */
record WallFormula(Expression re, Expression im, LengthUnit unit, Place place) implements WallFunction, Dependence {
    private static final List<String> VARIABLES = List.of("x", "y", "k", "curvature");
    private static final Expression ZERO = Expression.parse("0", Map.of(), VARIABLES);

    static WallFunction read(Value value) {
        Expression re;
        Expression im = ZERO;
        if (value.node().isMapping()) {
            Fields parts = value.fields(Value.COMPLEX);
            re = parts.find("re").map(part -> part.formula(VARIABLES)).orElse(ZERO);
            im = parts.find("im").map(part -> part.formula(VARIABLES)).orElse(ZERO);
        } else {
            re = value.formula(VARIABLES);
        }
        if (re.variables().isEmpty() && im.variables().isEmpty()) {
            return Wall.constant(value.complex());
        }
        return new WallFormula(
                re, im, value.scope().source().unit(), value.node().place());
    }

    @Override
    public Complex at(WallPoint point) {
        double x = unit.fromMetres(point.position().x());
        double y = unit.fromMetres(point.position().y());
        double[] variables = {x, y, point.wavenumber(), point.curvature()};
        var value = new Complex(re.at(variables), im.at(variables));
        if (value.isNaN() || value.isInfinite()) {
            throw place.error(
                    "the formula is not finite at (" + Phrases.number(x) + ", " + Phrases.number(y) + ") and "
                            + Phrases.number(point.frequency()) + " Hz",
                    "Make it finite all along the wall");
        }
        return value;
    }

    @Override
    public Optional<String> identity() {
        return Optional.of("formula 1: re " + re.text() + " " + re.parameters() + "; im " + im.text() + " "
                + im.parameters() + "; x and y in " + unit.symbol());
    }

    @Override
    public boolean dependsOnPlace() {
        return uses("x") || uses("y") || uses("curvature");
    }

    @Override
    public Course course() {
        return uses("k") ? Course.UNKNOWN : Course.SMOOTH;
    }

    private boolean uses(String variable) {
        return re.variables().contains(variable) || im.variables().contains(variable);
    }
}
