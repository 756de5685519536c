"""Reads one model from end to end. It runs as a process of its own: MODEL NAME ANSWER."""

import pickle
import re
import sys
from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import ifcopenshell
import ifcopenshell.util.unit

from clausewise.models import limits
from clausewise.models.problems import InputError, Location
from clausewise.readers.ifc.bolts import Bolt, bolts_in
from clausewise.readers.ifc.groups import Group, grouped
from clausewise.readers.ifc.items import draft_of, unplaced
from clausewise.readers.ifc.meshing import UnreadableShape, body_of, logged_errors
from clausewise.readers.ifc.parts import Part, PartIndex
from clausewise.readers.ifc.plies import Joint
from clausewise.readers.ifc.properties import Properties
from clausewise.readers.ifc.stack import Layer, stack_of
from clausewise.readers.reading import Reading

_PROXY = "IfcBuildingElementProxy"
_PART_CLASSES = (
    *("IfcBeam", "IfcColumn", "IfcMember", "IfcPlate", "IfcDiscreteAccessory", "IfcBuildingElementPart"),
    *("IfcRailing", "IfcStairFlight", _PROXY),
)


def read_model(path: Path, file: str) -> Reading:
    try:
        return _ModelReader(_opened(path, Location(file)), file).read()
    except InputError as error:
        return Reading(problems=list(error.problems))


def _opened(path: Path, where: Location) -> Any:
    logged_errors()
    try:
        model = ifcopenshell.open(str(path))
    except (ifcopenshell.Error, OSError, RuntimeError) as error:
        raise InputError(where.problem(f"is damaged, or of an unknown IFC version: {str(error)[:200]}")) from None
    if errors := logged_errors():
        raise InputError(where.problem("is damaged: " + re.sub(r"^(\[.*?\] *)+", "", errors[0])[:200]))
    if not model.by_type("IfcProject") or not ifcopenshell.util.unit.get_project_unit(model, "LENGTHUNIT"):
        raise InputError(where.problem("states no unit of length"))
    return model


class _ModelReader:
    def __init__(self, model: Any, file: str) -> None:
        self._model, self._file, self._reading = model, file, Reading()
        self._millimetres = 1000 * ifcopenshell.util.unit.calculate_unit_scale(model)
        self._fasteners = [self._described(element) for element in model.by_type("IfcMechanicalFastener")]
        self._fasteners += filter(Properties.is_named_as_bolt, map(self._described, model.by_type(_PROXY)))

    def _described(self, element: Any) -> Properties:
        return Properties(element, self._millimetres)

    def _place(self, element: Any) -> Location:
        return Location(self._file, spot=str(element.GlobalId or f"#{element.id()}")[:80])

    def read(self) -> Reading:
        if declared := self._declared_groups():
            index = PartIndex(list(self._parts()))
            self._add_items(grouped([[stack_of(bolt, index) for bolt in bolts] for bolts in declared]))
        if not self._reading.drafts:
            self._reading.notices.append(Location(self._file).problem("holds no bolts; export them with the model"))
        return self._reading

    def _declared_groups(self) -> list[list[Bolt]]:
        groups: dict[int, list[Bolt]] = defaultdict(list)
        others: Counter[str] = Counter()
        for fastener in self._fasteners:
            if kind := fastener.other_fastener():
                others[kind] += fastener.bolt_count() or 1
            elif bolts := self._bolts(fastener):
                groups[_group_number(fastener.element) if len(bolts) == 1 else fastener.element.id()] += bolts
        if others:
            counts = ", ".join(f"{count} × {kind}" for kind, count in others.items())
            self._reading.notices.append(Location(self._file).problem(f"not bolts, and so not checked: {counts}"))
        return list(groups.values())

    def _bolts(self, fastener: Properties) -> list[Bolt]:
        where = self._place(fastener.element)
        try:
            body = body_of(fastener.element)
        except UnreadableShape:
            body = None
        bolts = bolts_in(body, str(where.spot), fastener.bolt()) if body else []
        stated = fastener.bolt_count() or len(bolts)
        if not bolts:
            why = "The fastener has no shape that could be read, so its bolts could not be placed."
        elif stated != len(bolts):
            why = f"The group is stated to have {stated} bolts, but its shape shows {len(bolts)}."
        elif len(bolts) > limits.BOLTS:
            why = f"{len(bolts)} bolts exceed the limit of {limits.BOLTS} in a group."
        else:
            return bolts
        self._reading.drafts.append(unplaced(where, why))
        return []

    def _parts(self) -> Iterator[Part]:
        fasteners = {fastener.element.id() for fastener in self._fasteners}
        for element in (element for name in _PART_CLASSES for element in self._model.by_type(name)):
            described = self._described(element)
            if element.id() in fasteners or described.is_other_material():
                continue
            try:
                if body := body_of(element):
                    yield Part(described.mark(), described.profile(), described.steel(), body.solids)
            except UnreadableShape:
                message = f"the shape of part {described.mark()} is damaged, so no bolt was checked in it"
                self._reading.problems.append(self._place(element).problem(message))

    def _add_items(self, groups: list[Group]) -> None:
        drilled: dict[Part, list[Layer]] = defaultdict(list)
        for layer in (layer for group in groups for stack in group for layer in stack.layers):
            drilled[layer.part].append(layer)
        uses = Counter(group[0].bolt.guid for group in groups)
        numbers: Counter[str] = Counter()
        for group in groups:
            guid = group[0].bolt.guid
            numbers[guid] += 1
            name = guid if uses[guid] == 1 else f"{guid}-{numbers[guid]}"
            self._reading.drafts.append(draft_of(name, group, Joint(group, drilled), self._file))


def _group_number(element: Any) -> int:
    """SDS/2 assigns the bolts of a group to a proxy."""
    owners = (link.RelatingProduct for link in element.HasAssignments if link.is_a("IfcRelAssignsToProduct"))
    return int(next((owner for owner in owners if owner.is_a(_PROXY) or owner.is_a("IfcProxy")), element).id())


if __name__ == "__main__":
    Path(sys.argv[3]).write_bytes(pickle.dumps(read_model(Path(sys.argv[1]), sys.argv[2])))
