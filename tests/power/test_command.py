"""The command `power`, and power in studies."""

import pathlib
import tempfile
import unittest

from support import cli


def power(source, *settings, options=()):
    return cli.answer("power", source, *cli.settings(*settings), *options)


class Power(unittest.TestCase):
    def test_every_kind_of_vessel_gets_a_sensible_propeller(self):
        for name in "tanker", "feeder", "tug", "catamaran", "espoir", "sitka", "figaro":
            found = power(f"example:{name}")
            self.assertTrue(0.35 < found["pe"] / found["pb"] < 0.85, name)
            self.assertAlmostEqual(found["thrust"] * (1 - found["thrust_deduction"]) / found["rt"], 1)

    def test_an_outboard_takes_an_overall_efficiency(self):
        found = power("example:skiff", "power.drive=outboard", "power.efficiency=0.5")
        self.assertAlmostEqual(found["pb"] / found["pe"], 2)
        self.assertNotIn("kt", found)

    def test_the_top_speed_takes_the_whole_engine(self):
        boat = "example:sitka", "power.drive=jet", "power.engine=400kW"
        top = power(*boat)["top_speed"]
        self.assertAlmostEqual(power(*boat, f"speed={top}")["pb"] / 400e3, 1, places=5)

    def test_an_engine_too_small_for_the_hump_leaves_a_gap(self):
        found = power("example:sitka", "speed=25kn", "power.engine=60kW")
        self.assertIsNone(found["top_speed"])
        self.assertIn("over the hump", " ".join(found["warnings"]))

    def test_a_propeller_outside_the_series_leaves_a_gap(self):
        rows = cli.answer("sweep", "example:tanker", "--over", "propeller.pitch_ratio=1.3:1.5:2", "--show", "pb")["rows"]
        self.assertGreater(rows[0]["pb"], 0)
        self.assertIn("B-series", rows[1]["error"])

    def test_a_lighter_loading_takes_less_power(self):
        full, light = (power("example:tanker", "speed=14kn", "propeller.diameter=6", f"load.mass={mass}t")["pb"]
                       for mass in (43000, 38000))
        self.assertLess(light, full)

    def test_least_power_is_an_objective(self):
        found = cli.answer("optimise", "example:series-60", *cli.settings(
            "speed=18kn", "optimise.objective=pb", "optimise.variables=propeller.pitch_ratio=0.6:1.4",
            "propeller.pitch_ratio=0.6", "optimise.population=8", "optimise.generations=6"))
        self.assertAlmostEqual(found["after"] / power("example:series-60", "speed=18kn")["pb"], 1, delta=0.005)

    def test_the_curve_keeps_her_propeller(self):
        with tempfile.TemporaryDirectory() as folder:
            path = pathlib.Path(folder, "power.svg")
            found = power("example:tanker", "speed=14kn", options=("--speeds", "7kn:14kn:2", "-o", path))
            self.assertGreater(path.stat().st_size, 0)
        slow, fast = found["curve"]
        self.assertAlmostEqual(fast["pb"] / found["pb"], 1)
        self.assertAlmostEqual(slow["rpm"] / fast["rpm"], 0.5, delta=0.04)


if __name__ == "__main__":
    unittest.main()
