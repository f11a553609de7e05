/* A mesh file says nothing of its unit or axes. This finds them from the shape. */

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

/* A quarter turn, which keeps the faces the right way out. */
static void
turn_about_x (GbMesh *mesh)
{
  for (GbVec3 *p = mesh->vertices; p < mesh->vertices + mesh->n_vertices; p++)
    *p = gb_vec3 (p->x, 0 - p->z, p->y);
}

static void
turn_about_z (GbMesh *mesh)
{
  for (GbVec3 *p = mesh->vertices; p < mesh->vertices + mesh->n_vertices; p++)
    *p = gb_vec3 (p->y, 0 - p->x, p->z);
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
  return fabs (off.z) < (centred ? BALANCED : EVEN) * size.z && (centred || size.z > size.y)
         && fabs (off.y) > BALANCED * size.y;
}

static void
set_upright (GbImport *import, GbMesh *mesh)
{
  const char *up = gb_import_ask (import, GB_IMPORT_UP).text;
  if (!up)
    up = import->guesses[GB_IMPORT_UP] = seems_y_up (mesh) ? "y" : "z";
  if (*up == 'y')
    turn_about_x (mesh);
  if (g_strcmp0 (import->guesses[GB_IMPORT_UP], "y") == 0)
    gb_warn (import->warnings, _ ("The mesh’s y axis was taken to point up (import.up)"));

  GbVec3 size = gb_box_size (gb_mesh_bounds (mesh));
  if (size.y > 1.5 * size.x)
    {
      turn_about_z (mesh);
      gb_warn (import->warnings,
               _ ("The mesh lay across the x axis, and was turned to lie along it"));
    }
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
  if (fabs (middle) < 0.25 * breadth)
    return FALSE;

  gboolean balanced = fabs (find_centroid (mesh).y - middle) < BALANCED * breadth;
  gboolean half = !balanced && MIN (fabs (box.min.y), fabs (box.max.y)) < ON_CENTRELINE * breadth;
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

/* The hull's own axes are kept unless the user says otherwise, since results are quoted in them. */
static void
set_heading (GbImport *import, GbMesh *mesh)
{
  const char *bow = gb_import_ask (import, GB_IMPORT_BOW).text;
  GbBox box = gb_mesh_bounds (mesh);
  double tip = 0.03 * gb_box_size (box).x;
  double breadths[2] = { 0, 0 };

  for (GbVec3 *p = mesh->vertices; p < mesh->vertices + mesh->n_vertices; p++)
    if (g_strcmp0 (bow, "first") == 0)
      *p = gb_vec3 (box.min.x + box.max.x - p->x, 0 - p->y, p->z);
    else if (p->x < box.min.x + tip || p->x > box.max.x - tip)
      breadths[p->x > box.min.x + tip] =
          fmax (breadths[p->x > box.min.x + tip], fabs (p->y - gb_box_centre (box).y));

  if (bow)
    return;
  import->guesses[GB_IMPORT_BOW] = "last";
  if (breadths[1] > 2.5 * breadths[0])
    gb_warn (import->warnings,
             _ ("The bow was taken to be at the greatest x, though that end is the "
                "blunter (import.bow)"));
}

gboolean
gb_repair_place (GbImport *import, GbMesh *mesh, double unit)
{
  import->settled |= 1U << GB_IMPORT_LENGTH;
  set_upright (import, mesh);
  set_scale (import, mesh, unit);
  set_heading (import, mesh);
  return set_centreplane (import, mesh);
}
