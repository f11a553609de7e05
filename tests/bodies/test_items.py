"""Items from the command line and in the file."""

import json
import pathlib
import subprocess
import tempfile
import unittest

from support import cli

YACHT = "--add fin:fin --add ballast:lead --add rudder:rudder --add house:roof --add well:cockpit".split()


class Items(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = pathlib.Path(folder.name)

    def refused(self, *arguments):
        done = cli.run("hydro", *arguments)
        self.assertEqual(done.returncode, 1, done.stdout)
        return done.stderr

    def test_changes_apply_in_turn(self):
        bare = cli.answer("hydro", "example:figaro")
        fin = "--add", "fin:f", "--set", "f.span=1800mm"
        deep = cli.answer("hydro", "example:figaro", *fin)
        self.assertAlmostEqual(deep["draft_max"], bare["draft"] + 1.8, delta=0.02)
        self.assertEqual([body["id"] for body in deep["bodies"]], ["f"])
        for undo in ("--remove", "f"), ("--set", "f.enabled=no"):
            self.assertEqual(cli.answer("hydro", "example:figaro", *fin, *undo), bare)
        self.assertIn("f.span", self.refused("example:figaro", *fin[2:], *fin[:2]))

    def test_bad_ids_and_kinds(self):
        for arguments, says in (
            (("--add", "fim:a"), "the nearest is “fin”"),
            (("--add", "fin:a", "--add", "rudder:a"), "already has an item “a”"),
            (("--add", "fin:keel"), "has parameters of that name"),
            (("--add", "fin:bulb"), "has parameters of that name"),
            (("--add", "fin:a.b"), "cannot be an item’s id"),
            (("--add", "fin:"), "cannot be an item’s id"),
            (("--remove", "a"), "no item “a”"),
            (("--add", "targets:t", "--set", "t.on=a"), "no body “a”"),
        ):
            self.assertIn(says, self.refused("example:figaro", *arguments))

    def test_lateral_area(self):
        """Wigley's profile is a rectangle of 100 × 6.25 m, and the box hangs 20 × 2 m below it.

        The area is summed in strips of 0.1 m, so each end of the box is known to half of one.
        """
        box = "aft=60", "fore=80", "starboard=-0.2", "port=0.2", "bottom=-2", "top=3"
        found = cli.answer("hydro", "example:wigley", "--add", "box:b", *cli.settings(*("b." + side for side in box)))
        self.assertAlmostEqual(found["lateral_area"], 665, delta=0.2)
        self.assertAlmostEqual(found["lateral_x"], (625 * 50 + 40 * 70) / 665, delta=0.01)
        self.assertAlmostEqual(found["lateral_z"], (625 * 3.125 - 40) / 665, delta=0.01)

    def test_a_fin_changes_no_method(self):
        speed = "--set", "speed=6kn"
        bare, whole = (cli.answer("resistance", "example:figaro", *items, *speed) for items in ((), YACHT))
        for key in "method", "cp", "cm":
            self.assertEqual(whole[key], bare[key])
        self.assertGreater(whole["rapp"], bare["rapp"])

    def test_one_closed_surface(self):
        volumes = []
        for hidden in (), cli.settings("lead.shown=no"):
            path = self.folder / "yacht.stl"
            cli.answer("export", "example:figaro", *YACHT, *hidden, "-o", path)
            report = subprocess.run(["admesh", "-e", path], capture_output=True, errors="replace", check=True).stdout
            self.assertRegex(report, r"Total disconnected facets\s*:\s*0\s")
            self.assertRegex(report, r"Number of parts\s*:\s*[01]\s")
            volumes.append(float(report.split("Volume")[1].split()[1]))
        lead = cli.answer("hydro", "example:figaro", *YACHT)["bodies"][1]
        self.assertAlmostEqual(volumes[0] - volumes[1], lead["volume"], delta=1e-3)

    def test_a_second_hull_is_kept_in_the_file(self):
        source, saved = self.folder / "float.stl", self.folder / "trimaran.garboard"
        cli.answer("export", "example:wigley", "-o", source)
        floats = "--add", "hull:ama", *cli.settings(f"ama.source={source}", "ama.y=20", "ama.pair=yes")
        cli.answer("export", "example:wigley", *floats, "-o", saved)
        source.unlink()
        found = cli.answer("hydro", saved)
        self.assertAlmostEqual(found["volume"], 3 * 4 / 9 * 100 * 10 * 6.25, delta=2)
        self.assertIn("Ama: Cannot read", self.refused("example:wigley", *floats))

    def test_the_file_is_checked(self):
        path = self.folder / "a.garboard"
        cli.answer("export", "example:wigley", "--add", "box:b", "-o", path)
        design = json.loads(path.read_text())
        box = design["items"][0]
        for items, says in (
            ([box, box], "already has an item"),
            ([{**box, "kind": "crate"}], "no kind of item “crate”"),
            ([{**box, "colour": 1}], "“colour” is unknown"),
            ([{**box, "parameters": {"size": 1}}], "no parameter “size”"),
            ([{**box, "parameters": {"top": 1e9}}], "b.top"),
            ([{**box, "id": f"b{i}"} for i in range(1001)], "at most 1000 items"),
            ([{**box, "id": f"b{i}"} for i in range(256)], "at most 255 bodies"),
        ):
            path.write_text(json.dumps({**design, "items": items}))
            self.assertIn(says, self.refused(path))

    def test_a_frozen_variation_follows_the_length(self):
        """Version 1 kept the frozen LWL of 120 m, whatever the length."""
        path = self.folder / "a.garboard"
        path.write_text(json.dumps({"format": "garboard", "version": 1, "title": "Frozen", "family": "wigley", "parameters": {},
                                    "frozen": [{"vary.lwl": 120, "draft": 5}, {"bulb.nose_x": 0.5}]}))
        self.assertEqual([item["kind"] for item in cli.answer("params", path)["items"]], ["targets", "bulb"])
        for length, lwl in (100, 120), (50, 60):
            found = cli.answer("hydro", path, "--set", f"main.length={length}")
            self.assertAlmostEqual(found["lwl"], lwl, delta=0.01)
            self.assertEqual(found["draft"], 5)


unittest.main()
