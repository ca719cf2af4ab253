"""The truths are closed forms for plane waves in rigid tubes."""

import csv
import os
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path
from xml.etree import ElementTree

import numpy
import pytest
import skrf
from numpy.testing import assert_allclose

import finback

CHECKOUT = Path(__file__).resolve().parents[2]
SPEED, DENSITY = 343, 1.2
HERTZ = numpy.array([900.0, 300.0, 2000.0])
WAVENUMBERS = 2 * numpy.pi * HERTZ / SPEED


def tube(**changes):
    return {
        "geometry": "axisymmetric",
        "units": "mm",
        "walls": "rigid",
        "medium": {
            "sound_speed": SPEED,
            "density": DENSITY,
            "kinematic_viscosity": 1.5e-5,
            "prandtl": 0.7,
            "gamma": 1.4,
        },
        "frequencies": HERTZ,
        "parameters": {"length": 100},
        "components": {"tube": {"type": "tube", "radius": numpy.float32(5), "length": "length"}},
        "parts": {"a": "tube"},
        "terminals": {"inlet": {"at": "a.in", "drive": 2j}, "outlet": "a.out"},
        "probes": {"mikrofón": (40, 0)},
        **changes,
    }


def python(program, **environment):
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True, "env": {**os.environ, **environment}}
    return subprocess.Popen([sys.executable, "-c", program], **options)


def test_a_wave_runs_down_a_tube():
    result = finback.solve(tube(), set={"length": numpy.float64(70)})
    assert_allclose(result.frequencies, HERTZ)
    assert_allclose(result.pressure["mikrofón"], 2j * numpy.exp(-0.04j * WAVENUMBERS), atol=2e-6)
    assert_allclose(result.level["mikrofón"], 20 * numpy.log10(2**0.5 / 20e-6), atol=1e-4)
    assert_allclose(result.scattering[:, 1, 0], numpy.exp(-0.07j * WAVENUMBERS), atol=1e-6)
    assert_allclose(result.input_impedance["inlet"], DENSITY * SPEED / (numpy.pi * 0.005**2), rtol=3e-6)
    assert_allclose([result.absorption["inlet"], result.transmission_loss("inlet", "outlet")], 0, atol=1e-5)


@pytest.mark.skipif(not shutil.which("gmsh"), reason="Gmsh is not installed")
def test_a_wave_runs_down_a_solid():
    box = {
        "type": "solid",
        "shape": {"box": {"from": [0, -4, -3], "to": ["length", 4, 3]}},
        "faces": [{"at": [0, 0, 0], "port": "in"}, {"at": ["length", 0, 0], "port": "out"}],
    }
    result = finback.solve(tube(geometry="3d", components={"tube": box}, probes={"p": (40, 1, 2)}))
    assert_allclose(result.pressure["p"], 2j * numpy.exp(-0.04j * WAVENUMBERS), atol=2e-2)
    inside, outside = result.field([[70, 3, -2], [70, 3, 4]], HERTZ[0])
    assert_allclose(inside, 2j * numpy.exp(-0.07j * WAVENUMBERS[0]), atol=2e-2)
    assert numpy.isnan(outside)


def test_the_field_has_the_shape_of_its_points_and_is_nan_in_solid():
    result = finback.solve(tube())
    points = numpy.stack(numpy.meshgrid([10, 20, 30], [2, 9]), axis=-1)
    field = result.field(points)
    assert_allclose(field[:, 0], 2j * numpy.exp(-1j * numpy.outer(WAVENUMBERS, [0.01, 0.02, 0.03])), atol=1e-5)
    assert field.shape == (3, 2, 3) and numpy.isnan(field[:, 1]).all()
    assert_allclose(result.field([50, 1], SPEED / 0.1), -2j, atol=1e-5)


def test_an_unchanged_part_is_not_built_again():
    assert finback.solve(tube(), set={"length": "50 + 3"}).maps_built > 0
    assert finback.solve(tube(), set={"length": 53}).maps_built == 0


def test_a_driver_on_a_closed_tube_has_its_closed_form():
    motor = {"Re": 6, "Bl": 2, "Mmd": 1e-3, "Cms": 1e-4, "Rms": 0.3}
    piston = {"type": "diaphragm", "radius": 5, "length": 100, "driver": "motor"}
    device = tube(
        drivers={"motor": motor},
        components={"piston": piston, "cap": {"type": "round_end_cap", "radius": 5, "length": 20}},
        parts={"a": "piston", "b": "cap"},
        connect=[["a.out", "b.in"]],
        terminals={},
    )
    omega = SPEED * WAVENUMBERS
    air = -1j * DENSITY * SPEED * numpy.pi * 0.005**2 / numpy.tan(0.12 * WAVENUMBERS)
    expected = 6 + 4 / (0.3 + 1e-3j * omega + 1 / (1e-4j * omega) + air)
    assert_allclose(finback.solve(device).driver_impedance["motor"], expected, rtol=1e-6)


def test_a_resistive_end_gives_its_resonances():
    # With Z = 9ρc at one end and the other closed, exp(2ikL) = 0.8, so Q = nπ/ln(1.25).
    ends = [
        {"line": [100, 0]},
        {"line": [100, 5], "wall": {"type": "impedance", "impedance": 9 * DENSITY * SPEED}},
        {"line": [0, 5]},
        {"line": [0, 0], "wall": {"type": "rigid", "velocity": 1}},
    ]
    device = tube(components={"tube": {"type": "outline", "loops": [{"start": [0, 0], "path": ends}]}}, terminals={})
    found = finback.solve(device, frequencies=[1000, 4000]).resonances
    assert_allclose(found, [(n * SPEED / 0.2, n * numpy.pi / numpy.log(1.25)) for n in (1, 2)], rtol=1e-4)


def test_a_scikit_rf_network_is_a_part_and_a_result():
    # It is not reciprocal, and is referred to other impedances than the tube's own.
    matrix = numpy.array([[0.1, 0.2j], [0.6, -0.3]])
    own = DENSITY * SPEED / (numpy.pi * 0.005**2)
    band = skrf.Frequency.from_f(numpy.sort(HERTZ), unit="hz")
    unit, ratios = numpy.eye(2), numpy.array([2, 0.5])
    impedance = (unit + matrix) @ numpy.linalg.inv(unit - matrix) / numpy.sqrt(numpy.outer(ratios, ratios))
    referred = (impedance - unit) @ numpy.linalg.inv(impedance + unit)
    network = skrf.Network(frequency=band, s=numpy.tile(referred, (3, 1, 1)), z0=numpy.tile(own * ratios, (3, 1)))
    part = {"type": "network", "file": network, "radius": 5, "length": 10}
    result = finback.solve(tube(components={"tube": part}, probes={}))
    assert_allclose(result.network.f, band.f)
    assert_allclose(result.network.z0, own)
    assert_allclose(result.network.s, numpy.tile(matrix, (3, 1, 1)), atol=2e-6)


def test_paths_follow_the_current_folder_and_results_are_written(tmp_path, monkeypatch):
    finback.solve(tube())
    monkeypatch.chdir(tmp_path)
    Path("bore.csv").write_text("x,diameter\n0,10\n100,10")
    result = finback.solve(tube(components={"tube": {"type": "horn", "table": Path("bore.csv")}}))
    result.write("out")
    with open("out/probes.csv", encoding="utf-8-sig") as table:
        written = [complex(float(row["re"]), float(row["im"])) for row in csv.DictReader(table)]
    assert_allclose(written, 2j * numpy.exp(-0.04j * WAVENUMBERS), atol=2e-6)
    assert Path("out/report.html").exists()


def test_a_notebook_gets_plots_in_which_names_stay_text():
    page = ElementTree.fromstring(finback.solve(tube(probes={"<b>&": [1, 1]}))._repr_html_())
    assert len(page) >= 3 and "<b>&" in "".join(page.itertext())


@pytest.mark.parametrize(
    "device, options, words",
    [
        ("missing.yaml", {}, "there is no file"),
        (
            tube(components={"tube": {"type": "tube", "radius": -1, "length": 1}}),
            {},
            r"device\['components'\]\['tube'\]",
        ),
        (tube(probes={"far": [0, 50]}), {}, r"device\['probes'\]\['far'\].*solid"),
        (tube(name=object()), {}, r"device\['name'\]"),
        (tube(), {"set": {"lenght": 1}}, "'length'"),
        (tube(), {"set": {"length": float("nan")}}, "length"),
        (tube(), {"frequencies": [-1]}, "above zero"),
        (tube(), {"frequencies": []}, "0 frequencies"),
        (tube(), {"frequencies": [[1, 2]]}, "one dimension"),
        (tube(), {"tolerance": 2}, "tolerance"),
    ],
)
def test_bad_input_is_a_value_error(device, options, words):
    with pytest.raises(ValueError, match=words):
        finback.solve(device, **options)


def test_a_doubt_is_a_warning():
    with pytest.warns(finback.FinbackWarning, match="extrapolated"):
        finback.solve(tube(medium={"temperature": 60}))


def test_ctrl_c_stops_a_solve_and_the_next_one_works():
    child = python(
        f"""
import finback, numpy, signal, threading
signal.signal(signal.SIGINT, signal.default_int_handler)
plug = {str(CHECKOUT / "examples/devices/phase-plug.yaml")!r}
finback.solve(plug, frequencies=900, tolerance=1e-2)
try:
    print("solving", flush=True)
    finback.solve(plug, frequencies=numpy.arange(500, 20000), interpolation=False)
except KeyboardInterrupt:
    print("stopped", len(finback.solve(plug, frequencies=1000, tolerance=1e-2).pressure))
"""
    )
    try:
        assert child.stdout.readline() == "solving\n"
        time.sleep(1)
        child.send_signal(signal.SIGINT)
        assert child.communicate(timeout=120) == ("stopped 4\n", "")
    finally:
        child.kill()


def test_a_missing_java_gets_one_sentence(tmp_path):
    _, errors = python("import finback; finback.solve('a.yaml')", JAVA_HOME=str(tmp_path)).communicate()
    assert errors.splitlines()[-1].endswith("install Java 17 or later, or set JAVA_HOME to its folder.")
    assert errors.count("Traceback") == 1


def test_the_example_finds_a_damper_that_is_better_than_its_neighbours():
    sys.path.insert(0, str(CHECKOUT / "python/examples"))
    import fit_damper

    printed = subprocess.run([sys.executable, fit_damper.__file__], capture_output=True, text=True, check=True).stdout
    best = float(printed.split()[3])
    assert fit_damper.misfit(best) < min(fit_damper.misfit(0.8 * best), fit_damper.misfit(1.25 * best))


def test_the_system_openblas_is_left_to_numpy():
    program = f"""
import ctypes, ctypes.util, finback
system = ctypes.CDLL(ctypes.util.find_library("openblas"))
system.openblas_set_num_threads(2)
finback.solve({str(CHECKOUT / "examples/devices/phase-plug.yaml")!r}, frequencies=900, tolerance=1e-2)
print(system.openblas_get_num_threads())
"""
    assert python(program).communicate() == ("2\n", "")


def test_the_far_field_of_a_pulsating_sphere_is_the_same_all_round():
    ball = {"type": "outline", "region": "outside", "walls": {"type": "rigid", "velocity": 1}}
    ball["loops"] = [{"start": [10, 0], "path": [{"arc": [-10, 0], "via": [0, 10]}]}]
    result = finback.solve(tube(components={"tube": ball}, terminals={}))
    size = 0.01 * WAVENUMBERS
    expected = 0.01 * DENSITY * SPEED * 1j * size / (1 + 1j * size) * numpy.exp(1j * size)
    assert_allclose(result.far_field([0, 70]), numpy.outer(expected, [1, 1]), rtol=1e-5)


def test_the_programs_of_the_manual_run(monkeypatch, capsys):
    monkeypatch.chdir(CHECKOUT)
    pages = (CHECKOUT / "docs/python.md").read_text() + (CHECKOUT / "README.md").read_text()
    programs = [block.split("```")[0] for block in pages.split("```python")[1:]]
    for program in programs:
        exec(program, {})
    assert len(capsys.readouterr().out.splitlines()) == len(programs) == 3
