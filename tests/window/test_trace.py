"""From a picture of a lines plan to features and a hull, and from an import to sliders."""

import math
import re

import numpy
from PIL import Image, ImageDraw

import harness
from support import cli

SCREEN = (1600, 800)
NOTCHES = 9  # of the mouse wheel, each of which magnifies by a fifth
LENGTH = 10  # m, from the stem head to the keel's aft end

# A cruiser within Calkins' ranges, by the labels of its features.
FEATURES = {
    "Stem head height": 0.18, "Keel stem angle": 48, "Forefoot position": 0.19,
    "Forefoot height": 0.04, "Start of straight keel": 0.42,
    "Chine stem angle": 13, "Chine start": 0.037, "Chine middle position": 0.36,
    "Chine middle height": 0.09, "Chine aft position": 0.99, "Chine aft height": 0.06,
    "Sheer stem angle": -3, "Sheer middle position": 0.33, "Sheer middle height": 0.19,
    "Sheer aft position": 1.02, "Sheer aft height": 0.16,
}


def cubics(x, z, angle, level_end=False):
    """Two cubics with continuous curvature, which fall from the bow at `angle`."""
    def terms(at, order=0):
        plain = [math.perm(n, order) * at ** max(n - order, 0) for n in range(4)]
        return [*plain, math.perm(3, order) * max(at - x[1], 0) ** (3 - order)]

    factors = numpy.linalg.solve([*map(terms, x), terms(x[0], 1), terms(x[2], 1 if level_end else 2)],
                                 [*z, -math.tan(math.radians(angle)), 0])
    return lambda at: float(numpy.dot(factors, terms(min(at, x[2]))))


def curves():
    """For each: its height at x*, the x* of its ends, and those of the positions between."""
    f = FEATURES
    places = [f["Forefoot position"], f["Start of straight keel"]]
    keel = cubics([0, *places], [f["Stem head height"], f["Forefoot height"], 0], f["Keel stem angle"], True)
    found = {"Keel": (keel, (0, 1), places)}
    for name, start in ("Chine", f["Chine start"]), ("Sheer", 0):
        x = [start, f[f"{name} middle position"], f[f"{name} aft position"]]
        z = [keel(start), f[f"{name} middle height"], f[f"{name} aft height"]]
        found[name] = cubics(x, z, f[f"{name} stem angle"]), x[::2], x[1:2]
    return found


def between(aft, forward):
    """Maps (x*, z*) into a picture or the screen, given the baseline's ends as complex pixels."""
    return lambda x, z: forward + (aft - forward) * complex(x, z)


def draw_plan(path):
    """A scan that lies a little askew, with a red and a blue dot on the baseline."""
    aft, forward = complex(150, 690), complex(2750, 640)
    picture = Image.new("RGB", (2900, 760), (250, 245, 230))
    pen = ImageDraw.Draw(picture)
    for height, ends, _ in curves().values():
        points = (between(aft, forward)(x, height(x)) for x in numpy.linspace(*ends, 200))
        pen.line([(point.real, point.imag) for point in points], fill="black", width=3)
    for dot, colour in (aft, "red"), (forward, "blue"):
        pen.ellipse([dot.real - 55, dot.imag - 55, dot.real + 54, dot.imag + 54], fill=colour)
    picture.save(path)


def click(point, closely=False):
    """The xdotool commands for a click; `closely` zooms in for it, as a careful tracer would."""
    pixel = complex(round(point.real), round(point.imag))
    aim = pixel + (point - pixel) * 1.2 ** NOTCHES
    there = ["mousemove", round(pixel.real), round(pixel.imag)]
    if not closely:
        return [*there, "click", "--delay", 5, 1]
    return ["mousemove", there[1] + 1, there[2], *there, "sleep", 0.03,
            "click", "--repeat", NOTCHES, "--delay", 1, 4,
            "sleep", 0.03, "mousemove", round(aim.real), round(aim.imag), "click", "--delay", 5, 1, "key", "Home"]


class Trace(harness.WindowTest):
    def find_dots(self, w):
        """The middles of the two dots on the screen, to a fraction of a pixel."""
        def search():
            pixels = numpy.asarray(w.picture("Tracing"), dtype=float)
            left, top, _, _ = w.box("Tracing")
            dots = []
            for own, other in (0, 2), (2, 0):
                rows, columns = numpy.nonzero(pixels[..., own] - pixels[..., other] > 120)
                if len(rows) < 50:
                    return None
                dots.append(complex(left + columns.mean() + 0.5, top + rows.mean() + 0.5))
            return dots

        w.settle(0.25)
        return w.wait(search, "the picture")

    def trace(self, w, name, place):
        """Clicks its ends, its positions, and a pixel that the line crosses in each stretch."""
        height, (first, last), positions = curves()[name]

        def miss(x):
            point = place(x, height(x))
            return abs(point - complex(round(point.real), round(point.imag)))

        edges = first + (last - first) * numpy.linspace(0.08, 0.99, 11) ** 2
        stretches = (numpy.linspace(a, b - 0.008, 400) for a, b in zip(edges, edges[1:]))
        others = [min((x for x in stretch if min(abs(x - p) for p in positions) > 0.008), key=miss)
                  for stretch in stretches]

        w.click(f"Trace {name}")
        w.find(re.compile(f"^{name}.*, 0 points$"))
        commands = []
        for x in sorted([first, last, *positions, *others]):
            commands += click(place(x, height(x)), closely=x not in others)
            commands += ["key", "m"] if x in positions else []
        harness.xdotool(*commands)
        w.find(re.compile(f"^{name}.*, {12 + len(positions)} points$"))

    def test_a_picture_gives_its_features_and_a_hull(self):
        draw_plan(self.home / "plan.png")
        w = self.start("example:wigley", "--page", "trace", size=SCREEN)

        w.click("Open Picture")
        w.choose_file(self.home / "plan.png")
        dots = self.find_dots(w)
        w.click("Calibrate")
        w.sees("Click the baseline")
        for dot in dots:
            harness.xdotool(*click(dot, closely=True))
        w.sees("Calibrate the picture, then")
        w.set("Known length", f"{LENGTH} m")

        place = between(*self.find_dots(w))
        for name in curves():
            self.trace(w, name, place)

        # A stray point is added, dragged and removed, and each step is undone.
        stray = place(0.5, 0.12)
        stray = (round(stray.real), round(stray.imag))
        harness.xdotool("mousemove", *stray, "click", 1)
        w.sees("Sheer in profile, 14 points")
        w.drag(stray, (stray[0] + 30, stray[1] + 20), steps=3)
        w.key("Delete")
        w.sees("Sheer in profile, 13 points")
        w.key("ctrl+z", "ctrl+z")
        w.sees("Sheer in profile, 14 points")
        w.key("ctrl+z")
        w.sees("Sheer in profile, 13 points")

        w.click("Features", "page tab")
        w.sees("Sheer aft height")
        w.click("Keel stem angle")
        w.key("ctrl+c")
        rows = w.wait(lambda: [line.split("\t") for line in w.clipboard().splitlines()[1:]])
        found = {row[0]: float(row[1]) for row in rows}
        self.assertEqual(found.keys(), FEATURES.keys())
        for label, value in FEATURES.items():
            self.assertAlmostEqual(found[label] / value, 1, delta=0.01, msg=label)

        w.click("Make a Hull from the Features")
        w.sees("the features that are missing are a cruiser’s")
        w.page("Lines")
        w.wait(lambda: abs(w.figure("LOA") - 1.02 * LENGTH) < 0.02)

    def test_a_fit_is_one_step(self):
        mesh, design = self.home / "hull.stl", self.home / "hull.garboard"
        cli.answer("export", "example:wigley", "-o", mesh, *cli.settings("main.beam=11", "form.draft=5"))
        cli.answer("export", mesh, "-o", design)
        (self.home / "damaged.png").write_bytes(b"not a picture")
        w = self.start(design, "--page", "trace")

        w.click("Fit", "push button")
        self.assertLess(harness.number(w.sees("Rms distance")), 5)
        w.find("Distance map")
        self.assertAlmostEqual(harness.number(w.field("Design draught")), 5, delta=0.02)
        w.key("ctrl+z")
        w.sees("No hull is pinned")

        w.search("")
        w.click("Open Picture")
        w.choose_file(self.home / "damaged.png")
        w.sees("neither a PNG nor a JPEG")


harness.main(SCREEN)
