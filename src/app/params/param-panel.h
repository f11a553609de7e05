/* The parameters of one page, in groups that fold, made from the design's schema. It edits the
 * document, and scrolls. Every page has one, and a dialog can have its own. */
#pragma once

#include "app/document.h"

#include <gtk/gtk.h>

#define GB_TYPE_PARAM_PANEL (gb_param_panel_get_type ())
G_DECLARE_FINAL_TYPE (GbParamPanel, gb_param_panel, GB, PARAM_PANEL, GtkBox)

/* Shows the groups whose `page` names `page`. */
GtkWidget *gb_param_panel_new (GbDocument *document, const char *page);

/* Changes `page`, for a page whose tabs have parameters of their own. */
void gb_param_panel_set_page (GbParamPanel *self, const char *page);

typedef enum
{
  GB_PANEL_TOP,    /* above the groups, scrolling with them */
  GB_PANEL_BOTTOM, /* below them, scrolling too */
  GB_PANEL_FOOT,   /* always in sight: the place for a Run button */
} GbPanelPlace;

void gb_param_panel_add (GbParamPanel *self, GtkWidget *widget, GbPanelPlace place);

/* Adds a search field, which finds the parameters of other pages too. */
void gb_param_panel_enable_search (GbParamPanel *self);
void gb_param_panel_start_search (GbParamPanel *self);

/* Adds the outline of the page's items. The rows are then those of the one that is selected. */
void gb_param_panel_enable_outline (GbParamPanel *self);

/* Marks the rows that `error` blames, until it is called with NULL: for the errors of a page's own
 * work. Those that the document's error blames are marked anyway. */
void gb_param_panel_blame (GbParamPanel *self, const GError *error);
