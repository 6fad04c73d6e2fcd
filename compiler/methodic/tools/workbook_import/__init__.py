"""Turns an Excel workbook into a spec: `excel` reads, then `translate`, `design` and `write`."""
