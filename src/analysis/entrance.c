#include "analysis/entrance.h"

#include "base/number.h"
#include "geometry/cut.h"

#define SAMPLES 17
#define CENTRE 0.03 /* of the samples, as a share of the length abaft the stem */
#define REACH 0.02  /* either side of that */

#define NOSE 0.005     /* of the length abaft the stem: where a blunt end or a bulb is judged */
#define NECK_STEP 0.01 /* of the length, between the offsets in which a neck is sought */
#define NECK_STEPS 20

/* The port side of a waterline. */
typedef struct
{
  GPtrArray *pieces; /* GbPolyline */
  GbBox box;
  GbVec3 stem;
  double length;
  gboolean parted; /* its forward end is an island */
} Waterline;

static Waterline
waterline_of (GPtrArray *pieces, double length)
{
  Waterline line = { pieces, gb_box_empty (), { -HUGE_VAL, 0, 0 }, length, FALSE };
  for (guint i = 0; i < pieces->len; i++)
    {
      const GbPolyline *piece = pieces->pdata[i];
      GbBox box = gb_box_empty ();
      gboolean foremost = FALSE;
      for (const GbVec3 *p = piece->points; p < piece->points + piece->n_points; p++)
        {
          gb_box_include (&box, *p);
          gb_box_include (&line.box, *p);
          foremost |= p->x > line.stem.x;
          line.stem = p->x > line.stem.x ? *p : line.stem;
        }
      if (foremost)
        line.parted = gb_box_size (box).x < NECK_STEPS * NECK_STEP * length;
    }
  return line;
}

static int
compare_outboard_first (gconstpointer a, gconstpointer b)
{
  double rise = ((const GbVec3 *) b)->y - ((const GbVec3 *) a)->y;
  return (rise > 0) - (rise < 0);
}

/* The outer half-breadth at a `share` of the length abaft the stem. It adds to `solid`, if given,
 * how much of the way from there to the centreline is hull. */
static double
offset_at (const Waterline *line, double share, double *solid)
{
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (GbVec3));
  GbPlane station = { { 1, 0, 0 }, line->stem.x - share * line->length };
  for (guint i = 0; i < line->pieces->len; i++)
    gb_polyline_cross (line->pieces->pdata[i], station, points);
  g_array_sort (points, compare_outboard_first);

  for (guint i = 0; solid && i < points->len; i++)
    *solid += (i % 2 ? -1 : 1) * g_array_index (points, GbVec3, i).y;
  return points->len ? g_array_index (points, GbVec3, 0).y : line->stem.y;
}

/* Least squares in t from -1 to 1, with polynomials that are orthogonal over the samples. */
static double
fitted_angle (const Waterline *line)
{
  const double mean_square = (SAMPLES + 1.0) / (3 * (SAMPLES - 1));
  double linear[2] = { 0 };
  double quadratic[2] = { 0 };
  for (guint i = 0; i < SAMPLES; i++)
    {
      double t = 2.0 * i / (SAMPLES - 1) - 1;
      double y = offset_at (line, CENTRE + REACH * t, NULL);
      linear[0] += y * t;
      linear[1] += t * t;
      quadratic[0] += y * (t * t - mean_square);
      quadratic[1] += (t * t - mean_square) * (t * t - mean_square);
    }

  /* A hollow waterline meets the centreline at a tangent, at the finest. */
  double slope = linear[0] / linear[1] - 2 * CENTRE / REACH * quadratic[0] / quadratic[1];
  return gb_degrees (atan2 (fmax (slope, 0), REACH * line->length));
}

/* 1 where a quarter of the breadth or more lies across the forward end. Two offsets are carried
 * straight on to the stem, which leaves little of a round bow and all of a square one. */
static double
squareness (const Waterline *line)
{
  double near = 0;
  double far = 0;
  offset_at (line, NOSE, &near);
  offset_at (line, 2 * NOSE, &far);
  return gb_smoothstep ((2 * near - far) / gb_box_size (line->box).y, 0.17, 0.25);
}

/* The most degrees by which the waterline is finer at one place than both ahead of it and abaft. */
static double
neck (const Waterline *line)
{
  double angles[NECK_STEPS];
  double y = line->stem.y;
  for (guint i = 0; i < NECK_STEPS; i++)
    {
      double next = offset_at (line, (i + 1) * NECK_STEP, NULL);
      angles[i] = gb_degrees (atan2 (next - y, NECK_STEP * line->length));
      y = next;
    }

  double deepest = 0;
  double ahead = angles[0];
  for (guint i = 1; i < NECK_STEPS; i++)
    {
      for (guint k = i + 1; k < NECK_STEPS; k++)
        deepest = fmax (deepest, fmin (ahead, angles[k]) - angles[i]);
      ahead = fmax (ahead, angles[i]);
    }
  return deepest;
}

/* The share of its breadth at the waterline that the nose loses somewhere above the water. */
static double
narrowing (const GbMesh *mesh, const Waterline *line)
{
  GbCutter cutter = { .normal = { 1, 0, 0 }, .roles = GB_ROLE_SHELL, .port_only = TRUE };
  g_autoptr (GPtrArray) section = gb_cut (mesh, cutter, line->stem.x - NOSE * line->length);
  double breadth = offset_at (line, NOSE, NULL) - line->stem.y;
  double least = breadth;
  for (guint i = 0; i < section->len; i++)
    {
      const GbPolyline *piece = section->pdata[i];
      for (const GbVec3 *p = piece->points; p < piece->points + piece->n_points; p++)
        if (p->z > line->stem.z)
          least = fmin (least, fabs (p->y - line->stem.y));
    }
  return breadth > 0 ? 1 - least / breadth : 0;
}

/* A bulb in the surface shows both as a neck in the waterline and as a section that closes in above
 * it. A round stem on a hollow waterline has only the first, and a reversed stem the second. */
static double
bulb_share (const GbMesh *mesh, const Waterline *line)
{
  if (line->parted)
    return 1;
  double necked = gb_smoothstep (neck (line), 1, 5);
  return necked > 0 ? necked * gb_smoothstep (narrowing (mesh, line), 0.1, 0.7) : 0;
}

double
gb_entrance_estimate (double length, double beam, double volume, double cp, double cwp, double lcb)
{
  double run = length * (1 - cp + 0.06 * cp * lcb / fmax (4 * cp - 1, 0.1));
  return 1
         + 89
               * exp (-pow (length / beam, 0.80856) * pow (fmax (1 - cwp, 0), 0.30484)
                      * pow (fmax (1 - cp - 0.0225 * lcb, 0), 0.6367)
                      * pow (fmax (run, 0) / beam, 0.34574)
                      * pow (100 * volume / pow (length, 3), 0.16302));
}

static double
estimate (const Waterline *line, const GbHydrostatics *h)
{
  double hulls = line->box.min.y > 1e-3 * h->bwl ? 2 : 1;
  double beam = hulls > 1 ? gb_box_size (line->box).y : h->bwl;
  return gb_entrance_estimate (h->lwl, beam, h->volume / hulls, h->cp,
                               h->awp / (hulls * beam * h->lwl),
                               100 * ((h->lcb - h->lwl_aft) / h->lwl - 0.5));
}

void
gb_entrance_measure (const GbMesh *mesh, GbHydrostatics *hydro)
{
  GbCutter cutter = { .normal = { 0, 0, 1 }, .roles = GB_ROLE_ANY, .port_only = TRUE };
  g_autoptr (GPtrArray) pieces = gb_cut (mesh, cutter, hydro->draft);
  if (pieces->len == 0)
    return;

  Waterline line = waterline_of (pieces, hydro->lwl);
  double measured = gb_lerp (fitted_angle (&line), 90, squareness (&line));
  double share = bulb_share (mesh, &line);
  hydro->half_entrance = share > 0 ? gb_lerp (measured, estimate (&line, hydro), share) : measured;
  hydro->entrance_estimated = share > 0;
}
