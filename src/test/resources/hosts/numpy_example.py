"""Runs the NumPy example of the page in the first argument, and checks what that page says of arrays."""

import math
import re
import sys
from pathlib import Path


def refuse_network(event, _arguments):
    if event in ("socket.connect", "socket.getaddrinfo"):
        raise RuntimeError("The example must download nothing.")


sys.addaudithook(refuse_network)
blocks = re.findall(r"(?s)```python\n(.*?)```", Path(sys.argv[1]).read_text(encoding="utf-8"))
exec(next(block for block in blocks if "import scyjava" in block))


def of(array):
    return Measure.ofArray(array.ravel(), array.shape)


def at(image, *position):
    return image.getAt(scyjava.jimport("net.imglib2.Point").wrap(position)).get()


assert abs(count.dimension() - math.log2(3)) < 0.02
assert hits.shape == (900, 1024)
# The gasket stands on its base, and row 0 is the top.
assert mask[:450].sum() < 0.6 * mask[450:].sum()

# A map of local dimensions is a number just where the foreground is, so it shows where Java put each pixel.
part = mask[300:700, 100:700]
for array in (part, part.T, 200 * part.astype("uint8"), 40000 * part.astype(">u2"), 0.5 * part):
    local = of(array).localDimensions(False)
    assert tuple(local.dimensionsAsLongArray()) == array.shape[::-1]
    for y, x in np.random.default_rng(1).integers(0, array.shape, (300, 2)).tolist():
        assert math.isnan(at(local, x, y)) == (array[y, x] == 0)

# A drawn volume has in the array the value that it has in the image.
fern = Fractals.chaosGame(IfsPreset.FERN_3D).option("volume", "true").points(1e6).size(70, 90).draw()
volume = np.reshape(fern.values(), fern.shape())
assert volume.shape[1:] == (90, 70) and len(set(volume.shape)) == 3
for z, y, x in np.argwhere(volume)[::10].tolist():
    assert at(fern.image(), x, y, z) == volume[z, y, x]

# The first axis of a volume counts its slices: only slice 2 holds the gasket, and slice 1 a line.
slices = np.zeros((5, *mask.shape), bool)
slices[2] = mask
slices[1, 7] = True
assert of(slices).plane(0, 2, 0).boxCount().dimension() == count.dimension()
assert abs(of(slices).plane(0, 1, 0).boxCount().dimension() - 1) < 0.02

# The gasket swept along z has one dimension more.
swept = np.broadcast_to(np.fromfunction(lambda y, x: x & y == 0, (128, 256), dtype=int), (160, 128, 256))
assert abs(of(swept).boxCount().dimension() - 1 - math.log2(3)) < 0.1

# A random walk is a profile of dimension 1.5.
assert abs(of(np.random.default_rng(1).normal(size=8000).cumsum()).surface().dimension() - 1.5) < 0.05
