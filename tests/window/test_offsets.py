"""The Offsets page, the export dialog and printing."""

import re
import subprocess

import harness


class Offsets(harness.WindowTest):
    def copied_rows(self, w, heading):
        def copied():
            w.click("Copy", "push button")
            return heading in w.clipboard()

        w.wait(copied, heading)
        return [row.split("\t") for row in w.clipboard().splitlines()]

    def test_copy_export_and_print(self):
        w = self.start("example:wigley", "--page", "offsets", env={"GTK_PRINT_BACKENDS": "file"})
        w.find("Heights")
        headings, *rows = self.copied_rows(w, "DWL 6250 (mm)")
        (quarter,) = [row for row in rows if row[0] == "5"]
        self.assertAlmostEqual(float(quarter[headings.index("DWL 6250 (mm)")]), 3750, delta=0.5)

        w.set("Stations at", "500")
        w.sees("misses the hull")
        w.set("Stations at", "25 50")
        w.find("Heights")
        w.click("Heights")
        self.assertEqual([row[1] for row in self.copied_rows(w, "Buttock")[1:]], ["25000", "50000"])

        w.click("Export or Print…")
        w.sees("Sheet 1 of ")
        w.click("Export…", "push button")
        w.choose_file(self.home / "loft.csv")
        w.sees("Exported")
        self.assertIn("\n10,50.000,0.000,5.000,", (self.home / "loft.csv").read_text())
        self.assertRegex((self.home / "loft.csv").read_text(), "(?s)^\ufeff.*°", "the mark by which Excel knows UTF-8")

        w.key("ctrl+p")
        w.click(re.compile("^Print to File"))
        w.click(re.compile("^_?Print( Print)?$"), "push button")

        def printed():
            text = "".join(
                subprocess.run(["pdftotext", path, "-"], capture_output=True, text=True, check=False).stdout
                for path in self.home.rglob("*.pdf")
            )
            return "Wigley hull" in text and "1:300" in text

        w.wait(printed, "the sheet")

    def test_a_station_is_dragged(self):
        w = self.start("example:wigley", "--page", "offsets")
        w.set("List of stations", " ".join(str(x / 4) for x in range(80, 281)))
        w.wait(lambda: len(self.copied_rows(w, "DWL")) == 202, "the listed stations")
        w.settle()
        w.drag(w.point("Lines of the tables", 0.4, 0.5), w.point("Lines of the tables", 0.1, 0.5))
        w.wait(lambda: float(self.copied_rows(w, "DWL")[1][1]) < 15000, "a station further aft")


if __name__ == "__main__":
    harness.main()
