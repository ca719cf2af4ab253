package org.finback.input.internal.svg;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.htmlunit.cssparser.parser.condition.Condition;
import org.htmlunit.cssparser.parser.condition.IsPseudoClassCondition;
import org.htmlunit.cssparser.parser.condition.NotPseudoClassCondition;
import org.htmlunit.cssparser.parser.condition.WherePseudoClassCondition;
import org.htmlunit.cssparser.parser.selector.ChildSelector;
import org.htmlunit.cssparser.parser.selector.DescendantSelector;
import org.htmlunit.cssparser.parser.selector.DirectAdjacentSelector;
import org.htmlunit.cssparser.parser.selector.ElementSelector;
import org.htmlunit.cssparser.parser.selector.GeneralAdjacentSelector;
import org.htmlunit.cssparser.parser.selector.Selector;

/**
 * Matches CSS selectors.
 *
 * @param top the root, or the original of a clone: a selector sees nothing above it or beside it
 * @param doubts takes the conditions that cannot be judged
 * @param step is run for each comparison, so that the work can be limited
 */
record Selectors(SvgElement top, Consumer<String> doubts, Runnable step) {
    private static final Pattern NTH = Pattern.compile("(?:([+-]?\\d{0,6})n)?([+-]?\\d{1,6})?");

    boolean matches(Selector selector, SvgElement element) {
        step.run();
        if (selector instanceof ElementSelector simple) {
            return (simple.getLocalName() == null || simple.getLocalName().equals(element.name()))
                    && (simple.getConditions() == null
                            || simple.getConditions().stream().allMatch(condition -> holds(condition, element)));
        }
        if (selector.getSimpleSelector() == null
                || selector.getSimpleSelector().equals(selector)
                || !matches(selector.getSimpleSelector(), element)
                || element.equals(top)) {
            return false;
        }
        SvgElement parent = element.parent().orElseThrow();
        if (selector instanceof ChildSelector child) {
            return matches(child.getAncestorSelector(), parent);
        }
        if (selector instanceof DescendantSelector descendant) {
            while (!matches(descendant.getAncestorSelector(), parent)) {
                if (parent.equals(top)) {
                    return false;
                }
                parent = parent.parent().orElseThrow();
            }
            return true;
        }
        List<SvgElement> before = element.before();
        if (selector instanceof DirectAdjacentSelector adjacent) {
            return !before.isEmpty() && matches(adjacent.getSelector(), before.get(before.size() - 1));
        }
        return selector instanceof GeneralAdjacentSelector general
                && before.stream().anyMatch(other -> matches(general.getSelector(), other));
    }

    private boolean holds(Condition condition, SvgElement element) {
        String value = Objects.requireNonNullElse(condition.getValue(), "");
        String name = Objects.requireNonNullElse(condition.getLocalName(), "");
        String text = element.text(name);
        return switch (condition.getConditionType()) {
            case CLASS_CONDITION -> element.classes().contains(value);
            case ID_CONDITION -> element.text("id").equals(value);
            case ATTRIBUTE_CONDITION -> element.has(name) && (condition.getValue() == null || text.equals(value));
            case ONE_OF_ATTRIBUTE_CONDITION -> List.of(text.split("\\s+", -1)).contains(value);
            case BEGIN_HYPHEN_ATTRIBUTE_CONDITION -> text.equals(value) || text.startsWith(value + "-");
            case PREFIX_ATTRIBUTE_CONDITION -> !value.isEmpty() && text.startsWith(value);
            case SUFFIX_ATTRIBUTE_CONDITION -> !value.isEmpty() && text.endsWith(value);
            case SUBSTRING_ATTRIBUTE_CONDITION -> !value.isEmpty() && text.contains(value);
            case NOT_PSEUDO_CLASS_CONDITION -> !any(((NotPseudoClassCondition) condition).getSelectors(), element);
            case IS_PSEUDO_CLASS_CONDITION -> any(((IsPseudoClassCondition) condition).getSelectors(), element);
            case WHERE_PSEUDO_CLASS_CONDITION -> any(((WherePseudoClassCondition) condition).getSelectors(), element);
            default -> pseudoClass(condition.toString().toLowerCase(Locale.ROOT).replaceAll("^:|\\s", ""), element);
        };
    }

    private boolean any(List<Selector> selectors, SvgElement element) {
        return selectors.stream().anyMatch(selector -> matches(selector, element));
    }

    private boolean pseudoClass(String name, SvgElement element) {
        String rule = name.replaceFirst("^first-(.*)", "nth-$1(1)")
                .replaceFirst("^last-child", "nth-last-child(1)")
                .replace("odd", "2n+1")
                .replace("even", "2n");
        Matcher nth = NTH.matcher(rule.replaceAll(".*\\(|\\)", ""));
        if (rule.matches("nth-(?:child|last-child|of-type)\\(.*") && nth.matches()) {
            long position = 1
                    + (rule.startsWith("nth-last")
                            ? element.following()
                            : element.before().stream()
                                    .filter(other -> rule.startsWith("nth-child")
                                            || other.name().equals(element.name()))
                                    .count());
            long period = nth.group(1) == null ? 0 : Long.parseLong(nth.group(1).replaceFirst("^([+-]?)$", "$11"));
            long offset = position - Long.parseLong(Objects.requireNonNullElse(nth.group(2), "0"));
            return period == 0 ? offset == 0 : offset % period == 0 && offset / period >= 0;
        }
        if (!name.matches("root|hover|active|focus.*|visited|target")) {
            doubts.accept(":" + name);
        }
        return name.equals("root") && element.parent().isEmpty();
    }
}
