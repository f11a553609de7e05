/* Brings designs into windows: from the gallery, a file, the clipboard or a drop. */
#pragma once

#include "app/window/window.h"

/* Gives a new window the actions that do so. */
void gb_opening_install (GbWindow *window);

/* Opens a design, `example:NAME` or a file to import. A failure is shown, and changes nothing.
 * Returns the window that answered. */
GbWindow *gb_opening_open (GbWindow *window, const char *input);

/* Shows `document` in place of an untouched example in `window`, or of its own file untouched, and
 * else in a new window. Returns the one that shows it. */
GbWindow *gb_opening_show (GbWindow *window, GbDocument *document);
