"""Writes the values that HankelTest compares with, computed by mpmath at 40 digits.

Usage: python3 scripts/bessel_values.py > kernels/src/test/resources/bessel.csv
"""
import random

import mpmath as mp

mp.mp.dps = 40
random.seed(1)
arguments = [10 ** random.uniform(-12, 4) for _ in range(500)] + [random.uniform(0.5, 60) for _ in range(500)]
arguments += [edge * (1 + side * 1e-7) for edge in (2**-15, 2, 8, 48) for side in (-1, 1)] + [1e-12, 1e4, 1e6, 1e8]
print("# x, J0, Y0, J1, Y1; made by scripts/bessel_values.py")
for argument in sorted(arguments):
    # With 24 bits, x has an exact square, which is what the functions take.
    with mp.workprec(24):
        x = float(+mp.mpf(argument))
    values = (mp.besselj(0, x), mp.bessely(0, x), mp.besselj(1, x), mp.bessely(1, x))
    print(",".join(repr(float(value)) for value in (x, *values)))
