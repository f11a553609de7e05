"""Independent programs read the exports: ezdxf, OpenCASCADE (through gmsh), admesh, openpyxl and
poppler."""

import concurrent.futures
import csv
import functools
import json
import pathlib
import re
import subprocess
import tempfile
import unittest
import xml.etree.ElementTree as xml

import ezdxf
import ezdxf.path
import gmsh
import numpy
import openpyxl
from support import cli

HULLS = ["figaro", "sitka", "catamaran", "tanker"]
AWKWARD = '=1+1, <b>"&\nÅsa %%d'
FOLDER = tempfile.TemporaryDirectory()


def tearDownModule():
    FOLDER.cleanup()


@functools.cache
def export(source, extension, *options):
    path = pathlib.Path(tempfile.mkdtemp(dir=FOLDER.name)) / f"hull.{extension}"
    cli.answer("export", source, "-o", path, *options)
    return path


@functools.cache
def hydro(source):
    return cli.answer("hydro", source)


def for_each(function, items):
    with concurrent.futures.ThreadPoolExecutor(2) as pool:
        return zip(items, list(pool.map(function, items)))


def examples(extension, *options, hulls=HULLS):
    return for_each(lambda name: export(f"example:{name}", extension, *options), hulls)


def output(*command):
    return subprocess.run(command, capture_output=True, text=True, errors="replace", check=True).stdout


def triangles(path):
    facet = numpy.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("spare", "<u2")])
    return numpy.fromfile(path, facet, offset=84)["corners"].astype(float)


def area(corners):
    normals = numpy.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    return numpy.linalg.norm(normals, axis=1).sum() / 2


def blocks(path):
    """The tables of a CSV by title, each as a list of dictionaries."""
    tables, rows = {}, []
    with open(path, newline="", encoding="utf-8") as file:
        for row in [*csv.reader(file), []]:
            if row:
                rows.append(row)
            else:
                tables[rows[0][0]] = [dict(zip(rows[1], cells)) for cells in rows[2:]]
                rows = []
    return tables


def wigley(x, z):
    return 5 * (1 - (x / 50 - 1) ** 2) * (1 - (1 - min(z, 6.25) / 6.25) ** 2)


class Surfaces(unittest.TestCase):
    def test_admesh_finds_the_stl_closed(self):
        for name, path in examples("stl"):
            with self.subTest(name):
                report = output("admesh", "--exact", "--normal-directions", path)
                for fault in "Total disconnected facets", "Degenerate facets", "Facets reversed":
                    self.assertRegex(report, fault + r"\s*:\s*0\b")

    def test_obj_is_the_same_mesh_in_its_unit(self):
        rows = [row.split() for row in export("example:sitka", "obj", "--set", "export.unit=mm").read_text().splitlines()]
        vertices = numpy.array([row[1:] for row in rows if row[0] == "v"], float)
        faces = numpy.array([row[1:] for row in rows if row[0] == "f"], int)
        in_metres = area(triangles(export("example:sitka", "stl")))
        self.assertAlmostEqual(area(vertices[faces - 1]) / in_metres, 1e6, delta=1)

    def test_opencascade_finds_the_area_of_the_iges(self):
        gmsh.initialize()
        self.addCleanup(gmsh.finalize)
        gmsh.option.setNumber("General.Terminal", 0)
        for name, path in examples("igs", "--set", "export.unit=in"):
            with self.subTest(name):
                gmsh.clear()
                faces = gmsh.model.occ.importShapes(str(path))
                found = sum(gmsh.model.occ.getMass(*face) for face in faces) / 1e6  # it works in mm
                meshed = area(triangles(export(f"example:{name}", "stl")))
                self.assertAlmostEqual(found / meshed, 1, delta=0.001)
                self.assertEqual({len(row) for row in path.read_text().splitlines()}, {80})


class Drawings(unittest.TestCase):
    def audit(self, path):
        drawing = ezdxf.readfile(path)
        auditor = drawing.audit()
        self.assertEqual([fault.message for fault in auditor.errors + auditor.fixes], [])
        return drawing

    def test_ezdxf_finds_the_plan_clean_and_on_layers(self):
        for name, path in examples("dxf", hulls=["figaro", "catamaran"]):
            with self.subTest(name):
                drawing = self.audit(path)
                layers = {entity.dxf.layer for entity in drawing.modelspace()}
                self.assertEqual(drawing.units, ezdxf.units.M)
                self.assertLessEqual({"STATIONS", "WATERLINES", "BUTTOCKS", "DIAGONALS", "DWL", "GRID"}, layers)
                self.assertEqual("CHINES" in layers, name == "catamaran")

    def test_lines_in_space_lie_on_the_hull(self):
        drawing = self.audit(export("example:wigley", "dxf", "--as", "lines3d", "--set", "export.unit=mm"))
        self.assertEqual(drawing.units, ezdxf.units.MM)
        self.assertEqual(len(drawing.query('SPLINE[layer=="BUTTOCKS"]')), 2 * 4)
        for line in drawing.query('SPLINE[layer ? "STATIONS|WATERLINES|BUTTOCKS|DIAGONALS"]'):
            points = line.construction_tool().approximate(40)
            worst = max(abs(abs(y) - 1000 * wigley(x / 1000, z / 1000)) for x, y, z in points)
            self.assertLess(worst, 1, line.dxf.layer)
        self.assertLess(sum(len(line.control_points) for line in drawing.query("SPLINE")), 2500)

    def test_the_plan_is_a_few_arcs_with_a_title_block(self):
        drawing = self.audit(export("example:wigley", "dxf", *cli.settings("export.unit=mm", "export.number=W-7")))
        self.assertLess(sum(len(line) for line in drawing.query("LWPOLYLINE")), 2500)
        self.assertLessEqual({"W-7", "100000 mm"}, {text.dxf.text for text in drawing.query('TEXT[layer=="TITLE"]')})
        (waterline,) = drawing.query('LWPOLYLINE[layer=="DWL"]')
        points = list(ezdxf.path.make_path(waterline).flattening(0.05))
        centreline = points[0].y
        self.assertLess(max(abs(y - centreline - 1000 * wigley(x / 1000, 6.25)) for x, y, _ in points), 1)

    def test_the_sheet_is_true_to_its_stated_scale(self):
        sheet = xml.parse(export("example:wigley", "svg", "--set", "export.paper=a2")).getroot()
        self.assertEqual((sheet.get("width"), sheet.get("height")), ("594mm", "420mm"))
        places = {}
        for text in sheet.iterfind(".//{*}text"):
            places.setdefault(text.text, float(text.get("transform").split()[4]))
        (scale,) = [float(text[2:]) for text in places if text.startswith("1:")]
        self.assertAlmostEqual(places["20"] - places["0"], 100e3 / scale, delta=0.01)

    def test_templates_are_full_size(self):
        options = cli.settings("export.stations=50", "export.waterlines=0.1 0.3", "export.paper=a0")
        tiles = export("example:wigley", "pdf", "--as", "templates", *options)
        pages = output("pdftotext", "-bbox", tiles, "-").split("</page>")
        page = next(page for page in pages if ">0.100<" in page and ">0.300<" in page)
        lower, upper = (
            float(re.search(rf'yMin="([\d.]+)"[^>]*>{name}<', page)[1]) for name in ("0.100", "0.300")
        )
        self.assertAlmostEqual((lower - upper) * 25.4 / 72, 200, delta=0.01)


class Offsets(unittest.TestCase):
    def test_half_breadths_follow_the_closed_form(self):
        options = cli.settings("export.stations=7.3 20:80:3", "export.waterlines=1ft; 4,5")
        rows = blocks(export("example:wigley", "csv", *options))["Half-breadths"]
        self.assertEqual([float(row["x (m)"]) for row in rows], [7.3, 20, 50, 80])
        for row in rows:
            for z, heading in (0.3048, "WL 0.3048 (m)"), (4.5, "WL 4.500 (m)"):
                self.assertAlmostEqual(float(row[heading]), wigley(float(row["x (m)"]), z), delta=8e-4)

    def test_a_ship_by_frames(self):
        options = cli.settings("datum.frame_spacing=0.8", "lines.sections=frames", "export.unit=mm")
        tables = blocks(export("example:tanker", "csv", *options))
        rows = {row["Frame"]: row for row in tables["Half-breadths"]}
        self.assertEqual(int(rows["100"]["x (mm)"]) - int(rows["99"]["x (mm)"]), 800)
        self.assertEqual(rows["100"]["WL 8000 (mm)"], "16000")
        radius = (32 * 10 * (1 - 0.985) / (2 - numpy.pi / 2)) ** 0.5
        flat = next(row for row in tables["Flats of bottom and side"] if row["Frame"] == "100")
        self.assertAlmostEqual(int(flat["Flat of bottom y (mm)"]) / 1000, 16 - radius, delta=0.12)
        stem = {row["z (mm)"]: int(row["x (mm)"]) for row in tables["Stem and stern contours"] if row["End"] == "Stem"}
        self.assertAlmostEqual(stem["10000"] - int(rows["0"]["x (mm)"]), 169000, delta=15)
        self.assertLessEqual({"2", "3"}, {row["Crossing"] for row in tables["Further crossings of buttocks"]})

    def test_feet_inches_eighths(self):
        options = cli.settings("export.unit=eighths", "export.stations=50", "export.waterlines=8")
        (row,) = blocks(export("example:wigley", "csv", *options))["Half-breadths"]
        self.assertEqual(row["WL 26-2-7+ (ft-in-8ths)"], "16-4-7")

    def test_calkins_table(self):
        with open(cli.shared("reference/calkins-rocker.csv"), newline="") as file:
            published = list(csv.DictReader(file))
        rows = {float(row["station"]): row for row in cli.answer("offsets", "example:rocker")["chines"]}
        for expected in published:
            row = rows[float(expected.pop("station"))]
            for key, value in expected.items():
                self.assertAlmostEqual(row[key], float(value), delta=0.0015, msg=(key, row))

    def test_openpyxl_reads_the_workbook(self):
        book = openpyxl.load_workbook(export("example:sitka", "xlsx"))
        figures = {name: value for _, value, _, name in book["Hydrostatics"].values}
        self.assertAlmostEqual(figures["volume"], hydro("example:sitka")["volume"], places=9)
        x, areas = numpy.array(list(book["Sectional areas"].values)[2:]).T
        self.assertAlmostEqual(numpy.trapz(areas, x) / figures["volume"], 1, delta=0.002)
        sheer = [cell.value for cell in book["Half-breadths"][2]].index("Sheer (m)")
        widest = max(row[sheer] or 0 for row in list(book["Half-breadths"].values)[2:])
        self.assertAlmostEqual(2 * widest, figures["beam"], delta=0.005)

    def test_exports_read_back_to_the_same_volume(self):
        cases = [(f"example:{name}", kind) for name in HULLS for kind in ("csv", "gf", "stl")]
        for (source, kind), again in for_each(lambda case: hydro(export(*case)), cases):
            with self.subTest(source=source, kind=kind):
                self.assertAlmostEqual(again["volume"] / hydro(source)["volume"], 1, delta=0.005)

    def test_so_do_eighths_catamarans_and_meshes(self):
        doubled = export("example:wigley", "garboard", *cli.settings("catamaran.spacing=14"))
        cases = [("example:rocker", "csv", *cli.settings("export.unit=eighths")),
                 ("example:figaro", "xlsx", *cli.settings("export.unit=eighths")),
                 (doubled, "csv"), (doubled, "gf"),
                 *((export(f"example:{name}", "stl"), kind) for name in HULLS for kind in ("gf", "csv"))]
        for case, again in for_each(lambda case: hydro(export(*case)), cases):
            with self.subTest(case):
                self.assertAlmostEqual(again["volume"] / hydro(case[0])["volume"], 1, delta=0.005)
        self.assertIn("Inner half-breadths", blocks(export(doubled, "csv")))


class Report(unittest.TestCase):
    def read(self, *settings):
        path = export("example:wigley", "pdf", "--as", "report", *cli.settings(*settings))
        return " ".join(output("pdftotext", "-layout", path, "-").split())

    def test_it_gathers_every_part(self):
        text = self.read("load.vcg=4", "speed=18kn")
        gm = 5 / 8 * 6.25 + 3 / 35 * 10**2 / 6.25 - 4
        total = cli.answer("resistance", "example:wigley", "--set", "speed=18kn")["rt"]
        for part in ("LWL 100.000 m", "Half-breadth plan", "Hydrostatic table", "IMO 2008", "Holtrop 1984", f"Total {total / 1000:.2f} kN"):
            self.assertIn(part, text)
        self.assertAlmostEqual(float(re.search(r"GM (\S+) m", text)[1]), gm, delta=0.002)
        self.assertNotIn("assumed", text)

    def test_a_part_with_no_answer_says_why(self):
        text = self.read("load.mass=90000t")
        self.assertIn("Stability The boat sinks", text)
        self.assertIn("Hydrostatic table", text)


class BadInput(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.awkward = export("example:rocker", "garboard")
        cls.awkward.write_text(json.dumps({**json.loads(cls.awkward.read_text()), "title": AWKWARD}))

    def test_a_name_stays_text(self):
        kinds = ["csv", "xlsx", "svg", "pdf", "dxf", "gf", "obj", "igs"]
        files = dict(for_each(lambda kind: export(self.awkward, kind), kinds))
        one_line = AWKWARD.replace("\n", " ")
        in_ascii = one_line.replace("Å", "A")

        self.assertEqual(blocks(files["csv"])["Particulars"][0]["Value"], "'" + AWKWARD)
        cell = openpyxl.load_workbook(files["xlsx"])["Particulars"]["B3"]
        self.assertEqual((cell.value, cell.data_type), (AWKWARD, "s"))
        self.assertIn(one_line, [text.text for text in xml.parse(files["svg"]).iterfind(".//{*}text")])
        self.assertIn(one_line, output("pdftotext", files["pdf"], "-"))
        texts = ezdxf.readfile(files["dxf"]).query("TEXT")
        self.assertIn(one_line, [ezdxf.decode_dxf_unicode(text.dxf.text) for text in texts])
        self.assertEqual(files["gf"].read_text().splitlines()[0], in_ascii)
        self.assertRegex(files["obj"].read_text(), "^#.*" + re.escape(in_ascii))
        self.assertIn(f"{len(in_ascii)}H{in_ascii},", files["igs"].read_text())

    def test_an_output_that_is_also_an_input_is_kept(self):
        offsets = export("example:wigley", "csv").read_bytes()
        with tempfile.TemporaryDirectory() as folder:
            path = pathlib.Path(folder, "a.csv")
            pathlib.Path(folder, "link.csv").symlink_to(path)
            for output, kept in (path, "a.old.csv"), (path, "a.old2.csv"), (f"{folder}/link.csv", "link.old.csv"):
                path.write_bytes(offsets)
                self.assertIn(kept, " ".join(cli.answer("gz", path, "--heel", "0:10:2", "-o", output)["warnings"]))
                self.assertEqual(pathlib.Path(folder, kept).read_bytes(), offsets)
                self.assertIn("GZ", path.read_text())
            path.write_bytes(offsets)
            self.assertEqual(cli.run("gz", path, "--set", "load.mass=90000t", "-o", path).returncode, 1)
            self.assertEqual(len(list(path.parent.iterdir())), 5)

    def test_a_refusal_names_its_cause_and_leaves_the_old_file(self):
        for name, options, status, cause in [
            ("old.csv", ["--set", "export.stations=1 250"], 1, "export.stations"),
            ("old.csv", ["--set", "export.waterlines=high"], 1, "export.waterlines"),
            ("old.xlsx", ["--set", "export.skin=0.9"], 1, "export.skin"),
            ("old.pdf", ["--set", "export.scale=2"], 1, "largest usual scale"),
            ("old.txt", ["--as", "chines"], 1, "no chines"),
            ("old.doc", [], 2, ".stl"),
            ("old.pdf", ["--as", "plans"], 2, "templates"),
        ]:
            with self.subTest(cause), tempfile.TemporaryDirectory() as folder:
                path = pathlib.Path(folder, name)
                path.write_text("old")
                done = cli.run("export", "example:figaro", "-o", path, *options)
                self.assertEqual(done.returncode, status)
                self.assertIn(cause, done.stderr)
                self.assertEqual([file.read_text() for file in path.parent.iterdir()], ["old"])


if __name__ == "__main__":
    unittest.main()
