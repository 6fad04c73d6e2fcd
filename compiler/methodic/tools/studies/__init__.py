"""What-if runs: many cases of one spec that differ from a base case in a few inputs."""
