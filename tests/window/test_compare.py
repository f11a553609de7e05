"""The Targets page and the Compare workspace, as a user works them."""

import csv

import harness
from support import cli


class ComparePage(harness.WindowTest):
    def row(self, w, label):
        """Parent, derivative and difference in the table's row."""
        w.click("Export the Comparison…")
        path = self.home / f"table-{len(list(self.home.glob('*.csv')))}.csv"
        w.choose_file(path)
        w.wait(path.exists, "the table to be written")
        with path.open(encoding="utf-8-sig") as file:
            return next([float(cell) for cell in row[2:5]] for row in csv.reader(file)
                        if row and row[0] == label)

    def test_vary_refuse_and_keep(self):
        w = self.start("example:rocker", "--page", "targets")
        plain = w.picture("Overlaid profile and plan")
        w.set("Target LWL", "13")
        w.wait(lambda: harness.differ(plain, w.picture("Overlaid profile and plan")), "the overlay")

        w.set("Target Cp", "0.99")
        w.sees("reachable range")
        self.assertEqual(harness.number(w.field("Target LWL")), 13)
        w.click("Undo")
        w.wait(lambda: w.find("Redo").has("sensitive"), "the undo")

        w.click("Make This the Parent")
        w.wait(lambda: not w.find("Clear the Targets").has("sensitive"), "the targets to be free")
        w.set("Target LWL", "14")
        w.page("Compare")
        w.sees("the unvaried hull")
        w.click("Side by Side")
        w.click("Distance")
        for found, expected in zip(self.row(w, "LWL"), (13, 14, 1)):
            self.assertAlmostEqual(found, expected, delta=0.003)

        w.click("Pin This")
        w.sees("the pinned")

    def test_her_parameters_meet_the_targets(self):
        w = self.start("example:wigley", "--page", "targets")
        w.set("Target LOA", "120")
        w.wait(lambda: w.find("Meet with Her Parameters").has("sensitive"), "the target")
        w.click("Meet with Her Parameters")
        w.sees("no edit is left")
        w.page("Shape", "Lines")
        self.assertAlmostEqual(harness.number(w.field("Length")), 120, delta=0.02)

    def test_variants_are_made_opened_blended_and_undone(self):
        w = self.start("example:wigley", "--page", "compare")
        w.click("New Variant")
        w.sees("Wigley hull 2")
        w.page("Shape", "Lines")
        w.set("Beam", "14")
        w.page("Compare")
        self.assertEqual(self.row(w, "Beam"), [10, 14, 4])

        w.click_at(*w.point("Wigley hull", role="list item"))
        w.wait(lambda: w.find("Wigley hull", "list item").has("selected"), "her to open")
        self.assertEqual(self.row(w, "Beam"), [14, 10, -4])

        w.drag_slider("Blend, per cent", 0.5)
        w.wait(lambda: w.find_all("Blend", "list item"), "the blend")
        w.settle(0.6)
        blended, *others = self.row(w, "Beam")
        self.assertEqual(others, [10, 14])
        share = w.find("Blend, per cent", "slider").slider[1] / 100
        self.assertGreater(share, 0.1)
        self.assertAlmostEqual(blended, 10 + 4 * share)

        w.page("Compare", "Figures")
        w.sees("Beam")
        while w.find_all("Blend", "list item"):
            w.click("Undo")
            w.settle()
        self.assertTrue(w.find("Wigley hull", "list item").has("selected"))

    def test_a_point_of_a_study_becomes_a_variant(self):
        path = self.home / "study.garboard"
        cli.answer("sweep", "example:wigley", "--over", "main.beam=8,12,16", "--show", "km", "-o", path)
        w = self.start(str(path), "--page", "study")
        w.click("Run Study")
        w.wait(lambda: w.find("Export the Study").has("sensitive"), "the study to end")
        w.click("A click keeps a variant")
        x, y = w.point("Study plot 1", 0.53, 0.5)
        harness.xdotool("mousemove", x - 2, y, "mousemove", x, y)
        w.sees("main.beam = 12")
        harness.xdotool("click", 1)
        w.sees("kept as a variant")
        w.page("Compare")
        self.assertEqual(self.row(w, "Beam"), [12, 10, -2])


if __name__ == "__main__":
    harness.main()
