"""Every row of the export dialog, and the saving of what a page shows."""

import harness

MOST_PAGES = 30
NO_HULL = """{
  "format": "garboard", "version": 1, "title": "No hull", "family": "sailing",
  "parameters": { "sheer.forward": 0.1 }
}"""


class Export(harness.WindowTest):
    def test_every_row_writes_its_file(self):
        w = self.start("example:rocker", "--page", "offsets")
        w.click("Export or Print…")
        rows = [row.label for row in w.find("What to export").walk() if row.role == "list item"]
        self.assertLessEqual({"Lines plan", "Design report", "Flat panels"}, set(rows))

        for i, row in enumerate(rows):
            if row == "Tapered planks":  # she has a chine
                continue
            if i > 0:
                w.click("Export or Print…")
            w.find("What to export").call("Selection", "SelectChild", "(i)", i)
            w.wait(lambda: w.find(row, "list item").has("selected"), f"“{row}” to be chosen")
            w.click("Export…", "push button")
            w.choose_file(self.home / f"row{i}")
            w.sees(f"Exported “row{i}.")
            (path,) = self.home.glob(f"row{i}.*")
            self.assertGreater(path.stat().st_size, 200, row)

    def test_figures_of_an_earlier_hull_are_refused(self):
        w = self.start("example:figaro", "--page", "resistance")
        w.figure("Total")
        w.set("Stem head height", "0.1")
        w.sees("· Stem head height")
        w.click("Export…", "push button")
        w.sees("Could Not Export")

    def test_every_page_bears_a_design_without_a_hull(self):
        design = self.home / "sunk.garboard"
        design.write_text(NO_HULL)
        w = self.start(design)
        w.sees("Stem head height")
        for _ in range(MOST_PAGES):
            w.key("ctrl+Next")
        w.page("Explore", "Study")
        w.sees("Stem head height")

        def usable():
            button = w.find("Run Study")
            return all(widget.has("sensitive") for widget in (button, *button.ancestors()[:4]))

        self.assertFalse(usable())

        w.page("Shape", "Lines")
        w.set("Stem head height", "1.32")
        w.figure("LWL")
        w.page("Explore", "Study")
        w.wait(usable, "the form to wake")


if __name__ == "__main__":
    harness.main()
