/* Planks on the lines plan, and the plots along one plank. */

#include "base/i18n.h"
#include "drawing/building/planking.h"
#include "drawing/lines/lines-plan.h"
#include "drawing/plot.h"

/* Stretches of a plank are drawn in this many shades below the allowable, and one above it. */
#define SHADES 8

static GbPolyline *
sample_line (const GArray *piece, guint first, guint last)
{
  GbPolyline *line = gb_polyline_new (NULL, last - first + 1);
  for (guint i = first; i <= last; i++)
    line->points[i - first] = g_array_index (piece, GbPlankSample, i).point;
  return line;
}

GPtrArray *
gb_plank_lines (const GbPlank *plank)
{
  GPtrArray *lines = gb_polylines_new ();
  for (guint i = 0; i < plank->pieces->len; i++)
    {
      const GArray *piece = plank->pieces->pdata[i];
      g_ptr_array_add (lines, sample_line (piece, 0, piece->len - 1));
    }
  return lines;
}

static double
shade_at (const GArray *piece, guint index, double allowable)
{
  return gb_loading_shade (g_array_index (piece, GbPlankSample, index).stress / allowable);
}

static void
draw_piece (GbDrawing *drawing, const GbLayout *layout, const GArray *piece, double allowable,
            GbWeight weight)
{
  for (guint first = 0, last = 1; last < piece->len; last++)
    {
      double shade = shade_at (piece, first, allowable);
      if (last + 1 < piece->len && shade_at (piece, last, allowable) == shade)
        continue;
      g_autoptr (GbPolyline) line = sample_line (piece, first, last);
      gb_layout_add_line (layout, drawing, GB_VIEWS_ALL,
                          GB_PEN (.ink = GB_INK_VALUE, .weight = weight, .value = shade), line);
      first = last;
    }
}

double
gb_loading_shade (double loading)
{
  return loading > 1 ? GB_OVERLOADED : round (loading * SHADES) / SHADES;
}

GbDrawing *
gb_plank_plan_new (const GbPlanking *planking, const GbLines *lines, const GbLayout *layout,
                   GbUnits units)
{
  GbDrawing *drawing =
      gb_lines_plan_new (lines, layout, (GbPlanStyle){ .faint = TRUE, .units = units });
  gb_drawing_set_scale (
      drawing, GB_RAMP_LIMIT,
      (GbAxis){ _ ("Stress over allowable; red is above 1"), GB_RATIO, 0, GB_OVERLOADED, FALSE });

  /* The edges of narrow planks would only blot out their colours. */
  gboolean broad = planking->section.width > planking->skin->length / 150;
  for (guint i = 0; i < planking->planks->len; i++)
    {
      const GbPlank *plank = gb_planking_plank (planking, i);
      gb_drawing_set_layer (drawing, "PLANKS");
      for (guint k = 0; k < plank->pieces->len; k++)
        draw_piece (drawing, layout, plank->pieces->pdata[k], planking->section.allowable,
                    broad ? GB_WEIGHT_HEAVY : GB_WEIGHT_THIN);

      gb_drawing_set_layer (drawing, "PLANK_EDGES");
      for (guint k = 0; broad && k < plank->edge->len; k++)
        gb_layout_add_line (layout, drawing, GB_VIEWS_ALL, GB_PEN (.weight = GB_WEIGHT_HAIR),
                            plank->edge->pdata[k]);
    }
  return drawing;
}

static void
plot_plank (GbDrawing *drawing, const GbPlanking *planking, guint index, size_t offset,
            const char *label, GbPen pen)
{
  g_autoptr (GArray) x = g_array_new (FALSE, FALSE, sizeof (double));
  g_autoptr (GArray) y = g_array_new (FALSE, FALSE, sizeof (double));
  const GbPlank *plank = gb_planking_plank (planking, index);
  for (guint k = 0; k < plank->pieces->len; k++)
    {
      const GArray *piece = plank->pieces->pdata[k];
      for (guint i = 0; i <= piece->len; i++)
        {
          const GbPlankSample *sample = &g_array_index (piece, GbPlankSample, i);
          gboolean shown = i < piece->len && !sample->hood_end;
          g_array_append_vals (x, &(double){ shown ? sample->point.x : GB_UNSET }, 1);
          g_array_append_vals (
              y, &(double){ shown ? G_STRUCT_MEMBER (double, sample, offset) : GB_UNSET }, 1);
        }
    }
  gb_plot_add_series (drawing, (GbSeries){ .label = label,
                                           .pen = pen,
                                           .x = (gconstpointer) x->data,
                                           .y = (gconstpointer) y->data,
                                           .n = x->len });
}

GbDrawing *
gb_plank_plot_new (const GbPlanking *planking, const GbPlanking *parent, guint index,
                   GbPlankPlot plot, GbUnits units)
{
  const GbPlankSection *section = &planking->section;
  const struct
  {
    const char *label;
    size_t offset;
    double limit;
  } plots[] = {
    [GB_PLANK_ORTHOGONAL] = { _ ("Bend"), offsetof (GbPlankSample, orthogonal),
                              section->limit_orthogonal },
    [GB_PLANK_INPLANE] = { _ ("Edge set"), offsetof (GbPlankSample, inplane),
                           section->limit_inplane },
    [GB_PLANK_TWIST] = { _ ("Twist"), offsetof (GbPlankSample, twist), GB_UNSET },
    [GB_PLANK_STRESS] = { _ ("Stress"), offsetof (GbPlankSample, stress), section->allowable },
  };
  gboolean stress = plot == GB_PLANK_STRESS;
  gboolean compared = parent && index < parent->planks->len;
  GbBox box = gb_mesh_bounds (planking->skin->mesh);
  if (compared)
    {
      gb_box_include (&box, gb_vec3 (gb_planking_plank (parent, index)->aft, 0, 0));
      gb_box_include (&box, gb_vec3 (gb_planking_plank (parent, index)->forward, 0, 0));
    }
  GbDrawing *drawing = gb_plot_new (
      NULL, (GbAxis){ .label = "x", .quantity = GB_LENGTH, .lo = box.min.x, .hi = box.max.x },
      (GbAxis){ .label = plots[plot].label,
                .quantity = stress ? GB_STRESS : GB_CURVATURE,
                .from_zero = TRUE },
      units);

  if (compared)
    plot_plank (drawing, parent, index, plots[plot].offset,
                plot == GB_PLANK_ORTHOGONAL ? _ ("Parent") : NULL,
                GB_PEN (.ink = GB_INK_PARENT, .dash = GB_DASH_DASHED));
  plot_plank (drawing, planking, index, plots[plot].offset, NULL,
              GB_PEN (.ink = GB_INK_SERIES, .weight = GB_WEIGHT_MEDIUM));

  /* Without a limit to set the scale, rounding errors in a plank that has no twist would. */
  if (!gb_is_set (plots[plot].limit))
    gb_drawing_include (drawing, gb_point (GB_UNSET, 0.05 / planking->skin->length));
  for (int sign = 1; gb_is_set (plots[plot].limit) && sign >= (stress ? 1 : -1); sign -= 2)
    gb_plot_add_level (drawing, sign > 0 ? _ ("Limit") : NULL, GB_INK_BAD,
                       sign * plots[plot].limit);
  return drawing;
}
