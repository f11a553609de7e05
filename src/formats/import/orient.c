/* Faces are turned to agree within each patch, which is a run of faces joined two to an edge. Which
 * side of a patch is outside is then told by looking: it is the side from which the sea is seen. */

#include "formats/import/repair.h"
#include "formats/import/soup.h"
#include "geometry/adjacency.h"
#include "geometry/box-tree.h"

#define COINCIDENT 2e-4 /* of the hull's size: a patch this near to another lies on it */
#define MOST_LOOKS 64   /* from one patch */
#define UNREACHED G_MAXUINT32

typedef struct
{
  guint first, n; /* of `faces` */
  guint turned;   /* faces that now run otherwise than in the file */
  double area;
  double volume; /* under a lid at the top of the hull */
  gboolean open;
} Patch;

typedef struct
{
  GbMesh *mesh;
  GbBox bounds;
  guint32 *faces; /* patch after patch */
  guint32 *patch_of;
  GArray *patches;
  GbBoxTree *tree;
} Survey;

static void
turn_face (GbTriangle *face)
{
  guint32 second = face->v[1];
  face->v[1] = face->v[2];
  face->v[2] = second;
}

/* Faces are turned only after the walk, which needs their sides as the twins know them. */
static void
walk_patch (Survey *survey, const guint32 *twins, guint8 *turn, Patch *patch)
{
  GbMesh *mesh = survey->mesh;
  guint32 *faces = survey->faces + patch->first;
  for (guint i = 0; i < patch->n; i++)
    for (guint32 side = 3 * faces[i]; side < 3 * faces[i] + 3; side++)
      {
        guint32 twin = twins[side];
        patch->open |= twin == GB_NO_SIDE;
        if (twin == GB_NO_SIDE || survey->patch_of[twin / 3] != UNREACHED)
          continue;
        survey->patch_of[twin / 3] = survey->patches->len;
        turn[twin / 3] = turn[faces[i]] != (gb_side_from (mesh, side) == gb_side_from (mesh, twin));
        faces[patch->n++] = twin / 3;
      }
}

static void
find_patches (Survey *survey, const guint32 *twins)
{
  GbMesh *mesh = survey->mesh;
  g_autofree guint8 *turn = g_new0 (guint8, mesh->n_triangles + 1);
  for (guint32 face = 0; face < mesh->n_triangles; face++)
    survey->patch_of[face] = UNREACHED;

  for (guint32 seed = 0, placed = 0; seed < mesh->n_triangles; seed++)
    if (survey->patch_of[seed] == UNREACHED)
      {
        Patch patch = { .first = placed, .n = 1 };
        survey->faces[placed] = seed;
        survey->patch_of[seed] = survey->patches->len;
        walk_patch (survey, twins, turn, &patch);
        placed += patch.n;
        g_array_append_val (survey->patches, patch);
      }

  GbVec3 lid = gb_vec3 (gb_box_centre (survey->bounds).x, 0, survey->bounds.max.z);
  for (guint32 face = 0; face < mesh->n_triangles; face++)
    {
      Patch *patch = &g_array_index (survey->patches, Patch, survey->patch_of[face]);
      GbTriangle *triangle = &mesh->triangles[face];
      if (turn[face])
        turn_face (triangle);
      GbVec3 normal = gb_mesh_normal (mesh, triangle);
      patch->turned += turn[face];
      patch->area += gb_vec3_length (normal) / 2;
      patch->volume += gb_vec3_dot (normal, gb_vec3_sub (mesh->vertices[triangle->v[0]], lid)) / 6;
    }
}

typedef struct
{
  const GbMesh *mesh;
  const guint32 *patch_of;
  GbVec3 from, along;
  guint32 own_face, own_patch; /* which are not in the way */
  double squareness;           /* the least cosine at which a face counts */
} Ray;

/* Möller and Trumbore (1997). */
static gboolean
strikes (guint face, gpointer data)
{
  const Ray *ray = data;
  const GbTriangle *triangle = &ray->mesh->triangles[face];
  if (!triangle->role || face == ray->own_face || ray->patch_of[face] == ray->own_patch)
    return FALSE;

  GbVec3 corner = ray->mesh->vertices[triangle->v[0]];
  GbVec3 a = gb_vec3_sub (ray->mesh->vertices[triangle->v[1]], corner);
  GbVec3 b = gb_vec3_sub (ray->mesh->vertices[triangle->v[2]], corner);
  GbVec3 normal = gb_vec3_cross (a, b);
  double facing = -gb_vec3_dot (ray->along, normal);
  if (fabs (facing) <= ray->squareness * gb_vec3_length (normal) * gb_vec3_length (ray->along))
    return FALSE;

  GbVec3 start = gb_vec3_sub (ray->from, corner);
  GbVec3 across = gb_vec3_cross (start, ray->along);
  double u = gb_vec3_dot (b, across) / facing;
  double v = -gb_vec3_dot (a, across) / facing;
  double t = gb_vec3_dot (start, normal) / facing;
  return u >= 0 && v >= 0 && u + v <= 1 && t >= 0 && t <= 1;
}

static gboolean
is_blocked (const Survey *survey, Ray ray)
{
  ray.mesh = survey->mesh;
  ray.patch_of = survey->patch_of;
  return gb_box_tree_search (survey->tree, ray.from, gb_vec3_add (ray.from, ray.along), 0, strikes,
                             &ray);
}

typedef struct
{
  guint looks, covered;
  guint seen[2]; /* from the front and the back */
} Views;

/* The sky counts for half, since it is also seen from inside a hull that has no deck. */
static void
look_from (const Survey *survey, guint32 face, GRand *random, Views *views)
{
  const GbMesh *mesh = survey->mesh;
  const guint32 *v = mesh->triangles[face].v;
  double size = gb_vec3_length (gb_box_size (survey->bounds));
  GbVec3 point = gb_vec3_lerp (mesh->vertices[v[1]], mesh->vertices[v[2]], g_rand_double (random));
  point = gb_vec3_lerp (mesh->vertices[v[0]], point, sqrt (g_rand_double (random)));

  GbVec3 normal = gb_vec3_unit (gb_mesh_normal (mesh, &mesh->triangles[face]));
  GbVec3 skin = gb_vec3_scale (normal, COINCIDENT * size);
  views->looks++;
  views->covered += is_blocked (survey, (Ray){ .from = gb_vec3_sub (point, skin),
                                               .along = gb_vec3_scale (skin, 2),
                                               .own_face = face,
                                               .own_patch = survey->patch_of[face],
                                               .squareness = 0.95 });

  GbVec3 aside = { 0 };
  aside.x = g_rand_double (random) - 0.5;
  aside.y = g_rand_double (random) - 0.5;
  aside.z = g_rand_double (random) - 0.5;
  for (guint back = 0; back < 2; back++)
    {
      double way = back ? -1 : 1;
      Ray ray = { .from = gb_vec3_add_scaled (point, skin, way * 0.1),
                  .along = gb_vec3_scale (gb_vec3_add (normal, aside), way * 8 * size),
                  .own_face = face,
                  .own_patch = UNREACHED };
      if (!is_blocked (survey, ray))
        views->seen[back] += ray.along.z > 0 ? 1 : 2;
    }
}

/* From places spread evenly over its area, with fewer for a speck of a patch. */
static Views
look_round (const Survey *survey, const Patch *patch, GRand *random)
{
  GbVec3 size = gb_box_size (survey->bounds);
  double share = patch->area / (size.x * (size.y + size.z));
  guint n = (guint) fmin (4 + 1e4 * share, MOST_LOOKS);
  Views views = { 0 };
  double passed = 0;

  for (guint i = 0; i < patch->n; i++)
    {
      guint32 face = survey->faces[patch->first + i];
      passed += gb_vec3_length (gb_mesh_normal (survey->mesh, &survey->mesh->triangles[face])) / 2;
      while (views.looks < n && (views.looks + 0.5) * patch->area < n * passed)
        look_from (survey, face, random, &views);
    }
  return views;
}

static void
drop_patch (const Survey *survey, Patch *patch, guint *count)
{
  for (guint i = 0; i < patch->n; i++)
    survey->mesh->triangles[survey->faces[patch->first + i]].role = 0;
  *count += patch->n;
  patch->n = patch->turned = 0;
}

static void
turn_patch (const Survey *survey, Patch *patch)
{
  for (guint i = 0; i < patch->n; i++)
    turn_face (&survey->mesh->triangles[survey->faces[patch->first + i]]);
  patch->turned = patch->n - patch->turned;
}

static int
compare_areas (gconstpointer a, gconstpointer b)
{
  double first = ((const Patch *) a)->area;
  double second = ((const Patch *) b)->area;
  return (first > second) - (first < second);
}

/* Of two patches that lie on one another the smaller goes, so they are taken by area. */
static void
sort_out_patches (Survey *survey, GbRepairs *repairs)
{
  g_autoptr (GbBoxTree) tree = survey->tree = gb_box_tree_new_for_faces (survey->mesh, GB_ROLE_ANY);
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  g_array_sort (survey->patches, compare_areas);
  Patch *patches = (gpointer) survey->patches->data;

  for (guint i = 0; i < survey->patches->len; i++)
    {
      Views views = look_round (survey, &patches[i], random);
      if (views.covered > 0.85 * views.looks)
        drop_patch (survey, &patches[i], &repairs->doubled);
    }

  for (guint i = 0; i < survey->patches->len; i++)
    {
      Views views = look_round (survey, &patches[i], random);
      if (views.looks > 0 && views.seen[0] + views.seen[1] == 0)
        drop_patch (survey, &patches[i], &repairs->hidden);
      else if (patches[i].open ? views.seen[1] > views.seen[0] : patches[i].volume < 0)
        turn_patch (survey, &patches[i]);
    }
}

void
gb_repair_orient (GbMesh *mesh, const guint32 *twins, GbRepairs *repairs)
{
  g_autofree guint32 *faces = g_new (guint32, mesh->n_triangles + 1);
  g_autofree guint32 *patch_of = g_new (guint32, mesh->n_triangles + 1);
  g_autoptr (GArray) patches = g_array_new (FALSE, FALSE, sizeof (Patch));
  Survey survey = { mesh, gb_mesh_bounds (mesh), faces, patch_of, patches };

  find_patches (&survey, twins);
  if (patches->len > 1)
    sort_out_patches (&survey, repairs);
  else if (patches->len == 1 && g_array_index (patches, Patch, 0).volume < 0)
    turn_patch (&survey, &g_array_index (patches, Patch, 0));

  for (guint i = 0; i < patches->len; i++)
    repairs->turned += g_array_index (patches, Patch, i).turned;
  if (patches->len > 1)
    gb_soup_compact (mesh);
}
