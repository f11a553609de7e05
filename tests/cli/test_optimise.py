"""garboard-cli optimise, mostly with Michell's model, which is quick."""

import json
import os
import pathlib
import signal
import subprocess
import tempfile
import unittest

from support import cli

THIN = cli.settings("waves.model=michell", "optimise.population=8", "optimise.generations=4",
                    "optimise.confirm=false", "optimise.compare=3")


class Optimise(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = pathlib.Path(folder.name)
        self.best = self.folder / "best.garboard"

    def test_the_saved_winner_has_the_figures_reported(self):
        plot = self.folder / "search.svg"
        found = cli.answer("optimise", "example:wigley", *THIN, "-o", self.best, "--plot", plot)
        self.assertEqual(found["evaluations"], 32)
        self.assertLess(found["after"], found["before"])
        self.assertIsNone(found["confirmed_after"])
        self.assertEqual(found["history"][-1]["best"], found["after"])
        self.assertAlmostEqual(found["speeds"][1]["after"] / found["after"], 1, places=6)
        self.assertGreater(plot.stat().st_size, 1000)

        parent = cli.answer("waves", "example:wigley", *THIN)
        winner = cli.answer("waves", self.best)
        self.assertAlmostEqual(parent["rw"] / found["before"], 1, places=3)
        self.assertAlmostEqual(winner["rw"] / found["after"], 1, places=2)
        self.assertIn("parent", json.loads(self.best.read_text()))

    def test_a_longer_winner_keeps_the_speed_that_it_was_judged_at(self):
        path = self.folder / "longer.garboard"
        found = cli.answer("optimise", "example:wigley", "-o", path, *cli.settings(
            "optimise.objective=rt", "optimise.variables=main.length=110:130", "froude=0.4",
            "optimise.population=4", "optimise.generations=2"))
        self.assertAlmostEqual(cli.answer("resistance", path)["rt"] / found["after"], 1)

    def test_a_seed_repeats_on_any_count_of_threads(self):
        one = cli.answer("optimise", "example:wigley", *THIN, GARBOARD_THREADS="1")
        three = cli.answer("optimise", "example:wigley", *THIN, GARBOARD_THREADS="3")
        self.assertEqual(one, three)

    def test_confirmation_is_the_nonlinear_model_on_a_finer_mesh(self):
        coarse = cli.settings("froude=0.4", "waves.refine=0.3", "optimise.confirm_refine=2")
        found = cli.answer("optimise", "example:wigley", *coarse, *cli.settings(
            "optimise.population=4", "optimise.generations=1", "optimise.compare=0"))
        for key, model, refine in ("before", "linear", 0.3), ("confirmed_before", "nonlinear", 0.6):
            alone = cli.answer("waves", "example:wigley", *coarse,
                               *cli.settings(f"waves.model={model}", f"waves.refine={refine}"))
            self.assertAlmostEqual(found[key] / alone["rw"], 1, places=2)
        self.assertGreater(found["confirmed_after"], 0)

    def test_a_front_can_be_picked_from_again(self):
        found = cli.answer("optimise", "example:wigley", *THIN, "--set", "optimise.second=wsa",
                           "-o", self.best)
        front = found["front"]
        self.assertGreater(len(front), 1)
        for member, after in zip(front, front[1:]):
            self.assertLess(member["objective"], after["objective"])
            self.assertGreater(member["second"], after["second"])

        last = cli.answer("optimise", self.best, "--resume", "--pick", len(front))
        self.assertEqual(last["front"], front)
        self.assertEqual(last["second_after"], front[-1]["second"])

    def test_an_interrupt_keeps_the_search(self):
        search = cli.settings("optimise.objective=wsa", "optimise.variables=form.cb",
                              "optimise.population=4", "optimise.generations=1000")
        with subprocess.Popen(
                [os.environ["GARBOARD_CLI"], "optimise", "example:tanker", "--json", "-o", self.best,
                 *search],
                stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as process:
            for line in process.stderr:
                if "Generation" in line and "Generation 1 " not in line:
                    break
            process.send_signal(signal.SIGINT)
            stopped = json.loads(process.communicate()[0])
        self.assertFalse(stopped["finished"])

        more = stopped["generations"] + 1
        resumed = cli.answer("optimise", self.best, "--resume", "--set", f"optimise.generations={more}")
        self.assertTrue(resumed["finished"])
        self.assertEqual(resumed["history"][:-1], stopped["history"])

    def test_refusals(self):
        cli.answer("optimise", "example:wigley", *THIN, "--keep", "-o", self.best)
        damaged = self.folder / "damaged.garboard"
        design = json.loads(self.best.read_text())
        design["optimisation"]["genes"].pop()
        damaged.write_text(json.dumps(design))

        for status, words, *arguments in [
            (1, "optimise.objective", "example:wigley", "--set", "optimise.objective=rv +"),
            (1, "no search to resume", "example:wigley", "--resume"),
            (1, "have changed", self.best, "--resume", "--set", "optimise.seed=5"),
            (2, "optimise.*", self.best, "--resume", "--set", "main.beam=12"),
            (1, "damaged", damaged, "--resume"),
            (1, "constraints", "example:wigley", *THIN, "--set", "optimise.constraints=loa < 5"),
            (2, ".garboard", "example:wigley", "-o", self.folder / "best.stl"),
            (1, "no folder", "example:wigley", "-o", self.folder / "absent/best.garboard"),
            (2, "--pick", "example:wigley", "--pick", "0"),
        ]:
            with self.subTest(words):
                done = cli.run("optimise", *arguments)
                self.assertEqual(done.returncode, status)
                self.assertIn(words, done.stderr)


class Conditions(unittest.TestCase):
    def test_speeds_and_conditions_are_weighed(self):
        def power(*settings):
            return cli.answer("power", "example:tug", *cli.settings(*settings))["pb"]

        found = cli.answer("optimise", "example:tug", *cli.settings(
            "optimise.objective=pb", "optimise.variables=propeller.ear=0.5:0.9", "propeller.ear=0.7",
            "optimise.speeds=10kn:1, 11kn@arrival:3", "optimise.population=2", "optimise.generations=1",
            "optimise.compare=0"))
        expected = (power("speed=10kn", "propeller.ear=0.7")
                    + 3 * power("speed=11kn", "propeller.ear=0.7", "load.condition=arrival")) / 4
        self.assertAlmostEqual(found["before"] / expected, 1)


if __name__ == "__main__":
    unittest.main()
