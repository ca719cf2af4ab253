"""Hands a device to the reader of device files, whether it is a file or a dictionary."""

import json
import os
import re
from collections.abc import Mapping
from typing import Any

import jpype
import numpy

from . import _java
from ._errors import InputError

Device = str | os.PathLike[str] | Mapping[str, Any]

_DEEPEST = 64


class Source:
    """A dictionary becomes JSON with one value a line, so that the line of a mistake tells its keys."""

    def __init__(self, device: Device) -> None:
        self._lines: list[str] = []
        self._keys: list[str] = []
        self._texts: dict[str, str] = {}
        if isinstance(device, Mapping):
            self._file = os.path.abspath("(dictionary)")
            self._add(device, "device", "", "", 0)
            self._texts[self._file] = "\n".join(self._lines)
        elif isinstance(device, (str, os.PathLike)):
            self._file = os.path.abspath(device)
        else:
            raise InputError(f"The device is a {type(device).__name__}. Give a path or a dictionary.")

    def read(self, overrides: Mapping[str, str]) -> Any:
        """Returns the DeviceFile."""
        originals = _java.named("input.internal.text.Originals")()
        for file, text in self._texts.items():
            originals.contents().put(originals.key(_java.path(file)), jpype.JArray(jpype.JByte)(text.encode()))
        given = jpype.JClass("java.util.HashMap")(overrides)
        origin = _java.named("input.internal.device.Origin")(_java.path(self._file), originals, given, None)
        return _java.named("io.DeviceFile").read(origin)

    def reword(self, message: str) -> str:
        """Puts keys in the place of a dictionary's lines."""
        if not self._keys:
            return message
        return re.sub(re.escape(self._file) + r"(?::(\d+))?", lambda line: self._keys[int(line[1] or 1) - 1], message)

    def _add(self, value: Any, keys: str, before: str, after: str, depth: int) -> None:
        if depth > _DEEPEST:
            raise InputError(f"{keys[:80]}: it is nested more than {_DEEPEST} deep. Let no dictionary hold itself.")
        value = self._plain(value, keys)
        self._keys.append(keys)
        if isinstance(value, Mapping):
            brackets = "{}"
            items = [(key, json.dumps(str(key), ensure_ascii=False) + ": ", item) for key, item in value.items()]
        elif isinstance(value, (list, tuple, range)):
            brackets = "[]"
            items = [(index, "", item) for index, item in enumerate(value)]
        elif value is None or isinstance(value, (str, int, float)):
            self._lines.append(before + json.dumps(value, ensure_ascii=False) + after)
            return
        else:
            raise InputError(f"{keys}: a {type(value).__name__} has no meaning here. Give numbers, text or lists.")
        self._lines.append(before + brackets[0])
        for count, (key, label, item) in enumerate(items, 1):
            self._add(item, f"{keys}[{key!r}]", label, "," if count < len(items) else "", depth + 1)
        self._lines[-1] += brackets[1] + after

    def _plain(self, value: Any, keys: str) -> Any:
        if isinstance(value, (numpy.ndarray, numpy.generic)):
            value = value.tolist()
        if isinstance(value, complex):
            return {"re": value.real, "im": value.imag}
        if isinstance(value, os.PathLike):
            return os.fspath(value)
        if all(hasattr(value, name) for name in ("f", "s", "z0", "renormalize")):
            name = f"(network {len(self._texts) + 1}).ts"
            self._texts[os.path.abspath(name)] = _touchstone(value, keys)
            return name
        return value


def _touchstone(network: Any, keys: str) -> str:
    """Version 2 gives each port a reference of its own, which must be real and the same at all frequencies."""
    references = numpy.abs(network.z0[0])
    if not numpy.array_equal(network.z0, numpy.broadcast_to(references, network.z0.shape)):
        raise InputError(
            f"{keys}: the network's z0 is complex or varies. Give it a real, constant one with renormalize."
        )
    lines = [
        "[Version] 2.0",
        "# Hz S RI",
        f"[Number of Ports] {len(references)}",
        *(["[Two-Port Data Order] 12_21"] if len(references) == 2 else []),
        f"[Number of Frequencies] {len(network.f)}",
        "[Reference] " + " ".join(map(repr, references.tolist())),
        "[Network Data]",
    ]
    for frequency, matrix in zip(network.f.tolist(), network.s):
        lines.append(
            " ".join([repr(frequency), *(f"{entry.real!r} {entry.imag!r}" for entry in matrix.ravel().tolist())])
        )
    return "\n".join([*lines, "[End]"])
