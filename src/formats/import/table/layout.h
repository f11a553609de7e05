/* What the cells of a table are: which are stations, which are lines, and which are offsets. No
 * unit or spacing has been applied yet. */
#pragma once

#include "families/imported/offsets.h"
#include "formats/import/sheet/roles.h"

typedef struct
{
  const GbInputCell *name;     /* the empty cell, if the table only implies it */
  const GbInputCell *position; /* NULL unless the table gives x apart from the name */
} GbLaidStation;

typedef struct
{
  char *text, *key;
  GbOffsetLineKind kind;
  GbLabel label;     /* of all its headings together */
  gboolean numbered; /* by a name such as "WL 2", which may not be a height */
  gboolean measured; /* it has a number as well as such a name */
  double factor;     /* from a row that scales each column; else 1 */
  guint counts[2];   /* of numbers, by GbOffsetAxis */
  gboolean unused;
} GbLaidLine;

typedef struct
{
  guint station, line;
  const GbCells *sheet;
  const GbInputCell *cells[2]; /* by GbOffsetAxis; NULL where there is no number */
  const GbInputCell *x;        /* of its station, in a list of points that has them */
  double rake;                 /* its own x beyond that, on a station that is not plane */
  gboolean chine;
} GbLaidOffset;

/* A point of the stem or stern. Without a cell for its height, it is on the waterline `line`. */
typedef struct
{
  const GbInputCell *x, *z;
  guint line;
  gboolean stem; /* it is named as that */
} GbLaidContour;

/* A row or a column of cells that was read. Unless its block has a role, it is of this line. */
typedef struct
{
  GbCellBlock block;
  guint line;
  GbOffsetAxis axis;
} GbLaidStrip;

typedef struct
{
  GbOffsetsForm form;
  GArray *stations, *lines, *offsets, *contours, *strips;
  GPtrArray *own_cells; /* made from parts of the sheet's */
  double position_unit; /* as the heading of the positions states it, or GB_UNSET */
  gboolean positions;   /* the stations' names are headed as positions */
  GPtrArray *left_out;  /* the headings of rows and columns that are not understood */
  GPtrArray *warnings;
  GError *fault; /* the first cell that should be an offset and is not */
} GbTableLayout;

GbTableLayout *gb_table_layout_new (GbOffsetsForm form);
void gb_table_layout_free (GbTableLayout *layout);

static inline GbLaidStation *
gb_laid_station (const GbTableLayout *layout, guint index)
{
  return &g_array_index (layout->stations, GbLaidStation, index);
}

static inline GbLaidLine *
gb_laid_line (const GbTableLayout *layout, guint index)
{
  return &g_array_index (layout->lines, GbLaidLine, index);
}

static inline GbLaidOffset *
gb_laid_offset (const GbTableLayout *layout, guint index)
{
  return &g_array_index (layout->offsets, GbLaidOffset, index);
}

/* The `cell` if it is a number, else NULL. Words are noted in a warning, and anything else but a
 * blank or a dash is the layout's fault. */
const GbInputCell *gb_table_layout_take (GbTableLayout *layout, const GbCells *sheet,
                                         const GbInputCell *cell);

/* Warns of a cell, unless several have been warned of already. */
void gb_table_layout_note (GbTableLayout *layout, const GbCells *sheet, const GbInputCell *cell,
                           const char *remark);

/* Notes a fault, unless there is one already. */
void gb_table_layout_refuse (GbTableLayout *layout, const GbCells *sheet, const GbInputCell *cell,
                             const char *cause);

/* Notes a strip, whose `places` are counted as by gb_cells_at(). */
void gb_table_layout_add_strip (GbTableLayout *layout, const GbCells *sheet, GbCellBlock places,
                                guint line, GbOffsetAxis axis);

/* Puts in order stations that a spreadsheet has sorted as text: 0, 1, 10, 2. */
void gb_table_layout_sort_stations (GbTableLayout *layout);

/* Adds the points of a table of the lines' ends, if the sheet has one. */
void gb_table_layout_find_contours (GbTableLayout *layout, const GbCells *sheet);

/* How much like a table of offsets a grid is; more is likelier. */
double gb_table_layout_judge (const GbTableLayout *layout);

/* Each is NULL if the sheet holds no such table. A list is of x y z, or of y z under a line for
 * each station; one that is `headed` names its columns. */
GbTableLayout *gb_table_layout_find_list (const GbCells *sheet, gboolean headed);

/* A grid has its stations in rows or, if `turned`, in columns. `more` sheets may add to it. The
 * `score` says how much like a table of offsets it is. */
GbTableLayout *gb_table_layout_find_grid (const GbCells *sheet, gboolean turned,
                                          const GPtrArray *more, double *score);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbTableLayout, gb_table_layout_free)
