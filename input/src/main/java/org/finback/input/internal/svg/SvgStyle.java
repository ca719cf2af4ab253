package org.finback.input.internal.svg;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.finback.core.InputException;
import org.finback.core.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** The properties of an element where it is drawn: from CSS, or else its attributes, or else for some from the element round it. */
record SvgStyle(
        SvgElement element,
        Map<String, Deque<String>> declared,
        @Nullable SvgStyle outer) {
    /** The values that CSS gives, the winning one first. */
    List<String> css(String property) {
        List<String> values = List.copyOf(declared.getOrDefault(property, new ArrayDeque<>()));
        if (!values.isEmpty()
                && values.get(0).matches("(?is).*(?:var|calc|min|max|clamp)\\(.*")
                && !property.matches("fill|stroke")) {
            throw new InputException(
                    "the style " + Words.quote(property + ": " + values.get(0)) + " has to be worked out",
                    "Write its value in its place");
        }
        return values;
    }

    /** Empty if it is not given. */
    String own(String property) {
        return css(property).stream().findFirst().orElseGet(() -> element.text(property));
    }

    private String inherited(String property) {
        String value = own(property).toLowerCase(Locale.ROOT);
        return outer != null && value.matches("|inherit|unset") ? outer.inherited(property) : value;
    }

    /** Nothing within an element that is not displayed can be seen. */
    boolean isDisplayed() {
        return !own("display").equalsIgnoreCase("none") && !own("opacity").matches("0*\\.?0+%?");
    }

    /** Unlike the display, visibility can be switched on again further in. */
    boolean isVisible() {
        return !inherited("visibility").matches("hidden|collapse");
    }

    boolean isPainted() {
        return !inherited("fill").matches("none|transparent")
                || !inherited("stroke").matches("|none|transparent");
    }

    boolean isClipped() {
        return !own("clip-path").matches("|none") || !own("mask").matches("|none");
    }
}
