"""Panels, moulds, planks, nests and printed models, measured in their files by ezdxf and numpy."""

import functools
import itertools
import math
import pathlib
import tempfile
import unittest
import xml.etree.ElementTree as xml
import zipfile

import ezdxf
import ezdxf.path
import numpy
from support import cli

FOLDER = tempfile.TemporaryDirectory()


def tearDownModule():
    FOLDER.cleanup()


@functools.cache
def export(name, kind, extension, *assignments):
    path = pathlib.Path(tempfile.mkdtemp(dir=FOLDER.name)) / f"parts.{extension}"
    settings = cli.settings("export.unit=mm", *assignments)
    return path, cli.answer("export", f"example:{name}", "--as", kind, "-o", path, *settings)


@functools.cache
def read(path):
    return ezdxf.readfile(path)


def curves(path, layer, within=0.01):
    """Each polyline of a layer as points, so many mm from its arcs."""
    lines = read(path).query(f'LWPOLYLINE[layer=="{layer}"]')
    return [numpy.array([point.vec2 for point in ezdxf.path.make_path(line).flattening(within, 1)]) for line in lines]


def area(ring):
    return abs(numpy.cross(ring[:-1], ring[1:]).sum()) / 2


def length(line):
    return numpy.linalg.norm(numpy.diff(line, axis=0), axis=1).sum()


def sides(ring):
    """The runs between its corners, the longest first."""
    steps = numpy.diff(ring, axis=0)
    headings = numpy.arctan2(steps[:, 1], steps[:, 0])
    corners = numpy.flatnonzero(numpy.cos(headings - numpy.roll(headings, 1)) < math.cos(math.radians(8)))
    twice = numpy.vstack([ring[:-1], ring])
    ends = [*corners[1:], corners[0] + len(steps)]
    return sorted((twice[first:last + 1] for first, last in zip(corners, ends)), key=length, reverse=True)


def distances(points, line):
    """From each point to a polyline."""
    start, step = line[:-1], numpy.diff(line, axis=0)
    offsets = points[:, None] - start
    along = numpy.clip((offsets * step).sum(2) / numpy.maximum((step * step).sum(1), 1e-18), 0, 1)
    return numpy.linalg.norm(offsets - along[..., None] * step, axis=2).min(1)


def inside(points, ring):
    (x0, y0), (x1, y1) = ring[:-1].T, ring[1:].T
    x, y = points[:, :1], points[:, 1:]
    crosses = ((y0 > y) != (y1 > y)) & (((x1 - x0) * (y - y0) - (x - x0) * (y1 - y0)) * (y1 - y0) > 0)
    return crosses.sum(1) % 2 == 1


def divided(line, step):
    girths = numpy.concatenate([[0], numpy.linalg.norm(numpy.diff(line, axis=0), axis=1).cumsum()])
    places = numpy.union1d(girths, numpy.arange(0, girths[-1], step))
    return numpy.stack([numpy.interp(places, girths, axis) for axis in line.T], axis=1)


def triangles(path):
    facet = numpy.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("spare", "<u2")])
    return numpy.fromfile(path, facet, offset=84)["corners"].astype(float)


def volume(corners):
    return numpy.linalg.det(corners).sum() / 6


def depths(points, triangles, reach):
    """From each point to the nearest of the triangles whose boxes come within `reach` of it."""
    lows, highs = triangles.min(1) - reach, triangles.max(1) + reach
    found = []
    for point in points:
        corners = triangles[((lows < point) & (point < highs)).all(1)]
        edges = numpy.roll(corners, -1, axis=1) - corners
        normals = numpy.cross(edges[:, 0], edges[:, 1])
        offsets = point - corners
        along = numpy.clip((offsets * edges).sum(2) / (edges * edges).sum(2), 0, 1)
        to_edges = numpy.linalg.norm(offsets - along[..., None] * edges, axis=2).min(1)
        over = ((numpy.cross(edges, offsets) * normals[:, None]).sum(2) > 0).all(1)
        to_planes = abs((offsets[:, 0] * normals).sum(1)) / numpy.linalg.norm(normals, axis=1)
        found.append(numpy.where(over, to_planes, to_edges).min())
    return numpy.array(found)


class Panels(unittest.TestCase):
    def test_mating_edges_agree(self):
        for allowance in "none", "mitre":
            with self.subTest(allowance):
                path, _ = export("skiff", "panels", "dxf", f"panel.allowance={allowance}")
                bottom, side, transom = (sides(ring) for ring in curves(path, "CUT"))
                lower = min(side[:2], key=lambda run: run[:, 1].mean())
                aft = min(side[2:4], key=lambda run: run[:, 0].mean())
                chine = max(bottom[:2], key=lambda run: run[:, 1].mean())
                self.assertAlmostEqual(length(chine), length(lower), delta=0.5)
                self.assertAlmostEqual(length(bottom[2]), length(transom[1]), delta=0.5)
                self.assertAlmostEqual(length(aft), length(transom[3]), delta=0.5)

    def test_thickness_is_allowed_for(self):
        """At a right angle each edge is cut back by the depth of the line where they meet."""
        def transom(allowance):
            path, _ = export("barge", "panels", "dxf", "panel.thickness=20mm", f"panel.allowance={allowance}")
            return next(ring for ring in curves(path, "CUT") if abs(numpy.ptp(ring[:, 0]) - 15000) < 50)

        self.assertAlmostEqual(numpy.ptp(transom("none")[:, 0]), 15000, delta=0.2)
        self.assertAlmostEqual(numpy.ptp(transom("mitre")[:, 0]), 14980, delta=0.2)
        self.assertAlmostEqual(numpy.ptp(transom("inner")[:, 0]), 14960, delta=0.2)

    def test_a_flat_bottom_is_one_piece(self):
        bottom = cli.answer("panels", "example:barge")["panels"][0]
        ring = curves(export("barge", "panels", "dxf", "panel.thickness=20mm", "panel.allowance=none")[0], "CUT")[0]
        self.assertEqual(bottom["count"], 1)
        self.assertAlmostEqual(area(ring) / 1e6 / bottom["area"], 1, delta=1e-4)
        self.assertGreater(numpy.ptp(ring[:, 1]), 14000)

    def test_margin_and_holes(self):
        path, _ = export("skiff", "panels", "dxf", "panel.margin=15mm", "panel.stitch=150mm", "panel.hole_inset=12mm")
        holes = numpy.array([hole.dxf.center.vec2 for hole in read(path).query('CIRCLE[layer=="DRILL"]')])
        on_chine = []
        for cut, finished in zip(curves(path, "CUT"), curves(path, "FINISHED")):
            own = holes[inside(holes, finished)]
            self.assertAlmostEqual(distances(finished, cut).min(), 15, delta=0.3)
            self.assertAlmostEqual(numpy.median(distances(own, finished)), 12, delta=0.2)
            on_chine.append([(abs(distances(own, run) - 12) < 0.3).sum() for run in sides(finished)[:2]])
        self.assertIn(max(on_chine[1]), on_chine[0])
        self.assertAlmostEqual(max(on_chine[1]), 4300 / 150, delta=2)

    def test_offsets_lie_on_the_outline(self):
        ring = curves(export("skiff", "panels", "dxf", "panel.allowance=mitre")[0], "CUT")[1]
        text = export("skiff", "panel-offsets", "csv", "panel.allowance=mitre", "panel.pitch=200mm")[0].read_text()
        rows = [row.split(",") for row in text.split("\n\n")[2].splitlines()[2:]]
        points = numpy.array([(row[0], height) for row in rows for height in row[1:3] if height], float)
        self.assertLess(distances(points, ring - ring.min(0)).max(), 0.25)
        self.assertEqual([float(row[0]) for row in rows if not row[3]], list(range(200, 4601, 200)))
        self.assertEqual(sum(row[3] == "corner" for row in rows), 4)


class Nests(unittest.TestCase):
    def check(self, name, *assignments):
        path, answer = export(name, "nest", "dxf", *assignments)
        sheets, parts = curves(path, "SHEET"), curves(path, "CUT", 0.05)
        self.assertEqual(len(sheets), answer["sheet_count"])
        self.assertAlmostEqual(sum(map(area, parts)) / 1e6 / answer["part_area"], 1, delta=2e-4)
        homes = [[i for i, sheet in enumerate(sheets) if inside(part, sheet).all()] for part in parts]
        self.assertEqual({len(home) for home in homes}, {1})
        for (a, home), (b, other) in itertools.permutations(zip(parts, homes), 2):
            if home == other:
                self.assertFalse(inside(divided(a, 20), b).any())
                self.assertGreater(distances(a, b).min(), 8 - 0.25)
        return answer

    def test_the_skiff_wastes_no_more_than_a_sheet(self):
        for joint in "scarf", "puzzle":
            with self.subTest(joint):
                answer = self.check("skiff", f"nest.joint={joint}")
                self.assertLessEqual(answer["sheet_count"], math.ceil(answer["part_area"] / 2.44 / 1.22) + 1)

    def test_moulds_and_wide_parts(self):
        self.check("skiff", "nest.parts=both", "mould.logs=yes", "nest.length=1.5", "nest.width=0.6", "nest.joint=butt")

    def test_joints_lose_nothing(self):
        bottom, side, transom = map(area, curves(export("skiff", "panels", "dxf", "panel.allowance=mitre")[0], "CUT"))
        whole = (2 * bottom + 2 * side + transom) / 1e6
        self.assertAlmostEqual(export("skiff", "nest", "dxf", "nest.joint=puzzle")[1]["part_area"] / whole, 1, delta=2e-4)
        path, scarfed = export("skiff", "nest", "dxf", "nest.joint=scarf")
        laps = 8 * 0.006 * sum(map(length, curves(path, "SCARF"))) / 2000
        self.assertAlmostEqual((scarfed["part_area"] - whole) / laps, 1, delta=0.01)


class Moulds(unittest.TestCase):
    def edge(self, name, x, *assignments):
        """The mould's points below its sheer, in the hull's axes and in mm."""
        path, _ = export(name, "moulds", "dxf", f"export.stations={x}", *assignments)
        ring, waterline, sheer = (curves(path, layer)[0] for layer in ("CUT", "DWL", "SHEER"))
        draft = cli.answer("hydro", f"example:{name}")["draft"]
        points = divided(ring, length(ring) / 60)
        points = points[points[:, 1] < sheer[0, 1] - 1] - waterline.mean(0) + (0, 1000 * draft)
        return numpy.column_stack([numpy.full(len(points), 1000 * x), points])

    def test_grown_by_the_skin_it_lies_on_the_hull(self):
        for name, x, skin, refine in ("skiff", 3.7, 6, 2), ("figaro", 7.5, 18, 3):
            with self.subTest(name):
                hull = triangles(export(name, "mesh", "stl", f"export.refine={refine}")[0])
                hull = hull[abs(hull[:, :, 0].mean(1) - 1000 * x) < 80]
                points = self.edge(name, x, f"export.skin={skin}mm")
                points = points[points[:, 2] < points[:, 2].max() - 2 * skin]
                self.assertLess(abs(depths(points, hull, 2 * skin) - skin).max(), 0.2)

    def test_bevels_of_the_wigley_hull(self):
        text = export("wigley", "moulds", "csv", "export.stations=80")[0].read_text()
        rows = [row.split(",") for row in text.split("\n\n")[2].splitlines() if row.startswith("Mould")]
        self.assertEqual(len(rows), 4)
        for _, _, _, z, bevel, narrows in rows:
            below = 1 - min(float(z), 6.25) / 6.25
            slopes = 5 * 2 * 0.6 / 50 * (1 - below**2), 5 * 0.64 * 2 * below / 6.25
            self.assertAlmostEqual(float(bevel), math.degrees(math.atan(slopes[0] / math.hypot(1, slopes[1]))), delta=0.2)
            self.assertEqual(narrows, "forward")

    def test_notches_and_frames(self):
        def rings(*assignments):
            return curves(export("wigley", "moulds", "dxf", "export.stations=50", *assignments)[0], "CUT")

        notched = rings("mould.stringers=3", "mould.notch_width=100mm", "mould.notch_depth=40mm")
        self.assertAlmostEqual((area(rings()[0]) - area(notched[0])) / (6 * 100 * 40), 1, delta=0.25)
        outer, inner = rings("mould.web=300mm")[:2]
        self.assertAlmostEqual(distances(inner, outer).min(), 300, delta=1)


class Planks(unittest.TestCase):
    def test_carvel_planks_cover_the_shell_and_meet(self):
        planks = curves(export("wigley", "lining", "dxf", "lining.count=9")[0], "CUT")
        shell = cli.answer("hydro", "example:wigley", "--set", "draft=9.9999")["wsa"]
        self.assertEqual(len(planks), 9)
        self.assertAlmostEqual(2 * sum(map(area, planks)) / 1e6 / shell, 1, delta=1e-3)
        edges = [sorted(sides(plank)[:2], key=lambda run: run[:, 1].mean()) for plank in planks]
        for (_, upper), (lower, _) in zip(edges[1:], edges[2:]):
            self.assertAlmostEqual(length(upper) / length(lower), 1, delta=2e-4)

    def test_clinker_planks_are_wider_by_the_land(self):
        carvel = curves(export("figaro", "lining", "dxf")[0], "CUT")
        path, _ = export("figaro", "lining", "dxf", "lining.style=clinker", "lining.land=25mm")
        gained = sum(map(area, curves(path, "CUT"))) - sum(map(area, carvel))
        self.assertAlmostEqual(gained / (25 * sum(map(length, curves(path, "LAND")))), 1, delta=0.02)


class Models(unittest.TestCase):
    def assert_manifold(self, corners):
        _, numbers = numpy.unique(corners.reshape(-1, 3), axis=0, return_inverse=True)
        faces = numbers.reshape(-1, 3).astype(numpy.int64)
        forward = numpy.sort((faces << 32 | numpy.roll(faces, -1, axis=1)).ravel())
        self.assertTrue((numpy.diff(forward) > 0).all())
        self.assertTrue((forward == numpy.sort((numpy.roll(faces, -1, axis=1) << 32 | faces).ravel())).all())

    def test_the_wall_is_even(self):
        """She has a cockpit, a coachroof and a fin."""
        solid = triangles(export("cruiser-racer", "model", "stl", "print.scale=40")[0])
        shell = triangles(export("cruiser-racer", "model", "stl", "print.scale=40", "export.shell=2mm")[0])
        self.assert_manifold(shell)
        walls = depths(shell[::len(shell) // 250].mean(1), solid, 4)
        walls = walls[walls > 0.01]
        self.assertGreater(len(walls), 100)
        self.assertGreater(walls.min(), 1.9)
        self.assertLess(numpy.quantile(walls, 0.95), 2.1)

    def test_an_open_half_is_split_to_fit_the_bed(self):
        model = "print.scale=10", "export.shell=3mm", "print.open=yes"
        skin = cli.answer("panels", "example:skiff")["panel_area"] * 1e4
        path, _ = export("skiff", "model", "3mf", *model, "print.half=yes", "print.bed_length=200mm")
        pieces = []
        for mesh in xml.fromstring(zipfile.ZipFile(path).read("3D/3dmodel.model")).iterfind(".//{*}mesh"):
            points = numpy.array([[vertex.get(axis) for axis in "xyz"] for vertex in mesh[0]], float)
            pieces.append(points[numpy.array([[face.get(f"v{k}") for k in "123"] for face in mesh[1]], int)])
            self.assert_manifold(pieces[-1])
            self.assertAlmostEqual(numpy.ptp(points[:, 0]), 150, delta=0.5)
        self.assertEqual(len(pieces), 3)
        self.assertAlmostEqual(2 * sum(map(volume, pieces)) / (3 * skin), 1, delta=0.05)


class BadInput(unittest.TestCase):
    def test_a_refusal_names_its_cause(self):
        for name, kind, assignments, cause in [
            ("skiff", "nest", ["nest.joint=none"], "Strake 1, starboard is 4.2"),
            ("barge", "nest", ["nest.parts=panels", "nest.length=0.5", "nest.width=0.5"], "more than 500 pieces"),
            ("skiff", "moulds", ["mould.datum=0.5"], "must clear the sheer"),
            ("skiff", "moulds", ["mould.logs=yes", "mould.web=15mm"], "cut through the frames"),
            ("skiff", "panels", ["panel.stitch=3mm"], "panel.hole"),
            ("skiff", "lining", [], "round-bilge"),
            ("figaro", "lining", ["lining.style=clinker", "lining.count=80"], "lining.land"),
            ("figaro", "model", ["print.scale=100", "export.shell=7mm"], "leaves no hollow near x = "),
        ]:
            with self.subTest(cause):
                path = pathlib.Path(FOLDER.name, "refused.3mf" if kind == "model" else "refused.dxf")
                done = cli.run("export", f"example:{name}", "--as", kind, "-o", path, *cli.settings(*assignments))
                self.assertEqual((done.returncode, path.exists()), (1, False))
                self.assertIn(cause, done.stderr)


if __name__ == "__main__":
    unittest.main()
