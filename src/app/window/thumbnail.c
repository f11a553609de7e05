#include "app/window/thumbnail.h"

#include "design/lines-settings.h"
#include "drawing/lines/lines-plan.h"
#include "drawing/render.h"

#define PROFILE_SHARE 0.38 /* of the height */
#define MAGNIFY 1.5        /* it is drawn this much larger and shrunk, for finer pens */

static void
draw_view (cairo_t *cr, const GbLines *lines, GbView view, double width, double height,
           GbPalette palette)
{
  GbLayout layout = gb_layout_new (lines, NULL, GB_VIEWS (view));
  g_autoptr (GbRenderer) renderer = gb_renderer_new ();
  g_autoptr (GbDrawing) drawing = gb_lines_plan_new (lines, &layout, (GbPlanStyle){ .bare = TRUE });
  GbViewport viewport = gb_viewport_fit (drawing, width * MAGNIFY, height * MAGNIFY);
  gb_renderer_overlay (renderer, cr, drawing, &viewport, palette);
  cairo_translate (cr, 0, height * MAGNIFY);
}

cairo_surface_t *
gb_thumbnail_draw (const GbModel *model, int width, int height, int density, GbPalette palette)
{
  g_autoptr (GbLines) lines = gb_model_lines (model);
  cairo_surface_t *image =
      cairo_image_surface_create (CAIRO_FORMAT_ARGB32, width * density, height * density);
  cairo_t *cr = cairo_create (image);
  cairo_scale (cr, density / MAGNIFY, density / MAGNIFY);
  draw_view (cr, lines, GB_VIEW_PROFILE, width, height * PROFILE_SHARE, palette);
  draw_view (cr, lines, GB_VIEW_BODY, width, height * (1 - PROFILE_SHARE), palette);
  cairo_destroy (cr);
  return image;
}
