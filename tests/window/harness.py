"""Drives the real window as a user would, on a display and a session bus of its own.

A test file derives its cases from `WindowTest` and ends with `harness.main()`. Widgets are found
by their accessible labels, and worked with the mouse and the keyboard. Any warning or critical
from the program fails the test.

Run by itself, it takes a screenshot:

    harness.py OUT.png [INPUT] [--page NAME] [--dark] [--do "w.set('Beam', '3.5')"]
"""

import argparse
import os
import pathlib
import re
import subprocess
import sys
import tempfile
import time
import unittest

from PIL import ImageChops, ImageGrab

import atspi
import session

PATIENCE = float(os.environ.get("GARBOARD_TEST_PATIENCE", 30))  # seconds
COMPLAINT = re.compile(r"-(WARNING|CRITICAL|ERROR) \*\*|Sanitizer|runtime error:")
# GTK's file chooser says this of its path bar's two arrows, if it is drawn before its folder is read.
PATH_BAR = re.compile(r"(.*Trying to snapshot GtkButton \w+ without a current allocation\s*){2}")
PRESS = 0.3  # seconds; GTK shows a button as pressed for a quarter of one before it acts
FRAME = 12  # pixels by which an X window may exceed its content
WATCHED = ["displacement", "loa", "lwl", "beam", "bwl", "depth", "draft", "volume", "cp", "cb", "lcb"]
SEARCH = "Search all parameters"
GTK_SETTINGS = """[Settings]
gtk-font-name=Cantarell 11
gtk-enable-animations=false
gtk-cursor-blink=false
"""


def xdotool(*arguments):
    return subprocess.run(["xdotool", *map(str, arguments)], capture_output=True, text=True,
                          check=False).stdout.strip()


def differ(a, b):
    """Whether two pictures differ."""
    return a.size != b.size or ImageChops.difference(a, b).getbbox() is not None


def number(text):
    """The first number in `text`, or None."""
    found = re.search(r"[-+]?\d+[.,]?\d*", text.replace("−", "-"))
    return float(found.group().replace(",", ".")) if found else None


def is_named(widget):
    """GTK 4.8 names a widget that has no label after its type. The button inside a menu button or a
    drop-down goes by the name of that."""
    if widget.label and not re.match("(Gtk|Adw|Gb)[A-Z]", widget.label):
        return True
    return widget.parent.role in ("push button", "combo box", "spin button") and is_named(widget.parent)


def _matching(widgets, label, role):
    """GTK 4.8 labels a button that has a mnemonic twice over, as in "_Save Save"."""
    for widget in widgets:
        if (label.search(widget.label) if isinstance(label, re.Pattern)
                else widget.label == label or widget.label.replace("_", "", 1) == f"{label} {label}"):
            if role is None or role == widget.role:
                yield widget


class Garboard:
    """One run of the program. `home` holds its settings and drafts, and is its working folder.
    `settings` are GSettings values as text, such as {"units": "'imperial'"}, or None for the default.
    `prepare` is called in the child before the program starts. `program` stands in for Garboard."""

    def __init__(self, *arguments, home, size=(1366, 768), settings=None, env=None, prepare=None,
                 program=None):
        self.home = pathlib.Path(home)
        self._write_settings({"window-size": str(tuple(size)), "watched-figures": str(WATCHED),
                              **(settings or {})})
        environment = {
            **os.environ,
            **{f"XDG_{kind.upper()}_HOME": str(self.home / kind)
               for kind in ("config", "data", "state")},
            "HOME": str(self.home),
            "GSETTINGS_BACKEND": "keyfile",
            "GDK_BACKEND": "x11",
            **(env or {}),
        }
        self.scale = int(environment.get("GDK_SCALE", 1))
        self._root = None
        self._figures, self._walked, self._origins = {}, {}, {}
        self._log = tempfile.TemporaryFile("a+")
        atspi.bus()
        self.process = subprocess.Popen(
            [program or os.environ["GARBOARD"], *map(str, arguments)], env=environment, cwd=self.home,
            stdout=self._log, stderr=subprocess.STDOUT, preexec_fn=prepare)

    def _write_settings(self, values):
        config = self.home / "config"
        if not config.exists():
            (config / "glib-2.0/settings").mkdir(parents=True)
            (config / "glib-2.0/settings/keyfile").write_text(
                "[org/garboard/Garboard]\n" + "".join(f"{k}={v}\n" for k, v in values.items() if v))
            (config / "gtk-4.0").mkdir()
            (config / "gtk-4.0/settings.ini").write_text(GTK_SETTINGS)

    # Looking

    def wait(self, condition, what="a condition", timeout=PATIENCE):
        """Polls `condition` until it gives something true, and returns that."""
        deadline = time.monotonic() + timeout
        while True:
            try:
                if result := condition():
                    return result
            except atspi.Gone:
                self._figures.clear()
            if self.process.poll() is not None or time.monotonic() > deadline:
                raise AssertionError(
                    f"Waited in vain for {what}; the program’s status is {self.process.poll()}, and the "
                    f"active window is “{xdotool('getactivewindow', 'getwindowname')}”\n{self.output()}")
            time.sleep(0.02 + (time.monotonic() + timeout - deadline) / 10)

    def windows(self):
        """The main windows and dialogs, in the order that they were made."""
        self._root = self._root or self.wait(lambda: atspi.application(self.process.pid), "a start")
        return self._root.list_children()

    def window(self):
        """The one that has the keyboard."""
        began = time.monotonic()

        def active():
            windows = self.windows()[::-1]
            found = next((window for window in windows if window.has("active")), None)
            if found:
                return found
            # GTK 4.8 gives that state to main windows only.
            title = xdotool("getactivewindow", "getwindowname")
            if not title and time.monotonic() > began + 2:
                # When two dialogs close at once, the window manager can leave the keyboard nowhere.
                for x_window in xdotool("search", "--onlyvisible", "--pid", self.process.pid).split():
                    xdotool("windowactivate", x_window)
            return next((w for w in windows if w.role != "frame" and w.name == title), None)

        return self.wait(active, "an active window")

    def find_all(self, label, role=None):
        """The widgets now shown in the active window with this label, or that match a compiled
        pattern."""
        window = self.window()
        self._walked[window.path] = window.walk()
        return list(_matching(self._walked[window.path], label, role))

    def _recall(self, label, role):
        """One that the last walk found, if it is still as it was: that is quicker to ask."""
        for widget in _matching(self._walked.get(self.window().path, []), label, role):
            if widget.is_shown() and widget.name == widget.label:
                return widget
        return None

    def _look_for(self, label, role):
        try:
            widget = self._recall(label, role)
        except atspi.Gone:
            widget = None
        return widget or next(iter(self.find_all(label, role)), None)

    def find(self, label, role=None):
        """Waits for such a widget. Given a widget, it returns that."""
        if isinstance(label, atspi.Widget):
            return label
        return self.wait(lambda: self._look_for(label, role), f"“{label}”")

    def sees(self, text):
        """Waits for a label that holds `text`, and returns all of it."""
        return self.find(re.compile(re.escape(text))).label

    def figure(self, label):
        """A number of a figures view, in the unit shown; None for a dash. It also takes
        "Change in LABEL". To see it change: `w.wait(lambda: w.figure("LWL") != before)`."""
        if label not in self._figures:
            self._figures[label] = self.find(re.compile(f"^{re.escape(label)}: "))
        return number(self._figures[label].name[len(label):])

    def field(self, label):
        """The text in a parameter's field."""
        return self._reveal(label, "text").text

    def _origin(self, window):
        """Where the content of `window` begins on the screen."""
        def place():
            _, _, width, height = window.extents
            for x_window in (xdotool("getactivewindow"),
                             *xdotool("search", "--onlyvisible", "--pid", self.process.pid).split()):
                report = subprocess.run(["xwininfo", "-id", x_window or "0"], capture_output=True,
                                        text=True, check=False).stdout
                found = re.findall(r"(?:Absolute upper-left .|Width|Height): +(-?\d+)", report)
                x, y, outer_width, outer_height = map(int, found or (0, 0, 0, 0))
                spare = (outer_width - width * self.scale, outer_height - height * self.scale)
                if width and all(0 <= pixels <= FRAME * self.scale for pixels in spare):
                    return x + spare[0] // 2, y + spare[1] // 2
            return None

        key = (window.path, window.extents)
        if key not in self._origins or window.role != "frame":
            self._origins[key] = self.wait(place, "the window’s place")
        return self._origins[key]

    def box(self, label, role=None):
        """The left, top, right and bottom of a widget on the screen."""
        widget = self.find(label, role)
        self.wait(lambda: widget.extents[2] > 0, f"“{widget.label}” to be laid out")
        left, top = self._origin([widget, *widget.ancestors()][-1])
        x, y, width, height = (self.scale * pixels for pixels in widget.extents)
        return left + x, top + y, left + x + width, top + y + height

    def point(self, label, x=0.5, y=0.5, role=None):
        """The place on the screen at these shares of a widget's width and height."""
        left, top, right, bottom = self.box(label, role)
        return round(left + x * (right - left)), round(top + y * (bottom - top))

    def picture(self, label=None, role=None):
        """A PIL image of a widget, or of the active window."""
        return ImageGrab.grab(self.box(label or self.window(), role)).convert("RGB")

    def settle(self, quiet=0.4):
        """Waits until the screen has been still for `quiet` seconds."""
        last, since = ImageGrab.grab(), time.monotonic()

        def still():
            nonlocal last, since
            if differ(last, last := ImageGrab.grab()):
                since = time.monotonic()
            return time.monotonic() - since > quiet

        self.wait(still, "the screen to settle")

    def clipboard(self):
        return subprocess.run(["xclip", "-o", "-selection", "clipboard"], capture_output=True,
                              text=True, check=False, timeout=PATIENCE).stdout

    # Doing

    def key(self, *keys):
        """Such as "ctrl+z" or "Return"."""
        self.window()
        xdotool("key", *keys)

    def type(self, text):
        xdotool("type", "--delay", 2, "--", text)

    def click(self, label, role=None):
        """Presses a button, switch or menu item, even one that is scrolled out of sight; on
        anything else it clicks the mouse."""
        widget = self.find(label, role)
        self.wait(lambda: widget.has("sensitive"), f"“{widget.label}” to be enabled")
        if widget.role == "push button" and widget.children and widget.children[0].role == widget.role:
            widget = widget.children[0]  # the button inside a menu button
        if widget.role in ("push button", "toggle button") or "menu item" in widget.role:
            widget.call("Action", "DoAction", "(i)", 0)
            time.sleep(PRESS)
        else:
            self.click_at(*self.point(self._scroll_to(widget)))

    def click_at(self, x, y):
        """With the mouse, at a place on the screen."""
        xdotool("mousemove", x, y, "mousedown", 1)
        # A busy GTK drops a click whose button is up before it has drawn the press.
        for _ in range(3):
            self.windows()
            time.sleep(0.02)
        xdotool("mouseup", 1)

    def pages_shown(self):
        """The titles of the workspace in sight and, if it has several, of its page."""
        return tuple(tab.label for tabs in self.find_all(re.compile("^(Workspaces|Pages)$"))
                     for tab in tabs.children if tab.has("pressed"))

    def page(self, *titles):
        """A workspace, and then one of its pages: `w.page("Speed", "Waves")`."""
        self._figures.clear()
        for title in titles:
            tab = self.find(title, "push button")
            self.click(tab)
            self.wait(lambda: tab.has("pressed"), f"the page “{title}”")

    def drag(self, start, end, steps=6, release=True):
        """With the mouse, between two places on the screen."""
        moves = []
        for step in range(1, steps + 1):
            place = (round(a + (b - a) * step / steps) for a, b in zip(start, end))
            moves += ["sleep", 0.02, "mousemove", *place]
        xdotool("mousemove", *start, "sleep", 0.03, "mousedown", 1, *moves,
                *(("sleep", 0.03, "mouseup", 1) if release else ()))

    def drag_slider(self, label, to, release=True):
        """Takes a slider's knob with the mouse to the share `to` of its range."""
        slider = self._reveal(label, "slider")
        least, value, greatest = slider.slider
        left, top, right, bottom = self.box(slider)
        start, end = ((round(left + share * (right - left)), (top + bottom) // 2)
                      for share in ((value - least) / (greatest - least), to))
        self.drag(start, end, release=release)

    def set(self, label, text):
        """Types into a field, such as a parameter's, and presses Enter."""
        self.click(self._reveal(label, "text"))
        xdotool("key", "ctrl+a", "BackSpace")
        self.type(str(text))
        xdotool("key", "Return")

    def choose(self, label, position):
        """Picks from a drop-down by the position in its list."""
        chooser = self._reveal(label, "combo box")
        self.click(chooser)
        self.wait(lambda: any(widget.role == "list item" for widget in chooser.walk()), "a list")
        xdotool("key", "Home", *["Down"] * position, "Return")

    def pick(self, field, label):
        """Picks a result or a parameter by its label, from the list beside a field."""
        self.click(f"Pick from a list: {field}")
        self.find("Search the list").enter(label)
        xdotool("key", "Return")

    def search(self, text):
        """Filters the side panel; "" ends the search."""
        self.find(SEARCH).enter(text)

    def _reveal(self, label, role):
        """A parameter that is folded away, or on another page, is searched for."""
        def found():
            widget = self._look_for(label, role)
            entry = None if widget else self._look_for(SEARCH, None)
            if entry and entry.text != label:
                entry.enter(label)
            return widget

        return self._scroll_to(self.wait(found, f"“{label}”"))

    def _scroll_to(self, widget):
        pane = next((above for above in widget.ancestors() if above.role == "scroll pane"), None)

        def in_sight():
            _, top, _, height = pane.extents
            _, y, width, own_height = widget.extents
            beyond = (y + own_height // 2 > top + height - 8) - (y + own_height // 2 < top + 8)
            if width and beyond:
                xdotool("mousemove", *self.point(pane, 0.02), "click", "--repeat", 2, "--delay", 1,
                        5 if beyond > 0 else 4, "sleep", 0.05)
            return width and not beyond

        if pane:
            self.wait(in_sight, f"“{widget.label}” to scroll into sight")
        return widget

    def choose_file(self, path):
        """Answers the file chooser that is opening, whether to save or to open. The answer goes to
        its widgets, since a key that came as it closed would go to the window behind."""
        chooser = self.find(re.compile("^GtkFileChooser|^GtkPathBar|^Other Locations$")).ancestors()[-1]

        def location():
            xdotool("key", "ctrl+l")
            return next((w for w in chooser.walk() if w.role == "text" and w.has("focused")), None)

        self.wait(location, "the chooser’s field").enter(str(path))
        self.click([widget for widget in chooser.walk() if widget.role == "push button"][-1])
        self.wait(lambda: chooser.path != self.window().path, "the file chooser to close")

    # Ending

    def output(self):
        self._log.seek(0)
        return self._log.read()

    def kill(self):
        self.process.kill()
        self.process.wait()
        xdotool("mouseup", 1, "mousemove", 0, 0)

    def finish(self):
        """Ends the program if it still runs, and fails if it crashed or complained."""
        status = self.process.poll()
        self.kill()
        output = self.output()
        self._log.close()
        if status not in (None, 0, -9) or COMPLAINT.search(PATH_BAR.sub("", output)):
            raise AssertionError(f"The program’s status is {status}, and it said:\n{output}")


class WindowTest(unittest.TestCase):
    """Each test has an empty `self.home`, which all the runs that it starts share."""

    def setUp(self):
        folder = tempfile.TemporaryDirectory(prefix="garboard-home-")
        self.addCleanup(folder.cleanup)
        self.home = pathlib.Path(folder.name)

    def start(self, *arguments, **options):
        """Such as `self.start("example:tanker", "--page", "waves")`."""
        program = Garboard(*arguments, home=self.home, **options)
        self.addCleanup(program.finish)
        program.window()
        return program


def main(screen=session.SCREEN):
    session.enter(screen)
    unittest.main(module="__main__")


def _screenshot():
    parser = argparse.ArgumentParser(description="Takes a screenshot of the window.")
    parser.add_argument("output")
    parser.add_argument("input", nargs="?")
    parser.add_argument("--page", default="shape")
    parser.add_argument("--size", default="1366x768")
    parser.add_argument("--scale", type=int, default=1)
    parser.add_argument("--dark", action="store_true")
    parser.add_argument("--imperial", action="store_true")
    parser.add_argument("--do", default="", help="Python to run first; w is the Garboard")
    options = parser.parse_args()
    size = tuple(map(int, options.size.split("x")))
    session.enter(tuple(pixels * options.scale for pixels in size))

    source = options.input
    if source and not source.startswith("example:"):
        source = os.path.abspath(source)
    settings = {"style": "'dark'" if options.dark else "'light'",
                "units": "'imperial'" if options.imperial else "'metric'", "watched-figures": None}
    with tempfile.TemporaryDirectory(prefix="garboard-home-") as home:
        program = Garboard(*filter(None, [source]), "--page", options.page, home=home, size=size,
                           settings=settings, env={"GDK_SCALE": str(options.scale)})
        try:
            xdotool("mousemove", 0, 0)
            program.window()
            program.settle()
            exec(options.do, {**globals(), "w": program})
            program.settle(1)
        finally:
            ImageGrab.grab().save(options.output)
            program.finish()


if __name__ == "__main__":
    sys.exit(_screenshot())
