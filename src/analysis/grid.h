/* Where the stations, waterlines, buttocks and diagonals of a hull are cut. */
#pragma once

#include "analysis/hydrostatics.h"
#include "analysis/places.h"
#include "geometry/hull.h"

typedef enum
{
  GB_SPAN_PERPENDICULARS,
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

  /* Otherwise these counts are only roughly kept, for a spacing that is round in `system`. */
  gboolean round_waterlines, round_buttocks, round_diagonals;
  GbUnitSystem system;

  gboolean designed; /* the DWL is the datums', and not where she floats */
  int half_stations; /* near the ends */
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
  double ap, fp;
  GbFraming framing;  /* it has no zones unless the caller sets it */
  gboolean by_frames; /* the stations are frames, and have their numbers */
  double draft;
  double base;   /* z of the baseline: zero, or the keel of a hull that lies far from it */
  double centre; /* y of the port hull's own centreline: zero unless it is a multihull */
} GbGrid;

/* A spacing that would give more than GB_GRID_LIMIT lines is widened, with a warning. */
GbGrid *gb_grid_new (const GbHull *hull, const GbHydrostatics *hydro,
                     const GbGridSettings *settings, GPtrArray *warnings);
GbGrid *gb_grid_ref (GbGrid *grid);
void gb_grid_unref (GbGrid *grid);

/* Makes every `step`-th frame within `box` a station, in place of those that it has. */
void gb_grid_use_frames (GbGrid *grid, GbBox box, guint step, GPtrArray *warnings);

/* Adds stations that are a `share` of the way from one to the next, and lie beyond the share `from`
 * of the way from amidships to a perpendicular. */
void gb_grid_add_part_stations (GbGrid *grid, GbBox box, double share, double from);

/* The number of the station or frame at `x`, and that as it is lettered, such as "4" or "9.5". */
double gb_grid_station_number (const GbGrid *grid, double x);
GbText gb_grid_station_name (const GbGrid *grid, double x);

/* Diagonals are lettered from the highest down. */
GbText gb_grid_diagonal_name (const GbGrid *grid, guint index);

/* The plane of the diagonal that starts at `height`, and how far along it `point` lies. */
GbPlane gb_grid_diagonal (const GbGrid *grid, double height);
double gb_grid_along_diagonal (const GbGrid *grid, GbVec3 point);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbGrid, gb_grid_unref)
