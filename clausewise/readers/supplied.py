"""Values from the command line that fill what the files leave out."""

from collections.abc import Mapping
from typing import Any

# These say how to read a file, and are no field of an item.
_OPTIONS = (
    *("units", "decimal", "ignore"),
    *(f"forces.{name}" for name in ("id", "units", "seismic", "accidental", "persistent", "service")),
)
# These are fields, which the readers of tables need to know too.
_ALSO_OPTIONS = ("kind", "duration", "loading", "situation")


class Supplied:
    """Fields by a schedule's header names. A path through a list fills every entry, or the one that it names."""

    def __init__(self, fields: Mapping[str, object] | None = None) -> None:
        stated = fields or {}
        self.options = {name: str(stated[name]) for name in (*_OPTIONS, *_ALSO_OPTIONS) if name in stated}
        self._fields = {name: value for name, value in stated.items() if name not in _OPTIONS}

    def under(self, item: dict[str, Any]) -> Any:
        if not self._fields:
            return item
        from clausewise.readers.filling import filled_in  # loads the words of every header

        return filled_in(item, self._fields, _ALSO_OPTIONS)
