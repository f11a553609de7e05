#include "families/yacht/hard-chine.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/solve.h"
#include "families/yacht/chine-lines.h"

#define CELLS 24 /* across the bottom, and across the topside */
#define GAP_POINTS 33

/* The panels' edges, from the keel up. The inner chine is the inboard edge of the flat. */
typedef enum
{
  KEEL,
  INNER_CHINE,
  CHINE,
  SHEER,
  N_EDGES,
} Edge;

/* The control point next to an edge: its share of the chord from there, and its bulge. */
typedef struct
{
  GbTrend length, bulge;
} Handle;

typedef struct
{
  const GbOutline *outline;
  const GbYacht *yacht;
  GbChineLines lines;
  Handle handles[N_EDGES];
  double first_at, last_at; /* the rows between which the edges cross the master section */
  double melted_at;         /* the row where a fading chine has gone, or GB_UNSET */
  GbSpline *stem_gap;       /* x of the stem beyond the last row's chord, by share of that chord */
} Surface;

typedef struct
{
  GbArc arc;
  GbArc shares; /* its x is how far along the chord each point is */
} Panel;

typedef struct
{
  const Surface *surface;
  Edge edge;
} Track;

/* From nothing at the master section to one where the chine has gone. */
static double
melting (const Surface *surface, double u)
{
  if (!gb_is_set (surface->melted_at))
    return 0;
  double s = CLAMP ((u - surface->last_at) / (surface->melted_at - surface->last_at), 0, 1);
  return s * s * s * (10 - 15 * s + 6 * s * s);
}

static GbVec3
edge_point (const Surface *surface, Edge edge, double u)
{
  const GbYacht *yacht = surface->yacht;
  if (edge == KEEL)
    return gb_chine_lines_keel (&surface->lines, u);
  if (edge == SHEER)
    return gb_outline_deck_point (surface->outline, u);

  GbVec3 chine = gb_chine_lines_chine (&surface->lines, u);
  if (edge == CHINE)
    return chine;
  double flat = yacht->chine.flat * chine.y / yacht->chine.half_beam * (1 - melting (surface, u));
  GbVec3 inner =
      gb_vec3_add_scaled (chine, gb_vec3 (0, -1, gb_yacht_slope (yacht->chine.flat_angle)), flat);
  if (u < surface->first_at)
    inner.x += gb_fade (u, surface->first_at)
               * (gb_outline_transom_x (surface->outline, inner.y, inner.z)
                  - gb_outline_transom_x (surface->outline, chine.y, chine.z));
  return inner;
}

/* The way a convex panel bulges, as long as a bulge of one. */
static GbVec3
bulge_of (Edge lower, GbVec3 upper)
{
  return lower == KEEL ? gb_vec3 (0, 0, -upper.y) : gb_vec3 (0, upper.y, 0);
}

static double
second_chine_share (const GbYacht *yacht, double u)
{
  return gb_lerp (yacht->upper_chine.aft, yacht->upper_chine.forward, u);
}

static double
second_chine_knuckle (const GbYacht *yacht, GbVec3 sheer)
{
  return yacht->upper_chine.knuckle * sheer.y / yacht->deck.half_beam;
}

/* The direction in a station of an angle that is deadrise on the bottom and flare above. */
static GbVec3
station_direction (Edge edge, double degrees)
{
  double slope = gb_yacht_slope (degrees);
  return edge < CHINE ? gb_vec3 (0, 1, slope) : gb_vec3 (0, slope, 1);
}

/* The bulge, for each share of the chord, with which the panel must leave `edge` in row `u` to lie
 * in the plane that holds `along` and the angle. GB_UNSET if the angle is. */
static double
departure (const Surface *surface, Edge edge, double u, GbVec3 along, double degrees)
{
  Edge lower = edge < CHINE ? KEEL : CHINE;
  GbVec3 upper = edge_point (surface, lower + 1, u);
  GbVec3 chord = gb_vec3_sub (upper, edge_point (surface, lower, u));
  double share = second_chine_share (surface->yacht, u);
  if (lower == CHINE)
    chord.y += second_chine_knuckle (surface->yacht, upper) / (edge == CHINE ? share : share - 1);

  GbVec3 normal = gb_vec3_cross (along, station_direction (edge, degrees));
  double rate = gb_vec3_dot (normal, chord) / gb_vec3_dot (normal, bulge_of (lower, upper));
  return edge == lower ? -rate : rate;
}

static double
beyond_station (double u, gpointer data)
{
  const Track *track = data;
  return edge_point (track->surface, track->edge, u).x - track->surface->outline->station;
}

static double
master_departure (const Surface *surface, Edge edge, double degrees)
{
  double u = surface->handles[edge].bulge.middle_at;
  GbVec3 along =
      gb_vec3_sub (edge_point (surface, edge, u + 1e-5), edge_point (surface, edge, u - 1e-5));
  return departure (surface, edge, u, along, degrees);
}

/* An end whose angle is not given mirrors the other, and with neither the panel is straight. */
static void
shape_panel (Surface *surface, Edge lower, const double angles[2], double fullness, double bow)
{
  const GbYacht *yacht = surface->yacht;
  GbVec3 ahead = gb_vec3 (1, 0, 0);
  double transom = lower == KEEL ? departure (surface, KEEL, 0, ahead, yacht->transom.deadrise)
                                 : departure (surface, SHEER, 0, ahead, yacht->transom.flare);
  double rates[2];
  for (guint end = 0; end < 2; end++)
    rates[end] = master_departure (surface, lower + end, angles[end]);
  for (guint end = 0; end < 2; end++)
    if (!gb_is_set (rates[end]))
      rates[end] = gb_is_set (rates[1 - end]) ? rates[1 - end] : 0;

  for (guint end = 0; end < 2; end++)
    {
      Handle *handle = &surface->handles[lower + end];
      double at = handle->bulge.middle_at;
      double length = gb_arc_corner (rates[end], rates[1 - end]) * fullness / 0.75;
      handle->length = (GbTrend){ 1.0 / 3, length, 1.0 / 3, at };
      handle->bulge =
          (GbTrend){ gb_is_set (transom) ? transom / 3 : 0, length * rates[end], bow / 0.75, at };
    }
}

static gboolean
place_master_section (Surface *surface, GError **error)
{
  const GbOutline *outline = surface->outline;
  const GbChineLines *lines = &surface->lines;
  double first = 1;
  for (Edge edge = KEEL; edge < N_EDGES; edge++)
    {
      double *at = &surface->handles[edge].bulge.middle_at;
      gb_solve_root (beyond_station, &(Track){ surface, edge }, 0, 1, 1e-12, at);
      first = fmin (first, *at);
      surface->last_at = fmax (surface->last_at, *at);
    }
  surface->first_at = first;

  double length = lines->forward.x - lines->aft.x;
  surface->melted_at = (outline->head.x - surface->yacht->chine.fade - lines->aft.x) / length;
  if (surface->melted_at > 1 || surface->melted_at < surface->last_at + 0.08)
    return gb_blame (
        error, GB_ERROR_CONFLICT, "chine.fade section.position",
        _ ("The chine can fade out between %s and %s abaft the stem head"),
        gb_quantity_brief (outline->head.x - lines->forward.x, GB_LENGTH).text,
        gb_quantity_brief (outline->head.x - lines->aft.x - (surface->last_at + 0.08) * length,
                           GB_LENGTH)
            .text);
  return TRUE;
}

static GbSpline *
measure_stem_gap (const GbOutline *outline, GbVec3 chine)
{
  double share[GAP_POINTS];
  double gap[GAP_POINTS];
  for (guint j = 0; j < GAP_POINTS; j++)
    {
      share[j] = (1 - cos (G_PI * j / (GAP_POINTS - 1))) / 2;
      GbVec3 chord = gb_vec3_lerp (chine, outline->head, share[j]);
      gap[j] = gb_arc_meet (&outline->stem, gb_vec3 (0, 0, 1), chord.z).x - chord.x;
    }
  return gb_spline_new_batten (share, gap, GAP_POINTS, GB_UNSET, GB_UNSET);
}

static Panel
lay_panel (const Surface *surface, Edge lower, const GbVec3 *edges, double u)
{
  Panel panel = { .arc.p = { [0] = edges[lower], [3] = edges[lower + 1] }, .shares.p[3].x = 1 };
  for (guint end = 0; end < 2; end++)
    {
      const Handle *handle = &surface->handles[lower + end];
      double length = gb_lerp (gb_trend_value (&handle->length, u), 1.0 / 3, melting (surface, u));
      double share = panel.shares.p[1 + end].x = end ? 1 - length : length;
      panel.arc.p[1 + end] = gb_vec3_add_scaled (
          gb_vec3_lerp (edges[lower], edges[lower + 1], share), bulge_of (lower, edges[lower + 1]),
          gb_trend_value (&handle->bulge, u));
    }
  return panel;
}

/* Turns both panels' tangents at the chine towards the line from keel to sheer. */
static void
melt_chine (const Surface *surface, double u, Panel *bottom, Panel *topside)
{
  double melt = melting (surface, u);
  GbVec3 keel = bottom->arc.p[0];
  GbVec3 chine = topside->arc.p[0];
  GbVec3 sheer = topside->arc.p[3];
  GbVec3 common = gb_vec3_scale (gb_vec3_sub (sheer, keel), 1 / (sheer.z - keel.z));
  topside->arc.p[1] = gb_vec3_lerp (
      topside->arc.p[1], gb_vec3_add_scaled (chine, common, (sheer.z - chine.z) / 3), melt);

  /* What the stem and a second chine add to the topside's tangent. */
  common.x += gb_fade (1 - u, 1 - surface->last_at) * surface->stem_gap->knots[0].slope
              / (sheer.z - chine.z);
  common.y += second_chine_knuckle (surface->yacht, sheer) / second_chine_share (surface->yacht, u)
              / (sheer.z - chine.z);
  bottom->arc.p[2] =
      gb_vec3_lerp (bottom->arc.p[2],
                    gb_vec3_add_scaled (bottom->arc.p[3], common, (keel.z - chine.z) / 3), melt);
}

static double
beyond_share (double t, gpointer data)
{
  return gb_arc_point (data, t).x;
}

/* The point at `t`, brought into the raked and rounded transom as the panel's edges already are. */
static GbVec3
panel_point (const Surface *surface, const Panel *panel, double u, double t, double outward)
{
  const GbOutline *outline = surface->outline;
  const GbVec3 *p = panel->arc.p;
  GbVec3 point = gb_arc_point (&panel->arc, t);
  point.y += outward;
  if (u < surface->first_at)
    point.x += gb_fade (u, surface->first_at)
               * (gb_outline_transom_x (outline, point.y, point.z)
                  - gb_lerp (gb_outline_transom_x (outline, p[0].y, p[0].z),
                             gb_outline_transom_x (outline, p[3].y, p[3].z),
                             gb_arc_point (&panel->shares, t).x));
  return point;
}

static void
lay_topside (const Surface *surface, const Panel *panel, double u, GbVec3 *points)
{
  double knuckle = second_chine_knuckle (surface->yacht, panel->arc.p[3]);
  double second = second_chine_share (surface->yacht, u);
  double stem_share = gb_fade (1 - u, 1 - surface->last_at);
  double middle = 0.5;
  GbArc excess = panel->shares;
  for (guint k = 0; k < 4; k++)
    excess.p[k].x -= second;
  if (surface->yacht->upper_chine.knuckle > 0)
    gb_solve_root (beyond_share, &excess, 0, 1, 1e-12, &middle);

  for (guint j = 0; j <= CELLS; j++)
    {
      double even = 2.0 * j / CELLS;
      double t = even < 1 ? middle * even : gb_lerp (1, middle, 2 - even);
      double share = gb_arc_point (&panel->shares, t).x;
      points[j] = panel_point (surface, panel, u, t,
                               knuckle * fmin (share / second, (1 - share) / (1 - second)));
      points[j].x += stem_share * gb_spline_value (surface->stem_gap, share);
    }
}

static gboolean
check_edges (const GbVec3 *edges, double u, GError **error)
{
  GbText place = { "" };
  gboolean too_high = fmax (edges[INNER_CHINE].z, edges[CHINE].z) >= edges[SHEER].z;
  gboolean too_low = u < 1 && edges[INNER_CHINE].z < edges[KEEL].z;
  if (too_high || too_low)
    place = gb_quantity_brief (edges[CHINE].x, GB_LENGTH);
  if (too_high)
    return gb_blame (error, GB_ERROR_CONFLICT, "chine.height chine.height_forward sheer.middle",
                     _ ("The chine crosses the sheer at x = %s"), place.text);
  if (too_low)
    return gb_blame (error, GB_ERROR_CONFLICT, "chine.height chine.height_forward keel.run_end",
                     _ ("The chine falls below the keel at x = %s"), place.text);
  return TRUE;
}

static gboolean
lay_row (const Surface *surface, double u, GbVec3 *points, guint n, GError **error)
{
  GbVec3 edges[N_EDGES];
  for (Edge edge = KEEL; edge < N_EDGES; edge++)
    edges[edge] = edge_point (surface, edge, u);
  if (!check_edges (edges, u, error))
    return FALSE;

  Panel bottom = lay_panel (surface, KEEL, edges, u);
  Panel topside = lay_panel (surface, CHINE, edges, u);
  melt_chine (surface, u, &bottom, &topside);
  for (guint j = 0; j <= CELLS; j++)
    points[j] = panel_point (surface, &bottom, u, (double) j / CELLS, 0);
  lay_topside (surface, &topside, u, points + n - CELLS - 1);

  for (guint j = 0; j < n; j++)
    if (points[j].y < -1e-12 * surface->yacht->deck.half_beam)
      return gb_blame (error, GB_ERROR_CONFLICT, "bow.topside_round section.flare chine.entrance",
                       _ ("The hull is so hollow at x = %s that it crosses the centreplane"),
                       gb_quantity_brief (points[j].x, GB_LENGTH).text);
  return TRUE;
}

static GbLoft *
lay_grid (const Surface *surface, GError **error)
{
  const GbOutline *outline = surface->outline;
  const GbYacht *yacht = surface->yacht;
  guint chine = CELLS + (yacht->chine.flat > 0);
  g_autoptr (GbLoft) loft = gb_loft_new (GB_LOFT_ROWS, chine + CELLS + 1);
  loft->v.creased[CELLS] = loft->v.creased[chine] = TRUE;
  loft->v.creased[chine + CELLS / 2] = yacht->upper_chine.knuckle > 0;
  gb_outline_lay_rows (outline, 0.55, loft);

  for (guint i = 0; i < loft->u.n; i++)
    if (!lay_row (surface, loft->u.at[i], gb_loft_row (loft, i), loft->v.n, error))
      return NULL;
  return g_steal_pointer (&loft);
}

GbLoft *
gb_hard_chine_loft (const GbOutline *outline, GError **error)
{
  const GbYacht *yacht = &outline->yacht;
  Surface surface = { .outline = outline, .yacht = yacht, .melted_at = GB_UNSET };
  GbLoft *loft = NULL;
  if (yacht->chine.flat > 0.6 * yacht->chine.half_beam)
    gb_error_set (error, GB_ERROR_CONFLICT, "chine.flat chine.half_beam",
                  _ ("The chine flat may take up three fifths of the bottom’s breadth at most"));
  else if (gb_chine_lines_init (&surface.lines, outline, error)
           && place_master_section (&surface, error))
    {
      shape_panel (&surface, KEEL,
                   (double[]){ yacht->section.deadrise, yacht->section.chine_deadrise },
                   yacht->section.bottom_fullness, yacht->bow.bottom_round);
      shape_panel (&surface, CHINE, (double[]){ yacht->section.chine_flare, yacht->section.flare },
                   yacht->section.topside_fullness, yacht->bow.topside_round);
      surface.stem_gap = measure_stem_gap (outline, surface.lines.forward);
      loft = lay_grid (&surface, error);
    }
  gb_spline_free (surface.stem_gap);
  gb_chine_lines_clear (&surface.lines);
  return loft;
}

void
gb_hard_chine_end_seams (const GbYacht *yacht, GbHull *hull)
{
  double end = fmax (yacht->transom.reach, 0) + yacht->deck.length - yacht->chine.fade;
  guint n_chines = yacht->chine.flat > 0 ? 2 : 1;
  for (guint i = 0; i < hull->seams->len; i++)
    {
      GbSeam *seam = &g_array_index (hull->seams, GbSeam, i);
      while (seam->kind == GB_SEAM_CHINE && seam->first_strake <= n_chines && seam->n_vertices > 2
             && hull->mesh->vertices[seam->vertices[seam->n_vertices - 2]].x >= end)
        seam->n_vertices--;
    }
}
