"""A hull with a bulb, whose half-breadths are known in closed form, comes back with her own ends."""

import math
import pathlib
import tempfile
import unittest

import numpy

from support import cli

LEVELS = [0.5 * i for i in range(21)]
STATIONS = [0, 5, 10, 20, 30, 40, 50, 60, 70, 80, 85, 90, 95, 97.5, 100, 101.5]


def stem(z):
    """A bulb that reaches x = 103 at z = 2.5, a hollow of 99 at z = 7.5, and 101 at the deck."""
    return 101 + 2 * math.sin(math.pi * z / 5)


def breadth(x, z):
    """Parabolic waterlines ahead of x = 50, on a section with an elliptical bilge."""
    section = 8 * math.sqrt(1 - (1 - min(z, 3) / 3) ** 2)
    return section * max(0, 1 - (max(x - 50, 0) / (stem(z) - 50)) ** 2)


def volume(draft):
    levels = (numpy.arange(2000) + 0.5) * draft / 2000
    return sum(2 * breadth(0, z) * (50 + 2 / 3 * (stem(z) - 50)) for z in levels) * draft / 2000


def table(*more):
    rows = [["x", *(f"WL {z:g} m" for z in LEVELS)],
            *([x, *(f"{breadth(x, z):.4f}" if x <= stem(z) else "-" for z in LEVELS)] for x in STATIONS), *more]
    return "".join(",".join(map(str, row)) + "\n" for row in rows)


class Ends(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = pathlib.Path(folder.name)
        self.path = self.folder / "hull.csv"

    def hydro(self, path, draft, *settings):
        return cli.answer("hydro", path, *cli.settings(f"draft={draft}", *settings))

    def test_the_contour_row_is_followed(self):
        self.path.write_text(table(["Stem x", *(f"{stem(z):.4f}" for z in LEVELS)]))
        for draft in 2.5, 6, 7.5:
            hull = self.hydro(self.path, draft)
            self.assertAlmostEqual(hull["lwl"], stem(draft), delta=0.02)
            self.assertAlmostEqual(hull["volume"] / volume(draft), 1, delta=0.003)

    def test_it_is_inferred_where_there_is_none(self):
        self.path.write_text(table())
        for draft, spacing in (2.5, 1.5), (7.5, 2.5):
            hull = self.hydro(self.path, draft)
            self.assertAlmostEqual(hull["lwl"], stem(draft), delta=spacing / 10)
        self.assertIn("inferred", " ".join(hull["warnings"]))
        self.assertAlmostEqual(self.hydro(self.path, 7.5, "import.ends=stations")["lwl"], 100, delta=0.01)

    def test_a_saved_design_keeps_the_ends(self):
        self.path.write_text(table())
        cli.answer("export", self.path, "--set", "draft=7", "-o", self.folder / "saved.garboard")
        self.assertEqual(*({**self.hydro(path, 7), "warnings": []} for path in (self.path, self.folder / "saved.garboard")))

    def read_back(self, source, *settings):
        """At 15.5 knots, which is KVLCC2's service speed."""
        own = cli.answer("resistance", source, *cli.settings("speed=15.5kn", *settings))
        for extension in "csv", "gf":
            with self.subTest(extension):
                path = self.path.with_suffix("." + extension)
                cli.answer("export", source, *cli.settings(*settings), "-o", path)
                again = cli.answer("resistance", path, "--set", "speed=15.5kn")
                for name, share in ("volume", 0.003), ("lwl", 0.001), ("inspected_bulb_area", 0.05), ("rt", 0.02):
                    self.assertAlmostEqual(again[name] / own[name], 1, delta=share, msg=name)

    def test_the_tanker_reads_back(self):
        self.read_back("example:tanker")

    def test_kvlcc2_reads_back(self):
        self.read_back(cli.shared("hulls/kvlcc2-dirty.stl"), "draft=20.8")

    def test_the_bulker(self):
        """Her table has hull at station 0.75 from 0.5 m up, and none at station 0.5 from 3.95 to 7.89 m."""
        settings = cli.settings("import.station_spacing=10.7585", "import.outliers=mend", "draft=14")
        bulker = cli.shared("hulls/bulker.xlsx")
        self.assertAlmostEqual(
            cli.answer("resistance", bulker, *settings, "--set", "speed=7")["inspected_bulb_area"], 40, delta=2)

        cli.answer("export", bulker, *settings, "-o", self.folder / "hull.obj")
        rows = [row.split()[1:] for row in (self.folder / "hull.obj").read_text().splitlines() if row[:2] == "v "]
        x, _, z = numpy.array(rows, float).T
        self.assertGreater(x[(z > 4.2) & (z < 7.6)].min(), 0.5 * 10.7585)
        self.assertLess(x[(z > 13) & (z < 16)].max(), 20 * 10.7585 + 0.2)


if __name__ == "__main__":
    unittest.main()
