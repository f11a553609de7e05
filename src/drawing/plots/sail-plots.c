#include "drawing/plots/sail-plots.h"

#include "analysis/afloat/profile.h"
#include "base/i18n.h"

#define RINGS 6
#define RAY_STEP 30 /* degrees */
#define LEECH_POINTS 16

static GbPoint
on_ray (double angle, double radius)
{
  return gb_point (radius * sin (gb_radians (angle)), radius * cos (gb_radians (angle)));
}

static double
fastest_of (const GbPolar *polar)
{
  double fastest = 0;
  for (guint i = 0; polar && i < polar->winds.count * polar->angles.count; i++)
    fastest = fmax (fastest, polar->points[i].speed);
  return fastest;
}

static void
add_dial (GbDrawing *diagram, double fastest)
{
  GbUnit unit = gb_unit_of (GB_SPEED, diagram->units);
  double step = gb_number_round_step (fmax (fastest, 1) / unit.factor / RINGS);
  guint rings = (guint) ceil (fmax (fastest, 1) / unit.factor / step);
  double outer = rings * step * unit.factor;
  for (guint ring = 1; ring <= rings; ring++)
    {
      GbPoint arc[61];
      for (guint i = 0; i < G_N_ELEMENTS (arc); i++)
        arc[i] = on_ray (3.0 * i, ring * step * unit.factor);
      g_autofree char *label =
          g_strdup_printf ("%s %s", gb_number_fixed (ring * step, step < 1).text, unit.symbol);
      gb_drawing_add_curve (diagram, GB_PEN (GB_INK_GRID), arc, G_N_ELEMENTS (arc));
      gb_drawing_add_label (diagram, GB_LETTERING (GB_INK_DIM, GB_PLACE_LEFT, GB_FONT_SMALL),
                            arc[0], label);
    }

  for (guint angle = 0; angle <= 180; angle += RAY_STEP)
    {
      g_autofree char *label = g_strdup_printf ("%u°", angle);
      gb_drawing_add_line (diagram, GB_PEN (GB_INK_GRID), gb_point (0, 0), on_ray (angle, outer));
      if (angle > 0)
        gb_drawing_add_label (diagram,
                              GB_LETTERING (GB_INK_DIM,
                                            GB_PLACE_RIGHT
                                                | (angle < 90   ? GB_PLACE_ABOVE
                                                   : angle > 90 ? GB_PLACE_BELOW
                                                                : 0),
                                            GB_FONT_SMALL),
                              on_ray (angle, outer), label);
    }
  gb_drawing_include (diagram, gb_point (-0.15 * outer, 1.03 * outer));
  gb_drawing_include (diagram, gb_point (1.12 * outer, -1.08 * outer));
}

/* Between its points the speed is straight in the angle, so that a coarse polar still draws round.
 */
static void
add_wind (GbDrawing *diagram, const GbPolar *polar, guint wind, GbPen pen)
{
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (GbPoint));
  for (guint k = 0; k < polar->angles.count; k++)
    {
      const GbBalance *to = gb_polar_point (polar, wind, k);
      const GbBalance *from = k > 0 ? to - 1 : to;
      guint parts = (guint) ceil (fabs (to->angle - from->angle) / 3);
      for (guint i = 1; i < parts; i++)
        {
          double t = (double) i / parts;
          GbPoint between =
              on_ray (gb_lerp (from->angle, to->angle, t), gb_lerp (from->speed, to->speed, t));
          g_array_append_val (points, between);
        }
      GbPoint point = on_ray (to->angle, to->speed);
      g_array_append_val (points, point);
    }
  gb_drawing_add_curve (diagram, pen, (const GbPoint *) (gconstpointer) points->data, points->len);
}

GbDrawing *
gb_polar_diagram_new (const GbPolar *polar, const GbPolar *parent, GbUnits units)
{
  GbDrawing *diagram = gb_drawing_new (NULL, units);
  GbPen under = { GB_INK_PARENT, .dash = GB_DASH_DASHED };
  add_dial (diagram, fmax (fastest_of (polar), fastest_of (parent)));
  for (guint i = 0; parent && i < parent->winds.count; i++)
    add_wind (diagram, parent, i, under);

  for (guint i = 0; i < polar->winds.count; i++)
    {
      GbPen pen = { gb_ink_series (i), GB_WEIGHT_MEDIUM };
      const GbBalance *best[] = { &polar->best[i].beat, &polar->best[i].run };
      add_wind (diagram, polar, i, pen);
      for (guint k = 0; k < G_N_ELEMENTS (best); k++)
        if (best[k]->outcome == GB_BALANCE_FOUND)
          gb_drawing_add_mark (diagram, pen, GB_MARK_DOT, on_ray (best[k]->angle, best[k]->speed));
      gb_drawing_add_key (
          diagram,
          (GbKey){ gb_quantity_format (gb_steps_at (polar->winds, i), GB_SPEED, units).text,
                   GB_ITEM_CURVE, pen });
    }
  gb_drawing_add_key (
      diagram,
      (GbKey){ _ ("Best angle"), GB_ITEM_MARK, { GB_INK_DIM, GB_WEIGHT_MEDIUM }, GB_MARK_DOT });
  if (parent)
    gb_drawing_add_key (diagram, (GbKey){ _ ("Parent"), GB_ITEM_CURVE, under });
  return diagram;
}

static void
add_sail (GbDrawing *plan, GbInk ink, const GbPoint *outline, guint n)
{
  gb_drawing_add_fill (plan, GB_PEN (ink, .fade = 0.85), outline, n);
  gb_drawing_add_curve (plan, GB_PEN (ink), outline, n);
}

/* The leech is a parabola that holds the roach. */
static void
add_mainsail (GbDrawing *plan, const GbRig *rig)
{
  GbPoint tack = gb_point (rig->mast_x, rig->sheer + rig->boom);
  GbPoint outline[LEECH_POINTS + 3] = { tack, [LEECH_POINTS + 2] = tack };
  for (guint i = 0; i <= LEECH_POINTS; i++)
    {
      double t = (double) i / LEECH_POINTS;
      outline[i + 1] = gb_point (tack.x - rig->e * (1 - t) * (1 + 3 * t * rig->roach / 100),
                                 tack.y + t * rig->p);
    }
  add_sail (plan, gb_ink_series (0), outline, G_N_ELEMENTS (outline));
  gb_drawing_add_line (plan, GB_PEN (GB_INK_TEXT, GB_WEIGHT_BOLD), tack, outline[1]);
}

/* The clew lies a little above the deck, as far from the luff as the overlap says. */
static void
add_jib (GbDrawing *plan, const GbRig *rig)
{
  GbPoint tack = gb_point (rig->tack.x, rig->tack.z);
  GbPoint head = gb_point (rig->mast_x, rig->sheer + rig->i);
  double rise = 0.04 * rig->i;
  double aft = (rig->j * rig->overlap / 100 * hypot (rig->i, rig->j) + rise * rig->j) / rig->i;
  GbPoint outline[] = { tack, head, gb_point (tack.x - aft, tack.y + rise), tack };
  add_sail (plan, gb_ink_series (1), outline, G_N_ELEMENTS (outline));
}

static void
add_centre (GbDrawing *plan, GbPoint at, guint place, const char *label)
{
  gb_drawing_add_mark (plan, GB_PEN (GB_INK_TEXT, GB_WEIGHT_BOLD), GB_MARK_CENTROID, at);
  gb_drawing_add_label (plan, GB_LETTERING (GB_INK_TEXT, place, GB_FONT_SMALL, .backed = TRUE), at,
                        label);
}

GbDrawing *
gb_sail_plan_new (const GbSubject *subject, const GbRig *rig, GbUnits units)
{
  GbDrawing *plan = gb_drawing_new (NULL, units);
  g_autoptr (GbProfile) profile = gb_profile_new (gb_subject_shown (subject));
  g_autoptr (GPtrArray) outlines = gb_profile_outline (profile);
  if (rig->main_area > 0)
    add_mainsail (plan, rig);
  if (rig->jib_area > 0)
    add_jib (plan, rig);
  gb_drawing_add_line (plan, GB_PEN (GB_INK_TEXT, GB_WEIGHT_BOLD),
                       gb_point (rig->mast_x, rig->sheer),
                       gb_point (rig->mast_x, rig->sheer + rig->height));

  for (guint i = 0; i < outlines->len; i++)
    {
      const GbPolyline *line = outlines->pdata[i];
      g_autofree GbPoint *points = g_new (GbPoint, line->n_points);
      for (guint k = 0; k < line->n_points; k++)
        points[k] = gb_point (line->points[k].x, line->points[k].z);
      gb_drawing_add_fill (plan, GB_PEN (GB_INK_DIM, .fade = 0.8), points, line->n_points);
      gb_drawing_add_curve (plan, GB_PEN (GB_INK_TEXT, GB_WEIGHT_MEDIUM), points, line->n_points);
    }

  GbBox bounds = subject->hull->bounds;
  double margin = 0.06 * gb_box_size (bounds).x;
  double water = rig->sheer - rig->freeboard;
  double level = gb_lerp (rig->sheer, rig->centre_z, 0.6);
  GbPen plumb = { GB_INK_DIM, .dash = GB_DASH_DASHED };
  g_autofree char *lead =
      g_strdup_printf (_ ("Lead %s"), gb_quantity_format (rig->lead, GB_PERCENT, units).text);
  gb_drawing_add_line (plan, GB_PEN (GB_INK_WATER), gb_point (bounds.min.x - margin, water),
                       gb_point (bounds.max.x + margin, water));
  gb_drawing_add_line (plan, plumb, gb_point (rig->centre_x, rig->centre_z),
                       gb_point (rig->centre_x, level));
  gb_drawing_add_line (plan, plumb, gb_point (rig->lateral_x, rig->lateral_z),
                       gb_point (rig->lateral_x, level));
  gb_drawing_add_dimension (plan, GB_PEN (GB_INK_DIM), gb_point (rig->lateral_x, level),
                            gb_point (rig->centre_x, level), NULL);
  gb_drawing_add_label (plan,
                        GB_LETTERING (GB_INK_TEXT, GB_PLACE_LEFT, GB_FONT_SMALL, .backed = TRUE),
                        gb_point (fmin (rig->lateral_x, rig->centre_x), level), lead);
  add_centre (plan, gb_point (rig->centre_x, rig->centre_z), GB_PLACE_ABOVE | GB_PLACE_LEFT,
              _ ("Centre of effort"));
  add_centre (plan, gb_point (rig->lateral_x, rig->lateral_z), GB_PLACE_BELOW | GB_PLACE_LEFT,
              _ ("Centre of lateral area"));
  return plan;
}
