import subprocess

import harness

# A box 4 m in beam, with no spacings, and 20 typed for 2.0 at station 4.
TABLE = "Station\tWL0\tWL1\tWL2\tWL3\tWL4\n" + "".join(
    f"{station}\t2\t2\t{20 if station == 4 else 2}\t2\t2\n" for station in range(9))
CELL = "WL 1.000, row 5"


class Import(harness.WindowTest):
    def test_paste_answer_correct_and_undo(self):
        w = self.start("example:wigley")
        subprocess.run(["xclip", "-selection", "clipboard"], input=TABLE, text=True, check=True,
                       stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        w.click("Body plan")
        w.key("ctrl+v")
        w.sees("Give both spacings")
        w.sees("cell D6")
        self.assertFalse(w.find("Import", "push button").has("sensitive"))

        w.set("Spacing of stations", "five")
        w.sees("is not a number")
        w.set("Spacing of stations", "5")
        w.sees("Give the height of waterline 1")
        w.set("Spacing of waterlines", "500mm")
        w.wait(lambda: w.window().role == "frame" and w.figure("LOA") == 40, "the imported hull")
        w.wait(lambda: w.figure("Beam") == 40, "the mistyped beam")

        w.page("Build", "Offsets")
        w.click("Imported Table")
        w.wait(lambda: w.find(CELL).text == "⚠ 20.000", "the offset to be marked")
        w.click("Use the Suggestions")
        w.wait(lambda: w.find(CELL).text == "2.000", "the offset to be mended")
        w.key("ctrl+z")
        w.wait(lambda: w.find(CELL).text == "⚠ 20.000", "the mending to be undone")
        w.set(CELL, "2.05")
        w.page("Shape")
        w.wait(lambda: w.figure("Beam") == 4.1, "the corrected hull")

    def test_a_block_takes_another_role(self):
        """The last column is headed as a waterline, but holds weights."""
        (self.home / "box.csv").write_text("x (m),WL 0 m,WL 1 m,WL 2 m,,WL 3 m\n" + "".join(f"{x},2,2,2,,3\n" for x in range(0, 21, 5)))
        w = self.start("box.csv")
        w.sees("6.000 m in beam")
        w.click("As in the File")
        w.choose("Cells F2:F6", 1)
        w.sees("4.000 m in beam")
        w.choose("Cells F2:F6", 0)
        w.sees("6.000 m in beam")

    def test_a_refusal_changes_nothing(self):
        (self.home / "letter.txt").write_text("Dear Sir,\nno offsets today.\n")
        w = self.start("letter.txt")
        w.sees("No table of offsets")
        w.key("Escape")
        w.wait(lambda: len(w.windows()) == 1, "the dialog to close")


if __name__ == "__main__":
    harness.main()
