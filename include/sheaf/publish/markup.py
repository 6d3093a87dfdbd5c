"""Text that is safe in a line or in XML, and elements that hold it."""

import re

from lxml import etree

Element = etree._Element
Content = Element | str | None

# Not all that Python calls unprintable: joiners, private-use and newly encoded characters are part of names.
_UNSAFE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]+")


def plain(text: str) -> str:
    """With a space in place of line breaks and control characters."""
    return _UNSAFE.sub(" ", text).strip(" ")


def element(tag: str, /, *content: Content, **attributes: str) -> Element | None:
    """None if there is nothing to put in it. An empty attribute is left out too."""
    made = filled(etree.Element(tag, {name: plain(value) for name, value in attributes.items() if value}), *content)
    return made if made.text or len(made) else None


def filled(holder: Element, *content: Content) -> Element:
    holder.text = plain("".join(part for part in content if isinstance(part, str))) or None
    holder.extend(part for part in content if isinstance(part, Element))
    return holder


def root(tag: str, namespace: str, schema: str, prefixes: dict[str | None, str], *content: Content) -> Element:
    """The top element of a vocabulary, which says where its schema is."""
    made = filled(etree.Element(f"{{{namespace}}}{tag}", nsmap=prefixes), *content)
    # Last, or lxml would drop the declaration of `xsi` from the roots inside, where OAI-PMH requires it.
    made.set("{http://www.w3.org/2001/XMLSchema-instance}schemaLocation", f"{namespace} {schema}")
    return made


def language(code: str) -> dict[str, str]:
    return {"{http://www.w3.org/XML/1998/namespace}lang": code}
