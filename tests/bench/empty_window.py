"""A near-empty GTK window, to measure the real one against: a slider, and a GL area that takes its
colour from the slider.

    empty_window.py WIDTH HEIGHT
"""

import ctypes
import sys

import gi

gi.require_version("Gtk", "4.0")
GL_COLOR_BUFFER_BIT = 0x4000


def main():
    from gi.repository import GLib, Gtk

    gl = ctypes.CDLL("libGL.so.1")
    slider = Gtk.Scale.new_with_range(Gtk.Orientation.HORIZONTAL, 0, 1, 0.001)
    slider.set_properties(width_request=330, valign=Gtk.Align.START)
    slider.set_value(0.5)
    slider.update_property([Gtk.AccessibleProperty.LABEL], ["Beam"])

    def render(area, context):
        gl.glClearColor(*map(ctypes.c_float, (slider.get_value(), 0.5, 0.5, 1)))
        gl.glClear(GL_COLOR_BUFFER_BIT)
        return True

    area = Gtk.GLArea(hexpand=True, has_depth_buffer=True)
    area.connect("render", render)
    slider.connect("value-changed", lambda _: area.queue_render())
    box = Gtk.Box()
    box.append(slider)
    box.append(area)
    Gtk.Window(child=box, default_width=int(sys.argv[1]), default_height=int(sys.argv[2])).present()
    GLib.MainLoop().run()


main()
