"""Runs a program by executing its generated Python, and reads and shows its values."""
