"""DXF: flat parts drawn as curves, which say nothing of thickness, grade or bolt."""

from collections.abc import Mapping
from pathlib import Path

from clausewise.models.problems import Location
from clausewise.readers.drawing.dxf_curves import load
from clausewise.readers.drawing.dxf_parts import faces
from clausewise.readers.drawing.items import add_items
from clausewise.readers.reading import Reading


def read(path: Path, data: bytes, options: Mapping[str, str]) -> Reading:
    sheet, reading = load(data, str(path), options), Reading()
    for face in faces(sheet, path.stem, reading):
        add_items(face, reading)
    if not reading.drafts and not reading.problems:
        reading.notices += [doubt.where.problem(doubt.cause) for doubt in sheet.doubts[:1]]
        message = f"has no bolt holes when read in {sheet.unit}, so nothing in it was checked"
        reading.notices.append(Location(str(path)).problem(message))
    return reading
