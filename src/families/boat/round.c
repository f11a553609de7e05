/* The round-bilge boat. Each row is a conic between keel and sheer, inside the corner that its
 * deadrise and flare make. docs/boats.md describes the method. */

#include "families/boat/round.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/solve.h"

#define ROWS 149
#define COLUMNS 85
#define WET_COLUMNS 0.75 /* their share amidships, since the volume's accuracy rests on them */

/* Shares of a row's parameter: the keel under a hollow garboard, and the rounding of its foot. */
#define KEEL_PART 0.28
#define KEEL_FOOT 0.045

/* Up to this share of the steepest that a section allows, a deadrise is met exactly. */
#define EXACT_DEADRISE 0.7

typedef struct
{
  GbBoat boat;
  GbRoundSpec spec;
  gboolean keeled;
  GbArch garboard;
} Hull;

/* What is the same all along a column. */
typedef struct
{
  double t;        /* on the conic */
  double keel;     /* the share of the keel's depth that still lies above it */
  double siding;   /* and of the keel's thickness that it has */
  double feet[2];  /* how much of each end's cut-away it has */
  double overhang; /* and how much of the counter lies abaft it */
} Column;

/* A section in the square between keel (0, 0) and sheer (1, 1). */
typedef struct
{
  double u;
  double keel, sheer, half_breadth;
  double garboard, siding, hollow;
  double fining; /* the share of the breadth that the deck’s rounding adds, and a long keel lacks */
  double weight, corner_y, corner_z;
  double chine_y, chine_z; /* how far the chine is pulled out, times the conic's weight there */
  double steepness;
} Row;

static double
conic_weight (const Row *row, double t)
{
  return 1 + 2 * (row->weight - 1) * t * (1 - t);
}

static Row
make_row (const Hull *hull, double u)
{
  const GbBoat *boat = &hull->boat;
  const GbRoundSpec *spec = &hull->spec;
  double bilge = gb_boat_between (boat, u, spec->sections, bilge);
  double flare = gb_boat_between (boat, u, spec->sections, flare) / 100;
  Row row = { .u = u,
              .keel = gb_boat_keel (boat, u),
              .sheer = gb_boat_sheer (boat, u),
              .half_breadth = gb_boat_half_breadth (boat, u),
              .garboard = gb_arch_blend (&hull->garboard, u, spec->sections[GB_STERN].garboard,
                                         spec->sections[GB_MIDSHIP].garboard,
                                         spec->sections[GB_BOW].garboard)
                          / 100,
              .hollow = spec->hollow / 100 * gb_arch_value (&boat->sections, GB_BOW, u),
              .weight = bilge / (1 - bilge) };
  double keeled = tanh (row.garboard / 0.2);
  row.siding = keeled * spec->siding / 100;
  double sharp = gb_boat_sharp_half_breadth (boat, u);
  if (row.half_breadth > 0)
    row.fining = keeled * (1 - sharp / row.half_breadth);

  /* The rounding of an end only widens the rows. If it raised their bilges too, they would pass
   * behind the transom. */
  row.steepness = tan (gb_radians (gb_boat_between (boat, u, spec->sections, deadrise))) * sharp
                  / ((row.sheer - row.keel) * (1 - row.garboard));
  double rise = row.steepness;
  if (rise > EXACT_DEADRISE)
    rise = gb_lerp (EXACT_DEADRISE, 1, tanh ((rise - EXACT_DEADRISE) / (1 - EXACT_DEADRISE)));
  row.corner_y = (1 - flare) / (1 - rise * flare);
  row.corner_z = rise * row.corner_y;

  /* A chine splits the conic in two, and pulls their common point towards the corner. */
  double t = spec->chine_position / 100;
  double along = MIN (1, 100 * u / spec->chine_end);
  double pull = spec->chine * pow (1 - along * along, 3);
  row.chine_y = pull * (row.corner_y * ((1 - t) * (1 - t) + t * t) - t * t);
  row.chine_z = pull * (row.corner_z * ((1 - t) * (1 - t) + t * t) - t * t);
  return row;
}

/* Sets y and z as shares of the canoe body's section. */
static GbVec3
conic_point (const Hull *hull, const Row *row, double t)
{
  double chine = hull->spec.chine_position / 100;
  double near = t < chine ? t / chine : (1 - t) / (1 - chine);
  double corner = 2 * row->weight * t * (1 - t);
  double scale = 1 / conic_weight (row, t);
  return gb_vec3 (0, (t * t + corner * row->corner_y + near * near * row->chine_y) * scale,
                  (t * t + corner * row->corner_z + near * near * row->chine_z) * scale);
}

static double
height_share (const Row *row, const Column *column, double conic)
{
  return row->garboard * (1 - column->keel) + (1 - row->garboard) * conic;
}

static double
soft_ramp (double x, double width)
{
  return width * log1p (exp (x / width));
}

/* A soft ramp that runs from 0 at `from` to 1 at `to`. */
static double
soft_share (double x, double from, double to, double width)
{
  double start = soft_ramp (from, width);
  return (soft_ramp (x, width) - start) / (soft_ramp (to, width) - start);
}

/* The keel's side gives way to the conic gradually, which makes the hollow. */
static Column
make_column (const Hull *hull, double v)
{
  Column column = { .t = v };
  if (hull->keeled)
    {
      double width = 0.14 * hull->spec.fillet;
      column.siding = 1 - exp (-v / KEEL_FOOT);
      double climbed = v - KEEL_FOOT * column.siding;
      double top = 1 - KEEL_FOOT * (1 - exp (-1 / KEEL_FOOT));
      column.t = soft_share (v - KEEL_PART, -KEEL_PART, 1 - KEEL_PART, width);
      column.keel = soft_share (KEEL_PART - climbed, KEEL_PART - top, KEEL_PART, width);
    }
  return column;
}

/* A cut-away dies out as a power of the root of the height. So it leaves the keel at a tangent, and
 * there is no joint in the stem at which its curvature could step. */
static void
shape_ends (const Hull *hull, const Row ends[2], Column *column)
{
  for (guint end = GB_STERN; end <= GB_BOW; end++)
    {
      double conic = column->t * column->t / conic_weight (&ends[end], column->t);
      double height = CLAMP (height_share (&ends[end], column, conic), 0, 1);
      column->feet[end] = hull->spec.feet[end].cutaway / 100
                          * pow (1 - sqrt (height), 2 / hull->spec.feet[end].curve);
      if (end == GB_STERN)
        column->overhang = hull->spec.counter / 100 * hull->boat.size.x * pow (1 - conic, 2);
    }
}

static GbVec3
make_point (const Hull *hull, const Row *row, const Column *column)
{
  const GbBoat *boat = &hull->boat;
  GbVec3 conic = conic_point (hull, row, column->t);
  double u = row->u;
  double height = height_share (row, column, conic.z);
  double breadth = gb_lerp (conic.y * (1 - 4 * row->hollow * conic.z * (1 - conic.z)), 1,
                            row->siding * column->siding)
                   * (1 - 0.8 * row->fining * (1 - conic.z) * (1 - conic.z));
  double foot = gb_lerp (column->feet[GB_STERN], 1 - column->feet[GB_BOW], u);
  double lean = gb_lerp (boat->heads[GB_STERN].x - boat->corners[GB_STERN].x,
                         boat->heads[GB_BOW].x - boat->corners[GB_BOW].x, u);
  return gb_vec3 (gb_lerp (boat->corners[GB_STERN].x, boat->corners[GB_BOW].x, foot) + height * lean
                      + (1 - foot) * column->overhang,
                  row->half_breadth * breadth,
                  gb_boat_keel (boat, foot) + height * (row->sheer - row->keel));
}

static double
freeboard_amidships (double v, gpointer data)
{
  const Hull *hull = data;
  Row row = make_row (hull, 0.5);
  Column column = make_column (hull, v);
  return make_point (hull, &row, &column).z - hull->boat.draft;
}

static double
past_chine (double v, gpointer data)
{
  const Hull *hull = data;
  return make_column (hull, v).t - hull->spec.chine_position / 100;
}

/* Most columns go under water, and one lies on the chine. */
static void
space_columns (const Hull *hull, GbSamples *v)
{
  double waterline = WET_COLUMNS;
  gb_solve_root (freeboard_amidships, (gpointer) hull, 0, 1, 1e-9, &waterline);
  double gain = waterline * (1 - WET_COLUMNS) / (WET_COLUMNS * (1 - waterline));
  gain = CLAMP (gain, 0.25, 1);

  double chine;
  if (hull->spec.chine > 0 && gb_solve_root (past_chine, (gpointer) hull, 0, 1, 1e-14, &chine))
    {
      double nearest = round (gb_bias (chine, 1 / gain) * (v->n - 1));
      guint column = (guint) CLAMP (nearest, 3, v->n - 4);
      gain = chine * (1 - v->at[column]) / (v->at[column] * (1 - chine));
      v->creased[column] = TRUE;
    }
  for (guint j = 1; j + 1 < v->n; j++)
    v->at[j] = gb_bias (v->at[j], gain);
}

static gboolean
lay_out (Hull *hull, GError **error)
{
  const GbRoundSpec *spec = &hull->spec;
  GbBoat *boat = &hull->boat;
  double aft = spec->feet[GB_STERN].cutaway / 100;
  double fore = 1 - spec->feet[GB_BOW].cutaway / 100;
  for (guint k = 0; k < 3; k++)
    hull->keeled |= spec->sections[k].garboard > 0;
  if (!gb_boat_lay_out (boat, MIN (aft, fore), fore, error))
    return FALSE;

  /* Forward the garboard runs out late, where the keel is rising to meet it. */
  hull->garboard = gb_arch_new (boat->widest / 100, boat->parallel / 100, 0.45, 0.58);

  double keel = (fore - aft) * (boat->corners[GB_BOW].x - boat->corners[GB_STERN].x);
  double reverse = boat->heads[GB_STERN].x + boat->size.x - boat->heads[GB_BOW].x;
  return keel - reverse >= (spec->counter / 100 + 0.03) * boat->size.x
         || gb_blame (error, GB_ERROR_CONFLICT,
                      "stem.forefoot stern.cutaway stern.counter stem.rake stern.rake",
                      _ ("The overhangs and cut-aways leave no keel between them"));
}

static GbHull *
build (const GbSource *source, GPtrArray *warnings, GError **error)
{
  Hull hull = { .boat = gb_boat_read (source->values), .spec = gb_round_read (source->values) };
  if (!lay_out (&hull, error))
    return NULL;

  g_autofree double *rows = NULL;
  g_autoptr (GbLoft) loft =
      gb_boat_loft_new (&hull.boat, &(GbBoatJoints){ 0 }, ROWS, COLUMNS, &rows);
  const Row ends[2] = { make_row (&hull, 0), make_row (&hull, 1) };
  Column columns[COLUMNS];
  space_columns (&hull, &loft->v);
  for (guint j = 0; j < COLUMNS; j++)
    {
      columns[j] = make_column (&hull, loft->v.at[j]);
      shape_ends (&hull, ends, &columns[j]);
    }

  double steepest = 0;
  loft->curved_ends = TRUE;
  for (guint i = 0; i < loft->u.n; i++)
    {
      Row row = make_row (&hull, rows[i]);
      steepest = MAX (steepest, row.steepness);
      for (guint j = 0; j < COLUMNS; j++)
        gb_loft_row (loft, i)[j] = make_point (&hull, &row, &columns[j]);
    }
  if (steepest > 1)
    gb_warn (warnings, _ ("The deadrise is steeper than the beam and depth allow, so some sections "
                          "are no more than a straight V"));
  return gb_boat_finish (&hull.boat, loft, error);
}

const GbFamily gb_family_round = {
  .name = "round",
  .label = N_ ("Round-bilge boat"),
  .describe = gb_round_describe,
  .build = build,
  .guide = gb_boat_guide,
};
