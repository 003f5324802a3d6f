"""Star-rating sites, certificates and footprint reports. Its public surface is the command."""

__version__ = "0.2.0"
