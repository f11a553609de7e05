"""The Loads, Conditions and Curves pages, against the command line's figures."""

import re
import subprocess

import harness
from support import cli

LIST = "Item\tMass (t)\tLCG\tVCG\tGroup\nSteel\t2000\t52\t4\tstructure\nIron\t500\t50\t1\tballast\n"


class Float(harness.WindowTest):
    def test_pasted_weights_are_dragged_and_balanced(self):
        w = self.start("example:wigley", "--page", "loads")
        w.sees("Fails, with G assumed")
        copier = subprocess.Popen(["xclip", "-quiet", "-selection", "clipboard"], stdin=subprocess.PIPE,
                                  stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        self.addCleanup(copier.wait)
        self.addCleanup(copier.terminate)
        copier.stdin.write(LIST.encode())
        copier.stdin.close()
        w.wait(lambda: w.clipboard() == LIST)

        w.click("Paste Weights")
        w.wait(lambda: abs(w.figure("Mass") - 2500) < 0.01)
        self.assertAlmostEqual(w.figure("VCG"), 3.4, delta=0.001)
        self.assertLess(w.figure("Trim"), -0.1)

        w.click("Float on Her Lines")
        w.wait(lambda: abs(w.figure("Draught aft") - 6.25) < 0.001 and abs(w.figure("Trim")) < 0.005)
        w.key("ctrl+z")
        w.wait(lambda: abs(w.figure("Mass") - 2500) < 0.01)

        # In plan the steel lies on the centreline, a little forward of the middle.
        w.settle()
        w.drag(w.point("Loads in plan", 0.518, 0.5), w.point("Loads in plan", 0.4, 0.5))
        w.wait(lambda: w.figure("Trim") > 1)
        w.key("ctrl+z")
        w.wait(lambda: w.figure("Trim") < -0.1)

    def test_a_condition_is_chosen_for_every_page(self):
        arrival = cli.answer("gz", "example:tug", *cli.settings("load.condition=arrival"))
        w = self.start("example:tug", "--page", "conditions")
        w.sees(f"{arrival['gm']:.3f}")
        w.choose("Loading condition", 1)
        w.page("Float", "Stability")
        w.wait(lambda: abs(w.figure("GM") - arrival["gm"]) < 0.001)

        w.page("Float", "Curves")
        w.choose("Curves shown", 3)
        w.find(re.compile("^Limiting KG: IMO"))


harness.main()
