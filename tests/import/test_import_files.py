"""Other programs' files: small ones with known volumes, and the real ones in ../shared/hulls."""

import pathlib
import tempfile
import unittest

from support import cli

FOOT = 0.3048
CARGO = "import.station_spacing=6.455 import.waterline_spacing=0.95 draft=3.8"


def hydro(path, *settings):
    return cli.answer("hydro", path, *cli.settings(*settings))


def ghs_shape(name, points, ends=(-30, 0)):
    lines = "".join(f"{y},{z},K\n" for y, z in points)
    return f"*\n{name}\n2\n" + "".join(f"{x},{len(points)}\n{lines}" for x in ends) + "0,0,0\n"


def ghs_part(name, kind, *components):
    """Each component is its side, effectiveness, sideways shift and shape."""
    names = [f"{name}{i}" for i in range(len(components))]
    return ("".join(f"**\n{own}\n{side}\n{effect}\n0.,{shift},0.\n{shape}\n"
                    for own, (side, effect, shift, shape) in zip(names, components))
            + f"***\n{name}\nWATER\n{kind}\n1.025\n0,0,0\n{len(names)}\n" + "\n".join(names) + "\n")


class SmallFiles(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = pathlib.Path(folder.name)

    def read(self, contents, *settings):
        (self.folder / "hull").write_text(contents)
        return hydro(self.folder / "hull", *settings)

    def test_heights_that_run_downwards(self):
        """A vee 0.5 m deep under upright sides, 4 m by 2 m, whatever her lines are called."""
        for sheer, keel in ("sheer", "keel"), ("top", "keel"), ("sheer", "lowest"):
            rows = [("height", sheer, 1), ("height", "chine", 1.5), ("height", keel, 2),
                    ("half-breadth", sheer, 1), ("half-breadth", "chine", 1), ("half-breadth", keel, 0)]
            table = "axis,line,0,1,2,3,4\nlength,station,0,1,2,3,4\n" + "".join(
                f"{axis},{line}" + f",{at}" * 5 + "\n" for axis, line, at in rows)
            with self.subTest(sheer=sheer, keel=keel):
                found = self.read(table, "draft=0.75")
                self.assertAlmostEqual(found["volume"], 4 * (0.5 + 2 * 0.25), 6)
                self.assertIn("turned over", " ".join(found["warnings"]))

    def test_ghs_components(self):
        shapes = ("BOX SECTION\nP:M\n" + ghs_shape("HALF", [(0, 0), (6, 0), (6, 5), (0, 5)])
                  + ghs_shape("BOX", [(-1, 0), (1, 0), (1, 5), (-1, 5)], (-20, -10)))
        for name, parts, area in [
            ("half", ghs_part("HULL", 1, (0, 1, 0, "HALF")), 360),
            ("whole", ghs_part("HULL", 1, (1, 1, 0, "BOX")), 20),
            ("a tank", ghs_part("HULL", 1, (0, 1, 0, "HALF")) + ghs_part("TANK", 4, (1, 1, 0, "BOX")), 360),
            ("a well", ghs_part("HULL", 1, (0, 1, 0, "HALF"), (1, -1, 0, "BOX")), 340),
            ("two floats", ghs_part("HULL", 1, (1, 1, 5, "BOX"), (-1, 1, -5, "BOX")), 40),
            ("a half, mirrored and then shifted", ghs_part("HULL", 1, (0, 1, 9, "HALF")), 360),
        ]:
            with self.subTest(name):
                hull = self.read(shapes + parts + "****\n", "draft=2ft")
                self.assertAlmostEqual(hull["volume"], 2 * area * FOOT**3, places=6)
                self.assertAlmostEqual(hull["lcb"], 15 * FOOT, places=6)
                self.assertAlmostEqual(hull["beam"], (2 if name == "whole" else 12) * FOOT, places=6)
        metric = self.read(shapes + ghs_part("HULL", 1, (0, 1, 0, "HALF")) + "****\n", "import.unit=m")
        self.assertAlmostEqual(metric["loa"], 30)

    def test_ghs_critical_points_become_openings(self):
        hull = "T\n" + ghs_shape("H", [(0, 0), (6, 0), (6, 5), (0, 5)]) + ghs_part("HULL", 1, (0, 1, 0, "H"))
        self.read(hull + "*CRT\n1\nEngine room vent\n-15,4,4,1\n****\n")
        found = cli.answer("gz", self.folder / "hull", *cli.settings("draft=3ft", "load.vcg=2ft"))
        self.assertAlmostEqual(found["flooding_angle"], 14.04, delta=0.05)

    def test_ghs_open_sections_and_decks(self):
        hull = ghs_part("HULL", 1, (0, 1, 0, "Hull"), (0, 1, 0, "HULL"))
        shapes = "T\n" + ghs_shape("Hull", [(4, 0), (6, 2), (6, 5)]) + ghs_shape("HULL", [(0, -1), (1, -1), (1, 0), (0, 0)])
        self.assertAlmostEqual(self.read(shapes + hull + "****\n", "draft=2ft")["volume"], 30 * (20 + 2) * FOOT**3, 6)

        cambered = "T\n" + ghs_shape("H", [(0, 0), (6, 0), (6, 5), (3, 5.75), (0, 6)]) + "****\n"
        self.assertAlmostEqual(self.read(cambered, "draft=7ft")["volume"], 30 * (60 + 7.5) * FOOT**3, 6)
        self.assertAlmostEqual(self.read(cambered, "draft=2ft")["wsa"], (30 * 16 + 48) * FOOT**2, 6)

    def test_freeship(self):
        section = [(0, 0), (1, 0.5), (1, 2)]
        stations = "0\n" + "\n".join("".join(f"{x} {y} {z}\n" for y, z in section) for x in (0, 4, 9))
        chines = "1\n" + "\n".join("".join(f"{x} {y} {z}\n" for x in (0, 4, 9)) for y, z in section)
        self.assertAlmostEqual(self.read(stations.replace(".", ",") + "EOF", "draft=1")["volume"], 13.5)
        self.assertAlmostEqual(self.read(chines + "EOF", "draft=1ft")["volume"], 13.5 * FOOT**3)

    def test_delftship(self):
        """A box with a wedge of a bow, which only the forward contour gives."""
        rows = "".join(f"{x} 2 2 2 3,0 2 0\n" for x in range(0, 21))
        hull = self.read("3 // w\n21 // s\n1\n1\n0\n1\n0\n21\n4\n1,5 // d\n0 1 2\n" + rows + "21 21 21\n")
        self.assertEqual((hull["draft"], hull["loa"], hull["depth"]), (1.5, 21, 3))
        self.assertTrue(20.5 * 6 * 0.99 < hull["volume"] < 21 * 6, hull["volume"])

    def test_a_flat_counter_is_not_carried_far_aft(self):
        rows = "".join(f"{x} 2 2 2 5 2 0\n" for x in range(0, 21))
        hull = self.read("3 // w\n21 // s\n1\n1\n1\n0\n0\n26\n4\n2 // d\n0 1 2\n0 -1 -6\n" + rows)
        self.assertEqual(hull["loa"], 20 + 6 + 3)

    def test_two_heights_in_one_cell(self):
        for cell in "0-6-0 and 0-6-0", "0-6-0/0-6-0":
            table = f"x,0,4-0-0,9-0-0\nKeel height,0-6-0,{cell},0-6-0\n" + "".join(
                f"{line}{f',{at}' * 3}\n" for line, at in [("Sheer height", "2-6-0"), ("Sheer width", "1-0-0")])
            self.assertAlmostEqual(self.read(table, "draft=1.5ft")["volume"], 9 * 0.5 * FOOT**3)

    def test_the_design_holds_what_was_imported(self):
        for name in ("table/boat.txt", "sections/delftship.txt", "sections/barge.gf", "mesh/half.obj", "table/bulb.csv"):
            with self.subTest(name):
                source = cli.SOURCE / "tests/fuzz/seeds" / name
                cli.answer("export", source, "-o", self.folder / "saved.garboard")
                before, after = hydro(source), hydro(self.folder / "saved.garboard")
                self.assertEqual({**before, "warnings": []}, {**after, "warnings": []})


class SharedFiles(unittest.TestCase):
    """The answers are those of ../shared/hulls/README.md."""

    def check(self, name, settings, **expected):
        """Each expected value has its tolerance: a share of it for areas and volumes."""
        hull = hydro(cli.shared(f"hulls/{name}"), *settings.split())
        for key, (value, tolerance) in expected.items():
            delta = tolerance * value if key in ("volume", "wsa", "awp") else tolerance
            self.assertAlmostEqual(hull[key], value, delta=delta, msg=f"{key} of {name}")
        return " ".join(hull["warnings"])

    def question(self, name):
        done = cli.run("hydro", cli.shared(f"hulls/{name}"))
        self.assertEqual(done.returncode, 1)
        return done.stderr

    def test_series_60(self):
        answer = {"draft": (1.06667, 1e-5), "volume": (34.13, 0.006), "lcb": (9.70, 0.02)}
        self.assertNotIn("out of line", self.check("series60-metres.csv", "", depth=(1.6, 1e-6), **answer))
        self.assertRegex(self.question("series60-fractions.csv"),
                         r"(?s)station 0, waterline 0\.25.*; 0 is suggested.*import\.length, import\.beam")
        self.check("series60-fractions.csv", "import.length=20 import.beam=2.66667 "
                   "import.waterline_spacing=1.06667 import.outliers=mend", **answer)

    def test_cargo(self):
        self.assertIn("import.station_spacing, import.waterline_spacing", self.question("cargo.xlsx"))
        self.assertNotIn("out of line", self.check(
            "cargo.xlsx", CARGO, lcb=(32.14, 0.1), km=(4.724, 0.05)))

    def test_cargo_volume(self):
        """Simpson's rule on five waterlines gives 2127, and cuts the corner of the bilge."""
        self.check("cargo.xlsx", CARGO, volume=(2127 * 1.006, 0.006 / 1.006))

    def test_bulker(self):
        self.assertRegex(self.question("bulker.xlsx"), r"100250.* E13 \(station 3\.5.* 10025")
        self.check("bulker.xlsx", "import.station_spacing=10.7585 import.outliers=mend draft=14",
                   volume=(81735, 0.008), wsa=(11531, 0.015), km=(13.317, 0.05))

    def test_no_spacings(self):
        self.assertIn("import.station_spacing, import.waterline_spacing", self.question("no-spacings.txt"))
        self.check("no-spacings.txt", "import.station_spacing=7.3 import.waterline_spacing=1.5 draft=9",
                   volume=(24542, 0.006))

    def test_boats(self):
        self.check("cartopper.csv", "draft=6in", loa=(11.5 * FOOT, 1e-6), volume=(0.197, 0.03))
        self.check("sharpie.csv", "", loa=(14 * FOOT, 1e-6), beam=(58.25 * 0.0254, 1e-6))

    def test_other_programs(self):
        self.check("delftship-offsets.txt", "", draft=(8.573, 0), volume=(29465, 0.01), km=(12.517, 0.1))
        self.check("ship.gf", "draft=6", loa=(100, 0.01), beam=(20, 0.01), volume=(6363, 0.006),
                   awp=(1381, 0.006))

    def test_meshes(self):
        self.assertNotIn("repaired", self.check(
            "dtmb5415.stl", "draft=6.15", volume=(8386.5, 2e-4), wsa=(2985.4, 2e-4), awp=(2092.6, 2e-4),
            lcb=(70.28, 0.014), km=(9.485, 0.0019)))
        warnings = self.check("kvlcc2-dirty.stl", "draft=20.8", volume=(312622, 0.006))
        self.assertRegex(warnings, "mirrored.*flipped.*doubled.*sewn.*closed")
        self.assertNotIn("deck is under water", warnings)

    def test_cad(self):
        cli.need_cad()
        self.assertIn("turned round", self.check("kcs.iges", "", volume=(1.6489, 0.003)))
        self.assertIn("turned round", self.check("dtmb5415.iges", "draft=0.0978", volume=(0.5507, 0.004)))
        self.check("y-up.igs", "draft=2.5", volume=(662.22, 0.003), kb=(1.445, 0.004))
        self.check("sysser1.stp", "", volume=(0.03761, 0.002), lwl=(1.6, 0.01))
        # The list has 18,602. A grid of 500 × 500 points of the surface, taken with gmsh, encloses 18,625.
        for name in "one-surface.igs", "curves-only.igs":
            self.check(name, "", volume=(18625, 0.001))

    def test_other_modellers(self):
        """FREE!ship's DTMB 5415 is drawn 114.4 m long for the ship's 142."""
        self.check("dtmb5415.fbm", "", volume=(8424 * (114.4 / 142) ** 3, 0.02))
        self.check("motorboat.ftm", "", loa=(12, 0.24), draft=(0.8, 0.016))
        self.check("wedge.hul", "draft=2in", loa=(2.54, 1e-6), volume=(2002 * 0.0254**3, 0.005))

    def test_cases(self):
        """The answers are those of ../shared/cases/README.md."""
        for name, settings, volume in [
            ("blocks-side-by-side.csv", "", 161.28),
            ("pairs-in-cells.csv", "import.station_spacing=4 draft=2", 248.89),
            ("top-down-table.csv", "draft=3", 900),
            ("numbered-points.xlsx", "draft=1", 160),
            ("particulars-in-one-line.csv", "", 192),
            *((name, "draft=1.06667", 34.1) for name in ("thousands.csv", "two-blocks.csv", "repeated-heading.csv")),
            ("raked-barge.csv", "draft=3", 2824.4),
            ("freeship-offsets.txt", "draft=1.5", 53.33),
            ("open-sections-with-skeg.gf", "draft=4ft", 7640 * FOOT**3),
            ("camber.gf", "draft=10ft", 17250 * FOOT**3),
            ("bow-at-least-x.stl", "", 15),
            ("upside-down-mesh.stl", "", 9.6),
            ("dry-well.obj", "draft=0.6", 16.2),
            ("overlapping-bodies.obj", "draft=0.6", 18.72),
            ("open-hull-with-keel.stl", "draft=2", 168),
            ("lopsided-mesh.obj", "draft=0.5", 8.4),
            ("panel-file.gdf", "", 421.9),
        ]:
            with self.subTest(name):
                self.check(f"../cases/{name}", settings, volume=(volume, 2e-4 if name[-4:] in ".stl.obj" else 0.006))
        for name, cell in ("eighths-as-dates.csv", "C4"), ("error-cells.xlsx", "E7"), ("formulas-stored-as-zero.xlsx", "C2"):
            self.assertIn(f"Cell {cell} ", self.question(f"../cases/{name}"))


if __name__ == "__main__":
    unittest.main()
