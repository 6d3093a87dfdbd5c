"""What braces mean in a BibTeX value. LaTeX's commands, with the braces that they need, are left to cleaning."""

import re

from sheaf.clean.names import SUFFIX
from sheaf.model.entry import Mention

_WORDS = {"\\": "backslash", "{": "braceleft", "}": "braceright", "~": "asciitilde", "^": "asciicircum"}
# BibTeX counts a brace even after a backslash, so braces are written as words.
ESCAPES = {sign: rf"\text{word}{{}}" for sign, word in _WORDS.items()} | {sign: "\\" + sign for sign in "&%#_$"}
_SIGNS = {escape: sign for sign, escape in ESCAPES.items()}
_ESCAPE = re.compile("|".join(map(re.escape, _SIGNS)))
_TOKEN = re.compile(_ESCAPE.pattern + r"|\$[^$]*\$|\\(?:[A-Za-z]+ ?|[\"'`^~=.])\{|\\.|[{}]")
_BRACED_END = re.compile(r"([^,{}]* )?\{([^\\].* .*)\}")


def unbraced(text: str) -> str:
    """Drops escapes, and the braces that only guard capitals: `{DNA} \\& M{\\"u}nster` is `DNA & M{\\"u}nster`."""
    kept: list[bool] = []  # for each open brace

    def replace(found: re.Match[str]) -> str:
        token = found[0]
        if token in _SIGNS:
            return _SIGNS[token]
        if token == "}":
            return token if kept and kept.pop() else ""
        if token == "{":
            kept.append(text.startswith("\\", found.end()) and not _ESCAPE.match(text, found.end()))
            return token if kept[-1] else ""
        if len(token) > 2 and token[-1] == "{":  # a command's argument
            kept.append(True)
        return token

    return _TOKEN.sub(replace, text) if "{" in text or "\\" in text else text


def verbatim(text: str) -> str:
    """A link or DOI, without the escapes that some programs add."""
    return re.sub(r"\\url(?=\{)|[{}]|\\(?=[_%&#~])", "", text.replace("\\textunderscore ", "_"))


def mentions(text: str) -> list[Mention]:
    text = " ".join(re.sub(r"(?<!\\)~", " ", text).split())
    return [_mention(name) for name in _split(text, " and ") if name]


def _mention(name: str) -> Mention:
    parts = [unbraced(part) for part in _split(name, ",")]
    if len(parts) == 3 and SUFFIX.fullmatch(parts[1]):
        return Mention(family=parts[0], suffix=parts[1], given=parts[2])
    if (found := _BRACED_END.fullmatch(name)) and _is_balanced(found[2]):  # words that must stay together
        whole = unbraced(found[2])
        return Mention(family=whole, given=found[1]) if found[1] else Mention(group=whole)
    return Mention(text=unbraced(name))


def _split(text: str, separator: str) -> list[str]:
    """Not inside braces."""
    parts: list[str] = []
    start = depth = 0
    for found in re.finditer(f"[{{}}]|{separator}", text, re.IGNORECASE):
        depth += (found[0] == "{") - (found[0] == "}")
        if not depth and found[0] not in "{}":
            parts.append(text[start : found.start()].strip())
            start = found.end()
    return [*parts, text[start:].strip()]


def _is_balanced(text: str) -> bool:
    depth = 0
    return all((depth := depth + (c == "{") - (c == "}")) >= 0 for c in text)
