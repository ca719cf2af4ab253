package org.finback.study;

import java.util.List;
import java.util.Optional;
import org.finback.MapCounts;
import org.jspecify.annotations.Nullable;

/** What a study came to. */
public final class StudyResult {
    private final List<Design> designs;
    private final @Nullable Design best;
    private final int resumed;
    private final MapCounts maps;
    private final List<String> warnings;
    private final double seconds;

    StudyResult(List<Design> designs, @Nullable Design best, Session session, List<String> warnings, double seconds) {
        this.designs = List.copyOf(designs);
        this.best = best;
        resumed = session.resumed();
        maps = session.maps();
        this.warnings = List.copyOf(warnings);
        this.seconds = seconds;
    }

    /** Returns all designs in order, failed ones too. The first of a search is the device file's own. */
    public List<Design> designs() {
        return designs;
    }

    /** Returns the best design within the bounds, if the study was a search. */
    public Optional<Design> best() {
        return Optional.ofNullable(best);
    }

    /** Returns how many designs were taken from the journal of an earlier run. */
    public int resumed() {
        return resumed;
    }

    /** Returns what this run built and what it reused. */
    public MapCounts maps() {
        return maps;
    }

    /** Returns a sentence for each thing that the user should know, with the designs' own warnings gathered. */
    public List<String> warnings() {
        return warnings;
    }

    /** Returns the time that this run took to solve its designs. */
    public double seconds() {
        return seconds;
    }
}
