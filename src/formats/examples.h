/* The designs in data/examples, which are compiled in. */
#pragma once

#include "design/design.h"

#define GB_EXAMPLE_PREFIX "example:"

typedef enum
{
  GB_SHELF_SAIL,
  GB_SHELF_SMALL,
  GB_SHELF_WORK,
  GB_SHELF_PAPERS, /* published hulls, for checking figures against */
  GB_N_SHELVES,
} GbShelf;

/* Translated. */
const char *gb_shelf_title (GbShelf shelf);

/* In gallery order, shelf by shelf. The first is the design that opens first. */
guint gb_example_count (void);
const char *gb_example_name (guint index);
GbShelf gb_example_shelf (guint index);

/* With its title translated. An unknown name fails with the nearest one. */
GbDesign *gb_example_load (const char *name, GError **error);
