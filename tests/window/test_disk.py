"""The window never loses what another program wrote, nor writes where the user cannot see."""

import os
import pathlib
import re
import subprocess

import harness
from support import cli


class Disk(harness.WindowTest):
    def setUp(self):
        super().setUp()
        self.path = self.home / "hull.garboard"
        self.write(10)

    def write(self, beam):
        cli.run("export", "example:wigley", "--set", f"main.beam={beam}", "-o", self.path)

    def beam(self):
        return round(cli.answer("hydro", self.path)["beam"], 6)

    def await_beam(self, w, beam):
        w.wait(lambda: w.figure("Beam") == beam, f"a beam of {beam}")

    def answer(self, w, question, response):
        w.sees(question)
        w.click(response, "push button")
        w.wait(lambda: len(w.windows()) == 1, "the question to go")

    def test_a_changed_file_is_offered_and_not_overwritten_unasked(self):
        w = self.start(self.path)
        w.set("Beam", "11")
        self.await_beam(w, 11)
        self.write(12)
        w.sees("“hull.garboard” has changed on disk")
        w.key("ctrl+s")
        self.answer(w, "Something else has written", "Cancel")
        self.assertEqual(self.beam(), 12)

        w.click("Reload", "push button")
        self.await_beam(w, 12)
        w.wait(lambda: w.window().name == "hull", "the design to count as saved")
        w.key("ctrl+z")
        self.await_beam(w, 11)
        w.key("ctrl+s")
        w.wait(lambda: self.beam() == 11, "a save with no question, as the file has been seen")

        self.write(13)
        subprocess.run([os.environ["GARBOARD"], self.path], check=True, timeout=harness.PATIENCE)
        self.await_beam(w, 13)
        self.assertEqual(len(w.windows()), 1)

    def test_recovered_changes_do_not_overwrite_a_later_file_unasked(self):
        w = self.start(self.path)
        w.set("Beam", "11")
        w.wait(lambda: list(self.home.glob("state/garboard/drafts/*.garboard")), "the autosave")
        w.kill()
        self.write(12)

        w = self.start()
        self.answer(w, "“hull”", "Recover")
        w.sees("has changed on disk")
        w.key("ctrl+s")
        w.sees("Something else has written")
        self.assertEqual(self.beam(), 12)
        self.answer(w, "Something else has written", "Overwrite")
        w.wait(lambda: self.beam() == 11, "the save")

    def test_a_sandbox_writes_only_the_name_that_was_chosen(self):
        lent = pathlib.Path(os.environ["XDG_RUNTIME_DIR"], "doc", "5eaf00d")
        lent.mkdir(parents=True)
        w = self.start("example:wigley")
        w.key("ctrl+s")
        w.choose_file(lent / "myboat")
        w.find(re.compile("^Confirm the Name"))
        self.assertEqual(list(lent.iterdir()), [])
        w.choose_file(lent / "myboat.garboard")
        w.wait((lent / "myboat.garboard").exists, "the save")


if __name__ == "__main__":
    harness.main()
