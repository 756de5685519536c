"""Shows a result. Nothing here decides a status."""
