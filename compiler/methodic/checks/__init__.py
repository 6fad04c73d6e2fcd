"""Checks a worksheet's units, and puts in every conversion. See `stage.check_units`."""
