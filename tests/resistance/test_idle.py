"""A setting that is given and has no effect says so."""

import pathlib
import tempfile
import unittest

from support import cli


def idle(command, source, *settings, options=()):
    warnings = cli.answer(command, source, *cli.settings(*settings), *options)["warnings"]
    return " ".join(warning for warning in warnings if "no effect" in warning or "not counted" in warning)


class Idle(unittest.TestCase):
    def test_a_setting_that_another_switches_off(self):
        self.assertIn("resistance.air_drag", idle("resistance", "example:tanker", "resistance.air_drag=1"))
        self.assertEqual(idle("resistance", "example:tanker", "resistance.air_drag=1", "resistance.air=yes"), "")

    def test_a_setting_that_the_command_does_not_read(self):
        self.assertIn("propeller.blades", idle("resistance", "example:tanker", "propeller.blades=5"))
        self.assertEqual(idle("power", "example:tanker", "propeller.blades=5"), "")

    def test_a_number_that_the_method_does_not_use(self):
        self.assertIn("Stern shape", idle("resistance", "example:figaro", "resistance.stern_shape=5"))
        self.assertEqual(idle("resistance", "example:tanker", "resistance.stern_shape=5"), "")
        self.assertIn("chine flats", idle("resistance", "example:sitka", "chine.flat=0.1", "resistance.method=holtrop84"))

    def test_a_skin_that_the_export_does_not_take_off(self):
        with tempfile.TemporaryDirectory() as folder:
            def export(source, name, *settings):
                return idle("export", source, *settings, options=("-o", pathlib.Path(folder, name)))

            self.assertIn("export.skin", export("example:wigley", "hull.stl", "export.skin=10mm"))
            self.assertEqual(export("example:wigley", "hull.csv", "export.skin=10mm"), "")
            self.assertEqual(export("example:wigley", "hull.garboard", "export.skin=10mm"), "")
            self.assertIn("export.skin", export(pathlib.Path(folder, "hull.garboard"), "again.stl"))


if __name__ == "__main__":
    unittest.main()
