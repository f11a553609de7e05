"""The rules, on hulls whose levers are known in closed form."""

import math
import unittest

from support import cli
from support.prisms import PrismTest, rectangle, words

TRUNK = [(-5, 0), (5, 0), (5, 3.9), (2.5, 3.9), (2.5, 10), (-2.5, 10), (-2.5, 3.9), (-5, 3.9)]
LOW_TO_PORT = [(-5, 0), (5, 0), (5, 3.6), (-5, 6.5)]
BOX_C = ("draft=4.5", "load.vcg=3", "load.flooding_angle=40")


def by_name(rows):
    return {row["name"]: row for row in rows}


class Verdicts(PrismTest):
    def gz(self, hull, *assignments):
        return cli.answer("gz", hull, *words(*assignments))

    def test_the_curve_ends_where_she_floods(self):
        trunk = self.prism(50, TRUNK)
        found = self.gz(trunk, "draft=3", "load.vcg=3.2", "load.flooding_angle=40")
        early = [point for point in found["points"] if point["heel"] <= 40]
        self.assertAlmostEqual(found["gz_max_heel"], max(early, key=lambda point: point["gz"])["heel"], delta=2.5)
        self.assertFalse(by_name(found["criteria"])["gz_max_heel"]["passed"])
        self.assertLess(found["imo_margin"], 0)

        found = self.gz(self.prism(50, rectangle(8, 9)), "draft=4.5", "load.vcg=3", "load.flooding_angle=20")
        cosine = math.cos(math.radians(20))
        self.assertClose(found["area_0_30"], 0.435185 * (1 - cosine) + 1.185185 / 2 * (cosine + 1 / cosine - 2))
        self.assertEqual((found["gz_30"], found["area_30_40"]), (0, 0))

    def test_an_asymmetric_hull_is_judged_on_her_worse_side(self):
        mirrored = [(-y, z) for y, z in reversed(LOW_TO_PORT)]
        port, starboard = (self.gz(self.prism(50, s), "draft=3", "load.vcg=3.8") for s in (LOW_TO_PORT, mirrored))
        self.assertLess(port["imo_margin"], 0)
        self.assertClose(port["imo_margin"], starboard["imo_margin"])
        self.assertEqual((port["side"], starboard["side"]), ("port", "starboard"))

        # A slight list to her high side does not hide the low one.
        self.assertLess(self.gz(self.prism(50, LOW_TO_PORT), "draft=3", "load.vcg=3.8", "load.tcg=-0.005")["imo_margin"], 0)

    def test_the_deck_edge_is_found_under_a_deckhouse(self):
        found = self.gz(self.prism(50, TRUNK), "draft=3")
        self.assertAlmostEqual(found["deck_edge_heel"], math.degrees(math.atan(0.9 / 5)), delta=0.005)

    def test_the_deck_edge_is_found_among_sections(self):
        found = self.gz(cli.shared("cases/trunk.gf"), "draft=4ft")
        self.assertAlmostEqual(found["deck_edge_heel"], math.degrees(math.atan(4 / 10)), delta=0.05)

    def test_standing_on_end_at_a_great_heel_only_ends_the_curve(self):
        slab = self.prism(25, rectangle(1, 19))
        found = self.gz(slab, "draft=15", "load.vcg=5")
        bm, heel = 1 / 180, math.radians(20)
        self.assertClose(found["points"][4]["gz"], math.sin(heel) * (2.5 + bm + bm * math.tan(heel) ** 2 / 2))
        self.assertIsNone(found["points"][-1]["gz"])
        self.assertWarns(found, "stands on end")

    def test_the_weather_criterion_from_the_hull_itself(self):
        found = self.gz(self.prism(50, rectangle(8, 9)), *BOX_C, "stability.rules=imo-weather")
        expected = {"area": 225, "arm": 4.5, "lever": 0.028194, "period": 9.5170, "roll": 15.943, "heel": 3.694,
                    "gust_heel": 5.507, "area_a": 0.021308, "area_b": 0.116674}
        for name, value in expected.items():
            with self.subTest(name):
                self.assertClose(found["weather"][name], value, 1e-3)
        self.assertEqual(len(found["criteria"]), 8)
        self.assertWarns(found, "KG/d")

    def test_a_round_bilge_and_added_windage(self):
        found = self.gz(self.prism(50, rectangle(8, 9)), *BOX_C, "weather.bilge=round", "+windage:boxes area=75 z=12.75")
        self.assertClose(found["weather"]["roll"], 15.943 / 0.7, 1e-3)
        self.assertClose(found["weather"]["lever"], 0.028194 * (225 * 4.5 + 75 * 10.5) / (225 * 4.5))

    def test_the_general_criteria_stay_unless_rules_are_named(self):
        found = self.gz("example:catamaran")
        self.assertEqual((found["rules"], len(found["criteria"])), ("multihull", 6))
        self.assertLess(found["imo_margin"], 0)
        self.assertEqual(found["verdict"], "Passes, but only with G assumed")
        self.assertEqual(self.gz("example:catamaran", "stability.rules=auto")["imo_margin"], found["stability_margin"])

    def test_passengers(self):
        found = self.gz(self.prism(50, rectangle(8, 9)), *BOX_C, "stability.passengers=200", "stability.crowd=3",
                        "stability.service_speed=12kn")
        self.assertEqual(found["rules"], "imo-passenger")
        self.assertClose(found["crowding_heel"], 3.199, 1e-3)
        self.assertClose(found["turning_heel"], 1.533, 2e-3)

    def test_a_wide_ship(self):
        found = self.gz(self.prism(60, rectangle(20, 4)), "draft=2", "load.vcg=5")
        self.assertEqual(found["rules"], "imo-wide")
        self.assertClose(by_name(found["rule_criteria"])["area_to_top"]["required"],
                         0.055 + 0.001 * (30 - found["gz_max_heel"]))

    def test_a_sailing_yacht(self):
        found = self.gz("example:figaro", "load.vcg=0")
        self.assertEqual(found["rules"], "iso-12217")
        self.assertEqual(found["stix"], min(found["stix_plain"], found["stix_damped"]))
        self.assertClose(by_name(found["rule_criteria"])["vanishing_heel"]["required"], 130 - 0.005 * found["mass"])
        self.assertClose(found["rm_30"], 9.80665 * found["mass"] * found["points"][6]["gz"])
        self.assertWarns(found, "STIX alone gives no design category")

    def test_stix_takes_the_sails_from_her_rig(self):
        rig = ("load.vcg=0", "stix.sail_area=auto", "sail.i=12", "sail.j=4", "sail.p=12", "sail.e=4")
        found = self.gz("example:figaro", *rig, "stix.sail_height=6")
        self.assertEqual(found["rules"], "iso-12217")
        fr = found["points"][18]["gz"] * found["mass"] / (2 * 48 * 6)
        self.assertClose(found["stix_fkr"], 0.875 + 0.0833 * fr if fr >= 1.5 else 0.5 + 0.333 * fr)
        self.assertIsNotNone(self.gz("example:figaro", *rig, "stix.sail_height=auto")["stix"])

    def test_openings(self):
        box = self.prism(50, rectangle(8, 9))
        for y in (3, -3):
            found = self.gz(box, "draft=4.5", "load.vcg=3", f"+opening:vent x=10 y={y} z=6.5")
            self.assertAlmostEqual(found["flooding_angle"], math.degrees(math.atan(2 / 3)), delta=0.005)
        found = self.gz(box, "draft=4.5", "load.vcg=3", "+opening:vent z=4")
        self.assertWarns(found, "“Vent” is under water")
        self.assertFalse(found["passed"])

    def test_criteria_of_ones_own(self):
        box = self.prism(50, rectangle(8, 9))
        found = self.gz(box, *BOX_C, "+criterion:edge test=deck_edge_heel>=50")
        own = by_name(found["rule_criteria"])["edge"]
        self.assertEqual((own["required"], own["passed"], found["passed"]), (50, False, False))
        self.assertClose(found["stability_margin"], 100 * (48.366 / 50 - 1), 0.01)
        for test, phrase in (("gm", "compares nothing"), ("kg_limit>1", "may name only"), ("gn>1", "nearest")):
            self.assertRefused(["gz", box, *words(f"+criterion:odd test={test}")], phrase, "odd.test")

    def test_limiting_kg(self):
        box = self.prism(50, rectangle(8, 9))
        rows = cli.answer("curves", box, "--kind", "limit", "--draft", "4:5:3", *words("stability.rules=imo"))["rows"]
        cosine = math.cos(math.radians(30))
        for row in rows:
            bm = 64 / 12 / row["draft"]
            gm = (0.055 - bm / 2 * (cosine + 1 / cosine - 2)) / (1 - cosine)
            self.assertAlmostEqual(row["kg"], row["draft"] / 2 + bm - gm, delta=0.001)
            self.assertEqual(row["criterion"], "area_0_30")

    def test_limiting_kg_is_where_the_verdict_turns(self):
        row = cli.answer("curves", "example:tanker", "--kind", "limit", "--draft", "9:9:1")["rows"][0]
        for more, passed in ((-0.01, True), (0.01, False)):
            found = self.gz("example:tanker", f"load.mass={row['displacement']}", f"load.vcg={row['kg'] + more}")
            self.assertEqual(found["passed"], passed)

    def test_the_heeled_hull(self):
        found = cli.answer("curves", self.prism(50, rectangle(8, 9)), "--kind", "heeled", *words(*BOX_C))
        self.assertClose(found["rows"][3]["bwl"], 8 / math.cos(math.radians(30)))
        self.assertClose(found["rows"][3]["wsa"], 50 * 17 + 2 * 36)
        self.assertClose(found["sections"][7]["area_30"], 36)


if __name__ == "__main__":
    unittest.main()
