#include "bodies/place.h"

GbVec3
gb_shape_place_point (const GbShape *shape, double offset, GbVec3 point)
{
  if (shape->cant == 0)
    return gb_vec3 (point.x, offset + shape->y + point.y, point.z);

  double angle = gb_radians (shape->cant);
  double down = shape->pivot - point.z;
  return gb_vec3 (point.x, offset + shape->y + point.y * cos (angle) + down * sin (angle),
                  shape->pivot - down * cos (angle) + point.y * sin (angle));
}

/* Its image in the plane y = `mirror`. */
static GbMesh *
reflect (const GbMesh *mesh, double mirror)
{
  GbMesh *image = gb_mesh_copy (mesh);
  for (guint i = 0; i < image->n_vertices; i++)
    image->vertices[i].y = 2 * mirror - image->vertices[i].y;
  for (GbTriangle *face = image->triangles; face < image->triangles + image->n_triangles; face++)
    *face = gb_triangle_like (*face, face->v[0], face->v[2], face->v[1]);
  return image;
}

static void
add_with_image (GbMesh *mesh, GPtrArray *copies)
{
  GbBox bounds = gb_mesh_bounds (mesh);
  g_autoptr (GbMesh) image = bounds.min.y > 0 ? NULL : reflect (mesh, 0);
  if (bounds.min.y > 0 || bounds.max.y < 0)
    g_ptr_array_add (copies, gb_mesh_new_mirrored (image ? image : mesh));
  else
    {
      g_ptr_array_add (copies, gb_mesh_ref (mesh));
      g_ptr_array_add (copies, g_steal_pointer (&image));
    }
}

guint
gb_shape_place (const GbShape *shape, double offset, GPtrArray *copies)
{
  gboolean centred = shape->y == 0 && shape->cant == 0;
  gboolean pair = shape->pair && !(centred && shape->hull->mesh->n_port_triangles);
  if (centred && !pair && offset == 0)
    {
      g_ptr_array_add (copies, gb_mesh_ref (shape->hull->mesh));
      return 1;
    }

  g_autoptr (GbMesh) moved = gb_mesh_copy (shape->hull->mesh);
  moved->n_port_triangles = moved->n_port_vertices = 0;
  for (guint i = 0; i < moved->n_vertices; i++)
    moved->vertices[i] = gb_shape_place_point (shape, offset, moved->vertices[i]);
  if (!pair && offset == 0)
    {
      g_ptr_array_add (copies, g_steal_pointer (&moved));
      return 1;
    }

  add_with_image (moved, copies);
  if (!pair || offset == 0)
    return 2;

  g_autoptr (GbMesh) inner = reflect (moved, offset);
  add_with_image (inner, copies);
  return 4;
}
