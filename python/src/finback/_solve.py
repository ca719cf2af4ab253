"""Solves devices on a solver that stays warm."""

import functools
import os
import warnings
from collections.abc import Mapping
from typing import Any

import jpype
import numpy
from numpy.typing import ArrayLike

from . import _java
from ._device import Device, Source
from ._errors import FinbackWarning, InputError
from ._result import Result


def solve(
    device: Device,
    *,
    set: Mapping[str, float | str] | None = None,
    frequencies: ArrayLike | None = None,
    tolerance: float | None = None,
    cache: bool | str | os.PathLike[str] = False,
    interpolation: bool = True,
    threads: int | None = None,
) -> Result:
    """Solves a device. Maps stay in memory, so a later call builds only those of the parts that have changed.

    Args:
        device: a device file's path, or a dictionary with its keys, whose paths start from the current folder.
        set: other values for its parameters, as numbers or expressions.
        frequencies: in Hz, in place of its own.
        tolerance: in place of its own.
        cache: a folder to keep maps in as well, or True for the one that the command uses.
        interpolation: whether a long sweep may interpolate maps.
        threads: all cores by default.

    Raises:
        InputError: a ValueError, with the place of a mistake and its remedy.
        SolveError: if the device is singular at every frequency.
    """
    source = Source(device)
    overrides = {name: _expression(name, value) for name, value in (set or {}).items()}
    hertz = None if frequencies is None else _hertz(frequencies)
    folder = cache if isinstance(cache, bool) else os.path.abspath(cache)

    def work() -> Result:
        file = source.read(overrides)
        solver = _solver(float(file.tolerance() if tolerance is None else tolerance), folder, interpolation, threads)

        def sweep(at: list[float] | None) -> Any:
            asked = file if at is None else file.withFrequencies(_java.named("Frequencies").of(jpype.JDouble[:](at)))
            try:
                return asked, solver.sweep(asked.device(), asked.frequencies())
            except _java.named("core.InputException") as error:
                raise asked.locate(error)

        solved_file, solved = sweep(hertz)
        return Result(solved_file, solved, lambda frequency: sweep([frequency])[1], source.reword)

    result = _java.run(work, source.reword)
    for doubt in result.warnings:
        warnings.warn(doubt, FinbackWarning, stacklevel=2)
    return result


def _expression(name: str, value: float | str) -> str:
    try:
        return value if isinstance(value, str) else repr(float(value))
    except TypeError:
        raise InputError(f"set[{name!r}]: it is a {type(value).__name__}. Give a number or an expression.") from None


def _hertz(frequencies: ArrayLike) -> list[float]:
    values = numpy.atleast_1d(frequencies)
    if values.ndim != 1 or values.dtype.kind not in "iuf":
        raise InputError("frequencies: they are not a list of real numbers. Give them in Hz, in one dimension.")
    return [float(value) for value in values]


# Each solver holds its maps, so few are kept. Its threads end when they are idle.
@functools.lru_cache(maxsize=2)
def _solver(tolerance: float, cache: bool | str, interpolation: bool, threads: int | None) -> Any:
    kind = _java.named("Settings")
    settings = kind.defaults().withTolerance(tolerance).withInterpolation(bool(interpolation))
    if cache:
        settings = settings.withCache(_java.path(cache) if isinstance(cache, str) else kind.userCacheFolder())
    return _java.named("Finback").create(settings if threads is None else settings.withThreads(threads))
