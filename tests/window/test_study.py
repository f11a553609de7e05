"""The Study page, as a user works it."""

import json

import harness


class StudyPage(harness.WindowTest):
    def test_complete_run_preview_and_adopt(self):
        w = self.start("example:rocker", "--page", "study")
        w.set("Expressions to show", "lwl / zzz")
        w.sees("At position 7")

        w.set("Expressions to show", "lwl / displ")
        self.assertEqual(w.wait(lambda: "displacement" in w.field("Expressions to show")
                                and w.field("Expressions to show")), "lwl / displacement")
        w.set("First parameter", "vary.lw")
        w.set("First from", "10")
        w.set("First to", "14")
        w.set("First count", "3")
        w.click("Run Study")
        w.wait(lambda: w.find("Export the Study").has("sensitive"), "the study to end")

        middle = w.point("Study plot 1", 0.53, 0.5)
        harness.xdotool("mousemove", middle[0] - 2, middle[1], "mousemove", *middle)
        w.sees("vary.lwl = 12.000")
        harness.xdotool("click", 1)
        w.sees("row 2 is adopted")

        w.click("Undo")
        w.page("Compare")
        w.sees("Make a variant")
        w.click("Redo")
        w.sees("the unvaried hull")
        w.page("Explore", "Study")

        path = self.home / "kept.garboard"
        w.key("ctrl+s")
        w.choose_file(path)
        w.wait(path.exists, "the design to be saved")
        design = json.loads(path.read_text())
        self.assertEqual(design["parameters"]["vary.lwl"], 12)
        self.assertEqual(design["studies"], [
            {"over": [{"name": "vary.lwl", "from": 10, "to": 14, "count": 3}],
             "show": ["lwl / displacement"]}])

        w.set("First count", "5000")
        w.click("Run Study")
        w.click("Cancel")
        w.sees("was stopped after")

    def test_a_first_run_and_names_picked_by_label(self):
        w = self.start("example:wigley", "--page", "study")
        w.click("What does beam buy in stability?")
        w.wait(lambda: w.find("Export the Study").has("sensitive"), "the study to end")
        w.sees("GM, Wetted surface")

        w.pick("Expressions to show", "Displacement")
        w.wait(lambda: w.field("Expressions to show") == "gm, wsa, displacement", "the result’s name")
        w.pick("First parameter", "Design draught")
        w.wait(lambda: w.field("First parameter") == "form.draft", "the parameter’s name")


if __name__ == "__main__":
    harness.main()
