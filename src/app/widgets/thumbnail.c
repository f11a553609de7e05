#include "app/widgets/thumbnail.h"

#define FINE 3    /* dots that are drawn for each one across, for smooth edges */
#define FILL 0.92 /* of the picture */

/* She is seen off the starboard bow, from a little above. */
#define AZIMUTH 35
#define ELEVATION 9

typedef struct
{
  guint32 *dots;
  float *depths;
  int width, height;
  double draft;
} Canvas;

static guint32
shade (GbVec3 colour, double light)
{
  GbVec3 lit = gb_vec3_scale (colour, 255 * fmin (light, 1));
  return 0xFF000000 | (guint32) lit.x << 16 | (guint32) lit.y << 8 | (guint32) lit.z;
}

/* `seen` are the corners in dots and their nearness, and `heights` their z. */
static void
fill_triangle (const Canvas *canvas, const GbVec3 seen[3], GbVec3 heights, guint32 above,
               guint32 below)
{
  GbBox box = { seen[0], seen[0] };
  gb_box_include (&box, seen[1]);
  gb_box_include (&box, seen[2]);
  GbVec3 nearness = { seen[0].z, seen[1].z, seen[2].z };
  for (int y = (int) fmax (ceil (box.min.y), 0); y <= box.max.y && y < canvas->height; y++)
    for (int x = (int) fmax (ceil (box.min.x), 0); x <= box.max.x && x < canvas->width; x++)
      {
        GbVec3 weights = gb_vec3_cross (gb_vec3 (seen[0].x - x, seen[1].x - x, seen[2].x - x),
                                        gb_vec3 (seen[0].y - y, seen[1].y - y, seen[2].y - y));
        weights = gb_vec3_scale (weights, 1 / (weights.x + weights.y + weights.z));
        float near = (float) gb_vec3_dot (weights, nearness);
        int at = y * canvas->width + x;
        if (weights.x >= 0 && weights.y >= 0 && weights.z >= 0
            && (!canvas->dots[at] || near > canvas->depths[at]))
          {
            canvas->depths[at] = near;
            canvas->dots[at] = gb_vec3_dot (weights, heights) < canvas->draft ? below : above;
          }
      }
}

/* Right, down and towards the eye. */
static GbVec3
turn (GbVec3 point)
{
  double azimuth = gb_radians (AZIMUTH);
  double elevation = gb_radians (ELEVATION);
  double near = point.x * sin (azimuth) - point.y * cos (azimuth);
  return gb_vec3 (point.x * cos (azimuth) + point.y * sin (azimuth),
                  near * sin (elevation) - point.z * cos (elevation),
                  near * cos (elevation) + point.z * sin (elevation));
}

static void
draw_mesh (const Canvas *canvas, const GbMesh *mesh)
{
  static const GbVec3 topsides = { 1, 1, 0.98 };
  static const GbVec3 deck = { 0.93, 0.82, 0.64 };
  static const GbVec3 bottom = { 0.86, 0.26, 0.19 };
  static const GbVec3 sun = { -0.35, -0.55, 0.76 };

  g_autofree GbVec3 *seen = g_new0 (GbVec3, mesh->n_vertices);
  GbBox box = { turn (mesh->vertices[0]), turn (mesh->vertices[0]) };
  for (guint i = 0; i < mesh->n_vertices; i++)
    gb_box_include (&box, seen[i] = turn (mesh->vertices[i]));
  double scale =
      FILL * fmin (canvas->width / gb_box_size (box).x, canvas->height / gb_box_size (box).y);
  for (guint i = 0; i < mesh->n_vertices; i++)
    seen[i] = gb_vec3_add_scaled (gb_vec3 (canvas->width / 2.0, canvas->height / 2.0, 0),
                                  gb_vec3_sub (seen[i], gb_box_centre (box)), scale);

  for (const GbTriangle *face = mesh->triangles; face < mesh->triangles + mesh->n_triangles; face++)
    {
      const guint32 *v = face->v;
      GbVec3 normal = turn (gb_vec3_unit (gb_mesh_normal (mesh, face)));
      double light = 0.5 + 0.36 * fmax (gb_vec3_dot (normal, sun), 0) + 0.25 * normal.z;
      if (normal.z > 0)
        fill_triangle (
            canvas, (GbVec3[]){ seen[v[0]], seen[v[1]], seen[v[2]] },
            gb_vec3 (mesh->vertices[v[0]].z, mesh->vertices[v[1]].z, mesh->vertices[v[2]].z),
            shade (face->role == GB_ROLE_DECK ? deck : topsides, light), shade (bottom, light));
    }
}

cairo_surface_t *
gb_thumbnail_draw (const GbModel *model, int width, int height)
{
  gsize n_dots = (gsize) width * height * FINE * FINE;
  g_autofree guint32 *dots = g_new0 (guint32, n_dots);
  g_autofree float *depths = g_new0 (float, n_dots);
  Canvas canvas = { dots, depths, width * FINE, height * FINE, model->subject.hydro.draft };
  draw_mesh (&canvas, gb_subject_shown (&model->subject));

  cairo_surface_t *fine = cairo_image_surface_create_for_data (
      (guchar *) dots, CAIRO_FORMAT_ARGB32, canvas.width, canvas.height, canvas.width * 4);
  cairo_surface_t *image = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, width, height);
  cairo_t *cr = cairo_create (image);
  cairo_scale (cr, 1.0 / FINE, 1.0 / FINE);
  cairo_set_source_surface (cr, fine, 0, 0);
  cairo_paint (cr);
  cairo_destroy (cr);
  cairo_surface_destroy (fine);
  return image;
}

GdkTexture *
gb_thumbnail_to_texture (cairo_surface_t *image)
{
  int height = cairo_image_surface_get_height (image);
  gsize stride = (gsize) cairo_image_surface_get_stride (image);
  cairo_surface_flush (image);
  g_autoptr (GBytes) bytes =
      g_bytes_new_with_free_func (cairo_image_surface_get_data (image), stride * height,
                                  (GDestroyNotify) cairo_surface_destroy, image);
  return gdk_memory_texture_new (cairo_image_surface_get_width (image), height, GDK_MEMORY_DEFAULT,
                                 bytes, stride);
}
