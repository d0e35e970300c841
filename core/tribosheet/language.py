"""Translation from gettext catalogues: `locale/pt_BR.po` in the host and in each plugin."""

from collections.abc import Callable, Iterator
from functools import cache
from importlib.util import find_spec
from pathlib import Path

LANGUAGES = ("en", "pt-BR")


def catalogue_files(language: str) -> Iterator[Path]:
    """The host's come last, so that no plugin rewords a verdict."""
    from tribosheet.registry import installed

    name = f"{language.replace('-', '_')}.po"
    own = [plugin.folder for plugin in installed().plugins if plugin.folder]
    # Plugins that are subpackages of one package may share wording in a sibling.
    packages = dict.fromkeys(f.parent for f in own if (f.parent / "__init__.py").exists())
    shared = [file.parent.parent for p in packages for file in sorted(p.glob(f"*/locale/{name}"))]
    templates = find_spec("tribosheet_templates")
    host = [Path(templates.origin).parent] if templates and templates.origin else []
    for folder in dict.fromkeys((*shared, *own, *host, Path(__file__).parent)):
        if (file := folder / "locale" / name).exists():
            yield file


@cache
def catalogue(language: str) -> dict[str, str]:
    if language == "en":
        return {}
    from babel.messages.pofile import read_po

    entries: dict[str, str] = {}
    for file in catalogue_files(language):
        with file.open("rb") as stream:
            entries |= {str(m.id): str(m.string) for m in read_po(stream) if m.id and m.string}
    return entries


def translator(language: str) -> Callable[[str], str]:
    entries = catalogue(language)
    return lambda template: entries.get(template, template)
