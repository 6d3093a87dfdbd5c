"""Long lists, a page at a time."""

from typing import Annotated, NamedTuple

from fastapi import Query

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
