"""Weights, tanks and conditions on a box of 50 × 10 × 8 m, in fresh water."""

import math
import subprocess
import unittest

import openpyxl

from support import cli
from support.prisms import PrismTest, rectangle, words

G = 9.80665
HULL = "+weight:steel mass=1800t x=25 z=3 length=50"
TANK = "+tank:oil aft=20 fore=30 starboard=-9 port=9 bottom=-1 top=5 density=800 fill=0.5"


class Loads(PrismTest):
    def setUp(self):
        super().setUp()
        self.box = [self.prism(50, rectangle(10, 8)), *words("import.unit=m", "draft=4", "water.density=1000")]

    def ask(self, command, *assignments, more=()):
        return cli.answer(command, *self.box, *words(*assignments), *more)

    def test_a_sum_of_weights(self):
        """Biran's (2003) small cargo ship, as a spreadsheet would save her."""
        rows = [(1247.66, 5.93, 32.04), (3.60, 9.60, 11.00), (5.00, 7.30, 3.50), (177.21, 1.56, 30.88),
                (4.50, 4.65, 8.45), (103.09, 4.61, 27.19), (993.94, 4.35, 42.62), (90.00, 6.08, 38.66)]
        lines = ["Small cargo ship", "Item;Mass (t);VCG [m];LCG;Vertical moment"]
        lines += [f"Part {i};{m};{z};{x};{m * z}".replace(".", ",") for i, (m, z, x) in enumerate(rows)]
        path = self.folder / "weights.csv"
        path.write_text("\n".join(lines + ["Total;2625;5;35,9;", "Crane;;9;40;"]))
        found = cli.answer("loads", self.prism(72, rectangle(12, 8)), "--weights", path)
        self.assertClose(found["mass"], 2625e3)
        self.assertClose(found["vcg"], 4.995)
        self.assertClose(found["lcg"], 35.881)
        self.assertEqual(found["weights"][1]["name"], "Part 1")
        self.assertWarns(found, "taken for a total")
        self.assertWarns(found, "Line 12 has a position but no mass")

    def test_lists_without_headings_and_faulty_ones(self):
        path = self.folder / "weights.tsv"
        path.write_text("Main engine\t1,200\t10.5\t\t2.25\t3\tmachinery\nHull plating\t900t\t25\t\t4\t50\n")
        first = self.ask("loads", more=["--weights", path])["weights"][0]
        self.assertEqual([first[key] for key in ("id", "mass", "lcg", "tcg", "vcg", "length", "group")],
                         ["main_engine", 1200, 10.5, 0, 2.25, 3, "machinery"])
        for text, phrase in (("Engine\t1200\t10\t2\n", "needs an x and a z"), ("Engine\theavy\t1\t0\t2\nB\t1\t1\t1\t1", "heavy"),
                             ("Engine\t1,200\t10\t0\t2\n", "thousands or decimals")):
            path.write_text(text)
            self.assertRefused(["loads", *self.box, "--weights", path], phrase)

    def test_the_shell_is_weighed_from_its_area(self):
        found = self.ask("loads", "+weight:shell from=shell areal_density=100 margin=10",
                         "+weight:main_deck from=deck areal_density=50", "+weight:iron mass=100t z=0 group=ballast")
        sides = 2 * (50 + 10) * 8
        self.assertClose(found["weights"][0]["mass"], 110 * (500 + sides))
        self.assertClose(found["weights"][0]["vcg"], 4 * sides / (500 + sides))
        self.assertClose(found["weights"][1]["mass"], 25000)
        self.assertClose(found["weight_margin"], 10 * (500 + sides))
        self.assertClose(found["ballast_ratio"], 100 * 100e3 / found["mass"])

    def test_a_slack_tank(self):
        found = self.ask("gz", HULL, TANK)
        mass, fsm = 2000e3, 800 * 10 * 10**3 / 12
        bm, kg = 100 / 48, (1800 * 3 + 200 * 1.25) / 2000
        tank = found["tanks"][0]
        for key, value in (("capacity", 500), ("volume", 250), ("mass", 200e3), ("lcg", 25), ("vcg", 1.25), ("fsm", fsm)):
            self.assertClose(tank[key], value, 1e-9)
        self.assertClose(found["gm_solid"], 2 + bm - kg, 1e-9)
        self.assertClose(found["gm"], 2 + bm - kg - fsm / mass, 1e-9)
        for point in found["points"][1:6]:
            heel = math.radians(point["heel"])
            self.assertClose(point["gz"], math.sin(heel) * (found["gm"] + (bm - fsm / mass) * math.tan(heel) ** 2 / 2), 1e-7)

        # On her beam ends the liquid lies against her side, from the bottom of its tank to the top.
        self.assertClose(found["points"][18]["gz"], 4 - (1800 * 3 + 200 * 2.5) / 2000, 1e-6)

    def test_liquid_runs_with_the_trim(self):
        bm, fluid = 2500 / 48, 0.8 * 10 * 10**3 / 12 / 2000
        tangent = math.tan(math.radians(2))
        shift = tangent * (2 + bm - 2.825 - fluid + (bm - fluid) * tangent**2 / 2)
        found = self.ask("gz", HULL, TANK, f"steel.x={25 - shift * 2000 / 1800}")
        self.assertClose(found["float_trim"], 2, 1e-6)

    def test_a_flooded_compartment(self):
        hold = "+tank:hold aft=20 fore=30 starboard=-5 port=5 bottom=0 top=8 permeability=0.9 flooded=yes"
        found = self.ask("gz", "load.vcg=3", hold)
        draft = 2000 / 410
        gm = draft / 2 + 41 * 1000 / 12 / 2000 - 3
        self.assertClose(found["float_draft"], draft, 1e-9)
        self.assertClose(found["gm"], gm, 1e-9)
        heel = math.radians(20)
        self.assertClose(found["points"][4]["gz"], math.sin(heel) * (gm + 41 / 24 * math.tan(heel) ** 2 / 2), 1e-7)
        self.assertRefused(["gz", *self.box, *words(hold, "hold.aft=1", "hold.fore=49")], "sinks", "not flooded")

    def test_a_flooded_wing_lists_her(self):
        found = self.ask("gz", "load.vcg=3", "+tank:wing aft=20 fore=30 starboard=3 port=5 bottom=0 top=8 flooded=yes")
        area, centre = 480, -20 * 4 / 480
        bm = (50 * 1000 / 12 - 10 * 8 / 12 - 20 * 16 - area * centre**2) / 2000
        tangent = math.tan(math.radians(-found["float_heel"]))
        self.assertClose(tangent * (2000 / area / 2 + bm - 3 + bm * tangent**2 / 2), -centre, 1e-3)

    def test_a_point_load_bends_her(self):
        found = self.ask("curves", HULL, "+weight:crane mass=200t x=25 z=3", more=["--kind", "strength"])
        self.assertClose(found["sagging_max"], 200e3 * G * 50 / 8, 1e-6)
        self.assertClose(found["shear_max"], 100e3 * G, 1e-6)
        self.assertNotIn("spreading", " ".join(found["warnings"]))

    def test_shear_and_moment_close_on_a_real_hull(self):
        loads = words("+weight:shell from=shell areal_density=700", "+weight:engine mass=3000t x=20 z=6 length=20",
                      "+tank:one aft=40 fore=90 top=14 fill=0.7", "+tank:two aft=100 fore=140 top=14 fill=1",
                      "+tank:peak aft=150 fore=200 top=14 flooded=yes")
        found = cli.answer("curves", "example:tanker", *loads, "--kind", "strength")
        for row in found["rows"][0], found["rows"][-1]:
            self.assertLess(abs(row["shear"]), 1e-6 * found["shear_max"])
            self.assertLess(abs(row["moment"]), 1e-6 * max(found["sagging_max"], found["hogging_max"]))
        self.assertNotIn("spreading", " ".join(found["warnings"]))

    def test_soundings(self):
        vee = self.prism(20, [(0, 0), (4, 4), (-4, 4)])
        found = cli.answer("curves", vee, "--kind", "sounding", *words("+tank:well_tank aft=5 fore=10 top=2 permeability=0.95"))
        self.assertClose(found["rows"][0]["capacity"], 19, 1e-9)
        for row in found["soundings"]["well_tank"][1:-1]:
            self.assertClose(row["volume"], 0.95 * 5 * row["sounding"] ** 2, 1e-9)
            self.assertClose(row["fsm"], 950 * 5 * (2 * row["sounding"]) ** 3 / 12, 1e-9)

    def test_conditions(self):
        loads = (HULL, TANK, "+weight:crates mass=100t x=25 z=9 group=cargo", "+condition:light", "+condition:holed",
                 "light.contents=oil=10%, cargo=0", "holed.contents=oil=flooded")
        rows = self.ask("loads", *loads)["conditions"]
        self.assertEqual([row["mass"] for row in rows], [2100e3, 1840e3, 1900e3])
        self.assertClose(rows[1]["float_draft_ap"], 3.68)
        self.assertClose(rows[2]["float_draft_fp"], 4.75)
        self.assertEqual(self.ask("gz", *loads, "load.condition=light")["gm"], rows[1]["gm"])
        swept = self.ask("sweep", *loads, more=["--over", "oil.fill=0:1:2", "--show", "mass", "kg_reserve", "oil.capacity"])
        self.assertEqual([row["mass"] for row in swept["rows"]], [1900e3, 2300e3])
        self.assertClose(swept["rows"][0]["oil.capacity"], 500)
        self.assertEqual(self.ask("gz", *loads, "load.condition=light", "oil.enabled=no")["mass"], 1800e3)

    def test_the_ballast_floats_her_on_her_lines(self):
        loads = (HULL, "steel.x=26", "+weight:iron mass=1t x=25 z=0 group=ballast")
        saved = self.folder / "balanced.garboard"
        iron = self.ask("loads", *loads, more=["--balance", "both", "-o", saved])["weights"][1]
        self.assertClose(iron["mass"], 200e3, 1e-6)
        self.assertClose(iron["lcg"], 16, 1e-6)
        found = cli.answer("gz", saved)
        self.assertClose(found["float_draft_aft"], 4, 1e-6)
        self.assertRefused(["loads", *self.box, *words(*loads), "--balance", "move"], "beyond her ends")
        self.assertRefused(["loads", *self.box, *words(*loads, "steel.mass=2100t"), "--balance", "size"], "too heavy")

    def test_she_floats_at_the_trim_that_she_is_drawn_with(self):
        found = self.ask("gz", "trim=1", "load.vcg=1")
        self.assertClose(found["float_draft_ap"], 4.5, 1e-6)
        saved = self.folder / "trimmed.garboard"
        self.ask("loads", "trim=1", HULL, "+weight:iron mass=1t x=25 z=0 group=ballast", more=["--balance", "both", "-o", saved])
        self.assertClose(cli.answer("gz", saved)["float_draft_fp"], 3.5, 1e-5)

    def test_bodies_are_weighed_and_catch_the_wind(self):
        house = "+box:cabin aft=10 fore=20 starboard=-5 port=5 bottom=8 top=11"
        found = self.ask("gz", HULL, house, "+weight:roof from=surface body=cabin areal_density=100",
                         "+weight:solid from=volume body=cabin density=10")
        self.assertClose(found["mass"], 1800e3 + 100 * 220 + 10 * 300, 1e-6)
        self.assertClose(self.ask("gz", house, "load.vcg=3")["weather"]["area"], 230, 1e-6)

    def test_a_body_of_ballast_is_sized_and_moved(self):
        saved = self.folder / "yacht.garboard"
        loads = words("+fin:fin", "+ballast:lead", "+weight:rest mass=1200 z=0.6")
        found = cli.answer("loads", "example:figaro", *loads, "--balance", "both", "-o", saved)
        drawn = cli.answer("hydro", saved)
        self.assertClose(found["mass"], drawn["displacement"], 1e-5)
        self.assertClose(found["ballast_ratio"], 100 * (1 - 1200 / drawn["displacement"]))
        self.assertAlmostEqual(cli.answer("gz", saved)["float_trim"], 0, delta=0.001)

    def test_the_examples_float_where_they_are_drawn(self):
        for name in "cruiser-racer", "tug", "feeder":
            with self.subTest(name):
                drawn = cli.answer("hydro", f"example:{name}")
                listed, *others = cli.answer("loads", f"example:{name}")["conditions"]
                for end in "ap", "fp":
                    self.assertClose(listed[f"float_draft_{end}"], drawn[f"draft_{end}"], 0.002)
                self.assertEqual([row["verdict"] for row in [listed, *others]], ["Passes"] * 3)
                least = cli.answer("sweep", f"example:{name}", "--over", "load.vcg_margin=0:0:1", "--show", "conditions_margin")
                self.assertEqual(least["rows"][0]["conditions_margin"], min(row["stability_margin"] for row in [listed, *others]))

    def test_bad_input_is_named(self):
        for assignments, *phrases in (
            ((TANK, "+tank:second aft=29 fore=35"), "overlaps “Oil”", "second.aft"),
            ((TANK, "oil.aft=60", "oil.fore=70"), "Oil", "outside the hull"),
            ((TANK, "oil.fore=10"), "oil.fore"),
            ((TANK, "oil.fill=1.2"), "oil.fill"),
            ((TANK, "+condition:c contents=oil=1.5", "load.condition=c"), "between 0 and 1", "c.contents"),
            ((TANK, "+condition:c contents=oyl=1", "load.condition=c"), "nearest is “oil”"),
            ((TANK, "+condition:c contents=oil", "load.condition=c"), "needs a share"),
            (("load.condition=arrival",), "no condition “arrival”"),
            ((HULL, "steel.mass=4001t"), "sinks"),
            (("+weight:w from=volume body=fin",), "no body “fin”"),
        ):
            with self.subTest(assignments):
                self.assertRefused(["gz", *self.box, *words(*assignments)], *phrases)

    def test_the_booklet(self):
        loads = (HULL, TANK, "+condition:arrival contents=oil=0.1")
        self.ask("export", *loads, more=["--as", "booklet", "-o", self.folder / "booklet.xlsx"])
        book = openpyxl.load_workbook(self.folder / "booklet.xlsx")
        for title in ("Particulars", "Hydrostatic table", "Cross curves", "Capacities", "Criteria, Arrival"):
            self.assertIn(title, book.sheetnames)
        self.assertEqual([row[2] for row in book["Loading conditions"].values][-2:], [2000, 1840])

        self.ask("export", *loads, more=["--as", "booklet", "-o", self.folder / "booklet.pdf"])
        text = subprocess.check_output(["pdftotext", self.folder / "booklet.pdf", "-"], text=True)
        for phrase in ("Cross curves", "Soundings: Oil", "Arrival", "Reserve area b", "1840.00"):
            self.assertIn(phrase, text)


if __name__ == "__main__":
    unittest.main()
