"""The working of a life test: the fit and its bounds, or with no failure a Weibayes bound."""

import numpy as np

from tribosheet.maths import const, function, ln, sigma, unknown
from tribosheet.plugin import Axis, Guide, Label, Named, Plot, Refusal, Series, Sheet, Symbol, _
from tribosheet_methods.weibull import inputs as sym
from tribosheet_methods.weibull.fitting import Sample
from tribosheet_methods.weibull.inputs import WEIBULL, LifeTest

_t = Symbol("t", "t", "", _("Time of a unit, failed or not"))
_failed_time = Symbol("t_f", "t_f", "", _("Time to failure"))
_units = Symbol("N", "N", "", _("Units on test"))
_failures = Symbol("r", "r", "", _("Number of failures"))
_longest = Symbol("t_max", "t_max", "", _("Longest time"))
_exposure = Symbol("S", "S", "", _("Exposure of all units"))
_ratio = Symbol("ratio", "r_L", "", _("Measured over calculated life"), "higher")
_rank = Symbol("F", "F", "", _("Median rank of a failure"))
_BETA_BOUNDS = (
    Symbol("beta_lower", "β_lo", "", _("Lower bound on the slope")),
    Symbol("beta_upper", "β_up", "", _("Upper bound on the slope")),
)
_MOST_RANKED = 2_000_000


def analyse(s: Sheet, x: LifeTest) -> None:
    if not (rows := x.rows()):
        raise Refusal("the test has no units", "Check the counts.", at="data")
    sample = Sample(*zip(*rows, strict=True))
    if sample.failures > _MOST_RANKED:
        raise Refusal(f"the failures pass the limit of {_MOST_RANKED}", "Check the counts.")
    counted = {_units: sample.counts.sum(), _failures: sample.failures}
    units, failures = s.solve(
        _("Units and failures"), method=_("Counted in the data."), found=counted
    )
    s.describe(_("{units} units, of which {failures} failed", units=units, failures=failures))
    if x.data:
        if names := sym.doubtful_columns(data := x.data.data):
            s.warn(_("These columns of {file} are not used: {names}.", file=data.name, names=names))
        times, failed, counts = zip(*rows, strict=True)
        states = [_("failed") if state else _("suspended") for state in failed]
        if len(rows) <= 200:
            s.table(
                _("Test data"), {_t.in_unit(x.unit): times, _("State"): states, _("Count"): counts}
            )
    if sample.failures:
        _fit(s, x, sample, failures)
    else:
        _weibayes(s, x, sample)


def _refuse_what_fixes_no_fit(x: LifeTest, sample: Sample) -> None:
    times = sample.times[sample.failed]
    if x.has("beta"):
        raise Refusal("with failures, beta is fitted", "Remove beta.", at="beta")
    if times[0] >= sample.longest * (1 - 1e-12):
        cause = "every failure lies at the longest time, so the data fix no Weibull slope"
        raise Refusal(cause, "A fit needs a failure before another unit's time.", at="failures")
    if x.fit != "mle" and times[0] == times[-1]:
        raise Refusal("a regression needs failures at two different times", "Use mle.", at="fit")


def _fit(s: Sheet, x: LifeTest, sample: Sample, r: Named) -> None:
    _refuse_what_fixes_no_fit(x, sample)
    eta_symbol = sym.eta.in_unit(x.unit)
    b, scale, t, failed = map(unknown, (sym.beta, eta_symbol, _t, _failed_time))
    if x.fit == "mle":
        *fitted, residual = sample.most_likely()
        equations = [
            (1 / b + sigma(ln(failed)) / r).equals(sigma(t**b * ln(t)) / sigma(t**b)),
            scale.equals((sigma(t**b) / r) ** (1 / b)),
        ]
        method = _("Solved for $β$ by Brent's method.")
    else:
        *fitted, residual = sample.regression(x_on_y=x.fit == "x-on-y")
        equations = [ln(-ln(1 - unknown(_rank))).equals(b * ln(failed / scale))]
        method = _(
            "Least squares, where X is the time. Ranks are adjusted for suspensions after Johnson, "
            "and $F$ = (rank − 0.3)/($N$ + 0.4). The residual is 1 − r²."
        )
    beta, eta = s.solve(
        _("Weibull fit by {method}", method=sym.FITS[x.fit]),
        method=method,
        equations=equations,
        found=dict(zip((sym.beta, eta_symbol), fitted, strict=True)),
        residual=(residual, ""),
        source=WEIBULL,
    )
    L10 = s.step(sym.L10.in_unit(x.unit), eta * (-ln(0.9)) ** (1 / beta), source=WEIBULL)
    L50 = s.step(sym.L50.in_unit(x.unit), eta * ln(2) ** (1 / beta), source=WEIBULL)
    lower, upper = _bounds(s, x, sample)
    s.headline(beta, eta, L10, *filter(None, (lower, upper)), L50)
    s.export("life", {"hours": L10})
    few = _("With fewer than three failures, the fit and its bounds are rough.")
    s.check(_("Failures enough for a fit"), r >= 3, few)
    if x.calculated:
        _against_calculated(s, x.calculated, L10, lower, upper)
    if s.traced:
        s.figure(_("Weibull probability plot"), _plot(x, sample, beta.value, eta.value))


def _bounds(s: Sheet, x: LifeTest, sample: Sample) -> tuple[Named | None, Named | None]:
    confidence = x.confidence.value / 100
    symbols = (sym.L10_lower.in_unit(x.unit), sym.L10_upper.in_unit(x.unit), *_BETA_BOUNDS)
    values = (*sample.bounds(0.1, confidence), *sample.bounds(None, confidence))
    found = {symbol: value for symbol, value in zip(symbols, values, strict=True) if value}
    if len(found) < len(symbols):
        s.warn(_("The data are too few to give every bound at this confidence."))
    drop = function("lnL", unknown(sym.beta), unknown(sym.eta.in_unit(x.unit)))
    bounds = s.solve(
        _("Likelihood-ratio bounds, two-sided"),
        method=_(
            "The extremes over all $β$ and $η$ that meet the equation. lnL is the log-likelihood, "
            "and χ² the quantile for one degree of freedom. They surround the maximum-likelihood "
            "fit."
        ),
        equations=[(2 * (function("max", drop) - drop)).equals(function("chi2", x.confidence))],
        found=found,
        source=WEIBULL,
    )
    by_symbol = dict(zip(found, bounds, strict=True))
    return by_symbol.get(symbols[0]), by_symbol.get(symbols[1])


def _against_calculated(
    s: Sheet, calculated: Named, L10: Named, lower: Named | None, upper: Named | None
) -> None:
    s.headline(s.step(_ratio, L10 / calculated))
    longer, shorter = (
        _("The test shows a longer life than was calculated."),
        _("The test shows a shorter life than was calculated."),
    )
    within = _("The calculated life lies within the test's bounds.")
    if lower and s.decide(calculated < lower, longer, _("not below the lower limit")):
        s.warn(longer, level="note")
    elif upper and s.decide(calculated > upper, shorter, _("not above the upper limit")):
        s.warn(shorter)
    else:
        s.warn(within, level="note")


def _plot(x: LifeTest, sample: Sample, beta: float, eta: float) -> Plot:
    times, ranks = sample.ranks()
    shown = np.unique(np.linspace(0, len(times) - 1, 500).astype(int))
    least = min(0.01, ranks[0] / 2)
    fractions = -np.expm1(-np.geomspace(least, 4.6, 16))
    line = eta * (-np.log1p(-fractions)) ** (1 / beta)
    low, high = min(times[0], line[0]) / 3, max(times[-1], line[-1]) * 2
    edges = [sample.bounds(fraction, x.confidence.value / 100) for fraction in fractions]
    series = [
        Series(
            _("bounds, {confidence}", confidence=x.confidence),
            [max(a or low, low) for a, _b in edges],
            list(100 * fractions),
            "band",
            x2=[min(b or high, high) for _a, b in edges],
        ),
        Series(sym.FITS[x.fit], list(line), list(100 * fractions)),
        Series(_("failures"), times[shown], 100 * ranks[shown], "points"),
    ]
    guides = [Guide("x", x.calculated.value, _("calculated"))] if x.calculated else []
    span = (
        min([low, *(guide.value / 2 for guide in guides)]),
        max([high, *(guide.value * 2 for guide in guides)]),
    )
    y = Axis(_("Failed"), "%", "weibull", (100 * fractions[0], 100 * fractions[-1]))
    return Plot(Axis(_("Life"), x.unit, "log", span), y, series, guides)


def _weibayes(s: Sheet, x: LifeTest, sample: Sample) -> None:
    if x.beta is None:
        cure = "Assume a slope for a Weibayes bound, as in 'beta: 1.5'."
        raise Refusal("with no failure there is nothing to fit", cure, at="beta")
    s.warn(
        _("No unit failed: this is a Weibayes lower bound from an assumed slope, not a fit."),
        level="note",
    )
    longest, exposure = s.solve(
        _("Exposure of the units"),
        method=_("Summed over the data."),
        equations=[
            unknown(_exposure).equals(
                sigma((unknown(_t) / unknown(_longest.in_unit(x.unit))) ** x.beta)
            )
        ],
        found={_longest.in_unit(x.unit): sample.longest, _exposure: sample.exposure(x.beta.value)},
    )
    risk = 1 - x.confidence / const(100, "%")
    bound = longest * (exposure * ln(0.9) / ln(risk)) ** (1 / x.beta)
    label = Label(_("from an assumed slope"))
    lower = s.step(
        sym.L10_lower.in_unit(x.unit), bound, source=WEIBULL, labels=[label], note=_("One-sided.")
    )
    s.headline(lower)
    if x.calculated:
        shown, unshown = (
            _("The test demonstrates the calculated life."),
            _("The test is too short to demonstrate the calculated life."),
        )
        s.warn(shown if s.decide(lower >= x.calculated, shown, unshown) else unshown, level="note")
