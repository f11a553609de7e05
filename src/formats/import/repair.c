#include "formats/import/repair.h"

#include "base/error.h"
#include "base/i18n.h"
#include "formats/import/soup.h"
#include "geometry/adjacency.h"
#include "geometry/box-tree.h"

#define ROUNDING 2e-6 /* of the hull's size: what single precision, or six figures, may lose */

typedef struct
{
  GbMesh *mesh;
  guint32 *twins;
  double *reach; /* for a vertex on an open edge, how far it may be moved; else zero */
  double size;
  guint doubled;
  gboolean open;
} Joints;

static void
note_edge (const GbEdgeUse *uses, guint n, gpointer data)
{
  Joints *joints = data;
  GbMesh *mesh = joints->mesh;
  for (guint i = 0; i < n; i++)
    {
      joints->twins[uses[i].side] = n == 2 ? uses[1 - i].side : GB_NO_SIDE;
      if (i > 0 && uses[i].apex == uses[i - 1].apex && mesh->triangles[uses[i].side / 3].role)
        {
          mesh->triangles[uses[i].side / 3].role = 0;
          joints->doubled++;
        }
    }
  joints->open |= n != 2;
  if (n != 1)
    return;

  /* No vertex moves far along its own edge, so that a fine mesh is never collapsed. */
  guint32 ends[2] = { gb_side_from (mesh, uses->side), gb_side_to (mesh, uses->side) };
  double reach = fmin (ROUNDING * joints->size,
                       gb_vec3_distance (mesh->vertices[ends[0]], mesh->vertices[ends[1]]) / 4);
  for (guint k = 0; k < 2; k++)
    if (joints->reach[ends[k]] == 0 || reach < joints->reach[ends[k]])
      joints->reach[ends[k]] = reach;
}

/* Finds the twins, dropping any face that repeats another. */
static void
find_joints (Joints *joints)
{
  for (guint doubled = G_MAXUINT; doubled != joints->doubled;)
    {
      doubled = joints->doubled;
      joints->open = FALSE;
      g_free (joints->reach);
      joints->reach = g_new0 (double, joints->mesh->n_vertices + 1);
      gb_edges_visit (joints->mesh, note_edge, joints);
      if (doubled != joints->doubled)
        gb_soup_compact (joints->mesh);
    }
}

typedef struct
{
  const Joints *joints;
  const guint32 *rim;
  guint32 *image;
  guint32 vertex;
} Welding;

static gboolean
try_weld (guint index, gpointer data)
{
  Welding *welding = data;
  const GbVec3 *at = welding->joints->mesh->vertices;
  guint32 other = welding->rim[index];
  if (other >= welding->vertex
      || gb_vec3_distance (at[other], at[welding->vertex])
             > welding->joints->reach[welding->vertex])
    return FALSE;
  welding->image[welding->vertex] = welding->image[other];
  return TRUE;
}

/* Joins the vertices on open edges that differ only by rounding, and returns how many. */
static guint
weld_rims (const Joints *joints)
{
  GbMesh *mesh = joints->mesh;
  g_autofree guint32 *rim = g_new (guint32, mesh->n_vertices);
  g_autofree guint32 *image = g_new (guint32, mesh->n_vertices);
  g_autoptr (GArray) boxes = g_array_new (FALSE, FALSE, sizeof (GbBox));
  for (guint32 i = 0; i < mesh->n_vertices; i++)
    {
      GbBox box = { mesh->vertices[i], mesh->vertices[i] };
      image[i] = rim[boxes->len] = i;
      if (joints->reach[i] > 0)
        g_array_append_val (boxes, box);
    }

  g_autoptr (GbBoxTree) tree = gb_box_tree_new ((gconstpointer) boxes->data, boxes->len);
  guint joined = 0;
  for (guint i = 0; i < boxes->len; i++)
    {
      Welding welding = { joints, rim, image, rim[i] };
      GbVec3 at = mesh->vertices[rim[i]];
      joined += gb_box_tree_search (tree, at, at, joints->reach[rim[i]], try_weld, &welding);
    }

  for (guint i = 0; i < mesh->n_triangles; i++)
    for (guint k = 0; k < 3; k++)
      mesh->triangles[i].v[k] = image[mesh->triangles[i].v[k]];
  if (joined > 0)
    gb_soup_compact (mesh);
  return joined;
}

static void
mend (GbMesh *mesh, GbRepairs *repairs)
{
  g_autofree guint32 *twins = g_new (guint32, 3 * (gsize) mesh->n_triangles + 1);
  Joints joints = { mesh, twins, .size = gb_vec3_length (gb_box_size (gb_mesh_bounds (mesh))) };
  find_joints (&joints);
  if (joints.open)
    repairs->joined = weld_rims (&joints);
  if (repairs->joined > 0)
    find_joints (&joints);
  g_free (joints.reach);

  repairs->doubled = joints.doubled;
  gb_repair_orient (mesh, twins, repairs);
  if (joints.open || repairs->turned > 0)
    gb_repair_close (mesh, repairs);
}

static void
report (const GbRepairs *repairs, GPtrArray *warnings)
{
  const struct
  {
    guint count;
    const char *text;
  } items[] = {
    { repairs->mirrored, _ ("the half hull was mirrored") },
    { repairs->joined, _ ("vertices that differed by rounding were joined (%u)") },
    { repairs->turned, _ ("flipped faces were turned outwards (%u)") },
    { repairs->doubled, _ ("doubled faces were removed (%u)") },
    { repairs->hidden, _ ("faces inside the hull were removed (%u)") },
    { repairs->cracks, _ ("open edges between patches were sewn together (%u)") },
    { repairs->holes, _ ("openings such as the deck and transom were closed (%u)") },
  };

  g_autoptr (GString) list = g_string_new (NULL);
  for (guint i = 0; i < G_N_ELEMENTS (items); i++)
    if (items[i].count > 0)
      {
        g_string_append (list, list->len > 0 ? "; " : "");
        g_string_append_printf (list, items[i].text, items[i].count);
      }
  if (list->len > 0)
    gb_warn (warnings, _ ("The mesh was repaired: %s"), list->str);
}

static gboolean
check_volume (const GbMesh *mesh, GPtrArray *warnings, GError **error)
{
  GbBox box = gb_mesh_bounds (mesh);
  GbVec3 size = gb_box_size (box);
  double volume = 0;
  double moment = 0; /* about the centreplane */
  for (const GbTriangle *face = mesh->triangles; face < mesh->triangles + mesh->n_triangles; face++)
    {
      const GbVec3 *at = mesh->vertices;
      double part =
          gb_vec3_dot (gb_mesh_normal (mesh, face), gb_vec3_sub (at[face->v[0]], box.min)) / 6;
      volume += part;
      moment += part * (box.min.y + at[face->v[0]].y + at[face->v[1]].y + at[face->v[2]].y) / 4;
    }

  if (mesh->n_triangles == 0 || volume <= 1e-7 * pow (gb_vec3_length (size), 3) || size.x < 1e-4)
    return gb_fail (error, GB_ERROR_FORMAT, _ ("Its triangles enclose no volume"));
  if (gb_vec3_length (box.min) + gb_vec3_length (size) > GB_COORDINATE_LIMIT)
    return gb_blame (error, GB_ERROR_LIMIT, "import.unit",
                     _ ("It reaches more than %s from the origin"),
                     gb_quantity_brief (GB_COORDINATE_LIMIT, GB_LENGTH).text);
  if (fabs (moment) > 0.002 * volume * size.y)
    gb_warn (warnings, _ ("The mesh is not symmetric. Hydrostatics and stability are of both "
                          "sides, but lines, offsets and planks are of the port side"));
  if (volume < 0.02 * MIN (size.y, size.z) * gb_mesh_area (mesh, GB_ROLE_ANY))
    gb_warn (warnings, _ ("The mesh encloses very little for its size. If it is a model of the "
                          "planking itself, the figures are those of a flooded hull"));
  return TRUE;
}

GbMesh *
gb_repair_mesh (GbImport *import, GbMesh *mesh, double unit, GError **error)
{
  GbRepairs repairs = { .mirrored = gb_repair_place (import, mesh, unit) };
  g_autoptr (GbMesh) whole = repairs.mirrored ? gb_mesh_new_mirrored (mesh) : gb_mesh_ref (mesh);
  if (repairs.mirrored)
    {
      /* The two sides are repaired as they come, and need not stay each other's image. */
      whole->n_port_triangles = whole->n_port_vertices = 0;
      gb_soup_compact (whole);
    }

  mend (whole, &repairs);
  if (!check_volume (whole, import->warnings, error))
    return NULL;
  report (&repairs, import->warnings);
  return g_steal_pointer (&whole);
}
