"""The automatic wave model, a free hull, and total resistance. The meshes are coarse, to be quick."""

import math
import unittest

from support import cli

COARSE = "waves.refine=0.5"


def answer(command, source, *settings):
    return cli.answer(command, source, *cli.settings(*settings))


class Choice(unittest.TestCase):
    def test_a_slender_hull_has_michells_model(self):
        for name in "wigley", "round-bilge", "ferry":
            self.assertEqual(answer("waves", f"example:{name}", "froude=0.4", "waves.attitude=fixed")["model"], "michell")

    def test_a_ship_has_the_pressure_on_the_panels_and_its_uncertainty(self):
        found = answer("waves", "example:series-60", "froude=0.316", COARSE)
        coarser = answer("waves", "example:series-60", "froude=0.316", "waves.refine=0.25")
        self.assertEqual(found["model"], "nonlinear")
        self.assertEqual(found["rw"], found["rw_pressure"])
        self.assertAlmostEqual(found["uncertainty"], abs(coarser["rw"] / found["rw"] - 1))
        self.assertIsNone(found["sinkage"])

    def test_michell_stands_in_where_the_panels_fail(self):
        found = answer("waves", "example:sitka", "speed=12kn", COARSE)
        self.assertEqual(found["rw"], answer("waves", "example:sitka", "speed=12kn", "waves.model=michell")["rw"])
        self.assertIn("Michell’s figure", " ".join(found["warnings"]))


class Free(unittest.TestCase):
    def test_wigley(self):
        """Insel (1990) at Fn 0.5: CT − 1.10 CF, and sinkage over the draught."""
        found = answer("waves", "example:wigley", "froude=0.5", "waves.attitude=free", COARSE)
        self.assertAlmostEqual(found["cw"] / 4.63e-3, 1, delta=0.1)
        self.assertAlmostEqual(found["sinkage"] / 6.25 / 0.088, 1, delta=0.15)

    def test_dtmb_5415(self):
        """The mean of the ITTC's tanks at Fn 0.41, for a model of 5.72 m."""
        found = answer("waves", cli.shared("hulls/dtmb5415.stl"), "draft=6.15", "froude=0.41",
                       "waves.attitude=free", COARSE)
        friction = 0.075 / (math.log10(17.5e6) - 2) ** 2
        self.assertAlmostEqual((1.15 * friction + found["cw"]) / 6.499e-3, 1, delta=0.08)
        self.assertAlmostEqual(found["sinkage"] / 142 / 4.43e-3, 1, delta=0.15)
        self.assertAlmostEqual(found["trim"], 0.379, delta=0.1)


class Total(unittest.TestCase):
    SHIP = "example:wigley", "froude=0.4", "resistance.method=waves", "waves.model=nonlinear", "waves.refine=0.25"

    def test_it_is_friction_and_the_solvers_waves(self):
        total, holtrop = answer("resistance", *self.SHIP), answer("resistance", "example:wigley", "froude=0.4")
        self.assertAlmostEqual(total["rt"] / (holtrop["rv"] + holtrop["rcorr"] + answer("waves", *self.SHIP)["rw"]), 1)

    def test_it_is_an_objective(self):
        found = answer("optimise", *self.SHIP, "optimise.objective=rt", "optimise.variables=main.beam=8:10",
                       "optimise.population=3", "optimise.generations=1", "optimise.compare=0")
        self.assertAlmostEqual(found["before"] / answer("resistance", *self.SHIP)["rt"], 1, delta=0.002)
        self.assertLess(found["confirmed_after"], found["confirmed_before"])
        self.assertEqual(found["total_after"], found["confirmed_after"])


if __name__ == "__main__":
    unittest.main()
