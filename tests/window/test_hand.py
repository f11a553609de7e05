"""Shaping by hand on the Lines page: pushing a line with the mouse."""

import json

import harness
from support import cli


class Hand(harness.WindowTest):
    def drag_a_station(self, w):
        """Outwards and down, from among the crowded stations of the forebody's bilge."""
        x, y = w.point("Body plan", 0.66, 0.70)
        w.drag((x, y), (x + 6, y + 6))
        w.wait(lambda: w.window().name.startswith("•"), "the drag to end")
        w.settle()

    def saved_items(self, w, path):
        w.key("ctrl+s")
        w.wait(lambda: not w.window().name.startswith("•"), "the save")
        return json.loads(path.read_text())["items"]

    def test_drag_a_station_undo_save_and_reopen(self):
        path = self.home / "boat.garboard"
        cli.answer("export", "example:figaro", "-o", path)
        w = self.start(path)
        w.click("Push Lines")
        before = w.figure("Displacement")
        w.settle()
        self.drag_a_station(w)
        pushed = w.wait(lambda: (now := w.figure("Displacement")) != before and now, "the push")
        self.assertGreater(pushed, before)

        w.key("ctrl+z")
        w.wait(lambda: w.figure("Displacement") == before, "the undo")
        w.key("ctrl+shift+z")
        w.wait(lambda: w.figure("Displacement") == pushed, "the redo")
        self.assertEqual([item["kind"] for item in self.saved_items(w, path)], ["push"])
        w.key("ctrl+q")
        w.process.wait(30)

        w = self.start(path)
        self.assertEqual(w.figure("Displacement"), pushed)


if __name__ == "__main__":
    harness.main()
