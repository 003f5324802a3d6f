"""One module for each command, and a package for each subject that they share."""
