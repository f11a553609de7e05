/* A popover that lists results or parameters by their labels, with a field to search them.
 *
 * Signal: "picked" (const char *name). */
#pragma once

#include "base/schema.h"

#include <gtk/gtk.h>

#define GB_TYPE_NAME_PICKER (gb_name_picker_get_type ())
G_DECLARE_FINAL_TYPE (GbNamePicker, gb_name_picker, GB, NAME_PICKER, GtkPopover)

/* The numeric parameters of `schema`, after every result unless `only_params`. */
GtkWidget *gb_name_picker_new (const GbSchema *schema, gboolean only_params);
