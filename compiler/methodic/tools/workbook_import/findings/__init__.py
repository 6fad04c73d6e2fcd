"""Finds the slips that workbooks often have. Each test would rather miss one than cry wolf."""
