"""Every writer in a locale with a decimal comma, read back by an independent program."""

import csv
import json
import pathlib
import re
import subprocess
import tempfile
import unittest
import xml.etree.ElementTree as xml

import ezdxf
import gmsh
import numpy
import openpyxl
from PIL import Image
from support import cli

FOLDER = tempfile.TemporaryDirectory()
GERMAN = {"LOCPATH": FOLDER.name, "LC_ALL": "de_DE.UTF-8"}


def setUpModule():
    command = ["localedef", "-i", "de_DE", "-f", "UTF-8", pathlib.Path(FOLDER.name, GERMAN["LC_ALL"])]
    if subprocess.run(command, capture_output=True, check=False).returncode != 0:
        raise unittest.SkipTest("the locales package is absent")
    assert subprocess.check_output(["locale", "decimal_point"], env=GERMAN) == b",\n"


def tearDownModule():
    FOLDER.cleanup()


def figures(text):
    return re.findall(r"-?\d+(?:[.,]\d+)?", text)


def read_cad(path):
    gmsh.initialize()
    gmsh.option.setNumber("General.Terminal", 0)
    gmsh.model.occ.importShapes(str(path))
    points = [gmsh.model.occ.getBoundingBox(*point) for point in gmsh.model.occ.getEntities(0)]
    gmsh.finalize()
    return points


def read_delimited(path):
    with open(path, newline="", encoding="utf-8") as file:
        return list(csv.reader(file, delimiter="\t" if path.suffix == ".tsv" else ","))


def read_drawing(path):
    return [(entity.dxfattribs(), list(entity.get_points()) if entity.dxftype() == "LWPOLYLINE" else None)
            for entity in ezdxf.readfile(path).modelspace()]


READERS = {
    ".csv": read_delimited,
    ".tsv": read_delimited,
    ".xlsx": lambda path: [list(sheet.values) for sheet in openpyxl.load_workbook(path)],
    ".dxf": read_drawing,
    ".igs": read_cad,
    ".svg": lambda path: [(node.attrib, node.text) for node in xml.parse(path).iter()],
    ".pdf": lambda path: figures(subprocess.check_output(["pdftotext", path, "-"], text=True)),
    ".png": lambda path: numpy.asarray(Image.open(path)).tobytes(),
    ".stl": lambda path: figures(subprocess.check_output(["admesh", "--exact", path]).split(b"Size")[1].decode()),
    ".garboard": lambda path: json.loads(path.read_text()),
    **dict.fromkeys([".obj", ".gf", ".txt"], lambda path: figures(path.read_text())),
}

WRITERS = [
    ("export", ".csv .tsv .xlsx .dxf .igs .svg .pdf .png .stl .obj .gf .txt .garboard"),
    ("export --as lines3d", ".dxf"),
    ("export --as chines", ".txt"),
    ("export --as panels", ".dxf"),
    ("gz --heel 0:20:3", ".csv .xlsx .svg"),
    ("curves", ".xlsx"),
    ("sweep --over draft=0.5:0.6:2 --show volume", ".xlsx"),
]


class Writers(unittest.TestCase):
    def test_no_file_depends_on_the_locale(self):
        for command, extensions in WRITERS:
            verb, *options = command.split()
            for extension in extensions.split():
                with self.subTest(command + extension):
                    path = pathlib.Path(FOLDER.name, "hull" + extension)
                    read = []
                    for locale in {}, GERMAN:
                        cli.answer(verb, "example:rocker", *options, "-o", path, **locale)
                        read.append(READERS[extension](path))
                    self.assertTrue(read[0] and read[0] == read[1])


if __name__ == "__main__":
    unittest.main()
