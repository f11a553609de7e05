"""The translation is whole, and no locale changes what scripts and other programs read."""

import collections
import pathlib
import re
import subprocess
import tempfile
import unittest

from support import cli, portuguese


class Translation(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        folder = tempfile.TemporaryDirectory()
        cls.addClassCleanup(folder.cleanup)
        cls.folder = pathlib.Path(folder.name)
        cls.locale = portuguese.environment(cls.folder)

    def test_every_file_with_text_is_listed(self):
        marked = {str(path.relative_to(cli.SOURCE))
                  for pattern in ("src/**/*.[ch]", "ui/**/*.ui") for path in cli.SOURCE.glob(pattern)
                  if re.search(r'\b(N?C?_|ngettext) ?\(\s*"|translatable="yes"', path.read_text())}
        self.assertEqual(marked - set((cli.SOURCE / "po/POTFILES").read_text().split()), set())

    def test_every_message_is_translated(self):
        template = self.folder / "garboard.pot"
        for command in (
            ["xgettext", "--from-code=UTF-8", "-k_", "-kN_", "-kC_:1c,2", "-kNC_:1c,2", "-f", "po/POTFILES", "-o", template],
            ["msgcmp", "--no-fuzzy-matching", "po/pt.po", template],
            ["msgfmt", "--check", "-o", self.folder / "pt.mo", "po/pt.po"],
        ):
            done = subprocess.run(command, cwd=cli.SOURCE, capture_output=True, text=True, check=False)
            self.assertEqual(done.returncode, 0, f"./run docs adds new messages to po/pt.po\n{done.stderr}")

    def test_labels_stay_unique(self):
        for example in "figaro", "sitka", "cruiser", "tanker":
            listed = cli.answer("params", f"example:{example}", **self.locale)["parameters"]
            labels = collections.Counter(param["label"] for param in listed)
            self.assertIn("Boca", labels)
            self.assertEqual([label for label, count in labels.items() if count > 1], [])

    def test_numbers_are_the_same(self):
        command = "sweep", "example:wigley", "--over", "main.beam=9,5:10.5:2", "--show", "0.5*volume"
        self.assertEqual(cli.answer(*command, **self.locale), cli.answer(*command))

        # A lines plan is left out, since its labels are placed by the width of their words.
        for name, kind in ("a.garboard", "design"), ("a.obj", "mesh"), ("a.dxf", "lines3d"), ("a.txt", "stations"):
            texts = []
            for environment in {}, self.locale:
                cli.answer("export", "example:figaro", "--as", kind, "-o", self.folder / name, **environment)
                texts.append(re.findall(r"-?\d+[.,]\d+", (self.folder / name).read_text(errors="replace")))
            self.assertTrue(texts[0] and texts[0] == texts[1], name)


unittest.main()
