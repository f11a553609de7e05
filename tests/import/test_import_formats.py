"""One skiff, whose volume and centre are known in closed form, in other programs' formats. They are
written by ezdxf, OpenCASCADE (through gmsh) and xlwt where those can."""

import itertools
import pathlib
import struct
import tempfile
import unittest
import zipfile

import ezdxf
import gmsh
import numpy
import xlwt

from support import cli

# A vee bottom 0.5 m deep and upright sides, 2 m wide for 6 m, and then a wedge of 4 m to the stem.
PORT = [(0, 0, 0), (0, 1, 0.5), (0, 1, 1.5), (6, 0, 0), (6, 1, 0.5), (6, 1, 1.5), (10, 0, 0.5), (10, 0, 1.5), (0, 0, 1.5)]
PANELS = [(0, 1, 4, 3), (1, 2, 5, 4), (3, 4, 6), (4, 5, 7, 6), (0, 8, 2, 1)]
POINTS = PORT + [(x, -y, z) for x, y, z in PORT]
FACES = PANELS + [tuple(len(PORT) + k for k in reversed(panel)) for panel in PANELS]
VOLUME = 6 * 1.5 + 4 * 0.5 / 3 + 4 * 0.5  # at a draught of 1 m
LCB = (9 * 3 + 2 / 3 * 7 + 2 * (6 + 4 / 3)) / VOLUME


def section(x):
    share = max(0, x - 6) / 4
    return [(x, 0, 0.5 * share), (x, 1 - share, 0.5), (x, 1 - share, 1.5)]


def obj(points, faces=FACES):
    return ("".join("v %g %g %g\n" % tuple(point) for point in points)
            + "".join("f " + " ".join(str(k + 1) for k in face) + "\n" for face in faces))


def box(aft, fore, starboard, port, bottom, top, first=0):
    corners = list(itertools.product((aft, fore), (starboard, port), (bottom, top)))
    faces = [(0, 1, 3, 2), (4, 6, 7, 5), (0, 4, 5, 1), (2, 3, 7, 6), (0, 2, 6, 4), (1, 5, 7, 3)]
    return corners, [tuple(first + k for k in face) for face in faces]


class Formats(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.path = pathlib.Path(folder.name) / "hull"

    def write(self, contents):
        if contents is not None:
            self.path.write_bytes(contents.encode() if isinstance(contents, str) else contents)
        return self.path

    def check(self, contents=None, *settings, draft=1, aft=0, delta=1e-4):
        hull = cli.answer("hydro", self.write(contents), *cli.settings(f"draft={draft}", *settings))
        self.assertAlmostEqual(hull["volume"] / VOLUME, 1, delta=delta, msg=hull["warnings"])
        self.assertAlmostEqual(hull["lcb"] - aft, LCB, delta=10 * delta, msg=hull["warnings"])
        return " ".join(hull["warnings"])

    def refusal(self, contents=None, **environment):
        done = cli.run("hydro", self.write(contents), **environment)
        self.assertEqual(done.returncode, 1, done.stderr)
        return done.stderr

    def test_a_mesh_lies_any_way(self):
        middle = numpy.array(POINTS) - (5, 0, 0)
        for name, turn in {
            "bow at the least x": [[-1, 0, 0], [0, -1, 0], [0, 0, 1]],
            "upside down": [[1, 0, 0], [0, -1, 0], [0, 0, -1]],
            "both": [[-1, 0, 0], [0, 1, 0], [0, 0, -1]],
            "along y": [[0, 1, 0], [-1, 0, 0], [0, 0, 1]],
            "y up, along z": [[0, -1, 0], [0, 0, 1], [-1, 0, 0]],
            "y down": [[1, 0, 0], [0, 0, -1], [0, 1, 0]],
        }.items():
            with self.subTest(name):
                self.check(obj(middle @ numpy.array(turn).T), aft=-5)
        self.check(obj(middle[:, [2, 0, 1]]), "import.up=x", "import.along=y", aft=-5)
        self.check(obj(numpy.array(PORT)[:, [0, 2, 1]], PANELS))
        stern_first = cli.answer("hydro", self.write(obj(POINTS)), *cli.settings("draft=1", "import.bow=first"))
        self.assertAlmostEqual(stern_first["lcb"], 10 - LCB)

    def test_a_keel_on_the_centreplane_stays_there(self):
        outrigger, faces = box(2, 6, 4, 4.5, 0.5, 1.5, len(POINTS))
        cli.answer("export", self.write(obj(POINTS + outrigger, FACES + faces)), "-o", self.path.with_suffix(".obj"))
        y = [float(row.split()[2]) for row in self.path.with_suffix(".obj").read_text().splitlines() if row[:2] == "v "]
        numpy.testing.assert_allclose([min(y), max(y)], [-1, 4.5], atol=1e-5)

    def test_other_shells_become_bodies(self):
        bare = cli.answer("hydro", self.write(obj(POINTS)), "--set", "draft=1")
        for keels in [(-0.1, 0.1)], [(0.5, 0.7), (-0.7, -0.5)]:
            points, faces = list(POINTS), list(FACES)
            for sides in keels:
                corners, more = box(2, 4, *sides, -1, 0.8, len(points))
                points, faces = points + corners, faces + more
            whole = cli.answer("hydro", self.write(obj(points, faces)), "--set", "draft=1")
            for name in "cp", "cm", "bwl", "draft", "canoe_volume":
                self.assertAlmostEqual(whole[name], bare[name], 6, name)
            outside = 2 * 0.2 * (1.025 if len(keels) == 1 else 2 * 1.3)
            self.assertAlmostEqual(whole["volume"], VOLUME + outside, 5)
            self.assertNotIn("deck is under water", " ".join(whole["warnings"]))

        cli.answer("export", self.path, "--set", "draft=1", "-o", self.path.with_suffix(".garboard"))
        self.assertAlmostEqual(cli.answer("hydro", self.path.with_suffix(".garboard"))["volume"], whole["volume"])
        united = cli.answer("hydro", self.path, *cli.settings("draft=1", "import.hull=all"))
        self.assertAlmostEqual(united["canoe_volume"], whole["volume"], 5)
        self.assertAlmostEqual(cli.answer("hydro", self.path, *cli.settings("draft=0.5", "import.hull=2"))["loa"], 2)
        self.assertIn("has 3 shells", cli.run("hydro", self.path, "--set", "import.hull=4").stderr)

    def test_a_deep_well_is_dry(self):
        outside, outer = box(0, 8, -1, 1, 0, 1)
        inside, inner = box(1, 3, -0.5, 0.5, 0.2, 1, 8)
        deck = [(a, b, b + 8, a + 8) for a, b in [(1, 5), (5, 7), (7, 3), (3, 1)]]
        punt = self.write(obj(outside + inside, outer[:5] + [face[::-1] for face in inner[:5]] + deck))
        for setting, area in ("dry", 16), ("flooded", 14):
            self.assertAlmostEqual(cli.answer("hydro", punt, *cli.settings("draft=0.5", f"import.wells={setting}"))["awp"], area)

    def test_ply(self):
        def header(kind):
            return (f"ply\nformat {kind} 1.0\ncomment a skiff\nelement vertex {len(POINTS)}\nproperty float x\n"
                    "property uchar red\nproperty float y\nproperty double z\n"
                    f"element face {len(FACES)}\nproperty list uchar int vertex_indices\nend_header\n")

        self.check(header("ascii") + "".join(f"{x} 7 {y} {z}\n" for x, y, z in POINTS)
                   + "".join(" ".join(map(str, (len(face), *face))) + "\n" for face in FACES))
        for kind, order in ("little", "<"), ("big", ">"):
            whole = header(f"binary_{kind}_endian").encode() + b"".join(
                [*(struct.pack(order + "fBfd", x, 7, y, z) for x, y, z in POINTS),
                 *(struct.pack(f"{order}B{len(face)}i", len(face), *face) for face in FACES)])
            self.check(whole)
        self.assertIn("cut short", self.refusal(whole[:-3]))

    def test_panels(self):
        wetted = [(x, y, min(z, 1) - 1) for x, y, z in PORT]
        quads = [(*panel, panel[-1])[:4] for panel in PANELS]
        wamit = f"Skiff\n1.0 9.80665  ULEN GRAV\n0 1\n{len(quads)}\n" + "".join(
            " ".join("%g %g %g" % wetted[k] for k in quad) + "\n" for quad in quads)
        self.assertIn("no freeboard", self.check(wamit, draft=0))
        self.assertIn("WAMIT panel", self.refusal(wamit[:-8]))
        self.check("2 1\n" + "".join(f"{i + 1} %g %g %g\n" % point for i, point in enumerate(wetted)) + "0 0. 0. 0.\n"
                   + "".join(" ".join(str(k + 1) for k in quad) + "\n" for quad in quads) + "0 0 0 0\n", draft=0)

    def test_dxf(self):
        def drawing(draw):
            document = ezdxf.new(units=ezdxf.units.MM)
            draw(document.modelspace())
            document.saveas(self.path)

        def in_mm(points):
            return [ezdxf.math.Vec3(point) * 1000 for point in points]

        def faces(space):
            mesh = space.add_polyface()
            mesh.append_faces([in_mm(POINTS[k] for k in face) for face in FACES[:5]])
            for face in FACES[5:]:
                space.add_3dface(in_mm(POINTS[k] for k in face))

        def stations(space):
            plane = ezdxf.math.OCS((1, 0, 0))
            for x in range(11):
                points = in_mm(section(x))
                if x % 5 == 0:
                    space.add_polyline3d(points[::-1])
                elif x % 5 < 3:
                    space.add_lwpolyline([plane.from_wcs(point).vec2 for point in points],
                                         dxfattribs={"extrusion": (1, 0, 0), "elevation": 1000 * x})
                else:
                    space.add_line(*points[1:])
                    space.add_line(*points[:2])

        def chines(space):
            for k in range(3):
                space.add_open_spline(in_mm(section(x)[k] for x in range(11)), degree=1)

        for draw in faces, stations, chines:
            with self.subTest(draw.__name__):
                drawing(draw)
                self.check(delta=1e-4 if draw is faces else 0.003)
        drawing(lambda space: [space.add_line((0, y), (9, y)) for y in range(3)])
        self.assertIn("flat drawing", self.refusal())

    def test_garboards_own_lines_in_space(self):
        for name in "figaro", "rocker", "tanker":
            with self.subTest(name):
                own = cli.answer("hydro", f"example:{name}")
                cli.answer("export", f"example:{name}", "--as", "lines3d", "-o", self.path.with_suffix(".dxf"))
                again = cli.answer("hydro", self.path.with_suffix(".dxf"), "--set", f"draft={own['draft']}")
                self.assertAlmostEqual(again["volume"] / own["volume"], 1, delta=0.005)

    def test_carlson(self):
        numbers = [3, *(value / 0.0254 for x in (10, 8, 6, 3, 0) for _, y, z in section(x) for value in (y, z, 10 - x))]
        self.check("".join(f" {number} \r\n" for number in numbers), "import.join=straight", delta=0.003)

    def test_freeship_models(self):
        """Every edge is a crease and every point a corner, so the surface is the cage itself."""
        edges = {tuple(sorted((face[k - 1], face[k]))) for face in PANELS for k in range(len(face))}
        values = ["FREE!ship", True, 2, "Skiff", "", 10.0, 2.0, 1.0, True, 1.025, 1.0, True, 15790320, 0, 7, 7,
                  1, "Hull", 0, 255, *[True] * 5, 0.0, 0.0, True, 255, 0,
                  len(PORT), *(v for point in PORT for v in (*map(float, point), 3, False, False)),
                  len(edges), *(v for edge in edges for v in (*edge, True, False)), 0,
                  len(PANELS), *(v for face in PANELS for v in (len(face), *face, 0, False))]
        packing = {bool: "<?", int: "<i", float: "<f"}
        binary = b"".join(struct.pack("<i", len(v)) + v.encode() if isinstance(v, str)
                          else struct.pack(packing[type(v)], v) for v in values)
        for model in binary, "".join(f"{v + 0 if isinstance(v, bool) else v}\r\n" for v in values):
            self.check(model)
            self.assertEqual(cli.answer("hydro", self.path)["draft"], 1)
        self.assertIn("FREE!ship model", self.refusal(binary[:-20]))

    def test_workbooks(self):
        rows = [["x (m)", "y (m)", "Höhe z"], *(point for x in range(11) for point in section(x))]
        book = xlwt.Workbook()
        notes = book.add_sheet("Notes")
        for i in range(900):
            notes.write(i, 0, "Заметка " * (i % 2) + "a long note, " * 3 + "abcdefghij"[i % 10] * (i // 10))
        sheet = book.add_sheet("Lines")
        for i, row in enumerate(rows):
            for k, value in enumerate(row):
                sheet.write(i, k, value)
        book.save(self.path)
        self.check(delta=0.003)
        self.assertIn("damaged", self.refusal(self.path.read_bytes()[:3000]))
        for k, value in enumerate([11, xlwt.Formula("B2*2"), 1]):
            sheet.write(len(rows), k, value)
        book.save(self.path)
        self.assertRegex(self.refusal(), "Cell B35 .* never been worked out")

        def cell(value, repeats):
            kind = 'office:value-type="string"' if isinstance(value, str) else f'office:value-type="float" office:value="{value}"'
            return f'<table:table-cell table:number-columns-repeated="{repeats}" {kind}><text:p>{value}</text:p></table:table-cell>'

        body = "".join("<table:table-row>" + "".join(cell(v, len(list(run))) for v, run in itertools.groupby(row))
                       + '<table:table-cell table:number-columns-repeated="1000"/></table:table-row>' for row in rows)
        with zipfile.ZipFile(self.path, "w") as archive:
            archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
            archive.writestr("content.xml", f'<office:body><table:table table:name="A">{body}</table:table></office:body>')
        self.check(delta=0.003)

    def test_step(self):
        cli.need_cad()
        gmsh.initialize()
        gmsh.option.setNumber("General.Terminal", 0)
        occ = gmsh.model.occ
        for face in PANELS:
            corners = [occ.addPoint(*(1000 * value for value in PORT[k])) for k in face]
            occ.addPlaneSurface([occ.addCurveLoop([occ.addLine(a, b) for a, b in zip(corners, corners[1:] + corners)])])
        occ.synchronize()
        gmsh.write(str(self.path.with_suffix(".step")))
        gmsh.finalize()

        whole = self.path.with_suffix(".step").read_bytes()
        self.assertIn("cut short", self.refusal(whole[:len(whole) // 2]))
        self.check(b"\xef\xbb\xbf" + whole.replace(b"\n", b"\r\n"))
        cli.answer("export", self.path, "-o", self.path.with_suffix(".garboard"))
        cli.answer("hydro", self.path.with_suffix(".garboard"), GARBOARD_CAD="absent")

    def test_iges(self):
        cli.need_cad()
        iges = self.path.with_suffix(".igs")
        cli.answer("export", "example:wigley", "--set", "export.unit=ft", "-o", iges)
        self.assertAlmostEqual(cli.answer("hydro", iges, "--set", "draft=6.25")["volume"] / (4 / 9 * 6250), 1, delta=0.001)
        self.assertIn("cut short", self.refusal(iges.read_bytes()[:-900]))

    def test_a_helper_that_is_absent_crashes_or_hangs(self):
        step = "ISO-10303-21;\nEND-ISO-10303-21;\n"
        self.assertIn("Install libocct", self.refusal(step, GARBOARD_CAD="absent"))
        mock = self.path.with_name("mock")
        for script, cause in ("kill -SEGV $$", "crashed"), ("exec sleep 60", "was stopped"):
            mock.write_text(f"#!/bin/sh\n{script}\n")
            mock.chmod(0o755)
            self.assertIn(cause, self.refusal(step, GARBOARD_CAD=str(mock), GARBOARD_CAD_SECONDS="2" if "kill" in script else "0.1"))

    def test_other_formats_are_refused_by_name(self):
        corners = "".join("%g %g %g\n" % point for point in POINTS)
        for name, contents in [("OFF", "OFF\n18 0 0\n" + corners), ("VTK", "# vtk DataFile Version 3.0\n" + corners),
                               ("Gmsh", "$MeshFormat\n2.2 0 8\n" + corners), ("DWG", b"AC1027" + bytes(200)),
                               ("Rhino", b"3D Geometry File Format" + bytes(200))]:
            self.assertRegex(self.refusal(contents), f"format is .*{name}")


if __name__ == "__main__":
    unittest.main()
