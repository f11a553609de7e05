#include "analysis/building/flat-part.h"

#include "base/i18n.h"
#include "geometry/thin.h"

#define CORNER_TURN 15.0   /* degrees */
#define CORNER_DETAIL 2e-4 /* m; a smaller jog in an edge is no corner */

static void
scribe_clear (gpointer data)
{
  GbScribe *scribe = data;
  gb_polyline_free (scribe->line);
  g_free (scribe->text);
}

GbFlatPart *
gb_flat_part_new (const char *name, GbRegion *outline, double thickness)
{
  GbFlatPart *part = g_new (GbFlatPart, 1);
  *part = (GbFlatPart){ .name = g_strdup (name),
                        .thickness = thickness,
                        .outline = outline,
                        .scribes = g_array_new (FALSE, FALSE, sizeof (GbScribe)),
                        .holes = g_array_new (FALSE, FALSE, sizeof (GbHole)) };
  g_array_set_clear_func (part->scribes, scribe_clear);
  return part;
}

void
gb_flat_part_free (GbFlatPart *part)
{
  g_free (part->name);
  gb_region_free (part->outline);
  gb_region_free (part->finished);
  g_array_unref (part->scribes);
  g_array_unref (part->holes);
  g_free (part);
}

GPtrArray *
gb_flat_parts_new (void)
{
  return g_ptr_array_new_with_free_func ((GDestroyNotify) gb_flat_part_free);
}

static GbScribe *
add_scribe (GbFlatPart *part, GbScribeKind kind, const GbPolyline *line, const char *text)
{
  GbScribe scribe = { kind, gb_polyline_new (line->points, line->n_points), g_strdup (text) };
  g_array_append_val (part->scribes, scribe);
  return &g_array_index (part->scribes, GbScribe, part->scribes->len - 1);
}

GbFlatPart *
gb_flat_part_new_posed (const GbFlatPart *part, const char *name, GbPose pose)
{
  GbFlatPart *posed =
      gb_flat_part_new (name, gb_region_new_posed (part->outline, pose), part->thickness);
  posed->finished = part->finished ? gb_region_new_posed (part->finished, pose) : NULL;
  for (guint i = 0; i < part->scribes->len; i++)
    {
      const GbScribe *scribe = &g_array_index (part->scribes, GbScribe, i);
      GbPolyline *line = add_scribe (posed, scribe->kind, scribe->line, scribe->text)->line;
      for (guint k = 0; k < line->n_points; k++)
        line->points[k] = gb_pose_apply (pose, line->points[k]);
    }
  for (guint i = 0; i < part->holes->len; i++)
    {
      GbHole hole = g_array_index (part->holes, GbHole, i);
      hole.centre = gb_pose_apply (pose, hole.centre);
      g_array_append_val (posed->holes, hole);
    }
  return posed;
}

GbFlatPart *
gb_flat_part_new_piece (const GbFlatPart *part, const char *name, GbRegion *outline)
{
  GbFlatPart *piece = gb_flat_part_new (name, outline, part->thickness);
  piece->paired = part->paired;
  for (guint i = 0; i < part->scribes->len; i++)
    {
      const GbScribe *scribe = &g_array_index (part->scribes, GbScribe, i);
      gb_flat_part_scribe (piece, scribe->kind, scribe->line->points, scribe->line->n_points,
                           scribe->text);
    }
  for (guint i = 0; i < part->holes->len; i++)
    if (gb_region_contains (outline, g_array_index (part->holes, GbHole, i).centre))
      g_array_append_vals (piece->holes, &g_array_index (part->holes, GbHole, i), 1);
  return piece;
}

void
gb_flat_part_scribe (GbFlatPart *part, GbScribeKind kind, const GbVec3 *points, guint n,
                     const char *text)
{
  g_autoptr (GPtrArray) runs = gb_region_clip (part->outline, points, n);
  for (guint i = 0; i < runs->len; i++)
    if (gb_polyline_length (runs->pdata[i]) > CORNER_DETAIL)
      add_scribe (part, kind, runs->pdata[i], text);
}

void
gb_flat_part_add_margin (GbFlatPart *part, double margin)
{
  if (!(margin > 0))
    return;
  g_autoptr (GPtrArray) rings = gb_region_rings (part->outline);
  for (guint i = 0; i < rings->len; i++)
    add_scribe (part, GB_SCRIBE_EDGE, rings->pdata[i], NULL);
  part->finished = part->outline;
  part->outline = gb_region_new_grown (part->finished, margin);
}

GbTable *
gb_flat_parts_tabulate (const GPtrArray *parts)
{
  GbTable *table = gb_table_new (_ ("Parts"));
  gb_table_add_column (table, "name", _ ("Part"), GB_TEXT);
  gb_table_add_column (table, "count", _ ("To cut"), GB_COUNT);
  gb_table_add_column (table, "length", _ ("Length"), GB_LENGTH);
  gb_table_add_column (table, "width", _ ("Width"), GB_LENGTH);
  gb_table_add_column (table, "thickness", _ ("Thickness"), GB_THICKNESS);
  gb_table_add_column (table, "area", _ ("Area"), GB_AREA);
  for (guint i = 0; i < parts->len; i++)
    {
      const GbFlatPart *part = parts->pdata[i];
      GbVec3 size = gb_box_size (gb_region_bounds (part->outline));
      gb_table_add_numbers (table, (double[]){ GB_UNSET, part->paired ? 2 : 1, size.x, size.y,
                                               part->thickness, gb_region_area (part->outline) });
      gb_table_set_text (table, i, 0, part->name);
    }
  return table;
}

/* A row of offsets. A corner has only one of its heights. */
typedef struct
{
  double along, lower, upper;
} Offset;

static int
compare_offsets (gconstpointer a, gconstpointer b)
{
  double ahead = ((const Offset *) a)->along - ((const Offset *) b)->along;
  return (ahead > 0) - (ahead < 0);
}

static void
add_corners (const GbRegion *shape, GArray *offsets)
{
  g_autoptr (GPtrArray) rings = gb_region_rings (shape);
  GbPolyline *ring = rings->pdata[0];
  GbBox box = gb_region_bounds (shape);
  guint n = gb_points_thin (ring->points, ring->n_points, CORNER_DETAIL) - 1;
  for (guint i = 0; i < n; i++)
    {
      GbVec3 at = ring->points[i];
      GbVec3 in = gb_vec3_sub (at, ring->points[(i + n - 1) % n]);
      double least;
      double greatest;
      if (gb_vec3_angle (in, gb_vec3_sub (ring->points[i + 1], at)) < gb_radians (CORNER_TURN))
        continue;

      /* It belongs to the edge that it is nearer to, a little way into the part. */
      gb_region_span (shape, gb_lerp (at.x, gb_box_centre (box).x, 0.01), &least, &greatest);
      gboolean upper = at.y > (least + greatest) / 2;
      Offset corner = { at.x, upper ? GB_UNSET : at.y, upper ? at.y : GB_UNSET };
      g_array_append_val (offsets, corner);
    }
}

GbTable *
gb_flat_part_offsets (const GbFlatPart *part, double pitch)
{
  const GbRegion *shape = part->finished ? part->finished : part->outline;
  GbBox box = gb_region_bounds (shape);
  g_autoptr (GArray) offsets = g_array_new (FALSE, FALSE, sizeof (Offset));
  add_corners (shape, offsets);
  for (guint i = 1; box.min.x + i * pitch < box.max.x - CORNER_DETAIL; i++)
    {
      Offset offset = { .along = box.min.x + i * pitch };
      if (gb_region_span (shape, offset.along, &offset.lower, &offset.upper))
        g_array_append_val (offsets, offset);
    }
  g_array_sort (offsets, compare_offsets);

  GbTable *table = gb_table_new (part->name);
  gb_table_add_column (table, "along", _ ("Along"), GB_THICKNESS);
  gb_table_add_column (table, "lower", _ ("Lower edge"), GB_THICKNESS);
  gb_table_add_column (table, "upper", _ ("Upper edge"), GB_THICKNESS);
  gb_table_add_column (table, "point", _ ("Point"), GB_TEXT);
  for (guint i = 0; i < offsets->len; i++)
    {
      const Offset *at = &g_array_index (offsets, Offset, i);
      gb_table_add_numbers (table, (double[]){ at->along - box.min.x, at->lower - box.min.y,
                                               at->upper - box.min.y, GB_UNSET });
      if (!gb_is_set (at->lower + at->upper))
        gb_table_set_text (table, i, 3, _ ("corner"));
    }
  return table;
}
