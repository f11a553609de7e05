#include "app/scene/camera.h"

#include "app/scene/scene-private.h"
#include "base/number.h"

#define FILL 0.94 /* of the viewport, by the frame */
#define LEAST_ZOOM 0.2
#define MOST_ZOOM 200

typedef struct
{
  GbVec3 right, up, towards;
} Axes;

GbCamera
gb_camera_from (GbBearing bearing)
{
  return (GbCamera){ .from = bearing, .fitted = bearing, .zoom = 1 };
}

void
gb_camera_orbit (GbCamera *camera, double azimuth, double elevation)
{
  camera->from.azimuth = remainder (camera->from.azimuth + azimuth, 360);
  camera->from.elevation = CLAMP (camera->from.elevation + elevation, -90, 90);
}

void
gb_camera_zoom (GbCamera *camera, double factor, double x, double y)
{
  factor = CLAMP (camera->zoom * factor, LEAST_ZOOM, MOST_ZOOM) / camera->zoom;
  camera->zoom *= factor;
  camera->pan_x = x + (camera->pan_x - x) * factor;
  camera->pan_y = y + (camera->pan_y - y) * factor;
}

static Axes
eye_axes (GbBearing bearing, GbVec3 zenith)
{
  double azimuth = gb_radians (bearing.azimuth);
  double elevation = gb_radians (bearing.elevation);
  GbVec3 port = gb_vec3_unit (gb_vec3_cross (zenith, gb_vec3 (1, 0, 0)));
  GbVec3 ahead = gb_vec3_cross (port, zenith);
  GbVec3 level = gb_vec3_add_scaled (gb_vec3_scale (ahead, sin (azimuth)), port, -cos (azimuth));

  Axes axes;
  axes.right = gb_vec3_cross (zenith, level);
  axes.towards =
      gb_vec3_add_scaled (gb_vec3_scale (level, cos (elevation)), zenith, sin (elevation));
  axes.up = gb_vec3_cross (axes.towards, axes.right);
  return axes;
}

/* Half the extent of the frame along `axis`. A hull leaves the corners of its frame empty, so seen
 * askew it is taken as a little smaller, towards the ellipsoid inside it. */
static double
reach (GbVec3 size, GbVec3 axis)
{
  GbVec3 parts = gb_vec3 (fabs (size.x * axis.x), fabs (size.y * axis.y), fabs (size.z * axis.z));
  return gb_lerp (parts.x + parts.y + parts.z, gb_vec3_length (parts), 0.2) / 2;
}

GbLens
gb_camera_lens (const GbCamera *camera, const GbScene *scene, double aspect)
{
  GbVec3 size = gb_box_size (scene->frame);
  Axes fitted = eye_axes (camera->fitted, scene->up);
  double half_height = fmax (reach (size, fitted.up), reach (size, fitted.right) / aspect);
  half_height /= FILL * camera->zoom;

  Axes eye = eye_axes (camera->from, scene->up);
  GbLens lens;
  graphene_matrix_init_from_float (
      &lens.turn,
      (float[]){ (float) eye.right.x, (float) eye.up.x, (float) eye.towards.x, 0,
                 (float) eye.right.y, (float) eye.up.y, (float) eye.towards.y, 0,
                 (float) eye.right.z, (float) eye.up.z, (float) eye.towards.z, 0, 0, 0, 0, 1 });

  graphene_matrix_t ortho;
  float depth = (float) (2 * gb_vec3_length (size));
  graphene_matrix_init_ortho (&ortho, (float) ((-aspect - camera->pan_x) * half_height),
                              (float) ((aspect - camera->pan_x) * half_height),
                              (float) ((-1 - camera->pan_y) * half_height),
                              (float) ((1 - camera->pan_y) * half_height), -depth, depth);
  graphene_matrix_multiply (&lens.turn, &ortho, &lens.project);
  return lens;
}

guint
gb_camera_pick (const GbCamera *camera, const GbScene *scene, double aspect, double x, double y)
{
  const GbMesh *mesh = scene->vessel;
  GbLens lens = gb_camera_lens (camera, scene, aspect);
  g_autofree GbVec3 *seen = g_new (GbVec3, mesh ? mesh->n_vertices : 0);
  for (guint i = 0; mesh && i < mesh->n_vertices; i++)
    {
      GbVec3 p = gb_vec3_sub (mesh->vertices[i], gb_box_centre (scene->frame));
      graphene_point3d_t clip;
      graphene_matrix_transform_point3d (
          &lens.project, &GRAPHENE_POINT3D_INIT ((float) p.x, (float) p.y, (float) p.z), &clip);
      seen[i] = gb_vec3 ((double) clip.x - x, (double) clip.y - y, (double) clip.z);
    }

  guint body = 0;
  double nearest = HUGE_VAL;
  for (guint i = 0; mesh && i < mesh->n_triangles; i++)
    {
      const guint32 *v = mesh->triangles[i].v;
      GbVec3 weights = gb_vec3_cross (gb_vec3 (seen[v[0]].x, seen[v[1]].x, seen[v[2]].x),
                                      gb_vec3 (seen[v[0]].y, seen[v[1]].y, seen[v[2]].y));
      double depth = gb_vec3_dot (weights, gb_vec3 (seen[v[0]].z, seen[v[1]].z, seen[v[2]].z))
                     / (weights.x + weights.y + weights.z);
      if (weights.x >= 0 && weights.y >= 0 && weights.z >= 0 && depth < nearest)
        {
          nearest = depth;
          body = mesh->triangles[i].body;
        }
    }
  return body;
}

void
gb_camera_find_ray (const GbCamera *camera, const GbScene *scene, double aspect, double x, double y,
                    GbVec3 ends[2])
{
  GbLens lens = gb_camera_lens (camera, scene, aspect);
  GbVec3 rows[4]; /* of the projection, whose first three columns are at right angles */
  for (guint k = 0; k < 4; k++)
    rows[k] = gb_vec3 ((double) graphene_matrix_get_value (&lens.project, k, 0),
                       (double) graphene_matrix_get_value (&lens.project, k, 1),
                       (double) graphene_matrix_get_value (&lens.project, k, 2));

  const GbVec3 axes[3] = { { rows[0].x, rows[1].x, rows[2].x },
                           { rows[0].y, rows[1].y, rows[2].y },
                           { rows[0].z, rows[1].z, rows[2].z } };
  for (guint end = 0; end < 2; end++)
    {
      const double clip[3] = { x - rows[3].x, y - rows[3].y, (end ? 1 : -1) - rows[3].z };
      ends[end] = gb_box_centre (scene->frame);
      for (guint k = 0; k < 3; k++)
        ends[end] =
            gb_vec3_add_scaled (ends[end], axes[k], clip[k] / gb_vec3_dot (axes[k], axes[k]));
    }
}
