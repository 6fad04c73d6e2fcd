"""A compiler for engineering methodologies. `methodic.driver` joins its stages."""

__version__ = "0.1.0"
