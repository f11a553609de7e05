/* A mesh file says nothing of its unit or axes. This finds them from the shape, as far as is needed
 * to repair it. Which end is the bow, and whether it is upside down, are told afterwards. */

#include "base/error.h"
#include "base/i18n.h"
#include "formats/import/repair.h"

#define LONGEST_SHIP 600 /* m: a mesh that is longer is in millimetres */
#define BALANCED 0.004   /* of the breadth: the surface's centroid is this near the middle */
#define EVEN 1e-4
#define ON_CENTRELINE 0.01

static GbVec3
find_centroid (const GbMesh *mesh)
{
  GbVec3 moment = { 0 };
  double total = G_MINDOUBLE;
  for (guint i = 0; i < mesh->n_triangles; i++)
    {
      double area = gb_vec3_length (gb_mesh_normal (mesh, &mesh->triangles[i]));
      total += area;
      for (guint k = 0; k < 3; k++)
        moment = gb_vec3_add_scaled (moment, mesh->vertices[mesh->triangles[i].v[k]], area / 3);
    }
  return gb_vec3_scale (moment, 1 / total);
}

/* Each turn keeps the faces the right way out. */
static GbVec3
stand_up (GbVec3 p, const char *up)
{
  char axis = up[*up == '-'];
  p = axis == 'y' ? gb_vec3 (p.x, 0 - p.z, p.y) : axis == 'x' ? gb_vec3 (0 - p.z, p.y, p.x) : p;
  return *up == '-' ? gb_vec3 (p.x, 0 - p.y, 0 - p.z) : p;
}

/* A half hull stops at a plane through the origin, and is open there round her whole profile. `up`
 * is the axis that would be upwards if that plane is the centreplane. */
static gboolean
is_half (const GbMesh *mesh, const char *up)
{
  GbBox box = gb_box_empty ();
  GbBox rim = gb_box_empty ();
  double near = EVEN * gb_vec3_length (gb_box_size (gb_mesh_bounds (mesh)));
  for (guint i = 0; i < mesh->n_triangles; i++)
    {
      guint n = 0;
      for (guint k = 0; k < 3; k++)
        {
          GbVec3 at = stand_up (mesh->vertices[mesh->triangles[i].v[k]], up);
          gb_box_include (&box, at);
          if (fabs (at.y) < near)
            gb_box_include (&rim, at);
          n += fabs (at.y) < near / 100;
        }
      if (n == 3)
        return FALSE;
    }
  return MIN (fabs (box.min.y), fabs (box.max.y)) < near
         && gb_box_size (rim).x > 0.9 * gb_box_size (box).x
         && gb_box_size (rim).z > 0.5 * gb_box_size (box).z;
}

/* Modelling programs often have y up. Then z is the length, or is what the hull is even about. */
static gboolean
seems_y_up (const GbMesh *mesh)
{
  GbBox box = gb_mesh_bounds (mesh);
  GbVec3 size = gb_box_size (box);
  if (size.z > 1.5 * MAX (size.x, size.y))
    return TRUE;
  if (size.y > size.x)
    return FALSE;

  /* Away from z = 0, only a balance too exact for chance tells it from a half hull. */
  gboolean centred = fabs (gb_box_centre (box).z) <= ON_CENTRELINE * size.z;
  GbVec3 off = gb_vec3_sub (find_centroid (mesh), gb_box_centre (box));
  gboolean even =
      fabs (off.z) < (centred ? BALANCED : EVEN) * size.z && (centred || size.z > size.y);
  return fabs (off.y) > BALANCED * size.y
         && (even || (is_half (mesh, "y") && !is_half (mesh, "z")));
}

static void
set_upright (GbImport *import, GbMesh *mesh)
{
  const char *up = gb_import_ask (import, GB_IMPORT_UP).text;
  const char *along = gb_import_ask (import, GB_IMPORT_ALONG).text;
  import->settled |= 1U << GB_IMPORT_ALONG;
  if (!up)
    up = import->guesses[GB_IMPORT_UP] =
        g_strcmp0 (along, "z") == 0 || (g_strcmp0 (along, "y") != 0 && seems_y_up (mesh)) ? "y"
                                                                                          : "z";
  for (GbVec3 *p = mesh->vertices; p < mesh->vertices + mesh->n_vertices; p++)
    *p = stand_up (*p, up);
  if (g_strcmp0 (import->guesses[GB_IMPORT_UP], "y") == 0)
    gb_warn (import->warnings, _ ("The mesh’s y axis was taken to point up (import.up)"));

  const char *across = up[*up == '-'] == 'y' ? "z" : "y";
  if (along && *along == up[*up == '-'])
    {
      gb_warn (import->warnings, _ ("import.along was not used, since that axis points up"));
      along = NULL;
    }
  GbVec3 size = gb_box_size (gb_mesh_bounds (mesh));
  gboolean turned = along ? *along == *across : !import->in_ship_axes && size.y > 1.5 * size.x;
  import->guesses[GB_IMPORT_ALONG] = turned ? across : up[*up == '-'] == 'x' ? "z" : "x";
  for (GbVec3 *p = mesh->vertices; turned && p < mesh->vertices + mesh->n_vertices; p++)
    *p = gb_vec3 (p->y, 0 - p->x, p->z);
  if (turned && !along)
    gb_warn (import->warnings,
             _ ("The mesh lay across the x axis, and was turned to lie along it (import.along)"));
}

static void
set_scale (GbImport *import, GbMesh *mesh, double unit)
{
  double length = gb_box_size (gb_mesh_bounds (mesh)).x;
  double factor = gb_import_ask (import, GB_IMPORT_LENGTH).number / length;
  if (!isfinite (factor))
    factor = gb_import_unit (import, unit, length > LONGEST_SHIP ? 0.001 : 1);
  for (guint i = 0; factor != 1 && i < mesh->n_vertices; i++)
    mesh->vertices[i] = gb_vec3_scale (mesh->vertices[i], factor);
}

static gboolean
set_centreplane (GbImport *import, GbMesh *mesh)
{
  GbBox box = gb_mesh_bounds (mesh);
  double breadth = gb_box_size (box).y;
  double middle = gb_box_centre (box).y;
  double clearance = MIN (box.max.y, -box.min.y); /* of y = 0, inside the sides */
  gboolean balanced = fabs (find_centroid (mesh).y - middle) < BALANCED * breadth;
  gboolean half = !balanced && fabs (clearance) < ON_CENTRELINE * breadth;

  /* A lopsided vessel, such as an outrigger canoe, has her keel on y = 0 already. */
  if (balanced ? fabs (middle) < ON_CENTRELINE * breadth : !half && clearance > 0)
    return FALSE;

  for (GbVec3 *p = mesh->vertices; p < mesh->vertices + mesh->n_vertices; p++)
    if (!half)
      p->y -= middle;
    else
      p->y = p->y * middle > 0 && fabs (p->y) > 1e-4 * breadth ? fabs (p->y) : 0;

  for (guint i = 0; half && middle < 0 && i < mesh->n_triangles; i++)
    {
      const guint32 *v = mesh->triangles[i].v;
      mesh->triangles[i] = (GbTriangle){ { v[0], v[2], v[1] }, 0, GB_ROLE_SHELL };
    }
  if (!half)
    gb_warn (import->warnings, _ ("The mesh was moved sideways by %s, onto the centreplane"),
             gb_quantity_brief (fabs (middle), GB_LENGTH).text);
  return half;
}

gboolean
gb_repair_place (GbImport *import, GbMesh *mesh, double unit)
{
  import->settled |= 1U << GB_IMPORT_LENGTH;
  set_upright (import, mesh);
  set_scale (import, mesh, unit);
  return set_centreplane (import, mesh);
}
