"""What a program is printed as. Each target is a folder."""
