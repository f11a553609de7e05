#include "analysis/planking/knuckles.h"
#include "analysis/planking/skin-shape.h"
#include "base/error.h"
#include "base/i18n.h"
#include "base/number.h"
#include "geometry/sets.h"
#include "geometry/subdivide.h"

/* On a mesh, a panel that faces this squarely fore or aft is a transom, whatever it is called. */
#define TRANSOM_FACING 0.85

/* Areas, over the square of the hull's length, that are too small to be panels. One without an edge
 * is mostly two faces back to back. */
#define SCRAP 1e-6
#define CLOSED_SCRAP 1e-3

/* The chosen faces of a hull, as they are gathered into panels. */
typedef struct
{
  const GbHull *hull;
  gboolean shell;
  GArray *faces;    /* GbTriangle */
  guint32 *corners; /* sets of corners that are one vertex of the skin */
  guint32 *groups;  /* sets of faces that are one panel */
  guint32 *twins;   /* see knuckles.h; an edge that has none bounds a panel */
} Gathering;

typedef struct
{
  guint32 root;
  guint patch, n_faces;
  gboolean open; /* it has an edge */
  double area, height;
  GbVec3 facing;
} Group;

static GArray *
choose_faces (const GbMesh *mesh, gboolean shell)
{
  guint n = shell && mesh->n_port_triangles ? mesh->n_port_triangles : mesh->n_triangles;
  GArray *faces = g_array_sized_new (FALSE, FALSE, sizeof (GbTriangle), n);
  for (const GbTriangle *face = mesh->triangles; face < mesh->triangles + n; face++)
    {
      const GbVec3 *at = mesh->vertices;
      gboolean port = at[face->v[0]].y + at[face->v[1]].y + at[face->v[2]].y > 0;
      if (shell ? face->role == GB_ROLE_SHELL && port : face->role == GB_ROLE_TRANSOM)
        g_array_append_vals (faces, face, 1);
    }
  return faces;
}

/* The twins of the `faces`, within each patch unless `any_patch`. */
static guint32 *
pair_faces (const GbMesh *mesh, const GArray *faces, gboolean any_patch)
{
  GbMesh chosen = { mesh->vertices, (gpointer) faces->data, mesh->n_vertices, faces->len };
  guint32 *twins = gb_edges_find_twins (&chosen);
  for (guint32 side = 0; !any_patch && side < 3 * faces->len; side++)
    if (twins[side] != GB_NO_SIDE
        && chosen.triangles[side / 3].patch != chosen.triangles[twins[side] / 3].patch)
      twins[side] = GB_NO_SIDE;
  return twins;
}

/* A knuckle that does not part two panels is only a blemish in one, and is joined again. */
static void
join_faces (Gathering *g)
{
  const GbTriangle *faces = (gconstpointer) g->faces->data;
  guint n = g->faces->len;
  g_autofree guint32 *smooth = g_memdup2 (g->twins, 3 * (gsize) n * sizeof (guint32));
  if (!g->shell)
    gb_faces_part_at_folds (g->hull->mesh, faces, n, smooth);
  else if (g->hull->strakes->len == 0)
    gb_faces_part_at_knuckles (g->hull->mesh, faces, n, smooth);

  for (guint32 c = 0; c < 3 * n; c++)
    if (smooth[c] < c)
      gb_sets_join (g->groups, c / 3, smooth[c] / 3);
  for (guint32 c = 0; c < 3 * n; c++)
    {
      if (g->twins[c] != smooth[c]
          && gb_sets_find (g->groups, c / 3) != gb_sets_find (g->groups, g->twins[c] / 3))
        g->twins[c] = GB_NO_SIDE;
      if (g->twins[c] != GB_NO_SIDE)
        gb_sets_join (g->corners, c, gb_side_turn (g->twins[c], 1));
    }
}

static int
compare_groups (gconstpointer a, gconstpointer b)
{
  const Group *first = a;
  const Group *second = b;
  if (first->patch != second->patch)
    return first->patch < second->patch ? -1 : 1;
  return (first->height > second->height) - (first->height < second->height);
}

/* The groups that are worth keeping, in order: strakes as the hull has them, and others by height.
 */
static GArray *
list_groups (Gathering *g)
{
  const GbMesh *mesh = g->hull->mesh;
  guint n_strakes = g->shell ? g->hull->strakes->len : 0;
  g_autoptr (GArray) all = g_array_new (FALSE, FALSE, sizeof (Group));
  g_autofree guint *place = g_new (guint, g->faces->len + 1);

  for (guint32 f = 0; f < g->faces->len; f++)
    {
      const GbTriangle *face = &g_array_index (g->faces, GbTriangle, f);
      guint32 root = gb_sets_find (g->groups, f);
      if (root == f)
        {
          place[f] = all->len;
          g_array_append_vals (all, &(Group){ .root = f, .patch = MIN (face->patch, n_strakes) },
                               1);
        }
      Group *group = &g_array_index (all, Group, place[root]);
      GbVec3 normal = gb_mesh_normal (mesh, face);
      group->n_faces++;
      for (guint k = 0; k < 3; k++)
        group->open |= g->twins[3 * f + k] == GB_NO_SIDE;
      group->area += gb_vec3_length (normal) / 2;
      group->height += gb_vec3_length (normal) / 2 * mesh->vertices[face->v[0]].z;
      group->facing = gb_vec3_add_scaled (group->facing, normal, 0.5);
    }

  double length = gb_box_size (g->hull->bounds).x;
  GArray *kept = g_array_new (FALSE, FALSE, sizeof (Group));
  for (guint i = 0; i < all->len; i++)
    {
      Group *group = &g_array_index (all, Group, i);
      gboolean transom =
          g->shell && n_strakes == 0 && fabs (group->facing.x) > TRANSOM_FACING * group->area;
      group->height /= group->area;
      if (group->area > (group->open ? SCRAP : CLOSED_SCRAP) * length * length && !transom)
        g_array_append_vals (kept, group, 1);
    }
  g_array_sort (kept, compare_groups);
  return kept;
}

/* The faces of the kept groups, group by group. */
static GArray *
order_faces (Gathering *g, const GArray *groups)
{
  g_autofree guint32 *cursor = g_new (guint32, g->faces->len + 1);
  guint total = 0;
  for (guint32 f = 0; f < g->faces->len; f++)
    cursor[f] = GB_SKIN_NONE;
  for (guint i = 0; i < groups->len; i++)
    {
      cursor[g_array_index (groups, Group, i).root] = total;
      total += g_array_index (groups, Group, i).n_faces;
    }

  GArray *order = g_array_set_size (g_array_new (FALSE, FALSE, sizeof (guint32)), total);
  for (guint32 f = 0; f < g->faces->len; f++)
    if (cursor[gb_sets_find (g->groups, f)] != GB_SKIN_NONE)
      g_array_index (order, guint32, cursor[gb_sets_find (g->groups, f)]++) = f;
  return order;
}

/* Gives each set of corners a vertex, and returns the hull's vertex that each of those lies on. */
static GArray *
lay_mesh (Gathering *g, const GArray *order, GbSkin *skin)
{
  GArray *sources = g_array_new (FALSE, FALSE, sizeof (guint32));
  g_autofree guint32 *numbers = g_new0 (guint32, 3 * (gsize) g->faces->len + 1);
  for (guint i = 0; i < 3 * order->len; i++)
    {
      guint32 f = g_array_index (order, guint32, i / 3);
      guint32 root = gb_sets_find (g->corners, 3 * f + i % 3);
      if (numbers[root] == 0)
        numbers[root] =
            g_array_append_vals (sources, &g_array_index (g->faces, GbTriangle, f).v[i % 3], 1)
                ->len;
    }

  skin->mesh = gb_mesh_new (sources->len, order->len);
  skin->next = g_new (guint32, sources->len + 1);
  for (guint v = 0; v < sources->len; v++)
    {
      skin->mesh->vertices[v] = g->hull->mesh->vertices[g_array_index (sources, guint32, v)];
      skin->next[v] = GB_SKIN_NONE;
    }
  for (guint i = 0; i < order->len; i++)
    {
      guint32 f = g_array_index (order, guint32, i);
      GbTriangle *face = &skin->mesh->triangles[i];
      *face = g_array_index (g->faces, GbTriangle, f);
      for (guint k = 0; k < 3; k++)
        face->v[k] = numbers[gb_sets_find (g->corners, 3 * f + k)] - 1;
      for (guint k = 0; k < 3; k++)
        if (g->twins[3 * f + k] == GB_NO_SIDE)
          skin->next[face->v[k]] = face->v[(k + 1) % 3];
    }
  return sources;
}

/* The inner sides of a doubled hull have their chines listed after the outer side's sheer. */
static void
rank_vertices (const GbHull *hull, const guint32 *sources, GbSkin *skin)
{
  g_autofree int *ranks = g_new (int, hull->mesh->n_vertices);
  int chine = 0;
  for (guint v = 0; v < hull->mesh->n_vertices; v++)
    ranks[v] = GB_RANK_NONE;

  for (guint s = 0; s < hull->seams->len; s++)
    {
      const GbSeam *seam = gb_hull_seam (hull, s);
      chine = seam->kind == GB_SEAM_CHINE ? chine + 1 : 0;
      for (guint i = 0; seam->kind != GB_SEAM_END && i < seam->n_vertices; i++)
        if (ranks[seam->vertices[i]] == GB_RANK_NONE)
          ranks[seam->vertices[i]] = seam->kind == GB_SEAM_SHEER ? GB_RANK_SHEER : chine;
    }
  for (guint v = 0; v < skin->mesh->n_vertices; v++)
    skin->points[v].rank = ranks[sources[v]];
}

static void
add_panels (const Gathering *g, const GArray *groups, const guint32 *sources, GbSkin *skin)
{
  GbSkinPanel panel = { 0 };
  for (guint i = 0; i < groups->len; i++)
    {
      const Group *group = &g_array_index (groups, Group, i);
      panel = (GbSkinPanel){ .first_vertex = panel.first_vertex + panel.n_vertices,
                             .first_triangle = panel.first_triangle + panel.n_triangles,
                             .n_triangles = group->n_faces,
                             .area = group->area,
                             .bounds = gb_box_empty (),
                             .fitted = !g->shell || group->patch == g->hull->strakes->len };
      for (guint c = 0; c < 3 * panel.n_triangles; c++)
        panel.n_vertices =
            MAX (panel.n_vertices, skin->mesh->triangles[panel.first_triangle + c / 3].v[c % 3] + 1
                                       - panel.first_vertex);
      for (guint v = 0; v < panel.n_vertices; v++)
        gb_box_include (&panel.bounds, skin->mesh->vertices[panel.first_vertex + v]);
      g_array_append_val (skin->panels, panel);

      if (panel.fitted)
        gb_skin_shape_from_mesh (skin, &panel);
      else
        gb_skin_shape_from_strake (skin, &panel, gb_hull_strake (g->hull, group->patch), sources,
                                   g->hull->mesh->n_vertices);
    }
}

static GbSkin *
skin_new (const GbHull *hull, gboolean shell)
{
  g_autoptr (GArray) faces = choose_faces (hull->mesh, shell);
  g_autofree guint32 *corners = gb_sets_new (3 * faces->len);
  g_autofree guint32 *sets = gb_sets_new (faces->len);
  g_autofree guint32 *twins = pair_faces (hull->mesh, faces, !shell || hull->strakes->len == 0);
  Gathering g = { hull, shell, faces, corners, sets, twins };
  join_faces (&g);

  GbSkin *skin = g_new0 (GbSkin, 1);
  g_autoptr (GArray) groups = list_groups (&g);
  g_autoptr (GArray) order = order_faces (&g, groups);
  g_autoptr (GArray) sources = lay_mesh (&g, order, skin);
  skin->length = gb_box_size (hull->bounds).x;
  skin->points = g_new0 (GbSkinPoint, sources->len + 1);
  skin->panels = g_array_new (FALSE, FALSE, sizeof (GbSkinPanel));
  gb_mesh_find_fans (skin->mesh, &skin->fan_start, &skin->fans);

  add_panels (&g, groups, (gconstpointer) sources->data, skin);
  rank_vertices (hull, (gconstpointer) sources->data, skin);
  return skin;
}

GbSkin *
gb_skin_new_shell (const GbHull *hull)
{
  if (hull->mesh->n_port_triangles)
    return skin_new (hull, TRUE);

  g_autoptr (GbMesh) mesh = gb_mesh_new_parted (hull->mesh);
  g_autoptr (GbHull) parted = gb_hull_new_moved (hull, mesh, hull->draft);
  return skin_new (parted, TRUE);
}

GbSkin *
gb_skin_new_transoms (const GbHull *hull)
{
  return skin_new (hull, FALSE);
}

void
gb_skin_free (GbSkin *skin)
{
  gb_mesh_unref (skin->mesh);
  g_array_unref (skin->panels);
  g_free (skin->points);
  g_free (skin->next);
  g_free (skin->fan_start);
  g_free (skin->fans);
  g_free (skin);
}

void
gb_skin_warn (const GbSkin *skin, GPtrArray *warnings)
{
  if (skin->panels->len > 0 && gb_skin_panel (skin, 0)->fitted)
    gb_warn (warnings, _ ("This hull is a mesh, so its curvatures are estimates from its facets."));
}

GPtrArray *
gb_skin_loops (const GbSkin *skin, const GbSkinPanel *panel)
{
  GPtrArray *loops = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  g_autofree gboolean *seen = g_new0 (gboolean, panel->n_vertices);
  double longest = 0;

  for (guint32 first = panel->first_vertex; first < panel->first_vertex + panel->n_vertices;
       first++)
    {
      if (skin->next[first] == GB_SKIN_NONE || seen[first - panel->first_vertex])
        continue;
      GArray *loop = g_array_new (FALSE, FALSE, sizeof (guint32));
      double length = 0;
      for (guint32 v = first; skin->next[v] != GB_SKIN_NONE && !seen[v - panel->first_vertex];
           v = skin->next[v])
        {
          seen[v - panel->first_vertex] = TRUE;
          length += gb_vec3_distance (skin->mesh->vertices[v], skin->mesh->vertices[skin->next[v]]);
          g_array_append_val (loop, v);
        }
      g_ptr_array_insert (loops, length > longest ? 0 : -1, loop);
      longest = fmax (longest, length);
    }
  return loops;
}
