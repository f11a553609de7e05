/* A field for expressions, or for the name of a parameter, that offers to complete the name under
 * the cursor. Down opens the list, and Enter or Tab takes from it. A button beside it picks by
 * label, and a line under it says what the names mean.
 *
 * Properties: "label", its accessible name, and "placeholder-text".
 * Signal: "settled", on Enter, on leaving the field, and on picking a parameter. */
#pragma once

#include "base/schema.h"

#include <adwaita.h>

#define GB_TYPE_NAME_ENTRY (gb_name_entry_get_type ())
G_DECLARE_FINAL_TYPE (GbNameEntry, gb_name_entry, GB, NAME_ENTRY, AdwBin)

/* What the field holds. They are bits; with none it is one expression. */
typedef enum
{
  GB_NAMES_EXPRESSION = 0,
  GB_NAMES_PARAMS = 1 << 0, /* only parameters */
  GB_NAMES_LIST = 1 << 1,   /* any number, parted by commas */
} GbNamesUse;

/* Refers to `schema`. */
void gb_name_entry_set_schema (GbNameEntry *self, GbSchema *schema, GbNamesUse use);

/* The text field itself. */
GtkEditable *gb_name_entry_get_field (GbNameEntry *self);

const char *gb_name_entry_get_text (GbNameEntry *self);

/* NULL empties it. It offers nothing, and does not signal. */
void gb_name_entry_set_text (GbNameEntry *self, const char *text);
