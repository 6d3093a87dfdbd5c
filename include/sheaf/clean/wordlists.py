"""The word lists that ship in each package's `data/`, and what a project adds to them in `include/data/`."""

from collections.abc import Callable
from functools import lru_cache
from importlib.resources import files
from pathlib import Path
from typing import ParamSpec, TypeVar, cast

from sheaf.model.errors import SettingsError, suggest
from sheaf.model.pull import digest_of

P = ParamSpec("P")
T = TypeVar("T")

_forget: list[Callable[[], None]] = []
_own_files: dict[Path, int] = {}  # the project's, with their times of change


def derived(maxsize: int | None = None) -> Callable[[Callable[P, T]], Callable[P, T]]:
    """A cache for whatever depends on the lists. It is emptied when they change."""

    def caching(function: Callable[P, T]) -> Callable[P, T]:
        _forget.append((cached := lru_cache(maxsize)(function)).cache_clear)
        return cast("Callable[P, T]", cached)

    return caching


def extend_from(folder: Path | None) -> None:
    """For the whole process, which serves one project at a time."""
    found = {path: path.stat().st_mtime_ns for path in sorted(folder.glob("*.txt"))} if folder else {}
    if found != _own_files:
        _own_files.clear()
        _own_files.update(found)
        for forget in _forget:
            forget()


@derived()
def digest() -> str:
    """Of the project's own lists, once they have proved sound. Empty if it has none."""
    return digest_of(*(path.name + _sound_text(path) for path in _own_files)) if _own_files else ""


def _sound_text(path: Path) -> str:
    """A fault must show here, and not in every record that is cleaned by the list."""
    shipped = {each.stem: each for each in Path(__file__).parents[1].rglob("data/*.txt")}
    if (name := path.name.partition(".")[0]) not in shipped:
        raise SettingsError(f"{path} extends no list", suggest(name, sorted(shipped)))
    text, wants_colons = _read(path), all(":" in line for line in _listed(_read(shipped[name])))
    # An organisation may well have no other name.
    for line in _listed(text) if wants_colons and name not in ("institutions", "funders") else ():
        if ":" not in line:
            raise SettingsError(f"{path}: {line[:60]!r} has no colon", "Write `meaning: word | word`.")
    return text


def _listed(text: str) -> list[str]:
    return [line for line in map(str.strip, text.splitlines()) if line and not line.startswith("#")]


def lines(package: str, name: str) -> list[str]:
    """Ours, and then those of the project's `NAME.txt` and `NAME.ANYTHING.txt`."""
    texts = [files(package).joinpath("data", f"{name}.txt").read_text(encoding="utf-8")]
    texts += [_read(path) for path in _own_files if path.name.partition(".")[0] == name]
    return [line for text in texts for line in _listed(text)]


def _read(path: Path) -> str:
    data = path.read_bytes()
    try:
        return data.decode("utf-16" if data.startswith((b"\xff\xfe", b"\xfe\xff")) else "utf-8-sig")
    except UnicodeDecodeError:
        raise SettingsError(f"{path} is not Unicode text", "Save it as UTF-8.") from None


@derived()
def words(name: str, package: str = "sheaf.clean") -> frozenset[str]:
    """A list of words parted by white space."""
    return frozenset(word for line in lines(package, name) for word in line.split())


def synonyms(package: str, name: str) -> dict[str, str]:
    """Each spelling's meaning, from lines of the form `meaning: spelling | spelling`. A later line wins."""
    pairs = (line.partition(":") for line in lines(package, name))
    return {spelling.strip(): meaning.strip() for meaning, _, spellings in pairs for spelling in spellings.split("|")}
