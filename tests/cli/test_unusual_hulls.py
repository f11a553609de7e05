"""Hulls that no family makes, and doubled ones, against closed forms and the single hull."""

import pathlib
import tempfile
import unittest

from support import cli

FOLDER = tempfile.TemporaryDirectory()
FACES = [(0, 1, 3, 2), (4, 6, 7, 5), (0, 4, 5, 1), (2, 3, 7, 6), (0, 2, 6, 4), (1, 5, 7, 3)]
BOX = ((0, 10), (-2, 2), (0, 2))


def tearDownModule():
    FOLDER.cleanup()


def boxes(*extents):
    """An OBJ file, whose faces cross the centreplane."""
    lines = []
    for i, (xs, ys, zs) in enumerate(extents):
        lines += [f"v {x} {y} {z}" for x in xs for y in ys for z in zs]
        lines += ["f " + " ".join(str(8 * i + corner + 1) for corner in face) for face in FACES]
    path = pathlib.Path(tempfile.mkdtemp(dir=FOLDER.name), "hull.obj")
    path.write_text("\n".join(lines) + "\n")
    return path


def answer(command, source, *settings):
    return cli.answer(command, source, *cli.settings(*settings))


class Meshes(unittest.TestCase):
    def test_a_flat_bottom_is_parted_at_the_centreline(self):
        self.assertAlmostEqual(answer("panels", boxes(BOX))["panel_area"], 40 + 2 * 20 + 2 * 8)
        self.assertEqual(len(answer("plank", boxes(BOX), "plank.width=0.25")["planks"]), 16)

    def test_a_box_below_the_baseline_is_still_a_box(self):
        for bottom in -0.15, -1.5:
            hull = answer("hydro", boxes((*BOX[:2], (bottom, 2))), "draft=1")
            self.assertAlmostEqual(hull["cb"], 1)

    def test_a_fin_does_not_count_in_the_draught(self):
        hull = answer("hydro", boxes(BOX, ((4, 6), (-0.1, 0.1), (-1, -0.01))), "draft=1")
        self.assertAlmostEqual(hull["cb"], 1)
        self.assertAlmostEqual(hull["volume"], 40 + 2 * 0.2 * 0.99, 5)

    def test_what_cannot_be_mended_is_warned_of(self):
        def warnings(*extents):
            return " ".join(answer("hydro", boxes(*extents))["warnings"])

        self.assertIn("became bodies", warnings(BOX, ((4, 6), (-0.1, 0.1), (-1, 1))))
        self.assertIn("not symmetric", warnings(BOX, ((2, 8), (2.5, 3), (0, 1))))
        apart = warnings(((0, 10), (-3, -2), (0, 2)), ((0, 10), (2, 3), (0, 2)))
        self.assertNotRegex(apart, "twice|symmetric")

    def test_y_up_in_positive_coordinates(self):
        path = pathlib.Path(FOLDER.name, "sitka.obj")
        cli.answer("export", "example:sitka", "-o", path)
        rows = [line.split() for line in path.read_text().splitlines()]
        path.write_text("".join(
            f"v {row[1]} {row[3]} {3 - float(row[2])}\n" if row[0] == "v" else " ".join(row) + "\n"
            for row in rows if row))
        self.assertAlmostEqual(
            answer("hydro", path)["volume"] / answer("hydro", "example:sitka")["volume"], 1, delta=1e-4)

    def test_soft_knuckles_survive_a_table_of_offsets(self):
        mesh, table = (pathlib.Path(FOLDER.name, name) for name in ("soft.stl", "soft.csv"))
        cli.answer("export", "example:double-deadrise", "-o", mesh)
        cli.answer("export", mesh, "-o", table)
        self.assertAlmostEqual(answer("hydro", table)["volume"] / answer("hydro", mesh)["volume"], 1, delta=0.005)

    def test_a_model_is_printed_to_three_figures(self):
        printed = cli.run("hydro", boxes(((0, 0.5), (-0.05, 0.05), (0, 0.1))), "--set", "draft=0.05").stdout
        self.assertRegex(printed, r"Volume +0\.00250 ")
        self.assertRegex(printed, r"It +0\.0000417 ")


class Catamarans(unittest.TestCase):
    def test_two_planing_hulls_have_twice_the_resistance_of_one(self):
        for example in "sitka", "inverted-vee":
            one, two = (answer("resistance", f"example:{example}", "resistance.method=savitsky", *more)
                        for more in ([], ["catamaran.spacing=6"]))
            self.assertAlmostEqual(two["rt"] / one["rt"], 2, delta=1e-3)
            self.assertAlmostEqual(two["half_entrance"], one["half_entrance"], delta=0.01)

    def test_the_tunnel_is_not_within_the_chines(self):
        def area(over):
            return cli.answer("sweep", "example:sitka", "--over", over, "--show", "chine_area")["rows"][0]["chine_area"]

        self.assertAlmostEqual(area("catamaran.spacing=6:6:1") / area("speed=9:9:1"), 2)

    def test_offsets_come_back_as_a_doubled_hull(self):
        """With a raked transom, a bulb, and many chines."""
        for example, spacing in ("espoir", 5), ("tanker", 50), ("double-deadrise", 4):
            source, doubled = f"example:{example}", f"catamaran.spacing={spacing}"
            one = answer("hydro", source)
            for path in pathlib.Path(FOLDER.name, "twin.csv"), pathlib.Path(FOLDER.name, "twin.txt"):
                cli.answer("export", source, "--set", doubled, "-o", path)
                two = answer("hydro", path, f"draft={one['draft']}")
                self.assertIn("catamaran.spacing", " ".join(two["warnings"]))
                self.assertAlmostEqual(two["volume"] / one["volume"], 2, delta=0.01)
                self.assertAlmostEqual((two["beam"] - one["beam"]) / spacing, 1, delta=1e-3)

    def test_only_symmetric_sections_are_doubled(self):
        def vee(keel):
            path = pathlib.Path(FOLDER.name, "vee.csv")
            rows = [f"{x},{y},{z}\n" for x in range(0, 11, 2) for y, z in ((4, 1), (keel, 0), (2, 1))]
            path.write_text("x,y,z\n" + "".join(row.replace(",0\n", ",0,chine\n") for row in rows))
            return answer("hydro", path, "draft=0.5", "import.unit=m")

        for keel, doubled in (3, True), (2.5, False):
            hull = vee(keel)
            self.assertEqual("catamaran.spacing" in " ".join(hull["warnings"]), doubled)
            self.assertAlmostEqual(hull["volume"], 2 * 10 * 0.25, delta=1e-3)

    def test_bulbs_may_not_meet(self):
        done = cli.run("hydro", "example:wigley", *cli.settings("catamaran.spacing=10.5", "bulb.aft_y=3"))
        self.assertEqual(done.returncode, 1)
        self.assertIn("into each other", done.stderr)


if __name__ == "__main__":
    unittest.main()
