"""Long lists, a page at a time."""

from collections.abc import Callable
from typing import Annotated, NamedTuple, TypeVar

from fastapi import Query

T = TypeVar("T")
PageNumber = Annotated[int, Query(ge=1, le=1_000_000)]


class Paging(NamedTuple):
    number: int
    size: int
    total: int

    @classmethod
    def of(cls, number: int, size: int, total: int) -> "Paging":
        """A list may have shrunk since the link was made, and then its last page is meant."""
        return cls(min(number, max(1, -(-total // size))), size, total)

    @property
    def start(self) -> int:
        return (self.number - 1) * self.size

    @property
    def end(self) -> int:
        return min(self.start + self.size, self.total)


def paged(number: int, size: int, fetch: Callable[[int, int], tuple[T, int]]) -> tuple[T, Paging]:
    """For a list whose length comes with its page. `fetch` takes a limit and an offset."""
    found, total = fetch(size, (number - 1) * size)
    paging = Paging.of(number, size, total)
    return found if paging.number == number else fetch(size, paging.start)[0], paging
