package org.finback;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.InputException;
import org.finback.core.internal.algebra.Matrices;
import org.finback.coupling.internal.coupled.FrequencyResult;
import org.finback.coupling.internal.plan.Plan;

/**
 * The scattering parameters between a device's terminals at one frequency, with its sources and moving walls at rest and its drivers shorted.
 * Waves are power-normalized, so |S|² is a share of power, and their phases are those at the terminals' ports.
 */
public final class Scattering {
    private final Plan plan;
    private final FrequencyResult result;
    private final int[] first;
    private final Map<String, Integer> ducts = new LinkedHashMap<>();
    private final List<Channel> channels = new ArrayList<>();

    /**
     * A way for power to enter or leave: mode 0 of a terminal, or a higher mode above its cut-on if the terminal is modal.
     *
     * @param terminal its name
     * @param mode the number of its nodes across the port
     */
    public record Channel(String terminal, int mode) {}

    Scattering(Plan plan, FrequencyResult result) {
        this.plan = plan;
        this.result = result;
        first = new int[plan.terminals().size() + 1];
        for (int duct = 0; duct < plan.terminals().size(); duct++) {
            ducts.put(plan.terminals().get(duct).terminal().name(), duct);
            first[duct + 1] = first[duct] + result.channels()[duct];
            for (int mode = 0; mode < result.channels()[duct]; mode++) {
                channels.add(new Channel(plan.terminals().get(duct).terminal().name(), mode));
            }
        }
    }

    /** Returns the channels, terminal by terminal. */
    public List<Channel> channels() {
        return Collections.unmodifiableList(channels);
    }

    /** Returns the wave that leaves by one channel for a unit wave that enters by another. */
    public Complex get(Channel out, Channel in) {
        return Matrices.get(result.scattering(), index(out), index(in));
    }

    /** Returns the parameter between two terminals' plane waves: S21 is {@code get("duct", "inlet")}. */
    public Complex get(String out, String in) {
        return get(new Channel(out, 0), new Channel(in, 0));
    }

    /** Returns the share of a plane wave's power that enters by one terminal and leaves by another, in all modes. */
    public double transmission(String from, String to) {
        int duct = duct(to);
        return power(first[duct(from)], first[duct], first[duct + 1]);
    }

    /** Returns the share of a plane wave's power that comes back out of its terminal. */
    public double reflection(String terminal) {
        return transmission(terminal, terminal);
    }

    /** Returns the share of a plane wave's power that leaves by no terminal: lost at walls or to open air, or in the higher modes of a plane termination. */
    public double absorption(String terminal) {
        return 1 - power(first[duct(terminal)], 0, channels.size());
    }

    /** Returns −10 log₁₀ of the transmission, in dB. */
    public double transmissionLoss(String from, String to) {
        return -10 * Math.log10(transmission(from, to));
    }

    /** Returns ρc over the port's area: pressure over volume flow, in Pa·s/m³, for a depth of 1 m in the plane. */
    public double referenceImpedance(String terminal) {
        double area = plan.terminals().get(duct(terminal)).area();
        return plan.layout().medium().density() * plan.layout().medium().soundSpeed() / area;
    }

    /** Returns the mean pressure over the volume flow into a terminal's port, in the units of the reference impedance. */
    public Complex inputImpedance(String terminal) {
        Complex reflected = get(terminal, terminal);
        return Complex.ONE
                .add(reflected)
                .divide(Complex.ONE.subtract(reflected))
                .multiply(referenceImpedance(terminal));
    }

    private double power(int in, int fromOut, int toOut) {
        double power = 0;
        for (int out = fromOut; out < toOut; out++) {
            power += Math.pow(Matrices.abs(result.scattering(), out, in), 2);
        }
        return power;
    }

    private int duct(String terminal) {
        Integer duct = ducts.get(terminal);
        if (duct == null) {
            throw new InputException("there is no terminal " + terminal, "Take one of " + ducts.keySet());
        }
        return duct;
    }

    private int index(Channel channel) {
        int duct = duct(channel.terminal);
        int index = first[duct] + channel.mode;
        if (channel.mode < 0 || index >= first[duct + 1]) {
            throw new InputException(
                    "there is no mode " + channel.mode + " of a terminal " + channel.terminal + " at this frequency",
                    "Take one of " + channels);
        }
        return index;
    }
}
