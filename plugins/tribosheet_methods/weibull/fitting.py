"""Two-parameter Weibull fits and bounds, in logarithms so that no size of time overflows."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np
from scipy.optimize import brentq
from scipy.special import logsumexp, ndtri

_WIDEST = 200.0  # in ln: past this, a bound counts as absent


class Sample:
    def __init__(self, times: Any, failed: Any, counts: Any) -> None:
        order = np.lexsort((~np.asarray(failed), times))  # at a tie, failures come first
        self.times, self.failed, self.counts = (
            np.asarray(a)[order] for a in (times, failed, counts)
        )
        self.longest = float(self.times[-1])
        self._x = np.log(self.times / self.longest)
        self.failures = float(self.counts[self.failed].sum())
        self._failed_sum = float(self.counts[self.failed] @ self._x[self.failed])

    def exposure(self, beta: float) -> float:
        """Σ (t/t_max)^β over all units."""
        return float(self.counts @ np.exp(beta * self._x))

    def _score(self, beta: float) -> float:
        weights = self.counts * np.exp(beta * self._x)
        return (
            1 / beta + self._failed_sum / self.failures - float(weights @ self._x / weights.sum())
        )

    def most_likely(self) -> tuple[float, float, float]:
        """β, η and the residual of the likelihood equation."""
        beta = math.exp(brentq(lambda log: self._score(math.exp(log)), -20, 45, xtol=1e-14))
        return beta, self.longest * math.exp(self._log_scale(beta)), abs(self._score(beta))

    def _log_scale(self, beta: float) -> float:
        return math.log(self.exposure(beta) / self.failures) / beta

    def _likelihood(self, beta: float, log_scale: float) -> float:
        hazard = math.exp(min(600, logsumexp(beta * (self._x - log_scale), b=self.counts)))
        return (
            self.failures * math.log(beta)
            + beta * (self._failed_sum - self.failures * log_scale)
            - hazard
        )

    def _profile(self, log_life: float, c: float) -> float:
        """The greatest likelihood with one quantile held; c is ln(−ln(1 − F))."""
        x, failed_sum = self._x - log_life, self._failed_sum - self.failures * log_life

        def slope(log_beta: float) -> float:
            beta = math.exp(log_beta)
            hazards = self.counts * np.exp(np.minimum(beta * x + c, 500))
            return self.failures / beta + failed_sum - float(hazards @ x)

        beta = math.exp(brentq(slope, -30, 45, xtol=1e-11))
        return self._likelihood(beta, log_life - c / beta)

    def bounds(
        self, fraction: float | None, confidence: float
    ) -> tuple[float | None, float | None]:
        """Two-sided likelihood-ratio bounds on the life to a failed fraction, or else on β."""
        beta = self.most_likely()[0]
        log_scale = self._log_scale(beta)
        floor = self._likelihood(beta, log_scale) - float(ndtri(0.5 + confidence / 2)) ** 2 / 2
        if fraction is None:

            def above(log: float) -> float:
                return self._likelihood(math.exp(log), self._log_scale(math.exp(log))) - floor

            centre, step, scale = math.log(beta), 0.1, 1.0
        else:
            c = math.log(-math.log1p(-fraction))

            def above(log: float) -> float:
                return self._profile(log, c) - floor

            centre, step, scale = log_scale + c / beta, 0.1 / beta, self.longest
        low, high = (_crossing(above, centre, sign * step) for sign in (-1, 1))
        return (
            None if low is None else scale * math.exp(low),
            None if high is None else scale * math.exp(high),
        )

    def ranks(self) -> tuple[Any, Any]:
        """Each failure's time and median rank: Johnson's adjusted rank, by Benard's formula."""
        units = self.counts.sum()
        left = units - np.concatenate([[0], np.cumsum(self.counts)[:-1]])
        rank, ranks = 0.0, []
        for count, at_risk in zip(self.counts[self.failed], left[self.failed], strict=True):
            ranks.append(rank + (units + 1 - rank) / (at_risk + 1) * np.arange(1, count + 1))
            rank = ranks[-1][-1]
        times = np.repeat(self.times[self.failed], self.counts[self.failed].astype(int))
        return times, (np.concatenate(ranks) - 0.3) / (units + 0.4)

    def regression(self, *, x_on_y: bool) -> tuple[float, float, float]:
        """β, η and 1 − r²."""
        times, ranks = self.ranks()
        x, y = np.log(times / self.longest), np.log(-np.log1p(-ranks))
        (xx, xy), (_yx, yy) = np.cov(x, y)
        beta = yy / xy if x_on_y else xy / xx
        return beta, self.longest * math.exp(x.mean() - y.mean() / beta), 1 - xy * xy / (xx * yy)


def _crossing(above: Callable[[float], float], centre: float, step: float) -> float | None:
    while abs(step) < _WIDEST:
        if above(centre + step) < 0:
            return float(brentq(above, centre, centre + step, xtol=1e-11 * abs(step)))
        step *= 2
    return None
