#!/usr/bin/env python3
"""NumPy baselines for the VP method on example 1 (theta = 0.1): usage: baseline.py N [N ...]

dense      the paper's algorithm: form the matrix, then LU (what its MATLAB code does)
iterative  the same system kept in factors and solved by GMRES
Prints the best warm time of each, for Jacobi(3/4, 3/4) and for Chebyshev nodes, and the polynomial's value at 0.25.
It follows the paper's formulas with their misprints corrected, and shares no code with the Java solver.
"""
import math
import os
import sys
import time

for name in ("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE"):  # let OpenBLAS pick its fastest kernels
    os.environ.pop(name, None)

import numpy as np
from scipy import fft, linalg, special
from scipy.sparse.linalg import LinearOperator, gmres

NU, MU, RHO, SIGMA, GAMMA = 1 / (2 * np.pi), -0.2, 0.75, 0.75, 0.7


def rhs(y):
    return np.exp(np.cos(2 * y)) + abs(y - 0.6) ** 2.5


def recurrence(count, r, s):
    k = np.arange(2.0, count + 1)
    t = r + s + 2 * k
    a = np.r_[(s - r) / (r + s + 2), (s * s - r * r) / ((r + s + 2) * (r + s + 4)), (s * s - r * r) / (t * (t + 2))]
    b = np.sqrt(np.r_[0, 4 * (r + 1) * (s + 1) / ((r + s + 2) ** 2 * (r + s + 3)), 4 * k * (r + k) * (s + k) * (r + s + k) / (t * t * (t * t - 1))])
    return a, b, (2 ** (r + s + 1) * special.beta(r + 1, s + 1)) ** -0.5


def polynomials(count, r, s, x):
    a, b, p0 = recurrence(count, r, s)
    p = np.empty((count, len(x)))
    p[0], p[1] = p0, p0 * (x - a[0]) / b[1]
    for k in range(1, count - 1):
        p[k + 1] = ((x - a[k]) * p[k] - b[k] * p[k - 1]) / b[k + 1]
    return p


def power_integral(r, s, y):
    def left(r, s, y):
        return 2 ** r * (1 + y) ** (s + MU + 1) * special.beta(1 + s, 1 + MU) * special.hyp2f1(-r, 1 + s, s + MU + 2, (1 + y) / 2)
    return left(r, s, y) + left(s, r, -y)


def jacobi_moments(count, y, r=RHO, s=SIGMA):
    a, b, p0 = recurrence(count, r, s)
    M = np.empty((count, len(y)))
    M[0] = p0 * power_integral(r, s, y)
    M[1] = (p0 * power_integral(r, s + 1, y) - (1 + a[0]) * M[0]) / b[1]
    for k in range(1, count - 1):
        shift = (r - s) * (r + s + 2 * MU + 2) / ((2 * k + r + s) * (2 * k + r + s + 2))
        M[k + 1] = ((y + shift) * M[k] + b[k] * ((MU + 1) / k - 1) * M[k - 1]) / (b[k + 1] * (1 + (MU + 1) / (k + r + s + 1)))
    return M


def chebyshev_moments(count, y, r=RHO, s=SIGMA):
    M = np.empty((count, len(y)))
    M[0] = power_integral(r, s, y)
    M[1] = power_integral(r, s + 1, y) - M[0]
    M[2] = 2 * power_integral(r + 2, s, y) + 4 * M[1] - 3 * M[0]
    odd, even = 2 * ((1 - y) * (r + 1) - (1 + y) * (s + 1)), 2 * ((1 - 2 * y) * (r + 1) + (1 + 2 * y) * (s + 1) - MU - 1)
    for k in range(1, count - 2):
        M[k + 2] = ((odd - 2 * k * y) * M[k + 1] + even * M[k] + (odd + 2 * k * y) * M[k - 1]
                    + (r + s + MU - k + 3) * M[abs(k - 2)]) / -(r + s + MU + k + 3)
    M[0] *= 0.5 ** 0.5
    M *= (2 / np.pi) ** 0.5
    return M


def solve(n, chebyshev, dense):
    m = math.ceil(0.1 * n)
    taper = np.minimum(1, (n + m - np.arange(n + m)) / (2 * m))
    basis = (-0.5, -0.5) if chebyshev else (RHO, SIGMA)
    if chebyshev:
        x = np.cos((np.arange(n) + 0.5) * np.pi / n)
    else:
        a, b, _ = recurrence(n, *basis)
        x = linalg.eigvalsh_tridiagonal(a[:n], b[1:n])
    u = (1 - x * x) ** GAMMA
    M = (chebyshev_moments if chebyshev else jacobi_moments)(n + m, x)
    if chebyshev and not dense:
        def coefficients(d):
            c = fft.dct(d / u, norm="ortho") * (np.pi / n) ** 0.5
            return taper * np.r_[c, 0, -c[:n - m:-1]]
    else:
        P = polynomials(n + m, *basis, x)
        B = taper[:, None] * P / ((P[:n] ** 2).sum(0) * u)
        coefficients = B.__matmul__
    if dense:
        d = linalg.solve(np.eye(n) - NU * u[:, None] * (M.T @ B), u * rhs(x))
    else:
        operator = LinearOperator((n, n), lambda d: d - NU * u * (coefficients(d) @ M), dtype=float)
        d, _ = gmres(operator, u * rhs(x), rtol=1e-14, restart=60)
    return coefficients(d), basis


if __name__ == "__main__":
    for n in map(int, sys.argv[1:]):
        for chebyshev in (False, True):
            for dense in (True, False):
                times = []
                for _ in range(7 if n <= 1024 else 3):
                    start = time.perf_counter()
                    c, basis = solve(n, chebyshev, dense)
                    times.append(time.perf_counter() - start)
                value = (c @ polynomials(len(c), *basis, np.array([0.25])))[0]
                print(f"n={n} {'chebyshev' if chebyshev else 'jacobi':9} {'dense' if dense else 'iterative':9} {min(times) * 1e3:9.2f} ms  f(0.25)={value:.13f}")
