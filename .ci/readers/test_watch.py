"""An open report follows its device file, in Chromium."""

import json
import queue
import subprocess
import tempfile
import threading
import time
import unittest
from pathlib import Path

from browser import PATIENCE_SECONDS, Browser
from solving import CHECKOUT

DEVICE = {
    "units": "mm",
    "tolerance": 1e-3,
    "frequencies": {"from": 200, "to": 4000, "count": 60},
    "components": {"taper": {"type": "taper_table", "table": "widths.csv"}},
    "parts": {"taper": "taper"},
    "terminals": {"inlet": {"at": "taper.in", "drive": 1}, "outlet": "taper.out"},
    "probes": {"end": [90, 0]},
}
MISTAKE = "document.querySelector('.mistake')?.textContent"
CURVES = "[...document.querySelectorAll('#plot-level [clip-path] path[stroke]')].map(path => path.getAttribute('d'))"


class WatchTest(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)
        self.save("device.json", json.dumps(DEVICE))
        self.save("widths.csv", "x,width\n0,10\n100,20")
        command = [CHECKOUT / "finback", "watch", "device.json", "--no-cache"]
        self.process = subprocess.Popen(
            command, cwd=self.folder, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True
        )
        self.addCleanup(self.process.wait)
        self.addCleanup(self.process.terminate)
        self.lines = queue.Queue()
        threading.Thread(target=lambda: [self.lines.put(line) for line in self.process.stdout], daemon=True).start()
        self.browser = Browser()
        self.addCleanup(self.browser.close)

    def save(self, name, text):
        """As editors do that write a new file and rename it over the old one."""
        (self.folder / "new").write_text(text)
        (self.folder / "new").replace(self.folder / name)

    def printed(self, start):
        while not (line := self.lines.get(timeout=3 * PATIENCE_SECONDS)).startswith(start):
            pass
        return line

    def shown(self, script, holds=bool):
        """Waits until the page has loaded and what the script reads off it holds."""
        deadline = time.monotonic() + PATIENCE_SECONDS
        while time.monotonic() < deadline:
            try:
                ready, value = self.browser.evaluate(f"[document.readyState === 'complete', {script}]")
                if ready and holds(value):
                    return value
            except RuntimeError:
                # The page was reloading.
                pass
            time.sleep(0.05)
        self.fail(f"the page never showed {script}")

    def test_the_page_follows_saves_and_mistakes_and_keeps_its_place(self):
        self.printed("Watching")
        self.browser.open(self.folder / "device/report.html")
        self.printed("All results")
        self.shown("document.querySelectorAll('.files a').length")
        self.assertEqual(len(self.shown(CURVES)), 1)
        self.browser.evaluate("scrollTo(0, document.body.scrollHeight - 1500)")
        place = self.shown("scrollY")

        self.save("widths.csv", "x,width\n0,10\n100,40")
        faint, bold = self.shown(CURVES, lambda curves: len(curves) == 2)
        self.assertNotEqual(faint, bold)
        self.printed("All results")
        self.shown("document.querySelectorAll('.stale, .busy:not([hidden])').length === 0")
        self.assertEqual(self.shown("scrollY"), place)

        self.save("device.json", json.dumps({**DEVICE, "<b>colour": 1}))
        self.assertIn("<b>colour", self.printed("error: "))
        self.assertIn("device.json:1: '<b>colour' is an unknown key", self.shown(MISTAKE))
        self.assertEqual(self.shown("document.querySelector('.mistake').getBoundingClientRect().top + 1"), 1)
        self.assertEqual(self.shown(CURVES), [faint, bold])
        self.assertEqual(self.shown("scrollY"), place)

        self.save("widths.csv", "x,width\n0,10\n100,20")
        self.save("device.json", json.dumps(DEVICE))
        self.shown(MISTAKE, lambda text: text is None)
        # The axes span both designs again, so the two curves have changed places.
        self.assertEqual(self.shown(CURVES), [bold, faint])
        self.assertEqual(self.browser.faults, [])
