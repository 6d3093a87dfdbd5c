"""JSON and JSON Lines."""

BUILT_IN: dict[str, str] = {
    "parquet": "sheaf.formats.json.parquet:FORMAT",
    "crossref": "sheaf.formats.json.crossref:FORMAT",
    "datacite_json": "sheaf.formats.json.datacite:FORMAT",
    "marc_json": "sheaf.formats.json.marc:FORMAT",
    "csl-json": "sheaf.formats.json.csl:FORMAT",
    "json": "sheaf.formats.json.keyed:FORMAT",
}
