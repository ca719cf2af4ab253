"""Sound in narrow devices, with the viscous and thermal losses at their walls.

    result = finback.solve("device.yaml", set={"gap": 0.8}, frequencies=numpy.geomspace(100, 20e3, 500))
    result.level["throat"]
"""

from ._errors import FinbackWarning, InputError, JavaError, SolveError
from ._result import Resonance, Result
from ._solve import solve

__all__ = ["FinbackWarning", "InputError", "JavaError", "Resonance", "Result", "SolveError", "solve"]
