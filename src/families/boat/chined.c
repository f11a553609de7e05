/* The chined boat. Keel and chine stand on one line, the keel by a share of the chine's height
 * above it, and all else is placed by shares of the panels. So no two lines can cross.
 * docs/boats.md describes the method. */

#include "families/boat/chined.h"

#include "base/error.h"
#include "base/i18n.h"

#define ROWS 145
#define BOTTOM_CELLS 24
#define PANEL_CELLS 12
#define NARROW_CELLS 2
#define STRAKES_MAX (3 * GB_RAILS_MAX + 5)

/* In shares of the keel's length. */
#define RAIL_RUN_IN 0.04
#define PAD_TAPER_START 0.3
#define PAD_TAPER 0.4

/* A step's face leans by this share of its height more than the rows do, so that no cell of the
 * topside turns over. */
#define RISER_LEAN 0.2

typedef struct
{
  GbBoat boat;
  GbChinedSpec spec;

  double middle;    /* the u of half the overall length */
  double rises[3];  /* of the chine above the keel line, at each section */
  double climb;     /* the slope of that amidships */
  GbArch chine;     /* by which it leaves that slope */
  GbTaper forefoot; /* by which the keel closes with the chine */
  double rail;      /* a rail's share of the bottom */
  double riser;     /* the length in u of a step's face */
  guint cells[STRAKES_MAX], n_strakes;
} Hull;

/* A section before its corner is cut off or its rails are added; x is not used. */
typedef struct
{
  GbVec3 keel, pad, inner, chine, sheer;
  double bottom_round, topside_round, rail;
  double lifted; /* the share of the topside that lies below a step */
} Row;

static double
chine_half_breadth (const Hull *hull, double u)
{
  return gb_boat_half_breadth (&hull->boat, u)
         * (1 - gb_boat_between (&hull->boat, u, hull->spec.sections, flare) / 100);
}

/* A width stays as it is while the `room` for it is several times as much. */
static double
fit_width (double width, double room)
{
  return width > 0 ? width * tanh (0.7 * room / width) : 0;
}

/* The half-breadths between which the bottom slopes. */
static void
bottom_edges (const Hull *hull, double u, double *pad, double *inner)
{
  double chine = chine_half_breadth (hull, u);
  *inner = chine - fit_width (hull->spec.flat, chine);
  *pad = fit_width (hull->spec.pad / 2, *inner) * (1 - gb_ease ((u - PAD_TAPER_START) / PAD_TAPER));
}

static double
chine_rise (const Hull *hull, double u)
{
  double line = hull->rises[GB_MIDSHIP] - hull->climb * hull->middle;
  return hull->climb * u
         + gb_arch_blend (&hull->chine, u, hull->rises[GB_STERN], line,
                          hull->rises[GB_BOW] - hull->climb);
}

static double
step_place (const Hull *hull, int step)
{
  return hull->spec.step_position / 100 * step / hull->spec.n_steps;
}

/* Each after-plane rises evenly from the step or transom abaft it, and the face brings it back. */
static double
step_lift (const Hull *hull, double u)
{
  for (int step = 1; step <= hull->spec.n_steps; step++)
    {
      double aft = step_place (hull, step - 1);
      double edge = step_place (hull, step);
      if (u < edge)
        return hull->spec.step_height
               * MIN ((u - aft) / (edge - hull->riser - aft), (edge - u) / hull->riser);
    }
  return 0;
}

static GbVec3
topside_point (const Row *row, double share)
{
  GbVec3 point = gb_vec3_lerp (row->chine, row->sheer, share);
  point.y += row->topside_round * share * (1 - share) * (row->sheer.y - row->chine.y);
  return point;
}

static GbVec3
bottom_point (const Row *row, double share)
{
  GbVec3 point = gb_vec3_lerp (row->pad, row->inner, share);
  point.z -= row->bottom_round * share * (1 - share) * (row->inner.z - row->pad.z);
  return point;
}

static Row
make_row (const Hull *hull, double u)
{
  const GbChinedSpec *spec = &hull->spec;
  double line = gb_boat_keel (&hull->boat, u);
  double rise = chine_rise (hull, u);
  double bow = gb_arch_value (&hull->chine, GB_BOW, u);
  Row row = { .keel.z =
                  line + rise * gb_taper_value (hull->forefoot, 1 - 100 * (1 - u) / spec->forefoot),
              .inner.z = line + rise,
              .chine.y = chine_half_breadth (hull, u),
              .sheer = { 0, gb_boat_half_breadth (&hull->boat, u), gb_boat_sheer (&hull->boat, u) },
              .bottom_round = spec->bottom_round * bow * (2 - bow),
              .topside_round = spec->topside_round * bow * (2 - bow),
              .rail = hull->rail };
  bottom_edges (hull, u, &row.pad.y, &row.inner.y);
  row.chine.z = row.inner.z - (row.chine.y - row.inner.y) * tan (gb_radians (spec->flat_angle));
  if (spec->rail_start > 0)
    row.rail *= CLAMP ((u - spec->rail_start / 100) / RAIL_RUN_IN, 0, 1);

  double lift = step_lift (hull, u);
  row.lifted = lift / (row.sheer.z - row.chine.z);
  row.inner.z += lift;
  row.keel.z += lift;
  row.pad.z = row.keel.z;
  return row;
}

/* Each strake starts at `*out`, which is set already, and leaves it at its last point. */
static void
draw_straight (GbVec3 **out, GbVec3 to, guint cells)
{
  GbVec3 from = **out;
  for (guint j = 1; j <= cells; j++)
    *++*out = j < cells ? gb_vec3_lerp (from, to, (double) j / cells) : to;
}

static void
draw_panel (GbVec3 **out, const Row *row, GbVec3 (*point) (const Row *, double), double from,
            double to, guint cells)
{
  for (guint j = 1; j <= cells; j++)
    *++*out = point (row, gb_lerp (from, to, (double) j / cells));
}

/* The panel between two chines swells towards the corner that it cuts off, as the bottom does. */
static void
draw_bilge (GbVec3 **out, const Row *row, GbVec3 to, guint cells)
{
  GbVec3 *first = *out;
  GbVec3 swell = gb_vec3_sub (topside_point (row, row->lifted), gb_vec3_lerp (*first, to, 0.5));
  draw_straight (out, to, cells);
  for (guint j = 1; j < cells; j++)
    first[j] = gb_vec3_add_scaled (
        first[j], swell, 2 * MAX (0, row->bottom_round) * j * (cells - j) / (cells * cells));
}

static double
bottom_share (const GbChinedSpec *spec)
{
  return spec->doubled ? 1 - spec->bilge_breadth / 100 : 1;
}

/* In the order of count_cells(). */
static void
draw_row (const Hull *hull, const Row *row, GbVec3 *out)
{
  const GbChinedSpec *spec = &hull->spec;
  const guint *cells = hull->cells;
  double from = 0;
  *out = row->keel;
  if (spec->pad > 0)
    draw_straight (&out, row->pad, *cells++);

  for (int k = 1; k <= spec->n_rails; k++)
    {
      double root = bottom_share (spec) * k / (spec->n_rails + 1);
      GbVec3 top = bottom_point (row, root + row->rail);
      draw_panel (&out, row, bottom_point, from, root, *cells++);
      draw_straight (&out, gb_vec3 (0, gb_lerp (out->y, top.y, 0.95), out->z), *cells++);
      draw_straight (&out, top, *cells++);
      from = root + row->rail;
    }
  draw_panel (&out, row, bottom_point, from, bottom_share (spec), *cells++);

  GbVec3 flat = gb_vec3_sub (topside_point (row, row->lifted), row->inner);
  if (spec->flat > 0)
    draw_straight (&out, gb_vec3_add (*out, flat), *cells++);
  else
    *out = gb_vec3_add (*out, flat); /* abaft a step, it meets the topside higher up */

  from = row->lifted;
  if (spec->doubled)
    {
      from = gb_lerp (from, 1, spec->bilge_height / 100);
      draw_bilge (&out, row, topside_point (row, from), *cells++);
    }
  draw_panel (&out, row, topside_point, from, 1, *cells);
}

static guint
count_cells (Hull *hull)
{
  const GbChinedSpec *spec = &hull->spec;
  guint *cells = hull->cells;
  if (spec->pad > 0)
    *cells++ = NARROW_CELLS;
  for (int k = 0; k <= spec->n_rails; k++)
    {
      for (guint face = 0; face < 2 && k > 0; face++)
        *cells++ = NARROW_CELLS;
      *cells++ = BOTTOM_CELLS / (guint) (spec->n_rails + 1);
    }
  if (spec->flat > 0)
    *cells++ = NARROW_CELLS;
  for (int k = 0; k <= spec->doubled; k++)
    *cells++ = PANEL_CELLS;

  guint total = 0;
  hull->n_strakes = (guint) (cells - hull->cells);
  for (guint k = 0; k < hull->n_strakes; k++)
    total += hull->cells[k];
  return total;
}

/* The forefoot that reaches the chine's end at the slope of the stem. */
static GbTaper
fair_forefoot (const Hull *hull, double length)
{
  const GbBoat *boat = &hull->boat;
  const double nudge = 1e-6;
  double chine = (gb_boat_keel (boat, 1) + chine_rise (hull, 1) - gb_boat_keel (boat, 1 - nudge)
                  - chine_rise (hull, 1 - nudge))
                 / nudge;
  double stem = length / tan (gb_radians (MAX (boat->ends[GB_BOW].rake, 1)));
  return gb_taper_new_sloped ((stem - chine) * hull->spec.forefoot / 100
                              / MAX (hull->rises[GB_BOW], 1e-9));
}

static gboolean
lay_out (Hull *hull, GError **error)
{
  const GbChinedSpec *spec = &hull->spec;
  GbBoat *boat = &hull->boat;
  if (!gb_boat_lay_out (boat, 0, 1, error))
    return FALSE;

  double pad;
  double inner;
  bottom_edges (hull, 0, &pad, &inner);
  hull->rises[GB_STERN] = (inner - pad) * tan (gb_radians (spec->sections[GB_STERN].deadrise));
  hull->rises[GB_BOW] =
      spec->chine_height / 100 * (boat->heads[GB_BOW].z - boat->corners[GB_BOW].z);

  double aft = gb_boat_rake_x (boat, GB_STERN, boat->corners[GB_STERN].z + hull->rises[GB_STERN]);
  double length =
      gb_boat_rake_x (boat, GB_BOW, boat->corners[GB_BOW].z + hull->rises[GB_BOW]) - aft;
  hull->middle = CLAMP ((boat->size.x / 2 - aft) / length, 0.1, 0.9);
  hull->chine = gb_arch_new (hull->middle, 0, 0.5, 0.42);
  double lean = RISER_LEAN + MAX (0, tan (gb_radians (boat->ends[GB_STERN].rake)))
                + MAX (0, -tan (gb_radians (boat->ends[GB_BOW].rake)));
  hull->riser = CLAMP (lean * spec->step_height / length, 1e-4, 0.04);

  bottom_edges (hull, hull->middle, &pad, &inner);
  hull->rises[GB_MIDSHIP] = (inner - pad) * tan (gb_radians (spec->sections[GB_MIDSHIP].deadrise));
  hull->climb = MAX (0, (hull->rises[GB_MIDSHIP] - hull->rises[GB_STERN]) / hull->middle);
  hull->forefoot = gb_is_set (spec->forefoot_fullness) ? gb_taper_new (spec->forefoot_fullness)
                                                       : fair_forefoot (hull, length);

  hull->rail = spec->rail_width / (inner - pad);
  return spec->n_rails == 0 || hull->rail < 0.9 * bottom_share (spec) / (spec->n_rails + 1)
         || gb_blame (error, GB_ERROR_CONFLICT, "bottom.rail_width bottom.rails",
                      _ ("The bottom has no room for spray rails of this width"));
}

static GbBoatJoints
find_joints (const Hull *hull)
{
  const GbChinedSpec *spec = &hull->spec;
  GbBoatJoints joints = { 0 };
  for (int step = 1; step <= spec->n_steps; step++)
    {
      gb_boat_joints_add (&joints, step_place (hull, step) - hull->riser);
      gb_boat_joints_add (&joints, step_place (hull, step));
    }
  for (guint end = GB_STERN; end <= GB_BOW; end++)
    if (hull->boat.ends[end].curve == 0 && hull->boat.ends[end].rise > 0)
      gb_boat_joints_add (&joints, hull->boat.profile.shoulders[end]);
  for (guint k = 0; k < 2 && spec->n_rails > 0 && spec->rail_start > 0; k++)
    gb_boat_joints_add (&joints, spec->rail_start / 100 + k * RAIL_RUN_IN);
  return joints;
}

static gboolean
check_row (const Hull *hull, const Row *row, double u, GError **error)
{
  if (MAX (row->inner.z, row->chine.z) < row->sheer.z - 0.01 * hull->boat.size.z)
    return TRUE;
  return gb_blame (error, GB_ERROR_CONFLICT,
                   u < 0.25   ? "stern.deadrise keel.rise_aft sheer.aft"
                   : u < 0.75 ? "midship.deadrise main.depth"
                              : "chine.height midship.deadrise keel.rise_forward",
                   _ ("The chine rises to the sheer"));
}

/* Each column runs evenly from the rake of the stern to that of the stem. */
static void
place_columns (const Hull *hull, const double *rows, GbLoft *loft)
{
  for (guint j = 0; j < loft->v.n; j++)
    {
      double aft = gb_boat_rake_x (&hull->boat, GB_STERN, loft->points[j].z);
      double fore = gb_boat_rake_x (&hull->boat, GB_BOW, gb_loft_row (loft, loft->u.n - 1)[j].z);
      for (guint i = 0; i < loft->u.n; i++)
        gb_loft_row (loft, i)[j].x = gb_lerp (aft, fore, rows[i]);
    }
  for (guint k = 0, column = 0; k + 1 < hull->n_strakes; k++)
    loft->v.creased[column += hull->cells[k]] = TRUE;
}

static GbHull *
build (const GbSource *source, GPtrArray *warnings, GError **error)
{
  Hull hull = { .boat = gb_boat_read (source->values), .spec = gb_chined_read (source->values) };
  if (!lay_out (&hull, error))
    return NULL;

  GbBoatJoints joints = find_joints (&hull);
  g_autofree double *rows = NULL;
  g_autoptr (GbLoft) loft =
      gb_boat_loft_new (&hull.boat, &joints, ROWS, count_cells (&hull) + 1, &rows);
  for (guint i = 0; i < loft->u.n; i++)
    {
      Row row = make_row (&hull, rows[i]);
      if (!check_row (&hull, &row, rows[i], error))
        return NULL;
      draw_row (&hull, &row, gb_loft_row (loft, i));
    }
  place_columns (&hull, rows, loft);

  if (hull.boat.ends[GB_STERN].breadth == 0 && hull.spec.sections[GB_STERN].deadrise > 0)
    gb_warn (warnings, _ ("The transom’s deadrise has no effect, since the stern has no breadth"));
  return gb_boat_finish (&hull.boat, loft, error);
}

static double
follow (const GbValues *values, const GbParam *param)
{
  Hull hull = { .boat = gb_boat_read (values), .spec = gb_chined_read (values) };
  return lay_out (&hull, NULL) ? gb_taper_fullness (hull.forefoot) : GB_UNSET;
}

const GbFamily gb_family_chined = {
  .name = "chined",
  .label = N_ ("Chined boat"),
  .describe = gb_chined_describe,
  .build = build,
  .guide = gb_boat_guide,
  .follow = follow,
};
