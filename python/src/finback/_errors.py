"""What can go wrong."""


class InputError(ValueError):
    """Bad input. The message has its place, its cause and a remedy."""


class SolveError(RuntimeError):
    """The device has no solution, as at the resonance of a closed box with no losses."""


class JavaError(RuntimeError):
    """There is no Java to run on."""


class FinbackWarning(UserWarning):
    """Something had to be guessed, or a result is in doubt."""
