"""diff, validate, the real audits, and the same bytes from anywhere."""

import shutil

import pytest
from helpers import SPECS, cli, run_yaml

from tribosheet.audit.opening import open_record
from tribosheet.audit.verification import verify_sheet

MOTOR = SPECS / "motor-bearing.yaml"


def test_diff_lists_inputs_branches_results_and_verdicts(tmp_path):
    text = MOTOR.read_text(encoding="utf-8")
    (tmp_path / "same.yaml").write_text(
        "# A comment\n" + text.replace("1.9 kN,", "1900 N,"), encoding="utf-8"
    )
    (tmp_path / "new.yaml").write_text(text.replace("1.9 kN,", "3 kN,"), encoding="utf-8")
    cli("report", MOTOR, "-o", tmp_path)
    assert cli("diff", tmp_path / "motor-bearing.pdf", tmp_path / "same.yaml").returncode == 0
    done = cli("diff", tmp_path / "motor-bearing.html", tmp_path / "new.yaml", "-o", tmp_path)
    assert done.returncode == 1
    for line in (
        "input drive_end.Fr: 1900 N -> 3000 N",
        "branch drive_end.",
        "result drive_end.P: 2579.9 N -> 3600 N",
        "h: met -> NOT MET",
    ):
        assert line in done.stdout
    for kind in ("html", "pdf"):
        assert (
            verify_sheet(open_record("f", (tmp_path / f"new-changes.{kind}").read_bytes()), None)
            == []
        )


def test_validate_keeps_the_kinds_apart_and_names_what_is_unpublished(tmp_path):
    done = cli("validate", "nsk-able", "iso281-1990", "-o", tmp_path)
    assert done.returncode == 0
    published, rest = done.stdout.split("Independent recomputations")
    assert "nsk-able" not in published
    assert "no published example: nsk-able" in rest
    assert "Calibration points" in (tmp_path / "validation.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("name", "corrections", "side"),
    [
        ("campanha-film-thickness", {"0.085 um": "0.106 um"}, "safe"),
        ("campanha-weibull-life", {"value: 246.7 h": "value: 165.1 h"}, "unsafe"),
        ("monteiro-61906-life", {"493 Mrev": "72.5 Mrev"}, "unsafe"),
        ("monteiro-shaft-diameters", {"27.63": "29.31", "15.89": "14.71", "15.76": "14.66"}, None),
        ("fescina-dong-mean", {"11124 h": "11809 h"}, "safe"),
    ],
)
def test_each_audit_fails_as_published_and_passes_as_corrected(name, corrections, side):
    text = (SPECS / "audits" / f"{name}.yaml").read_text(encoding="utf-8")
    claims = run_yaml(text).calculations[0].claims
    assert {claim.verdict for claim in claims} == {"disagrees"}
    assert side in (None, claims[0].side)
    for published, right in corrections.items():
        text = text.replace(published, right)
    assert run_yaml(text).exit_code() == 0


def test_the_same_bytes_from_any_folder_time_zone_and_locale(tmp_path):
    places = {
        "first": {"TZ": "UTC", "LC_ALL": "C"},
        "segunda pasta": {"TZ": "Asia/Tokyo", "LC_ALL": "pt_BR.UTF-8", "SOURCE_DATE_EPOCH": "5"},
    }
    made = []
    for seed, (name, env) in enumerate(places.items()):
        (folder := tmp_path / name).mkdir()
        spec = shutil.copy(SPECS / "audits" / "campanha-weibull-life.yaml", folder)
        cli("report", spec, cwd=folder, env=env | {"PYTHONHASHSEED": str(seed)})
        made.append({path.name: path.read_bytes() for path in folder.iterdir()})
    assert len(made[0]) == 4
    assert [name for name in made[0] if made[0][name] != made[1][name]] == []
    assert not any(str(tmp_path).encode() in content for content in made[0].values())


@pytest.mark.parametrize(
    ("old", "new", "named"),
    [
        ("tolerance: 1 %", "tolerance: 20 %", "tolerance: 1 % -> 20 %"),
        ("3 kN]", "4 kN]", "sweep of"),
    ],
)
def test_diff_sees_a_changed_tolerance_or_sweep(tmp_path, old, new, named):
    added = "    claims: {s0: {value: 7.8, tolerance: 1 %}}\n    sweep: {input: Fr, range: [1 kN, 3 kN]}\n"
    for name, text in (("a.yaml", added), ("b.yaml", added.replace(old, new))):
        (tmp_path / name).write_text(MOTOR.read_text(encoding="utf-8") + text, encoding="utf-8")
    done = cli("diff", "a.yaml", "b.yaml", cwd=tmp_path)
    assert (done.returncode, named in done.stdout) == (1, True)


def test_diff_does_not_pass_a_sheet_whose_text_was_edited(tmp_path):
    html = run_yaml(MOTOR.read_text(encoding="utf-8")).to_html()
    (tmp_path / "a.html").write_text(html.replace(">22666<", ">32666<"), encoding="utf-8")
    done = cli("diff", MOTOR, tmp_path / "a.html")
    assert (done.returncode, "run tribosheet verify" in done.stdout) == (1, True)
