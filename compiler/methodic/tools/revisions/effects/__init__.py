"""Runs both editions on the same cases, and measures what each change does to the results."""
