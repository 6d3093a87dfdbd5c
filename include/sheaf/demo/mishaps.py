"""A night on which things go wrong, for the console to show."""

from collections.abc import Iterator
from contextlib import contextmanager
from random import Random

from msgspec.structs import replace

from sheaf.demo.catalogue import generate
from sheaf.demo.oai_server import Answer
from sheaf.demo.providers import PROVIDERS
from sheaf.demo.world import World

DOWN, FORGETFUL, GARBLED = "repository", "journals", "citation_index"


@contextmanager
def bad_night(world: World) -> Iterator[None]:
    """One provider is down while it lasts, one drops a quarter of its list, and one sends a file without authors."""
    records = world.repositories[FORGETFUL].records
    for identifier in list(records)[::4]:
        del records[identifier]
    _drop_garbled_file(world)
    down = world.repositories[DOWN]
    sound, down.tamper = down.tamper, lambda params, answer: Answer(b"Down for maintenance", 503)
    try:
        yield
    finally:
        down.tamper = sound


def _drop_garbled_file(world: World) -> None:
    provider, random = next(each for each in PROVIDERS if each.name == GARBLED), Random(world.seed)
    articles = (one for one in generate(200, world.seed + 1) if (one.type, one.language) == ("article", "en"))
    texts = (
        provider.render(f"CX{n:06}", replace(one, authors=(), doi=""), random) for n, one in enumerate(articles, 1)
    )
    world.drop(provider, 3, texts)
