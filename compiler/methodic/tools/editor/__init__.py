"""What an author needs while writing a spec. None of it touches files or the terminal."""
