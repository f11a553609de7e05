"""Each STL is read as a slicer reads it: faces are joined by the places of their corners."""

import pathlib
import tempfile
import unittest

import numpy

from support import cli


def faults(path):
    """The counts of sides that lack exactly one twin and of faces with no area; and the volume."""
    facet = numpy.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("spare", "<u2")])
    single = numpy.ascontiguousarray(numpy.fromfile(path, facet, offset=84)["corners"])
    places, faces = numpy.unique(single.reshape(-1, 3).view("V12"), return_inverse=True)
    start = faces.reshape(-1, 3).astype(numpy.int64)
    end = numpy.roll(start, 1, axis=1)
    sides, counts = numpy.unique(start * len(places) + end, return_counts=True)
    unpaired = (counts > 1).sum() + numpy.isin(end * len(places) + start, sides, invert=True).sum()

    corners = single.astype(float)
    normals = numpy.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    flat = (numpy.linalg.norm(normals, axis=1) / 2 < 1e-14 * numpy.ptp(corners[..., 0]) ** 2).sum()
    return int(unpaired), int(flat), (normals * corners[:, 0]).sum() / 6


class Watertight(unittest.TestCase):
    def check(self, source, *settings):
        with self.subTest(source=source, settings=settings), tempfile.TemporaryDirectory() as folder:
            path = pathlib.Path(folder) / "hull.stl"
            cli.answer("export", source, "-o", path, *cli.settings(*settings))
            unpaired, flat, volume = faults(path)
            self.assertEqual((unpaired, flat), (0, 0))
            return volume

    def test_every_example(self):
        for example in cli.answer("examples")["examples"]:
            self.check("example:" + example["name"])

    def test_refined(self):
        for name in "tanker", "series-60", "double-deadrise":
            self.check("example:" + name, "export.refine=2", "export.unit=mm")

    def test_a_hull_with_bodies_is_refined_too(self):
        coarse, fine = (self.check("example:cruiser-racer", f"export.refine={n}") for n in (1, 2))
        self.assertGreater(fine, coarse)  # the chords of a convex hull lie inside her
        self.assertAlmostEqual(fine / coarse, 1, delta=1e-3)

    def test_the_volume_is_kept(self):
        sunk = cli.answer("hydro", "example:tanker", "--set", "draft=40")["volume"]
        self.assertAlmostEqual(self.check("example:tanker") / sunk, 1, delta=1e-6)

    def test_real_hulls(self):
        self.check(cli.shared("hulls/kvlcc2-dirty.stl"))
        self.check(cli.shared("hulls/ship.gf"))
        self.check(cli.shared("hulls/delftship-offsets.txt"), "export.refine=2")


if __name__ == "__main__":
    unittest.main()
