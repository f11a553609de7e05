"""The contract that scripts rely on: names, units and exit statuses."""

import math
import pathlib
import tempfile
import unittest

from support import cli

HYDRO = """loa lwl beam bwl depth draft volume displacement lcb kb lcf awp amax wsa it il bmt bml
           cb cp cm cwp half_entrance cmfact pfwd paft km""".split()
EXAMPLES = """figaro espoir sitka rocker catamaran falling-chine anti-slam falling-keel inverted-vee
              double-deadrise sportboat cruiser tanker round-bilge plankable wigley series-60
              cruiser-racer long-keeler double-ender scow kayak skiff runabout cruising-cat tug barge ferry feeder""".split()


class Commands(unittest.TestCase):
    def test_every_example_floats(self):
        listed = cli.answer("examples")["examples"]
        self.assertCountEqual([example["name"] for example in listed], EXAMPLES)
        for name in EXAMPLES:
            hydro = cli.answer("hydro", f"example:{name}")
            self.assertEqual(hydro["warnings"], [])
            for key in HYDRO:
                self.assertTrue(math.isfinite(hydro[key]), f"{name}: {key}")
            self.assertAlmostEqual(hydro["cp"], hydro["canoe_volume"] / hydro["amax"] / hydro["lwl"])

    def test_values_carry_units(self):
        hydro = cli.answer("hydro", "example:wigley", *cli.settings("main.length=300ft", "draft=10-6-0"))
        self.assertAlmostEqual(hydro["lwl"], 91.44)
        self.assertAlmostEqual(hydro["draft"], 3.2004)

    def test_tables_show_a_ship_in_her_own_units(self):
        arguments = ("resistance", "example:tanker", "--set", "speed=14kn")
        text = cli.run(*arguments).stdout + cli.run("hydro", "example:tanker").stdout
        answer = cli.answer(*arguments)
        for name, unit, factor in (("displacement", "t", 1e3), ("speed", "kn", 1852 / 3600), ("rt", "kN", 1e3),
                                   ("pe", "kW", 1e3)):
            *_, shown, symbol = next(line for line in text.splitlines() if line.split()[:1] == [name]).split()
            self.assertEqual(symbol, unit)
            self.assertAlmostEqual(float(shown) * factor / answer[name], 1, places=3)

    def test_proportions(self):
        """The Wigley hull holds 4/9 of its block, and its sheer is level."""
        hydro = cli.answer("hydro", "example:wigley")
        volume, foot = 4 / 9 * 100 * 10 * 6.25, 0.3048
        expected = {"length_beam": 10, "beam_draft": 1.6, "slenderness": 100 / volume ** (1 / 3),
                    "displacement_length": volume / foot**3 / 35 / (1 / foot) ** 3,
                    "freeboard_forward": 3.75, "freeboard_least": 3.75, "freeboard_aft": 3.75}
        for name, value in expected.items():
            self.assertAlmostEqual(hydro[name] / value, 1, delta=1e-3, msg=name)

        # Romanelli's table 4-2: the sheer is 1.32 m high forward and 1.18 m aft, at a draught of 0.27 m.
        hydro = cli.answer("hydro", "example:figaro")
        self.assertAlmostEqual(hydro["freeboard_forward"], 1.05, places=3)
        self.assertAlmostEqual(hydro["freeboard_aft"], 0.91, places=3)

    def test_params(self):
        listed = {p["name"]: p for p in cli.answer("params", "example:wigley")["parameters"]}
        self.assertEqual((listed["main.beam"]["value"], listed["main.beam"]["unit"]), (10, "m"))
        self.assertEqual(listed["draft"]["value"], 6.25)
        for p in listed.values():
            if "min" in p and p["value"] is not None:
                self.assertTrue(p["min"] <= p["value"] <= p["max"], p)

    def test_exit_statuses(self):
        for status, cause, arguments in [
            (2, "Usage", []),
            (2, "flot", ["flot"]),
            (2, "INPUT", ["hydro"]),
            (2, "--deep", ["hydro", "example:wigley", "--deep"]),
            (2, "NAME=VALUE", ["hydro", "example:wigley", "--set", "draft"]),
            (2, "FROM:TO:COUNT", ["gz", "example:wigley", "--heel", "30"]),
            (1, "“wigley”", ["hydro", "example:wiglee"]),
            (1, "absent.garboard", ["hydro", "absent.garboard"]),
            (1, "“main.length”", ["hydro", "example:wigley", "--set", "length=3"]),
            (1, "Nothing is submerged", ["hydro", "example:wigley", "--set", "draft=0"]),
            (1, "form.draft", ["hydro", "example:wigley", "--set", "form.draft=11"]),
            (1, "sinks", ["gz", "example:wigley", "--set", "load.mass=9000t"]),
        ]:
            done = cli.run(*arguments)
            self.assertEqual((done.returncode, done.stdout), (status, ""), arguments)
            self.assertIn(cause, done.stderr)

    def test_a_submerged_hull_is_answered_with_a_warning(self):
        hydro = cli.answer("hydro", "example:wigley", "--set", "draft=20")
        self.assertEqual((hydro["awp"], hydro["lcf"]), (0, None))
        self.assertIn("submerged", hydro["warnings"][0])

    def test_gz(self):
        gz = cli.answer("gz", "example:wigley", "--heel", "0:1:2", "--set", "load.vcg=4")
        self.assertAlmostEqual(gz["gm"], 5 / 8 * 6.25 + 3 / 35 * 100 / 6.25 - 4, delta=1e-3)
        self.assertAlmostEqual(gz["points"][1]["gz"], gz["gm"] * math.sin(math.radians(1)), delta=1e-4)
        self.assertEqual(len(gz["criteria"]), 6)
        for c in gz["criteria"]:
            self.assertIs(c["passed"], c["actual"] >= c["required"])

    def test_resistance(self):
        for name, method in [("figaro", "delft"), ("tanker", "holtrop84"), ("sportboat", "savitsky")]:
            r = cli.answer("resistance", f"example:{name}")
            parts = sum(r[key] for key in "rv rr rcorr rapp rbulb rtransom rair".split())
            self.assertEqual(r["method"], method)
            self.assertEqual("trim" in r, method == "savitsky")
            self.assertAlmostEqual(r["rt"], parts, delta=1e-6)
            self.assertAlmostEqual(r["pe"], r["rt"] * r["speed"], delta=1e-6)
            self.assertAlmostEqual(r["froude"], r["speed"] / math.sqrt(9.80665 * r["lwl"]))
            self.assertLessEqual(set(HYDRO), set(r))

    def test_a_planing_boat_has_an_answer_at_every_speed(self):
        curve = cli.answer("resistance", "example:sportboat", "--speeds", "1:20:20")["curve"]
        self.assertEqual([row["error"] for row in curve], [None] * 20)

    def test_plots_and_tables_are_saved(self):
        with tempfile.TemporaryDirectory() as folder:
            for command in ["gz"], ["resistance"], ["curves", "--kind", "cross"]:
                for name, start in ("a.pdf", b"%PDF"), ("a.xlsx", b"PK"):
                    path = pathlib.Path(folder, name)
                    cli.answer(*command, "example:rocker", "-o", path)
                    self.assertTrue(path.read_bytes().startswith(start))
                    path.unlink()


unittest.main()
