#include "app/widgets/picture.h"

#include <adwaita.h>
#include <string.h>

struct GbPicture
{
  GbRenderer *renderer;
  GskRenderNode *node;
  cairo_surface_t *image; /* kept, since the node would copy one that is freed */

  /* What the node shows. */
  GbDrawing *drawing;
  GbViewport viewport;
  GbPalette palette;
  int density;
};

static void
forget_node (GbPicture *picture)
{
  g_clear_pointer (&picture->node, gsk_render_node_unref);
  g_clear_pointer (&picture->image, cairo_surface_destroy);
}

GbPicture *
gb_picture_new (void)
{
  GbPicture *picture = g_new0 (GbPicture, 1);
  picture->renderer = gb_renderer_new ();
  return picture;
}

void
gb_picture_free (GbPicture *picture)
{
  gb_renderer_free (picture->renderer);
  forget_node (picture);
  g_clear_pointer (&picture->drawing, gb_drawing_unref);
  g_free (picture);
}

GbPalette
gb_screen_palette (void)
{
  return adw_style_manager_get_dark (adw_style_manager_get_default ()) ? GB_PALETTE_DARK
                                                                       : GB_PALETTE_LIGHT;
}

GdkRGBA
gb_screen_colour (GbInk ink)
{
  GbColour colour = gb_palette_colour (gb_screen_palette (), ink);
  return (GdkRGBA){ (float) colour.red, (float) colour.green, (float) colour.blue, 1 };
}

static gboolean
same_viewport (const GbViewport *a, const GbViewport *b)
{
  return a->width == b->width && a->height == b->height && a->centre.x == b->centre.x
         && a->centre.y == b->centre.y && a->scale.x == b->scale.x && a->scale.y == b->scale.y;
}

/* A cairo node, not a texture: GTK 4.8 takes a texture through floats each time that it is drawn in
 * software, which cost a fifth of a frame. */
static void
paint (GbPicture *picture, const graphene_rect_t *area)
{
  forget_node (picture);
  picture->image = gb_renderer_paint (picture->renderer, picture->drawing, &picture->viewport,
                                      picture->palette, picture->density);
  picture->node = gsk_cairo_node_new (area);

  cairo_t *cr = gsk_cairo_node_get_draw_context (picture->node);
  cairo_set_source_surface (cr, picture->image, 0, 0);
  cairo_paint (cr);
  cairo_destroy (cr);
}

void
gb_picture_snapshot (GbPicture *picture, GtkSnapshot *snapshot, GbDrawing *drawing,
                     const GbViewport *viewport, int density)
{
  GbPalette palette = gb_screen_palette ();
  graphene_rect_t area = { { 0, 0 }, { (float) viewport->width, (float) viewport->height } };
  if (!drawing || viewport->width < 1 || viewport->height < 1)
    return;

  if (drawing != picture->drawing || !same_viewport (viewport, &picture->viewport)
      || palette != picture->palette || density != picture->density)
    {
      g_autoptr (GbDrawing) old = picture->drawing;
      picture->drawing = gb_drawing_ref (drawing);
      picture->viewport = *viewport;
      picture->palette = palette;
      picture->density = density;
      paint (picture, &area);
    }
  gtk_snapshot_append_node (snapshot, picture->node);
}

void
gb_picture_overlay (GbPicture *picture, GtkSnapshot *snapshot, const GbDrawing *overlay,
                    const GbViewport *viewport)
{
  graphene_rect_t area = { { 0, 0 }, { (float) viewport->width, (float) viewport->height } };
  if (!overlay || overlay->items->len == 0 || viewport->width < 1 || viewport->height < 1)
    return;

  cairo_t *cr = gtk_snapshot_append_cairo (snapshot, &area);
  gb_renderer_overlay (picture->renderer, cr, overlay, viewport, gb_screen_palette ());
  cairo_destroy (cr);
}
