"""The commands plank, fairness and panels, and the files that they write."""

import csv
import math
import pathlib
import subprocess
import tempfile
import unittest

import ezdxf

from support import cli


class PlankingTest(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = pathlib.Path(folder.name)

    def test_the_papers_finding(self):
        answer = cli.answer("plank", "example:round-bilge", "--plank", 1)
        self.assertAlmostEqual(answer["limit_orthogonal"], 8.362e-3, delta=5e-7)
        self.assertAlmostEqual(answer["limit_inplane"], 1.115e-3, delta=5e-7)
        first = answer["planks"][0]
        self.assertGreater(first["max_inplane"], answer["limit_inplane"])
        self.assertLess(answer["plankable_fraction"], 1)
        self.assertEqual(max(abs(point["twist"]) for point in answer["points"]), first["max_twist"])

    def test_a_plank_wider_than_the_girth(self):
        done = cli.run("plank", "example:rocker", *cli.settings("plank.width=3"))
        self.assertEqual(done.returncode, 1)
        self.assertRegex(done.stderr, r"Plank 1 .* girth.* x = [\d.]+ m")

    def test_schedule_and_edges(self):
        """The simplified demihull's sides are upright, so its seams are level."""
        level = cli.settings("plank.start=sheer", "plank.lowest=1.2", "main.depth=3.6", "export.unit=m")
        cli.answer("plank", "example:plankable", *level, "-o", self.folder / "planks.csv")
        cli.answer("plank", "example:plankable", *level, "-o", self.folder / "planks.dxf")

        with open(self.folder / "planks.csv", encoding="utf-8-sig") as file:
            numbers = [row[0] for row in csv.reader(file) if row and row[0].isdigit()]
        self.assertEqual(numbers[:4], ["1", "2", "3", "4"])

        space = ezdxf.readfile(self.folder / "planks.dxf").modelspace()
        for number in (1, 2, 3):
            (edge,) = space.query(f'SPLINE[layer=="PLANK_{number:03}"]')
            for point in edge.construction_tool().approximate(50):
                self.assertAlmostEqual(point.z, 3.6 - 0.6 * number, delta=1e-3)

    def test_panels_fit_each_other(self):
        """The rocker's transom, from Calkins' table 4, and the strakes that end on it."""
        path = self.folder / "panels.dxf"
        answer = cli.answer("panels", "example:rocker", *cli.settings("export.unit=m"), "-o", path)
        self.assertEqual([panel["name"] for panel in answer["panels"]], ["Strake 1", "Strake 2", "Transom"])

        space = ezdxf.readfile(path).modelspace()
        outlines = space.query('LWPOLYLINE[layer=="CUT"]')
        self.assertTrue(all(outline.closed for outline in outlines))
        self.assertGreater(len(space.query('LWPOLYLINE[layer=="STATIONS"]')), 36)

        def has_side(outline, length):
            points = list(outline.vertices())
            return any(abs(math.dist(a, b) - length) < 0.002 for a in points for b in points)

        bottom, side, transom = outlines
        for strake, length in ((bottom, math.hypot(1.093, 0.293)), (side, math.hypot(0.157, 0.807))):
            self.assertTrue(has_side(strake, length) and has_side(transom, length))

    def test_full_size_pdf(self):
        path = self.folder / "panels.pdf"
        cli.answer("panels", "example:inverted-vee", *cli.settings("export.paper=a0"), "-o", path)
        text = subprocess.run(["pdftotext", path, "-"], capture_output=True, text=True, check=True).stdout
        self.assertIn("Strake 2", text)
        self.assertGreater(text.count("\f"), 8 / 1.189)

    def test_fairness(self):
        path = self.folder / "combs.svg"
        round_hull = cli.answer("fairness", "example:figaro", "--combs", "chines", "-o", path)
        simple_hull = cli.answer("fairness", "example:plankable")
        self.assertGreater(round_hull["doubly_curved_fraction"], 0.8)
        self.assertLess(simple_hull["doubly_curved_fraction"], 0.15)
        self.assertIn("<svg", path.read_text())
        self.assertEqual(cli.run("fairness", "example:figaro", "--combs", "keels").returncode, 2)


if __name__ == "__main__":
    unittest.main()
