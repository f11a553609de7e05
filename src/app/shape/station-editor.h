/* The window in which the stations and chines of a chined hull are added, removed and typed in.
 * Each change is one step of the document's history. */
#pragma once

#include "app/document.h"

#include <adwaita.h>

#define GB_TYPE_STATION_EDITOR (gb_station_editor_get_type ())
G_DECLARE_FINAL_TYPE (GbStationEditor, gb_station_editor, GB, STATION_EDITOR, AdwWindow)

/* The button that opens it, which the Shape page shows while the editor applies to the design. */
gboolean gb_station_editor_applies (const GbDesign *design);
GtkWidget *gb_station_editor_new (GbDocument *document);
