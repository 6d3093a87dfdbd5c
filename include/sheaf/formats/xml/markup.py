"""Paths to XML elements, and the text of those that may have markup inside."""

import re
from functools import cache

from sheaf.formats.xml.parsing import Element, local_name

LANGUAGE = "{http://www.w3.org/XML/1998/namespace}lang"
RDF = "{http://www.w3.org/1999/02/22-rdf-syntax-ns#}"
_MEANINGFUL = {"sup", "p", "br", "div", "li"}  # cleaning makes powers and spaces of these
_ASIDE = {"fn", "fig", "table-wrap", "object-id", "institution-id", "annotation", "rt", "rp"}
_TEX_BODY = re.compile(r"\\begin\{document\}(.*)\\end\{document\}", re.DOTALL)


def text_of(element: Element) -> str:
    if not len(element):
        return element.text or ""
    return (element.text or "") + "".join(_inline(child) + (child.tail or "") for child in element)


def all_at(element: Element, *paths: str) -> list[Element]:
    """Names match in any namespace, unless the path gives one."""
    return [found for path in paths for found in element.iterfind(_in_any_namespace(path))]


def texts_at(element: Element, *paths: str) -> list[str]:
    """The texts at these paths, without those that are blank."""
    return [text for found in all_at(element, *paths) if (text := text_of(found).strip())]


def text_at(element: Element, *paths: str) -> str:
    return next(iter(texts_at(element, *paths)), "")


def language_of(element: Element) -> str:
    return element.get(LANGUAGE) or element.get("lang") or element.get("language") or element.get("Language", "")


@cache
def _in_any_namespace(path: str) -> str:
    return path if "{" in path else re.sub(r"(?:^|(?<=/))(?=[A-Za-z])(?![^\[]*\])", "{*}", path)


def _inline(element: Element) -> str:
    if not isinstance(element.tag, str):  # a comment
        return ""
    name = local_name(element)
    if name in _ASIDE or (name == "xref" and element.get("ref-type") != "bibr"):
        return ""
    if name == "alternatives":  # one formula, written in several ways
        return next(map(_inline, all_at(element, "math", "textual-form", "tex-math")), "")
    text = text_of(element)
    if name == "math":  # indented, with a line for each symbol
        return "".join(text.split())
    if name == "tex-math" and (body := _TEX_BODY.search(text)):
        return body[1].strip()
    if name == "break":
        return " "
    return f"<{name}>{text}</{name}>" if name in _MEANINGFUL else text
