"""Bytes in, models out, each knowing its file and line."""
