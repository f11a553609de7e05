"""The Power and Sail pages, against the command line's figures."""

import harness
from support import cli


class Speed(harness.WindowTest):
    def test_power_and_sail_follow_the_settings(self):
        w = self.start("example:cruiser-racer", "--page", "power")
        w.set("Installed power", "15kW")
        expected = cli.answer("power", "example:cruiser-racer", "--set", "power.engine=15kW")
        w.wait(lambda: abs(w.figure("Top speed") - expected["top_speed"] * 3600 / 1852) < 0.01)

        w.page("Speed", "Sail")
        w.set("True wind", "8kn")
        expected = cli.answer("sail", "example:cruiser-racer", "--set", "sail.wind=8kn")
        w.wait(lambda: abs(w.figure("Made good up wind") - expected["beat_vmg"] * 3600 / 1852) < 0.01)


harness.main()
