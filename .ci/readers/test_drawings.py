"""Drawings cover the same ground for Finback as for Chromium and for ezdxf."""

import base64
import json
import random
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

import ezdxf
from browser import Browser
from ezdxf.addons.drawing import Frontend, RenderContext
from ezdxf.addons.drawing.debug_backend import PathBackend
from solving import CHECKOUT, DUCT

PAGE = """<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"
  width="100mm" height="80mm" viewBox="0 0 100 80">%s</svg>"""
PIXELS_A_MILLIMETRE = 10

# An uneven shape, and one round it that changes the extent whenever it shows.
SHAPE = '<path %s d="M20 20h17l-5 11z"/>'
OUTER = '<rect %s x="5" y="6" width="60" height="50"/>'
BOTH = SHAPE % "" + OUTER

PICTURES = [
    "<style>.a{display:none}</style>" + BOTH % 'class="b a"',
    "<style>.A{display:none}</style>" + BOTH % 'class="a"',
    BOTH % 'id="o" class="a"' + "<style>#o{display:inline} .a{display:none}</style>",
    "<style>.a{display:none !important}</style>" + BOTH % 'class="a" style="display:inline"',
    "<style>.a{display:none} .a{display:block}</style>" + BOTH % 'class="a" display="none"',
    BOTH % 'display="none" style="display:inline"',
    BOTH % 'style="/* old */ DISPLAY : None"',
    BOTH % 'style="-x-display:none; fill:#102030"',
    BOTH % 'style="opacity:0"',
    "<style><![CDATA[ /* } */ svg > rect.a, text {visibility:hidden} ]]></style>" + BOTH % 'class="a"',
    "<style>g rect{display:none}</style>" + BOTH % "",
    "<style>path + rect{display:none}</style>" + BOTH % "",
    "<style>rect:not([id^=o]), :nth-child(4){display:none}</style>" + BOTH % 'id="outer"',
    "<style>rect:nth-child(odd):last-child{display:none}</style>" + BOTH % "",
    "<style>@media print{rect{display:none}} rect:hover{display:none}</style>" + BOTH % "",
    "<style>@font-face{font-family:a} @media screen{rect{display:none}}</style>" + BOTH % "",
    '<g visibility="hidden">' + SHAPE % 'visibility="visible"' + OUTER % "" + "</g>",
    '<switch><foreignObject requiredExtensions="urn:ai"/>' + OUTER % 'systemLanguage="xx"' + BOTH % "" + "</switch>",
    SHAPE % 'transform="scale(2)" style="transform: translate(10%, 3mm) rotate(0.05turn)"',
    SHAPE % 'transform="scale(2)" style="transform: translate(10, 3)"',
    SHAPE % 'transform="scale(2)" style="transform: none"',
    SHAPE % 'style="transform: matrix(1.23456,.1,-.2,1,3,-4) skewX(10deg) scaleY(1.5)"',
    SHAPE % 'transform="rotate(40)" transform-origin="center"',
    SHAPE % 'style="transform: scale(0.5); transform-origin: bottom right"',
    SHAPE % 'style="transform: rotate(70deg); transform-box: fill-box; transform-origin: 50% 50%"',
    SHAPE % 'style="translate: 20px 5px; rotate: 10deg; scale: 1.5 1"',
    '<g style="transform: scale(1.5); transform-box: fill-box"><path d="M20 30C20 5 50 9 45 30z"/></g>',
    "<defs>" + SHAPE % 'id="s"' + '</defs><use xlink:href="#s" x="10" y="5" transform="scale(1.5 1)"/>',
    '<g display="none">' + SHAPE % 'id="s"' + '</g><use href="#s" x="30%"/>',
    "<style>defs path{display:none}</style><defs>" + SHAPE % 'id="s"' + '</defs><use href="#s"/>',
    "<defs>" + OUTER % 'id="o"' + "</defs>" + SHAPE % "" + '<use href="#o" visibility="hidden"/>',
    '<symbol id="s" viewBox="10 10 40 40">' + SHAPE % "" + '</symbol><use href="#s" x="5" width="80" height="60"/>',
    '<svg x="10" y="5" width="50%" height="60" viewBox="0 0 40 40" preserveAspectRatio="xMaxYMax">'
    + SHAPE % ""
    + "</svg>",
    '<rect x="10%" y="10%" width="50%" height="25%" rx="3"/>',
    '<circle cx="50%" cy="50%" r="20%"/>',
    '<style>circle{r:12px; cx:40px}</style><circle cx="20" cy="30" r="5"/>',
    '<ellipse cx="40" cy="30" ry="9"/><rect width="90" height="0"/>',
]

PAINTED = """(async () => {
  const image = new Image();
  image.src = "data:image/svg+xml;base64,%s";
  await image.decode();
  const [width, height] = [1000, 800];
  const pen = new OffscreenCanvas(width, height).getContext("2d");
  pen.drawImage(image, 0, 0, width, height);
  const pixels = pen.getImageData(0, 0, width, height).data;
  let box = [width, 0, height, 0];
  for (let index = 0; index < width * height; index++) {
    const [x, y] = [index %% width, height - 1 - Math.floor(index / width)];
    if (pixels[4 * index + 3] > 20)
      box = [Math.min(box[0], x), Math.max(box[1], x + 1), Math.min(box[2], y), Math.max(box[3], y + 1)];
  }
  return box;
})()"""


def extents(files):
    """Returns the least and greatest x and y of each drawing, as `check` gives them."""
    folder = files[0].parent
    outlines = {file.stem: {"type": "outline", "file": file.name} for file in files}
    device = {**DUCT, "units": "mm", "frequencies": [100], "components": {**DUCT["components"], **outlines}}
    (folder / "device.json").write_text(json.dumps(device))
    command = [CHECKOUT / "finback", "check", folder / "device.json", "--out", folder]
    printed = subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout
    found = re.findall(r"(\w+\.\w+): .* x from (\S+) to (\S+) and y from (\S+) to (\S+)", printed)
    return {name: [float(side) for side in sides] for name, *sides in found}


def random_drawing(generator):
    """A closed shape of each kind of entity, turned over or not, in blocks within blocks on layers of every state."""
    document = ezdxf.new(units=4)
    document.layers.add("off").off()
    document.layers.add("frozen").freeze()
    document.layers.add("shown")
    side = {"extrusion": (0, 0, generator.choice([1, -1]))}
    inner, outer = document.blocks.new("inner", base_point=(1, 2)), document.blocks.new("outer")
    kind = generator.randrange(5)
    if kind == 0:
        arc = inner.add_arc((3, 1), 5, generator.uniform(-360, 360), generator.uniform(0, 360), dxfattribs=side)
        inner.add_line(arc.start_point, arc.end_point, dxfattribs={"extrusion": (0, 1, 0)})
    elif kind == 1:
        inner.add_lwpolyline([(1, 0, 0.4), (9, 1, 0), (4, 7, -0.1)], format="xyb", close=True, dxfattribs=side)
    elif kind == 2:
        ellipse = inner.add_ellipse((3, 1), (4, 2), 0.5, 1, 4.5, dxfattribs=side)
        inner.add_line(ellipse.start_point, ellipse.end_point)
    elif kind == 3:
        inner.add_polyline3d([(1, 0, 0), (9, 1, 0), (4, 7, 0)], close=True, dxfattribs=side)
    else:
        inner.add_open_spline([(1, 0), (2, 6), (7, 9), (9, 1)], dxfattribs=side)
        inner.add_line((1, 0), (9, 1))
    for entity in inner:
        entity.dxf.layer = "shown"
    inner.add_circle((0, 0), 30, dxfattribs={"layer": generator.choice(["0", "off", "frozen"])})

    def placed(layer):
        scales = {"xscale": generator.choice([-1, 1, 2]), "yscale": generator.choice([1, 1.5])}
        return {
            "layer": layer,
            "rotation": generator.uniform(0, 360),
            "extrusion": (0, 0, generator.choice([1, -1])),
            **scales,
        }

    outer.add_blockref("inner", (4, -3), dxfattribs=placed("0"))
    document.modelspace().add_blockref(
        "outer", (10, 20), dxfattribs={**placed(generator.choice(["off", "shown"])), "xscale": 1, "yscale": 1}
    )
    document.modelspace().add_arc((200, 0), 5, 30, 30)
    return document


def rendered_extent(document):
    backend = PathBackend()
    Frontend(RenderContext(document), backend).draw_layout(document.modelspace())
    points = []
    for kind, *shape, _ in backend.collector:
        points += shape[0].flattening(1e-4) if kind == "path" else shape
    return [extreme(point[axis] for point in points) for axis in (0, 1) for extreme in (min, max)]


class DrawingsTest(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def assert_near(self, found, expected, slack):
        self.assertLess(max(abs(one - other) for one, other in zip(found, expected)), slack, (found, expected))

    def test_svg_is_what_chromium_paints(self):
        browser = Browser()
        self.addCleanup(browser.close)
        files = [self.folder / f"picture{index}.svg" for index in range(len(PICTURES))]
        for file, picture in zip(files, PICTURES):
            file.write_text(PAGE % picture)
        found = extents(files)
        for file, picture in zip(files, PICTURES):
            with self.subTest(picture):
                painted = browser.evaluate(PAINTED % base64.b64encode(file.read_bytes()).decode())
                self.assert_near(found[file.name], [side / PIXELS_A_MILLIMETRE for side in painted], 0.2)

    def test_dxf_is_what_ezdxf_draws(self):
        generator = random.Random(15)
        documents = {self.folder / f"drawing{index}.dxf": random_drawing(generator) for index in range(60)}
        for file, document in documents.items():
            document.saveas(file)
        found = extents(list(documents))
        for file, document in documents.items():
            with self.subTest(file.name):
                self.assert_near(found[file.name], rendered_extent(document), 0.03)
