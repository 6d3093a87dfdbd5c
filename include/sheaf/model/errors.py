"""Errors that an operator reads: one line with the place, the cause and the remedy."""

from collections.abc import Sequence
from difflib import get_close_matches
from typing import Self

from sheaf.model.wording import one_line


class SheafError(Exception):
    def __init__(self, cause: str, remedy: str) -> None:
        super().__init__(cause, remedy)
        self.cause = cause
        self.remedy = remedy

    def __str__(self) -> str:
        return one_line(f"{self.cause.rstrip('. ')}. {self.remedy}")

    def at(self, place: object) -> Self:
        """The same error, said of a file or a source."""
        return type(self)(f"{place}: {self.cause}", self.remedy)


class SettingsError(SheafError):
    """Wrong usage or settings. Trying again will not help."""


class HarvestError(SheafError):
    """A pull could not be completed."""


class UnavailableError(HarvestError):
    """The provider is down or has blocked us, so its other pages and files will probably fail too."""


class HeldError(HarvestError):
    """So many records have vanished that an operator must confirm it."""


class TransientError(Exception):
    """A failure that may be gone at the next try. The cause reads on from the provider's address: "gives no answer"."""

    def __init__(self, cause: str, wait: float = 0) -> None:
        super().__init__(cause)
        self.wait = wait


class FormatError(SheafError):
    """A whole file or page cannot be read."""


class NoRecordsError(FormatError):
    """It is sound but empty: a fault in a file, but not in a quiet feed or on the last page of a list."""


class WarehouseError(SheafError):
    """The database cannot be reached or used."""


class OvertakenError(SheafError):
    """Another worker has done this batch, so doing it again would count it twice."""

    def __init__(self, cause: str = "another worker took the same batch", remedy: str = "Run it again.") -> None:
        super().__init__(cause, remedy)


def summary_of(errors: Sequence[SheafError], shown: int = 3) -> SheafError:
    """One line for several failures."""
    causes = "; ".join(error.cause.rstrip(". ") for error in errors[:shown])
    return type(errors[0])(causes + (f"; and {len(errors) - shown} more" if errors[shown:] else ""), errors[0].remedy)


def suggest(word: str, valid: Sequence[str]) -> str:
    """The remedy for a misspelt name."""
    if nearest := get_close_matches(word.lower(), valid, n=1):
        return f"Did you mean {nearest[0]!r}?"
    return f"Choose from: {', '.join(valid)}."


def unexpected(error: Exception) -> SheafError:
    """For a fault in Sheaf or in a plugin, which must still cost no more than one record, file or source."""
    summary = str(error).partition("\n")[0][:200]
    return SheafError(f"unexpected {type(error).__name__}: {summary}", "Run again with --debug, and report it.")


def explained(error: Exception) -> SheafError:
    if isinstance(error, SheafError):
        return error
    if isinstance(error, OSError) and error.strerror:
        found = SheafError(f"{error.filename or 'the system'}: {error.strerror}", "Check permissions and free space.")
    else:
        found = unexpected(error)
    found.__cause__ = error
    return found
