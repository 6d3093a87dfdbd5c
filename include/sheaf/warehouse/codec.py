"""Values as the JSON text that the tables hold."""

from typing import Any, TypeVar

import msgspec

from sheaf.model.record import Record

T = TypeVar("T")

_encoder = msgspec.json.Encoder()
_record_decoder = msgspec.json.Decoder(Record)


def encode(value: object) -> str | None:
    return None if value is None else _encoder.encode(value).decode()


def decode(text: str | None) -> Any:
    return None if text is None else msgspec.json.decode(text)


def decode_as(kind: type[T], text: str) -> T:
    return msgspec.json.decode(text, type=kind)


def decode_record(text: str) -> Record:
    return _record_decoder.decode(text)


def decode_optional(text: str | None) -> Record | None:
    return None if text is None else decode_record(text)


def decode_value(field: str, text: str) -> Any:
    """Of one field of a record."""
    return getattr(decode_record(f'{{"{field}":{text}}}'), field)
