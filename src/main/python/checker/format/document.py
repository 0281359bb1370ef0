"""Strict JSON, perhaps gzipped, whose objects are read field by field."""

import json
import re
import zlib
from typing import NoReturn, TypeVar

from ..limits import MAX_BYTES, MAX_DIGITS, METER, Rejected, quote, require, within

T = TypeVar("T")


def decimal(text: str) -> int:
    METER.charge(1 + within(len(text), MAX_DIGITS, "the length of an integer") ** 2 // 4000)
    return int(text)


def refuse_number(text: str) -> NoReturn:
    raise Rejected(f"{quote(text)} is not an integer")


def unique_keys(pairs: list[tuple[str, object]]) -> dict[str, object]:
    result = dict(pairs)
    require(len(result) == len(pairs), "an object repeats a key")
    return result


def gunzip(data: bytes) -> bytes:
    """Unpacks every member. The module `gzip` would also let zeros follow a member."""
    result = bytearray()
    position = 0
    while position < len(data):
        member = zlib.decompressobj(wbits=16 + zlib.MAX_WBITS)
        while not member.eof:
            chunk = data[position:position + 4096]  # Unpacks to a few megabytes at most.
            require(bool(chunk), "broken gzip: the file ends with an incomplete member")
            try:
                result += member.decompress(chunk)
            except zlib.error as error:
                raise Rejected(f"broken gzip: {error}") from error
            within(len(result), MAX_BYTES, "the unpacked size of the file")
            position += len(chunk) - len(member.unused_data)
    return bytes(result)


def read_json(data: bytes) -> object:
    within(len(data), MAX_BYTES, "the size of the file")
    if data.startswith(b"\x1f\x8b"):
        data = gunzip(data)
    try:
        return json.loads(data.decode("utf-8"), object_pairs_hook=unique_keys, parse_int=decimal,
                          parse_float=refuse_number, parse_constant=refuse_number)
    except ValueError as error:
        raise Rejected(f"not JSON in UTF-8: {error}") from error


def typed(value: object, kind: type[T], what: str) -> T:
    """The value, if it has exactly that type: `true` is no integer."""
    if not isinstance(value, kind) or type(value) is not kind:
        raise Rejected(f"{what} has the wrong type")
    return value


def list_of(value: object, kind: type[T], what: str) -> list[T]:
    return [typed(item, kind, f"an entry of {what}") for item in typed(value, list, what)]


def is_increasing(indices: list[int], count: int) -> bool:
    return all(a < b for a, b in zip([-1, *indices], [*indices, count]))


class Fields:
    """A JSON object. `close` refuses every field that has not been read."""

    def __init__(self, value: object, what: str) -> None:
        self.values: dict[str, object] = typed(value, dict, what)
        self.unread = set(self.values)

    def __contains__(self, key: str) -> bool:
        return key in self.values

    def raw(self, key: str) -> object:
        require(key in self.values, f"the field {key} is missing")
        self.unread.discard(key)
        return self.values[key]

    def one(self, key: str, kind: type[T]) -> T:
        return typed(self.raw(key), kind, key)

    def many(self, key: str, kind: type[T]) -> list[T]:
        return list_of(self.raw(key), kind, key)

    def rows(self, key: str, kind: type[T]) -> list[list[T]]:
        return [list_of(row, kind, f"a row of {key}") for row in self.many(key, list)]

    def objects(self, key: str) -> list["Fields"]:
        return [Fields(item, key) for item in self.many(key, dict)]

    def index(self, key: str, count: int) -> int:
        value = self.one(key, int)
        require(0 <= value < count, f"{key} is out of range")
        return value

    def label(self, key: str) -> str:
        value = self.one(key, str)
        require(bool(re.fullmatch(r"[A-Za-z0-9_-]{1,32}", value)), f"{key} is malformed")
        return value

    def close(self) -> None:
        if self.unread:
            raise Rejected(f"the field {quote(min(self.unread))} does not belong here")


def chosen_key(fields: Fields, *keys: str) -> str:
    present = [key for key in keys if key in fields]
    require(len(present) == 1, f"there must be exactly one of {', '.join(keys)}")
    return present[0]
