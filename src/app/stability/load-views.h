/* What the Loads page's worker makes of a design: its tables, its drawings and their handles. */
#pragma once

#include "analysis/stability/stability.h"
#include "base/table.h"
#include "design/model.h"
#include "drawing/drawing.h"

/* A point that can be dragged. */
typedef struct
{
  const GbItem *item;
  GbVec3 point;
  const char *words[3]; /* the item's parameters that are its x, y and z; y may be NULL */
} GbLoadHandle;

/* A table with a row for each item. After the fixed ones, each column is named for the parameter
 * that it edits. */
typedef struct
{
  GbTable *table;
  GPtrArray *items; /* GbItem, borrowed from the model */
} GbLoadSheet;

#define GB_WEIGHT_FIXED 2 /* the columns of each table that cannot be edited */
#define GB_TANK_FIXED 3

/* The tables are there even when the rest is not, so that a fault can be mended in them. */
typedef struct
{
  GbModel *model;
  GbUnits units;
  char *selected;

  GError *error;
  GbCondition *condition; /* these two may be NULL, with an error */
  GbStability *stability;
  GbReport *report;
  GbLoadSheet weights, tanks;
  GbTable *totals;
  GbDrawing *drawings[2]; /* by GbView; NULL without a condition */
  GArray *handles;        /* GbLoadHandle; a tank has them only while it is selected */
} GbLoadViews;

/* A request. `selected` may be NULL. */
GbLoadViews *gb_load_views_new (GbModel *model, const char *selected, GbUnits units);
void gb_load_views_free (GbLoadViews *views);

/* A finished copy of `request`. */
GbLoadViews *gb_load_views_make (const GbLoadViews *request);

/* The id of the tank that lies at `point` of a drawing; of several, the one after that which is
 * selected. NULL if there is none. */
const char *gb_load_views_tank_at (const GbLoadViews *views, GbView view, GbPoint point);
