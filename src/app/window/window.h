/* The main window, which shows one document. What is in it talks to it only through its actions,
 * such as gtk_widget_activate_action (widget, "win.page", "s", "shape"), and widgets/host.h.
 *
 * Property: "document", to be read. */
#pragma once

#include "app/window/autosave.h"

#include <adwaita.h>

#define GB_TYPE_WINDOW (gb_window_get_type ())
G_DECLARE_FINAL_TYPE (GbWindow, gb_window, GB, WINDOW, AdwApplicationWindow)

GbWindow *gb_window_new (GtkApplication *application, GbDocument *document);

GbDocument *gb_window_get_document (GbWindow *self);
void gb_window_set_document (GbWindow *self, GbDocument *document);

/* Whether anything would be lost with its document: an edit, or results that took long. */
gboolean gb_window_holds_work (GbWindow *self);

GbAutosave *gb_window_get_autosave (GbWindow *self);
