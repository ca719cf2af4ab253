"""Chooses a hearing aid's damper so that its response follows a target curve as nearly as it can."""

from pathlib import Path

import numpy
from scipy.optimize import minimize_scalar

import finback

DEVICE = Path(__file__).resolve().parents[2] / "examples/devices/losses/hearing-aid.yaml"
FREQUENCIES = numpy.geomspace(300, 5000, 120)

# A fall of 6 dB an octave, which a steady flow into a cavity would have but for the tube's resonances.
TARGET = -20 * numpy.log10(FREQUENCIES)


def misfit(damper: float) -> float:
    """The RMS distance in dB from the target, at whatever gain suits best."""
    result = finback.solve(DEVICE, set={"damper": damper}, frequencies=FREQUENCIES, tolerance=1e-4)
    return float(numpy.std(result.level["microphone"] - TARGET))


if __name__ == "__main__":
    best = minimize_scalar(misfit, bounds=(100, 5000), method="bounded", options={"xatol": 5})
    print(f"A damper of {best.x:.0f} ohms is {best.fun:.1f} dB from the target; with none it is {misfit(0):.1f} dB.")
