"""Runs garboard-cli for the tests of the command line."""

import json
import os
import pathlib
import subprocess
import unittest

SOURCE = pathlib.Path(os.environ["GARBOARD_SOURCE"])


def run(*arguments, **environment):
    return subprocess.run(
        [os.environ["GARBOARD_CLI"], *map(str, arguments)],
        env={**os.environ, **environment},
        capture_output=True,
        text=True,
        check=False,
    )


def settings(*assignments):
    return [word for assignment in assignments for word in ("--set", assignment)]


def answer(*arguments, **environment):
    """The JSON object of a command that must succeed."""
    done = run(*arguments, "--json", **environment)
    if done.returncode != 0:
        raise AssertionError(f"{arguments} ended with {done.returncode}: {done.stderr}")
    return json.loads(done.stdout)


def shared(name):
    """A file in ../shared; the test is skipped where it is absent."""
    path = SOURCE.parent / "shared" / name
    if not path.exists():
        raise unittest.SkipTest(f"{path} is absent")
    return path


def need_cad():
    """The test is skipped where garboard-cad was not built."""
    if not (pathlib.Path(os.environ["GARBOARD_CLI"]).parent / "cad/garboard-cad").exists():
        raise unittest.SkipTest("garboard-cad is absent")
