"""The plan of a test without failures: how many bearings, for how long."""

from collections.abc import Iterator

from tribosheet.maths import ceil, const, ln
from tribosheet.plugin import Case, Inputs, Method, Quantity, Refusal, Sheet, Symbol, _
from tribosheet_methods.weibull.inputs import CONFIDENCE, L10, UNIT, WEIBULL

units = Symbol("N", "N", "", _("Units on test"))
time = Symbol("time", "t", "", _("Time that each unit must survive"))
_least = Symbol("N_min", "N_min", "", _("Units needed, before rounding up"))


class Plan(Inputs):
    unit = UNIT
    L10 = Quantity(L10, above=0, unit_from="unit")
    beta = Quantity(Symbol("beta", "β", "", _("Weibull slope, assumed")), above=0, at_most=20)
    confidence = CONFIDENCE
    N = Quantity(units, at_least=1, whole=True).optional()
    time = Quantity(time, above=0, unit_from="unit").optional()

    def faults(self) -> Iterator[Refusal]:
        if len(self.has("N", "time")) != 1:
            yield Refusal("the plan finds N from time, or time from N", "Give exactly one of them.")


def plan(s: Sheet, x: Plan) -> None:
    s.assume(_("The life is shown only if no unit fails."))
    evidence = ln(1 - x.confidence / const(100, "%")) / ln(0.9)
    if x.N:
        s.headline(
            x.N,
            s.step(time.in_unit(x.unit), x.L10 * (evidence / x.N) ** (1 / x.beta), source=WEIBULL),
        )
    elif x.time:
        least = s.step(_least, evidence * (x.L10 / x.time) ** x.beta, source=WEIBULL)
        s.headline(s.step(units, ceil(least)), x.time)


METHOD = Method(
    id="weibull-plan",
    title=_("Plan of a life test without failures"),
    purpose=_("How many units must run for how long to show a life at a given confidence."),
    inputs=Plan,
    run=plan,
    results=(units, time),
    sources=(WEIBULL,),
    example="inputs: {unit: h, L10: 100, beta: 1.5, N: 8}",
    cases=[
        Case(
            _("Units that each run for the life to be shown"),  # 0.9**22 < 0.1 < 0.9**21
            "recomputed",
            WEIBULL,
            "inputs: {unit: h, L10: 100, beta: 1.5, time: 100}\nclaims: {N: 22.0}",
        )
    ],
)
