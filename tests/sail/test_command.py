"""The command `sail`, on a yacht with a fin and a rudder."""

import math
import pathlib
import tempfile
import unittest

from support import cli

YACHT = ("example:figaro", "--add", "fin:blade", "--add", "rudder:helm", *cli.settings(
    "blade.span=1.5", "load.vcg=0", "sail.i=11", "sail.j=3.3", "sail.p=10.5", "sail.e=4", "sail.boom=1"))


def sail(*options):
    return cli.answer("sail", *YACHT, *options)


class Sail(unittest.TestCase):
    def test_the_rig_is_two_triangles(self):
        found = sail("--wind", "4:4:1")
        main, fore = 10.5 * 4 / 2, 11 * 3.3 / 2
        self.assertAlmostEqual(found["sail_area"], main + fore)
        self.assertAlmostEqual(found["effort_x"] - found["rig_mast_x"], (fore * 3.3 - main * 4) / 3 / (main + fore))

    def test_rows_and_the_routing_table_agree(self):
        with tempfile.TemporaryDirectory() as folder:
            path = pathlib.Path(folder, "yacht.pol")
            rows = sail("--wind", "8kn:16kn:2", "--angle", "0:180:5", "-o", path)["rows"]
            table = [line.split("\t") for line in path.read_text().splitlines()]
        self.assertEqual(table[0], ["TWA\\TWS", "8", "16"])
        self.assertIsNone(rows[0]["speed"])
        self.assertIn("close to the wind", rows[0]["error"])
        for i, row in enumerate(rows):
            self.assertAlmostEqual(float(table[1 + i % 5][1 + i // 5]), (row["speed"] or 0) * 3600 / 1852, delta=0.005)
            if row["speed"]:
                self.assertAlmostEqual(row["vmg"], row["speed"] * math.cos(math.radians(row["angle"])))

    def test_she_sails_on_her_own_stability_and_keel(self):
        def beat(*settings):
            return sail("--wind", "8:8:1", *cli.settings(*settings))["best"][0]["beat_vmg"]

        self.assertLess(beat("load.vcg=0.3"), beat())
        self.assertLess(beat("blade.span=0.8"), beat())

    def test_a_crew_does_not_hide_that_she_is_unstable(self):
        done = cli.run("sail", *YACHT, *cli.settings("load.vcg=3", "sail.crew=500"))
        self.assertEqual(done.returncode, 1)
        self.assertIn("cannot carry sail", done.stderr)

    def test_bodies_add_resistance_and_leave_the_hull_alone(self):
        bare, whole = cli.answer("resistance", "example:figaro"), cli.answer("resistance", *YACHT)
        for key in "method", "rv", "rr":
            self.assertEqual(whole[key], bare[key])

        # Foils of these proportions have a form factor near 1.25, and CF near 0.004.
        pressure = 1025 * whole["speed"] ** 2 / 2
        self.assertAlmostEqual(whole["rbodies"] / pressure / (whole["wsa"] - bare["wsa"]), 0.005, delta=0.001)

    def test_time_round_the_course_is_an_objective(self):
        found = cli.answer("optimise", *YACHT, *cli.settings(
            "optimise.objective=course_time", "optimise.variables=sail.p=9:12", "sail.wind=3",
            "optimise.population=4", "optimise.generations=3"))
        self.assertLess(found["after"], found["before"])


if __name__ == "__main__":
    unittest.main()
