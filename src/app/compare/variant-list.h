/* The design's variants, with a picture of each. A click opens one, and its tick lays it over the
 * open one. Every change is a step of the document's history. */
#pragma once

#include "app/document.h"

#include <gtk/gtk.h>

#define GB_TYPE_VARIANT_LIST (gb_variant_list_get_type ())
G_DECLARE_FINAL_TYPE (GbVariantList, gb_variant_list, GB, VARIANT_LIST, GtkBox)

GtkWidget *gb_variant_list_new (GbDocument *document);
