/* Points, planes and boxes in ship axes: x forward, y to port, z up from the baseline, in metres.
 */
#pragma once

#include <glib.h>
#include <math.h>

typedef struct
{
  double x, y, z;
} GbVec3;

/* The points p with normal · p = offset. `normal` is a unit vector; water lies below it. */
typedef struct
{
  GbVec3 normal;
  double offset;
} GbPlane;

typedef struct
{
  GbVec3 min, max;
} GbBox;

/* The three views of a lines plan. */
typedef enum
{
  GB_VIEW_PROFILE, /* x and z */
  GB_VIEW_PLAN,    /* x and y */
  GB_VIEW_BODY,    /* y and z */
} GbView;

static inline GbVec3
gb_vec3 (double x, double y, double z)
{
  return (GbVec3){ x, y, z };
}

static inline GbVec3
gb_vec3_add (GbVec3 a, GbVec3 b)
{
  return gb_vec3 (a.x + b.x, a.y + b.y, a.z + b.z);
}

static inline GbVec3
gb_vec3_sub (GbVec3 a, GbVec3 b)
{
  return gb_vec3 (a.x - b.x, a.y - b.y, a.z - b.z);
}

static inline GbVec3
gb_vec3_scale (GbVec3 a, double factor)
{
  return gb_vec3 (a.x * factor, a.y * factor, a.z * factor);
}

/* a + factor b */
static inline GbVec3
gb_vec3_add_scaled (GbVec3 a, GbVec3 b, double factor)
{
  return gb_vec3_add (a, gb_vec3_scale (b, factor));
}

static inline GbVec3
gb_vec3_lerp (GbVec3 a, GbVec3 b, double t)
{
  return gb_vec3_add_scaled (a, gb_vec3_sub (b, a), t);
}

static inline double
gb_vec3_dot (GbVec3 a, GbVec3 b)
{
  return a.x * b.x + a.y * b.y + a.z * b.z;
}

static inline GbVec3
gb_vec3_cross (GbVec3 a, GbVec3 b)
{
  return gb_vec3 (a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x);
}

static inline double
gb_vec3_length (GbVec3 a)
{
  return sqrt (gb_vec3_dot (a, a));
}

static inline double
gb_vec3_distance (GbVec3 a, GbVec3 b)
{
  return gb_vec3_length (gb_vec3_sub (a, b));
}

/* The zero vector stays zero. */
static inline GbVec3
gb_vec3_unit (GbVec3 a)
{
  double length = gb_vec3_length (a);
  return length > 0 ? gb_vec3_scale (a, 1 / length) : a;
}

/* Its image on the other side of the centreplane. */
static inline GbVec3
gb_vec3_mirror (GbVec3 a)
{
  return gb_vec3 (a.x, -a.y, a.z);
}

/* In radians. It is zero if either has no length, even where their product is minus zero. */
static inline double
gb_vec3_angle (GbVec3 a, GbVec3 b)
{
  return atan2 (gb_vec3_length (gb_vec3_cross (a, b)), gb_vec3_dot (a, b) + 0.0);
}

/* The point between `a` and `b` that is nearest to `point`. */
static inline GbVec3
gb_vec3_nearest_between (GbVec3 a, GbVec3 b, GbVec3 point)
{
  GbVec3 along = gb_vec3_sub (b, a);
  double square = gb_vec3_dot (along, along);
  double t = square > 0 ? gb_vec3_dot (gb_vec3_sub (point, a), along) / square : 0;
  return gb_vec3_add_scaled (a, along, CLAMP (t, 0, 1));
}

static inline gboolean
gb_vec3_is_finite (GbVec3 a)
{
  return isfinite (a.x) && isfinite (a.y) && isfinite (a.z);
}

static inline GbPlane
gb_plane_level (double z)
{
  return (GbPlane){ { 0, 0, 1 }, z };
}

static inline double
gb_plane_height (GbPlane plane, GbVec3 point)
{
  return gb_vec3_dot (plane.normal, point) - plane.offset;
}

static inline GbBox
gb_box_empty (void)
{
  return (GbBox){ { HUGE_VAL, HUGE_VAL, HUGE_VAL }, { -HUGE_VAL, -HUGE_VAL, -HUGE_VAL } };
}

static inline void
gb_box_include (GbBox *box, GbVec3 p)
{
  box->min = gb_vec3 (MIN (box->min.x, p.x), MIN (box->min.y, p.y), MIN (box->min.z, p.z));
  box->max = gb_vec3 (MAX (box->max.x, p.x), MAX (box->max.y, p.y), MAX (box->max.z, p.z));
}

static inline GbBox
gb_box_union (GbBox a, GbBox b)
{
  return (GbBox){ { MIN (a.min.x, b.min.x), MIN (a.min.y, b.min.y), MIN (a.min.z, b.min.z) },
                  { MAX (a.max.x, b.max.x), MAX (a.max.y, b.max.y), MAX (a.max.z, b.max.z) } };
}

static inline GbBox
gb_box_around (const GbVec3 *points, guint n)
{
  GbBox box = gb_box_empty ();
  for (guint i = 0; i < n; i++)
    gb_box_include (&box, points[i]);
  return box;
}

/* Boxes that only touch do overlap. */
static inline gboolean
gb_box_overlaps (const GbBox *a, const GbBox *b)
{
  return a->min.x <= b->max.x && b->min.x <= a->max.x && a->min.y <= b->max.y
         && b->min.y <= a->max.y && a->min.z <= b->max.z && b->min.z <= a->max.z;
}

static inline GbVec3
gb_box_size (GbBox box)
{
  return gb_vec3_sub (box.max, box.min);
}

static inline GbVec3
gb_box_centre (GbBox box)
{
  return gb_vec3_lerp (box.min, box.max, 0.5);
}
