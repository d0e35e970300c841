"""`report` and `check`."""

import os
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from tribosheet.cli import house_style as look
from tribosheet.cli.batch import BAD_INPUT, Done, Job, jobs_for, run_all
from tribosheet.cli.summary import summary
from tribosheet.cli.watch import watch
from tribosheet.engine import read_spec, run, run_text
from tribosheet.errors import suggestion
from tribosheet.record import Record
from tribosheet.record.data import to_json
from tribosheet.report import HouseStyle, PdfUnavailable, write_sheets
from tribosheet.spec.files import Files, beside, path_beside

FORMATS = ("html", "pdf", "json")
Specs = Annotated[list[Path], typer.Argument(metavar="SPEC...", help="YAML specs.")]
Strict = Annotated[bool, typer.Option("--strict", help="Exit 1 on an unmet limit of a method too.")]


def chosen_formats(typed: str, known: tuple[str, ...] = FORMATS) -> tuple[str, ...]:
    names = tuple(dict.fromkeys(name.strip().lower() for name in typed.split(",")))
    for name in names:
        if name not in known:
            raise typer.BadParameter(f"{name!r} is not a format. {suggestion(name, known)}")
    return names


@dataclass(frozen=True, slots=True)
class _Reporter:
    folder: Path
    formats: tuple[str, ...]
    style: HouseStyle
    strict: bool
    named_files: dict[Job, set[Path]] = field(default_factory=dict)

    def __call__(self, job: Job) -> Done:
        record = self._run(job)
        targets = {os.path.realpath(self.folder / f"{job.stem}.{kind}") for kind in self.formats}
        if any(os.path.realpath(path) in targets for path in self.files_of(job)):
            cause = "a sheet would overwrite the spec or one of its files"
            return Done(
                BAD_INPUT, errors=f"{job.spec}: {cause}\n    Choose another folder with -o."
            )
        code, errors = record.exit_code(strict=self.strict), ""
        try:
            written = write_sheets(record, self.folder, job.stem, self.formats, self.style)
        except PdfUnavailable as error:
            written, code, errors = list(error.written), BAD_INPUT, str(error)
        lines = [summary(record, str(job.spec)), *(f"  wrote {path}" for path in written)]
        return Done(code, "\n".join(lines), errors)

    def _run(self, job: Job) -> Record:
        named = self.named_files[job] = set()

        def fetch(name: str) -> bytes:
            named.add(path_beside(job.spec.parent, name))
            return beside(job.spec.parent)(name)

        return run_text(read_spec(job.spec), str(job.spec), Files(fetch))

    def files_of(self, job: Job) -> list[Path]:
        templates = sorted(self.style.templates.iterdir()) if self.style.templates else []
        return [job.spec, *self.named_files.get(job, ()), *self.style.css, *templates]


def report(
    specs: Specs,
    output: Annotated[Path, typer.Option("--output", "-o", help="Folder to write to.")] = Path(),
    formats: Annotated[str, typer.Option("--format", help="Any of these.")] = ",".join(FORMATS),
    strict: Strict = False,
    watching: Annotated[bool, typer.Option("--watch", help="Rebuild on every save.")] = False,
    templates: look.Templates = None,
    css: look.Css = None,
    logo: look.Logo = None,
    company: look.Company = "",
    watermark: look.Watermark = "",
) -> None:
    """Write each spec's sheet and record."""
    style = look.house_style(templates, css, logo, company, watermark)
    reporter = _Reporter(output, chosen_formats(formats), style, strict)
    if watching:
        watch(reporter, jobs_for(specs), reporter.files_of)
    else:
        raise typer.Exit(run_all(reporter, jobs_for(specs)))


def check(
    specs: Specs,
    as_json: Annotated[
        bool, typer.Option("--json", help="Print the record; for several specs, one a line.")
    ] = False,
    strict: Strict = False,
) -> None:
    """Compute and print; write nothing."""
    work = partial(_check, as_json=as_json, strict=strict, alone=len(specs) == 1)
    raise typer.Exit(run_all(work, jobs_for(specs)))


def _check(job: Job, *, as_json: bool, strict: bool, alone: bool) -> Done:
    record = run(job.spec)
    if as_json:
        text = record.to_json().rstrip() if alone else to_json(record.to_dict())
    else:
        text = summary(record, str(job.spec))
    return Done(record.exit_code(strict=strict), text)
