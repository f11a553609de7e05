/* Keeps the dividers between panes where the user put them, from one run to the next. */
#pragma once

#include <gtk/gtk.h>

/* For each GtkPaned in `widget` that has the style class "remembered", under the paned's name. */
void gb_dividers_remember (GtkWidget *widget);

/* Where the divider stands, as a share of the paned's size, until the user moves it. */
void gb_divider_suggest (GtkPaned *paned, double share);

/* Puts every divider back where its page suggests. */
void gb_dividers_forget (void);
