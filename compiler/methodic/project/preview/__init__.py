"""What `methodic serve` runs: a build that follows each save, and a web server for it."""
