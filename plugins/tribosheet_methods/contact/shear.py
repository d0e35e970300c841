"""The greatest shear stress under the centre of an elliptical Hertz contact."""

import math

from scipy.optimize import minimize_scalar
from scipy.special import ellipeinc, ellipkinc


def greatest_shear(k: float, poisson: float) -> tuple[float, float]:
    """τ/p0 and z/b, from the closed-form stresses on the axis; `k` is a/b, above 1."""
    m = 1 - k**-2

    def shear(depth: float) -> float:
        zeta = depth / k
        T = math.sqrt((k**-2 + zeta**2) / (1 + zeta**2))
        angle = math.atan2(1, zeta)
        F, E = float(ellipkinc(angle, m)), float(ellipeinc(angle, m))
        across = 0.5 + 0.5 / T - T * k**2 + zeta * (k**2 * E - F)
        minor = 2 / (m * k) * (across + poisson * (T - 1 + zeta * (F - E)))
        return (minor + (1 - T**2) / (T * m * k)) / 2

    found = minimize_scalar(lambda z: -shear(z), bounds=(0.2, 1.2), options={"xatol": 1e-9})
    return -float(found.fun), float(found.x)
