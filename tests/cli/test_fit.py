"""garboard-cli fit."""

import json
import pathlib
import tempfile
import unittest

from support import cli


class Fit(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = pathlib.Path(folder.name)

    def traced(self):
        """A 10 m boat whose keel, after its first 4 m, and sheer are straight."""
        keel = [n for x in range(11) for n in (x, 1.6 * (max(x - 6, 0) / 4) ** 3)]
        sheer = [n for x in range(11) for n in (x, 1.1 + 0.05 * x)]
        traces = [{"kind": kind, "view": "profile", "at": 0, "points": points, "marked": []}
                  for kind, points in (("keel", keel), ("sheer", sheer))]
        path = self.folder / "traced.garboard"
        path.write_text(json.dumps({
            "format": "garboard", "version": 1, "title": "Traced", "family": "features",
            "parameters": {}, "tracing": {"pictures": [], "traces": traces}}))
        return path

    def test_a_mesh_becomes_a_design(self):
        mesh, fitted = self.folder / "hull.stl", self.folder / "fitted.garboard"
        changes = cli.settings("main.length=92", "main.beam=11", "form.draft=5.9")
        cli.answer("export", "example:wigley", "-o", mesh, *changes)
        fit = cli.answer("fit", mesh, "--from", "example:wigley", "-o", fitted)
        self.assertLess(fit["rms"], 0.0003 * 92)
        self.assertGreaterEqual(fit["max"], fit["rms"])
        self.assertAlmostEqual(cli.answer("hydro", fitted)["volume"] / (4 / 9 * 92 * 11 * 5.9), 1, delta=0.002)

    def test_automatic_parameters_are_fitted_too(self):
        mesh = self.folder / "slack.stl"
        cli.answer("export", "example:tanker", "--set", "form.cm=0.93", "-o", mesh)
        self.assertLess(cli.answer("fit", mesh, "--from", "example:tanker")["rms"], 0.0003 * 169)

    def test_locks_and_starting_values(self):
        fit = cli.answer("fit", "example:wigley", "--from", "example:wigley",
                         "--start", "main.beam=9", "--lock", "main", "--lock", "fit")
        values = {row["name"]: row["value"] for row in fit["parameters"]}
        self.assertEqual((values["main.length"], values["main.beam"]), (100, 9))
        self.assertAlmostEqual(fit["max"], 0.5, delta=0.01)

    def test_bodies_grow_with_the_hull(self):
        start, fitted = self.folder / "start.garboard", self.folder / "fitted.garboard"
        cli.answer("export", "example:wigley", "--add", "fin:fin", "--set", "fin.x=50", "-o", start)
        cli.answer("fit", "example:wigley", "--set", "main.length=40", "--from", start, "-o", fitted)
        fin = json.loads(fitted.read_text())["items"][0]
        self.assertAlmostEqual(fin["parameters"]["x"], 20, delta=0.05)

    def test_features_of_traces(self):
        found = cli.answer("fit", self.traced(), "--features")
        values = {row["name"]: row["value"] for row in found["features"]}
        self.assertAlmostEqual(found["length"], 10)
        self.assertAlmostEqual(values["stem.height"], 0.16, delta=1e-3)
        self.assertAlmostEqual(values["keel.stem_angle"], 50.19, delta=0.5)  # atan 1.2
        self.assertAlmostEqual(values["sheer.stem_angle"], 2.862, delta=0.03)  # atan 0.05

    def test_fit_to_traces(self):
        fit = cli.answer("fit", self.traced(), "--traces", "--from", "example:sitka")
        self.assertLess(fit["rms"], 0.005)
        self.assertTrue(any("cannot fix" in warning for warning in fit["warnings"]))

    def test_refusals(self):
        for status, cause, arguments in (
                (2, "--from", []),
                (2, ".garboard", ["--from", "example:wigley", "-o", self.folder / "x.stl"]),
                (1, "no parameters to fit", ["--from", "example:series-60"]),
                (1, "main.length", ["--from", "example:wigley", "--lock", "main.lenght"])):
            done = cli.run("fit", "example:wigley", *arguments)
            self.assertEqual(done.returncode, status)
            self.assertIn(cause, done.stderr)


if __name__ == "__main__":
    unittest.main()
