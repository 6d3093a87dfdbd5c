"""Text and numbers as messages, reports and pages say them."""


def one_line(text: str) -> str:
    """Text that is safe in a log, a terminal or a column, even where it quotes a provider."""
    return " ".join(printable(text).split())


def printable(text: str) -> str:
    return text if text.isprintable() else "".join(c if c.isprintable() else " " for c in text)


def counted(number: int, noun: str, plural: str = "") -> str:
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def percent(share: float | None, places: int = 0) -> str:
    """Never 100% with something lacking, nor 0% with something there."""
    if share is None:
        return ""
    least = 0.01 / 10**places
    return f"{min(max(share, least), 1 - least):.{places}%}" if 0 < share < 1 else f"{share:.0%}"
