"""No work is lost: to a crash, a full disk or a folder that cannot be written. These runs have no
OpenGL, which also shows that the window works without it."""

import ctypes
import fcntl
import os
import resource
import signal

import harness
from support import cli

NO_OPENGL = {"__GLX_VENDOR_LIBRARY_NAME": "none", "__EGL_VENDOR_LIBRARY_FILENAMES": "",
             "LIBGL_DRIVERS_PATH": "/nonexistent"}
PR_CAPBSET_DROP, CAP_DAC_OVERRIDE = 24, 1


def obey_permissions():
    """Even for root. For anyone else it fails, and is not needed."""
    ctypes.CDLL(None).prctl(PR_CAPBSET_DROP, CAP_DAC_OVERRIDE, 0, 0, 0)


class Safety(harness.WindowTest):
    def setUp(self):
        super().setUp()
        self.folder = self.home / "designs"
        self.folder.mkdir()
        self.path = self.folder / "hull.garboard"
        cli.run("export", "example:wigley", "-o", self.path)
        self.saved = self.path.read_bytes()

    def autosaves(self):
        return list(self.home.glob("state/garboard/drafts/*.garboard"))

    def await_autosave(self, w, beam):
        def holds_it():
            return any(abs(cli.answer("hydro", kept)["beam"] - beam) < 1e-6 for kept in self.autosaves())

        w.wait(holds_it, "the autosave")

    def recover(self, beam):
        w = self.start(env=NO_OPENGL)
        w.sees("“hull”")
        w.click("Recover")
        w.wait(lambda: w.window().name == "• hull", "the recovered design")
        self.assertEqual(w.figure("Beam"), beam)
        return w

    def kill_at_next_write(self, w):
        """The kernel itself kills the program, as it first writes to a file in the folder."""
        folder = os.open(self.folder, os.O_RDONLY)
        self.addCleanup(os.close, folder)
        fcntl.fcntl(folder, fcntl.F_SETSIG, signal.SIGKILL)
        fcntl.fcntl(folder, fcntl.F_SETOWN, w.process.pid)
        fcntl.fcntl(folder, fcntl.F_NOTIFY, fcntl.DN_MODIFY)
        self.assertEqual(fcntl.fcntl(folder, fcntl.F_GETOWN), w.process.pid)

    def test_killed_during_an_edit_and_a_save(self):
        w = self.start(self.path, env=NO_OPENGL)
        w.sees("The 3D view is not available")
        w.drag_slider("Beam", 0.7, release=False)
        beam = w.wait(lambda: self.autosaves() and float(w.field("Beam")), "an autosave")
        self.await_autosave(w, beam)
        w.kill()

        w = self.recover(beam)
        w.set("Beam", "12.5")
        self.await_autosave(w, 12.5)
        self.kill_at_next_write(w)
        w.key("ctrl+s")
        self.assertEqual(w.process.wait(harness.PATIENCE), -signal.SIGKILL)
        self.assertEqual(self.path.read_bytes(), self.saved)

        w = self.recover(12.5)
        w.key("ctrl+s")
        w.wait(lambda: not self.autosaves(), "the autosave to go")
        self.assertAlmostEqual(cli.answer("hydro", self.path)["beam"], 12.5)

    def expect_failed_save(self, w, cause):
        self.assertIn("hull.garboard", w.sees(cause))
        w.click("Close", "push button")
        w.wait(lambda: w.window().name == "• hull", "the design to stay open and unsaved")
        self.assertEqual(self.path.read_bytes(), self.saved)
        self.assertEqual(list(self.folder.iterdir()), [self.path])
        self.await_autosave(w, 12)

    def test_full_disk_and_read_only_folder(self):
        w = self.start(self.path, env=NO_OPENGL, prepare=obey_permissions)
        w.set("Beam", "12")
        self.await_autosave(w, 12)

        # As on a full disk, the first bytes are written and the rest are refused.
        limits = resource.prlimit(w.process.pid, resource.RLIMIT_FSIZE)
        resource.prlimit(w.process.pid, resource.RLIMIT_FSIZE, (len(self.saved) // 2, limits[1]))
        w.key("ctrl+s")
        self.expect_failed_save(w, "File too large")
        resource.prlimit(w.process.pid, resource.RLIMIT_FSIZE, limits)

        self.folder.chmod(0o555)
        w.key("ctrl+w")
        w.sees("has changes that are not saved")
        w.click("Save", "push button")
        self.expect_failed_save(w, "Permission denied")

        self.folder.chmod(0o755)
        w.key("ctrl+w")
        w.sees("has changes that are not saved")
        w.click("Save", "push button")
        self.assertEqual(w.process.wait(harness.PATIENCE), 0)
        self.assertAlmostEqual(cli.answer("hydro", self.path)["beam"], 12)
        self.assertEqual(self.autosaves(), [])

    def test_closing_during_a_long_job(self):
        w = self.start("example:tanker", "--page", "optimise", env=NO_OPENGL)
        w.click("Start")
        w.find("Cancel")
        w.key("ctrl+w")
        self.assertEqual(w.process.wait(harness.PATIENCE), 0)


if __name__ == "__main__":
    harness.main()
