package org.finback.input.internal.dxf;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.finback.core.internal.text.Words;
import org.finback.input.internal.text.Limits;
import org.finback.input.internal.text.Place;
import org.finback.input.internal.text.TextFile;
import org.jspecify.annotations.Nullable;

/** The records of an ASCII DXF file that can bear on an outline: entities, blocks, layers and the unit. */
final class DxfFile {
    private static final Pattern CODE = Pattern.compile("-?\\d{1,4}");
    private static final Pattern CODE_PAGE = Pattern.compile("(?i)\\$DWGCODEPAGE\\s+3\\s+ANSI_(\\d{3,4})");
    private static final Pattern ESCAPE = Pattern.compile("\\\\U\\+(\\p{XDigit}{4})");
    private static final int HEADER_BYTES = 1 << 16;
    private static final Set<String> ANNOTATIONS = Set.of(
            "TEXT",
            "MTEXT",
            "DIMENSION",
            "ARC_DIMENSION",
            "LARGE_RADIAL_DIMENSION",
            "LEADER",
            "MLEADER",
            "MULTILEADER",
            "TOLERANCE",
            "HATCH",
            "POINT",
            "SOLID",
            "ATTDEF",
            "ATTRIB",
            "VIEWPORT",
            "IMAGE",
            "WIPEOUT",
            "XLINE",
            "RAY",
            "ACAD_TABLE",
            "OLE2FRAME",
            "SEQEND",
            "ENDBLK");

    private final List<DxfEntity> entities = new ArrayList<>();
    private final Map<String, List<DxfEntity>> blocks = new HashMap<>();
    private final Map<String, Layer> layers = new HashMap<>();
    private int unitCode;
    private String section = "";
    private List<DxfEntity> target = entities;
    private int values;

    /** To switch a layer off hides what is on it; to freeze it also hides all that its blocks hold. */
    record Layer(boolean frozen, boolean off, String lineType) {}

    static DxfFile read(byte[] bytes, String file, Consumer<String> warnings) {
        String head = new String(bytes, 0, Math.min(bytes.length, HEADER_BYTES), StandardCharsets.ISO_8859_1);
        if (head.startsWith("AutoCAD Binary DXF") || head.startsWith("AC10")) {
            throw new Place(file, 1).error("this is a binary DXF or a DWG file", "Save the drawing as ASCII DXF");
        }
        var dxf = new DxfFile();
        dxf.parse(TextFile.decode(bytes, file, codePage(head), warnings).lines().iterator(), file);
        return dxf;
    }

    private static @Nullable Charset codePage(String head) {
        Matcher page = CODE_PAGE.matcher(head);
        return page.find() && Charset.isSupported("windows-" + page.group(1))
                ? Charset.forName("windows-" + page.group(1))
                : null;
    }

    private void parse(Iterator<String> lines, String file) {
        var entity = new DxfEntity("", new Place(file, 1), new ArrayList<>());
        int line = 0;
        while (lines.hasNext() && !entity.type().equals("EOF")) {
            String codeText = lines.next().strip();
            line++;
            if (codeText.isEmpty()) {
                continue;
            }
            if (!CODE.matcher(codeText).matches()) {
                throw new Place(file, line)
                        .error(
                                Words.quote(codeText) + " stands where a DXF group code should",
                                "Save the drawing as ASCII DXF");
            }
            int code = Integer.parseInt(codeText);
            String value = lines.hasNext() ? lines.next().strip() : "";
            line++;
            if (code == 0) {
                finish(entity);
                entity = new DxfEntity(value.toUpperCase(Locale.ROOT), new Place(file, line), new ArrayList<>());
            } else if (isKept(entity.type(), code)) {
                count(entity);
                entity.groups().add(new DxfEntity.Group(code, unescape(value), line));
            }
        }
        finish(entity);
        if (!section.isEmpty()) {
            throw new Place(file, line)
                    .error(
                            "the file ends within its section " + Words.quote(section),
                            "Copy or export the drawing again");
        }
    }

    private boolean isKept(String type, int code) {
        boolean shapesEntity = section.equals("ENTITIES") || section.equals("BLOCKS");
        return (code < 100 || (code >= 210 && code <= 230))
                && (type.equals("SECTION") || type.equals("LAYER") || (shapesEntity && !ANNOTATIONS.contains(type)));
    }

    private void count(DxfEntity entity) {
        if (++values > Limits.VALUES) {
            throw entity.place()
                    .error(
                            "the drawing has more than the limit of " + Limits.VALUES + " values",
                            "Export only the outline");
        }
    }

    private void finish(DxfEntity entity) {
        switch (entity.type()) {
            case "SECTION" -> {
                section = entity.text(2, "").toUpperCase(Locale.ROOT);
                target = section.equals("ENTITIES") ? entities : new ArrayList<>();
                List<DxfEntity.Group> groups = entity.groups();
                for (int index = 1; index < groups.size(); index++) {
                    if (groups.get(index - 1).value().equalsIgnoreCase("$INSUNITS")) {
                        unitCode = (int) entity.number(groups.get(index));
                    }
                }
            }
            case "ENDSEC" -> section = "";
            case "LAYER" ->
                layers.put(
                        Words.name(entity.text(2, "")).toUpperCase(Locale.ROOT),
                        new Layer(entity.hasFlag(1), entity.number(62, 0) < 0, entity.text(6, "")));
            default -> {
                if (isKept(entity.type(), 0)) {
                    if (entity.type().equals("BLOCK")) {
                        target = new ArrayList<>();
                        blocks.put(entity.text(2, "").toUpperCase(Locale.ROOT), target);
                    }
                    count(entity);
                    target.add(entity);
                }
            }
        }
    }

    private static String unescape(String value) {
        return ESCAPE.matcher(value)
                .replaceAll(
                        match -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(match.group(1), 16))));
    }

    List<DxfEntity> entities() {
        return entities;
    }

    /** The BLOCK record and then its entities; empty if there is no such block. */
    List<DxfEntity> block(String name) {
        return blocks.getOrDefault(name.toUpperCase(Locale.ROOT), List.of());
    }

    Layer layer(String name) {
        String key = name.toUpperCase(Locale.ROOT);
        return key.equals("DEFPOINTS")
                ? new Layer(false, true, "")
                : layers.getOrDefault(key, new Layer(false, false, ""));
    }

    /** The value of $INSUNITS, which is 0 for a drawing with no unit. */
    int unitCode() {
        return unitCode;
    }
}
