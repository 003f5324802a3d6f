"""CALCP 2021: the results that its report published. They are shown as printed, without stars."""
