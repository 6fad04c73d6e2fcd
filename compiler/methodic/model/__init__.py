"""The records of a worksheet, which each stage from `resolve` on refines and hands to the next."""
