"""Tables as offices save them, for the readers of schedules and of forces."""
