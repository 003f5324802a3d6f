"""Assessments as pages, documents, data and explanations."""
