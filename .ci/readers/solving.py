"""Runs the command on a device file that is given as a dictionary."""

import atexit
import json
import os
import shutil
import subprocess
import tempfile
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parents[2]
SOUND_SPEED, DENSITY = 343, 1.2
MEDIUM = {"sound_speed": SOUND_SPEED, "density": DENSITY, "kinematic_viscosity": 1.5e-5, "prandtl": 0.71, "gamma": 1.4}

DUCT = {
    "components": {"duct": {"type": "duct", "width": 20, "length": 100, "walls": "rigid"}},
    "parts": {"duct": "duct"},
    "terminals": {"inlet": {"at": "duct.in", "drive": 1}, "outlet": {"at": "duct.out"}},
}


def solve(device, *options, **environment):
    """Returns the folder of the results."""
    folder = Path(tempfile.mkdtemp())
    atexit.register(shutil.rmtree, folder)
    (folder / "device.json").write_text(json.dumps({"format": 1, "units": "mm", "medium": MEDIUM, **device}))
    command = [CHECKOUT / "finback", "solve", folder / "device.json", "--out", folder / "out", "--no-cache", *options]
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL, env={**os.environ, **environment})
    return folder / "out"
