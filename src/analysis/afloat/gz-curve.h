/* The righting levers of a laden vessel as she heels to one side, and the angles and areas that
 * rules ask of them. Here a heel is positive towards that side, and a lever when it rights her. */
#pragma once

#include "analysis/afloat/floating.h"
#include "base/result.h"
#include "base/solve.h"

#define GB_GZ_STEP 5 /* degrees */
#define GB_GZ_POINTS (180 / GB_GZ_STEP + 1)

/* What may go under as she heels. */
typedef struct
{
  const GArray *deck_edge, *openings; /* GbVec3 */
  double flooding;                    /* degrees at which she floods anyway, or GB_UNSET */
} GbMarginLine;

/* The table in gz-curve.c defines each figure. */
typedef struct
{
  double gz_max, gz_max_heel, gz_30, vanishing_heel, deck_edge_heel, flooding_angle;
  double area_0_30, area_0_40, area_30_40, area_to_top, area_positive;

  const GbLaden *laden;
  double side; /* 1 for starboard, -1 for port */

  /* At each step of heel. There are fewer than GB_GZ_POINTS if she stands on end at the next. */
  GbFloating points[GB_GZ_POINTS];
  guint n_points;

  GbFloating rest;  /* where the lever first turns positive; upright if she lists the other way */
  gboolean upright; /* that is at less than 90° */
} GbGzCurve;

extern const GbResultGroup gb_gz_curve_results; /* reads a GbGzCurve */

typedef enum
{
  GB_GZ_WHOLE,
  GB_GZ_FOR_SHIPS, /* beyond 50°, it stops once she has flooded or capsized */
} GbGzReach;

/* `upright` is her position at no heel. The curve refers to `laden`. */
void gb_gz_curve_init (GbGzCurve *curve, const GbLaden *laden, const GbFloating *upright,
                       double side, const GbMarginLine *margin, GbGzReach reach);

/* The last heel that it has a point for. */
double gb_gz_curve_end (const GbGzCurve *curve);

/* The position at any heel; its own heel and gz keep their signs. Fails if she stands on end. */
gboolean gb_gz_curve_at (const GbGzCurve *curve, double heel, GbFloating *out, GError **error);

/* GB_UNSET if she stands on end. */
double gb_gz_curve_lever (const GbGzCurve *curve, double heel);

/* Any GZ curve, as two functions of heel: the lever, and an integral of it in m·rad. */
typedef struct
{
  GbFunction lever, area;
  gpointer data;
} GbRighting;

/* Each search along a curve starts from the position that it found last. */
typedef struct
{
  const GbGzCurve *curve;
  GbFloating last;
} GbGzCursor;

/* It refers to `cursor`, which it sets up. */
GbRighting gb_gz_curve_righting (const GbGzCurve *curve, GbGzCursor *cursor);

/* The first heel from `from` to `to` at which the lever is above `level` or, with a negative
 * `sign`, below it; GB_UNSET if there is none. */
double gb_righting_cross (GbRighting righting, double level, double from, double to, double sign);

/* The least height over the water of the `points` (GbVec3); HUGE_VAL if there are none. */
double gb_least_freeboard (const GArray *points, GbPlane water);
