"""What is installed is complete and valid, and runs away from the checkout."""

import json
import os
import pathlib
import re
import subprocess
import tempfile
import unittest

from support import cli

APP = "org.garboard.Garboard"
BUILD = pathlib.Path(os.environ["GARBOARD_CLI"]).parent.parent


def output(*command, **options):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, check=False, **options)
    if done.returncode != 0:
        raise AssertionError(f"{command} ended with {done.returncode}: {done.stdout}{done.stderr}")
    return done.stdout


class Package(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        folder = tempfile.TemporaryDirectory()
        cls.addClassCleanup(folder.cleanup)
        cls.root = pathlib.Path(folder.name)
        cls.deb = output(cli.SOURCE / ".ci/package", BUILD).strip()
        output("dpkg-deb", "--extract", cls.deb, cls.root)
        cls.share = cls.root / "usr/share"

    def test_the_programs_need_no_checkout(self):
        listed = output(self.root / "usr/bin/garboard-cli", "hydro", "example:wigley", "--json", env={}, cwd="/")
        self.assertEqual(json.loads(listed)["loa"], 100)
        self.assertIn("Usage", output(self.root / "usr/bin/garboard", "--help", env={}, cwd="/"))

    def test_it_names_its_libraries(self):
        depends = output("dpkg-deb", "--field", self.deb, "Depends")
        for library in "libgtk-4-1", "libadwaita-1-0", "libmuparser", "libxlsxwriter", "openblas":
            self.assertIn(library, depends)

    def test_desktop_metadata(self):
        self.assertEqual(output("desktop-file-validate", self.share / f"applications/{APP}.desktop"), "")
        output("appstreamcli", "validate", "--no-net", self.share / f"metainfo/{APP}.metainfo.xml")
        output("glib-compile-schemas", "--strict", "--dry-run", self.share / "glib-2.0/schemas")
        self.assertTrue((self.share / f"icons/hicolor/scalable/apps/{APP}.svg").is_file())

    def test_the_file_type(self):
        output("update-mime-database", self.share / "mime")
        self.assertIn("application/x-garboard:*.garboard", (self.share / "mime/globs2").read_text())


class Flatpak(unittest.TestCase):
    def test_the_manifest_builds_what_the_runtime_lacks(self):
        in_runtime = {"gio-2.0", "json-glib-1.0", "pangocairo", "cairo-pdf", "cairo-svg", "gdk-pixbuf-2.0",
                      "libarchive", "gtk4", "libadwaita-1", "epoxy", "graphene-1.0"}
        needed = set(re.findall(r"^  '([\w.-]+)': '>=", (cli.SOURCE / "meson.build").read_text(), re.M))
        manifest = json.loads(output("flatpak-builder", "--show-manifest", cli.SOURCE / f"flatpak/{APP}.json"))
        modules = {module["name"].removeprefix("lib") for module in manifest["modules"]}
        self.assertEqual(needed - in_runtime | {"opencascade"}, modules - {"garboard"})


unittest.main()
