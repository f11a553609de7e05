"""The wave models against published figures. Coefficients are multiplied by 1000."""

import csv
import itertools
import pathlib
import tempfile
import unittest

import numpy
from PIL import Image

from support import cli

# Wigley hull, fixed. Michell's integral from its closed form; an open Dawson code; and the middle
# of the Japanese cooperative tests (Kajitani et al. 1983).
MICHELL = {0.2: 0.88756, 0.25: 1.06392, 0.3: 2.14167, 0.4: 2.73393, 0.5: 4.51725}
DAWSON = {0.25: 0.939, 0.267: 0.911, 0.289: 1.431, 0.3: 1.590, 0.316: 1.560, 0.35: 1.281,
          0.354: 1.289, 0.4: 2.141, 0.408: 2.360, 0.45: 3.293}
MEASURED = {0.316: 1.475, 0.35: 1.325, 0.4: 2.12}

SOLVED = {}


def waves(hull, model, froude, refine=1):
    key = (hull, model, froude, refine)
    if key not in SOLVED:
        settings = cli.settings(f"waves.model={model}", f"froude={froude}", f"waves.refine={refine}")
        SOLVED[key] = cli.answer("waves", f"example:{hull}", *settings)
    return SOLVED[key]


def shared_rows(name):
    with open(cli.shared(f"reference/resistance/{name}"), encoding="utf-8") as file:
        return list(csv.DictReader(file))


class Case(unittest.TestCase):
    def assert_close(self, actual, expected, share):
        self.assertAlmostEqual(actual, expected, delta=share * abs(expected))


class Wigley(Case):
    def test_michell(self):
        curve = cli.answer("waves", "example:wigley", "--curve", "0.2:0.5:7")["curve"]
        found = {round(row["froude"], 3): 1000 * row["cw"] for row in curve}
        for froude, expected in MICHELL.items():
            self.assert_close(found[froude], expected, 0.005)

    def test_michell_whole_table(self):
        for row in shared_rows("wigley_michell.csv"):
            found = waves("wigley", "michell", row["Fn"])
            self.assert_close(1000 * found["cw"], float(row["Cw_x1000"]), 0.005)

    def test_linear(self):
        for froude, expected in DAWSON.items():
            with self.subTest(froude):
                self.assert_close(1000 * waves("wigley", "linear", froude)["cw"], expected, 0.12)

    def test_nonlinear(self):
        for froude, expected in MEASURED.items():
            with self.subTest(froude):
                found = waves("wigley", "nonlinear", froude)
                self.assertLessEqual(found["iterations"], 15)
                self.assert_close(1000 * found["cw"], expected, 0.15)
                self.assertEqual(found["cw"], found["cw_pressure"])
                self.assertTrue(0.7 < found["cw_cut"] / found["cw"] < 1)

    def test_profile(self):
        rows = shared_rows("wigley_wave_profiles.csv")[1:-1]  # the tanks disagree at the ends
        x = [100 * (1 - float(row["x_over_L_from_bow"])) for row in rows]
        for froude in (0.25, 0.316):
            found = waves("wigley", "nonlinear", froude)
            self.assertLessEqual(found["iterations"], 15)
            heights = numpy.interp(x, *numpy.transpose(found["profile"])) / (50 * froude**2)
            for tank in ("UT", "SRI"):
                measured = [float(row[f"{tank}_{froude:.3f}"]) for row in rows]
                self.assertLess(numpy.sqrt(numpy.mean((heights - measured) ** 2)), 0.05)

    def test_twice_the_panels(self):
        for model, froude in itertools.product(("linear", "nonlinear"), (0.25, 0.316)):
            usual, fine = (waves("wigley", model, froude, refine) for refine in (1, 2))
            self.assert_close(fine["panels"], 2 * usual["panels"], 0.1)
            self.assert_close(fine["cw"], usual["cw"], 0.05)
            self.assert_close(fine["rss"], usual["rss"], 0.05)


class Ships(Case):
    def test_series_60(self):
        found = waves("series-60", "nonlinear", 0.316)
        self.assertTrue(1.3 < 1000 * found["cw"] < 2.3)
        # Kim and Jenkins (1981) found about 1.5 in the wave pattern.
        self.assert_close(1000 * found["cw_cut"], 1.5, 0.15)

    def test_tanker_converges(self):
        found = [waves("tanker", "nonlinear", froude) for froude in (0.15, 0.18, 0.21)]
        self.assertTrue(0 < found[0]["rw"] < found[1]["rw"] < found[2]["rw"])
        self.assertIn("ranking", " ".join(found[1]["warnings"]))

    def test_a_mesh_gives_the_figures_of_its_surface(self):
        original = waves("series-60", "linear", 0.316)
        draft = cli.answer("hydro", "example:series-60")["draft"]
        with tempfile.TemporaryDirectory() as folder:
            path = pathlib.Path(folder, "hull.stl")
            cli.answer("export", "example:series-60", "-o", path)
            settings = cli.settings("import.unit=m", f"draft={draft}", "waves.model=linear", "froude=0.316")
            self.assert_close(cli.answer("waves", path, *settings)["cw"], original["cw"], 0.03)

    def test_sonar_dome_and_dry_transom(self):
        settings = cli.settings("draft=6.15", "waves.model=nonlinear", "froude=0.41", "waves.refine=0.6")
        found = cli.answer("waves", cli.shared("hulls/dtmb5415.stl"), *settings)
        self.assertTrue(0.6 < found["cw_cut"] / found["cw_pressure"] < 1)

    def test_overhang(self):
        found = waves("figaro", "nonlinear", 0.35, 0.6)
        self.assertTrue(0.5 < found["cw_cut"] / found["cw_pressure"] < 1.2)


class Command(Case):
    def test_portable_kernels_give_the_same(self):
        arguments = ["waves", "example:wigley", *cli.settings("waves.model=linear", "waves.refine=0.3")]
        portable = cli.answer(*arguments, GARBOARD_PORTABLE="1")
        self.assert_close(portable["cw"], cli.answer(*arguments)["cw"], 1e-4)

    def test_files(self):
        with tempfile.TemporaryDirectory() as folder:
            picture, table = pathlib.Path(folder, "w.png"), pathlib.Path(folder, "w.csv")
            cli.answer("waves", "example:wigley", "-o", picture)
            pixels = numpy.asarray(Image.open(picture).convert("RGB").reduce(8), dtype=int)
            redness = pixels[..., 0] - pixels[..., 2]
            self.assertGreater((redness > 60).mean(), 0.005)  # crests
            self.assertGreater((redness < -60).mean(), 0.005)  # troughs

            cli.answer("waves", "example:wigley", "--curve", "0.2:0.4:3", "-o", table)
            self.assertIn("Wave resistance", table.read_text(encoding="utf-8"))

    def test_a_curve_has_gaps_where_the_model_ends(self):
        found = cli.answer("waves", "example:wigley", "--curve", "0.8:1.2:3")
        self.assertEqual([row["cw"] is None for row in found["curve"]], [False, False, True])
        self.assertIn("planing", " ".join(found["warnings"]))

    def test_refusals_give_no_number(self):
        for hull, settings, words in [
            ("sitka", ["speed=30kn"], "planing"),
            ("tanker", ["waves.model=linear", "waves.refine=50"], "memory"),
            ("catamaran", ["waves.model=linear", "froude=0.3"], "single hull"),
        ]:
            done = cli.run("waves", f"example:{hull}", "--json", *cli.settings(*settings))
            self.assertEqual(done.returncode, 1)
            self.assertIn(words, done.stderr)
            self.assertNotIn('"cw"', done.stdout)


if __name__ == "__main__":
    unittest.main()
