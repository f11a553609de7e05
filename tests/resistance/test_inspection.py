"""What resistance makes of bows and keels that are hard to measure."""

import unittest

from support import cli


def resistance(source, *settings):
    return cli.answer("resistance", source, *cli.settings(*settings))


class Entrance(unittest.TestCase):
    def test_a_bulb_in_the_surface_takes_holtrops_estimate(self):
        ship = resistance("example:tanker", "load.mass=31000t", "speed=14kn")
        length, beam, cp, lcb = (ship[f"inspected_{name}"] for name in ("length", "beam", "cp", "lcb"))
        exponent = ((length / beam) ** 0.80856 * (1 - ship["inspected_cwp"]) ** 0.30484
                    * (1 - cp - 0.0225 * lcb) ** 0.6367 * (ship["holtrop_lr"] / beam) ** 0.34574
                    * (100 * ship["inspected_volume"] / length ** 3) ** 0.16302)
        self.assertAlmostEqual(ship["inspected_entrance"], 1 + 89 * 2.718281828 ** -exponent, delta=0.01)
        self.assertIn("estimate", " ".join(ship["warnings"]))

    def test_a_bulb_that_just_pierces_is_not_refused(self):
        for draft in range(70, 86):
            ship = resistance("example:tanker", "bulb.length=8", f"draft={draft / 10}")
            self.assertTrue(30 < ship["inspected_entrance"] < 55, draft)


class Draught(unittest.TestCase):
    def test_a_draught_given_alone_keeps_the_prismatic_coefficient(self):
        measured = resistance("example:series-60")
        given = resistance("example:series-60", "inspect.draft_forward=6", "inspect.draft_aft=6")
        self.assertAlmostEqual(given["inspected_cp"], measured["cp"])


if __name__ == "__main__":
    unittest.main()
