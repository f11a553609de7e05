"""Hulls of one section from end to end, whose stability has closed forms."""

import pathlib
import tempfile
import unittest

from support import cli


def rectangle(beam, depth):
    return [(-beam / 2, 0), (beam / 2, 0), (beam / 2, depth), (-beam / 2, depth)]


def words(*assignments):
    """Arguments from "name=value", and from "+kind:id name=value …" for an item."""
    out = []
    for assignment in assignments:
        if not assignment.startswith("+"):
            out += cli.settings(assignment)
            continue
        item, *values = assignment[1:].split()
        out += ["--add", item, *cli.settings(*(f"{item.split(':')[1]}.{value}" for value in values))]
    return out


class PrismTest(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = pathlib.Path(folder.name)

    def prism(self, length, section):
        """An OBJ file. The section runs anticlockwise in y and z, and all of it is seen from (0, 0.5)."""
        n = len(section)
        lines = [f"v {x} {y} {z}" for x in (0, length) for y, z in section] + ["v 0 0 0.5", f"v {length} 0 0.5"]
        for a in range(1, n + 1):
            b = a % n + 1
            lines += [f"f {a} {b} {b + n} {a + n}", f"f {2 * n + 1} {b} {a}", f"f {2 * n + 2} {a + n} {b + n}"]
        path = self.folder / f"prism{len(list(self.folder.iterdir()))}.obj"
        path.write_text("\n".join(lines) + "\n")
        return path

    def assertClose(self, actual, expected, share=1e-4):
        self.assertAlmostEqual(actual, expected, delta=abs(share * expected))

    def assertWarns(self, answer, phrase):
        self.assertIn(phrase, " ".join(answer["warnings"]))

    def assertRefused(self, arguments, *phrases):
        done = cli.run(*arguments)
        self.assertEqual(done.returncode, 1, done.stderr)
        for phrase in phrases:
            self.assertIn(phrase, done.stderr)
