"""Suggested fields and their evidence, as one web page that needs nothing else."""

from collections.abc import Sequence
from itertools import combinations

import numpy as np
from lxml import html
from lxml.html import builder as h

from sheaf.model.wording import percent, printable
from sheaf.onboard.clustering import WEIGHTS, tree_of
from sheaf.onboard.guess import Guess
from sheaf.onboard.remarks import examples_of, remark_on, status_of
from sheaf.onboard.sample import Sample
from sheaf.onboard.suggestion import Suggestion
from sheaf.publish.heatmap import Label, clustered_heat_map
from sheaf.publish.report import NUMBER, whole_page

_STYLE = """
:root { font-family: system-ui, "PingFang SC", "Microsoft YaHei", "Noto Sans CJK SC", sans-serif }
body { max-width: 78rem }
td { overflow-wrap: anywhere }
td:nth-child(2) { white-space: nowrap }
.quiet { opacity: .6 }
figure { margin: 1rem 0; overflow-x: auto }
summary { cursor: pointer; font-weight: 600; margin: .5rem 0 }
"""
_COLOURS = ("#2f7fd1", "#d1662f", "#2f9d6a", "#b455c9", "#b08a1e", "#d14a6e", "#2a9db0")
_MOST_DRAWN = 150  # columns
_CAPTIONS = {
    "names": "Names, where a known meaning stands for the name",
    **{name: f"Values for the same publications: {name} distance" for name in ("mean", "median", "minimum", "maximum")},
}


def page(found: Suggestion) -> str:
    samples = list(dict.fromkeys(guess.sample for guess in found.compared))
    colours = {sample: _COLOURS[n % len(_COLOURS)] for n, sample in enumerate(samples)}
    body = [
        *(part for sample in found.samples for part in _fields(sample, found.of(sample))),
        h.H2("Overlap between sources"),
        _overlap(found, samples) if samples[1:] else h.P("There is only one source."),
        h.H2("Distances and dendrograms"),
        h.P(
            "A darker cell is a smaller distance, and an empty one a pair that cannot be compared. "
            "The dashed line is the cut. Each column is followed by its group."
        ),
        h.P(*(h.SPAN(f"■ {printable(sample.name)}\u2003", style=f"color: {colours[sample]}") for sample in samples)),
        *(_matrix(found, name, colours) for name in _CAPTIONS),
    ]
    return whole_page("Suggested fields", body, _STYLE)


def _fields(sample: Sample, guesses: Sequence[Guess]) -> list[html.HtmlElement]:
    head = [h.TH("Column"), h.TH("Field"), h.TH("Confidence", NUMBER), h.TH("Group", NUMBER)]
    rows = [
        h.TR(
            h.TD(printable(guess.column.label)),
            h.TD(h.B(guess.field) if guess.field else h.SPAN(status_of(guess), h.CLASS("quiet"))),
            h.TD(f"{guess.confidence:.2f}" if guess.meaning else "", NUMBER),
            h.TD(str(guess.group), NUMBER),
            h.TD(", ".join(guess.evidence), h.DIV(remark_on(guess), h.CLASS("quiet"))),
            h.TD(printable(" | ".join(examples_of(guess, 28)))),
        )
        for guess in guesses
    ]
    return [h.H2(printable(sample.name)), h.TABLE(h.TR(*head, h.TH("Evidence"), h.TH("Samples")), *rows)]


def _overlap(found: Suggestion, samples: list[Sample]) -> html.HtmlElement:
    measures = ("Names in common (Jaccard)", "Fields in common (Jaccard)", "Publications in common")
    rows = [
        h.TR(
            h.TD(printable(a.name)),
            h.TD(printable(b.name)),
            h.TD(percent(found.name_overlap(a, b), 1), NUMBER),
            h.TD(percent(found.field_overlap(a, b), 1), NUMBER),
            h.TD(f"{len(found.pairs[a, b]):,}", NUMBER),
        )
        for a, b in combinations(samples, 2)
    ]
    return h.TABLE(h.TR(h.TH("Source"), h.TH("Source"), *(h.TH(name, NUMBER) for name in measures)), *rows)


def _matrix(found: Suggestion, name: str, colours: dict[Sample, str]) -> html.HtmlElement:
    """Of the columns that can be compared with some other."""
    matrix = found.matrices[name]
    places = np.flatnonzero((~np.isnan(matrix)).sum(axis=1) > 1)
    caption = _CAPTIONS[name] + ("" if name in WEIGHTS else " (not used for the groups)")
    if len(places) < 2:
        return h.P(f"{caption}: nothing to compare.", h.CLASS("quiet"))
    caption += f", cut at {found.cuts[name]:.2f}"
    if len(places) > _MOST_DRAWN:
        caption += f"; the first {_MOST_DRAWN} of {len(places)} columns"
    drawn = matrix[np.ix_(places[:_MOST_DRAWN], places[:_MOST_DRAWN])]
    guesses = [found.compared[place] for place in places[:_MOST_DRAWN]]
    labels = [Label(printable(g.column.label), str(g.group), colours[g.sample]) for g in guesses]
    figure = h.E.figure(clustered_heat_map(drawn, tree_of(drawn), found.cuts[name], labels))
    return h.E.details(h.E.summary(caption), figure, **({"open": ""} if name in ("names", "mean") else {}))
