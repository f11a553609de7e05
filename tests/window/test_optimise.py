"""The Optimise page: a search is run, cancelled, resumed and adopted."""

import re

import harness

QUICK = """{
  "format": "garboard", "version": 1, "title": "Quick search", "family": "wigley",
  "parameters": {
    "optimise.model": "michell", "optimise.population": 6, "optimise.generations": 1000,
    "optimise.confirm": false, "optimise.compare": 3
  }
}"""


class OptimisePage(harness.WindowTest):
    def generation(self, w):
        return int(harness.number(w.find(re.compile(r"^Generation \d+ of \d+\.")).label))

    def test_a_search_from_start_to_adoption(self):
        design = self.home / "quick.garboard"
        design.write_text(QUICK)
        w = self.start(str(design), "--page", "optimise")

        w.set("Minimise", "rww")
        w.click("Start")
        w.sees("(“Minimise”)")
        w.set("Minimise", "rw")

        w.click("Start")
        w.wait(lambda: self.generation(w) >= 2, "the history to grow")
        w.click("Cancel")
        w.find("Confirm")
        stopped = self.generation(w)
        self.assertLess(stopped, 1000)

        w.set("Generations", str(stopped + 2))
        w.click("Resume")
        w.sees(f"Generation {stopped + 2} of {stopped + 2}. The search cuts rw")
        w.find("Parent and winner over a range of speeds")
        w.wait(lambda: w.find("Adopt").has("sensitive"), "the search to end")

        w.click("Export…", "push button")
        w.choose_file(self.home / "search.xlsx")
        w.wait((self.home / "search.xlsx").exists, "the search's tables")

        w.set("Beam", "12")
        w.sees("The hull has changed since this search began")
        w.click("Adopt")
        w.wait(lambda: harness.number(w.field("Beam")) == 10, "the hull that was searched")
        w.wait(lambda: harness.number(w.field("Nose forward")) != 0, "the winner's bulb")
        w.find("Quick search")
        w.key("ctrl+z")
        w.wait(lambda: harness.number(w.field("Nose forward")) == 0, "one undo to take it back")

    def test_a_boat_is_offered_no_bulb(self):
        w = self.start("example:figaro", "--page", "optimise")
        w.find("Find the fullness and balance with the least resistance")
        self.assertEqual(w.find_all(re.compile("^Reshape the bow")), [])
        w.click("Find the least wetted surface", "push button")
        w.sees("The search cuts wsa")


if __name__ == "__main__":
    harness.main()
