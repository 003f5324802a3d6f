"""The site on request, for `serve` and the desk."""
