package org.finback.input.internal.value;

import org.finback.Frequencies;
import org.finback.core.internal.text.Phrases;
import org.finback.input.internal.text.Place;

/** The frequencies that a table covers, and where the table is named. */
public record TableRange(Place place, double lowest, double highest) {
    public void requireCovers(Frequencies frequencies) {
        for (double frequency : frequencies.toArray()) {
            if (frequency < lowest * (1 - 1e-12) || frequency > highest * (1 + 1e-12)) {
                throw place.error(
                        Phrases.number(frequency) + " Hz lies outside this table, which covers "
                                + Phrases.number(lowest) + " to " + Phrases.number(highest) + " Hz",
                        "Extend the table or narrow the frequencies");
            }
        }
    }
}
