"""What spans the standards: the home page, the site's frame and Markdown pages."""
