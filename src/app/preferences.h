/* The user's preferences, as opposed to the settings that a design holds. */
#pragma once

#include <gio/gio.h>

/* They work from any prefix, even one where the desktop does not look for schemas. Borrowed, and
 * for the main thread only. */
GSettings *gb_settings (void);
