#include "drawing/viewport.h"

#include "drawing/axis.h"
#include "drawing/metrics.h"

/* Each round of fitting allows for the labels that the last one left outside. */
#define FIT_ROUNDS 4

static double
widest_tick (const GbAxis *axis, double height, GbUnits units)
{
  GbTicks ticks = gb_ticks_new (axis->lo, axis->hi, height / GB_TICK_ROOM_Y, axis->quantity, units);
  double widest = 0;
  for (guint i = 0; i < ticks.n; i++)
    widest = fmax (widest, gb_text_size (gb_ticks_text (&ticks, i).text, GB_FONT_SMALL).x);
  return widest;
}

static GbPoint
frame_size (const GbViewport *viewport)
{
  GbPoint size = gb_rect_size (viewport->frame);
  return gb_point (fmax (size.x, 1), fmax (size.y, 1));
}

static void
fit_axes (const GbDrawing *drawing, GbViewport *viewport)
{
  GbRect *frame = &viewport->frame;
  GbRect data = drawing->bounds;
  frame->min.y += GB_MARGIN;
  frame->max.y -= 2 * GB_HEADING_HEIGHT + GB_LABEL_GAP;
  frame->max.x -= 2 * GB_MARGIN;

  /* A map's ticks need not hold its edges, since one of its axes is longer than asked anyway. */
  double fineness = drawing->stretches ? 1 : 20;
  GbAxis y = gb_axis_settle (drawing->y, data.min.y, data.max.y,
                             fineness * frame_size (viewport).y / GB_TICK_ROOM_Y, drawing->units);
  frame->min.x += GB_HEADING_HEIGHT + GB_MARGIN + GB_LABEL_GAP
                  + fmax (widest_tick (&y, frame_size (viewport).y, drawing->units), 24);
  GbAxis x = gb_axis_settle (drawing->x, data.min.x, data.max.x,
                             fineness * frame_size (viewport).x / GB_TICK_ROOM_X, drawing->units);

  GbPoint size = frame_size (viewport);
  viewport->centre = gb_point ((x.lo + x.hi) / 2, (y.lo + y.hi) / 2);
  viewport->scale = gb_point (size.x / (x.hi - x.lo), size.y / (y.hi - y.lo));
  if (!drawing->stretches)
    viewport->scale.x = viewport->scale.y = fmin (viewport->scale.x, viewport->scale.y);
}

GbRect
gb_drawing_extent (const GbDrawing *drawing, GbPoint scale)
{
  GbRect extent = drawing->bounds;
  for (guint i = 0; i < drawing->items->len; i++)
    {
      const GbGraphic *item = gb_drawing_item (drawing, i);
      GbPoint at = *gb_drawing_points (drawing, item);
      if (item->kind != GB_ITEM_LABEL || !gb_rects_overlap (drawing->bounds, (GbRect){ at, at }))
        continue;
      GbRect box =
          gb_label_box (gb_text_size (item->text, item->lettering.font), item->lettering.place);
      box = gb_label_turn (box, gb_label_angle (item->lettering.along, scale));
      gb_rect_include (&extent, gb_point (at.x + box.min.x / scale.x, at.y - box.min.y / scale.y));
      gb_rect_include (&extent, gb_point (at.x + box.max.x / scale.x, at.y - box.max.y / scale.y));
    }
  return extent;
}

static void
fit_bounds (const GbDrawing *drawing, GbViewport *viewport)
{
  GbRect extent = drawing->bounds;
  if (extent.min.x > extent.max.x || extent.min.y > extent.max.y)
    return;

  GbPoint room = frame_size (viewport);
  room = gb_point (fmax (room.x - 2 * GB_MARGIN, 1), fmax (room.y - 2 * GB_MARGIN, 1));
  for (guint round = 0; round < FIT_ROUNDS; round++)
    {
      GbPoint size = gb_rect_size (extent);
      GbPoint scale = { room.x / size.x, room.y / size.y };
      if (!drawing->stretches || !isfinite (scale.x + scale.y))
        scale.x = scale.y = fmin (scale.x, scale.y);
      viewport->centre = gb_rect_centre (extent);
      if (!isfinite (scale.x))
        return;
      viewport->scale = scale;
      extent = gb_drawing_extent (drawing, scale);
    }
}

GbViewport
gb_viewport_fit (const GbDrawing *drawing, double width, double height)
{
  GbViewport viewport = { .width = width,
                          .height = height,
                          .frame = { { 0, gb_legend_flow (drawing, width, NULL) },
                                     { width, height } },
                          .scale = { 1, 1 } };
  if (drawing->has_scale)
    viewport.frame.max.x -= GB_BAR_WIDTH + GB_HEADING_HEIGHT + 2 * GB_MARGIN
                            + widest_tick (&drawing->scale, height, drawing->units);
  if (drawing->has_axes)
    fit_axes (drawing, &viewport);
  else
    fit_bounds (drawing, &viewport);
  return viewport;
}

GbPoint
gb_viewport_from_pixel (const GbViewport *viewport, GbPoint pixel)
{
  GbPoint middle = gb_rect_centre (viewport->frame);
  return gb_point (viewport->centre.x + (pixel.x - middle.x) / viewport->scale.x,
                   viewport->centre.y - (pixel.y - middle.y) / viewport->scale.y);
}

void
gb_viewport_zoom (GbViewport *viewport, GbPoint pixel, double factor)
{
  GbPoint fixed = gb_viewport_from_pixel (viewport, pixel);
  viewport->scale = gb_point (viewport->scale.x * factor, viewport->scale.y * factor);
  viewport->centre = gb_point (gb_lerp (fixed.x, viewport->centre.x, 1 / factor),
                               gb_lerp (fixed.y, viewport->centre.y, 1 / factor));
}

void
gb_viewport_pan (GbViewport *viewport, GbPoint pixels)
{
  viewport->centre.x -= pixels.x / viewport->scale.x;
  viewport->centre.y += pixels.y / viewport->scale.y;
}
