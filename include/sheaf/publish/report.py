"""A quality report as one web page that needs nothing else, to be sent to the provider."""

from datetime import UTC, datetime
from typing import TextIO

from lxml import html
from lxml.html import builder as h

from sheaf.model.report import Defect, FieldQuality, Report
from sheaf.model.wording import percent, printable

_STYLE = """
:root { color-scheme: light dark; font: 15px/1.5 system-ui, sans-serif }
body { max-width: 60rem; margin: 2rem auto; padding: 0 1rem }
table { border-collapse: collapse; width: 100% }
th, td { padding: .3rem .6rem; text-align: left; vertical-align: top; border-bottom: 1px solid #8884 }
.n { text-align: right; font-variant-numeric: tabular-nums; white-space: nowrap }
progress { width: 8rem; margin-right: .5rem; accent-color: #2a7f62 }
code { overflow-wrap: anywhere }
ul { margin: 0; padding: 0; list-style: none }
"""
NUMBER = h.CLASS("n")


def write_page(report: Report, out: TextIO) -> None:
    title = f"Metadata quality: {report.source}"
    kinds = ", ".join(f"{_label(kind)}: {n:,}" for kind, n in report.types.items())
    columns = ["Complete", *(map(_label, report.types) if len(report.types) > 1 else ()), "Valid", "Not valid"]
    body = [
        h.P(f"{report.live:,} records in use on {datetime.now(UTC):%Y-%m-%d}{f' ({kinds})' if kinds else ''}."),
        h.H2("Fields"),
        h.P(
            "Complete: the share of records with a usable value, in all and by type. "
            "Valid: the share of values sent that are usable."
        ),
        h.TABLE(h.TR(h.TH("Field"), *(h.TH(name, NUMBER) for name in columns)), *map(_field_row, report.fields)),
        *_defects("Records that are not used", report.rejections),
        *_defects("Faults in records that are used", report.warnings),
    ]
    out.write(whole_page(title, body))


def whole_page(title: str, body: list[html.HtmlElement], style: str = "") -> str:
    viewport = h.META(name="viewport", content="width=device-width")
    head = h.HEAD(h.META(charset="utf-8"), viewport, h.TITLE(title), h.STYLE(_STYLE + style))
    page = h.HTML(head, h.BODY(h.H1(title), *body), lang="en")
    return html.tostring(page, doctype="<!DOCTYPE html>", encoding="unicode", pretty_print=True)


def _label(name: str) -> str:
    return name.replace("_", " ")


def _field_row(field: FieldQuality) -> html.HtmlElement:
    by_type = field.by_type.values() if len(field.by_type) > 1 else ()
    shares = [percent(share, 1) for share in (*by_type, field.validity)]
    cells = [*shares, f"{field.invalid:,}" if field.invalid else ""]
    bar = h.E.progress(value=str(field.completeness))
    complete = h.TD(bar, h.SPAN(percent(field.completeness, 1), style="display: inline-block; width: 3.2rem"), NUMBER)
    return h.TR(h.TD(_label(field.field)), complete, *(h.TD(cell, NUMBER) for cell in cells))


def _defects(heading: str, defects: list[Defect]) -> list[html.HtmlElement]:
    rows = [h.TR(h.TD(printable(each.what)), h.TD(f"{each.records:,}", NUMBER), _examples(each)) for each in defects]
    head = h.TR(h.TH("Fault"), h.TH("Records", NUMBER), h.TH("Examples"))
    return [h.H2(heading), h.TABLE(head, *rows) if rows else h.P("None.")]


def _examples(defect: Defect) -> html.HtmlElement:
    items = (
        h.LI(h.CODE(printable(id_)), printable(f": {fault}") if fault != defect.what else "")
        for id_, fault in defect.examples
    )
    return h.TD(h.UL(*items))
