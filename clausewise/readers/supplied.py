"""Values from the command line that fill what the files leave out."""

from collections.abc import Mapping
from typing import Any

from clausewise.models.problems import Location
from clausewise.readers.yaml_tree import Map, merged

_COMMAND_LINE = Location("command line")
# These say how to read a file, and are no field of an item.
_OPTIONS = ("units", "decimal")
SHORT_NAMES = {
    "bolt": "bolt.size",
    "t": "plies.thickness",
    **{name: f"bolt.{name}" for name in ("grade", "threads")},
    **{name: f"pattern.{name}" for name in ("n1", "n2", "p1", "p2")},
    **{name: f"plies.{name}" for name in ("steel", "e1", "e2", "edge")},
}


class Supplied:
    """Fields by dotted path or short name. A path through a list fills every entry, or the one that it names."""

    def __init__(self, fields: Mapping[str, object] | None = None) -> None:
        stated = fields or {}
        self.options = {name: str(stated[name]) for name in _OPTIONS if name in stated}
        self._paths = [(SHORT_NAMES.get(n, n).split("."), value) for n, value in stated.items() if n not in _OPTIONS]

    def under(self, item: Map) -> Any:
        filled: Any = item
        for path, value in self._paths:
            filled = _filled(filled, path, value)
        return filled


def _filled(data: Any, path: list[str], value: object) -> Any:
    if not path:
        return value if data is None else data
    key, *rest = path
    if isinstance(data, list):
        if len(path) == 1:
            return [_filled(entry, path, value) for entry in data]
        return [_filled(e, rest, value) if isinstance(e, dict) and e.get("name") == key else e for e in data]
    if data is None:
        data = {}
    if not isinstance(data, dict):
        return data
    result = merged({}, data, _COMMAND_LINE, deep=False)
    present = data.get(key)
    if present is None and key == "plies":
        present = [{"name": rest[0] if len(rest) > 1 else "plate"}]
    result.put(
        key, _filled(present, rest, value), _COMMAND_LINE if present is None else result.places.get(key, _COMMAND_LINE)
    )
    return result
