/* The designs that were opened or saved last, which the settings keep. */
#pragma once

#include <gio/gio.h>

void gb_recent_add (const char *path);

/* Keeps `menu` filled with an item for each, which activates win.open-file with its path. */
void gb_recent_bind_menu (GMenu *menu);
