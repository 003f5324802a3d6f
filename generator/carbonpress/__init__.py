"""Star-rating sites, certificates and footprint reports. Its public surface is the command."""
