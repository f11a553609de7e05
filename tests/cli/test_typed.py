"""A value that is typed is kept, or refused, or shown as overridden."""

import json
import pathlib
import re
import shlex
import tempfile
import unittest

from support import cli

SKIFF = ["main.length=4.5", "main.beam=1.5", "main.depth=0.55", "form.interpolation=fair", "chines.count=2"]


def warnings(example, *assignments):
    return cli.answer("hydro", f"example:{example}", *cli.settings(*assignments))["warnings"]


class Typed(unittest.TestCase):
    def test_a_chine_that_slides_along_its_deadrise(self):
        said = warnings("rocker", *SKIFF, "station10.chine1_y=0.52", "station10.chine1_z=0.09")
        self.assertEqual(len(said), 1)
        self.assertRegex(said[0], r"station10.chine1_y was given as 0.52 m, but setting station10.chine1_z .* 0.279")

    def test_a_length_that_a_detail_changes(self):
        said = warnings("figaro", "main.length=9.12", "transom.reach=0")
        self.assertRegex(said[0], r"main.length was given as 9.12 m, but setting transom.reach .* 8.35")
        self.assertEqual(warnings("figaro", "transom.reach=0", "main.length=9.12"), [])
        self.assertEqual(warnings("figaro", "main.length=9", "main.length=10"), [])

    def test_a_value_that_another_replaces(self):
        self.assertRegex(warnings("feeder", "form.cm=0.97", "midship.radius=2.6")[0], "midship.radius has taken")

    def test_the_tutorial_keeps_what_it_types(self):
        text = (cli.SOURCE / "docs" / "tutorial.md").read_text().replace("\\\n", " ")
        words = shlex.split(re.search(r"garboard-cli (export example:rocker .*) -o", text).group(1))
        with tempfile.TemporaryDirectory() as folder:
            path = pathlib.Path(folder) / "skiff.garboard"
            self.assertEqual(cli.answer(*words, "-o", path)["warnings"], [])
            self.assertEqual(json.loads(path.read_text())["parameters"]["station10.chine1_y"], 0.52)

    def test_a_transom_of_the_fairest_fullness(self):
        fairest = cli.answer("hydro", "example:figaro", "--set", "transom.fullness=auto")
        self.assertAlmostEqual(fairest["cwp"], 0.66, places=3)

    def test_an_old_design_that_leaves_the_fullness_out(self):
        with tempfile.TemporaryDirectory() as folder:
            path = pathlib.Path(folder) / "old.garboard"
            path.write_text(
                '{"format": "garboard", "version": 1, "title": "Old", "family": "sailing", "parameters": {}}')
            cli.answer("export", path, "-o", path.with_name("new.garboard"))
            saved = json.loads(path.with_name("new.garboard").read_text())
            self.assertEqual(saved["parameters"]["transom.fullness"], 0.38)


if __name__ == "__main__":
    unittest.main()
