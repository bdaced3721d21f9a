"""Crosses a range of hills by its lowest pass, and plots the way. An argument names a picture to
save, in place of a window."""
import sys

import btt
import matplotlib.pyplot as plt
import numpy as np

# Hills on a grid of 50 m cells, with the top row first.
x, y = np.meshgrid(np.arange(0, 10001, 50), np.arange(6000, -1, -50))
hills = [(4800, 300, 900), (5300, 2000, 1100), (4900, 3400, 1000), (5600, 5700, 950),
         (2600, 3900, 600), (7600, 3000, 750)]
heights = np.sum([top * np.exp(-(np.hypot(x - east, y - north) / 950) ** 2)
                  for east, north, top in hills], axis=0)

# Away from the pass, the way stays under 100 m where it can.
result = btt.terrain(heights, start=(500, 1500), goal=(9500, 1500), cell_size=50, ample=100,
                     seconds=10)
print(result)
assert result.bottleneck is not None

figure, axes = plt.subplots(figsize=(8, 4.4), layout="constrained")
figure.colorbar(axes.contourf(x, y, heights, levels=20, cmap="YlOrBr"), label="height (m)")
axes.plot(*result.path.T, color="navy", label="the way")
axes.plot(*result.bottleneck, "o", color="crimson", label=f"its highest point, {result.cost:.0f} m")
axes.set(aspect="equal", xlabel="east (m)", ylabel="north (m)")
axes.legend(loc="lower left")
if len(sys.argv) > 1:
    figure.savefig(sys.argv[1])
else:
    plt.show()
