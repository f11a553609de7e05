"""The room that the boat gets at 1366×768, what is remembered, and the names of the controls."""

import harness

WIDTH = 1366
CONTROLS = ("push button", "toggle button", "check box", "slider", "text", "combo box", "spin button")
MOST_PAGES = 30


class Layout(harness.WindowTest):
    def ink_width(self, w, view):
        """Of the hull's own outline, which is darker than any lettering or grid."""
        ink = w.picture(view).convert("L").point(lambda grey: 255 * (grey < 60))
        left, _, right, _ = ink.getbbox() or (0, 0, 0, 0)
        return (right - left) / WIDTH

    def test_the_boat_gets_the_room(self):
        for example in ("cruiser-racer", "tanker"):
            with self.subTest(example):
                w = self.start(f"example:{example}", settings={"style": "'light'"})
                w.wait(lambda: self.ink_width(w, "Profile and plan") >= 0.65
                       and self.ink_width(w, "Body plan") >= 0.25, "a wide profile and body plan")

                sliders = [widget for widget in w.window().walk() if widget.role == "slider"]
                pane = next(above for above in sliders[0].ancestors() if above.role == "scroll pane")
                bottom = pane.extents[1] + pane.extents[3]
                shown = [slider.label for slider in sliders if sum(slider.extents[1::2]) <= bottom]
                self.assertGreaterEqual(len(shown), 16)
                self.assertEqual(len([label for label in shown if "draught" in label.lower()]), 1)
                w.kill()

    def test_dividers_and_watched_figures_are_remembered(self):
        w = self.start("example:wigley")
        w.wait(lambda: self.ink_width(w, "Body plan"), "the panes to be arranged")
        w.settle()
        left, _, right, bottom = w.box("Profile and plan")
        w.drag(((left + right) // 2, bottom), ((left + right) // 2, bottom + 90))
        w.wait(lambda: w.box("Profile and plan")[3] > bottom + 75, "the divider to move")
        w.settle()
        moved = w.box("Profile and plan")[3]

        w.click("All Figures")
        w.find("Search all figures").enter("L/B")
        w.click("Watch L/B")
        w.click("All Figures")
        w.wait(lambda: w.figure("L/B") == 10, "L/B in the strip")
        w.key("ctrl+q")
        self.assertEqual(w.process.wait(harness.PATIENCE), 0)

        w = self.start("example:wigley")
        w.wait(lambda: w.figure("L/B") == 10, "L/B in the strip")
        w.wait(lambda: abs(w.box("Profile and plan")[3] - moved) <= 1, "the divider’s place")

    def test_every_control_has_a_name(self):
        w = self.start("example:skiff")
        seen = []
        for _ in range(MOST_PAGES):
            page = w.wait(lambda: (now := w.pages_shown()) not in seen[-1:] and now, "the next page")
            if page in seen:
                break
            seen.append(page)

            # A widget that goes while it is being asked has no name either, so it looks again.
            w.wait(lambda: all(harness.is_named(widget) for widget in w.window().walk() if widget.role in CONTROLS),
                   f"a name on each control of {page}")
            w.key("ctrl+Next")
        self.assertGreaterEqual(len(seen), 11)


if __name__ == "__main__":
    harness.main()
