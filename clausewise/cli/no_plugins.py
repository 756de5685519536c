"""Stands in for pydantic's loader of plugins, of which the command line uses none.

Even with plugins turned off, the loader imports importlib.metadata, and with it email, zipfile and socket: a thirtieth
of a small run.
"""

import os
import sys
from importlib import import_module
from types import ModuleType

_LOADER = "pydantic.plugin._loader"


class _StandIn(ModuleType):
    @staticmethod
    def get_plugins() -> tuple[()]:
        return ()

    def __getattr__(self, name: str) -> object:
        """The loader is private, so a later pydantic may want more of it. It then gets the real one."""
        if name.startswith("__"):
            raise AttributeError(name)
        if sys.modules.get(_LOADER) is self:
            del sys.modules[_LOADER]
        return getattr(import_module(_LOADER), name)


def turn_off_plugins() -> None:
    """Unless the user has chosen otherwise, by pydantic's own variable."""
    if os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__") == "__all__":
        sys.modules.setdefault(_LOADER, _StandIn(_LOADER))
