"""Geometry and statics that no code owns. Every function works on many groups at once, along its first axis."""
