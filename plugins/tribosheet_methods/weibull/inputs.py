"""What a spec says of a life test."""

from collections.abc import Iterator

from tribosheet.maths import per
from tribosheet.plugin import (
    Choice,
    Either,
    Group,
    Inputs,
    Many,
    Named,
    Quantity,
    Refusal,
    Source,
    Symbol,
    TableColumn,
    TableData,
    TableFile,
    TableInputs,
    Text,
    _,
)

WEIBULL = Source(_("The two-parameter Weibull distribution"), evidence="recomputed")
UNIT = Choice(_("Unit of life"), ("h", "min", "s", "days", "Mrev", "rev", "cycles", "km", "mi"))
beta = Symbol("beta", "β", "", _("Weibull slope"))
eta = Symbol("eta", "η", "", _("Characteristic life"), "higher")
L10 = Symbol("L10", "L_10", "", _("Life that 90 % reach"), "higher")
L50 = Symbol("L50", "L_50", "", _("Median life"), "higher")
L10_lower = Symbol(
    "L10_lower", "L_10,lo", "", _("Lower bound on the life that 90 % reach"), "higher"
)
L10_upper = Symbol("L10_upper", "L_10,up", "", _("Upper bound on the life that 90 % reach"))
CONFIDENCE = Quantity(
    Symbol("confidence", "C", "%", _("Confidence")), at_least=50, at_most=99.99
).default("90 %")
FITS = {
    "mle": _("maximum likelihood"),
    "x-on-y": _("rank regression, X on Y"),
    "y-on-x": _("rank regression, Y on X"),
}
_MOST_UNITS = 1_000_000
_NAMES_OF_IDS = {"id", "no", "name", "specimen", "sample", "bearing", "serial", "nome", "amostra"}
_FAILED = {"1", "f", "failed", "failure", "true", "yes", "falha", "sim"}
_SUSPENDED = {"0", "s", "suspended", "suspension", "censored", "false", "no", "suspensão", "não"}


def _lives(meaning: Text, time: Symbol, number: Symbol) -> "Many[Named | Counted]":
    single = Quantity(time, above=0, unit_from="unit")

    class Several(Counted):
        time = single
        count = Quantity(number, at_least=1, at_most=_MOST_UNITS, whole=True).default("1")

    return Many(meaning, Either(single, Group(meaning, Several)), at_least=0)


class Counted(Inputs):
    time: Quantity
    count: Quantity


_COLUMNS = {
    "time": TableColumn("", ("life", "t", "hours", "vida", "tempo"), True, ("h", "Mrev", "km")),
    "failed": TableColumn(None, ("status", "state", "event", "failure", "falha")),
    "count": TableColumn(
        "", ("quantity", "qty", "number", "number of units", "frequency", "freq", "n", "quantidade")
    ),
}


class LifeTest(Inputs):
    unit = UNIT
    failures = _lives(
        _("Failures"),
        Symbol("t_f", "t_f", "", _("Time to failure")),
        Symbol("n_f", "n_f", "", _("Number of failures")),
    ).optional()
    suspensions = _lives(
        _("Suspensions"),
        Symbol("t_s", "t_s", "", _("Time without failure")),
        Symbol("n_s", "n_s", "", _("Number of suspensions")),
    ).optional()
    data = TableFile(_("Test data"), _COLUMNS, TableInputs).optional()
    fit = Choice(_("Method of the fit"), FITS).default("mle")
    confidence = CONFIDENCE
    beta = Quantity(
        Symbol("beta", "β", "", _("Weibull slope, assumed")), above=0, at_most=20
    ).optional()
    calculated = Quantity(
        Symbol("L_calc", "L_calc", "", _("Calculated life")), above=0, unit_from="unit"
    ).optional()

    def faults(self) -> Iterator[Refusal]:
        if bool(self.data) == bool(self.failures or self.suspensions):
            yield Refusal(
                "the test's lives are not clear", "List failures and suspensions, or give data."
            )

    def rows(self) -> list[tuple[float, bool, float]]:
        """Time, whether it is a failure, and how many."""
        if self.data:
            return _from_table(self.data.data, self.unit)
        return [
            (life.time.value, failed, life.count.value)
            if isinstance(life, Counted)
            else (life.value, failed, 1)
            for lives, failed in ((self.failures, True), (self.suspensions, False))
            for life in lives or ()
        ]


def doubtful_columns(data: TableData) -> list[str]:
    """Those that were not read, and might hold a state or a count."""
    return [name for name in data.unused if name.casefold().rstrip(".") not in _NAMES_OF_IDS]


def _from_table(data: TableData, unit: str) -> list[tuple[float, bool, float]]:
    in_file = data.units["time"] or ("h" if data.headers["time"].casefold() == "hours" else unit)
    try:
        scale = per(unit, in_file).value
    except ValueError:
        raise data.refuse(
            0, "time", f"its unit is not of the kind of {unit}", "Check both."
        ) from None
    if "failed" not in data.columns and doubtful_columns(data):
        cure = "Name it, as in columns: {failed: ...}, with 1 for a failure and 0 for a suspension."
        raise Refusal(f"no column of '{data.name}' says which units failed", cure, at="data")
    size = len(data.lines)
    states, counts = data.columns.get("failed", ["1"] * size), data.columns.get("count", [1] * size)
    rows = []
    for row, (time, state, count) in enumerate(
        zip(data.columns["time"], states, counts, strict=True)
    ):
        if time <= 0:
            raise data.refuse(
                row, "time", "a life must be above zero", "Correct or remove the row."
            )
        if state.casefold() not in _FAILED | _SUSPENDED:
            raise data.refuse(
                row, "failed", f"'{state}' is not a state", "Write 1 or F, or 0 or S."
            )
        if count % 1 or not 0 <= count <= _MOST_UNITS:
            raise data.refuse(row, "count", f"this is no count up to {_MOST_UNITS}", "Correct it.")
        rows += [(float(time) * scale, state.casefold() in _FAILED, float(count))] * bool(count)
    return rows
