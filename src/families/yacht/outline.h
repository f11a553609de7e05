/* The curves that the three families share: sheer, deck line, stem and transom. Everything here and
 * in the surfaces built on it commutes with a stretch along any axis, so main.* scale exactly. */
#pragma once

#include "families/yacht/batten.h"
#include "families/yacht/yacht.h"
#include "geometry/loft.h"

/* A fair keel has no angle at its deepest point, so its rise is taken this far along each curve. */
#define GB_KEEL_RISE_AT 0.2

/* A cubic Bézier curve. */
typedef struct
{
  GbVec3 p[4];
} GbArc;

GbVec3 gb_arc_point (const GbArc *arc, double t);

/* The point where `along` · point is `offset`, which must rise along the arc; else the nearer end.
 */
GbVec3 gb_arc_meet (const GbArc *arc, GbVec3 along, double offset);

/* Where along its chord the end tangents of a curve meet, given by how much each one's slope
 * differs from the chord's. It stays clear of the ends, and is continuous through an inflection. */
double gb_arc_corner (double first, double last);

typedef struct
{
  GbYacht yacht;
  double origin;        /* x of the deck's aft end, from which positions count */
  double station;       /* x of the master section */
  GbVec3 heel, quarter; /* the ends of the transom's edge, at the keel and the deck */
  GbVec3 head;          /* of the stem */
  GbSpline *sheer;      /* z(x) */
  GbSpline *deck;       /* y(x) */
  GbArc stem;           /* from its foot to its head */
  double forefoot_rake; /* dx/dz of the profile just below the stem's foot */
} GbOutline;

/* Either way, the outline must be cleared afterwards. */
gboolean gb_outline_init (GbOutline *outline, const GbYacht *yacht, GError **error);
void gb_outline_clear (GbOutline *outline);

/* The deck's edge, from the transom (0) to the stem head (1). */
GbVec3 gb_outline_deck_point (const GbOutline *outline, double u);

/* The x of the transom's surface. */
double gb_outline_transom_x (const GbOutline *outline, double y, double z);

/* Fails, blaming `name`, unless `x` lies well inside the stretch from `aft` to `forward`. */
gboolean gb_outline_check_position (const GbOutline *outline, const char *name, double x,
                                    double aft, double forward, GError **error);

/* Fails unless the forefoot starts in the forward half. */
gboolean gb_outline_check_forefoot (const GbOutline *outline, GError **error);

/* Returns `keel`; or frees it and blames `names`, if it is NULL or dips below the baseline. */
GbSpline *gb_outline_check_keel (const GbOutline *outline, GbSpline *keel, const char *names,
                                 GError **error);

/* A line in plan that is widest at one point, and ends on the centreline. */
typedef struct
{
  GbVec3 aft, widest;
  double forward;
  double run, entrance; /* degrees */
} GbPlanLine;

GbBatten gb_plan_line_batten (const GbPlanLine *line);

/* Whether the curve, which may be NULL, is nowhere wider than asked, and stays to port. */
gboolean gb_plan_line_holds (const GbPlanLine *line, const GbSpline *curve);

/* A value that changes smoothly from `aft` (at u = 0) to `forward` (at 1), and rests at `middle`
 * on the way, so that it does not overshoot the master section. */
typedef struct
{
  double aft, middle, forward;
  double middle_at;
} GbTrend;

double gb_trend_value (const GbTrend *trend, double u);

/* One at `distance` zero, falling smoothly to nothing at `reach` and beyond. */
static inline double
gb_fade (double distance, double reach)
{
  double rest = fmax (1 - distance / reach, 0);
  return rest * rest * rest * rest;
}

/* Spreads the samples from 0 to 1, with those at the ends closer by the share `crowding`, and one
 * exactly at `mark`: the nearest or, if `before` is set, the one with that share of them before it.
 */
void gb_spread (GbSamples *samples, double crowding, double mark, double before);

/* Spaces the rows, with one at the deck's widest point, and sets the transom's round. */
void gb_outline_lay_rows (const GbOutline *outline, double crowding, GbLoft *loft);

/* What a family adds to the outline. */
typedef GbLoft *(*GbLofter) (const GbOutline *outline, GError **error);

/* A family's `build` and `measure`. Values that make no hull are measured on the deck alone. */
GbHull *gb_outline_build (const GbYachtKind *kind, const GbValues *values, GbLofter lofter,
                          GPtrArray *warnings, GError **error);
GbVec3 gb_outline_measure (const GbYachtKind *kind, const GbValues *values, GbLofter lofter);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (GbOutline, gb_outline_clear)
