"""The mixed-initiative manager: a turn, with no socket, database or clock inside."""
