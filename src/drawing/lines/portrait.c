#include "drawing/lines/portrait.h"

#define PIXELS 2000 /* along its longer side */
#define BEARING 52  /* degrees from the bow */
#define ELEVATION 11

typedef struct
{
  int width, height, stride;
  guint32 *pixels;
  double *nearness;
  double draft;
} Frame;

/* In pixels from the top left, with z towards the eye. */
typedef struct
{
  GbVec3 seen[3];
  double heights[3];
  double light;
  gboolean deck;
} Facet;

static guint32
paint (const Facet *facet, gboolean wet)
{
  GbColour colour = wet           ? (GbColour){ 0.66, 0.25, 0.2 }
                    : facet->deck ? (GbColour){ 0.88, 0.83, 0.7 }
                                  : (GbColour){ 0.62, 0.72, 0.84 };
  double level = 255 * facet->light;
  return (guint32) (level * colour.red) << 16 | (guint32) (level * colour.green) << 8
         | (guint32) (level * colour.blue);
}

static void
fill_facet (const Frame *frame, const Facet *facet)
{
  const GbVec3 *p = facet->seen;
  GbBox box = gb_box_empty ();
  for (guint k = 0; k < 3; k++)
    gb_box_include (&box, p[k]);
  double area = gb_vec3_cross (gb_vec3_sub (p[1], p[0]), gb_vec3_sub (p[2], p[0])).z;
  for (int y = (int) ceil (box.min.y); y <= box.max.y && y < frame->height; y++)
    for (int x = (int) ceil (box.min.x); x <= box.max.x && x < frame->width; x++)
      {
        GbVec3 at = { x, y, 0 };
        double least = 1;
        double nearness = 0;
        double height = 0;
        for (guint k = 0; k < 3; k++)
          {
            double weight =
                gb_vec3_cross (gb_vec3_sub (p[(k + 1) % 3], at), gb_vec3_sub (p[(k + 2) % 3], at)).z
                / area;
            least = weight >= least ? least : weight;
            nearness += weight * p[k].z;
            height += weight * facet->heights[k];
          }
        if (least >= -1e-9 && nearness > frame->nearness[y * frame->width + x])
          {
            frame->nearness[y * frame->width + x] = nearness;
            frame->pixels[y * frame->stride + x] = paint (facet, height < frame->draft);
          }
      }
}

static GbVec3
turn (GbVec3 point)
{
  double bearing = gb_radians (BEARING);
  double elevation = gb_radians (ELEVATION);
  GbVec3 eye = { cos (bearing) * cos (elevation), -sin (bearing) * cos (elevation),
                 sin (elevation) };
  GbVec3 right = { sin (bearing), cos (bearing), 0 };
  return gb_vec3 (gb_vec3_dot (point, right), gb_vec3_dot (point, gb_vec3_cross (right, eye)),
                  gb_vec3_dot (point, eye));
}

GbDrawing *
gb_portrait_new (const GbMesh *mesh, double draft)
{
  GbBox box = gb_box_empty ();
  g_autofree GbVec3 *seen = g_new0 (GbVec3, mesh->n_vertices);
  for (guint v = 0; v < mesh->n_vertices; v++)
    gb_box_include (&box, seen[v] = turn (mesh->vertices[v]));
  GbVec3 size = gb_box_size (box);
  double scale = PIXELS / fmax (size.x, size.y);
  Frame frame = { (int) (scale * size.x) + 2, (int) (scale * size.y) + 2, .draft = draft };
  cairo_surface_t *image =
      cairo_image_surface_create (CAIRO_FORMAT_RGB24, frame.width, frame.height);
  g_autofree double *nearness = frame.nearness = g_new0 (double, (gsize) frame.width *frame.height);
  frame.pixels = (gpointer) cairo_image_surface_get_data (image);
  frame.stride = cairo_image_surface_get_stride (image) / 4;
  for (int i = 0; i < frame.stride * frame.height; i++)
    frame.pixels[i] = 0xffffff;

  GbVec3 lamp = gb_vec3_unit (gb_vec3 (-0.45, -0.35, 0.8));
  for (guint i = 0; i < mesh->n_triangles; i++)
    {
      const GbTriangle *face = &mesh->triangles[i];
      GbVec3 normal = turn (gb_vec3_unit (gb_mesh_normal (mesh, face)));
      Facet facet = { .light = 0.62 + 0.38 * gb_vec3_dot (normal, lamp),
                      .deck = face->role == GB_ROLE_DECK };
      for (guint k = 0; k < 3; k++)
        {
          facet.seen[k] = gb_vec3_scale (gb_vec3_sub (seen[face->v[k]], box.min), scale);
          facet.heights[k] = mesh->vertices[face->v[k]].z;
        }
      if (normal.z > 0)
        fill_facet (&frame, &facet);
    }
  cairo_surface_mark_dirty (image);

  GbDrawing *drawing = gb_drawing_new (NULL, (GbUnits){ 0 });
  gb_drawing_add_image (drawing, image, &(cairo_matrix_t){ .xx = 1 / scale, .yy = -1 / scale }, 0);
  cairo_surface_destroy (image);
  return drawing;
}
