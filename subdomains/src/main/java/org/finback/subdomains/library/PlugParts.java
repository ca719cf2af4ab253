package org.finback.subdomains.library;

import java.util.List;
import org.finback.core.InputException;
import org.finback.subdomains.Assembly;
import org.finback.subdomains.Component;
import org.finback.subdomains.Outline;

/** What both phase plugs consist of: a chamber, slots numbered from 1, and a throat with port "out". */
final class PlugParts {
    private static final int MOST_SLOTS = 200;

    private PlugParts() {}

    static void checkCount(int slots) {
        if (slots < 1 || slots > MOST_SLOTS) {
            throw new InputException("there are " + slots + " slots", "Give from 1 to " + MOST_SLOTS).at("slots");
        }
    }

    /** The name of the slot with an index from 0, and of its ports in the chamber and the throat. */
    static String slot(int index) {
        return "slot" + (index + 1);
    }

    static Assembly assemble(Outline chamber, List<Component> slots, Outline throat) {
        Assembly.Builder plug = Assembly.builder().part("chamber", chamber);
        for (int index = 0; index < slots.size(); index++) {
            String slot = slot(index);
            plug.part(slot, slots.get(index))
                    .connect("chamber." + slot, slot + ".in")
                    .connect(slot + ".out", "throat." + slot);
        }
        return plug.part("throat", throat).port("out", "throat.out").build();
    }
}
