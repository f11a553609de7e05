"""STEP, IGES, GHS and meshes for flow solvers, measured by OpenCASCADE (through gmsh) or by hand."""

import math
import pathlib
import re
import tempfile
import unittest

import gmsh
import numpy
from support import cli

FOOT = 0.3048
WIGLEY = 4 / 9 * 100 * 10 * 6.25
SPONSON = ["--add", "box:sponson", *cli.settings(
    "sponson.aft=45", "sponson.fore=55", "sponson.starboard=4", "sponson.port=8", "sponson.bottom=7", "sponson.top=9")]
SPONSON_VOLUME = 2 * (10 * 3 + 5 * 2 * 5**3 / 3 / 50**2)  # outside the side, which is y = 5 (1 - ((x - 50) / 50)²)


def setUpModule():
    gmsh.initialize()
    gmsh.option.setNumber("General.Terminal", 0)


def tearDownModule():
    gmsh.finalize()


def enclosed(corners):
    return numpy.einsum("ij,ij", corners[:, 0], numpy.cross(corners[:, 1], corners[:, 2])) / 6


class Exchange(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = pathlib.Path(folder.name)

    def export(self, source, extension, *options):
        path = self.folder / f"hull.{extension}"
        cli.answer("export", source, "-o", path, *options)
        return path

    def open_in_opencascade(self, path):
        gmsh.clear()
        shapes = gmsh.model.occ.importShapes(str(path))
        gmsh.model.occ.synchronize()
        return shapes

    def test_step_is_one_solid_with_her_bodies(self):
        cli.need_cad()
        depth = cli.answer("hydro", "example:wigley")["depth"]
        whole = WIGLEY + 2 / 3 * 1000 * (depth - 6.25)
        for options, volume in ([], whole), (SPONSON, whole + SPONSON_VOLUME):
            (solid,) = self.open_in_opencascade(self.export("example:wigley", "step", *options))
            self.assertEqual(solid[0], 3)
            self.assertAlmostEqual(gmsh.model.occ.getMass(*solid) / 1e9 / volume, 1, delta=5e-4)

    def test_figaros_shell_is_compact_and_close(self):
        path = self.export("example:figaro", "igs")
        first = re.search(r"(?m)^128,(\d+),(\d+),", path.read_text())
        self.assertLessEqual((int(first[1]) + 1) * (int(first[2]) + 1), 30 * 15)

        shell = self.open_in_opencascade(path)[0]
        rows = self.export("example:figaro", "obj").read_text().split("g deck")[0].splitlines()
        vertices = 1000 * numpy.array([row.split()[1:] for row in rows if row[:2] == "v "], float)
        points = vertices[sorted({int(row.split()[1]) - 1 for row in rows if row[:2] == "f "})]
        points = points[points[:, 1] > 1][::37]
        nearest = numpy.reshape(gmsh.model.getClosestPoint(*shell, points.ravel())[0], (-1, 3))
        self.assertGreater(len(points), 100)
        self.assertLess(numpy.linalg.norm(nearest - points, axis=1).max(), 0.5)

    def test_ghs_has_each_body_and_tank(self):
        tank = ["--add", "tank:fuel", *cli.settings("fuel.aft=48", "fuel.fore=52", "fuel.starboard=1", "fuel.port=3",
                                                    "fuel.bottom=4", "fuel.top=6")]
        path = self.export("example:wigley", "gf", *SPONSON, *tank)
        measured = {}
        for shape in re.split(r"(?m)^\*$", path.read_text())[1:]:
            name, count, *rows = shape.split()
            places, areas, sides = [], [], []
            for _ in range(int(count)):
                x, n = map(float, rows.pop(0).split(","))
                y, z = numpy.array([rows.pop(0).split(",") for _ in range(int(n))], float).T * FOOT
                places.append(x * FOOT)
                areas.append(numpy.dot(y + numpy.roll(y, -1), numpy.roll(z, -1) - z) / 2)
                sides.append(y.mean())
            measured[name[:4]] = numpy.trapz(areas, places), numpy.mean(sides)
        self.assertAlmostEqual(measured["spon"][0] / SPONSON_VOLUME, 1, delta=1e-3)
        self.assertAlmostEqual(measured["fuel"][0], 16, delta=0.01)
        self.assertLess(measured["spon"][1], -5)
        self.assertRegex(path.read_text(), r"\*\*\*\nfuel\nLIQUID\n4\n")

        again, own = (cli.answer("hydro", *source, "--set", "draft=9.5") for source in ([path], ["example:wigley", *SPONSON]))
        self.assertAlmostEqual(again["volume"] / own["volume"], 1, delta=1e-3)

    def patches(self, *options):
        text = self.export("example:wigley", "stl", "--as", "cfd", *options).read_text()
        return {name: numpy.array(re.findall(r"vertex (\S+) (\S+) (\S+)", body), float).reshape(-1, 3, 3)
                for name, body in re.findall(r"(?ms)^solid (\S+)$(.*?)^endsolid", text)}

    def test_half_a_model_for_a_flow_solver(self):
        patches = self.patches(*SPONSON, *cli.settings("cfd.half=yes", "cfd.scale=25", "cfd.edge=2.5"))
        self.assertEqual(set(patches), {"hull", "deck", "sponson", "symmetry"})
        corners = numpy.concatenate(list(patches.values()))
        numpy.testing.assert_allclose(corners.min((0, 1)), [0, 0, -0.25], atol=1e-5)
        self.assertLessEqual(numpy.linalg.norm(corners - numpy.roll(corners, 1, 1), axis=2).max(), 0.1 + 1e-5)
        half = (WIGLEY + 2 / 3 * 1000 * 25 * corners[..., 2].max()) / 2 + SPONSON_VOLUME
        self.assertAlmostEqual(enclosed(corners) * 25**3 / half, 1, delta=1e-3)

    def test_her_attitude(self):
        hull = self.patches("--set", "cfd.heel=20")["hull"].reshape(-1, 3)
        keel = hull[numpy.argmin(hull @ [0, -math.sin(math.radians(20)), math.cos(math.radians(20))])]
        numpy.testing.assert_allclose(keel[1:], [6.25 * math.sin(math.radians(20)), -6.25 * math.cos(math.radians(20))], atol=1e-4)
        lowest = min(self.patches("--set", "trim=2")["hull"].reshape(-1, 3), key=lambda point: point[2])
        self.assertAlmostEqual(lowest[2], -6.25 + (lowest[0] - 50) * 0.02, delta=0.005)
        self.assertLess(lowest[0], 1)


if __name__ == "__main__":
    unittest.main()
