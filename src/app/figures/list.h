/* Every result of every analysis, in groups that fold, each with a tick that puts it in the strip.
 * An analysis runs only while one of its groups is open. */
#pragma once

#include "app/document.h"

#include <gtk/gtk.h>

#define GB_TYPE_FIGURE_LIST (gb_figure_list_get_type ())
G_DECLARE_FINAL_TYPE (GbFigureList, gb_figure_list, GB, FIGURE_LIST, GtkBox)

GtkWidget *gb_figure_list_new (GbDocument *document);
