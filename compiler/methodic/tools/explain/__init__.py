"""Shows how a number arose, by running the Python of each part of its formula."""
