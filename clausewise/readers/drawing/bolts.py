"""What the size of a hole suggests about its bolt. All of it is shown as inferred."""

_METRIC = (3, 4, 5, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 27, 30, 33, 36, 39, 42, 45, 48, 52, 56, 60, 64)
_INCH = (0.5, 0.625, 0.75, 0.875, 1, 1.125, 1.25, 1.375, 1.5)
_LEAST_CLEARANCE = 1.0
_ROUNDING = 0.015


def _is_multiple(size: float, step: float) -> bool:
    return abs(size - round(size / step) * step) < _ROUNDING


def likely_bolt(hole: float) -> tuple[str, float] | None:
    """The name and diameter of the largest standard bolt that clears the hole."""
    bolts = [(f"M{size}", float(size)) for size in _METRIC]
    if _is_multiple(hole, 25.4 / 16) and not _is_multiple(hole, 0.5) and 14 < hole < 45:
        bolts = [(f"{size:g} in", size * 25.4) for size in _INCH]
    fitting = [bolt for bolt in bolts if bolt[1] <= hole - _LEAST_CLEARANCE + _ROUNDING]
    return fitting[-1] if fitting else None


def likely_slot_type(length: float, bolt: float) -> str:
    """Only names the slot: the code's own table then judges its length."""
    allowance = 4 if bolt < 14 else 6.5 if bolt < 22.1 else 8.5 if bolt < 26 else 10
    return "short-slot" if length <= bolt + allowance else "long-slot"
