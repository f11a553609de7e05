"""The window at 1400×850: the time to its first hull, the frames a second while a slider is dragged
on each page, against a near-empty window with the same renderer, and its memory.
Frames are counted from outside, in the X server's own memory.

    bench_window.py [PAGE…]
"""

import mmap
import os
import pathlib
import statistics
import struct
import subprocess
import sys
import tempfile
import time
import zlib

sys.path.insert(0, str(pathlib.Path(__file__).parent.parent / "window"))
import harness  # noqa: E402
import session  # noqa: E402
from support.figures import missed, report  # noqa: E402

SIZE = (1400, 850)
PANEL = 340  # pixels from the left, where the page begins
SECONDS = 2.5
MOVES_A_SECOND = 125

# A page, the design and the slider to drag there.
DRAGS = [
    ("shape", "cruiser-racer", "Beam"),
    ("shape", "figaro", "Beam"),
    ("shape", "tanker", "Beam"),
    ("shape", "rocker", "Beam"),
    ("targets", "figaro", "Beam"),
    ("compare", "figaro", "Beam"),
    ("offsets", "figaro", "Beam"),
    ("stability", "figaro", "Beam"),
    ("resistance", "figaro", "Beam"),
    ("study", "figaro", "Beam"),
    ("waves", "wigley", "Beam"),
    ("optimise", "tanker", "Beam"),
    ("planking", "plankable", "Beam"),
    ("trace", "figaro", "Beam"),
]


class Screen:
    """Xvfb keeps it in a file, as an XWD image."""

    def __init__(self):
        with open(pathlib.Path(os.environ["GARBOARD_TEST_SESSION"]) / "Xvfb_screen0", "rb") as file:
            self.memory = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
        header = struct.unpack(">20I", self.memory[:80])
        self.start, self.stride = header[0] + 12 * header[19], header[12]

    def digest(self, left, top, right, bottom, every):
        digest = 0
        for row in range(top, bottom, every):
            at = self.start + row * self.stride
            digest = zlib.crc32(self.memory[at + 4 * left:at + 4 * right], digest)
        return digest


def start(home, *arguments):
    return harness.Garboard(*arguments, home=home, size=SIZE, settings={"watched-figures": None})


def time_to_first_hull(screen):
    """Until the profile and plan look as they will when all has settled."""
    area = (PANEL, 100, 800, 420, 16)
    with tempfile.TemporaryDirectory() as home:
        began = time.monotonic()
        program = start(home)
        seen = {}
        while time.monotonic() < began + 2.5:
            seen.setdefault(screen.digest(*area), time.monotonic() - began)
            time.sleep(0.005)
        program.find("Profile and plan")
        program.settle()
        seconds = seen.get(screen.digest(*area), float("inf"))
        program.finish()
    return seconds


def count_changes(screen, areas, process):
    """A frame that is caught half drawn counts once, when it has stopped changing."""
    began = time.monotonic()
    last = [screen.digest(*area) for area in areas]
    changing = [False] * len(areas)
    counts = [0] * len(areas)
    while process.poll() is None:
        time.sleep(0.003)
        for i, area in enumerate(areas):
            digest = screen.digest(*area)
            counts[i] += changing[i] and digest == last[i]
            changing[i], last[i] = digest != last[i], digest
    return [count / (time.monotonic() - began) for count in counts]


def first(widget, wanted):
    """It looks no further than it must: GTK reports each change of every widget that has ever been
    asked about, which a user without a screen reader does not pay for."""
    if wanted(widget):
        return widget
    return next(filter(None, (first(child, wanted) for child in widget.list_children())), None)


def processor_seconds(program):
    fields = pathlib.Path(f"/proc/{program.process.pid}/stat").read_text().split()
    return (int(fields[13]) + int(fields[14])) / os.sysconf("SC_CLK_TCK")


def drag(screen, program, label):
    """The frames a second, those of them that redraw the page, the processor's seconds for each of
    the latter, and the peak memory in MB."""
    window = program.window()
    slider = program.wait(
        lambda: first(window, lambda widget: widget.role == "slider" and widget.name == label))
    slider.parent = window
    least, value, greatest = slider.slider
    left, top, right, bottom = program.box(slider)
    x, y = round(left + (value - least) / (greatest - least) * (right - left)), (top + bottom) // 2

    moves = []
    for step in range(round(SECONDS * MOVES_A_SECOND)):
        moves += ["mousemove", x + abs((step + 20) % 80 - 40) - 20, y, "sleep", 1 / MOVES_A_SECOND]
    harness.xdotool("mousemove", x, y, "sleep", 0.1, "mousedown", 1)
    began, spent = time.monotonic(), processor_seconds(program)
    mouse = subprocess.Popen(["xdotool", *map(str, moves)])
    frames, updates = count_changes(
        screen, [(left, top, right, bottom, 2), (PANEL, 60, *SIZE, 23)], mouse)
    cost = (processor_seconds(program) - spent) / max(updates * (time.monotonic() - began), 1)
    harness.xdotool("mouseup", 1)

    status = pathlib.Path(f"/proc/{program.process.pid}/status").read_text()
    program.finish()
    return frames, updates, cost, harness.number(status[status.index("VmHWM"):]) / 1024


def drag_empty_window(screen):
    """Without a GPU Garboard has GTK draw with cairo, which is the faster, so this does too."""
    with tempfile.TemporaryDirectory() as home:
        program = harness.Garboard(pathlib.Path(__file__).with_name("empty_window.py"), *SIZE, home=home,
                                   program=sys.executable, env={"GSK_RENDERER": "cairo"})
        program.window()
        program.settle()
        _, updates, cost, _ = drag(screen, program, "Beam")
    report("Drag in a near-empty window with a GL area", updates, "/s")
    report("  processor time for each", 1000 * cost, "ms")
    return updates


def drag_on_page(screen, page, example, label, empty):
    with tempfile.TemporaryDirectory() as home:
        program = start(home, f"example:{example}", "--page", page)
        program.window()
        program.settle()
        program.key("ctrl+f")
        program.type(label)
        program.settle(1.5)
        frames, updates, cost, memory = drag(screen, program, label)

    report(f"Drag on {page}, {example}: frames", frames, "/s", 30, at_least=True)
    report("  of which redraw the page", updates, "/s")
    report("  against the near-empty window", updates / empty, "", 0.8 if page == "shape" else None, True)
    report("  processor time for each", 1000 * cost, "ms")
    report("  peak memory", memory, "MB", 300)


def main():
    session.enter(SIZE)
    screen = Screen()
    harness.xdotool("mousemove", 0, 0)
    pages = sys.argv[1:]
    if not pages or "start" in pages:
        report("First hull, the median of three starts",
               statistics.median(time_to_first_hull(screen) for _ in range(3)), "s", 1)
    empty = drag_empty_window(screen)
    for page, example, label in DRAGS:
        if not pages or page in pages or f"{page}:{example}" in pages:
            drag_on_page(screen, page, example, label, empty)


if __name__ == "__main__":
    main()
    sys.exit(bool(missed))
