"""Writes the reference values of io.fredholm.app.special's tests. Needs mpmath; the build does not run it."""

import math
from collections.abc import Iterable
from pathlib import Path

import mpmath as mp

mp.mp.dps = 40
TARGET = Path(__file__).resolve().parents[1] / "resources/io/fredholm/app/special"


def around(*switches: float) -> list[float]:
    """Each point and the doubles next to it."""
    return [x for s in switches for x in (math.nextafter(s, -math.inf), s, math.nextafter(s, math.inf))]


def write(name: str, columns: str, rows: Iterable[list[float]]) -> None:
    lines = [f"# {columns}", f"# Made by {Path(__file__).name}: mpmath at 40 digits, rounded to the nearest double."]
    lines += [",".join(repr(float(v)).replace("inf", "Infinity") for v in row) for row in rows]
    (TARGET / f"{name}.csv").write_text("\n".join(lines) + "\n")


def besselk(order: float, x: float, maxprec: int) -> mp.mpf:
    """K. At a high fractional order mpmath's own series cancels unnoticed, so take the definition with more digits."""
    if order < 500 or order == int(order):
        return mp.besselk(order, x, maxprec=maxprec)
    with mp.workdps(mp.mp.dps + int(x)):
        return mp.pi / 2 * (mp.besseli(-order, x) - mp.besseli(order, x)) / mp.sinpi(order)


def bessel_row(order: float, x: float) -> list[float]:
    return [order, x] + [f(order, x, maxprec=20000) for f in (mp.besselj, mp.bessely, mp.besseli, besselk)]


def en(n: float, x: float) -> mp.mpf:
    if n < 50:
        with mp.workdps(120):
            return mp.expint(n, x)
    rate = mp.mpf(n) + x
    return mp.exp(-x) / rate * mp.quad(lambda s: mp.exp(-x * s / rate - n * mp.log1p(s / rate)), [0, 5, 30, 300])


PIECES = [16 / (piece + 0.03) for piece in range(16)]
ARGUMENTS = [1e-300, 1e-20, 1e-3, 0.4, 1.3, *around(2)[:2], 3.7, 11, 47, 310, 1e5, 1e300]
ORDERS = [1e-9, 1 / 3, *around(0.5), 1 - 1e-12, 1.5, 2, 2.75, 7, 31.9, 100, -1e-9, -0.5, -0.7, -1, -2, -2.5, -6.2]
points = [(n, x) for n in (0, 1) for x in [5e-324, *around(1), *PIECES, *ARGUMENTS, 700, 713, 1.7e308]]
points += [(order, x) for order in ORDERS for x in ARGUMENTS]
points += [(order, x) for order in (2.75, 7, 100, 999.6) for x in around(order)]
points += [(order, x) for order in (0.25, 3, 999.6) for x in (400, 599.5, 600.5, 712, 1100, 1301)]
points += [(0.25, 5e-324), (0.75, 5e-324), (0.25, 1.7e308), (160, 1.9), (171.5, 2.5), (171.5, 26), (1000, 1), (1000, 400)]
write("bessel", "order, x, J, Y, I, K", (bessel_row(*point) for point in points))

ARGUMENTS = [1e-300, 1e-9, 0.1, 0.7, *around(1)[:2], 2.5, 9, 30, 101, 700, 1e300]
ORDERS = [0, 1e-9, 0.3, *around(0.5)[1:], 1, 1 + 1e-10, 1.5, 2, 2.5, 3, 4, 7.2, 19, 19.9, 20, 60, 1e4, 1e300]
points = [(n, x) for n in ORDERS for x in ARGUMENTS] + [(n, x) for n in (1, 2, 3) for x in PIECES]
write("exponential-integral", "n, x, E_n", ([n, x, en(n, x)] for n, x in points))

SIZES = [1e-300, 0.01, 0.6, 1.1, *around(1.3125), *((1.5 * z) ** (2 / 3) for z in PIECES), 103.3, 111, 12345.678, 1e10]
points = [0.0] + [sign * size for size in SIZES for sign in (1, -1)]
write("airy", "x, Ai, Bi", ([x, mp.airyai(x), mp.airybi(x)] for x in points))

points = [0.0] + [sign * size for size in (1e-300, 1e-8, 0.3, 1, 2.7, 8.1, 19.3, 37.4, 39.9, 40.1) for sign in (1, -1)]
write("normal", "x, density, distribution", ([x, mp.npdf(x), mp.ncdf(x)] for x in points))
