"""What a reader sees of a worksheet, on a page, in a terminal or in a notebook."""
