#include "geometry/nearest.h"

#include "geometry/box-tree.h"

#define TIE 1e-10 /* of the mesh's size: faces this near to the least distance share the foot */

struct GbNearest
{
  GbMesh *mesh;
  GbBoxTree *tree;
  double tie;
};

typedef struct
{
  GbVec3 from;
  GbFoot foot; /* until the end, the distance has no sign and the normal is a sum */
} Search;

GbNearest *
gb_nearest_new (GbMesh *mesh, GbRole roles)
{
  g_autofree GbBox *boxes = g_new (GbBox, mesh->n_triangles + 1);
  for (guint i = 0; i < mesh->n_triangles; i++)
    {
      GbVec3 normal = gb_mesh_normal (mesh, &mesh->triangles[i]);
      GbVec3 p[3];
      gb_mesh_corners (mesh, &mesh->triangles[i], p);
      boxes[i] = mesh->triangles[i].role & roles && gb_vec3_dot (normal, normal) > 0
                     ? gb_box_around (p, 3)
                     : gb_box_empty ();
    }
  g_autoptr (GbBoxTree) tree = gb_box_tree_new (boxes, mesh->n_triangles);
  if (tree->nodes[0].count == 0)
    return NULL;

  GbNearest *self = g_new (GbNearest, 1);
  double tie = TIE * gb_vec3_length (gb_box_size (tree->nodes[0].box));
  *self = (GbNearest){ gb_mesh_ref (mesh), g_steal_pointer (&tree), tie };
  return self;
}

void
gb_nearest_free (GbNearest *nearest)
{
  gb_mesh_unref (nearest->mesh);
  gb_box_tree_free (nearest->tree);
  g_free (nearest);
}

/* The foot is the point's projection if that is inside the face, and else on an edge that it is
 * outside of. */
static GbFoot
foot_on_face (const GbVec3 p[3], GbVec3 from)
{
  GbVec3 normal = gb_vec3_cross (gb_vec3_sub (p[1], p[0]), gb_vec3_sub (p[2], p[0]));
  double per_area = 1 / gb_vec3_dot (normal, normal);
  GbFoot inside = { 0 };
  GbFoot edge = { .distance = HUGE_VAL };

  for (guint k = 0; k < 3; k++)
    {
      guint a = (k + 1) % 3;
      guint b = (k + 2) % 3;
      GbVec3 along = gb_vec3_sub (p[b], p[a]);
      GbVec3 out = gb_vec3_sub (from, p[a]);
      inside.weights[k] = gb_vec3_dot (gb_vec3_cross (along, out), normal) * per_area;
      if (inside.weights[k] > 0)
        continue;

      double t = gb_vec3_dot (out, along) / gb_vec3_dot (along, along);
      t = CLAMP (t, 0, 1);
      GbVec3 point = gb_vec3_lerp (p[a], p[b], t);
      double distance = gb_vec3_distance (point, from);
      if (distance < edge.distance)
        {
          edge = (GbFoot){ .point = point, .normal = normal, .distance = distance };
          edge.weights[a] = 1 - t;
          edge.weights[b] = t;
        }
    }
  if (edge.distance < HUGE_VAL)
    return edge;

  double height = gb_vec3_dot (gb_vec3_sub (from, p[0]), normal) * per_area;
  inside.point = gb_vec3_add_scaled (from, normal, -height);
  inside.normal = normal;
  inside.distance = gb_vec3_distance (inside.point, from);
  return inside;
}

/* Normals weighted by the angle that each face fills round the foot tell inside from outside
 * (Bærentzen and Aanæs 2005). */
static double
angle_at_foot (const GbVec3 p[3], const GbFoot *foot)
{
  for (guint k = 0; k < 3; k++)
    if (foot->weights[k] == 1)
      return atan2 (
          gb_vec3_length (foot->normal),
          gb_vec3_dot (gb_vec3_sub (p[(k + 1) % 3], p[k]), gb_vec3_sub (p[(k + 2) % 3], p[k])));
  return G_PI;
}

static void
try_face (const GbNearest *self, guint triangle, Search *search)
{
  GbVec3 p[3];
  gb_mesh_corners (self->mesh, &self->mesh->triangles[triangle], p);
  GbFoot foot = foot_on_face (p, search->from);
  if (!(foot.distance <= search->foot.distance + self->tie))
    return;

  foot.triangle = triangle;
  foot.normal = gb_vec3_scale (gb_vec3_unit (foot.normal), angle_at_foot (p, &foot));
  if (foot.distance < search->foot.distance - self->tie)
    search->foot = foot;
  else
    search->foot.normal = gb_vec3_add (search->foot.normal, foot.normal);
}

static inline double
gap (double value, double lo, double hi)
{
  double outside = MAX (lo - value, value - hi);
  return MAX (outside, 0);
}

static inline double
box_distance_squared (const GbBox *box, GbVec3 p)
{
  GbVec3 gaps = { gap (p.x, box->min.x, box->max.x), gap (p.y, box->min.y, box->max.y),
                  gap (p.z, box->min.z, box->max.z) };
  return gb_vec3_dot (gaps, gaps);
}

static void
descend (const GbNearest *self, const GbBoxNode *node, Search *search)
{
  for (guint i = 0; !node->child && i < node->count; i++)
    try_face (self, self->tree->items[node->first + i], search);
  if (!node->child)
    return;

  const GbBoxNode *children = &self->tree->nodes[node->child];
  const double squared[2] = { box_distance_squared (&children[0].box, search->from),
                              box_distance_squared (&children[1].box, search->from) };
  for (guint i = 0, child = squared[1] < squared[0]; i < 2; i++, child = !child)
    {
      double reach = search->foot.distance + self->tie;
      if (squared[child] <= reach * reach)
        descend (self, &children[child], search);
    }
}

static GbFoot
finish (Search search)
{
  GbFoot foot = search.foot;
  foot.normal = gb_vec3_unit (foot.normal);
  if (gb_vec3_dot (foot.normal, gb_vec3_sub (search.from, foot.point)) < 0)
    foot.distance = -foot.distance;
  return foot;
}

GbFoot
gb_nearest_find (const GbNearest *nearest, GbVec3 point)
{
  Search search = { point, { .distance = HUGE_VAL } };
  descend (nearest, nearest->tree->nodes, &search);
  return finish (search);
}

GbFoot
gb_mesh_find_nearest (const GbMesh *mesh, GbRole roles, GbVec3 point)
{
  const GbNearest bare = { (GbMesh *) mesh, NULL, TIE * gb_vec3_length (point) };
  Search search = { point, { .distance = HUGE_VAL } };
  double reach = HUGE_VAL; /* squared, to the nearest first corner: no foot is further */
  for (const GbTriangle *face = mesh->triangles; face < mesh->triangles + mesh->n_triangles; face++)
    {
      GbVec3 gap = gb_vec3_sub (mesh->vertices[face->v[0]], point);
      if (face->role & roles)
        reach = MIN (reach, gb_vec3_dot (gap, gap));
    }

  for (guint i = 0; i < mesh->n_triangles; i++)
    {
      GbVec3 p[3];
      gb_mesh_corners (mesh, &mesh->triangles[i], p);
      GbBox box = gb_box_around (p, 3);
      if (mesh->triangles[i].role & roles && box_distance_squared (&box, point) <= reach
          && gb_vec3_length (gb_mesh_normal (mesh, &mesh->triangles[i])) > 0)
        try_face (&bare, i, &search);
    }
  return finish (search);
}
