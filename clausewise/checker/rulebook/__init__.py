"""From rule files to a compiled, linted rule set."""
