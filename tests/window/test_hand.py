"""Shaping by hand on the Lines page: pushing a line, holding a figure, and moving a net's points."""

import json

import harness
from support import cli


class Hand(harness.WindowTest):
    def drag_until_changed(self, w, view, label, by):
        """From places along a slant, until one of them takes hold of something."""
        before = w.figure(label)
        for step in range(12):
            x, y = w.point(view, 0.60 + 0.012 * step, 0.50 + 0.006 * step)
            w.drag((x, y), (x + by[0], y + by[1]))
            w.settle(0.2)
            if w.figure(label) != before:
                return before
            w.key("Home")
        self.fail("nothing could be dragged")

    def saved_items(self, w, path):
        w.key("ctrl+s")
        w.wait(lambda: not w.window().name.startswith("•"), "the save")
        return json.loads(path.read_text())["items"]

    def test_drag_a_station_undo_save_and_reopen(self):
        path = self.home / "boat.garboard"
        cli.answer("export", "example:figaro", "-o", path)
        w = self.start(path)
        w.click("Push Lines")
        before = self.drag_until_changed(w, "Body plan", "Displacement", (6, 6))
        pushed = w.figure("Displacement")
        self.assertGreater(pushed, before)

        w.key("ctrl+z")
        w.wait(lambda: w.figure("Displacement") == before, "the undo")
        w.key("ctrl+shift+z")
        w.wait(lambda: w.figure("Displacement") == pushed, "the redo")
        self.assertEqual([item["kind"] for item in self.saved_items(w, path)], ["push"])
        w.finish()

        w = self.start(path)
        self.assertEqual(w.figure("Displacement"), pushed)


if __name__ == "__main__":
    harness.main()
