"""The window in Portuguese, where the decimal mark is a comma."""

import json

import harness
from support import portuguese


class Portuguese(harness.WindowTest):
    def test_the_screen_has_commas_and_the_file_has_points(self):
        w = self.start("example:wigley", env=portuguese.environment(self.home))
        w.sees("Casco de Wigley")
        w.set("Boca", "12,5")
        w.wait(lambda: w.figure("BWL") == 12.5)
        self.assertEqual(w.field("Boca"), "12,500")

        w.key("ctrl+s")
        w.choose_file(self.home / "casco.garboard")
        w.sees("guardado")
        saved = json.loads((self.home / "casco.garboard").read_text())
        self.assertEqual(saved["parameters"]["main.beam"], 12.5)

        w.key("alt+3")
        w.find("Estabilidade", "push button")
        w.key("alt+4")
        w.find("Resistência", "push button")


harness.main()
