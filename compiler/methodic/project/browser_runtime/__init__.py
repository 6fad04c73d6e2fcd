"""What `methodic runtime` adds to a site, so that its editor runs the compiler in a browser."""
