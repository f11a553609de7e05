/* Water that stood on a vertex would run off along the edges, over the lowest pass, to the keel. A
 * pit is the vertices from which it would have to rise. The foot of a fin is a pit too, but the
 * faces round it enclose the hull, where those round a well enclose air. */

#include "formats/import/mesh/wells.h"

#include "base/error.h"
#include "base/i18n.h"
#include "formats/import/repair.h"
#include "formats/import/soup.h"
#include "geometry/sets.h"

#define LEAST_WELL 1e-3 /* of the hull's volume */
#define DEEP 0.35       /* of the depth: a floor lower than this may be under some waterline */

typedef struct
{
  guint32 ends[2];
  double top;
} Edge;

static int
compare_tops (const void *a, const void *b)
{
  double first = ((const Edge *) a)->top;
  double second = ((const Edge *) b)->top;
  return (first > second) - (first < second);
}

/* As the water rises, pools join. Each is named for its lowest vertex. When a pool joins a deeper
 * one, `spills` notes the height and `into` that one's name. */
static void
flood (const GbMesh *mesh, double *spills, guint32 *into)
{
  const GbVec3 *at = mesh->vertices;
  g_autofree Edge *edges = g_new (Edge, 3 * (gsize) mesh->n_triangles);
  g_autofree guint32 *parents = g_new (guint32, mesh->n_vertices);
  gsize n = 0;
  for (guint32 i = 0; i < mesh->n_vertices; i++)
    into[i] = parents[i] = i;
  for (gsize side = 0; side < 3 * (gsize) mesh->n_triangles; side++)
    {
      const guint32 *v = mesh->triangles[side / 3].v;
      Edge edge = { { v[side % 3], v[(side + 1) % 3] } };
      edge.top = fmax (at[edge.ends[0]].z, at[edge.ends[1]].z);
      if (edge.ends[0] < edge.ends[1])
        edges[n++] = edge;
    }
  qsort (edges, n, sizeof *edges, compare_tops);

  for (const Edge *edge = edges; edge < edges + n; edge++)
    {
      guint32 a = gb_sets_find (parents, edge->ends[0]);
      guint32 b = gb_sets_find (parents, edge->ends[1]);
      guint32 higher = at[a].z > at[b].z ? a : b;
      if (a == b)
        continue;
      spills[higher] = edge->top;
      into[higher] = parents[higher] = higher == a ? b : a;
    }
}

/* For each vertex, the last pool that it was of before that joined the outside; itself if none. */
static guint32 *
name_pits (const GbMesh *mesh, const guint32 *into)
{
  guint32 *pits = g_new (guint32, mesh->n_vertices);
  for (guint32 i = 0; i < mesh->n_vertices; i++)
    pits[i] = into[into[i]] == into[i] ? i : into[i];
  for (guint32 i = 0; i < mesh->n_vertices; i++)
    pits[i] = gb_sets_find (pits, i);
  return pits;
}

/* Whether any face could be of a well's floor, which spares most meshes the flooding. */
static gboolean
has_low_floor (const GbMesh *mesh, double level, double least_area)
{
  double area = 0;
  for (const GbTriangle *face = mesh->triangles; face < mesh->triangles + mesh->n_triangles; face++)
    if (mesh->vertices[face->v[0]].z < level)
      {
        GbVec3 normal = gb_mesh_normal (mesh, face);
        area += normal.z > 0.7 * gb_vec3_length (normal) ? normal.z / 2 : 0;
      }
  return area > least_area;
}

/* Marks the faces of the wells with no role, and returns whether there are any. */
static gboolean
mark_wells (GbMesh *mesh, double level)
{
  const GbVec3 *at = mesh->vertices;
  g_autofree double *spills = g_new (double, mesh->n_vertices);
  g_autofree guint32 *into = g_new (guint32, mesh->n_vertices);
  g_autofree double *volumes = g_new0 (double, mesh->n_vertices);
  for (guint32 i = 0; i < mesh->n_vertices; i++)
    spills[i] = -HUGE_VAL;
  flood (mesh, spills, into);
  g_autofree guint32 *pits = name_pits (mesh, into);
  double least = LEAST_WELL * gb_mesh_volume (mesh);

  gboolean found = FALSE;
  for (guint pass = 0; pass < 2; pass++)
    for (GbTriangle *face = mesh->triangles; face < mesh->triangles + mesh->n_triangles; face++)
      {
        const guint32 *v = face->v;
        guint32 lowest = at[v[0]].z < at[v[1]].z ? v[0] : v[1];
        lowest = at[lowest].z < at[v[2]].z ? lowest : v[2];
        guint32 pit = pits[lowest];
        if (!(at[lowest].z < spills[pit]) || !(at[pit].z < level))
          continue;
        double depth = spills[pit] - (at[v[0]].z + at[v[1]].z + at[v[2]].z) / 3;
        if (pass == 0)
          volumes[pit] += gb_mesh_normal (mesh, face).z / 2 * depth;
        else if (volumes[pit] > least)
          {
            face->role = 0;
            found = TRUE;
          }
      }
  return found;
}

GbMesh *
gb_mesh_new_with_dry_wells (GbImport *import, GbMesh *mesh, double draft)
{
  GbBox box = gb_mesh_bounds (mesh);
  GbVec3 size = gb_box_size (box);
  double level = fmax (draft, box.min.z + DEEP * size.z);
  if (!has_low_floor (mesh, level, LEAST_WELL * size.x * size.y))
    return gb_mesh_ref (mesh);

  g_autoptr (GbMesh) covered = gb_mesh_copy (mesh);
  if (!mark_wells (covered, level)
      || g_strcmp0 (gb_import_ask (import, GB_IMPORT_WELLS).text, "flooded") == 0)
    return gb_mesh_ref (mesh);

  gb_soup_compact (covered);
  gb_repair_close (covered, &(GbRepairs){ 0 });
  import->guesses[GB_IMPORT_WELLS] = "dry";
  gb_warn (
      import->warnings,
      _ ("A deep well, such as a cockpit or a hold, was taken to be dry, and was covered at its "
         "rim (import.wells)"));
  return g_steal_pointer (&covered);
}
