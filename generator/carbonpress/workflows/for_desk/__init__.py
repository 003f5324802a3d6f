"""Workflows that no command has: receiving files, settings, backups, and what the pages show."""
