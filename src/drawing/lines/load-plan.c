#include "drawing/lines/load-plan.h"

#include "analysis/afloat/profile.h"

#define ALOFT 0.08 /* of her length, above her highest point */

typedef struct
{
  GbDrawing *drawing;
  GbView view;
  const char *selected;
  double aloft; /* a z */
} Plan;

static GbPoint
project (Plan plan, GbVec3 point)
{
  return gb_point (point.x, plan.view == GB_VIEW_PLAN ? point.y : point.z);
}

/* From above, she is turned on her side. */
static GbProfile *
silhouette (Plan plan, const GbMesh *mesh)
{
  if (plan.view != GB_VIEW_PLAN)
    return gb_profile_new (mesh);

  g_autoptr (GbMesh) turned = gb_mesh_copy (mesh);
  turned->n_port_triangles = turned->n_port_vertices = 0;
  for (guint i = 0; i < mesh->n_vertices; i++)
    turned->vertices[i] = gb_vec3 (mesh->vertices[i].x, -mesh->vertices[i].z, mesh->vertices[i].y);
  return gb_profile_new (turned);
}

/* The rings of a silhouette, with gaps between them, cut off above `ceiling`. */
static GArray *
rings_of (const GPtrArray *outline, double ceiling)
{
  GArray *points = g_array_new (FALSE, FALSE, sizeof (GbPoint));
  for (guint i = 0; i < outline->len; i++)
    {
      const GbPolyline *line = outline->pdata[i];
      for (guint k = 0; k <= line->n_points; k++)
        {
          GbPoint point = GB_GAP;
          if (k < line->n_points)
            point = gb_point (line->points[k].x, fmin (line->points[k].z, ceiling));
          g_array_append_val (points, point);
        }
    }
  return points;
}

static void
add_shape (Plan plan, const GbMesh *mesh, GbPen edge, GbPen fill, double ceiling)
{
  g_autoptr (GbProfile) profile = silhouette (plan, mesh);
  g_autoptr (GPtrArray) outline = gb_profile_outline (profile);
  g_autoptr (GArray) whole = rings_of (outline, HUGE_VAL);
  g_autoptr (GArray) filled = rings_of (outline, ceiling);
  if (fill.fade < 1)
    gb_drawing_add_fill (plan.drawing, fill, (gconstpointer) filled->data, filled->len);
  gb_drawing_add_curve (plan.drawing, edge, (gconstpointer) whole->data, whole->len);
}

static gboolean
is_selected (Plan plan, const GbItem *item)
{
  return g_strcmp0 (item->id, plan.selected) == 0;
}

static void
add_name (Plan plan, const GbItem *item, GbPoint at, GbPlace place)
{
  g_autofree char *name = gb_item_name (item);
  gboolean selected = is_selected (plan, item);
  gb_drawing_add_label (plan.drawing,
                        GB_LETTERING (selected ? GB_INK_HIGHLIGHT : GB_INK_DIM, place,
                                      selected ? GB_FONT_BOLD : GB_FONT_SMALL,
                                      .optional = !selected, .backed = selected),
                        at, name);
}

static void
add_tank (Plan plan, const GbTank *tank, const GbContents *contents, const GbFloating *at)
{
  GbBox bounds = gb_solid_bounds (tank->space);
  GbInk ink = contents->flooded     ? GB_INK_BAD
              : tank->density < 995 ? gb_ink_series (1)
                                    : GB_INK_WATER;
  double level = bounds.min.z + contents->sounding;
  if (contents->flooded)
    level = at ? gb_floating_draft (at, gb_box_centre (bounds).x) : bounds.max.z;

  gboolean empty = !contents->flooded && contents->fill == 0;
  GbPen edge =
      is_selected (plan, tank->item) ? GB_PEN (GB_INK_HIGHLIGHT, GB_WEIGHT_BOLD) : GB_PEN (ink);
  add_shape (plan, gb_solid_mesh (tank->space), edge, GB_PEN (ink, .fade = empty ? 1 : 0.7),
             plan.view == GB_VIEW_PLAN ? HUGE_VAL : level);
  if (plan.view == GB_VIEW_PLAN || is_selected (plan, tank->item))
    add_name (plan, tank->item, project (plan, gb_box_centre (bounds)), 0);
}

/* One that is aloft is drawn lower, with its height, until it is selected: a mast would leave the
 * hull too small to work on. */
static void
add_point (Plan plan, const GbItem *item, GbVec3 point, GbPen pen, GbMark mark)
{
  gboolean selected = is_selected (plan, item);
  GbPoint at = project (plan, point);
  if (plan.view == GB_VIEW_PROFILE && !selected && at.y > plan.aloft)
    {
      g_autofree char *name = gb_item_name (item);
      g_autofree char *label = g_strdup_printf (
          "↑ %s, %s", name, gb_quantity_format (at.y, GB_LENGTH, plan.drawing->units).text);
      at.y = plan.aloft;
      gb_drawing_include (plan.drawing, at);
      gb_drawing_add_label (
          plan.drawing, GB_LETTERING (GB_INK_DIM, GB_PLACE_RIGHT, GB_FONT_SMALL, .optional = TRUE),
          at, label);
      return;
    }

  gb_drawing_add_mark (plan.drawing, selected ? GB_PEN (GB_INK_HIGHLIGHT, GB_WEIGHT_HEAVY) : pen,
                       mark, at);
  if (plan.view == GB_VIEW_PROFILE || selected)
    add_name (plan, item, at, GB_PLACE_ABOVE | GB_PLACE_RIGHT);
}

/* A weight that is not typed has a ring, since it cannot be moved by itself. */
static void
add_weight (Plan plan, const GbCondition *condition, guint index)
{
  const GbWeightEntry *w = gb_loads_weight (condition->loads, index);
  double share = condition->shares[index] * w->mass / condition->loading.mass;
  GbPen pen = { GB_INK_TEXT,
                share > 0.1    ? GB_WEIGHT_HEAVY
                : share > 0.01 ? GB_WEIGHT_BOLD
                               : GB_WEIGHT_MEDIUM,
                .fade = condition->shares[index] > 0 ? 0 : 0.7 };
  gboolean typed = gb_weight_is_typed (w);
  GbVec3 half = { w->length / 2 };
  if (typed && w->length > 0 && is_selected (plan, w->item))
    gb_drawing_add_dimension (plan.drawing, GB_PEN (GB_INK_HIGHLIGHT),
                              project (plan, gb_vec3_sub (w->centre, half)),
                              project (plan, gb_vec3_add (w->centre, half)), NULL);
  add_point (plan, w->item, w->centre, pen, typed ? GB_MARK_DOT : GB_MARK_RING);
}

static void
add_water (Plan plan, const GbCondition *condition, const GbFloating *at)
{
  GbBox bounds = gb_solid_bounds (condition->loads->hull);
  double aft = gb_lerp (bounds.min.x, bounds.max.x, -0.02);
  double fore = gb_lerp (bounds.min.x, bounds.max.x, 1.02);
  GbFloating drawn = { .water = condition->loads->subject->hydro.water };
  gb_drawing_add_line (plan.drawing, GB_PEN (GB_INK_DIM, .dash = GB_DASH_DASHED),
                       gb_point (aft, gb_floating_draft (&drawn, aft)),
                       gb_point (fore, gb_floating_draft (&drawn, fore)));
  if (at)
    gb_drawing_add_line (plan.drawing, GB_PEN (GB_INK_WATER, GB_WEIGHT_MEDIUM),
                         gb_point (aft, gb_floating_draft (at, aft)),
                         gb_point (fore, gb_floating_draft (at, fore)));
}

GbDrawing *
gb_load_plan_new (const GbCondition *condition, const GbFloating *at, GbView view,
                  const char *selected, GbUnits units)
{
  const GbLoads *loads = condition->loads;
  GbBox bounds = gb_solid_bounds (loads->hull);
  Plan plan = { gb_drawing_new (NULL, units), view, selected,
                bounds.max.z + ALOFT * gb_box_size (bounds).x };
  add_shape (plan, gb_solid_mesh (loads->hull), GB_PEN (.weight = GB_WEIGHT_MEDIUM),
             GB_PEN (GB_INK_DIM, .fade = 0.93), HUGE_VAL);
  if (view == GB_VIEW_PROFILE)
    add_water (plan, condition, at);

  GbPoint g = project (plan, condition->loading.gravity);
  gb_drawing_add_label (plan.drawing, GB_LETTERING (GB_INK_BAD, GB_PLACE_LEFT, GB_FONT_BOLD), g,
                        "G  ");
  for (guint i = 0; i < loads->tanks->len; i++)
    add_tank (plan, gb_loads_tank (loads, i), &condition->contents[i], at);
  for (guint i = 0; i < loads->weights->len; i++)
    add_weight (plan, condition, i);
  for (guint i = 0; i < loads->openings->len; i++)
    {
      const GbOpening *opening = &g_array_index (loads->openings, GbOpening, i);
      add_point (plan, opening->item, opening->point, GB_PEN (GB_INK_WARNING, GB_WEIGHT_BOLD),
                 GB_MARK_TRIANGLE);
    }
  for (guint i = 0; i < loads->windages->len && view == GB_VIEW_PROFILE; i++)
    {
      const GbWindage *windage = &g_array_index (loads->windages, GbWindage, i);
      add_point (plan, windage->item, gb_vec3 (windage->side.x, 0, windage->side.z),
                 GB_PEN (GB_INK_DIM, GB_WEIGHT_BOLD), GB_MARK_SQUARE);
    }
  gb_drawing_add_mark (plan.drawing, GB_PEN (GB_INK_BAD, GB_WEIGHT_MEDIUM), GB_MARK_CENTROID, g);
  return plan.drawing;
}
