"""A sweep's results as NumPy arrays."""

import html
import math
import os
from collections.abc import Callable, Iterable, Mapping
from functools import cached_property
from typing import Any, NamedTuple

import jpype
import numpy
from numpy.typing import ArrayLike, NDArray

from . import _java
from ._errors import InputError

Reals = NDArray[numpy.float64]
Complexes = NDArray[numpy.complex128]


class Resonance(NamedTuple):
    """A natural frequency in Hz, and its Q."""

    frequency: float
    quality: float


class Result:
    """What `solve` returns. Arrays run over `frequencies` first. Amplitudes are peak values, for exp(+iωt)."""

    def __init__(self, file: Any, sweep: Any, solve_at: Callable[[float], Any], reword: Callable[[str], str]) -> None:
        self._sweep = sweep
        self._solve_at = solve_at
        self._reword = reword
        self._metres = float(file.unitMetres())
        guesses = jpype.JClass("java.util.ArrayList")([reword(str(one)) for one in file.warnings()])
        self._results = _java.named("io.Results").of(sweep).withWarnings(guesses)
        self._indices = range(sweep.frequencies().count())
        #: In Hz, in the order given.
        self.frequencies: Reals = numpy.array(sweep.frequencies().toArray())
        #: In Pa, by probe.
        self.pressure: Mapping[str, Complexes] = self._by_name(sweep.device().probes().keySet(), sweep.pressure)
        #: The terminals' names, in the order of `scattering`.
        self.terminals: tuple[str, ...] = tuple(str(name) for name in sweep.device().terminals())
        #: As the file writes them, with no unit converted.
        self.parameters: Mapping[str, float] = {str(name): float(value) for name, value in file.parameters().items()}
        self.warnings: tuple[str, ...] = tuple(str(doubt) for doubt in self._results.warnings())
        #: The tolerance that held.
        self.tolerance = float(sweep.heldTolerance())
        #: How many maps had to be built.
        self.maps_built = int(sweep.maps().built())

    @cached_property
    def level(self) -> Mapping[str, Reals]:
        """The sound pressure level in dB re 20 µPa RMS, by probe."""
        level = _java.named("io.Results").level
        return {
            probe: numpy.array([level(self._sweep.pressure(index, probe)) for index in self._indices])
            for probe in self.pressure
        }

    @cached_property
    def scattering(self) -> Complexes:
        """Between the terminals' plane waves, power-normalized, as [frequency, out, in]."""
        names = self.terminals
        entries = (one.get(out, into) for one in self._scatterings for out in names for into in names)
        return _complexes(entries).reshape(len(self._indices), len(names), len(names))

    @cached_property
    def reference_impedance(self) -> Reals:
        """Each terminal's ρc over its area, in Pa·s/m³."""
        return numpy.array([self._sweep.scattering(0).referenceImpedance(name) for name in self.terminals])

    @cached_property
    def input_impedance(self) -> Mapping[str, Complexes]:
        """Pressure over volume flow into the device, in Pa·s/m³, by terminal."""
        return self._by_name(self.terminals, lambda index, name: self._scatterings[index].inputImpedance(name))

    @cached_property
    def absorption(self) -> Mapping[str, Reals]:
        """The share of a plane wave's power that leaves by no terminal, by the terminal that it enters."""
        return {name: numpy.array([one.absorption(name) for one in self._scatterings]) for name in self.terminals}

    def transmission_loss(self, inlet: str, outlet: str) -> Reals:
        """In dB, of a plane wave from one terminal into all modes of another."""
        return _java.run(lambda: numpy.array([one.transmissionLoss(inlet, outlet) for one in self._scatterings]))

    @cached_property
    def network(self) -> Any:
        """The scattering matrix as a scikit-rf Network, by rising frequency."""
        import skrf

        if not self.terminals:
            raise InputError("The device has no terminals, and so no network. Give it some under 'terminals'.")
        hertz, rows = numpy.unique(self.frequencies, return_index=True)
        references = numpy.tile(self.reference_impedance, (len(rows), 1))
        network = skrf.Network(
            frequency=skrf.Frequency.from_f(hertz, unit="hz"), s=self.scattering[rows], z0=references
        )
        network.name, network.port_names = str(self._sweep.device().name()), list(self.terminals)
        return network

    @cached_property
    def driver_impedance(self) -> Mapping[str, Complexes]:
        """The electrical impedance in Ω, by driver."""
        drivers = self._sweep.device().drivers().keySet()
        return self._by_name(drivers, lambda index, name: self._sweep.driver(index, name).impedance())

    @cached_property
    def excursion(self) -> Mapping[str, Complexes]:
        """The displacement in m, by driver."""
        drivers = self._sweep.device().drivers().keySet()
        return self._by_name(drivers, lambda index, name: self._sweep.driver(index, name).excursion())

    @cached_property
    def resonances(self) -> list[Resonance]:
        """Those between the lowest and the highest frequency, wherever they lie between the others."""
        found = _java.run(self._sweep.resonances, self._reword)
        return [Resonance(float(one.frequency()), float(one.quality())) for one in found]

    def field(self, points: ArrayLike, frequency: float | None = None) -> Complexes:
        """The pressure in Pa at points [..., (x, y)] in the device's units, and NaN in solid.

        A device in three dimensions takes points [..., (x, y, z)].
        With no frequency it is given at all of them. One that is not among them is solved now.
        """
        given = numpy.asarray(points, dtype=float)
        spatial = self._is_spatial()
        size, axes = (3, "x, y and z") if spatial else (2, "x and y")
        if given.shape[-1:] != (size,) or not numpy.isfinite(given).all():
            raise InputError(f"points: their shape is {given.shape}. Give finite numbers, with {axes} last.")

        def work() -> Complexes:
            point = _java.named("core.Point3" if spatial else "core.Point")
            rows = self._metres * given.reshape(-1, size)
            metres = jpype.JClass("java.util.ArrayList")([point(*one) for one in rows])
            method = "pressuresInSpace" if spatial else "pressures"
            return self._over(frequency, lambda solution: getattr(solution, method)(metres), given.shape[:-1])

        return _java.run(work, self._reword)

    def _is_spatial(self) -> bool:
        return _java.run(lambda: str(self._sweep.device().geometry().name()) == "SPATIAL", self._reword)

    def far_field(self, degrees: ArrayLike, frequency: float | None = None, *, vertical: bool = False) -> Complexes:
        """The far field, referred to 1 m, at angles from x towards y. The frequency is as for `field`.

        In three dimensions, `vertical` takes the angles from x towards z.
        """
        radians = numpy.radians(numpy.asarray(degrees, dtype=float))

        def work() -> Complexes:
            if vertical:
                point = _java.named("core.Point3")
                upwards = [point(numpy.cos(angle), 0.0, numpy.sin(angle)) for angle in radians.ravel()]
                directions = jpype.JClass("java.util.ArrayList")(upwards)
                return self._over(frequency, lambda solution: solution.farFieldInSpace(directions), radians.shape)
            return self._over(
                frequency, lambda solution: solution.farField(jpype.JDouble[:](radians.ravel())), radians.shape
            )

        return _java.run(work, self._reword)

    def write(self, folder: str | os.PathLike[str], *, report: bool = True) -> None:
        """Writes the files that the command does: all of them, or none."""
        results = self._results if report else self._results.withoutReport()

        def work() -> None:
            results.write(_java.path(folder))

        _java.run(work, self._reword)

    def _repr_html_(self) -> str:
        def figures() -> list[str]:
            page = _java.named("output.internal.report.Page")("", "")
            drawn = self._results.curves(jpype.JClass("java.util.Map").of(), page).figures()
            # The figures of all cells share one page, so their ids must differ.
            return [str(figure.svg(f"{key}-{id(self)}")) for key, figure in drawn.items()]

        drawings = _java.run(figures)
        doubts = "".join(f"<p>{html.escape(doubt)}</p>" for doubt in self.warnings)
        return f'<div style="max-width: 960px; overflow-x: auto">{doubts}{"".join(drawings)}</div>'

    def __repr__(self) -> str:
        return f"<Result at {len(self._indices)} frequencies, for the probes {list(self.pressure)}>"

    @cached_property
    def _scatterings(self) -> list[Any]:
        return [self._sweep.scattering(index) for index in self._indices]

    def _by_name(self, names: Iterable[Any], value: Callable[[int, Any], Any]) -> dict[str, Complexes]:
        return {str(name): _complexes(value(index, name) for index in self._indices) for name in names}

    def _over(self, frequency: float | None, read: Callable[[Any], Any], shape: tuple[int, ...]) -> Complexes:
        if frequency is not None:
            near = [index for index in self._indices if math.isclose(self.frequencies[index], frequency, rel_tol=1e-12)]
            solution = self._sweep.solution(near[0]) if near else self._solve_at(float(frequency)).solution(0)
            return _complexes(read(solution)).reshape(shape)
        values = numpy.full((len(self._indices), *shape), math.nan, dtype=complex)
        for index in self._indices:
            if not self._sweep.isSingular(index):
                values[index] = _complexes(read(self._sweep.solution(index))).reshape(shape)
        return values


def _complexes(values: Iterable[Any]) -> Complexes:
    return numpy.array([complex(value.getReal(), value.getImaginary()) for value in values], dtype=complex)
