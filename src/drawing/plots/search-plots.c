#include "drawing/plots/search-plots.h"

#include "base/i18n.h"
#include "drawing/plot.h"
#include "geometry/cut.h"

#define STATIONS 9
#define BOW 0.12 /* share of the length that is shown of a bow */

static GbAxis
objective_axis (const GbProblem *problem, guint index)
{
  const GbExpression *objective = problem->objectives[index];
  return (GbAxis){ .label = gb_expression_label (objective),
                   .quantity = gb_expression_quantity (objective) };
}

/* GB_UNSET for each hull that is not feasible. */
static double *
gather_objective (const GbEvolution *evolution, guint index)
{
  double *values = g_new (double, evolution->scores->len);
  for (guint i = 0; i < evolution->scores->len; i++)
    {
      const GbScore *score = gb_evolution_score (evolution, i);
      values[i] = score->violation == 0 ? score->objectives[index] : GB_UNSET;
    }
  return values;
}

static void
add_candidates (GbDrawing *plot, const double *x, const double *y, guint n)
{
  gb_plot_add_series (
      plot, (GbSeries){ .label = _ ("Candidates"),
                        .pen = { .ink = GB_INK_DIM, .weight = GB_WEIGHT_HAIR, .fade = 0.4 },
                        .mark = GB_MARK_DOT,
                        .unjoined = TRUE,
                        .x = x,
                        .y = y,
                        .n = n });
}

GbDrawing *
gb_history_plot_new (const GbProblem *problem, const GbSearch *search, GbUnits units)
{
  const GbEvolution *evolution = search->evolution;
  guint n = evolution->scores->len;
  g_autofree double *values = gather_objective (evolution, 0);
  g_autofree double *order = g_new (double, n);
  g_autofree double *best = g_new (double, n);
  for (guint i = 0; i < n; i++)
    {
      order[i] = i + 1;
      best[i] = i > 0 ? fmin (best[i - 1], values[i]) : values[i];
    }

  GbAxis tried = { .label = _ ("Hulls tried"),
                   .quantity = GB_COUNT,
                   .hi = MAX (n, evolution->population * (guint) problem->settings.generations) };
  GbDrawing *plot = gb_plot_new (_ ("Evolution"), tried, objective_axis (problem, 0), units);
  add_candidates (plot, order, values, n);
  gb_plot_add_series (plot, (GbSeries){ .label = _ ("Best so far"),
                                        .pen = { .ink = GB_INK_SERIES, .weight = GB_WEIGHT_BOLD },
                                        .x = order,
                                        .y = best,
                                        .n = n });
  gb_plot_add_level (plot, _ ("Parent"), GB_INK_PARENT, search->parent.objectives[0]);
  return plot;
}

GbDrawing *
gb_front_plot_new (const GbProblem *problem, const GbSearch *search, const GbVerdict *verdict,
                   GbUnits units)
{
  const GbEvolution *evolution = search->evolution;
  g_autofree double *first = gather_objective (evolution, 0);
  g_autofree double *second = gather_objective (evolution, 1);
  GbDrawing *plot = gb_plot_new (_ ("Pareto front"), objective_axis (problem, 0),
                                 objective_axis (problem, 1), units);
  add_candidates (plot, first, second, evolution->scores->len);

  g_autoptr (GArray) front = gb_evolution_front (evolution);
  g_autofree double *x = g_new (double, front->len);
  g_autofree double *y = g_new (double, front->len);
  for (guint i = 0; i < front->len; i++)
    {
      x[i] = first[g_array_index (front, guint, i)];
      y[i] = second[g_array_index (front, guint, i)];
    }
  gb_plot_add_series (plot, (GbSeries){ .label = _ ("Front"),
                                        .pen = { .ink = GB_INK_SERIES },
                                        .mark = GB_MARK_DOT,
                                        .x = x,
                                        .y = y,
                                        .n = front->len });
  gb_plot_add_point (plot, _ ("Parent"), GB_INK_PARENT,
                     gb_point (search->parent.objectives[0], search->parent.objectives[1]));
  if (verdict)
    gb_plot_add_point (plot, _ ("Picked"), GB_INK_HIGHLIGHT,
                       gb_point (verdict->searched[0].after, verdict->searched[1].after));
  return plot;
}

GbDrawing *
gb_gain_plot_new (const GbProblem *problem, const GbVerdict *verdict, GbUnits units)
{
  guint n = verdict->speeds->len;
  g_autofree double *before = g_new (double, n);
  g_autofree double *after = g_new (double, n);
  for (guint i = 0; i < n; i++)
    {
      before[i] = g_array_index (verdict->curve, GbChange, i).before;
      after[i] = g_array_index (verdict->curve, GbChange, i).after;
    }

  GbDrawing *plot = gb_plot_new (_ ("Over a range of speeds"),
                                 (GbAxis){ .label = _ ("Speed"), .quantity = GB_SPEED },
                                 objective_axis (problem, 0), units);
  const double *speeds = (gconstpointer) verdict->speeds->data;
  gb_plot_add_series (plot, (GbSeries){ .label = _ ("Parent"),
                                        .pen = { .ink = GB_INK_PARENT, .dash = GB_DASH_DASHED },
                                        .mark = GB_MARK_RING,
                                        .x = speeds,
                                        .y = before,
                                        .n = n });
  gb_plot_add_series (plot, (GbSeries){ .label = _ ("Winner"),
                                        .pen = { .ink = GB_INK_SERIES, .weight = GB_WEIGHT_MEDIUM },
                                        .mark = GB_MARK_DOT,
                                        .x = speeds,
                                        .y = after,
                                        .n = n });
  for (guint i = 0; i < problem->speeds.n; i++)
    gb_plot_add_upright (plot, i == 0 ? _ ("Searched") : NULL, GB_INK_DIM,
                         problem->speeds.speed[i]);
  return plot;
}

/* Adds the parts of the `cut` forward of `aft`: in profile, or in section to the right of `centre`.
 */
static void
add_cut (GbDrawing *drawing, GbPen pen, const GPtrArray *cut, double aft, double centre)
{
  g_autoptr (GPtrArray) pieces = gb_polylines_new ();
  for (guint i = 0; i < cut->len; i++)
    gb_polyline_clip (cut->pdata[i], (GbPlane){ { 1, 0, 0 }, aft }, pieces);
  for (guint i = 0; i < pieces->len; i++)
    {
      const GbPolyline *line = pieces->pdata[i];
      g_autofree GbPoint *points = g_new (GbPoint, line->n_points);
      for (guint k = 0; k < line->n_points; k++)
        points[k] = gb_point (gb_is_set (centre) ? centre + line->points[k].y : line->points[k].x,
                              line->points[k].z);
      gb_drawing_add_curve (drawing, pen, points, line->n_points);
    }
}

static void
add_hull (GbDrawing *drawing, GbPen pen, const char *label, const GbHull *hull, GbBox shown,
          double centre)
{
  GbCutter cutter = { .normal = { 0, 1, 0 }, .roles = GB_ROLE_ANY, .port_only = TRUE };
  g_autoptr (GPtrArray) profile = gb_cut (hull->mesh, cutter, 0);
  add_cut (drawing, pen, profile, shown.min.x, GB_UNSET);

  double stations[STATIONS];
  for (guint i = 0; i < STATIONS; i++)
    stations[i] = gb_lerp (shown.min.x, shown.max.x, (i + 0.5) / STATIONS);
  cutter = (GbCutter){ .normal = { 1, 0, 0 }, .roles = GB_ROLE_SKIN, .port_only = TRUE };
  g_autoptr (GPtrArray) sections = gb_cut_many (hull->mesh, cutter, stations, STATIONS);
  for (guint i = 0; i < STATIONS; i++)
    add_cut (drawing, pen, sections->pdata[i], shown.min.x, centre);
  gb_drawing_add_key (drawing, (GbKey){ .label = label, .kind = GB_ITEM_CURVE, .pen = pen });
}

GbDrawing *
gb_winner_drawing_new (const GbProblem *problem, const GbVerdict *verdict, GbUnits units)
{
  const GbSubject *parent = &problem->parent->subject;
  const GbSubject *winner = &verdict->winner->subject;
  GbBox shown = parent->hull->bounds;
  gb_box_include (&shown, winner->hull->bounds.min);
  gb_box_include (&shown, winner->hull->bounds.max);

  gboolean bow_only = TRUE;
  for (guint i = 0; i < problem->variables->len; i++)
    bow_only =
        bow_only && g_str_has_prefix (gb_problem_variable (problem, i)->param->name, "bulb.");
  if (bow_only)
    shown.min.x = gb_lerp (shown.max.x, shown.min.x, BOW);

  GbDrawing *drawing = gb_drawing_new (_ ("Parent and winner"), units);
  double centre = shown.max.x + 0.15 * shown.max.y;
  GbPen datum = { .ink = GB_INK_DIM, .weight = GB_WEIGHT_HAIR, .dash = GB_DASH_CENTRE };
  gb_drawing_add_line (drawing, datum, gb_point (centre, shown.min.z),
                       gb_point (centre, shown.max.z));
  gb_drawing_add_line (drawing, GB_PEN (.ink = GB_INK_WATER),
                       gb_point (shown.min.x, winner->hydro.draft),
                       gb_point (centre + shown.max.y, winner->hydro.draft));
  add_hull (drawing, GB_PEN (.ink = GB_INK_PARENT, .dash = GB_DASH_DASHED), _ ("Parent"),
            parent->hull, shown, centre);
  add_hull (drawing, GB_PEN (.ink = GB_INK_TEXT), _ ("Winner"), winner->hull, shown, centre);
  return drawing;
}
