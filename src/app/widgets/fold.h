/* A heading with an arrow, which the user opens and shuts. What it folds is its owner's business.
 *
 * Signal: "toggled". */
#pragma once

#include <adwaita.h>

#define GB_TYPE_FOLD (gb_fold_get_type ())
G_DECLARE_FINAL_TYPE (GbFold, gb_fold, GB, FOLD, AdwBin)

GbFold *gb_fold_new (const char *title, gboolean open);
gboolean gb_fold_is_open (GbFold *self);

/* A mark that something under it is at fault. */
void gb_fold_set_alarm (GbFold *self, gboolean alarm);
