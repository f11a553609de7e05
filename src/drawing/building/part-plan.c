#include "drawing/building/part-plan.h"

#include "analysis/building/girth.h"
#include "base/i18n.h"
#include "drawing/lines/lines-plan.h"
#include "drawing/metrics.h"

#define GAP 0.05          /* between parts, as a share of the drawing's width */
#define SHEET_PIXELS 1000 /* along a sheet, for judging whether a name fits on a part */
#define CIRCLE_POINTS 25

static const struct
{
  const char *layer;
  GbPen pen;
  double named_at; /* the share of its length from its left or lower end */
} scribes[GB_N_SCRIBE_KINDS] = {
  [GB_SCRIBE_STATION] = { "STATIONS", { GB_INK_DIM, GB_WEIGHT_HAIR }, 0.22 },
  [GB_SCRIBE_WATERLINE] = { "DWL", { GB_INK_WATER, .dash = GB_DASH_DASHED }, 0.3 },
  [GB_SCRIBE_CENTRELINE] = { "CENTRELINE", { GB_INK_DIM, .dash = GB_DASH_CENTRE }, 0.68 },
  [GB_SCRIBE_SHEER] = { "SHEER", { GB_INK_CHINE, .dash = GB_DASH_DASHED }, 0.25 },
  [GB_SCRIBE_DATUM] = { "DATUM", { GB_INK_DIAGONAL }, 0.75 },
  [GB_SCRIBE_EDGE] = { "FINISHED", { GB_INK_CHINE } },
  [GB_SCRIBE_LAND] = { "LAND", { GB_INK_CHINE, .dash = GB_DASH_DASHED } },
  [GB_SCRIBE_SCARF] = { "SCARF", { GB_INK_CHINE, .dash = GB_DASH_DASHED }, 0.5 },
  [GB_SCRIBE_BEVEL] = { "BEVELS", { GB_INK_BUTTOCK } },
};

static GbPoint
shifted (GbVec3 point, GbPoint shift)
{
  return gb_point (point.x + shift.x, point.y + shift.y);
}

static void
draw_line (GbDrawing *drawing, const char *layer, GbPen pen, const GbPolyline *line, GbPoint shift)
{
  g_autofree GbPoint *points = g_new (GbPoint, line->n_points);
  for (guint i = 0; i < line->n_points; i++)
    points[i] = shifted (line->points[i], shift);
  gb_drawing_set_layer (drawing, layer);
  gb_drawing_add_curve (drawing, pen, points, line->n_points);
}

static void
name_scribe (GbDrawing *drawing, const GbFlatPart *part, const GbScribe *scribe, GbPoint shift)
{
  const GbPolyline *line = scribe->line;
  GbVec3 ends[] = { line->points[0], line->points[line->n_points - 1] };
  GbVec3 along = gb_vec3_sub (ends[1], ends[0]);
  double share = scribes[scribe->kind].named_at;
  GbVec3 at = gb_girth_point (line, gb_polyline_length (line)
                                        * (along.x + along.y > 0 ? share : 1 - share));
  GbLettering lettering = { scribes[scribe->kind].pen.ink, 0, GB_FONT_SMALL, .optional = TRUE,
                            .backed = TRUE };
  if (scribe->kind == GB_SCRIBE_BEVEL)
    {
      gboolean reversed = !gb_region_contains (part->outline, gb_vec3_lerp (ends[0], ends[1], 1.5));
      at = ends[reversed ? 0 : 1];
      along = gb_vec3_scale (along, reversed ? -1 : 1);
      lettering.place = fabs (along.x) > fabs (along.y)
                            ? (along.x > 0 ? GB_PLACE_RIGHT : GB_PLACE_LEFT)
                            : (along.y > 0 ? GB_PLACE_ABOVE : GB_PLACE_BELOW);
    }
  else if (scribe->kind == GB_SCRIBE_SCARF)
    lettering.along = gb_point (along.x, along.y);
  else if (scribe->kind == GB_SCRIBE_DATUM)
    lettering.place = GB_PLACE_BELOW;
  gb_drawing_set_layer (drawing, "TEXT");
  gb_drawing_add_label (drawing, lettering, shifted (at, shift), scribe->text);
}

static void
draw_part (GbDrawing *drawing, const GbFlatPart *part, GbPoint shift)
{
  for (guint i = 0; i < part->scribes->len; i++)
    {
      const GbScribe *scribe = &g_array_index (part->scribes, GbScribe, i);
      draw_line (drawing, scribes[scribe->kind].layer, scribes[scribe->kind].pen, scribe->line,
                 shift);
      if (scribe->text)
        name_scribe (drawing, part, scribe, shift);
    }

  g_autoptr (GbPolyline) circle = gb_polyline_new (NULL, CIRCLE_POINTS);
  for (guint i = 0; i < part->holes->len; i++)
    {
      const GbHole *hole = &g_array_index (part->holes, GbHole, i);
      for (guint k = 0; k < CIRCLE_POINTS; k++)
        circle->points[k] = gb_pose_apply (
            (GbPose){ .angle = 2 * G_PI * k / (CIRCLE_POINTS - 1), .shift = hole->centre },
            gb_vec3 (hole->diameter / 2, 0, 0));
      draw_line (drawing, "DRILL", GB_PEN (GB_INK_TEXT), circle, shift);
    }

  g_autoptr (GPtrArray) rings = gb_region_rings (part->outline);
  for (guint i = 0; i < rings->len; i++)
    draw_line (drawing, "CUT", GB_PEN (.weight = GB_WEIGHT_MEDIUM), rings->pdata[i], shift);
}

static char *
caption_of (const GbFlatPart *part)
{
  return g_strdup_printf (part->paired ? _ ("%s, cut a pair") : "%s", part->name);
}

static void
draw_sizes (GbDrawing *drawing, GbBox box)
{
  GbVec3 size = gb_box_size (box);
  double off = 0.05 * fmax (size.x, size.y);
  GbPen pen = { GB_INK_DIM, GB_WEIGHT_HAIR };
  gb_drawing_set_layer (drawing, "DIMENSIONS");
  gb_drawing_add_dimension (drawing, pen, gb_point (box.min.x, box.max.y + off),
                            gb_point (box.max.x, box.max.y + off),
                            gb_quantity_format (size.x, GB_THICKNESS, drawing->units).text);
  gb_drawing_add_dimension (drawing, pen, gb_point (box.min.x - off, box.min.y),
                            gb_point (box.min.x - off, box.max.y),
                            gb_quantity_format (size.y, GB_THICKNESS, drawing->units).text);
}

GbDrawing *
gb_part_drawing_new (const GbFlatPart *part, GbUnits units)
{
  GbDrawing *drawing = gb_drawing_new (NULL, units);
  draw_part (drawing, part, gb_point (0, 0));
  draw_sizes (drawing, gb_region_bounds (part->outline));
  return drawing;
}

GbDrawing *
gb_part_lofting_new (const GbFlatPart *part, double pitch, GbUnits units)
{
  g_autofree char *caption = caption_of (part);
  GbDrawing *drawing = gb_drawing_new (caption, units);
  const GbRegion *shape = part->finished ? part->finished : part->outline;
  GbBox box = gb_region_bounds (shape);
  GbUnit unit = gb_unit_of (GB_THICKNESS, units);
  gb_drawing_set_layer (drawing, "GRID");
  for (guint i = 0; box.min.x + i * pitch < box.max.x; i++)
    {
      GbPoint foot = { box.min.x + i * pitch, box.min.y };
      gb_drawing_add_line (drawing, GB_PEN (GB_INK_GRID, GB_WEIGHT_HAIR), foot,
                           gb_point (foot.x, box.max.y));
      gb_drawing_add_label (
          drawing, GB_LETTERING (GB_INK_TEXT, GB_PLACE_BELOW, GB_FONT_SMALL, .optional = TRUE),
          foot, gb_number_exact (round (100 * gb_unit_from_si (unit, i * pitch)) / 100).text);
    }
  gb_drawing_add_line (drawing, GB_PEN (GB_INK_DIM), gb_point (box.min.x, box.min.y),
                       gb_point (box.max.x, box.min.y));
  g_autoptr (GPtrArray) rings = gb_region_rings (shape);
  for (guint i = 0; i < rings->len; i++)
    draw_line (drawing, "CUT", GB_PEN (.weight = GB_WEIGHT_MEDIUM), rings->pdata[i],
               gb_point (0, 0));
  draw_sizes (drawing, box);
  return drawing;
}

GbDrawing *
gb_part_plan_new (const GPtrArray *parts, GbUnits units)
{
  GbDrawing *drawing = gb_drawing_new (NULL, units);
  double width = 0;
  double area = 0;
  for (guint i = 0; i < parts->len; i++)
    {
      GbVec3 size = gb_box_size (gb_region_bounds (((GbFlatPart *) parts->pdata[i])->outline));
      width = fmax (width, size.x);
      area += size.x * size.y;
    }
  width = fmax (width, sqrt (2.6 * area));

  GbPoint corner = { 0, 0 }; /* the top left of the next part */
  double tallest = 0;
  for (guint i = 0; i < parts->len; i++)
    {
      const GbFlatPart *part = parts->pdata[i];
      GbBox box = gb_region_bounds (part->outline);
      if (corner.x > 0 && corner.x + gb_box_size (box).x > width)
        {
          corner = gb_point (0, corner.y - tallest - GAP * width);
          tallest = 0;
        }
      g_autofree char *caption = caption_of (part);
      gb_drawing_set_layer (drawing, "LABELS");
      gb_drawing_add_label (drawing, GB_LETTERING (.place = GB_PLACE_ABOVE | GB_PLACE_RIGHT),
                            corner, caption);
      draw_part (drawing, part, gb_point (corner.x - box.min.x, corner.y - box.max.y));
      corner.x += fmax (gb_box_size (box).x, 2 * GAP * width) + GAP * width / 2;
      tallest = fmax (tallest, gb_box_size (box).y);
    }
  return drawing;
}

static GbVec3
furthest_from (const GbPolyline *ring, GbVec3 point)
{
  GbVec3 furthest = point;
  for (guint i = 0; i < ring->n_points; i++)
    if (gb_vec3_distance (ring->points[i], point) > gb_vec3_distance (furthest, point))
      furthest = ring->points[i];
  return furthest;
}

/* Its number in the cutting list, with its name if there is room; along it if it is slender. */
static void
label_piece (GbDrawing *drawing, const GbFlatPart *part, guint number, double pixel, GbPoint shift)
{
  g_autoptr (GPtrArray) rings = gb_region_rings (part->outline);
  GbVec3 at = gb_region_roomiest (part->outline);
  GbVec3 end = furthest_from (rings->pdata[0], at);
  GbVec3 along = gb_vec3_sub (furthest_from (rings->pdata[0], end), end);
  GbVec3 size = gb_box_size (gb_region_bounds (part->outline));
  if (gb_region_area (part->outline) > 0.15 * gb_vec3_dot (along, along))
    along = size.x > size.y ? gb_vec3 (1, 0, 0) : gb_vec3 (0, 1, 0);

  g_autofree char *text = g_strdup_printf ("%u: %s", number, part->name);
  GbVec3 half =
      gb_vec3_scale (gb_vec3_unit (along), gb_text_size (text, GB_FONT_NORMAL).x * pixel / 2);
  gboolean fits = FALSE;
  for (int i = 0; i < 9 && !fits; i++)
    {
      GbVec3 tried = gb_vec3_add_scaled (at, half, (i % 2 ? -0.25 : 0.25) * ceil (i / 2.0));
      fits = gb_region_contains (part->outline, gb_vec3_add (tried, half))
             && gb_region_contains (part->outline, gb_vec3_sub (tried, half))
             && gb_region_contains (part->outline, tried);
      at = fits ? tried : at;
    }
  gb_drawing_set_layer (drawing, "LABELS");
  gb_drawing_add_label (drawing, GB_LETTERING (.along = { along.x, along.y }, .backed = TRUE),
                        shifted (at, shift), fits ? text : gb_number_exact (number).text);
}

GbDrawing *
gb_nest_plan_new (const GbNest *nest, guint first, guint count, GbUnits units)
{
  GbDrawing *drawing = gb_drawing_new (NULL, units);
  guint columns = (guint) ceil (sqrt (1.4 * count * nest->size.y / nest->size.x));
  double gap = 0.08 * fmax (nest->size.x, nest->size.y);
  guint number = 1;
  for (guint sheet = 0; sheet < first + count; sheet++)
    {
      const GPtrArray *parts = nest->sheets->pdata[sheet];
      if (sheet < first)
        {
          number += parts->len;
          continue;
        }
      guint row = (sheet - first) / columns;
      GbPoint corner = { (sheet - first) % columns * (nest->size.x + gap),
                         -(row * (nest->size.y + gap)) };
      g_autofree char *caption = g_strdup_printf (
          _ ("Sheet %u of %u: %s × %s, %s thick"), sheet + 1, nest->sheets->len,
          gb_quantity_digits (nest->size.x, GB_LENGTH, units).text,
          gb_quantity_format (nest->size.y, GB_LENGTH, units).text,
          gb_quantity_format (((GbFlatPart *) parts->pdata[0])->thickness, GB_THICKNESS, units)
              .text);
      gb_drawing_set_layer (drawing, "SHEET");
      gb_drawing_add_frame (drawing, GB_PEN (GB_INK_DIM),
                            (GbRect){ corner, shifted (nest->size, corner) });
      gb_drawing_add_label (drawing, GB_LETTERING (.place = GB_PLACE_ABOVE | GB_PLACE_RIGHT),
                            gb_point (corner.x, corner.y + nest->size.y), caption);
      for (guint i = 0; i < parts->len; i++)
        label_piece (drawing, parts->pdata[i], number++, nest->size.x / SHEET_PIXELS, corner);
      for (guint i = 0; i < parts->len; i++)
        draw_part (drawing, parts->pdata[i], corner);
    }
  return drawing;
}

GbDrawing *
gb_seam_plan_new (const GPtrArray *seams, const GbLines *lines, guint views, GbUnits units)
{
  GbLayout layout = gb_layout_new (lines, NULL, views);
  GbDrawing *drawing =
      gb_lines_plan_new (lines, &layout, (GbPlanStyle){ .faint = TRUE, .units = units });
  gb_drawing_set_layer (drawing, "SEAMS");
  for (guint i = 0; i < seams->len; i++)
    gb_layout_add_line (&layout, drawing, views, GB_PEN (GB_INK_CHINE), seams->pdata[i]);
  return drawing;
}
