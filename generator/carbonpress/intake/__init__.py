"""Files to located cells to typed records. Nothing here knows a standard."""
