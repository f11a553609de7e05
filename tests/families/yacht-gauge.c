#include "families/yacht-gauge.h"

#include "base/solve.h"

typedef struct
{
  const GbModel *model;
  void (*found) (const GbModel *model, const char *name, double measured);
  const GbStrake *bottom, *topside; /* the lowest and highest of the shell */
  double origin;                    /* x of the deck's aft end */
  GbVec3 head;
} Gauge;

/* Where the component `along` of a side's point, or of its tangent, has the value `offset`. */
typedef struct
{
  const GbStrake *strake;
  GbSide side;
  GbVec3 along;
  double offset;
  gboolean of_tangent;
} Probe;

static const GbVec3 ahead = { 1, 0, 0 };
static const GbVec3 abeam = { 0, 1, 0 };
static const GbVec3 up = { 0, 0, 1 };

static double
given (const Gauge *gauge, const char *name)
{
  return gb_design_get (gauge->model->design, name).number;
}

static void
report (const Gauge *gauge, const char *name, double measured)
{
  if (gb_is_set (given (gauge, name)))
    gauge->found (gauge->model, name, measured);
}

static double
angle (double rise, double run)
{
  return gb_degrees (atan2 (rise, run));
}

static GbSurfacePoint
on_side (const GbStrake *strake, GbSide side, double share)
{
  gboolean lengthwise = side == GB_SIDE_LOWER || side == GB_SIDE_UPPER;
  double u = lengthwise ? share : side == GB_SIDE_FORWARD;
  double v = lengthwise ? side == GB_SIDE_UPPER : share;
  return gb_surface_derive (gb_strake_surface (strake), u,
                            gb_lerp (strake->v.at[0], strake->v.at[strake->v.n - 1], v));
}

static double
probe_miss (double share, gpointer data)
{
  const Probe *probe = data;
  GbSurfacePoint at = on_side (probe->strake, probe->side, share);
  return gb_vec3_dot (probe->along, probe->of_tangent ? at.du : at.point) - probe->offset;
}

static GbSurfacePoint
find (Probe probe)
{
  double share;
  g_assert_true (gb_solve_root (probe_miss, &probe, -1e-6, 1 + 1e-6, 1e-12, &share));
  return on_side (probe.strake, probe.side, share);
}

GbSurfacePoint
gb_gauge_edge (const GbStrake *strake, GbSide side, double x)
{
  return find ((Probe){ strake, side, ahead, x });
}

static GbSurfacePoint
keel_at (const Gauge *gauge, double x)
{
  return gb_gauge_edge (gauge->bottom, GB_SIDE_LOWER, x);
}

static double
rise (GbSurfacePoint at)
{
  return angle (at.du.z, at.du.x);
}

/* The direction of the station through a point, from keel to sheer. */
static GbVec3
station (GbSurfacePoint at)
{
  return gb_vec3_add_scaled (at.dv, at.du, -at.dv.x / at.du.x);
}

static double
deadrise (GbVec3 direction)
{
  return angle (direction.z, direction.y);
}

static double
flare (GbVec3 direction)
{
  return angle (direction.y, direction.z);
}

/* A flat line has no one widest point, so the one asked for is taken if it is level there. */
static double
extreme_at (const GbStrake *strake, GbSide side, GbVec3 along, double asked)
{
  GbSurfacePoint at = gb_gauge_edge (strake, side, asked);
  if (fabs (gb_vec3_dot (along, at.du)) < 1e-6 * at.du.x)
    return asked;
  return find ((Probe){ strake, side, along, 0, TRUE }).point.x;
}

static void
gauge_deck (const Gauge *gauge)
{
  const GbStrake *side = gauge->topside;
  GbSurfacePoint quarter = on_side (side, GB_SIDE_UPPER, 0);
  GbSurfacePoint head = on_side (side, GB_SIDE_UPPER, 1);
  GbSurfacePoint heel = on_side (gauge->bottom, GB_SIDE_LOWER, 0);
  double middle = gauge->origin + given (gauge, "sheer.middle_position");
  double widest =
      extreme_at (side, GB_SIDE_UPPER, abeam, gauge->origin + given (gauge, "deck.beam_position"));

  report (gauge, "sheer.aft", quarter.point.z);
  report (gauge, "sheer.middle", gb_gauge_edge (side, GB_SIDE_UPPER, middle).point.z);
  report (gauge, "sheer.forward", head.point.z);
  report (gauge, "deck.length", head.point.x - gauge->origin);
  report (gauge, "deck.half_beam", gb_gauge_edge (side, GB_SIDE_UPPER, widest).point.y);
  report (gauge, "deck.beam_position", widest - gauge->origin);
  report (gauge, "deck.entrance", angle (-head.du.y, head.du.x));
  report (gauge, "deck.run", angle (quarter.du.y, quarter.du.x));

  report (gauge, "transom.half_beam", quarter.point.y);
  report (gauge, "transom.height", heel.point.z);
  report (gauge, "transom.reach", gauge->origin - heel.point.x);
  report (gauge, "transom.round", quarter.point.x - gauge->origin);
  report (gauge, "transom.deadrise", deadrise (heel.dv));
  report (gauge, "transom.flare", flare (quarter.dv));
  report (gauge, "stem.rake", angle (head.dv.x, head.dv.z));
  report (gauge, "keel.rise_transom", -rise (heel));

  double x = gauge->origin + given (gauge, "section.position");
  report (gauge, "section.deadrise", deadrise (station (keel_at (gauge, x))));
  report (gauge, "section.flare", flare (station (gb_gauge_edge (side, GB_SIDE_UPPER, x))));
}

/* The point of the one strake at `x` and `z`. */
static GbSurfacePoint
on_shell (const Gauge *gauge, double x, double z)
{
  double u = x / gauge->head.x;
  double v = 0.5;
  GbSurfacePoint at;
  for (guint i = 0; i < 30; i++)
    {
      at = gb_surface_derive (gb_strake_surface (gauge->bottom), u, v);
      double area = at.du.x * at.dv.z - at.du.z * at.dv.x;
      u += ((x - at.point.x) * at.dv.z - (z - at.point.z) * at.dv.x) / area;
      v += ((z - at.point.z) * at.du.x - (x - at.point.x) * at.du.z) / area;
      v = CLAMP (v, 0.01, 1);
    }
  return at;
}

static double
waterline_angle (GbSurfacePoint at)
{
  GbVec3 level = gb_vec3_cross (gb_vec3_cross (at.dv, at.du), up);
  return angle (level.y, level.x);
}

static double
waterline_angle_at (double x, gpointer data)
{
  const Gauge *gauge = data;
  return waterline_angle (on_shell (gauge, x, gauge->model->source->draft));
}

static void
gauge_waterline (Gauge *gauge)
{
  const GbHydrostatics *hydro = &gauge->model->subject.hydro;
  double widest = gauge->origin + given (gauge, "waterline.beam_position");
  double reach = 0.02 * hydro->lwl;
  g_assert_true (
      gb_solve_root (waterline_angle_at, gauge, widest - reach, widest + reach, 1e-9, &widest));
  report (gauge, "waterline.beam_position", widest - gauge->origin);
  report (gauge, "waterline.half_beam", hydro->bwl / 2);
  report (gauge, "waterline.entrance", hydro->half_entrance);
  report (gauge, "waterline.cwp", hydro->cwp);

  Probe end = { gauge->bottom, GB_SIDE_AFT, up, hydro->draft };
  if (given (gauge, "transom.height") >= hydro->draft)
    end.side = GB_SIDE_LOWER;
  report (gauge, "waterline.run", waterline_angle (find (end)));
}

static void
gauge_round_bilge (Gauge *gauge)
{
  GbSurfacePoint heel = on_side (gauge->bottom, GB_SIDE_LOWER, 0);
  GbSurfacePoint forefoot = on_side (gauge->bottom, GB_SIDE_LOWER, 1);
  GbSurfacePoint foot =
      find ((Probe){ gauge->bottom, GB_SIDE_FORWARD, up, given (gauge, "stem.foot_height") });
  double onward = angle (forefoot.dv.z, forefoot.dv.x);
  report (gauge, "stem.foot_setback", gauge->head.x - foot.point.x);
  report (gauge, "stem.foot_rake", angle (foot.dv.x, foot.dv.z));
  report (gauge, "forefoot.setback", gauge->head.x - forefoot.point.x);
  report (gauge, "forefoot.height", forefoot.point.z);

  double flattest = gauge->origin + given (gauge, "keel.run_start");
  if (gb_is_set (flattest))
    {
      GbSurfacePoint start = keel_at (gauge, flattest);
      GbVec3 middle = gb_vec3_lerp (start.point, forefoot.point, 0.5);
      report (gauge, "keel.run_height", start.point.z);
      report (gauge, "forefoot.rise", onward);
      gb_assert_near (keel_at (gauge, middle.x).point.z, middle.z, 1e-5);
    }
  else
    {
      flattest = extreme_at (gauge->bottom, GB_SIDE_LOWER, up,
                             gauge->origin + given (gauge, "keel.deepest"));
      report (gauge, "keel.deepest", flattest - gauge->origin);
      report (gauge, "keel.rise_forward",
              rise (keel_at (gauge, gb_lerp (flattest, forefoot.point.x, 0.2))));
      report (gauge, "forefoot.rise", rise (forefoot));
      report (gauge, "forefoot.knuckle", onward - rise (forefoot));
    }
  report (gauge, "keel.rise_aft", -rise (keel_at (gauge, gb_lerp (flattest, heel.point.x, 0.2))));
  gb_assert_near (gauge->model->source->bounds.min.z, 0, 1e-3);
  gauge_waterline (gauge);
}

static void
gauge_chine_plan (const Gauge *gauge, const GbStrake *above)
{
  const guint n = 2000;
  double area = 0;
  double moment = 0;
  for (guint i = 0; i < n; i++)
    {
      GbSurfacePoint at = on_side (above, GB_SIDE_LOWER, (i + 0.5) / n);
      area += at.point.y * at.du.x / n;
      moment += at.point.x * at.point.y * at.du.x / n;
    }
  report (gauge, "chine.area", 2 * area);
  report (gauge, "chine.centroid", moment / area);
}

static void
gauge_hard_chine (const Gauge *gauge)
{
  const GbStrake *above =
      gb_hull_strake (gauge->model->source, given (gauge, "chine.flat") > 0 ? 2 : 1);
  GbSurfacePoint aft = on_side (above, GB_SIDE_LOWER, 0);
  GbSurfacePoint forward = on_side (above, GB_SIDE_LOWER, 1);
  double x = gauge->origin + given (gauge, "section.position");
  double widest = extreme_at (above, GB_SIDE_LOWER, abeam,
                              gauge->origin + given (gauge, "chine.beam_position"));
  GbVec3 outer = gb_gauge_edge (above, GB_SIDE_LOWER, widest).point;
  GbVec3 inner = gb_gauge_edge (gauge->bottom, GB_SIDE_UPPER, widest).point;

  report (gauge, "chine.half_beam", outer.y);
  report (gauge, "chine.beam_position", widest - gauge->origin);
  report (gauge, "chine.transom_half_beam", aft.point.y);
  report (gauge, "chine.entrance", angle (-forward.du.y, forward.du.x));
  report (gauge, "chine.run", angle (aft.du.y, aft.du.x));
  report (gauge, "chine.height_aft", aft.point.z);
  report (gauge, "chine.height", gb_gauge_edge (above, GB_SIDE_LOWER, x).point.z);
  report (gauge, "chine.height_forward", forward.point.z);
  report (gauge, "chine.flat", outer.y - inner.y);
  if (given (gauge, "chine.flat") > 0)
    report (gauge, "chine.flat_angle", angle (inner.z - outer.z, outer.y - inner.y));
  report (gauge, "section.chine_deadrise",
          deadrise (station (gb_gauge_edge (gauge->bottom, GB_SIDE_UPPER, x))));
  report (gauge, "section.chine_flare", flare (station (gb_gauge_edge (above, GB_SIDE_LOWER, x))));
  gauge_chine_plan (gauge, above);

  GbSurfacePoint run = keel_at (gauge, gauge->origin + given (gauge, "keel.run_end"));
  GbSurfacePoint foot =
      find ((Probe){ gauge->bottom, GB_SIDE_LOWER, up, given (gauge, "stem.foot_height") });
  gb_assert_near (run.point.z, 0, 1e-3);
  report (gauge, "keel.run_angle", -rise (run));
  report (gauge, "keel.rise_forward",
          rise (keel_at (gauge, gb_lerp (run.point.x, foot.point.x, 0.2))));
  report (gauge, "stem.foot_setback", gauge->head.x - foot.point.x);
  report (gauge, "stem.foot_rake", 90 - rise (foot));
}

/* The aftmost point of the deck is on the centreline. */
static double
find_origin (const GbMesh *mesh)
{
  double origin = HUGE_VAL;
  for (guint i = 0; i < mesh->n_triangles; i++)
    for (guint k = 0; mesh->triangles[i].role == GB_ROLE_DECK && k < 3; k++)
      origin = fmin (origin, mesh->vertices[mesh->triangles[i].v[k]].x);
  return origin;
}

void
gb_gauge_yacht (const GbModel *model,
                void (*found) (const GbModel *model, const char *name, double measured))
{
  const GbHull *hull = model->source;
  Gauge gauge = { model, found, gb_hull_strake (hull, 0), .origin = find_origin (hull->mesh) };
  guint top = 0;
  while (gb_hull_strake (hull, top + 1)->role == GB_ROLE_SHELL)
    top++;
  gauge.topside = gb_hull_strake (hull, top);
  gauge.head = on_side (gauge.topside, GB_SIDE_UPPER, 1).point;

  report (&gauge, "main.length", model->subject.hydro.loa);
  report (&gauge, "main.beam", model->subject.hydro.beam);
  report (&gauge, "main.depth", model->subject.hydro.depth);
  report (&gauge, "waterline.draft", model->subject.hydro.draft);
  gauge_deck (&gauge);
  if (top == 0)
    gauge_round_bilge (&gauge);
  else
    gauge_hard_chine (&gauge);
}
