"""The Shape page, and the window round it, worked with the mouse and the keyboard."""

import json
import re
import struct

import harness
from support import cli

VIEWS = ("Profile and plan", "Body plan", "3D view")
BEAM = 3.1  # m: Figaro Solo, from Romanelli's table 4-2
FOOT = 0.3048


def stl_breadth(path):
    facets = struct.iter_unpack("<12fH", path.read_bytes()[84:])
    across = [y for facet in facets for y in facet[4:12:3]]
    return max(across) - min(across)


class Shape(harness.WindowTest):
    def await_figure(self, w, label, value):
        w.wait(lambda: w.figure(label) == value, f"{label} to be {value}")

    def test_drag_undo_save_reopen_and_export(self):
        w = self.start("example:figaro")
        self.assertIn("Figaro Solo", w.window().name)
        self.assertEqual(w.figure("Beam"), BEAM)
        boxes = {view: w.box(view) for view in VIEWS}
        w.settle()
        displacement = w.figure("Displacement")
        before = {view: harness.ImageGrab.grab(box) for view, box in boxes.items()}

        w.drag_slider("Beam", 0.55)
        w.wait(lambda: w.window().name.startswith("•"), "the drag to end")
        beam = w.wait(lambda: (b := float(w.field("Beam"))) == w.figure("Beam") and b)
        self.assertGreater(beam, BEAM + 0.3)
        self.assertAlmostEqual(w.figure("Displacement") / displacement, beam / BEAM, delta=0.001)
        harness.xdotool("mousemove", 0, 0)
        for view, box in boxes.items():
            w.wait(lambda: harness.differ(before[view], harness.ImageGrab.grab(box)), view)

        w.key("ctrl+z")
        self.await_figure(w, "Displacement", displacement)
        self.assertFalse(w.find("Undo", "push button").has("sensitive"))
        w.key("ctrl+shift+z")
        self.await_figure(w, "Beam", beam)

        path = self.home / "wide.garboard"
        w.key("ctrl+s")
        w.choose_file(self.home / "wide")
        w.wait(lambda: w.window().name == "wide", "the save")
        self.assertAlmostEqual(cli.answer("hydro", path)["beam"], beam, places=3)
        w.key("ctrl+z")
        self.await_figure(w, "Beam", BEAM)
        w.key("ctrl+shift+z")
        w.wait(lambda: w.window().name == "wide", "the saved design again")
        w.key("ctrl+q")
        self.assertEqual(w.process.wait(harness.PATIENCE), 0)

        w = self.start()
        w.click("Recent Designs")
        w.click(re.compile("^wide "), "menu item")
        w.wait(lambda: w.window().name == "wide", "the recent design")
        self.await_figure(w, "Beam", beam)

        w.key("ctrl+e")
        w.click(re.compile("^STL"), "label")
        w.click("Export…", "push button")
        w.choose_file(self.home / "wide.stl")
        w.wait((self.home / "wide.stl").exists, "the export")
        self.assertAlmostEqual(stl_breadth(self.home / "wide.stl"), beam, places=3)

    def test_handling(self):
        w = self.start("example:figaro")
        w.figure("Beam")
        for check in (self.check_typing, self.check_conflict, self.check_keys_and_wheel,
                      self.check_pin_and_history, self.check_handle, self.check_units,
                      self.check_damaged_file, self.check_gallery_and_closing):
            check(w)

    def test_a_refusal_offers_the_way_out(self):
        w = self.start("example:figaro")
        w.set("Design draught", "0.38")
        nearest = harness.number(w.find(re.compile("^Take "), "push button").label)
        w.click(re.compile("^Take "), "push button")
        self.await_figure(w, "Draught", nearest)
        with self.assertRaises(AssertionError):
            cli.answer("hydro", "example:figaro", "--set", f"waterline.draft={nearest + 0.001}")

        w.set("Design draught", "0.38")
        w.click(re.compile("^Free “Waterline run"), "push button")
        self.await_figure(w, "Draught", 0.38)

    def test_the_warning_of_a_parent_goes_with_it(self):
        path = self.home / "child.garboard"
        hull = {"title": "Child", "family": "wigley", "parameters": {"main.beam": 10}}
        sunk = {**hull, "parameters": {"main.depth": 5, "form.draft": 9}}
        path.write_text(json.dumps({"format": "garboard", "version": 1, **hull, "parent": sunk}))
        w = self.start(path)
        w.sees("The parent makes no hull")
        w.key("ctrl+shift+k")
        w.wait(lambda: not w.find_all(re.compile("The parent makes no hull")), "the warning to go")

    def check_typing(self, w):
        for text, metres in (("18,78", 18.78), ("30ft", 30 * FOOT), ("29-11-4", 9.131)):
            w.set("Length", text)
            self.await_figure(w, "LOA", round(metres, 3))

        w.set("Length", "nine")
        w.sees("“nine”")
        w.key("Escape", "ctrl+z", "ctrl+z", "ctrl+z")
        self.await_figure(w, "LOA", 9.12)
        self.assertFalse(w.window().name.startswith("•"))

    def check_conflict(self, w):
        displacement = w.figure("Displacement")
        w.set("Stem head height", "0.1")
        w.sees("· Stem head height")
        self.assertEqual(w.figure("Displacement"), displacement)
        box = w.box("Stem head height", "label")

        def is_marked():
            red, green, _ = harness.ImageGrab.grab(box).convert("RGB").getpixel((box[2] - box[0] - 1, 0))
            return red > green + 10

        w.wait(is_marked, "the row to be marked")
        w.click("Reset Stem head height")
        w.wait(lambda: not is_marked(), "the mark to go")

    def check_keys_and_wheel(self, w):
        harness.xdotool("mousemove", *w.point("Beam", role="slider"), "click", 4, "click", 4)
        w.click("Beam", "text")
        w.key("shift+Tab", "Right", "Right", "Left")
        w.wait(lambda: 0 < w.figure("Beam") - BEAM < 0.06, "one step of the slider")
        w.key("ctrl+z", "ctrl+z", "ctrl+z")
        self.await_figure(w, "Beam", BEAM)

    def check_pin_and_history(self, w):
        w.key("ctrl+k")
        w.set("Beam", "3.35")
        self.await_figure(w, "Change in Beam", 0.25)
        w.key("ctrl+h")
        w.sees("Beam to 3.350 m")
        w.key("End", "Escape")
        self.await_figure(w, "Beam", BEAM)
        w.wait(lambda: not w.find_all("Unpin"), "the pin to be undone")

    def check_handle(self, w):
        """The stem head is the highest dark point on the right of the profile."""
        left, top, _, _ = w.box("Profile and plan")
        harness.xdotool("mousemove", 0, 0)
        w.settle(0.2)
        ink = w.picture("Profile and plan").convert("L").point(lambda grey: 255 * (grey < 60))
        half = ink.crop((ink.width // 2, 0, ink.width, ink.height // 2))
        _, y, x, _ = half.getbbox()
        head = (left + ink.width // 2 + x, top + y)

        w.drag(head, (head[0], head[1] - 10))
        w.wait(lambda: 1.4 < w.figure("Greatest depth") < 1.7, "the stem head to rise")
        w.key("ctrl+z")
        self.await_figure(w, "Greatest depth", 1.32)
        w.wait(lambda: not w.window().name.startswith("•"), "one step to undo it all")

    def check_units(self, w):
        w.click("Main Menu")
        w.click("Imperial")
        self.await_figure(w, "Beam", round(BEAM / FOOT, 3))
        self.assertFalse(w.window().name.startswith("•"))
        w.set("Beam", "11")
        self.await_figure(w, "Beam", 11)

    def check_damaged_file(self, w):
        path = self.home / "later.garboard"
        cli.run("export", "example:wigley", "-o", path)
        path.write_text(json.dumps({**json.loads(path.read_text()), "version": 999}))
        w.key("ctrl+o")
        w.choose_file(path)
        self.assertIn("999", w.sees("later.garboard"))
        w.click("Close", "push button")
        self.assertEqual(w.figure("Beam"), 11)

    def check_gallery_and_closing(self, w):
        w.wait(lambda: len(w.windows()) == 1)
        w.key("ctrl+n")
        w.click("Wigley hull", "label")
        w.set("Name", "Tank model")
        w.wait(lambda: w.window().name == "Tank model", "a second design")
        w.key("ctrl+q")
        w.sees("has changes that are not saved")
        w.click("Discard")
        self.assertEqual(w.process.wait(harness.PATIENCE), 0)
        self.assertEqual(list(self.home.glob("state/garboard/drafts/*")), [])


if __name__ == "__main__":
    harness.main()
