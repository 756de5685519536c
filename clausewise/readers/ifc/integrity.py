"""Refuses a file that has lost something. The IFC library would read on, and the lost bolts would go unchecked."""

import re

from clausewise.models.problems import InputError, Location

_TEXT_OR_COMMENT = re.compile(rb"'[^']*+'|/\*.*?(?:\*/|\Z)", re.DOTALL)
_DEFINED = re.compile(rb"#(\d+)\s*+=")
_NAMED = re.compile(rb"#(\d+)")


def require_whole(data: bytes, where: Location) -> None:
    if b"ISO-10303-21" not in data[:1000]:
        raise InputError(where.problem("is not an IFC text file: it does not start with ISO-10303-21"))
    if b"END-ISO-10303-21" not in data[-1000:]:
        raise InputError(where.problem("is cut short: it does not end with END-ISO-10303-21; export it again"))
    bare = _TEXT_OR_COMMENT.sub(b"", data)
    if b"'" in bare or b"END-ISO-10303-21" not in bare[-1000:] or bare.count(b"(") != bare.count(b")"):
        raise InputError(where.problem("is damaged: a quotation mark or a bracket has no partner"))
    defined: set[bytes] = set()
    for match in _DEFINED.finditer(bare):
        if match[1] in defined:
            raise _fault(match[1], "is defined twice", data, where)
        defined.add(match[1])
    for match in _NAMED.finditer(bare):
        if match[1] not in defined:
            raise _fault(match[1], "is referred to but missing", data, where)


def _fault(number: bytes, cause: str, data: bytes, where: Location) -> InputError:
    first = re.search(rb"#%b\b" % number, data)
    line = data.count(b"\n", 0, first.start()) + 1 if first else None
    return InputError(Location(where.file, line).problem(f"is damaged: entity #{number[:20].decode()} {cause}"))
