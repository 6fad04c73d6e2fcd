"""From a checked worksheet to the program that every target prints."""
