"""From trees to one flat worksheet: files, blocks, sets, tables and names. See `stage.resolve`."""
