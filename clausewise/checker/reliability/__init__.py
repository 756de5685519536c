"""Reliability indices of checks whose inputs scatter. The limit state is the rule's own formula."""

from clausewise.checker.reliability.limit_states import limit_state

__all__ = ["limit_state"]
