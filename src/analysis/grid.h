/* Where the stations, waterlines, buttocks and diagonals of a hull are cut. */
#pragma once

#include "analysis/hydrostatics.h"
#include "geometry/hull.h"

#define GB_GRID_LIMIT 500 /* lines of one kind */

typedef enum
{
  GB_SPAN_PERPENDICULARS, /* the waterline's ends, unless the hull has stations of its own */
  GB_SPAN_WATERLINE,
  GB_SPAN_OVERALL,
} GbSpan;

typedef struct
{
  int stations; /* intervals over the span; they carry on into the overhangs */
  int span;     /* GbSpan */
  int waterlines, buttocks, diagonals;
  double diagonal_angle; /* degrees below the horizontal */

  /* Each stands instead of its count, unless it is GB_UNSET. */
  double station_spacing, waterline_spacing, buttock_spacing;
} GbGridSettings;

/* Counted references. Each array holds rising doubles. */
typedef struct
{
  GArray *stations;   /* x */
  GArray *waterlines; /* z, with `draft` among them if it meets the hull */
  GArray *buttocks;   /* y */
  GArray *diagonals;  /* the z at which each leaves y = `centre`, downwards and outwards */
  double diagonal_angle;
  gboolean listed; /* the stations were chosen one by one */

  double origin, spacing; /* the x of station 0, which is aft, and from one number to the next */
  double middle;          /* x of amidships */
  double draft;
  double base;   /* z of the baseline: zero, or the keel of a hull that lies far from it */
  double centre; /* y of the port hull's own centreline: zero unless it is a multihull */
} GbGrid;

/* A spacing that would give more than GB_GRID_LIMIT lines is widened, with a warning. */
GbGrid *gb_grid_new (const GbHull *hull, const GbHydrostatics *hydro,
                     const GbGridSettings *settings, GPtrArray *warnings);
GbGrid *gb_grid_ref (GbGrid *grid);
void gb_grid_unref (GbGrid *grid);

/* The number of the station at `x`, such as "4" or "9.5". */
GbText gb_grid_station_name (const GbGrid *grid, double x);

/* Diagonals are lettered from the highest down. */
GbText gb_grid_diagonal_name (const GbGrid *grid, guint index);

/* The plane of the diagonal that starts at `height`, and how far along it `point` lies. */
GbPlane gb_grid_diagonal (const GbGrid *grid, double height);
double gb_grid_along_diagonal (const GbGrid *grid, GbVec3 point);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbGrid, gb_grid_unref)
