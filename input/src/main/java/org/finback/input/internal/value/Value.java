package org.finback.input.internal.value;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.Point;
import org.finback.core.Point3;
import org.finback.core.internal.text.Phrases;
import org.finback.core.internal.text.Words;
import org.finback.input.internal.expression.Expression;
import org.finback.input.internal.schema.Form;
import org.finback.input.internal.schema.Key;
import org.finback.input.internal.schema.Type;
import org.finback.input.internal.text.LengthUnit;
import org.finback.input.internal.yaml.Node;

/** A value of a device file, read in the scope of its parameters. Lengths come out in metres and angles in radians. */
public record Value(Node node, Scope scope) {
    public static final Form COMPLEX = Form.of(
            "a complex number",
            Key.optional("re", Type.NUMBER, "the real part; 0 by default"),
            Key.optional("im", Type.NUMBER, "the imaginary part, for the time factor exp(+iωt); 0 by default"));

    public String text() {
        return node.text();
    }

    public double number() {
        if (!node.isText()) {
            throw node.mismatch("a number or an expression");
        }
        return node.within(() -> Expression.evaluate(node.text(), scope.parameters()));
    }

    /** A number above zero. */
    public double positive() {
        double number = number();
        if (!(number > 0)) {
            throw node.error(
                    Words.quote(node.key()) + " is " + Phrases.number(number)
                            + (number == 0 ? "" : ", which is negative"),
                    "Give a number above zero");
        }
        return number;
    }

    public double length() {
        return scope.source().unit().toMetres(number());
    }

    /** A length above zero. */
    public double size() {
        return scope.source().unit().toMetres(positive());
    }

    public double angle() {
        return Math.toRadians(number());
    }

    /** A whole number from 1 to a limit. */
    public int count(int limit) {
        double number = number();
        long whole = Math.round(number);
        if (whole < 1 || whole > limit || Math.abs(number - (double) whole) > 1e-9) {
            throw node.error(
                    Words.quote(node.key()) + " is " + Phrases.number(number),
                    "Give a whole number from 1 to the limit of " + limit);
        }
        return (int) whole;
    }

    public boolean flag() {
        return switch (Words.keyword(text())) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw node.mismatch("true or false");
        };
    }

    /** One of our keywords, in its proper spelling. */
    public String word(List<String> words) {
        String word = Words.keyword(text());
        if (!words.contains(word)) {
            throw node.error(
                    Words.quote(text()) + " is an unknown value for " + Words.quote(node.key()),
                    Words.suggest(word, words, ""));
        }
        return word;
    }

    /** The constant of an enum that is written here in lower case. */
    public <E extends Enum<E>> E choice(Class<E> constants) {
        List<String> words = Type.spellings(constants);
        return constants.getEnumConstants()[words.indexOf(word(words))];
    }

    public LengthUnit unit() {
        return unit(node);
    }

    public static LengthUnit unit(Node node) {
        return LengthUnit.named(node.text())
                .orElseThrow(() -> node.error(
                        Words.quote(node.text()) + " is an unknown unit",
                        "Use one of: " + String.join(", ", LengthUnit.symbols())));
    }

    public Point point() {
        List<Value> pair = pair("a point [x, y]");
        return new Point(pair.get(0).length(), pair.get(1).length());
    }

    public Point3 pointInSpace() {
        if (!node.isList() || node.items().size() != 3) {
            throw node.mismatch("a point [x, y, z]");
        }
        List<Value> all = items();
        return new Point3(all.get(0).length(), all.get(1).length(), all.get(2).length());
    }

    /** The angle from the x axis of a direction that is given in degrees or as a vector. */
    public double direction() {
        if (!node.isList()) {
            return angle();
        }
        Point vector = point();
        if (vector.norm() == 0) {
            throw node.error("the direction is [0, 0]", "Give an angle in degrees, or a vector that is not zero");
        }
        return Math.atan2(vector.y(), vector.x());
    }

    public List<Value> pair(String expected) {
        if (!node.isList() || node.items().size() != 2) {
            boolean split = node.isList() && node.items().size() > 2;
            throw node.mismatch(
                    expected + (split ? "; decimals take a point, and an expression with a comma takes quotes" : ""));
        }
        return items();
    }

    public Complex complex() {
        if (!node.isMapping()) {
            return new Complex(number());
        }
        Fields parts = fields(COMPLEX);
        return new Complex(parts.number("re", 0), parts.number("im", 0));
    }

    /** A formula in variables, which hide parameters of the same name. */
    public Expression formula(List<String> variables) {
        Expression formula = node.within(() -> Expression.parse(text(), scope.parameters(), variables));
        formula.variables().stream()
                .filter(scope.parameters()::containsKey)
                .forEach(name -> scope.reading()
                        .warn(node.place() + ": '" + name + "' is the formula's variable here and not the parameter."
                                + " Rename the parameter."));
        return formula;
    }

    /** A file, relative to the one that names it. Either kind of slash serves on every system. */
    public Path path() {
        try {
            String name = node.rawText().strip().replace('\\', '/');
            return scope.reading().link(node, scope.source().file().resolveSibling(name));
        } catch (InvalidPathException e) {
            throw node.error(
                    Words.quote(text()) + " is no path on this system: " + e.getReason(),
                    "Rename the file, or use a UTF-8 locale");
        }
    }

    public List<Value> items() {
        return node.items().stream().map(item -> new Value(item, scope)).toList();
    }

    /** A mapping from the user's own names, in the order of the file. */
    Map<String, Value> entries() {
        Map<String, Value> entries = new LinkedHashMap<>();
        node.entries().forEach((name, value) -> entries.put(name, new Value(value, scope)));
        return entries;
    }

    public Fields fields(Form form) {
        return new Fields(node, scope, form);
    }

    /** The value of the key "type", which picks the form of the rest of a mapping. */
    String tag(List<String> tags) {
        Node tag = node.find("type");
        if (tag == null) {
            for (Node other : node.entries().values()) {
                if (other.isText() && tags.contains(Words.keyword(other.text()))) {
                    throw other.error(
                            Words.quote(other.key()) + " is an unknown key", "Write 'type' if you meant that");
                }
            }
            throw node.error(
                    Words.quote(node.key()) + " needs the key 'type'", "Add one of: " + String.join(", ", tags));
        }
        return new Value(tag, scope).word(tags);
    }
}
