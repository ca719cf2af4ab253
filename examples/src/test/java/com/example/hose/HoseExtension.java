package com.example.hose;

import com.google.inject.Binder;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.finback.core.InputException;
import org.finback.core.Medium;
import org.finback.core.Point;
import org.finback.core.Point3;
import org.finback.core.internal.wiring.Extension;
import org.finback.coupling.internal.kind.PartKinds;
import org.finback.coupling.internal.kind.PartModel;
import org.finback.coupling.internal.kind.PartSite;
import org.finback.coupling.internal.kind.SeparateKind;
import org.finback.coupling.internal.kind.ToleranceLimits;
import org.finback.coupling.internal.layout.Layout;
import org.finback.input.internal.schema.Key;
import org.finback.input.internal.schema.Type;
import org.finback.input.internal.value.ComponentType;
import org.finback.input.internal.value.ComponentTypes;
import org.finback.output.internal.canvas.Canvas;
import org.finback.output.internal.canvas.LineStyle;
import org.finback.output.internal.canvas.Polylines;
import org.finback.output.internal.scene.PartDrawing;
import org.finback.output.internal.scene.PartDrawings;
import org.finback.subdomains.Duct;
import org.finback.subdomains.internal.port.Section;

/** All that the main code is told of hoses. It finds this in the test's own file under META-INF/services. */
public record HoseExtension() implements Extension {
    static final int RIB_COLOUR = 0x123456;
    private static final int RIBS = 150;

    @Override
    public void configure(Binder binder) {
        ComponentTypes.bind(binder)
                .toProvider(() -> List.of(ComponentType.of(
                        "hose",
                        "a corrugated hose along +x",
                        hose -> Duct.of(hose.size("width"), hose.size("length"))
                                .shape()
                                .withInterior(new Hose(hose.get("slowness").positive(), hose.number("loss", 0))),
                        Key.required("width", Type.NUMBER, "the distance between its walls"),
                        Key.required("length", Type.NUMBER, "the distance between its ports"),
                        Key.required("slowness", Type.NUMBER, "the speed of sound over that of its wave"),
                        Key.optional("loss", Type.NUMBER, "its decay for each radian of a free wave"))));
        PartKinds.bind(binder, Hose.class).toProvider(Kind::new);
        PartDrawings.bind(binder, Hose.class).toProvider(Ribs::new);
    }

    private static final class Kind implements SeparateKind {
        @Override
        public PartModel model(PartSite site, String key) {
            return new HoseModel(site, key, List.of());
        }

        @Override
        public boolean isSymmetric() {
            return true;
        }

        @Override
        public void checkSize(Layout.Part part, Medium medium, double highestFrequency) {
            if (part.footprint().bounds().size() > 100) {
                throw new InputException("the hose is over 100 m long", "Check `units`").at("parts." + part.name());
            }
        }

        @Override
        public ToleranceLimits limits(Layout.Part part) {
            return new ToleranceLimits(1e-7, 0, false);
        }
    }

    private static final class Ribs implements PartDrawing {
        @Override
        public Optional<String> legend(Layout.Part part) {
            return Optional.of("corrugated hose");
        }

        @Override
        public void draw(Layout.Part part, Canvas canvas, Function<List<Point>, Polylines> line) {
            Section in = part.footprint().port("in");
            double length = part.footprint()
                    .port("out")
                    .frame()
                    .origin()
                    .distance(in.frame().origin());
            for (int rib = 1; rib < RIBS; rib++) {
                Point3 middle = new Point3(-length * rib / RIBS, 0, 0);
                Point3 half = new Point3(0, in.width() / 2, 0);
                canvas.stroke(
                        line.apply(List.of(
                                in.frame().apply(middle.minus(half)).inPlane(),
                                in.frame().apply(middle.plus(half)).inPlane())),
                        new LineStyle(RIB_COLOUR, 1));
            }
        }
    }
}
