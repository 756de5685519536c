"""The formula language: parsing, its functions, and the check of types and dimensions."""
