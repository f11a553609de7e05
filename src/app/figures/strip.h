/* A line of the figures that the user watches, each with its change from the parent. Their names
 * are the preference GB_WATCHED_KEY, which figures/list.h changes. */
#pragma once

#include "app/document.h"

#include <adwaita.h>

#define GB_WATCHED_KEY "watched-figures"

#define GB_TYPE_FIGURE_STRIP (gb_figure_strip_get_type ())
G_DECLARE_FINAL_TYPE (GbFigureStrip, gb_figure_strip, GB, FIGURE_STRIP, AdwBin)

GtkWidget *gb_figure_strip_new (GbDocument *document);
