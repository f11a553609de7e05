#include "formats/import/mesh/attitude.h"

#include "base/error.h"
#include "base/i18n.h"
#include "formats/import/plausible.h"
#include "geometry/cut.h"

#define LEVEL 0.978 /* the cosine of 12°: a deck slopes less, with its sheer and camber */
#define N_STATIONS 3
#define CLEARLY 1.25 /* as squat as the other end */
#define SQUARE 0.8   /* of the beam */

/* A hull has her shape underneath and a lid on top. The areas are as seen from above. */
static void
set_right_way_up (GbImport *import, GbMesh *mesh)
{
  GbVec3 size = gb_box_size (gb_mesh_bounds (mesh));
  double sloping[2] = { 0, 0 }; /* that faces down, and up */
  double plan = 0;
  for (guint i = 0; i < mesh->n_triangles; i++)
    {
      GbVec3 normal = gb_mesh_normal (mesh, &mesh->triangles[i]);
      plan += fabs (normal.z) / 4;
      if (fabs (normal.z) < LEVEL * gb_vec3_length (normal))
        sloping[normal.z > 0] += fabs (normal.z) / 2;
    }
  if (sloping[1] < 0.08 * plan || sloping[1] < 4 * sloping[0])
    return;

  /* A pontoon may well have a pitched roof, or a house with sloping sides. */
  if (plan > 0.97 * size.x * size.y || sloping[0] > 0.05 * plan)
    {
      gb_warn (import->warnings,
               _ ("She is flat below and shaped above, and may be upside down (import.up)"));
      return;
    }
  for (GbVec3 *p = mesh->vertices; p < mesh->vertices + mesh->n_vertices; p++)
    *p = gb_vec3 (p->x, 0 - p->y, 0 - p->z);
  import->guesses[GB_IMPORT_UP] = *import->guesses[GB_IMPORT_UP] == 'y' ? "-y" : "-z";
  gb_warn (import->warnings,
           _ ("The mesh was taken to be upside down, and was turned over (import.up)"));
}

/* The breadth is that of the widest piece, so that a catamaran is judged by her hulls. */
static GbVec3
measure_section (const GPtrArray *pieces)
{
  GbBox whole = gb_box_empty ();
  double breadth = 0;
  for (guint i = 0; i < pieces->len; i++)
    {
      const GbPolyline *piece = pieces->pdata[i];
      GbBox box = gb_box_empty ();
      for (guint k = 0; k < piece->n_points; k++)
        {
          gb_box_include (&box, piece->points[k]);
          gb_box_include (&whole, piece->points[k]);
        }
      breadth = fmax (breadth, gb_box_size (box).y);
    }
  return gb_vec3 (0, breadth, gb_box_size (whole).z);
}

/* Near the stern the sections are broader, and squatter for their breadth, than near the bow. A
 * barge that is square at both ends shows neither. */
static gboolean
seems_reversed (const GbMesh *mesh)
{
  const double shares[2 * N_STATIONS] = { 0.01, 0.03, 0.06, 0.94, 0.97, 0.99 };
  GbBox box = gb_mesh_bounds (mesh);
  double places[2 * N_STATIONS];
  for (guint i = 0; i < 2 * N_STATIONS; i++)
    places[i] = gb_lerp (box.min.x, box.max.x, shares[i]);
  g_autoptr (GPtrArray) cuts =
      gb_cut_many (mesh, (GbCutter){ { 1, 0, 0 }, GB_ROLE_ANY }, places, 2 * N_STATIONS);

  double breadths[2] = { 0, 0 };
  double heights[2] = { 0, 0 };
  for (guint i = 0; i < 2 * N_STATIONS; i++)
    {
      GbVec3 size = measure_section (cuts->pdata[i]);
      breadths[i / N_STATIONS] += size.y / N_STATIONS;
      heights[i / N_STATIONS] += fmax (size.z, 0) / N_STATIONS;
    }
  return breadths[0] < SQUARE * gb_box_size (box).y && breadths[1] > breadths[0]
         && (breadths[1] * heights[0] > CLEARLY * breadths[0] * heights[1]
             || breadths[1] > 2 * breadths[0]);
}

void
gb_mesh_set_attitude (GbImport *import, GbMesh *mesh)
{
  gboolean known = import->in_ship_axes;
  if (!known && import->guesses[GB_IMPORT_UP])
    set_right_way_up (import, mesh);

  GbBox box = gb_mesh_bounds (mesh);
  g_autoptr (GError) doubt = NULL;
  if (!known && !gb_size_is_plausible (gb_box_size (box), &doubt))
    gb_warn (import->warnings, _ ("%s. Check her unit and her axes (import.unit, import.up)"),
             doubt->message);

  if (known && !gb_import_ask (import, GB_IMPORT_BOW).text)
    import->guesses[GB_IMPORT_BOW] = "last";
  else if (gb_import_choose_bow (import, seems_reversed (mesh)))
    for (GbVec3 *p = mesh->vertices; p < mesh->vertices + mesh->n_vertices; p++)
      *p = gb_vec3 (box.min.x + box.max.x - p->x, 0 - p->y, p->z);
}
