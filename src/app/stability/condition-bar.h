/* A page's top bar, which chooses the loading condition that every analysis takes, and shows its
 * verdict. It is a box: a template's children go at its end. */
#pragma once

#include "analysis/stability/stability.h"
#include "app/document.h"

#include <gtk/gtk.h>

#define GB_TYPE_CONDITION_BAR (gb_condition_bar_get_type ())
G_DECLARE_FINAL_TYPE (GbConditionBar, gb_condition_bar, GB, CONDITION_BAR, GtkBox)

/* From now on it follows the document, and edits its `load.condition`. */
void gb_condition_bar_set_document (GbConditionBar *self, GbDocument *document);

/* NULL shows none. */
void gb_condition_bar_show_verdict (GbConditionBar *self, const GbStability *stability);
