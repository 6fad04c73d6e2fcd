"""What the commands do beyond compiling: one folder for each job."""
