"""C-AHI 绿色出行指数: star ratings, and footprints by its annex A."""
