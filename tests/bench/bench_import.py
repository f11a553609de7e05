"""How long garboard-cli takes to open an STL file and give its hydrostatics, and in what memory."""

import os
import pathlib
import statistics
import subprocess
import sys
import tempfile
import time

from support.figures import missed, report


def write_hull(path, count, text):
    """An ellipsoid of about `count` triangles, with the degenerate ones that its poles have."""
    import numpy as np  # only in the child that writes, so that the measured one starts small

    n = round((count / 2) ** 0.5)
    along, around = np.meshgrid(np.linspace(0, np.pi, n + 1), np.arange(n + 1) % n * 2 * np.pi / n)
    radius = np.round(np.sin(along), 12)
    grid = np.stack([50 * np.cos(along), 8 * radius * np.cos(around), 6 + 6 * radius * np.sin(around)], -1)
    a, b, c, d = grid[:-1, :-1], grid[:-1, 1:], grid[1:, 1:], grid[1:, :-1]
    corners = np.stack([np.stack([a, b, c], 2), np.stack([a, c, d], 2)], 2).reshape(-1, 3, 3)
    if text:
        facet = "facet normal 0 0 0\nouter loop\n" + "vertex %e %e %e\n" * 3 + "endloop\nendfacet\n"
        path.write_text("solid\n" + "".join(facet % tuple(t.flat) for t in corners) + "endsolid\n")
        return
    facets = np.zeros(len(corners), [("normal", "3f4"), ("corners", "(3,3)f4"), ("spare", "u2")])
    facets["corners"] = corners
    path.write_bytes(bytes(80) + np.uint32(len(facets)).tobytes() + facets.tobytes())


def measure(count, kind, repeats):
    """The median seconds, the most MB, and the median seconds of processor time."""
    with tempfile.TemporaryDirectory() as folder:
        path = pathlib.Path(folder) / "hull.stl"
        subprocess.run([sys.executable, __file__, path, str(count), kind], check=True)
        return measure_opening(path, repeats)


def measure_opening(path, repeats):
    seconds, memory, busy = [], [], []
    for _ in range(repeats):
        start = time.perf_counter()
        process = subprocess.Popen([os.environ["GARBOARD_CLI"], "hydro", path],
                                   stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        seconds.append(time.perf_counter() - start)
        memory.append(usage.ru_maxrss / 1024)
        busy.append(usage.ru_utime + usage.ru_stime)
        process.returncode = status
        assert status == 0
    return statistics.median(seconds), max(memory), statistics.median(busy)


def main():
    small = measure(100_000, "binary", 7)
    text = measure(100_000, "text", 3)
    large = measure(1_000_000, "binary", 3)
    report("Open 100,000 triangles, binary STL", small[0], "s", 0.3)
    report("  processor time", small[2], "s", 0.3)
    report("  memory", small[1], "MB", 100)
    report("Open 100,000 triangles, text STL", text[0], "s", 0.3)
    report("  processor time", text[2], "s", 0.3)
    report("  memory", text[1], "MB", 100)
    report("Ten times the triangles: time", large[0] / small[0], "×", 12)
    report("  processor time", large[2] / small[2], "×", 12)
    report("  memory", large[1] / small[1], "×", 12)

    kcs = pathlib.Path(os.environ["GARBOARD_SOURCE"]).parent / "shared/hulls/kcs.iges"
    if kcs.exists():
        iges = measure_opening(kcs, 3)
        report("Open the KCS, IGES", iges[0], "s", 3)
        report("  memory", iges[1], "MB", 300)


if __name__ == "__main__":
    if len(sys.argv) > 1:
        write_hull(pathlib.Path(sys.argv[1]), int(sys.argv[2]), sys.argv[3] == "text")
    else:
        main()
        sys.exit(bool(missed))
