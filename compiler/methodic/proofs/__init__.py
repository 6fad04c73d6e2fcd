"""Checks that look at every allowed case: printed forms, cases, failures, claims and coverage."""
