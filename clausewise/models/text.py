"""Wording in the two report languages, and the hint for a misspelt name."""

from collections.abc import Iterable
from difflib import get_close_matches
from typing import Literal, NamedTuple

Language = Literal["en", "tr"]


class Text(NamedTuple):
    en: str
    tr: str

    @classmethod
    def same(cls, text: str) -> "Text":
        return cls(text, text)

    @classmethod
    def decimal(cls, number: str) -> "Text":
        return cls(number, number.replace(".", ","))

    @classmethod
    def joined(cls, parts: Iterable["Text"], separator: str) -> "Text":
        present = [part for part in parts if part.en]
        return cls(separator.join(part.en for part in present), separator.join(part.tr for part in present))

    def of(self, language: Language) -> str:
        return self.tr if language == "tr" else self.en

    def filled(self, *parts: "Text | str") -> "Text":
        texts = [part if isinstance(part, Text) else Text.same(part) for part in parts]
        return Text(self.en.format(*(text.en for text in texts)), self.tr.format(*(text.tr for text in texts)))


NO_TEXT = Text("", "")


def suggestion(name: str, known: Iterable[str]) -> str:
    """The end of a message: the nearest known name, or else the list of them."""
    by_lower_case = {option.lower(): option for option in known}
    if nearest := get_close_matches(name.lower()[:80], by_lower_case, n=1):
        return f"; did you mean '{by_lower_case[nearest[0]]}'?"
    if 0 < len(by_lower_case) <= 24:
        return f"; expected one of: {', '.join(by_lower_case.values())}"
    return ""
