"""The Stability and Resistance pages, against the command line's figures."""

import re

import harness
from support import cli


class Evaluation(harness.WindowTest):
    def test_stability_and_resistance_follow_the_hull(self):
        w = self.start("example:wigley", "--page", "stability")

        # KB and BM of the Wigley hull in closed form, with G in the waterplane.
        def gm(beam):
            return 5 / 8 * 6.25 + 3 / 35 * beam**2 / 6.25 - 6.25

        w.wait(lambda: abs(w.figure("GM") - gm(10)) < 0.002)
        w.set("Beam", "20")
        w.wait(lambda: abs(w.figure("GM") - gm(20)) < 0.002)

        w.settle()
        upright = w.picture("Heeled section")
        harness.xdotool("mousemove", *w.point("GZ curve", 0.35, 0.5))
        w.find(re.compile(r"^GZ [\d.]+ m at \d+°$"))
        w.wait(lambda: harness.differ(upright, w.picture("Heeled section")))

        w.set("Mass", "90000t")
        w.sees("The boat sinks")
        w.key("ctrl+z")

        w.page("Speed", "Resistance")
        w.sees("Displacement hull: Holtrop 1984")
        w.set("Speed", "18kn")
        expected = cli.answer("resistance", "example:wigley", *cli.settings("main.beam=20", "speed=18kn"))
        w.wait(lambda: abs(w.figure("Total") - expected["rt"] / 1000) < 0.01)

        w.set("Speed", "60kn")
        w.find(re.compile("^The Froude number is .* outside the range of Holtrop"))


harness.main()
