package com.example.hose;

import org.finback.subdomains.internal.part.Interior;

/** A corrugated hose. It is matched to the air, and its plane wave has the wavenumber k (slowness − i loss). */
record Hose(double slowness, double loss) implements Interior {
    @Override
    public String identity() {
        return slowness + " " + loss;
    }

    @Override
    public String description() {
        return "hose";
    }
}
