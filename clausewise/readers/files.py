"""Reading a text file, whatever editor saved it."""

import codecs
import hashlib
from pathlib import Path
from typing import NamedTuple

from clausewise.models import limits
from clausewise.models.problems import InputError, Location

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


class TextFile(NamedTuple):
    text: str
    digest: str


def read_text(path: Path) -> TextFile:
    where = Location(str(path))
    try:
        if path.exists() and not path.is_file():
            raise InputError(where.problem("is not an ordinary file"))
        with path.open("rb") as file:
            data = file.read(limits.FILE_BYTES + 1)
    except OSError as error:
        raise InputError(where.problem(f"cannot be read: {error.strerror}")) from None
    if len(data) > limits.FILE_BYTES:
        raise InputError(where.problem(f"exceeds the limit of {limits.FILE_BYTES // 10**6} MB for a file"))
    return TextFile(_decode(data, str(path)), hashlib.sha256(data).hexdigest())


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    if data[1:2] == b"\0":
        return "utf-16-le"
    return "utf-16-be" if data[:1] == b"\0" else "utf-8-sig"


def _decode(data: bytes, file: str) -> str:
    try:
        return data.decode(_encoding(data))
    except UnicodeDecodeError as error:
        # A code page cannot be told from the bytes, and a wrong guess would garble names in a signed report.
        where = Location(file, data.count(b"\n", 0, error.start) + 1)
        message = f"byte 0x{data[error.start]:02X} is not valid in this file's encoding; save the file as UTF-8"
        raise InputError(where.problem(message)) from None
