/* The undo history, to click through. */
#pragma once

#include "app/document.h"

#include <gtk/gtk.h>

#define GB_TYPE_HISTORY_LIST (gb_history_list_get_type ())
G_DECLARE_FINAL_TYPE (GbHistoryList, gb_history_list, GB, HISTORY_LIST, GtkPopover)

/* It lists the steps that there are now, the newest first. */
GtkWidget *gb_history_list_new (GbDocument *document);
