"""Shows how a number arose, by giving each part of its formula to the interpreter."""
