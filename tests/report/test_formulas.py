"""Expressions as the sheet sets them."""

import re

import pytest
from helpers import SPECS, calculate

import tribosheet
from tribosheet.report import render_html
from tribosheet.report.formulas import formula_html
from tribosheet.report.typography import Typesetter


def read_aloud(source, language="en"):
    """With every fraction, bracket and exponent that the style draws spelt out."""
    html = formula_html(source, lambda name: (name, 1), Typesetter(language))
    html = re.sub(
        r'<span class="over"><span>(.*?)</span><span>(.*?)</span></span>', r"[\1 over \2]", html
    )
    html = re.sub(r'<span class="tall">(.*?)</span>', r"(\1)", html)
    html = re.sub(r"<sup[^>]*>(.*?)</sup>", r"^{\1}", html)
    return re.sub("<[^>]*>", "", html)


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("2*(3 + 4)", "2 · (3 + 4)"),
        ("1 - (-3)", "1 − (−3)"),
        ("1 - (2 - 3)", "1 − (2 − 3)"),
        ("(-2)**2", "(−2)^{2}"),
        ("-2**2", "−2^{2}"),
        ("(C/P)**(10/3)", "([C over P])^{10/3}"),
        ("2**(1/(10/3))", "2^{1/(10/3)}"),
        ("1.5e-7**2", "(1.5×10^{−7})^{2}"),
        ("math.cos(math.radians(35))", "cos(35°)"),
        ("2*math.fsum([1, -3])", "2 · (1 + (−3))"),
    ],
)
def test_brackets_say_what_python_computes(source, expected):
    assert read_aloud(source) == expected


def test_arguments_stay_apart_under_a_decimal_comma():
    assert read_aloud("max(1.5, 2.5)", "pt-BR") == "max(1,5; 2,5)"


def test_a_fraction_too_wide_to_stack_keeps_its_brackets():
    terms = " + ".join(["1.2345"] * 12)
    assert read_aloud(f"({terms})/(2*3)") == f"({terms}) / (2 · 3)"


def test_a_fraction_in_a_fraction_has_brackets():
    assert "(" not in read_aloud("(1/2 + 3)/4")
    for source in ("1/2/3", "1/(2/3)"):
        assert read_aloud(source).count("(") == 1


def test_a_sum_of_one_row_names_that_row():
    loads = [{"x": "10 mm", "Fy": "1 kN"}, {"x": "60 mm", "Fx": "2 kN"}]
    steps = calculate("shaft-loads", {"span": "100 mm", "loads": loads}).steps
    assert not [line.formula for line in steps if line.kind == "step" and "sum" in line.formula]


def test_a_long_equation_breaks_before_its_numbers():
    html = render_html(tribosheet.run(SPECS / "motor-bearing.yaml"))
    broken = [key for key, row in re.findall(r'<tr id="k0-(\w+)">(.*)', html) if "<br> =" in row]
    assert broken == ["e", "Y2", "P0"]


def test_a_symbol_with_two_senses_names_its_calculations():
    html = render_html(tribosheet.run(SPECS / "campanha-life-test.yaml"))
    text = re.sub("<[^>]*>", "", html.partition('class="symbols"')[2])
    assert "Confidence (%) §1 §2" in text and "Basic dynamic load rating (N) §3 §4" in text
    assert "Speed (rpm) §" not in text


def test_what_only_another_row_does_is_shown_once():
    calculation = calculate(
        "iso281-1990",
        """
        bearing: {type: spherical-roller, C: 212 kN, e: 0.23, Y1: 2.9, Y2: 4.4}
        duty:
          - {time: 1 h, Fr: 38 kN, Fa: 9.5 kN, n: 48 rpm}
          - {time: 1 h, Fr: {min: 5 kN, max: 8 kN}, Fa: 1 kN, n: 48 rpm}
          - {time: 1 h, Fr: {min: 5 kN, max: 9 kN}, Fa: 1 kN, n: 48 rpm}
        """,
    )
    shown = {line.key: line for line in calculation.steps if line.kind == "step" and line.shown}
    assert shown["Fr_m_2"].numbers == "(5000 + 2*8000)/3"
    assert (shown["Y_1"].notation, shown["Y_2"].formula) == ("Y_(1)", "Y1")
    assert not {"Fr_m_3", "Y_3", "L10_2"} & shown.keys()
