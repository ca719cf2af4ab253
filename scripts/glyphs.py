"""Prints the letter outlines that PNG pictures are lettered with. Needs pycairo and Liberation Sans 2.

    python3 scripts/glyphs.py > output/src/main/resources/org/finback/output/internal/canvas/glyphs.txt
"""

import cairo

LETTERS = [chr(code) for code in range(32, 127)] + list("°±²³·×µ–−…∞δρω")

context = cairo.Context(cairo.RecordingSurface(cairo.CONTENT_ALPHA, None))
context.select_font_face("Liberation Sans")
context.set_font_size(1000)
context.set_tolerance(5)

print(
    "# Format 1, made by scripts/glyphs.py."
    " A line is code point:advance:polygons, in thousandths of an em, y downwards."
)
print("# The outlines are derived from Liberation Sans 2, under the SIL Open Font License 1.1: see glyphs-license.txt.")
for letter in LETTERS:
    context.new_path()
    context.text_path(letter)
    polygons: list[list[int]] = []
    for kind, point in context.copy_path_flat():
        if kind == cairo.PATH_MOVE_TO:
            polygons.append([])
        polygons[-1].extend(round(value) for value in point or polygons[-1][:2])
    text = ";".join(" ".join(map(str, polygon)) for polygon in polygons if len(polygon) > 4)
    print(f"{ord(letter)}:{round(context.text_extents(letter).x_advance)}:{text}")
