#include "app/scene/scene-notes.h"

#include "app/scene/scene-private.h"
#include "base/number.h"

#define MARGIN 10.0 /* pixels */
#define BAR_HEIGHT 9.0
#define BAR_WIDTH 240.0
#define BUTTON_ROOM 44.0 /* for the button in the other corner */
#define MARK_RADIUS 4.0

gboolean
gb_scene_has_notes (const GbScene *scene)
{
  return scene && (scene->legend.title || scene->marks->len > 0);
}

static void
set_colour (cairo_t *cr, GbSceneColour colour)
{
  cairo_set_source_rgb (cr, (double) colour.red, (double) colour.green, (double) colour.blue);
}

/* Lays the outline of `text` as the path, with the share `along` of its width left of x, and its
 * foot at y. Returns its height. */
static double
lay_text (cairo_t *cr, GtkWidget *widget, const char *text, double x, double y, double along)
{
  g_autoptr (PangoLayout) layout = gtk_widget_create_pango_layout (widget, text);
  int width;
  int height;
  pango_layout_get_pixel_size (layout, &width, &height);
  cairo_move_to (cr, round (x - along * width), round (y - height));
  pango_cairo_layout_path (cr, layout);
  return height;
}

/* With a halo, since a hull of any colour may lie behind. */
static void
fill_with_halo (cairo_t *cr, GbSceneColour ink)
{
  double halo = ink.red + ink.green + ink.blue > 2.4F ? 0.12 : 1;
  cairo_set_source_rgba (cr, halo, halo, halo, 0.85);
  cairo_set_line_width (cr, 3);
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
  cairo_stroke_preserve (cr);
  set_colour (cr, ink);
  cairo_fill (cr);
}

static void
draw_legend (const GbScene *scene, GtkWidget *widget, cairo_t *cr)
{
  const GbLegend *legend = &scene->legend;
  double width = fmin (BAR_WIDTH, gtk_widget_get_width (widget) - 2 * MARGIN - BUTTON_ROOM);
  double foot = gtk_widget_get_height (widget) - MARGIN / 2;
  GdkRGBA ink;
  gtk_style_context_get_color (gtk_widget_get_style_context (widget), &ink);

  lay_text (cr, widget, legend->lo_text, MARGIN, foot, 0);
  lay_text (cr, widget, legend->middle_text, MARGIN + width / 2, foot, 0.5);
  double top =
      foot - lay_text (cr, widget, legend->hi_text, MARGIN + width, foot, 1) - BAR_HEIGHT - 2;
  lay_text (cr, widget, legend->title, MARGIN, top - 2, 0);
  fill_with_halo (cr, (GbSceneColour){ ink.red, ink.green, ink.blue, 1 });

  for (int i = 0; i < width; i++)
    {
      set_colour (cr, gb_scene_colour (scene, gb_lerp (legend->lo, legend->hi, i / width)));
      cairo_rectangle (cr, MARGIN + i, top, 1, BAR_HEIGHT);
      cairo_fill (cr);
    }
}

void
gb_scene_draw_notes (const GbScene *scene, const GbCamera *camera, GtkWidget *widget, cairo_t *cr)
{
  double width = gtk_widget_get_width (widget);
  double height = gtk_widget_get_height (widget);
  GbLens lens = gb_camera_lens (camera, scene, width / height);

  for (guint i = 0; i < scene->marks->len; i++)
    {
      const GbSceneMark *mark = &g_array_index (scene->marks, GbSceneMark, i);
      GbVec3 p = gb_vec3_sub (mark->point, gb_box_centre (scene->frame));
      graphene_point3d_t at = GRAPHENE_POINT3D_INIT ((float) p.x, (float) p.y, (float) p.z);
      graphene_matrix_transform_point3d (&lens.project, &at, &at);

      double x = (1 + (double) at.x) * width / 2;
      double y = (1 - (double) at.y) * height / 2;
      cairo_new_path (cr);
      cairo_arc (cr, x, y, MARK_RADIUS, 0, 2 * G_PI);
      lay_text (cr, widget, mark->label, x + 2 * MARK_RADIUS, y + MARK_RADIUS, 0);
      fill_with_halo (cr, mark->colour);
    }
  if (scene->legend.title)
    draw_legend (scene, widget, cr);
}
