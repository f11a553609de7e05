"""Bodies and edits in the window: the outline, their rows, their handles, and picking them."""

import json

from PIL import ImageChops

import harness
from support import cli

FIN = {"x": 5.2, "root_chord": 1.5, "tip_chord": 1.5, "span": 1, "sweep": 0}


def is_red(red, green, blue):
    return red > green + 40


def is_highlight(red, green, blue):
    return red > green + 100 and blue > green + 50


def where(picture, is_wanted):
    """The box round the dots whose red, green and blue are wanted."""
    mask = picture.convert("L").point(lambda _: 0)
    mask.putdata([255 * is_wanted(*dot) for dot in picture.getdata()])
    return mask.getbbox()


class Outline(harness.WindowTest):
    def saved_items(self, w, path):
        w.key("ctrl+s")
        w.wait(lambda: not w.window().name.startswith("•"), "the save")
        return json.loads(path.read_text()).get("items", [])

    def await_highlight(self, w, shown):
        w.wait(lambda: bool(where(w.picture("Profile and plan"), is_highlight)) == shown, "the highlight")
        w.settle()

    def act(self, w, label):
        w.click("Change the Selected Item")
        w.click(label, "menu item")

    def test_each_change_is_one_step(self):
        path = self.home / "boat.garboard"
        cli.run("export", "example:figaro", "-o", path)
        w = self.start(path)
        bare = w.wait(lambda: w.figure("Volume"))

        w.click("Add to the Design")
        w.click("Add Fin")
        w.set("Fin: Span", "1.5")
        finned = cli.answer("hydro", path, "--add", "fin:fin", "--set", "fin.span=1.5")["volume"]
        w.wait(lambda: abs(w.figure("Volume") - finned) < 1e-3, "the fin’s volume")

        w.click("Use Fin")
        w.wait(lambda: w.figure("Volume") == bare, "the bare hull")
        w.key("ctrl+z")
        w.wait(lambda: w.figure("Volume") > bare, "the fin again")

        self.act(w, "Rename…")
        w.set("Name", "Centreboard")
        w.find("Centreboard: Span", "slider")
        self.act(w, "Duplicate")
        w.find("Use Fin 2")
        self.act(w, "Move Up")
        self.assertEqual([item["id"] for item in self.saved_items(w, path)], ["fin2", "fin"])
        self.act(w, "Delete")
        w.find("Length", "slider")
        self.assertEqual([item["id"] for item in self.saved_items(w, path)], ["fin"])

        w.set("Target LWL", "9")
        w.search("")
        w.sees("Overridden by “Targets”")
        w.key("ctrl+z")

        # Add, set, rename, duplicate, move and delete.
        w.key(*["ctrl+z"] * 6)
        w.wait(lambda: not w.find("Undo", "push button").has("sensitive"), "six steps to undo it all")
        self.assertEqual(self.saved_items(w, path), [])

    def test_picking_and_handles(self):
        path = self.home / "boat.garboard"
        cli.run("export", "example:figaro", "--add", "fin:fin",
                *cli.settings(*(f"fin.{name}={value}" for name, value in FIN.items())), "-o", path)
        w = self.start(path, settings={"whole-vessel": "true", "sectional-areas": "false"})
        w.wait(lambda: where(w.picture("3D view"), is_red), "the 3D view")
        w.settle()

        # Her fin is the lowest of the red paint.
        left, top, _, _ = w.box("3D view")
        scene = w.picture("3D view")
        bottom = where(scene, is_red)[3] - 8
        x0, _, x1, _ = where(scene.crop((0, bottom, scene.width, bottom + 1)),
                             is_red)
        w.click_at(left + (x0 + x1) // 2, top + bottom)
        w.find("Fin: Span", "slider")

        left, top, _, _ = w.box("Profile and plan")
        self.await_highlight(w, True)
        selected = w.picture("Profile and plan")
        w.click_at(left + 40, top + 20)
        w.find("Length", "slider")
        harness.xdotool("mousemove", 0, 0)
        self.await_highlight(w, False)
        profile = (0, 0, selected.width, int(0.62 * selected.height))
        x0, _, x1, y1 = ImageChops.difference(selected, w.picture("Profile and plan")).crop(profile).getbbox()
        w.click_at(left + (x0 + x1) // 2, top + y1 - 25)
        w.find("Fin: Span", "slider")

        self.await_highlight(w, True)
        tip = (left + (x0 + x1) // 2, top + y1 - 5)
        w.drag(tip, (tip[0], tip[1] + 15))
        w.wait(lambda: 1.1 < harness.number(w.field("Fin: Span")) < 1.4, "the fin to grow")


if __name__ == "__main__":
    harness.main()
