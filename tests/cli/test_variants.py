"""garboard-cli variants and brief, and comparing several hulls."""

import json
import pathlib
import subprocess
import tempfile
import unittest

import openpyxl
from support import cli

YACHT = cli.settings("vary.loa=10", "vary.beam=3.4", "vary.draft=0.5", "vary.displacement=4.2t",
                     "vary.cp=0.56", "vary.lcb_percent=-3.5")


class Variants(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = pathlib.Path(folder.name)
        self.path = self.folder / "three.garboard"
        cli.answer("export", "example:wigley", "--new-variant", "Wide", "--set", "main.beam=14",
                   "--new-variant", "Long", "--set", "main.length=120", "--set", "lines.stations=10",
                   "-o", self.path)

    def size(self, *arguments):
        found = cli.answer("hydro", self.path, *arguments)
        return round(found["loa"], 6), round(found["beam"], 6)

    def change(self, *arguments):
        return {row["name"]: row for row in
                cli.answer("variants", self.path, *arguments, "-o", self.path)["variants"]}

    def test_each_keeps_its_own_hull_and_the_project_stays(self):
        self.assertEqual(self.size(), (120, 14))
        self.assertEqual(self.size("--variant", "Wide"), (100, 14))
        self.assertEqual(self.size("--variant", "Wigley hull"), (100, 10))
        found = cli.answer("params", self.path, "--variant", "Wide")["parameters"]
        self.assertEqual(next(p["value"] for p in found if p["name"] == "lines.stations"), 10)

    def test_rename_parent_and_delete(self):
        rows = self.change("--rename", "Longer", "--parent", "Wide")
        self.assertEqual([name for name in rows if rows[name]["open"]], ["Longer"])
        self.change("--variant", "Wide", "--set", "main.beam=16", "--variant", "Longer")
        self.assertAlmostEqual(cli.answer("compare", self.path)["parent"]["beam"], 16)

        self.assertEqual(list(self.change("--delete", "Longer")), ["Wigley hull", "Wide"])
        self.assertEqual(self.size(), (100, 16))

    def test_blend(self):
        self.change("--variant", "Wigley hull", "--set", "vary.cp=0.7")
        self.change("--blend", "Long", "--share", "0.25")
        self.assertEqual(self.size(), (105, 11))
        self.assertAlmostEqual(cli.answer("hydro", self.path)["cp"], 0.75 * 0.7 + 0.25 * 2 / 3, delta=2e-4)

    def test_an_import_is_written_once_for_the_closed_variants(self):
        cli.answer("export", "example:series-60", "--new-variant", "B", "--set", "vary.cp=0.63",
                   "--new-variant", "C", "--set", "vary.cp=0.65", "-o", self.path)
        first, second, _ = json.loads(self.path.read_text())["variants"]
        self.assertIn("offsets", first["design"])
        self.assertNotIn("offsets", second["design"])
        self.change("--blend", "B")
        self.assertAlmostEqual(cli.answer("hydro", self.path)["cp"], 0.64, delta=2e-4)

    def test_refusals(self):
        for arguments, cause in [(["--variant", "Short"], "Wide"), (["--new-variant", "Wide"], "already"),
                                 (["--rename", ""], "needs a name"),
                                 (["--include", "example:rocker", "--blend", "Single chine with rocker"],
                                  "one family")]:
            done = cli.run("variants", self.path, *arguments)
            self.assertEqual(done.returncode, 1)
            self.assertIn(cause, done.stderr)

        saved = json.loads(self.path.read_text())
        for damage in (lambda v: v.pop(), lambda v: v[0].update(name="Wide"), lambda v: v[1].pop("design"),
                       lambda v: v[1].update(source_of=0), lambda v: v[0]["design"].update(variants=[])):
            design = json.loads(json.dumps(saved))
            damage(design["variants"])
            self.path.write_text(json.dumps(design))
            self.assertEqual(cli.run("hydro", self.path).returncode, 1)

    def test_compare_gives_results_and_the_inputs_that_differ(self):
        book = self.folder / "three.xlsx"
        found = cli.answer("compare", self.path, "--show", "loa/beam,gm", "-o", book)
        self.assertEqual([(hull["name"], round(hull["loa/beam"], 3)) for hull in found["hulls"]],
                         [("Long", 8.571), ("Wigley hull", 10), ("Wide", 7.143)])
        self.assertEqual([row["parameter"] for row in found["inputs"]], ["Length", "Beam"])
        self.assertEqual(len(openpyxl.load_workbook(book).worksheets), 2)

        many = cli.answer("compare", self.path, *["--with", "example:wigley"] * 5)
        self.assertEqual(len(many["hulls"]), 5)
        self.assertIn("left out", " ".join(many["warnings"]))

    def test_the_sheet_is_scaled_and_in_the_report(self):
        def words(*command):
            cli.answer(*command, "-o", self.folder / "a.pdf")
            return subprocess.run(["pdftotext", self.folder / "a.pdf", "-"], capture_output=True,
                                  text=True, check=True).stdout

        for text in words("compare", self.path), words("export", self.path, "--as", "report"):
            for wanted in "Comparison", "Body plan, 1:", "Wide", "Long", "Displacement", "120.0":
                self.assertIn(wanted, text)


class Brief(unittest.TestCase):
    def test_the_table_says_what_gave(self):
        rows = {row["name"]: row for row in cli.answer("brief", "example:figaro", *YACHT)["rows"]}
        self.assertEqual({name for name in rows if rows[name]["outcome"] == "met"},
                         {"loa", "beam", "draft", "displacement", "cp", "lcb_percent"})
        self.assertEqual((rows["bwl"]["outcome"], rows["bwl"]["wanted"]), ("gave", None))
        self.assertAlmostEqual(rows["loa"]["parent"], 9.12)

    def test_parameters_give_and_leave_no_edit(self):
        """Wigley's volume is 4/9 L B T."""
        with tempfile.TemporaryDirectory() as folder:
            path = pathlib.Path(folder) / "met.garboard"
            cli.answer("brief", "example:wigley", "--solve", "-o", path, *cli.settings(
                "vary.displacement=4100t", "vary.loa=120", "vary.free=main.length main.beam"))
            saved = json.loads(path.read_text())
        self.assertAlmostEqual(saved["parameters"]["main.beam"], 4000 * 9 / 4 / 120 / 6.25, delta=0.004)
        self.assertNotIn("vary.loa", saved["parameters"])
        self.assertNotIn("items", saved)

        done = cli.run("brief", "example:wigley", "--solve", *cli.settings("vary.cp=0.7", "vary.free=main.beam"))
        self.assertRegex(done.stderr, r"cannot meet the targets.*vary\.cp")

    def test_all_of_a_yachts_parameters_give(self):
        rows = cli.answer("brief", "example:figaro", "--solve", *YACHT)["rows"]
        self.assertEqual([row["outcome"] for row in rows if row["wanted"] is not None], ["met"] * 6)


if __name__ == "__main__":
    unittest.main()
