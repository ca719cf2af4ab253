package org.finback.input.internal.device;

import java.util.List;
import org.finback.Frequencies;
import org.finback.input.internal.schema.Form;
import org.finback.input.internal.schema.Key;
import org.finback.input.internal.schema.Type;
import org.finback.input.internal.text.Limits;
import org.finback.input.internal.value.Fields;
import org.finback.input.internal.value.Value;

/** Reads the frequencies: one, a list or a range. */
final class FrequencyList {
    private static final List<String> SPACINGS = List.of("linear", "log");
    private static final Form RANGE = Form.of(
            "a range of frequencies",
            Key.required("from", Type.NUMBER, "the first, in Hz"),
            Key.required("to", Type.NUMBER, "the last, in Hz"),
            Key.required("count", Type.NUMBER, "how many, with both ends"),
            Key.optional("spacing", Type.words(SPACINGS), "linear by default"));
    static final Type TYPE = Type.either(Type.listOf(Type.NUMBER), Type.of(RANGE), Type.NUMBER);

    private FrequencyList() {}

    static Frequencies read(Value value) {
        if (value.node().isMapping()) {
            Fields range = value.fields(RANGE);
            double from = range.get("from").positive();
            double to = range.get("to").positive();
            int count = range.get("count").count(Limits.FREQUENCIES);
            boolean log =
                    range.has("spacing") && range.get("spacing").word(SPACINGS).equals("log");
            return log ? Frequencies.log(from, to, count) : Frequencies.linear(from, to, count);
        }
        List<Value> items = value.node().isText() ? List.of(value) : value.items();
        if (items.isEmpty() || items.size() > Limits.FREQUENCIES) {
            throw value.node()
                    .error(
                            "there are " + items.size() + " frequencies",
                            "Give from 1 to the limit of " + Limits.FREQUENCIES);
        }
        return Frequencies.of(items.stream().mapToDouble(Value::positive).toArray());
    }
}
