/* Watches a document's file, and offers to reload it when something else has changed it. */
#pragma once

#include "app/document.h"

#include <gtk/gtk.h>

#define GB_TYPE_DISK_BAR (gb_disk_bar_get_type ())
G_DECLARE_FINAL_TYPE (GbDiskBar, gb_disk_bar, GB, DISK_BAR, GtkBox)

/* It is hidden until then. */
GtkWidget *gb_disk_bar_new (GbDocument *document);
