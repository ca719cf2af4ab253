package org.finback.input.internal.svg;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.finback.core.InputException;
import org.finback.core.internal.text.Words;
import org.finback.input.internal.svg.CssRules.Declaration;
import org.finback.input.internal.svg.CssRules.Rule;
import org.finback.input.internal.text.Limits;
import org.finback.input.internal.text.Notes;
import org.finback.input.internal.text.Place;

/** The cascade of one SVG file. The CSS parser is loaded only for a file that has styles. */
final class StyleSheet {
    private static final long MOST_COMPARISONS = 100L * Limits.VALUES;

    private final Notes notes;
    private final List<Rule> rules = new ArrayList<>();
    private final Map<String, List<Declaration>> attributes = new HashMap<>();
    private long comparisons;

    StyleSheet(Notes notes) {
        this.notes = notes;
    }

    void add(String text, Place place) {
        rules.addAll(CssRules.sheet(text, place, notes));
        rules.sort(Comparator.comparing(rule -> rule.selector().getSelectorSpecificity()));
    }

    /** For each property its values, the winning one first: the important before the others, and the style attribute before rules. */
    Map<String, Deque<String>> declared(SvgElement element, SvgElement top) {
        List<Declaration> rising = new ArrayList<>();
        for (Rule rule : rules) {
            Consumer<String> doubts = condition -> notes.warn(rule.place() + ": the rule with " + Words.quote(condition)
                    + " was passed over, so a browser may show another shape. Select by class or id.");
            if (new Selectors(top, doubts, this::spend).matches(rule.selector(), element)) {
                rising.addAll(rule.declarations());
            }
        }
        if (!element.text("style").isEmpty()) {
            rising.addAll(attributes.computeIfAbsent(
                    element.text("style"), text -> CssRules.attribute(text, element.place(), notes)));
        }
        Map<String, Deque<String>> values = new HashMap<>();
        rising.stream()
                .sorted(Comparator.comparing(Declaration::important))
                .forEach(declaration -> values.computeIfAbsent(declaration.property(), unused -> new ArrayDeque<>())
                        .push(declaration.value()));
        return values;
    }

    private void spend() {
        if (++comparisons > MOST_COMPARISONS) {
            throw new InputException(
                    "the style sheet takes more than the limit of " + MOST_COMPARISONS + " comparisons",
                    "Export only the outline");
        }
    }
}
