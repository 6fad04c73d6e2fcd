"""The pages target: a MkDocs site on which each worksheet's table is its calculator."""
