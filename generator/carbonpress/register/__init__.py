"""What has been issued, as events that are only ever added. Nothing here knows a standard."""
