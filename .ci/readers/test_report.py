"""Opens reports in headless Chromium, and moves the mouse over their curves."""

import json
import math
import unittest

from browser import Browser
from solving import DUCT, solve

HOSTILE = "</script><img src=x onerror=alert(1)>"

# Without java.desktop there is no AWT, and so no display, fonts or fontconfig to lean on.
NO_DESKTOP = "--limit-modules java.logging,java.xml,java.naming,java.management,jdk.unsupported"


class Report(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.browser = Browser()
        cls.addClassCleanup(cls.browser.close)

    def open(self, folder):
        """Opens the page alone, away from the other files, and returns its headings."""
        page = (folder / "report.html").rename(folder.parent / "alone.html")
        self.browser.open(page)
        return self.browser.evaluate("[...document.querySelectorAll('h2')].map((heading) => heading.textContent)")

    def tearDown(self):
        self.assertEqual(self.browser.faults, [])
        self.assertEqual(len([url for url in self.browser.requests if not url.startswith("data:")]), 1)

    def readout(self, figure, across, down):
        """The text that shows with the mouse under one label of a figure and beside another, or None."""
        x, y = self.browser.evaluate(
            f"""(() => {{
                const figure = document.getElementById({json.dumps(figure)});
                figure.scrollIntoView({{block: "center"}});
                const box = (text) => [...figure.querySelectorAll("text")]
                  .find((label) => label.textContent === text).getBoundingClientRect();
                const [a, b] = [box({json.dumps(across)}), box({json.dumps(down)})];
                return [a.left + a.width / 2, b.top + b.height / 2];
            }})()"""
        )
        self.browser.move_mouse(x, y)
        return self.browser.evaluate(f"document.querySelector('#{figure} .readout:not([hidden])')?.innerText ?? null")

    def test_curves_read_out_the_plane_wave_and_names_stay_text(self):
        device = {
            **DUCT,
            "name": HOSTILE,
            "frequencies": {"from": 500, "to": 3000, "count": 26},
            "probes": {HOSTILE: [50, 0]},
        }
        headings = self.open(solve(device, "--grid", "40", "--verify"))
        self.assertEqual(headings, ["Device", "Probes", "Terminals", "Field", "Power", "Solve", "Files"])
        self.assertEqual(
            self.browser.evaluate("[document.title, document.scripts.length, document.images.length]"), [HOSTILE, 1, 0]
        )
        self.assertIn("observed error", self.browser.evaluate("document.body.innerText"))
        phase = f"−{360 * 2000 * 0.05 / 343:.2f}°"
        self.assertEqual(self.readout("plot-phase", "2000", "90").split("\n"), ["2000 Hz", HOSTILE, phase])
        self.assertIn(f"{20 * math.log10(1 / math.sqrt(2) / 20e-6):.2f} dB", self.readout("plot-level", "1000", "91"))
        self.assertIn("transmission to outlet\n100.00 %", self.readout("plot-from-inlet", "1000", "40"))
        self.assertIsNone(self.readout("plot-phase", "2000", "Phase at the probes"))

    def test_open_air_at_one_frequency_needs_no_desktop(self):
        sphere = {
            "start": [10, 0],
            "path": [{"arc": [-10, 0], "via": [0, 10]}],
            "wall": {"type": "rigid", "velocity": 1},
        }
        device = {
            "geometry": "axisymmetric",
            "medium": {"temperature": 60},
            "frequencies": [5000],
            "components": {"air": {"type": "outline", "region": "outside", "loops": [sphere]}},
            "parts": {"air": "air"},
        }
        folder = solve(device, "--grid", "40", JAVA_OPTS=NO_DESKTOP)
        self.assertEqual(self.open(folder), ["Warnings", "Device", "Field", "Directivity", "Power", "Solve", "Files"])
        self.assertEqual(self.readout("plot-polar", "90°", "30°").split("\n"), ["90°", "5000 Hz", "0.00 dB"])
        self.browser.open(folder / "field-5000hz.png")
        self.assertEqual(self.browser.evaluate("document.images[0].naturalWidth"), 1920)
