"""Reads Touchstone with scikit-rf and VTK with meshio. Run `mvn verify` first, which writes the made-up networks."""

import csv
import tempfile
import unittest
from pathlib import Path

import meshio
import numpy as np
import skrf
from numpy.testing import assert_allclose

from solving import CHECKOUT, DENSITY, DUCT, SOUND_SPEED, solve

MADE_UP = CHECKOUT / "output/target/touchstone"


def impedances(scattering, references):
    """The impedance matrix, which is the network whatever its references."""
    root, unit = np.diag(np.sqrt(references)), np.eye(len(references))
    return root @ (unit + scattering) @ np.linalg.inv(unit - scattering) @ root


def read(path):
    network = skrf.Network(str(path))
    assert np.all(network.z0.imag == 0)
    return network, [impedances(matrix, references.real) for matrix, references in zip(network.s, network.z0)]


def numbered(size):
    out, into = np.mgrid[1 : size + 1, 1 : size + 1]
    return (10 * out + into - 1j * out) / 1000


class Touchstone(unittest.TestCase):
    def test_a_duct_is_a_delay(self):
        network, _ = read(solve({**DUCT, "frequencies": [2000, 857.5]}, "--no-report") / "network.s2p")
        assert_allclose(network.f, [857.5, 2000])
        assert_allclose(network.z0, DENSITY * SOUND_SPEED / 0.02)
        assert_allclose(network.s_deg[0, 1, 0], -90, atol=1e-4)
        assert_allclose(network.s[:, 1, 0], np.exp(-2j * np.pi * network.f * 0.1 / SOUND_SPEED), atol=1e-6)
        self.assertEqual(network.port_names, ["inlet", "outlet"])
        self.assertIn("exp(+i omega t)", network.comments)

    def test_what_scikit_rf_writes_is_read_as_a_network(self):
        matrix = numbered(2) * 20
        own = DENSITY * SOUND_SPEED / 0.02
        written = skrf.Network(frequency=skrf.Frequency(1, 3, 3, "khz"), s=np.array([matrix] * 3), z0=own)
        for form in ("ri", "ma", "db"):
            with tempfile.TemporaryDirectory() as folder:
                written.write_touchstone("part", dir=folder, form=form)
                part = {"type": "network", "file": str(Path(folder) / "part.s2p"), "width": 20}
                results = solve({**DUCT, "components": {"duct": part}, "frequencies": [2000]}, "--no-report")
            assert_allclose(read(results / "network.s2p")[0].s[0], matrix, atol=1e-6)

    def test_matrices_are_not_transposed(self):
        for size in (2, 5):
            assert_allclose(read(MADE_UP / f"equal.s{size}p")[0].s[0], numbered(size))
        assert_allclose(read(MADE_UP / "unequal.s3p")[1][0], impedances(numbered(3), [20, 50, 300]))

    def test_unequal_ports_are_the_same_network(self):
        ports = ["in", "out", "side"]
        tee = {
            "frequencies": [500, 9000],
            "components": {"tee": {"type": "tee", "width": 6, "length": 20, "side_width": 2}},
            "parts": {"tee": "tee"},
            "terminals": {port: {"at": f"tee.{port}"} for port in ports},
        }
        folder = solve(tee, "--no-report")
        own = np.zeros((2, 3, 3), complex)
        for row in csv.DictReader((folder / "scattering.csv").read_text().splitlines()):
            place = (
                tee["frequencies"].index(float(row["frequency_hz"])),
                ports.index(row["to"]),
                ports.index(row["from"]),
            )
            own[place] = complex(float(row["re"]), float(row["im"]))
        references = DENSITY * SOUND_SPEED / np.array([0.006, 0.006, 0.002])
        assert_allclose(read(folder / "network.s3p")[1], [impedances(matrix, references) for matrix in own], rtol=1e-9)


class Vtk(unittest.TestCase):
    def test_a_tube_holds_a_plane_wave_in_both_halves(self):
        tube = {"duct": {"type": "tube", "radius": 10, "length": 100, "walls": "rigid"}}
        device = {**DUCT, "geometry": "axisymmetric", "components": tube, "frequencies": [3000]}
        mesh = meshio.read(solve(device, "--no-report", "--fields", "3000", "--grid", "61") / "field-3000hz.vtk")
        x, y, _ = mesh.points.T
        data = {name: values.ravel() for name, values in mesh.point_data.items()}
        fluid = (x > 0) & (x < 0.1) & (abs(y) < 0.01)
        self.assertTrue((y[fluid] < 0).any() and not fluid.all())
        assert_allclose(data["fluid"], fluid)
        wave = np.where(fluid, np.exp(-2j * np.pi * 3000 * x / SOUND_SPEED), np.nan)
        assert_allclose(data["pressure_re"] + 1j * data["pressure_im"], wave, atol=1e-5)
        assert_allclose(data["spl_db"][fluid], 90.969, atol=1e-3)
