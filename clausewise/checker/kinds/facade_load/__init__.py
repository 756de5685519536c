"""A facade load: no forces and no parts. Every input is a field of the item."""

from pathlib import Path

from clausewise.checker.kinds.facade_load.sketch import sketch
from clausewise.checker.kinds.kind import Kind
from clausewise.models.facade_load import FacadeLoad

FACADE_LOAD = Kind(
    name="facade-load",
    model=FacadeLoad,
    levels=("item", "case"),
    catalogues=(Path(__file__).with_name("inputs.yaml"),),
    sketch=sketch,
)
