"""What the editor in the browser asks of the compiler, about files that are held in memory."""
