"""garboard-cli sweep."""

import csv
import pathlib
import tempfile
import unittest

import openpyxl
from support import cli

TANKER = ["example:tanker", *cli.settings("vary.hold=displacement", "speed=14kn")]
GRID = ["sweep", "example:rocker", "--over", "vary.lwl=10:13:4", "--over", "draft=-0.2:0.7:4",
        "--show", "sqrt(lwl)*cp", "wsa", "--require", "km > 1.5"]


class Sweep(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = pathlib.Path(folder.name)

    def test_each_row_equals_the_single_calculation(self):
        rows = cli.answer("sweep", *TANKER, "--over", "vary.bwl=25.6:38.4:9", "--show", "rt",
                          "--show", "draft,lcb", "--show", "rt / displacement")["rows"]
        self.assertEqual(len(rows), 9)
        for row in rows:
            single = cli.answer("resistance", *TANKER, "--set", f"vary.bwl={row['vary.bwl']!r}")
            self.assertEqual(row, {"vary.bwl": row["vary.bwl"], "rt": single["rt"],
                                   "draft": single["draft"], "lcb": single["lcb"],
                                   "rt / displacement": single["rt"] / single["displacement"]})

    def test_threads_and_shards_change_nothing(self):
        whole = cli.answer(*GRID, GARBOARD_THREADS="1")
        self.assertEqual(cli.answer(*GRID, GARBOARD_THREADS="2"), whole)
        shards = [cli.answer(*GRID, "--shard", f"{k}/3")["rows"] for k in (1, 2, 3)]
        self.assertEqual(sum(shards, []), whole["rows"])

        self.assertEqual(set(whole["rows"][0]), {"vary.lwl", "draft", "error"})
        self.assertIn("submerged", whole["rows"][0]["error"])
        self.assertEqual(set(whole["rows"][3]),
                         {"vary.lwl", "draft", "sqrt(lwl)*cp", "wsa", "km > 1.5"})
        self.assertIsInstance(whole["rows"][3]["km > 1.5"], bool)

    def test_a_size_does_not_rescale_the_other_parameter(self):
        (row,) = cli.answer("sweep", "example:wigley", "--over", "draft=4:4:1",
                            "--over", "main.depth=20:20:1", "--show", "draft*1")["rows"]
        self.assertEqual(row["draft*1"], 4)

    def test_a_speed_that_follows_the_length_is_warned_of(self):
        def warnings(*settings):
            found = cli.answer("sweep", "example:wigley", "--over", "main.length=90:110:2", "--show", "rt",
                               *cli.settings(*settings))
            return " ".join(found["warnings"])

        self.assertIn("Froude number is held", warnings())
        self.assertNotIn("Froude number is held", warnings("speed=9"))

    def cases(self, text):
        path = self.folder / "cases.csv"
        path.write_text(text)
        return path

    def test_lists_make_a_grid_of_any_number_of_parameters(self):
        rows = cli.answer("sweep", "example:wigley", "--over", "main.length=50,100ft",
                          "--over", "main.beam=4:8:3", "--over", "water.density=1000;1012,5",
                          "--show", "displacement")["rows"]
        self.assertEqual([(row["main.length"], row["main.beam"], row["water.density"]) for row in rows],
                         [(length, beam, density) for length in (50, 30.48) for beam in (4, 6, 8)
                          for density in (1000, 1012.5)])
        for row in rows:
            volume = 4 / 9 * row["main.length"] * row["main.beam"] * 6.25
            self.assertAlmostEqual(row["displacement"] / row["water.density"] / volume, 1, delta=3e-4)

    def test_a_table_of_cases_has_names_units_words_and_blanks(self):
        path = self.cases("# trial\ncase;main.length (ft);main.beam;vary.hold\n"
                          "a;100;4,5;both\nb;200;;draft\n\nc;-1;3;draft\n")
        a, b, c = cli.answer("sweep", "example:wigley", "--cases", path, "--show", "loa,beam")["rows"]
        self.assertEqual((a["case"], a["vary.hold"], b["case"]), ("a", "both", "b"))
        for row, size in (a, (30.48, 4.5)), (b, (60.96, 10)):
            self.assertAlmostEqual(row["loa"], size[0])
            self.assertAlmostEqual(row["beam"], size[1])
        self.assertIn("must lie between", c["error"])

    def test_bad_tables_are_refused(self):
        for text, cause in [("", ""), ("draft\n", "a line for each case"),
                            ("draft\n1,2\n", "Line 2"), ("drafd\n1\n", "draft"),
                            ("draft,draft\n1,2\n", "twice"), ("draft\n1\ndeep\n", "Case 2"),
                            ("case,draft\na,1\na,2\n", "name of its own"),
                            ("case,draft\n../a,1\n", "name of its own")]:
            done = cli.run("sweep", "example:wigley", "--cases", self.cases(text),
                           "--each", self.folder / "{}.stl")
            self.assertEqual(done.returncode, 1, text)
            self.assertIn(cause, done.stderr)

    def test_a_latin_hypercube_fills_every_stratum_once_and_shards(self):
        command = ["sweep", "example:wigley", "--latin", 8, "--over", "draft=2:6",
                   "--over", "main.beam=8:16", "--over", "main.length=80:120", "--show", "cb"]
        saved = self.folder / "latin.garboard"
        rows = cli.answer(*command, "-o", saved)["rows"]
        self.assertEqual(sorted(row["draft"] for row in rows), [2.25 + k / 2 for k in range(8)])
        self.assertEqual(sorted(row["main.beam"] for row in rows), [8.5 + k for k in range(8)])
        shards = [cli.answer("sweep", saved, "--shard", f"{k}/3")["rows"] for k in (1, 2, 3)]
        self.assertEqual(sum(shards, []), rows)
        other = cli.answer(*command, "--seed", 2, "-o", self.folder / "latin.png")["rows"]
        self.assertNotEqual(other, rows)

    def test_each_case_has_a_file_and_a_line_in_the_manifest(self):
        path = self.cases("main.beam,draft\n8,3\n9,-1\n12,4\n")
        listed = []
        for shard in "1/2", "2/2":
            found = cli.answer("sweep", "example:wigley", "--cases", path, "--shard", shard,
                               "--each", self.folder / "out" / "{}" / "hull.garboard")
            with open(found["manifest"], encoding="utf-8-sig") as manifest:
                listed += csv.DictReader(manifest)
        self.assertEqual([row["case"] for row in listed], ["1", "2", "3"])
        self.assertEqual(listed[1]["file"], "")
        self.assertAlmostEqual(cli.answer("hydro", listed[2]["file"])["beam"], 12)

    def test_a_chain_of_comparisons_is_refused(self):
        command = "sweep", "example:wigley", "--over", "draft=2:6:3", "--show", "cb", "--require"
        self.assertRegex(cli.run(*command, "3 < draft < 5").stderr, "position 11 .*&&")
        self.assertEqual(cli.run(*command, "3 < draft && (draft <= 5) == 1").returncode, 0)

    def test_files(self):
        rows = cli.answer(*GRID, "-o", self.folder / "s.csv")["rows"]
        with (self.folder / "s.csv").open(encoding="utf-8-sig") as file:
            self.assertAlmostEqual(float(list(csv.reader(file))[-1][3]), rows[-1]["wsa"], 3)

        cli.answer(*GRID, "-o", self.folder / "s.xlsx")
        last = list(openpyxl.load_workbook(self.folder / "s.xlsx").active.values)[-1]
        self.assertAlmostEqual(last[3], rows[-1]["wsa"], 6)

        for name, start in ("s.pdf", b"%PDF"), ("s.svg", b"<?xml"), ("s.png", b"\x89PNG"):
            cli.answer(*GRID, "-o", self.folder / name)
            self.assertTrue((self.folder / name).read_bytes().startswith(start))

        cli.answer(*GRID, "--title", "Mine", "-o", self.folder / "s.garboard")
        self.assertEqual(cli.answer("sweep", self.folder / "s.garboard")["rows"], rows)
        self.assertIn("1  Mine", cli.run("sweep", self.folder / "s.garboard", "--study", "2").stderr)

    def test_refusals(self):
        speeds = ["--over", "speed=1:2:3"]
        for arguments, status, words in (
            ([*speeds, "--show", "rt/displacment"], 1, ["position 4", "“displacement”"]),
            (["--over", "vary.bwll=1:2:3", "--show", "rt"], 1, ["“vary.bwl”"]),
            (["--over", "speed=1:2:1e9", "--show", "rt"], 1, ["limit"]),
            (["--over", "speed=1:2:9000", "--over", "draft=1:2:9000", "--show", "rt"], 1,
             ["81000000"]),
            ([*speeds, "--over", "froude=0.1:0.2:3", "--show", "rt"], 1, ["withdraws"]),
            ([*speeds, "--show", "rt", "--require", "gm"], 1, ["compares nothing"]),
            ([*speeds, "--show", "rt", "--shard", "0/2"], 2, ["K/N"]),
            ([*speeds, "--show", "rt", "--shard", "1/2", "-o", self.folder / "s.png"], 2, ["shard"]),
            (speeds, 2, ["expression"]),
            ([], 2, ["--over"]),
        ):
            with self.subTest(arguments):
                done = cli.run("sweep", "example:rocker", *arguments)
                self.assertEqual((done.returncode, done.stdout), (status, ""))
                for word in words:
                    self.assertIn(word, done.stderr)


if __name__ == "__main__":
    unittest.main()
