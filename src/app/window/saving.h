/* Saves the document of a main window, and asks before anything would be lost. */
#pragma once

#include <gtk/gtk.h>

/* Asks for a name if there is none yet, or if `ask_name`. */
void gb_saving_save (GtkWindow *window, gboolean ask_name);

/* Whether the window can close now. If not it asks, and closes the window itself when told to. */
gboolean gb_saving_confirm_close (GtkWindow *window);
