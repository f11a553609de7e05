/* Turns meshes into batches: shaded smoothly, except across chines and other sharp edges. */

#include "app/scene/scene-private.h"

#include "geometry/edges.h"

#define WALL 0.75 /* a house or a well is painted where its normal rises less than this */

static const GbSceneColour topsides = { 0.96F, 0.96F, 0.94F, 1 };
static const GbSceneColour deck = { 0.86F, 0.78F, 0.64F, 1 };
static const GbSceneColour highlight = { 0.90F, 0.30F, 0.66F, 1 };
static const GbSceneColour edge = { 0.10F, 0.13F, 0.19F, 0.75F };
static const GbSceneColour ghost = { 0.95F, 0.52F, 0.10F, 0.22F };
static const GbSceneColour ghost_edge = { 0.90F, 0.42F, 0.02F, 0.8F };

/* The faces round one vertex that are shaded as one. */
typedef struct
{
  GbVec3 normal;
  guint32 vertex;
  guint32 next;  /* of the same vertex, counted from one */
  guint32 patch; /* with the body above its low sixteen bits */
} Fan;

typedef struct
{
  Fan *fans;
  guint n_fans;
  guint32 *first; /* for each vertex, counted from one */
} Fans;

typedef struct
{
  GbRole roles;
  GbSceneColour colour;
  const double *values; /* colour by these instead, keeping the alpha */
  const GbHull *exact;  /* take the normals from this hull's strakes */
  guint selected;       /* the body to highlight, unless it is zero */
} Look;

static guint32
join_fan (Fans *all, guint32 vertex, guint32 patch, GbVec3 normal)
{
  for (guint32 i = all->first[vertex]; i; i = all->fans[i - 1].next)
    {
      Fan *fan = &all->fans[i - 1];
      if (fan->patch == patch && !gb_edge_is_sharp (fan->normal, normal))
        {
          fan->normal = gb_vec3_add (fan->normal, normal);
          return i - 1;
        }
    }
  all->fans[all->n_fans] = (Fan){ normal, vertex, all->first[vertex], patch };
  all->first[vertex] = ++all->n_fans;
  return all->n_fans - 1;
}

/* Stripes magnify every error in a normal, so they get the surface's own. */
static void
take_exact_normals (Fans *all, const GbHull *hull, guint patch)
{
  const GbStrake *strake = gb_hull_strake (hull, patch);
  for (guint k = 0; k < strake->u.n * strake->v.n; k++)
    {
      GbSurfacePoint at = gb_surface_derive (
          gb_strake_surface (strake), strake->u.at[k / strake->v.n], strake->v.at[k % strake->v.n]);
      GbVec3 normal = gb_vec3_unit (gb_vec3_cross (at.dv, at.du));
      for (guint32 i = all->first[strake->grid[k]]; i; i = all->fans[i - 1].next)
        {
          Fan *fan = &all->fans[i - 1];
          if (fan->patch == patch && gb_vec3_dot (gb_vec3_unit (fan->normal), normal) > 0.98)
            fan->normal = normal;
        }
    }
}

static GbBatch *
add_surface (GbScene *scene, GbBatchKind kind, const GbMesh *mesh, Look look)
{
  gboolean half = mesh->n_port_triangles && !look.values;
  guint n = half ? mesh->n_port_triangles : mesh->n_triangles;
  GbBatch *batch = gb_scene_add_batch (scene, kind, half);
  g_autofree Fan *fans = g_new0 (Fan, 3 * (gsize) n);
  g_autofree guint32 *first = g_new0 (guint32, mesh->n_vertices);
  Fans all = { fans, 0, first };

  guint count = 0;
  g_array_set_size (batch->indices, 3 * n);
  for (const GbTriangle *face = mesh->triangles; face < mesh->triangles + n; face++)
    if (face->role & look.roles)
      {
        GbVec3 normal = gb_mesh_normal (mesh, face);
        for (guint k = 0; k < 3; k++)
          g_array_index (batch->indices, guint32, count++) =
              join_fan (&all, face->v[k], (guint32) face->body << 16 | face->patch, normal);
      }
  g_array_set_size (batch->indices, count);

  for (guint i = 0; look.exact && i < look.exact->strakes->len; i++)
    take_exact_normals (&all, look.exact, i);

  g_array_set_size (batch->vertices, all.n_fans);
  for (guint i = 0; i < all.n_fans; i++)
    {
      GbSceneColour colour =
          look.values ? gb_scene_colour (scene, look.values[fans[i].vertex]) : look.colour;
      GbVec3 normal = gb_vec3_unit (fans[i].normal);
      if (kind == GB_BATCH_DECK && fans[i].patch >> 16 && normal.z < WALL)
        colour = topsides;
      colour.alpha = look.colour.alpha;
      if (look.selected && fans[i].patch >> 16 == look.selected)
        colour = (GbSceneColour){ highlight.red, highlight.green, highlight.blue,
                                  kind != GB_BATCH_PAINT };
      g_array_index (batch->vertices, GbSceneVertex, i) =
          gb_scene_vertex (scene, mesh->vertices[fans[i].vertex], normal, colour);
    }
  return batch;
}

void
gb_scene_add_hull (GbScene *scene, const GbHull *hull, double draft, GbFinish finish)
{
  gb_scene_add_vessel (scene, hull, hull->mesh, draft, finish, 0);
}

void
gb_scene_add_vessel (GbScene *scene, const GbHull *hull, GbMesh *mesh, double draft,
                     GbFinish finish, guint selected)
{
  gboolean is_ghost = finish == GB_FINISH_GHOST;
  if (finish == GB_FINISH_ZEBRA)
    mesh = hull->mesh; /* whose vertices the strakes know */

  if (is_ghost)
    add_surface (scene, GB_BATCH_GHOST, mesh, (Look){ GB_ROLE_SKIN, ghost });
  else if (finish == GB_FINISH_ZEBRA)
    add_surface (scene, GB_BATCH_ZEBRA, mesh, (Look){ GB_ROLE_SKIN, topsides, NULL, hull });
  else
    add_surface (scene, GB_BATCH_PAINT, mesh,
                 (Look){ GB_ROLE_SKIN, topsides, .selected = selected })
        ->draft = (float) (draft - gb_box_centre (scene->frame).z);
  if (!is_ghost)
    add_surface (scene, GB_BATCH_DECK, mesh, (Look){ GB_ROLE_DECK, deck, .selected = selected });
  if (!is_ghost && !scene->vessel)
    scene->vessel = gb_mesh_ref (mesh);

  g_autoptr (GPtrArray) seams = gb_polylines_new ();
  for (guint i = 0; i < hull->seams->len; i++)
    g_ptr_array_add (seams, gb_hull_seam_line (hull, gb_hull_seam (hull, i)));
  GbBatch *batch =
      gb_scene_add_batch (scene, is_ghost ? GB_BATCH_GHOST_LINES : GB_BATCH_LINES, TRUE);
  batch->width = 1.1F;
  gb_batch_add_lines (batch, scene, seams, is_ghost ? ghost_edge : edge);
}

void
gb_scene_add_map (GbScene *scene, const GbMesh *mesh, const double *values, float alpha)
{
  add_surface (scene, alpha < 1 ? GB_BATCH_WATER : GB_BATCH_MAP, mesh,
               (Look){ GB_ROLE_ANY, { .alpha = alpha }, values });
}

void
gb_scene_add_half_map (GbScene *scene, const GbMesh *half, const double *values)
{
  add_surface (scene, GB_BATCH_MAP, half, (Look){ GB_ROLE_ANY, { .alpha = 1 }, values })->mirrored =
      TRUE;
}
