/* Names for screen readers. */
#pragma once

#include <adwaita.h>

static inline void
gb_accessible_name (gpointer widget, const char *name)
{
  gtk_accessible_update_property (GTK_ACCESSIBLE (widget), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
}

/* For a button that shows only an icon: the name is its tooltip too. */
static inline void
gb_accessible_tip (gpointer widget, const char *name)
{
  gb_accessible_name (widget, name);
  gtk_widget_set_tooltip_text (GTK_WIDGET (widget), name);
}

/* libadwaita 1.2 leaves the two halves of a split button without names. The arrow takes its
 * tooltip.
 */
static inline void
gb_accessible_split (AdwSplitButton *button, const char *name)
{
  gb_accessible_name (gtk_widget_get_first_child (GTK_WIDGET (button)), name);
  gb_accessible_name (gtk_widget_get_last_child (GTK_WIDGET (button)),
                      adw_split_button_get_dropdown_tooltip (button));
}
