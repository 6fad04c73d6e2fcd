"""The xlsx target: a workbook laid out like the report, with live formulas over named cells."""
