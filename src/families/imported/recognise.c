/* Finds the deck, the transom and the sharp edges of a hull that is only triangles. */

#include "families/imported/mesh.h"
#include "geometry/adjacency.h"
#include "geometry/chain.h"
#include "geometry/edges.h"

#define SLIVER 0.004       /* a face this thin, for its length, has no normal to be trusted */
#define SHORTEST_CHINE 0.2 /* of the length: shorter creases are the facets of a coarse mesh */
#define SPECK 0.01         /* twice the area, over length times beam */
#define UNREACHED G_MAXUINT32

typedef struct
{
  double area;
  GbVec3 normal, moment; /* summed by area */
  GbRole role;
} Region;

typedef struct
{
  GbMesh *mesh;
  GbBox bounds;
  guint32 *twins;
  guint32 *region_of;
  GArray *regions;
} Survey;

typedef struct
{
  guint32 face;
  GbVec3 normal;
} Front;

static gboolean
is_sliver (const GbMesh *mesh, guint32 face, double twice_area)
{
  const guint32 *v = mesh->triangles[face].v;
  GbVec3 a = gb_vec3_sub (mesh->vertices[v[1]], mesh->vertices[v[0]]);
  GbVec3 b = gb_vec3_sub (mesh->vertices[v[2]], mesh->vertices[v[0]]);
  return twice_area <= SLIVER * MAX (gb_vec3_dot (a, a), gb_vec3_dot (b, b));
}

static void
add_face (Survey *survey, Region *region, guint32 face, GbVec3 normal, double area)
{
  const GbMesh *mesh = survey->mesh;
  survey->region_of[face] = survey->regions->len;
  region->area += area;
  region->normal = gb_vec3_add (region->normal, normal);
  for (guint k = 0; k < 3; k++)
    region->moment =
        gb_vec3_add_scaled (region->moment, mesh->vertices[mesh->triangles[face].v[k]], area / 3);
}

/* A sliver that is askew passes on the normal of the face that reached it, so that it neither
 * ends a region nor leads it round an edge. */
static void
grow_region (Survey *survey, guint32 seed, GbVec3 seed_normal, GArray *fronts)
{
  const GbMesh *mesh = survey->mesh;
  Region region = { 0 };
  Front front = { seed, gb_vec3_unit (seed_normal) };
  add_face (survey, &region, seed, seed_normal, gb_vec3_length (seed_normal));
  g_array_append_val (fronts, front);

  while (fronts->len > 0)
    {
      front = g_array_index (fronts, Front, fronts->len - 1);
      fronts->len--;
      for (guint k = 0; k < 3; k++)
        {
          guint32 twin = survey->twins[3 * front.face + k];
          if (twin == GB_NO_SIDE || survey->region_of[twin / 3] != UNREACHED)
            continue;

          Front next = { twin / 3, front.normal };
          GbVec3 normal = gb_mesh_normal (mesh, &mesh->triangles[next.face]);
          double area = gb_vec3_length (normal);
          if (gb_vec3_dot (normal, front.normal) > GB_SHARP_COSINE * area)
            next.normal = gb_vec3_scale (normal, 1 / area);
          else if (area > 1e-5 * pow (gb_box_size (survey->bounds).x, 2)
                   || !is_sliver (mesh, next.face, area))
            continue;
          add_face (survey, &region, next.face, normal, area);
          g_array_append_val (fronts, next);
        }
    }
  g_array_append_val (survey->regions, region);
}

static void
find_regions (Survey *survey)
{
  const GbMesh *mesh = survey->mesh;
  g_autoptr (GArray) fronts = g_array_new (FALSE, FALSE, sizeof (Front));
  for (guint32 face = 0; face < mesh->n_triangles; face++)
    survey->region_of[face] = UNREACHED;

  for (int slivers = FALSE; slivers <= TRUE; slivers++)
    for (guint32 face = 0; face < mesh->n_triangles; face++)
      if (survey->region_of[face] == UNREACHED)
        {
          GbVec3 normal = gb_mesh_normal (mesh, &mesh->triangles[face]);
          if (slivers || !is_sliver (mesh, face, gb_vec3_length (normal)))
            grow_region (survey, face, normal, fronts);
        }
}

/* Zero for a speck. */
static GbRole
role_of (const Region *region, GbBox bounds)
{
  if (region->area <= 0)
    return 0;

  GbVec3 size = gb_box_size (bounds);
  GbVec3 facing = gb_vec3_scale (region->normal, 1 / region->area);
  GbVec3 place = gb_vec3_sub (gb_vec3_scale (region->moment, 1 / region->area), bounds.min);
  double from_end = facing.x < 0 ? place.x : size.x - place.x;

  if (fabs (facing.x) > 0.6 && fabs (facing.y) < 0.3 && from_end < 0.12 * size.x
      && region->area > 0.002 * size.y * size.z)
    return GB_ROLE_TRANSOM;
  if (region->area < SPECK * size.x * size.y)
    return 0;
  return facing.z > 0.75 && place.z > 0.4 * size.z ? GB_ROLE_DECK : GB_ROLE_SHELL;
}

/* A speck of a region, such as the sliver that fills a crack, takes the role of the nearest large
 * one. Faces that are still to be given one have none. */
static void
spread_roles (const Survey *survey)
{
  GbTriangle *faces = survey->mesh->triangles;
  g_autoptr (GArray) queue = g_array_new (FALSE, FALSE, sizeof (guint32));
  for (guint32 side = 0; side < 3 * survey->mesh->n_triangles; side++)
    if (!faces[side / 3].role && survey->twins[side] != GB_NO_SIDE
        && faces[survey->twins[side] / 3].role)
      g_array_append_val (queue, survey->twins[side]);

  for (guint i = 0; i < queue->len; i++)
    {
      guint32 from = g_array_index (queue, guint32, i);
      guint32 to = survey->twins[from];
      if (to == GB_NO_SIDE || faces[to / 3].role)
        continue;
      faces[to / 3].role = faces[from / 3].role;
      for (guint32 side = to - to % 3; side < to - to % 3 + 3; side++)
        g_array_append_val (queue, side);
    }
  for (guint32 face = 0; face < survey->mesh->n_triangles; face++)
    faces[face].role = faces[face].role ? faces[face].role : GB_ROLE_SHELL;
}

/* Where the gunwale is rounded no edge bounds the deck, which is then what looks up from on top. */
static void
assign_roles (Survey *survey)
{
  GbMesh *mesh = survey->mesh;
  Region *regions = (gpointer) survey->regions->data;
  GbVec3 size = gb_box_size (survey->bounds);
  double deck_area = 0;
  for (guint i = 0; i < survey->regions->len; i++)
    {
      regions[i].role = role_of (&regions[i], survey->bounds);
      deck_area += regions[i].role == GB_ROLE_DECK ? regions[i].area / 2 : 0;
    }

  for (guint32 face = 0; face < mesh->n_triangles; face++)
    {
      GbTriangle *triangle = &mesh->triangles[face];
      triangle->patch = (guint16) survey->region_of[face];
      triangle->role = (guint8) regions[survey->region_of[face]].role;
      if (deck_area < 0.05 * size.x * size.y
          && mesh->vertices[triangle->v[0]].z > gb_box_centre (survey->bounds).z
          && gb_vec3_unit (gb_mesh_normal (mesh, triangle)).z > 0.8)
        triangle->role = GB_ROLE_DECK;
    }
  spread_roles (survey);
}

/* Whether the side is the one that stands for a seam's edge: seams are run along the shell. */
static gboolean
is_on_seam (const Survey *survey, guint32 side, GbSeamKind *kind)
{
  const GbMesh *mesh = survey->mesh;
  guint32 twin = survey->twins[side];
  if (twin == GB_NO_SIDE || mesh->triangles[side / 3].role != GB_ROLE_SHELL)
    return FALSE;

  GbRole beyond = mesh->triangles[twin / 3].role;
  GbVec3 from = mesh->vertices[gb_side_from (mesh, side)];
  GbVec3 to = mesh->vertices[gb_side_to (mesh, side)];
  double off_centre = 1e-5 * gb_box_size (survey->bounds).y;
  if (MIN (from.y, to.y) < -off_centre)
    return FALSE;

  *kind = beyond == GB_ROLE_DECK ? GB_SEAM_SHEER : GB_SEAM_END;
  if (beyond != GB_ROLE_SHELL)
    return TRUE;

  *kind = MAX (from.y, to.y) <= off_centre ? GB_SEAM_KEEL : GB_SEAM_CHINE;
  if (*kind == GB_SEAM_KEEL)
    return mesh->vertices[mesh->triangles[side / 3].v[(side + 2) % 3]].y > off_centre;

  /* A chine may fade out forward, so that both its sides are of one region. What fills a crack
   * between patches is no side of one. */
  GbVec3 normal = gb_mesh_normal (mesh, &mesh->triangles[side / 3]);
  GbVec3 other = gb_mesh_normal (mesh, &mesh->triangles[twin / 3]);
  double turn = gb_vec3_dot (normal, other);
  double lengths[2] = { gb_vec3_length (normal), gb_vec3_length (other) };
  if (to.x <= from.x || turn >= GB_SHARP_COSINE * lengths[0] * lengths[1]
      || turn < -GB_SHARP_COSINE * lengths[0] * lengths[1])
    return FALSE;

  const Region *regions = (gconstpointer) survey->regions->data;
  guint32 own = survey->region_of[side / 3];
  guint32 next = survey->region_of[twin / 3];
  return regions[own].role && regions[next].role
         && (own != next
             || !(is_sliver (mesh, side / 3, lengths[0])
                  || is_sliver (mesh, twin / 3, lengths[1])));
}

typedef struct
{
  GbHull *hull;
  GbSeamKind kind;
  const GbLink *links;
} Chaining;

static void
add_seam (const guint *chain, guint length, gpointer data)
{
  const Chaining *chaining = data;
  const GbVec3 *at = chaining->hull->mesh->vertices;
  guint32 first = (guint32) chaining->links[chain[0]].from;
  guint32 last = (guint32) chaining->links[chain[length - 1]].to;
  if (chaining->kind == GB_SEAM_CHINE
      && at[last].x - at[first].x < SHORTEST_CHINE * gb_box_size (chaining->hull->bounds).x)
    return;

  gboolean backwards =
      chaining->kind == GB_SEAM_END ? at[last].z < at[first].z : at[last].x < at[first].x;
  g_autofree guint32 *vertices = g_new (guint32, length + 1);
  for (guint i = 0; i <= length; i++)
    vertices[backwards ? length - i : i] =
        i < length ? (guint32) chaining->links[chain[i]].from : last;

  gboolean aft = at[first].x < gb_box_centre (chaining->hull->bounds).x;
  GbSeam seam = { .kind = chaining->kind, .n_vertices = length + 1, .vertices = vertices };
  if (chaining->kind == GB_SEAM_END)
    seam.side = aft ? GB_SIDE_AFT : GB_SIDE_FORWARD;
  else if (chaining->kind == GB_SEAM_SHEER)
    seam.side = GB_SIDE_UPPER;
  gb_hull_add_seam (chaining->hull, &seam);
}

static int
compare_seams (gconstpointer a, gconstpointer b, gpointer data)
{
  const GbSeam *first = a;
  const GbSeam *second = b;
  const GbVec3 *at = data;
  if (first->kind != second->kind)
    return (int) first->kind - (int) second->kind;

  GbVec3 p = at[first->vertices[first->n_vertices / 2]];
  GbVec3 q = at[second->vertices[second->n_vertices / 2]];
  return (p.y + p.z > q.y + q.z) - (p.y + p.z < q.y + q.z);
}

static void
find_seams (const Survey *survey, GbHull *hull)
{
  GArray *links[GB_SEAM_END + 1];
  for (GbSeamKind kind = 0; kind <= GB_SEAM_END; kind++)
    links[kind] = g_array_new (FALSE, FALSE, sizeof (GbLink));

  for (guint32 side = 0; side < 3 * survey->mesh->n_triangles; side++)
    {
      GbSeamKind kind;
      GbLink link = { gb_side_from (survey->mesh, side), gb_side_to (survey->mesh, side) };
      if (is_on_seam (survey, side, &kind))
        g_array_append_val (links[kind], link);
    }

  for (GbSeamKind kind = 0; kind <= GB_SEAM_END; kind++)
    {
      Chaining chaining = { hull, kind, (gconstpointer) links[kind]->data };
      gb_links_chain (chaining.links, links[kind]->len, add_seam, &chaining);
      g_array_unref (links[kind]);
    }
  g_array_sort_with_data (hull->seams, compare_seams, survey->mesh->vertices);
}

GbHull *
gb_hull_new_recognised (GbMesh *mesh, double draft)
{
  GbHull *hull = gb_hull_new (mesh, draft);
  g_autofree guint32 *twins = gb_edges_find_twins (mesh);
  g_autofree guint32 *region_of = g_new (guint32, mesh->n_triangles + 1);
  g_autoptr (GArray) regions = g_array_new (FALSE, FALSE, sizeof (Region));
  Survey survey = { mesh, hull->bounds, twins, region_of, regions };

  find_regions (&survey);
  assign_roles (&survey);
  find_seams (&survey, hull);
  return hull;
}
