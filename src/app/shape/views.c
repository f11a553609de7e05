#include "app/shape/views.h"

#include "app/scene/hull-scene.h"
#include "design/lines-settings.h"

#define NEARLY 0.01 /* of the hull's length */

GbShapeViews *
gb_shape_views_new (GbModel *model, GbModel *parent, const char *selected, GbSheetStyle style,
                    GbShading shading)
{
  GbShapeViews views = { gb_model_ref (model), parent ? gb_model_ref (parent) : NULL,
                         g_strdup (selected), style, shading };
  return g_memdup2 (&views, sizeof views);
}

void
gb_shape_views_free (GbShapeViews *views)
{
  gb_model_unref (views->model);
  g_clear_pointer (&views->parent, gb_model_unref);
  for (guint i = 0; i < GB_N_SHEETS; i++)
    g_clear_pointer (&views->sheets[i].drawing, gb_drawing_unref);
  g_clear_pointer (&views->lines, gb_lines_unref);
  g_clear_pointer (&views->scene, gb_scene_unref);
  g_clear_pointer (&views->guides, g_array_unref);
  g_free (views->selected);
  g_free (views);
}

/* The hull's guides lie on her as her family made her, and an edit that moves her leaves them. */
static gboolean
is_near_source (const GbModel *model)
{
  GbBox source = model->source->bounds;
  GbBox now = model->subject.hull->bounds;
  return gb_vec3_distance (source.min, now.min) + gb_vec3_distance (source.max, now.max)
         < NEARLY * gb_box_size (source).x;
}

GbShapeViews *
gb_shape_views_make (const GbShapeViews *given)
{
  GbModel *model = given->model;
  GbModel *parent = given->parent;
  GbShapeViews *views =
      gb_shape_views_new (model, parent, given->selected, given->style, given->shading);
  g_autoptr (GbLines) lines = gb_model_lines_in (model, given->style.units.system);
  g_autoptr (GbLines) ghost = parent ? gb_lines_new (parent->subject.hull, lines->grid) : NULL;

  const GbVesselBody *body =
      views->selected ? gb_vessel_find_body (model->subject.vessel, views->selected) : NULL;
  views->style.top = body ? body->hull->bounds.max.z : GB_UNSET;
  for (GbShapeSheet i = 0; i < GB_N_SHEETS; i++)
    views->sheets[i] = gb_lines_sheet_make (i, model, lines, parent, ghost, views->style);
  views->scene = gb_hull_scene_new (
      model, views->shading == GB_SHADING_LINES ? lines : NULL, parent,
      views->shading == GB_SHADING_ZEBRA ? GB_FINISH_ZEBRA : GB_FINISH_PAINT, views->selected);

  gboolean item =
      gb_items_find (model->design->items, views->selected ? views->selected : "") != NULL;
  views->guides = item ? gb_model_item_guides (model, views->selected) : gb_model_guides (model);
  views->lines = gb_lines_ref (lines);
  views->guided = item || is_near_source (model);
  return views;
}
