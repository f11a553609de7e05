"""One hull, whose volume and centre are known in closed form, in the layouts that people use."""

import datetime
import gzip
import pathlib
import tempfile
import unittest
import zipfile

import openpyxl

from support import cli

# Wigley's parabolas, cut off aft at a transom, and wall-sided above the draught.
LENGTH, HALF_BEAM, DRAFT = 34.0, 3.0, 2.0
AFT = -0.7
STATIONS = [0, 0.5, 1, 2, 3, 4, 5, 6, 7, 8, 9, 9.5, 10]
LEVELS = [0, 0.25, 0.5, 1, 1.5, 2, 2.5, 3]
SPACING = LENGTH / 10
PLAN = (1 - AFT) - (1 - AFT**3) / 3
VOLUME = 2 * HALF_BEAM * (2 / 3 * DRAFT) * PLAN * LENGTH / (1 - AFT)
LCB = (((1 - AFT**2) / 2 - (1 - AFT**4) / 4) / PLAN - AFT) * LENGTH / (1 - AFT)
SPACED = f"import.station_spacing={SPACING}"


def breadth(station, z):
    along = AFT + (1 - AFT) * station / 10
    return HALF_BEAM * (1 - along**2) * (1 - (1 - min(z, DRAFT) / DRAFT) ** 2)


def figure(value):
    return f"{round(value, 4) + 0:g}"


def grid(corner="x", level=figure, name=lambda s: figure(s * SPACING), cell=figure, order=1):
    return [[corner, *map(level, LEVELS)],
            *([name(s), *(cell(breadth(s, z)) for z in LEVELS)] for s in STATIONS[::order])]


def points(columns="xyz", stations=STATIONS, levels=LEVELS):
    return [[figure({"s": s, "x": s * SPACING, "y": breadth(s, z), "z": z}[c]) for c in columns]
            for s in stations for z in levels]


def sections(heading, between=()):
    return [row for s in STATIONS for row in (heading(s), *between, *points("yz", [s]))]


def turned(rows):
    return [list(row) for row in zip(*rows)]


def text(rows, separator=","):
    return "".join(separator.join(row) + "\n" for row in rows)


def eighths(metres):
    feet, rest = divmod(round(metres / 0.0254 * 16), 192)
    return f"{feet}-{rest // 16}-{rest % 16 // 2}{'+' * (rest % 2)}"


def millimetres(metres):
    return str(round(metres * 1000))


def waterline(z):
    return f"WL {z:g}"


def numbered(station):
    return f"{station:g}"


def aligned(rows):
    return text([[cell.rjust(10) for cell in row] for row in rows], "")


TABLES = {
    "a bare corner": text(grid("")),
    "a corner of zero": text(grid("0"), " "),
    "no corner": text(grid(""), " "),
    "stations in columns": text(turned(grid("Waterline"))),
    "stations in columns, with no words": text(turned(grid(""))),
    "the top waterline first": text(turned([[r[0], *r[:0:-1]] for r in grid(level=waterline)])),
    "the bow first": text(grid(order=-1)),
    "x from the bow": text(grid(name=lambda s: figure(LENGTH - s * SPACING), order=-1)),
    "millimetres": text(grid("x", millimetres, lambda s: millimetres(s * SPACING), millimetres)),
    "x in metres and the rest in millimetres": text(grid("x", millimetres, cell=millimetres)),
    "thousands": text(grid(cell=lambda y: f"{y * 1000:,.0f}"), "\t"),
    "thousands and decimal commas": text(
        grid(cell=lambda y: f"{y * 1000:,.1f}".translate({44: 46, 46: 44})), ";"),
    "decimal commas in quotes": text(grid(cell=lambda y: f'"{figure(y).replace(".", ",")}"')),
    "decimal commas and spaces": text(grid(), " ").replace(".", ","),
    "feet": "All dimensions in feet\n" + text(grid(
        "x", *(lambda v, k=k: figure(v * k / 0.3048) for k in (1, SPACING, 1)))),
    "feet-inches-eighths": text(turned(grid(
        "Station", lambda z: f'WL {z / 0.0254:.2f}"', lambda s: eighths(s * SPACING), eighths))),
    "units in the cells": text(grid(level=lambda z: f"{z:g} m WL", cell=lambda y: f"{y * 100:.1f} cm")),
    "z in the headings": text(grid("x (m)", lambda z: f"z={z:g}")),
    "heights under the waterlines' names": text(
        [["Station", *(f"WL{i}" for i in range(len(LEVELS)))], *grid("z")]),
    "a heading over the waterlines": text([["", "Waterlines (m above base)"], *grid("x")]),
    "a title, particulars and notes": text(
        [["Motor vessel No. 12"], ["LBP", "34", "m"], ["Beam", "6", "m"], [], *grid(level=waterline),
         [], ["Note: moulded, to be faired on the loft floor"]]),
    "a note in the middle": text([*grid()[:7], ["Forebody"], *grid()[7:]]),
    "the heading again on a second page": text([*grid()[:8], [], grid()[0], *grid()[8:]]),
    "a margin and a row of totals": text(
        [["", "", *row] for row in [*grid(level=waterline), ["Total", *["99"] * len(LEVELS)]]]),
    "Simpson's multipliers": text(
        [[row[0], "4" if i else "SM", *row[1:]] for i, row in enumerate(grid(level=waterline))]),
    "columns of spaces with blanks": aligned(
        [[row[0], "Keel" if i == 0 else "0" * (i % 2), *row[1:]]
         for i, row in enumerate(grid(level=waterline))]),
    "no-break spaces": text(grid(), "\u00a0"),
    "bars": text([["", *row, ""] for row in grid()], " | "),
    "x y z": text(points(), " "),
    "x z y by waterline": text([["X", "Z", "Y"], *sorted(points("xzy"), key=lambda p: float(p[1]))]),
    "points from the sheer, to starboard": text(
        [["x", "y", "z"], *([x, "-" + y, z] for x, y, z in points(levels=LEVELS[::-1]))]),
    "points with their stations": text([["Station", "X [m]", "Y [m]", "Z [m]"], *points("sxyz")]),
    "a row for each offset": text(
        [["station_no", "station_x", "waterline_no", "waterline_z", "half_breadth"],
         *([s, x, str(LEVELS.index(float(z))), z, y] for s, x, z, y in points("sxzy"))]),
    "sections under their positions": text(sections(lambda s: [figure(s * SPACING)]), " "),
    "sections under a position and a count": text(
        sections(lambda s: [figure(s * SPACING), str(len(LEVELS))]), " "),
    "sections under a name and x": text(
        sections(lambda s: [f"Station {s:g}  x = {s * SPACING:g}"], [["y", "z"]]), "\t"),
    "sections under a position and then a count, with flags": text(sections(
        lambda s: [figure(s * SPACING)], [[str(len(LEVELS))]]), " ").replace("\n", " 0\n").replace(
            f" 0\n{len(LEVELS)} 0\n", f"\n{len(LEVELS)}\n"),
    "points to port and starboard by turns": text(
        [list("xyz"), *([x, side + y, z] for x, y, z in points() for side in ("", "-"))]),
    "waterlines in feet, inches and eighths": text(grid(level=lambda z: f"WL {eighths(z)}")),
    "waterlines in inches and eighths": text(turned(grid(
        "Positions", lambda z: "0-%d-%d" % divmod(round(z / 0.0254 * 8), 8)))),
    "waterlines in feet and inches": text(
        grid(level=lambda z: "WL %d' %.2f\"" % divmod(z / 0.0254, 12)), "\t"),
    "eighths with spaces round the dashes": text(grid(
        "x", lambda z: f"WL {z:g} m", lambda s: f"{s * SPACING:g} m", lambda y: eighths(y).replace("-", " - "))),
    "positions sorted as text": text([grid()[0], *sorted(grid()[1:])]),
    "a page break with the heading again": text([*grid()[:6], grid()[0], *grid()[6:]]),
    "a page footer": text([*grid()[:6], ["Page", "1"], grid()[0], *grid()[6:], ["Page 2 of 2"]]),
    "carried on further down": text([*turned(grid()[:7]), [], *turned([grid()[0], *grid()[7:]])]),
    "carried on alongside": text([a + [""] + b for a, b in zip(grid()[:8], [grid()[0], *grid()[8:], []])]),
    "thousands among hundreds": text(grid("x", *(lambda v, k=k: f"{v * k:,.0f}" for k in (1e3, SPACING * 1e3, 1e3))), "\t"),
    "depths below the deck": text(grid(level=lambda z: f"z={LEVELS[-1] - z:g}")),
    "a note with a number beside the headings": text([[*"xyz", "", "Density", "1.025"], *points()]),
    "particulars in one line": f"LBP {LENGTH} m / beam 6 m / station spacing {SPACING} m\n" + text(
        grid("Station", waterline, numbered)),
    "a forecastle, in German": text([["", "Halbe Breiten", *[""] * len(LEVELS), "Höhen über Basis"], *(
        [*row, *(["Backdeck"] * 2 if i == 0 else ["1", "4"] if i > 10 else ["-"] * 2)]
        for i, row in enumerate(grid(level=waterline)))], ";"),
    "FREE!ship's offsets": "".join(f"Station {s * SPACING:.3f}\n" + text(points(stations=[s]), " ") for s in STATIONS)
    + "Waterline 1.000\n" + text(points(levels=[1]), " "),
    "whole sections": text([row for s in STATIONS for row in (
        [f"x = {s * SPACING:g}"], *(["-" + y, z] for y, z in points("yz", [s])[:0:-1]),
        *points("yz", [s]))]),
}

NUMBERED_TABLES = {
    "fractions of stations": text(grid("Station", name=lambda s: f"{s:g}".replace(".5", "½"))),
    "named perpendiculars": text(grid(
        "Stn", waterline, lambda s: {0: "A.P.", 10: "F.P."}.get(s, f"St {s:g}"))),
    "Portuguese": text([["", "Meias bocas"], *grid("Baliza", lambda z: f"L.A. {z:g}", numbered)],
                       ";").replace(".5", ",5").replace(".25", ",25"),
    "the stations last": text([[*row[1:], row[0]] for row in grid("Station", waterline, numbered)]),
    "German": text(turned(grid("Spant", lambda z: f"Wasserlinie {z:g}", numbered)), ";"),
    "sections under their numbers": text(sections(lambda s: [f"Station {s:g}"])),
    "stations sorted as text": text([grid("Station", waterline)[0], *sorted(grid(name=numbered)[1:])]),
    "a point in each cell": text([[f"Station {s:g}" for s in STATIONS], *(
        [f'"{breadth(s, z):.3f},{z:g}"' for s in STATIONS] for z in LEVELS)]),
    "sections side by side": text(
        [[c for s in STATIONS for c in (f"Station {s:g}", "")], ["y", "z"] * len(STATIONS),
         *([c for s in STATIONS for c in points("yz", [s], [z])[0]] for z in LEVELS)]),
}


class Layouts(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.path = pathlib.Path(folder.name) / "hull.dat"

    def write(self, contents):
        self.path.write_bytes(contents.encode() if isinstance(contents, str) else contents)
        return self.path

    def check(self, contents, *settings):
        hull = cli.answer("hydro", self.write(contents), *cli.settings(f"draft={DRAFT}", *settings))
        self.assertAlmostEqual(hull["volume"] / VOLUME, 1, delta=0.002, msg=hull["warnings"])
        self.assertAlmostEqual(hull["lcb"], LCB, delta=0.02, msg=hull["warnings"])
        self.assertNotIn("out of line", " ".join(hull["warnings"]))
        return " ".join(hull["warnings"])

    def refusal(self, contents, *settings):
        done = cli.run("hydro", self.write(contents), *cli.settings(*settings))
        self.assertEqual(done.returncode, 1, done.stderr)
        self.assertIn("hull.dat", done.stderr)
        return done.stderr

    def test_tables_that_leave_nothing_open(self):
        for name, contents in TABLES.items():
            with self.subTest(name):
                self.check(contents)

    def test_tables_with_numbered_stations(self):
        for name, contents in NUMBERED_TABLES.items():
            with self.subTest(name):
                self.check(contents, SPACED)
        table = NUMBERED_TABLES["German"]
        self.assertIn("(import.station_spacing)", self.refusal(table))
        self.check(table, f"import.length={LENGTH}")
        self.assertIn("notes", self.check(f"Station spacing: {SPACING} m\n" + table))

    def test_planks_with_names_of_their_own(self):
        lines = {"keel": (0, 0), "P1": (1, 0.2), "P2": (1.8, 0.7), "sheer": (2, 1.5)}
        rows = [["", "x", "0", "3", "9"]]
        for axis, title in ((1, "heights"), (0, "widths")):
            rows += [[title * (name == "keel"), name, *[str(at[axis])] * 3] for name, at in lines.items()]
        hull = cli.answer("hydro", self.write(text(rows)), "--set", "draft=0.7")
        self.assertAlmostEqual(hull["volume"], 9 * (0.2 + 2.8 * 0.5))

    def test_a_boat_of_three_stations(self):
        rows = [["", "x", "0", "3", "9"]]
        for title, figures in ("heights", (1.5, 0.5, 0)), ("1/2 breadths", (2, 2, 0)):
            rows += [[title, name, *[str(at)] * 3] for name, at in zip(("sheer", "chine", "keel"), figures)]
        hull = cli.answer("hydro", self.write(text(rows)), "--set", "draft=1")
        self.assertAlmostEqual(hull["volume"], 9 * (1 + 2))

    def test_a_sheer_keeps_its_heights_beside_any_count_of_waterlines(self):
        for count in range(3, len(LEVELS)):
            rows = [[*row[:count + 1], *(["1/2 B deck", "Deck height"] if i == 0 else [row[-1], "3.3"])]
                    for i, row in enumerate(grid(level=waterline))]
            with self.subTest(count):
                self.assertEqual(cli.answer("hydro", self.write(text(rows)))["depth"], 3.3)

    def test_roman_numerals(self):
        levels = [0.25 * n for n in range(13)]
        names = "Base I II III IV V VI VII VIII IX X XI XII".split()
        rows = [["x", *(f"WL {name}" for name in names)],
                *([figure(s * SPACING), *(figure(breadth(s, z)) for z in levels)] for s in STATIONS)]
        self.check(text(rows), "import.waterline_spacing=0.25")

    def test_heights_either_way_from_the_waterline(self):
        """The keel and a buttock have no signs."""
        def buttock(station):
            share = 1 / breadth(station, DRAFT) if breadth(station, DRAFT) > 1 else None
            return figure(DRAFT * (1 - share) ** 0.5) if share else ""

        rows = grid(level=lambda z: "LWL" if z == DRAFT else f"WL {'-+'[z > DRAFT]} {abs(z - DRAFT)} m")
        rows[0] += ["B 1 m", "Keel height"]
        for row, station in zip(rows[1:], STATIONS):
            row += [buttock(station), figure(DRAFT) * (station < 10)]
        hull = cli.answer("hydro", self.write(text(rows)))
        self.assertEqual(hull["draft"], 0)
        self.assertAlmostEqual(hull["volume"] / VOLUME, 1, delta=0.002)
        self.assertIn("no signs", " ".join(hull["warnings"]))

    def test_a_hull_that_hangs_from_the_waterline(self):
        table = self.write(text(grid(level=lambda z: f"z={z - DRAFT:g}")))
        self.assertAlmostEqual(cli.answer("hydro", table)["volume"] / VOLUME, 1, delta=0.002)
        deeper = cli.answer("hydro", table, "--set", "draft=0.5")
        self.assertAlmostEqual(deeper["cm"], (2 / 3 * DRAFT + 0.5) / (DRAFT + 0.5), delta=0.002)

    def test_a_table_that_starts_above_the_baseline(self):
        """A barge with upright sides, whose bilge can only be between a box's and a chamfer."""
        rows = [["x", *(f"WL {z} m" for z in range(1, 6))], *([str(10 * i), *["8"] * 5] for i in range(8))]
        hull = cli.answer("hydro", self.write(text(rows)), "--set", "draft=4")
        self.assertTrue(63 * 70 < hull["volume"] < 64 * 70, hull["volume"])
        self.assertIn("is a guess", " ".join(hull["warnings"]))

    def test_fractions(self):
        listed = text([["x/L", "z/T", "y/B2"], *(
            [figure(s / 10), figure(z / DRAFT), figure(breadth(s, z) / HALF_BEAM)] for s in STATIONS for z in LEVELS)])
        sizes = f"import.length={LENGTH}", f"import.beam={2 * HALF_BEAM}"
        self.assertIn("import.waterline_spacing", self.refusal(listed, *sizes))
        self.check(listed, *sizes, f"import.waterline_spacing={DRAFT}")

        noted = "# Draught ratios (1.00 = load waterline)\n" + text(grid(
            "Station", lambda z: waterline(z / DRAFT), numbered, lambda y: figure(y / HALF_BEAM)))
        self.assertIn("import.waterline_spacing", self.refusal(noted, *sizes))

    def test_a_model_is_scaled_to_a_length(self):
        model = text(grid("x", lambda z: figure(z / 8), lambda s: figure(s * SPACING / 8), lambda y: figure(y / 8)))
        self.assertIn("scaled by 8", self.check(model, f"import.length={LENGTH}"))

    def test_a_position_out_of_order_is_named(self):
        rows = grid("x")
        rows[-1][0] = "24"
        warnings = cli.answer("hydro", self.write(text(rows)))["warnings"]
        self.assertIn("“32.3” and “24” are out of order", " ".join(warnings))

    def test_a_list_is_preferred_to_a_grid_beside_it(self):
        wrong = grid(level=waterline, cell=lambda y: figure(y / 2))
        self.assertIn("delete the list", self.check(text([*wrong, [], list("xyz"), *points()])))

    def test_lists_of_places(self):
        bare = text([[figure(breadth(s, z)) for z in LEVELS] for s in STATIONS])
        places = ["import.stations=" + " ".join(figure(s * SPACING) for s in STATIONS),
                  "import.waterlines=0 250mm 0.5:3:6"]
        self.check(bare, *places)
        self.assertRegex(self.refusal(bare, places[0], "import.waterlines=0 1"), "2 places.* 8.*import.waterlines")

    def test_blocks_take_the_roles_that_they_are_given(self):
        self.check(text(grid(level=lambda z: f"Buttock {z:g}")), "import.roles=B2:I14=waterlines")
        self.check(text([["a", "b", "c"], *points("zxy")]), "import.roles=A2:A999=z B2:B999=x C2:C999=y")
        spoilt = [[*row, "9" if i else "WL 0.75"] for i, row in enumerate(grid(level=waterline))]
        self.check(text(spoilt), "import.roles=J1:J14=unused")
        self.assertIn("not a range and a role", self.refusal(text(spoilt), "import.roles=J=none"))

    def test_numbers_that_are_not_used_are_named(self):
        weights = [["Item", "Mass", "LCG", "VCG"], *([name, "9", "16", "2"] for name in ("Steel", "Engine", "Fuel"))]
        self.assertIn("B17:D19 were not used", self.check(text([*grid(level=waterline), [], *weights])))

    def test_a_row_with_no_station_is_named(self):
        rows = grid(level=waterline)
        rows[6][0] = ""
        self.assertRegex(" ".join(cli.answer("hydro", self.write(text(rows)))["warnings"]), "Cell B7 .* no station")

    def test_what_is_no_hull_is_a_question(self):
        needle = text(grid("x (m)", lambda z: f"WL {z:g} m", cell=lambda y: f"{y:g} cm"))
        self.assertRegex(self.refusal(needle), "unlike any hull.*import.layout")
        self.assertIn("unlike", " ".join(cli.answer("hydro", self.path, "--set", "import.layout=rows")["warnings"]))

    def test_a_barge_is_joined_by_straight_lines(self):
        corners = text([list("xyz"), *([str(x), str(y), str(z)] for x, keel in [(0, 2), (6, 0), (30, 0), (40, 2)]
                                       for y, z in [(0, keel), (5, keel), (5, 3)])])
        hull = cli.answer("hydro", self.write(corners), "--set", "draft=2")
        self.assertAlmostEqual(hull["volume"], 10 * 2 * (3 + 24 + 5), 6)
        self.assertIn("import.join", " ".join(hull["warnings"]))
        curved = cli.answer("hydro", self.path, *cli.settings("draft=2", "import.join=curves"))
        self.assertGreater(curved["volume"], 1.01 * hull["volume"])

    def test_workbooks_that_hide_their_values(self):
        def workbook(cell, styles="", calculation=""):
            rows = "".join("<row>" + "".join(
                cell if (i, k) == (5, 3) else f'<c t="inlineStr"><is><t>{value}</t></is></c>'
                for k, value in enumerate(row)) + "</row>" for i, row in enumerate(grid(level=lambda z: f"WL_x000D_{z:g}")))
            with zipfile.ZipFile(self.path, "w") as book:
                book.writestr("xl/workbook.xml", f'<workbook><sheet name="A" id="a"/>{calculation}</workbook>')
                book.writestr("xl/_rels/workbook.xml.rels", '<r><Relationship Id="a" Target="a.xml"/></r>')
                book.writestr("xl/styles.xml", f"<s><cellXfs><xf/>{styles}</cellXfs></s>")
                book.writestr("xl/a.xml", f"<s>{rows}</s>")
            return self.path.read_bytes()

        self.check(workbook(f"<c><f>A1</f><v>{grid()[5][3]}</v></c>", calculation='<calcPr fullCalcOnLoad="1"/>'))
        for cause, book in [
            ("never been worked out", workbook("<c><f>A1</f><v>0</v></c>", calculation='<calcPr fullCalcOnLoad="1"/>')),
            ("gave no value", workbook('<c t="e"><f>A1</f><v>#N/A</v></c>')),
            ("for a date", workbook('<c s="1"><v>36895</v></c>', '<xf numFmtId="31"/>')),
        ]:
            self.assertRegex(self.refusal(book), "Cell D6 .*" + cause)

    def test_encodings(self):
        russian = text(grid("Шпангоут", lambda z: f"ВЛ {z:g}", numbered), ";")
        chinese = text(grid("站号", lambda z: f"{z * 1000:g}水线", numbered, millimetres))
        for table, encoding in [(russian, "cp1251"), (russian, "utf-16"), (russian, "utf-8-sig"),
                                (chinese, "gb18030"), (chinese, "utf-16-be")]:
            with self.subTest(encoding):
                self.assertNotIn("left out", self.check(table.encode(encoding), SPACED))
        self.check(gzip.compress(russian.replace("\n", "\r").encode()), SPACED)

    def test_workbook(self):
        book = openpyxl.Workbook()
        for row in [["Item", "Mass", "LCG", "VCG"], ["Steel", 90, 16, 2], ["Engine", 12, 8, 1.5]]:
            book.active.append(row)
        sheet = book.create_sheet("Lines")
        for row in [["Design draught", DRAFT], [], *grid(level=waterline, name=lambda s: s * SPACING, cell=float)]:
            sheet.append(row)
        book.save(self.path)
        self.check(self.path.read_bytes())
        self.assertEqual(cli.answer("hydro", self.path)["draft"], DRAFT)
        self.assertIn("only 2 sheets", self.refusal(self.path.read_bytes(), "import.sheet=3"))

        sheet["D6"] = "=B6*2"
        book.save(self.path)
        self.assertIn("Cell D6", self.refusal(self.path.read_bytes()))

        for style in "yyyy-mm-dd", "mm-dd-yy":
            sheet["D6"] = datetime.date(2004, 2, 3)
            sheet["D6"].number_format = style
            book.save(self.path)
            self.assertRegex(self.refusal(self.path.read_bytes()), "Cell D6 .* for a date")

    def test_damaged_workbooks(self):
        """The XML parser's own message can end in half a character."""
        for xml in ("<a¿>", "<a b¿='1'>"):
            with self.subTest(xml):
                with zipfile.ZipFile(self.path, "w") as book:
                    book.writestr("xl/workbook.xml", xml)
                self.assertIn("is damaged", self.refusal(self.path.read_bytes()))

    def test_a_small_file_that_unpacks_beyond_the_limit(self):
        self.assertIn("limit of 256 MB", self.refusal(gzip.compress(b"0" * 2**20) * 257))

    def test_guesses_are_stated_and_can_be_overruled(self):
        warnings = " ".join(cli.answer("hydro", self.write(text(grid())))["warnings"])
        self.assertNotIn("(draft)", self.check(text(grid())))
        for name in ("import.unit", "import.bow", "(draft)"):
            self.assertIn(name, warnings)
        self.assertIn("import.beam was not used", self.check(text(grid()), "import.beam=9"))
        hull = cli.answer("hydro", self.path, *cli.settings(
            "import.bow=first", "import.unit=ft", f"draft={DRAFT}ft"))
        self.assertAlmostEqual(hull["lcb"], (LENGTH - LCB) * 0.3048, delta=0.01)

    def test_a_mistyped_offset_is_named_by_its_cell(self):
        rows = grid(level=waterline)
        rows[6][4] = figure(10 * breadth(STATIONS[5], LEVELS[3]))
        warnings = cli.answer("hydro", self.write(text(rows)))["warnings"]
        named = [warning for warning in warnings if "is suggested" in warning]
        self.assertEqual(len(named), 1)
        self.assertRegex(named[0], r"cell E7 .* 2\.249\d* is suggested")
        hull = cli.answer("hydro", self.path, *cli.settings("import.outliers=mend", f"draft={DRAFT}"))
        self.assertAlmostEqual(hull["volume"] / VOLUME, 1, delta=0.002)

    def test_refusals_name_the_place_and_the_cause(self):
        def with_cell(row, column, value):
            rows = grid()
            rows[row][column] = value
            return text(rows)

        many = text([["x", "y", "z"], *([str(i // 2), "1", str(i % 2)] for i in range(10020))])
        for contents, expected in [
            (with_cell(4, 3, "1.2O"), "Cell D5 has “1.2O”"),
            (with_cell(4, 3, "#REF!"), "Cell D5"),
            (with_cell(4, 3, "0-13-2"), "Cell D5"),
            *((with_cell(4, 3, date), "Cell D5 .* for a date") for date in ("1/4/2001", "1/4/01", "2001-01-04", "4-Jan-01")),
            (with_cell(4, 3, "-1.2"), "cell D5 .* is negative"),
            (with_cell(4, 3, "1e300"), "cell D5 .* beyond the limit"),
            (with_cell(4, 0, figure(SPACING)), "Cell A5 .* twice"),
            (many, "limit of 5000 stations"),
            ("", "empty"),
            (with_cell(4, 3, "1\0"), "line 5 holds a zero byte"),
            ("3 // Number of waterlines\n4\nyes\n", "Line 3 has “yes”"),
            ("Dear Sir,\nno offsets today.\n", "No table of offsets"),
            (bytes(range(256)) * 3, "not text"),
            (gzip.compress(text(grid()).encode())[:-30], "cannot be unpacked"),
            ("0\n0 0 0\n0 1 1\n\n5 0 0\n5 one 1\nEOF\n", "Line 6 has “one 1”"),
            ("Ship\n*\nHULL\n2\n0,2\n0,0\n1,1\n10,2\n0,0\n", "Line 9"),
        ]:
            with self.subTest(expected):
                self.assertRegex(self.refusal(contents), expected)


if __name__ == "__main__":
    unittest.main()
