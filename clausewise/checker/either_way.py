"""An item that fails one check if the force runs one way, and another if it runs the other, fails."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from clausewise.checker.findings import Finding
from clausewise.models.text import Text

EITHER_DIRECTION = "either-direction"
_TITLE = Text("Fails whichever way the force runs", "Kuvvet hangi doğrultuda olursa olsun sağlanmıyor")
_ALONG = Text("with the force along {}, {} fails", "kuvvet {} doğrultusundaysa {} sağlanmıyor")


def _ratio(finding: Finding) -> float:
    return finding.result.utilisation or 0


def either_way(findings: Sequence[Finding]) -> Iterator[Finding]:
    """Each of those checks stays incomplete by itself. The finding shows the kinder of the two ways."""
    worst: dict[str, Finding] = {}
    for axis in ("x", "y"):
        failing = [failure for finding in findings for along, failure in finding.fails_along if along == axis]
        if not failing:
            return
        worst[axis] = max(failing, key=_ratio)
    shown = min(worst.values(), key=_ratio)
    reason = Text.joined((_ALONG.filled(axis, found.result.id) for axis, found in worst.items()), "; ")
    yield shown._replace(
        result=replace(
            shown.result,
            id=EITHER_DIRECTION,
            title=_TITLE.en,
            reason=reason.en,
            unconfirmed=tuple(sorted({rule for found in worst.values() for rule in found.result.unconfirmed})),
            _detail=shown.result._detail._replace(title=_TITLE, reason=reason),
        )
    )
