"""The kinds of item: what each offers to formulas, and how that is measured."""

from collections.abc import Mapping
from pathlib import Path

from clausewise.checker.kinds.anchor_plate import ANCHOR_PLATE
from clausewise.checker.kinds.facade_load import FACADE_LOAD
from clausewise.checker.kinds.kind import Kind
from clausewise.checker.kinds.slab_joint import SLAB_JOINT
from clausewise.checker.kinds.steel import STEEL
from clausewise.checker.kinds.timber_connection import CONNECTION
from clausewise.checker.kinds.timber_member import MEMBER
from clausewise.models.item import Action

# A combination rule is a rule set too: its items are the actions to combine.
ACTIONS = Kind("combinations", Action, ("item",), (Path(__file__).with_name("actions.yaml"),))
KINDS: Mapping[str, Kind] = {
    kind.name: kind for kind in (STEEL, CONNECTION, MEMBER, ANCHOR_PLATE, SLAB_JOINT, FACADE_LOAD, ACTIONS)
}
