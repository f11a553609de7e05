/* Curvature combs on the lines plan. */

#include "base/i18n.h"
#include "drawing/building/planking.h"
#include "drawing/lines/lines-plan.h"

/* Nine teeth in ten are no longer than this share of the lesser side of their view. */
#define USUAL_TOOTH 0.16
#define LONGEST_TOOTH 3 /* times that; the tip of a longer one is left off */
#define TEETH 90        /* along the greater side of the view */

typedef struct
{
  GbDrawing *drawing;
  const GbLayout *layout;
  GbView view;
  double per_curvature, longest, spacing; /* m², m, m */
} Comber;

static int
compare_sizes (gconstpointer a, gconstpointer b)
{
  return (*(const double *) a > *(const double *) b) - (*(const double *) a < *(const double *) b);
}

static double
usual_curvature (const GPtrArray *combs, double least)
{
  g_autoptr (GArray) sizes = g_array_new (FALSE, FALSE, sizeof (double));
  for (guint i = 0; i < combs->len; i++)
    {
      const GArray *comb = combs->pdata[i];
      for (guint k = 0; k < comb->len; k++)
        g_array_append_vals (
            sizes, &(double){ gb_vec3_length (g_array_index (comb, GbTooth, k).curvature) }, 1);
    }
  g_array_sort (sizes, compare_sizes);
  return sizes->len > 0 ? fmax (g_array_index (sizes, double, sizes->len * 9 / 10), least) : least;
}

static void
draw_comb (const Comber *comber, const GArray *comb)
{
  g_autoptr (GArray) teeth = g_array_new (FALSE, FALSE, sizeof (GbPoint));
  g_autofree GbPoint *tips = g_new (GbPoint, comb->len);
  double since = HUGE_VAL;

  for (guint i = 0; i < comb->len; i++)
    {
      const GbTooth *tooth = &g_array_index (comb, GbTooth, i);
      double length = gb_vec3_length (tooth->curvature) * comber->per_curvature;
      GbVec3 tip = gb_vec3_add_scaled (tooth->root, gb_vec3_unit (tooth->curvature),
                                       fmin (length, comber->longest));
      const GbPoint points[] = { gb_layout_to_drawing (comber->layout, comber->view, tooth->root),
                                 gb_layout_to_drawing (comber->layout, comber->view, tip), GB_GAP };
      tips[i] = length > comber->longest ? GB_GAP : points[1];
      since += i > 0 ? gb_vec3_distance (tooth[-1].root, tooth->root) : 0;
      if (since < comber->spacing)
        continue;
      g_array_append_vals (teeth, points, 3);
      since = 0;
    }
  gb_drawing_add_curve (comber->drawing,
                        GB_PEN (.ink = GB_INK_HIGHLIGHT, .weight = GB_WEIGHT_HAIR, .fade = 0.55),
                        (gconstpointer) teeth->data, teeth->len);
  gb_drawing_add_curve (comber->drawing, GB_PEN (.ink = GB_INK_HIGHLIGHT), tips, comb->len);

  for (guint i = 0; i < comb->len; i++)
    tips[i] =
        gb_layout_to_drawing (comber->layout, comber->view, g_array_index (comb, GbTooth, i).root);
  gb_drawing_add_curve (comber->drawing, GB_PEN (.weight = GB_WEIGHT_MEDIUM), tips, comb->len);
}

GbDrawing *
gb_comb_plan_new (const GbSkin *skin, const GbLines *lines, GbLineKind kind, GbCombStyle style,
                  GbUnits units)
{
  guint views = kind == GB_LINE_STATION     ? GB_VIEWS (GB_VIEW_BODY)
                : kind == GB_LINE_WATERLINE ? GB_VIEWS (GB_VIEW_PLAN)
                : kind == GB_LINE_BUTTOCK   ? GB_VIEWS (GB_VIEW_PROFILE)
                                            : GB_VIEWS (GB_VIEW_PROFILE) | GB_VIEWS (GB_VIEW_PLAN);
  GbLayout layout = gb_layout_new (lines, NULL, views);
  GbDrawing *drawing =
      gb_lines_plan_new (lines, &layout, (GbPlanStyle){ .faint = TRUE, .units = units });
  GbVec3 size = gb_box_size (lines->bounds);
  gb_drawing_set_layer (drawing, "COMBS");

  for (GbView view = GB_VIEW_PROFILE; view <= GB_VIEW_BODY; view++)
    {
      if (!gb_layout_shows (&layout, view))
        continue;
      g_autoptr (GPtrArray) combs = gb_combs_new (skin, lines, kind, (guint) style.every, view);
      double across = view == GB_VIEW_BODY ? fmax (size.y, size.z) : size.x;
      double tooth = USUAL_TOOTH * style.scale
                     * (view == GB_VIEW_BODY ? fmin (size.y, size.z) : fmax (size.y, size.z));
      Comber comber = { drawing,
                        &layout,
                        view,
                        tooth / usual_curvature (combs, 0.1 / across),
                        LONGEST_TOOTH * tooth,
                        across / TEETH };
      for (guint i = 0; i < combs->len; i++)
        draw_comb (&comber, combs->pdata[i]);
    }
  return drawing;
}
