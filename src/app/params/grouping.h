/* How a panel lists a design's parameters: in which groups, and in what order. */
#pragma once

#include "design/design.h"

typedef struct
{
  const char *label;
  const char *item;  /* the id of the item that it belongs to, or NULL */
  GPtrArray *params; /* GbParam, of the schema */
  gboolean on_page;  /* else it is seen only in a search, or while its item is selected */
  gboolean repeats;  /* its parameters are in their own groups too */
  gboolean open;     /* at first */
} GbGrouping;

/* A list of GbGrouping, which borrows from the design's schema. */
GPtrArray *gb_groupings_new (const GbDesign *design, const char *page);

/* Whether the page's outline lists items of this kind. */
gboolean gb_kind_is_on_page (const GbKind *kind, const char *page);
