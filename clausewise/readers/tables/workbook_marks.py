"""What a workbook holds that calamine does not tell: error cells, formulas without a value, hidden and merged cells."""

import io
import re
import struct
import zipfile
from dataclasses import dataclass, field
from itertools import product
from xml.etree import ElementTree

from clausewise.readers.tables.sheets import Unreadable, column_number

MOST_CELLS = 30_000_000
_MOST_UNPACKED_BYTES = 1_000_000_000
_TOO_LARGE = f"a sheet spans more than the limit of {MOST_CELLS:,} cells"
_ERROR = Unreadable("holds an error, such as #REF! or #DIV/0!")
_NO_VALUE = Unreadable("is a formula with no saved value; open the workbook in a spreadsheet program and save it")
_NOT_PLAIN = (rb"<f[ >/]", rb":f[ >/]", rb"""t=["']e["']""", rb"hidden=", rb"""r=["'][A-Z](?:[A-Z]|\d{7})""")

Span = tuple[tuple[int, int], tuple[int, int]]  # the first and the last cell, each as row and column from 0


@dataclass
class Marks:
    unreadable: dict[tuple[int, int], Unreadable] = field(default_factory=dict)
    hidden_lines: set[int] = field(default_factory=set)
    merged: list[Span] = field(default_factory=list)


def marks_of(data: bytes) -> list[Marks]:
    """In the order of the sheets. Refuses sizes that would exhaust the memory, so it runs before calamine does."""
    if not data.startswith(b"PK"):
        return _xls(data)
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > _MOST_UNPACKED_BYTES:
            raise ValueError(f"it unpacks to more than the limit of {_MOST_UNPACKED_BYTES // 10**6} MB")
        if "content.xml" in archive.namelist():
            content = ElementTree.fromstring(archive.read("content.xml"))
            return [_ods(table) for table in content.iterfind("{*}body/{*}spreadsheet/{*}table")]
        book = ElementTree.fromstring(archive.read("xl/workbook.xml"))
        links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
        targets = {link.get("Id"): link.get("Target", "").removeprefix("/").removeprefix("xl/") for link in links}
        # A program that writes formulas without calculating them saves zeros, and asks for this.
        is_stale = any(found.get("fullCalcOnLoad") in ("1", "true") for found in book.iterfind("{*}calcPr"))
        sheets = book.iterfind("{*}sheets/{*}sheet")
        return [_xlsx(archive.read(f"xl/{targets[_attributes(sheet)['id']]}"), is_stale) for sheet in sheets]


def _attributes(element: ElementTree.Element) -> dict[str, str]:
    """By their names without a namespace."""
    return {name.rpartition("}")[2]: value for name, value in element.attrib.items()}


def _xlsx(xml: bytes, is_stale: bool) -> Marks:
    # Most large sheets are plain exports, which a search shows far sooner than a parse.
    is_plain = not any(re.search(pattern, xml) for pattern in _NOT_PLAIN)
    marks, line, widest = Marks(), 0, 0
    for _, row in () if is_plain else ElementTree.iterparse(io.BytesIO(xml)):
        if not row.tag.endswith("}row"):
            continue
        line, column = int(row.get("r", line + 1)), -1
        if row.get("hidden") in ("1", "true"):
            marks.hidden_lines.add(line)
        for cell in row:
            column = column_number(cell.get("r", "").rstrip("0123456789")) if cell.get("r") else column + 1
            parts = {part.tag.rpartition("}")[2]: part.text or "" for part in cell}
            if parts and line * (widest := max(widest, column + 1)) > MOST_CELLS:
                raise ValueError(_TOO_LARGE)
            is_empty_text = cell.get("t") == "str" and "v" in parts and not is_stale
            if cell.get("t") == "e":
                marks.unreadable[line - 1, column] = _ERROR
            elif "f" in parts and parts.get("v", "") in ("", "0" if is_stale else "") and not is_empty_text:
                marks.unreadable[line - 1, column] = _NO_VALUE
        row.clear()
    return marks


def _ods(table: ElementTree.Element) -> Marks:
    marks, top, widest = Marks(), 0, 0
    for row in table.iterfind(".//{*}table-row"):
        about, left = _attributes(row), 0
        rows = range(top, top := top + int(about.get("number-rows-repeated", 1)))
        for cell in row:
            said = _attributes(cell)
            columns = range(left, left := left + int(said.get("number-columns-repeated", 1)))
            if not said.keys() & {"value-type", "formula"}:
                continue
            if top * (widest := max(widest, left)) > MOST_CELLS:
                raise ValueError(_TOO_LARGE)
            if about.get("visibility") in ("collapse", "filter"):
                marks.hidden_lines.update(index + 1 for index in rows)
            if said.get("value-type") in ("error", None) and (len(cell) == 0 or "".join(cell.itertext())):
                fault = _ERROR if len(cell) else _NO_VALUE
                marks.unreadable.update(dict.fromkeys(product(rows, columns), fault))
            down, across = (int(said.get(f"number-{way}-spanned", 1)) - 1 for way in ("rows", "columns"))
            if down or across:
                marks.merged.append(((rows.start, columns.start), (rows.start + down, columns.start + across)))
    return marks


_XLS_SHEET_START = re.compile(rb"\x09\x08\x10\x00\x00\x06[\x10\x40]\x00")
_XLS_CODES = rb"[\x00\x07\x0f\x17\x1d\x24\x2a]"
_XLS_ERRORS = re.compile(
    rb"\x05\x02\x08\x00(...\x00)..%b\x01|\x06\x00..(...\x00)..\x02.%b...\xff\xff" % (_XLS_CODES, _XLS_CODES), re.DOTALL
)


def _xls(data: bytes) -> list[Marks]:
    """Finds the BOOLERR and FORMULA records that hold an error, by their bytes."""
    return [
        Marks({struct.unpack("<HH", found[1] or found[2]): _ERROR for found in _XLS_ERRORS.finditer(sheet)})
        for sheet in _XLS_SHEET_START.split(data)[1:]
    ]
