"""What the layers pass between them: quantities, items, rule files, formulas and results."""
