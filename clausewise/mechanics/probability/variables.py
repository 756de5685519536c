"""Independent random variables, and the way to them from standard normal space."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.special import log_ndtr, ndtr

Floats = NDArray[np.float64]
Cases = NDArray[np.intp]

LimitState = Callable[[Floats, Cases], Floats]
"""g(x[k, n], case[n]) -> [n]. Failure is g <= 0, and NaN counts as failure."""


def _normal(u: Floats, mean: Floats, std: Floats) -> None:
    u *= std
    u += mean


def _lognormal(u: Floats, mean: Floats, std: Floats) -> None:
    variance = np.log1p(np.where(std == 0, 0.0, std / mean) ** 2)
    u *= np.copysign(np.sqrt(variance), mean)
    u -= variance / 2
    np.exp(u, out=u)
    u *= mean


def _gumbel(u: Floats, mean: Floats, std: Floats) -> None:
    sign = np.where(mean < 0, -1.0, 1.0)
    u *= sign
    reduced = -np.log(-log_ndtr(u))
    # Far in the upper tail ln(Phi) rounds to zero, and -ln(Phi(u)) is Phi(-u) to the last digit.
    far = u > 8
    reduced[far] = -log_ndtr(-u[far])
    u[:] = mean + sign * std * np.sqrt(6) / np.pi * (reduced - np.euler_gamma)


def _uniform(u: Floats, mean: Floats, std: Floats) -> None:
    u[:] = mean + std * np.sqrt(12) * (ndtr(u) - 0.5)


# Each works in place, since a new array for every step would cost more than the arithmetic.
_TRANSFORMS = {"normal": _normal, "lognormal": _lognormal, "gumbel": _gumbel, "uniform": _uniform}
LAWS = tuple(_TRANSFORMS)


@dataclass(frozen=True, eq=False)
class Variables:
    """`mean[cases, k]` and `std[cases, k]` are those of the variable itself. A negative mean mirrors the law."""

    laws: tuple[str, ...]
    mean: Floats
    std: Floats

    def __post_init__(self) -> None:
        if unknown := set(self.laws) - set(LAWS):
            raise ValueError(f"unknown law {min(unknown)!r}; the laws are {', '.join(LAWS)}")
        if self.mean.shape != self.std.shape or self.mean.shape[1:] != (len(self.laws),):
            raise ValueError("mean and std need a row for each case and a column for each law")
        if (self.std < 0).any():
            raise ValueError("a standard deviation cannot be negative")

    @property
    def cases(self) -> int:
        return len(self.mean)

    def at(self, u: Floats, case: Cases | int) -> Floats:
        """The values x[k, n] as likely as the standard normal u[k, n]. Each x rises with its u."""
        return self.transform(np.array(u, dtype=np.float64, order="C"), case)

    def transform(self, u: Floats, case: Cases | int) -> Floats:
        """As `at`, but overwrites u."""
        with np.errstate(all="ignore"):
            for index, law in enumerate(self.laws):
                _TRANSFORMS[law](u[index], self.mean[:, index][case], self.std[:, index][case])
        return u
