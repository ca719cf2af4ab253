package org.finback.output.internal.canvas;

import java.util.Base64;
import java.util.List;
import org.finback.core.Point;

/** Draws as SVG that refers to nothing outside itself. */
final class SvgCanvas implements Canvas {
    private final StringBuilder svg = new StringBuilder();
    private final String key;
    private int clips;

    private SvgCanvas(String key) {
        this.key = key;
    }

    static String render(Figure figure, String key) {
        var canvas = new SvgCanvas(key);
        int width = (int) Math.round(figure.width());
        int height = (int) Math.round(figure.height());
        canvas.open("svg")
                .set("xmlns", "http://www.w3.org/2000/svg")
                .set("xmlns:xlink", "http://www.w3.org/1999/xlink");
        canvas.set("width", width).set("height", height).set("viewBox", "0 0 " + width + " " + height);
        canvas.set("role", "img").set("aria-label", Markup.escape(figure.title()));
        canvas.set("font-family", "Arial, Helvetica, Liberation Sans, sans-serif");
        canvas.set("stroke-linecap", "round").set("stroke-linejoin", "round").end(">");
        canvas.fill(Polylines.of(new Box(0, 0, width, height)), Colours.WHITE);
        figure.draw(canvas);
        return canvas.svg.append("</svg>\n").toString();
    }

    @Override
    public void fill(Polylines shape, int colour) {
        path(shape).set("fill", Colours.hex(colour)).end("/>");
    }

    @Override
    public void stroke(Polylines shape, LineStyle pen) {
        path(shape).set("fill", "none").set("stroke", Colours.hex(pen.colour())).set("stroke-width", pen.width());
        if (pen.dashes().length > 0) {
            svg.append(" stroke-dasharray=\"");
            for (double length : pen.dashes()) {
                number(length).append(' ');
            }
            svg.append('"');
        }
        end("/>");
    }

    @Override
    public void text(String text, double x, double y, Lettering lettering) {
        open("text")
                .set("x", x)
                .set("y", y + lettering.drop())
                .set("font-size", lettering.size())
                .set("fill", Colours.hex(lettering.colour()));
        if (lettering.anchor() > 0) {
            set("text-anchor", lettering.anchor() < 1 ? "middle" : "end");
        }
        if (lettering.upwards()) {
            set("transform", "rotate(-90 " + Math.round(x) + " " + Math.round(y) + ")");
        }
        if (lettering.halo()) {
            set("stroke", "#fff").set("stroke-width", 3).set("paint-order", "stroke");
        }
        svg.append('>').append(Markup.escape(text));
        end("</text>");
    }

    @Override
    public void image(Raster raster, Box box, Polylines mask) {
        within(
                mask,
                () -> open("image")
                        .set("x", box.left())
                        .set("y", box.top())
                        .set("width", box.width())
                        .set("height", box.height())
                        .set("preserveAspectRatio", "none")
                        .set(
                                "xlink:href",
                                "data:image/png;base64," + Base64.getEncoder().encodeToString(raster.png()))
                        .end("/>"));
    }

    @Override
    public void clipped(Box box, Runnable drawing) {
        within(Polylines.of(box), drawing);
    }

    @Override
    public void named(String name, Runnable drawing) {
        svg.append("<g><title>").append(Markup.escape(name)).append("</title>");
        drawing.run();
        end("</g>");
    }

    private void within(Polylines mask, Runnable drawing) {
        clips++;
        String id = key + "-clip-" + clips;
        open("clipPath").set("id", id).end(">");
        path(mask).end("/></clipPath>");
        open("g").set("clip-path", "url(#" + id + ")").end(">");
        drawing.run();
        end("</g>");
    }

    private SvgCanvas path(Polylines shape) {
        svg.append("<path d=\"");
        for (List<Point> line : shape.lines()) {
            for (int index = 0; index < line.size(); index++) {
                svg.append(index == 0 ? 'M' : ' ');
                number(line.get(index).x()).append(',');
                number(line.get(index).y());
            }
        }
        svg.append('"');
        return this;
    }

    private SvgCanvas open(String tag) {
        svg.append('<').append(tag);
        return this;
    }

    private SvgCanvas set(String attribute, String value) {
        svg.append(' ').append(attribute).append("=\"").append(value).append('"');
        return this;
    }

    private SvgCanvas set(String attribute, double value) {
        svg.append(' ').append(attribute).append("=\"");
        number(value).append('"');
        return this;
    }

    private void end(String closing) {
        svg.append(closing).append('\n');
    }

    /** To a tenth of a pixel. */
    private StringBuilder number(double value) {
        long tenths = Math.round(Math.abs(value) * 10);
        svg.append(value < 0 ? "-" : "").append(tenths / 10);
        return tenths % 10 == 0 ? svg : svg.append('.').append(tenths % 10);
    }
}
