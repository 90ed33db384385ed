"""Writes the polynomial coefficients that io.fredholm.app.special reads. Needs mpmath; the build does not run it."""

from collections.abc import Callable
from pathlib import Path

import mpmath as mp

mp.mp.dps = 40
TARGET = Path(__file__).resolve().parents[1] / "resources/io/fredholm/app/special"
PIECES = 16
NODES = 24
NEGLIGIBLE = mp.mpf("2e-17")

Function = Callable[[mp.mpf], mp.mpf]


def fit(f: Function) -> list[mp.mpf]:
    """The Chebyshev series of f on [-1, 1] without its negligible tail, in powers of t."""
    angles = [mp.pi * (j + 0.5) / NODES for j in range(NODES)]
    values = [f(mp.cos(angle)) for angle in angles]
    series = [2 * mp.fdot(values, [mp.cos(k * angle) for angle in angles]) / NODES for k in range(NODES)]
    series[0] /= 2
    while abs(series[-1]) < NEGLIGIBLE * max(map(abs, values)):
        series.pop()
    assert len(series) < NODES - 2, "the series has not converged"
    powers = [mp.mpf(0)] * len(series)
    previous, current = [0, 1], [1]  # T_(-1) = T_1 and T_0
    for coefficient in series:
        for k, c in enumerate(current):
            powers[k] += coefficient * c
        previous, current = current, [2 * a - b for a, b in zip([0] + current, previous + [0, 0])]
    return powers


def write(name: str, meaning: str, rows: list[list[mp.mpf]]) -> None:
    lines = [f"# {meaning}", f"# Made by {Path(__file__).name}. A polynomial a line, the constant term first."]
    lines += [" ".join(repr(float(c)) for c in row) for row in rows]
    (TARGET / f"{name}.txt").write_text("\n".join(lines) + "\n")


def write_tail(name: str, formula: str, f: Function) -> None:
    rows = [fit(lambda t: f(PIECES / (piece + (t + 1) / 2))) for piece in range(PIECES)]
    write(name, f"{formula} for x >= 1, on equal pieces of 1/x.", rows)


def hankel_amplitude(order: mp.mpf, x: mp.mpf) -> mp.mpc:
    return mp.sqrt(x) * mp.expj(-x) * mp.hankel1(order, x)


for label, nu in [("0", 0), ("1", 1), ("third", mp.mpf(1) / 3)]:
    write_tail(f"h-{label}-re", f"Re sqrt(x) exp(-ix) H_{label}(x)", lambda x: hankel_amplitude(nu, x).real)
    write_tail(f"h-{label}-im", f"Im sqrt(x) exp(-ix) H_{label}(x)", lambda x: hankel_amplitude(nu, x).imag)
    write_tail(f"k-{label}", f"sqrt(x) exp(x) K_{label}(x)", lambda x: mp.sqrt(x) * mp.exp(x) * mp.besselk(nu, x))
for n in (0, 1):
    write_tail(f"i-{n}", f"sqrt(x) exp(-x) I_{n}(x)", lambda x: mp.sqrt(x) * mp.exp(-x) * mp.besseli(n, x))
for n in (1, 2, 3):
    write_tail(f"e-{n}", f"x exp(x) E_{n}(x)", lambda x: x * mp.exp(x) * mp.expint(n, x))
write("reciprocal-gamma", "(1/Gamma(1+m) - 1)/m for m = t/2.", [fit(lambda t: (mp.rgamma(1 + t / 2) - 1) / (t / 2))])
