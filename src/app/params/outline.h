/* The list of a design's items that a page deals with: on the Lines page the hull and the other
 * bodies, each with its edits. It selects, and it adds, renames, duplicates, reorders, switches off
 * and deletes, each as one step. */
#pragma once

#include "app/document.h"

#include <gtk/gtk.h>

#define GB_TYPE_OUTLINE (gb_outline_get_type ())
G_DECLARE_FINAL_TYPE (GbOutline, gb_outline, GB, OUTLINE, GtkBox)

GtkWidget *gb_outline_new (GbDocument *document, const char *page);
