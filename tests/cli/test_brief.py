"""Briefs on real ships, measured on the exported surface by a program of its own."""

import pathlib
import struct
import tempfile
import unittest

from support import cli

BULKER = ["import.station_spacing=10.7585", "import.outliers=mend", "draft=14"]
KVLCC2 = ["datum.draft=20.8", "datum.ap=0", "datum.fp=320"]


def wetted(triangle, draft):
    """The part of it that is under water, as a polygon."""
    points = []
    for a, b in zip(triangle, triangle[1:] + triangle[:1]):
        if a[2] < draft:
            points.append(a)
        if (a[2] < draft) != (b[2] < draft):
            share = (draft - a[2]) / (b[2] - a[2])
            points.append(tuple(p + share * (q - p) for p, q in zip(a, b)))
    return points


def measure(path, draft):
    """Volume, LCB, beam and BWL, from tetrahedra whose apex lies in the waterplane."""
    volume = moment = beam = bwl = 0
    for record in struct.iter_unpack("<12fH", path.read_bytes()[84:]):
        triangle = [record[3:6], record[6:9], record[9:12]]
        beam = max(beam, *(2 * abs(point[1]) for point in triangle))
        points = [(x, y, z - draft) for x, y, z in wetted(triangle, draft)]
        bwl = max([bwl] + [2 * abs(y) for _, y, z in points if abs(z) < 1e-9])
        for b, c in zip(points[1:], points[2:]):
            a = points[0]
            own = (a[0] * (b[1] * c[2] - b[2] * c[1]) - a[1] * (b[0] * c[2] - b[2] * c[0])
                   + a[2] * (b[0] * c[1] - b[1] * c[0])) / 6
            volume += own
            moment += own * (a[0] + b[0] + c[0]) / 4
    return volume, moment / volume, beam, bwl


class Ships(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = pathlib.Path(folder.name)

    def check(self, source, given, lpp, beam, draft, cb, lcb):
        brief = cli.settings(*given, f"vary.lpp={lpp}", f"vary.beam={beam}", f"vary.draft={draft}",
                             f"vary.cb_pp={cb}", f"vary.lcb_percent={lcb}")
        hydro = cli.answer("hydro", source, *brief)
        cli.answer("export", source, *brief, "-o", self.folder / "ship.stl")
        volume, centre, breadth, bwl = measure(self.folder / "ship.stl", draft)
        self.assertAlmostEqual((hydro["fp"] - hydro["ap"]) / lpp, 1, delta=2e-4)
        self.assertAlmostEqual(breadth / beam, 1, delta=2e-4)
        self.assertAlmostEqual(volume / (lpp * bwl * draft * cb), 1, delta=2e-4)
        self.assertAlmostEqual((centre - hydro["ap"]) / lpp, 0.5 + lcb / 100, delta=2e-4)

    def test_tanker(self):
        self.check("example:tanker", [], 180, 30, 11, 0.80, 2)

    def test_bulker(self):
        self.check(cli.shared("hulls/bulker.xlsx"), BULKER, 222, 33, 13.5, 0.83, 2)

    def test_kvlcc2(self):
        self.check(cli.shared("hulls/kvlcc2-dirty.stl"), KVLCC2, 310, 56, 20, 0.80, 3)

    def test_kvlcc2_has_her_published_block_coefficient(self):
        hydro = cli.answer("hydro", cli.shared("hulls/kvlcc2-dirty.stl"), *cli.settings(*KVLCC2))
        self.assertAlmostEqual(hydro["cb_pp"], 0.810, delta=0.003)

    def test_the_bulker_keeps_her_own_stations(self):
        hydro = cli.answer("hydro", cli.shared("hulls/bulker.xlsx"), *cli.settings(*BULKER))
        self.assertAlmostEqual(hydro["lpp"], 20 * 10.7585)

    def test_targets_are_of_the_whole_vessel(self):
        hydro = cli.answer("hydro", "example:figaro", "--add", "fin:fin", "--add", "rudder:rudder",
                           *cli.settings("vary.displacement=2400", "vary.lcb_percent=-3"))
        self.assertAlmostEqual(hydro["displacement"] / 2400, 1, delta=2e-4)
        self.assertAlmostEqual(hydro["lcb_percent"], -3, delta=0.02)
        self.assertLess(hydro["canoe_volume"], 0.99 * hydro["volume"])

    def test_a_trim_reaches_the_hydrostatic_table(self):
        hydro = cli.answer("hydro", "example:tanker", "--trim", "1.5", "--set", "draft=8")
        (row,) = cli.answer("curves", "example:tanker", "--trim", "1.5", "--draft", "8:8:1")["rows"]
        self.assertAlmostEqual(hydro["draft_ap"] - hydro["draft_fp"], 1.5)
        self.assertEqual((row["lcb"], row["mct"]), (hydro["lcb"], hydro["mct"]))
        self.assertLess(hydro["lcb"], cli.answer("hydro", "example:tanker", "--set", "draft=8")["lcb"] - 1)


if __name__ == "__main__":
    unittest.main()
