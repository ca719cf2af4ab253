package org.finback.solids.internal.gmsh;

import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.finback.core.InputException;

/** Checks a file that is to hold a shape, before Gmsh is given it. */
public final class StepFile {
    private StepFile() {}

    /** Returns the bytes if they are a STEP file with a solid in it, and otherwise refuses them. */
    public static byte[] checked(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        String start = text.substring(0, Math.min(text.length(), 1000));
        if (!start.contains("ISO-10303-21")) {
            // A binary STL file has 84 bytes, and then 50 for each triangle.
            boolean triangles = (start.stripLeading().startsWith("solid") && text.contains("facet"))
                    || (bytes.length >= 84 && (bytes.length - 84) % 50 == 0);
            throw new InputException(
                    triangles
                            ? "the file is STL, whose flat triangles have lost the shape's curved walls and faces"
                            : "the file is not STEP",
                    "Export the solid from the CAD program as STEP");
        }
        if (!text.contains("END-ISO-10303-21")) {
            throw new InputException("the STEP file is cut short", "Export it again");
        }
        if (Stream.of("MANIFOLD_SOLID_BREP", "BREP_WITH_VOIDS", "FACETED_BREP").noneMatch(text::contains)) {
            throw new InputException(
                    "the STEP file holds surfaces and no solid",
                    "Stitch them into a closed solid in the CAD program, and export that");
        }
        return bytes;
    }
}
