"""Named parts (protocols, formats, rules), ours or another package's, imported only when used."""

from functools import cached_property
from importlib.metadata import EntryPoint, entry_points
from typing import Generic, TypeVar, cast

from sheaf.model.errors import SettingsError, suggest

T = TypeVar("T")


class Registry(Generic[T]):
    """Maps names to `module:attribute` references. Other packages add to it by the entry point group `sheaf.KINDs`."""

    def __init__(self, kind: str, built_in: dict[str, str]) -> None:
        self.kind = kind
        self._built_in = built_in
        self._loaded: dict[str, T] = {}

    @cached_property
    def _entries(self) -> dict[str, EntryPoint]:
        group = f"sheaf.{self.kind}s"
        ours = {name: EntryPoint(name, reference, group) for name, reference in self._built_in.items()}
        # Theirs win, so that a name which Sheaf takes up later does not change what a package does.
        return ours | {entry.name: entry for entry in entry_points(group=group)}

    @property
    def names(self) -> list[str]:
        return list(self._entries)

    def require(self, name: str) -> None:
        if name not in self._entries:
            raise SettingsError(f"unknown {self.kind} {name!r}", suggest(name, self.names))

    def __getitem__(self, name: str) -> T:
        if name not in self._loaded:
            self.require(name)
            self._loaded[name] = cast(T, self._entries[name].load())
        return self._loaded[name]
