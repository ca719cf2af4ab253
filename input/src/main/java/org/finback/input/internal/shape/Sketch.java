package org.finback.input.internal.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.finback.core.InputException;
import org.finback.input.internal.text.Place;
import org.finback.subdomains.Loop;
import org.finback.subdomains.Outline;

/** The loops of an outline, with the line that each step came from, in the device file or in a drawing. */
final class Sketch {
    private static final Pattern PATH = Pattern.compile("loops\\[(\\d+)](?:\\.path\\[(\\d+)])?");

    private final List<Loop> loops = new ArrayList<>();
    private final List<Origin> origins = new ArrayList<>();

    private record Origin(Place loop, List<Place> steps) {}

    void add(Loop loop, Place place, List<Place> steps) {
        loops.add(loop);
        origins.add(new Origin(place, steps));
    }

    Outline outline(Function<List<Loop>, Outline> region) {
        try {
            return region.apply(loops);
        } catch (InputException e) {
            throw locate(e);
        }
    }

    private InputException locate(InputException error) {
        Matcher path = PATH.matcher(String.valueOf(error.place()));
        if (!path.matches()) {
            return error;
        }
        Origin origin = origin(path.group(1));
        Place place = path.group(2) == null ? origin.loop : origin.steps.get(Integer.parseInt(path.group(2)));
        String problem = PATH.matcher(error.problem())
                .replaceAll(other -> Matcher.quoteReplacement("the one at " + origin(other.group(1)).loop));
        return place.error(problem, error.remedy());
    }

    private Origin origin(String index) {
        return origins.get(Math.min(Integer.parseInt(index), origins.size() - 1));
    }
}
