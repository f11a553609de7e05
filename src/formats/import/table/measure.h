/* From the layout of a table to its offsets in metres and in ship axes. */
#pragma once

#include "formats/import/import.h"
#include "formats/import/sheet/notes.h"
#include "formats/import/table/layout.h"

typedef struct
{
  GbImport *import;
  GbTableLayout *layout;
  const GbNotes *notes;
  GbOffsets *table; /* its stations and lines have the layout's indices */

  double unit;         /* the metres in a plain number */
  double half_breadth; /* m, the usual greatest */
  double length;       /* m, over the stations, if the file itself places them; else GB_UNSET */
  double x_unit;       /* the metres in a plain x */
  double x_mirror;     /* if the file's x runs aft, what it is taken from; else GB_UNSET */
  gboolean fractions;  /* of the beam and the draught */
} GbMeasure;

/* Sets `import->table`, and notes the settings that are missing. */
void gb_measure_table (GbImport *import, GbTableLayout *layout, const GbNotes *notes);

/* A length that the file leaves open: the setting if it is given, else the note's with a warning,
 * else GB_UNSET. */
double gb_measure_ask (GbMeasure *measure, GbImportSetting setting, GbLabel note);

/* The `n` lengths that a setting lists, or NULL if it is not given. A list that cannot be read, or
 * has another count, is the layout's fault. */
GArray *gb_measure_ask_places (GbMeasure *measure, GbImportSetting setting, guint n);

/* The steps. Each of these places its stations or lines; the offsets are in metres by then. */
void gb_measure_stations (GbMeasure *measure);

/* Returns the metres in one step of the waterlines' numbers. */
double gb_measure_lines (GbMeasure *measure);

/* The points (GbVec3) of the stem and stern, once the stations and lines are placed. */
GArray *gb_measure_contours (const GbMeasure *measure);

/* Turns over a table of depths below the deck. It serves lists as well as grids. */
void gb_measure_way_up (GbMeasure *measure);

/* For a grid whose lines are placed: turns it the right way up, and gives the deck a height. */
void gb_measure_heights (GbMeasure *measure);

/* Decides which lines are the keel and the sheer, and marks as unused those that cannot be placed.
 */
void gb_measure_choose_lines (GbTableLayout *layout);
