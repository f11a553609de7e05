/* The lines that a design is measured from. They belong to her, and stay where they are however
 * she floats. */
#pragma once

#include "analysis/form.h"
#include "analysis/immersion.h"
#include "base/param.h"
#include "geometry/hull.h"

typedef struct
{
  double ap, fp;   /* x of the perpendiculars; GB_UNSET for the design waterline's end */
  double baseline; /* z; GB_UNSET unless it was given */
  double draft;    /* z of the design waterline amidships */
  double trim;     /* of that waterline: m by the stern, between the perpendiculars */
} GbDatums;

static inline GbDatums
gb_datums_level (double draft)
{
  return (GbDatums){ GB_UNSET, GB_UNSET, GB_UNSET, draft, 0 };
}

/* Those of `hull` as her source made her: her own draught, and her own stations' ends if any. */
GbDatums gb_datums_of (const GbHull *hull);

/* The number of her own station at the forward perpendicular, or zero if she has none. */
int gb_datums_own_intervals (const GbHull *hull);

/* Puts each perpendicular that is unset at its end of the design waterline or, if that is no
 * measure of her length, of the hull. */
void gb_datums_settle (GbDatums *datums, const GbMesh *mesh);

/* The same, where that waterline is known. */
void gb_datums_settle_on (GbDatums *datums, GbExtent waterline, GbBox bounds);

/* The x of the ends of the waterplane that `water`, which is not heeled, gave `wet`. */
GbExtent gb_waterline_ends (const GbImmersion *wet, GbPlane water);

/* The z that draughts and the moulded depth are counted from: the baseline, or the lowest point of
 * a hull that lies far from z = 0. */
double gb_datums_base (const GbDatums *datums, GbBox bounds);

/* The height of the sheer at `x` above that, or GB_UNSET if the shell does not reach there. */
double gb_datums_moulded_depth (const GbDatums *datums, const GbMesh *mesh, double x);

/* The water at `draft` amidships, with `trim` by the stern. With a trim, the datums are settled. */
GbPlane gb_datums_water (const GbDatums *datums, double draft, double trim);

/* The z at which `water` crosses the centreplane at `x`, less any baseline that was given. */
double gb_datums_draft_at (const GbDatums *datums, GbPlane water, double x);

#define GB_MAX_FRAME_ZONES 32

/* Frames are numbered forward from the aft perpendicular, and each zone has its own spacing. */
typedef struct
{
  guint n_zones; /* zero if she has no frames */
  struct
  {
    double number, x; /* of the frame at which it starts; the first runs aft without end */
    double spacing;
  } zones[GB_MAX_FRAME_ZONES];
} GbFraming;

/* The settings that are counted from the settled perpendiculars: the frames and the marks. */
extern const GbParamGroup gb_framing_params;

gboolean gb_framing_read (const GbValues *values, const GbDatums *datums, GbFraming *out,
                          GError **error);
double gb_framing_x (const GbFraming *framing, double number);
double gb_framing_number (const GbFraming *framing, double x);

/* Where her draught marks are cut, and how far below the baseline they read zero. */
typedef struct
{
  double aft, forward; /* x */
  double keel;
} GbDraftMarks;

GbDraftMarks gb_draft_marks_read (const GbValues *values, const GbDatums *datums);
