"""The pages of planks and parts, and the station editor."""

import harness


class PlankingTest(harness.WindowTest):
    def test_page(self):
        w = self.start("example:plankable", "--page", "planking")
        w.wait(lambda: w.figure("Edge set allowed") == 0.001115, "the ACCS limit")
        before = w.picture("Planks on the lines plan")

        w.set("Plank width", "300mm")
        w.wait(lambda: w.figure("Edge set allowed") == 0.00223, "the limit of a narrower plank")
        w.wait(lambda: harness.differ(before, w.picture("Planks on the lines plan")), "new planks")
        w.settle()
        w.click("Export Plots…")
        w.choose_file(self.home / "plank.csv")
        w.wait((self.home / "plank.csv").exists, "the plank's figures")
        self.assertIn("Twist (1/m)", (self.home / "plank.csv").read_text())

        w.set("Plank width", "20m")
        w.sees("more than the girth")
        w.key("ctrl+z")

        w.click("Tapered")
        w.set("Planks a side", "7")
        w.sees("Plank 7")

        w.page("Shape", "Fairness")
        w.sees("Doubly curved share")

    def test_panels_moulds_and_nest(self):
        w = self.start("example:falling-chine", "--page", "panels")
        w.sees("Strake 1: plywood will not take")
        w.click("Develop the Strakes")
        w.sees("strained by up to 0.0")

        w.page("Build", "Moulds")
        w.sees("No skin is taken off")
        w.set("Skin to take off", "9mm")
        w.sees("9.0 mm inside the hull")

        w.page("Build", "Nest")
        w.set("Sheet length", "13")
        w.set("Sheet width", "8")
        w.sees("Sheets: 1,")

    def test_station_editor(self):
        w = self.start("example:rocker")
        w.click("Edit Stations and Chines…")
        w.set("Position of the new station", "10.5")
        w.sees("lies in the parallel body")
        w.set("Position of the new station", "15")
        w.wait(lambda: w.find_all("Extra station 1"), "the new station")
        w.click("Add Chine")
        w.sees("Chine 2 z")

        w.click("Undo in the station editor")
        w.wait(lambda: not w.find_all("Above chine 2"), "one chine")
        w.set("Half beam, row 3", "-1")
        w.sees("Extra station 1 half beam must lie between")
        w.click("Remove Station")
        w.wait(lambda: not w.find_all("Extra station 1"), "no extra station")


if __name__ == "__main__":
    harness.main()
