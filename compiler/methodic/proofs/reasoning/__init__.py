"""Arguments about every case at once: bounds, trends, algebra and the solver."""
