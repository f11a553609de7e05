/* Says why a document's design makes no hull, and offers the ways out. */
#pragma once

#include "app/document.h"

#include <gtk/gtk.h>

#define GB_TYPE_REFUSAL (gb_refusal_get_type ())
G_DECLARE_FINAL_TYPE (GbRefusal, gb_refusal, GB, REFUSAL, GtkBox)

/* It is hidden while the design makes one. */
GtkWidget *gb_refusal_new (GbDocument *document);
