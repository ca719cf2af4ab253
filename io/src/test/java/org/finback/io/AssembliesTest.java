package org.finback.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.finback.coupling.internal.layout.Layout;
import org.junit.jupiter.api.Test;

class AssembliesTest extends Scratch {
    private static final String CELL = """
            units: cm
            parameters: {width: 0.2}
            components:
              cell:
                type: assembly
                parameters: {first: 1, second: 2*first}
                components:
                  one: {type: duct, width: width, length: first}
                  two: {type: duct, width: width, length: second}
                parts: {a: one, b: two}
                connect: [[a.out, b.in]]
                ports: {in: a.in, out: b.out}
            """;

    private static String device(String component) {
        return "units: mm\ncomponents:\n  c: " + component + "\nparts: {p: c}\nterminals: {in: p.in, out: p.out}\n";
    }

    @Test
    void eachPartMaySetTheAssemblysParametersOrTheFiles() {
        DeviceFile file = read(CELL + """
                parts:
                  p: {use: cell, set: {width: 0.4}}
                  q: {use: cell, set: {first: 3, width: 2*width}}
                  r: {use: cell, set: {width: 0.4}}
                connect: [[p.out, q.in], [q.out, r.in]]
                terminals: {in: p.in, out: r.out}
                """);
        assertThat(file.device().layout().parts())
                .extracting(Layout.Part::name)
                .containsExactly("p/a", "p/b", "q/a", "q/b", "r/a", "r/b");
        assertThat(area(file, 1)).isCloseTo(4 * 20, within(1e-10));
        assertThat(area(file, 3)).isCloseTo(4 * 60, within(1e-10));
        assertThat(region(file, 4)).isSameAs(region(file, 0));
    }

    @Test
    void anIncludedComponentKeepsItsUnitsAndFindsItsOwnFiles() {
        write("my library/cell.yaml", CELL);
        write("my library/row.yaml", """
                parameters: {n: 2}
                components:
                  cell: {type: include, file: cell.yaml, component: cell, set: {first: 0.5}}
                  row: {type: repeat, cell: cell, count: n}
                parts: {row: row}
                terminals: {in: {at: row.in, drive: 1}, out: row.out}
                """);
        DeviceFile file =
                read(device("{type: include, file: 'my library\\row.yaml', set: {n: 4}}") + "probes: {end: [60, 0]}");
        assertThat(file.device().layout().parts()).hasSize(8);
        assertThat(area(file, 7)).isCloseTo(2 * 10, within(1e-10));
        assertThat(file.device().layout().probes().get(0).part()).isEqualTo(7);
    }

    @Test
    void errorsPointIntoTheFileThatHasThem() {
        write("cell.yaml", CELL.replace("b.in]", "b.inn]"));
        assertRefused(device("{type: include, file: cell.yaml, component: cell}"), "cell.yaml:11", "no port 'inn'");
        write("cell.yaml", CELL);
        assertRefused(device("{type: include, file: cell.yaml, component: cel}"), "device.yaml:3", "'cell'");
        assertRefused(
                device("{type: include, file: cell.yaml, component: cell, set: {frist: 1}}"),
                "device.yaml:3",
                "'first'");
        assertRefused(device("{type: include, file: none.yaml}"), "device.yaml:3", "there is no file");
    }

    @Test
    void cyclesAreNamed() {
        write("other.yaml", device("{type: include, file: ./device.yaml}"));
        assertRefused(device("{type: include, file: other.yaml}"), "device.yaml:3", "cycle", "other.yaml:3");
        assertRefused(device("{type: repeat, cell: c, count: 2}"), "device.yaml:3", "cycle");
    }

    @Test
    void partsAreCountedBeforeTheyAreMade() {
        assertRefused(
                device(
                        "{type: repeat, cell: d, count: 1000}\n  d: {type: repeat, cell: e, count: 1000}\n  e: {type: duct, width: 1, length: 1}"),
                "device.yaml:3",
                "1000000 parts",
                "limit of 100000");
    }

    @Test
    void aComponentThatNoPartUsesIsCheckedToo() {
        assertRefused(
                device("{type: duct, width: 1, length: 1}\n  spare: {type: duct, width: 1}"),
                "device.yaml:4",
                "'length'");
    }
}
