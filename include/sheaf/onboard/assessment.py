"""Says from a sample whether, and why, an issue's text can be converted, and by which settings."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from sheaf.clean.wordlists import synonyms
from sheaf.formats.document import Document
from sheaf.formats.text.articles import article
from sheaf.formats.text.blocks import Block, blocks
from sheaf.formats.text.lines import Line, Marks, key_of, lines_of
from sheaf.model.entry import Entry
from sheaf.model.mapping import TextLayout

_WANTED = ("title", "authors", "affiliations", "abstract", "keywords", "pages")
_UNMARKED = ("title", "authors", "affiliations")  # in this order they head an article, in each of its languages
_ANYWHERE = {"note", "funding", "citation"}  # these are footnotes, which land wherever the page ends
_ENOUGH = 0.8  # of the articles; the rest can be mended by hand


class Finding(NamedTuple):
    is_met: bool
    text: str


@dataclass
class Assessment:
    findings: list[Finding]
    layout: TextLayout | None
    entries: list[Entry]
    steady: int = 0  # how many have just the lines of the layout

    @property
    def sound(self) -> int:
        return sum(not entry.error for entry in self.entries)

    @property
    def is_convertible(self) -> bool:
        return self.sound >= max(2, _ENOUGH * len(self.entries)) and self.steady > len(self.entries) / 2


def assess(documents: Sequence[Document], layout: TextLayout | None = None) -> Assessment:
    """Without a layout, tries each that the sample suggests, and takes the one that most articles keep to."""
    samples = [list(lines_of(document, layout.skip if layout else ())) for document in documents]
    tried = [_tried(samples, each) for each in ([layout] if layout else _candidates(samples))]
    if not tried:
        why = "No mark of a field, such as `Abstract:` or `关键词：`, comes twice, so articles cannot be told apart."
        return Assessment([Finding(False, why)], None, [])
    return max(tried, key=_merit)


def _merit(tried: Assessment) -> tuple[int, ...]:
    """Of edges that do equally well on the sample, a footnote is the likeliest to be missing in the next issue."""
    assert tried.layout
    footnotes = {mark for field in _ANYWHERE for mark in tried.layout.marks.get(field, ())}
    edges = tried.layout.starts + tried.layout.ends
    is_firm = bool(edges) and footnotes.isdisjoint(edges)
    return len(tried.entries) > 1, min(tried.sound, tried.steady), -len(tried.entries), tried.sound, is_firm


def _candidates(samples: list[list[Line]]) -> Iterator[TextLayout]:
    known = defaultdict(list)
    for mark, field in synonyms("sheaf.formats", "marks").items():
        known[field].append(mark)
    marks, spelling = Marks(known), {key_of(mark): mark for each in known.values() for mark in each}
    pieces = (piece for sample in samples for line in sample for piece in marks.pieces(line.text) if piece.field)
    seen = Counter((piece.field, spelling[key_of(piece.mark)]) for piece in pieces)
    used = {field: tuple(mark for other, mark in seen if other == field) for field, _ in seen}
    repeated = [mark for (_, mark), times in seen.items() if times > 1]
    for edge in [*({key: mark} for key in ("ends", "starts") for mark in repeated), *[{}] * bool(repeated)]:
        rough = TextLayout.model_validate({"order": (), "required": (), "marks": used, **edge})
        orders = Counter(_order(block, Marks(used), rough) for block in _blocks(samples, rough))
        if orders and {"title", "authors"} <= set(order := orders.most_common(1)[0][0]):
            yield rough.model_copy(update={"order": order, "required": ("title", "authors")})


def _blocks(samples: list[list[Line]], layout: TextLayout) -> list[Block]:
    return [block for sample in samples for block in blocks(sample, layout, Marks(layout.marks))]


def _order(block: Block, marks: Marks, layout: TextLayout) -> tuple[str, ...]:
    """Lines without a mark are a heading if an abstract or the like follows them, and not an abstract's rest."""
    order: list[str] = []
    run = 0
    for piece in (piece for line in block.lines if not line.is_footnote for piece in marks.pieces(line.text)):
        if not piece.field:
            run += 1
        elif piece.field not in _ANYWHERE:
            order += [] if order[-1:] == ["abstract"] else [f for f in _UNMARKED if f not in layout.marks][:run]
            order.append(piece.field)
            run = -(not piece.value)
    return tuple(order)


def _tried(samples: list[list[Line]], layout: TextLayout) -> Assessment:
    marks, found = Marks(layout.marks), _blocks(samples, layout)
    entries = [article(block, layout, marks) for block in found]
    total, edge = len(entries), layout.starts or layout.ends
    parted = f"{'start' if layout.starts else 'end'} at {' or '.join(edge)}" if edge else "are parted by empty lines"
    steady = sum(
        _order(block, marks, layout) == tuple(f for f in layout.order if f not in _ANYWHERE) for block in found
    )
    placed = [entry for entry in entries if entry.fields]
    findings = [
        Finding(total > 1, f"{total} articles {parted}."),
        Finding(steady > total / 2, f"{steady} keep the order {', '.join(layout.order)}."),
        Finding(len(placed) >= _ENOUGH * total, f"In {len(placed)}, every line has its place."),
    ]
    for field in _WANTED:
        having = sum(field in entry.fields for entry in entries)
        findings.append(Finding(having >= _ENOUGH * total, f"{having} have {field}."))
    return Assessment(findings, layout, entries, steady)
