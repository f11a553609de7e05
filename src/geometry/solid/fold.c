#include "geometry/solid/fold.h"

#include "geometry/box-tree.h"
#include "geometry/solid/pierce.h"

#define RUN 16           /* faces in a block */
#define SLIGHT 2e-3      /* of the hull's size: a shorter crossing is a blemish of the mesh */
#define NARROW 2e-5      /* of her size: a narrower cell has no normal to be trusted */
#define TOUCHING 1e-9    /* m */
#define TURNED_OVER -0.9 /* the cosine between neighbouring cells */

/* Faces that follow one another in a patch, and so lie close together. */
typedef struct
{
  guint first, n;
  guint facing; /* a bit for each of fourteen directions that they all face towards */
} Block;

typedef struct
{
  GbMesh mesh;
  GbBox *face_boxes, *boxes;
  Block *blocks;
  guint n_blocks, current;
  double length, longest;
  GbVec3 at;
} Search;

static inline guint
facing_of (GbVec3 n)
{
  const double along[7] = {
    n.x, n.y, n.z, n.x + n.y + n.z, n.x + n.y - n.z, n.x - n.y + n.z, n.x - n.y - n.z
  };
  guint facing = 0;
  for (guint k = 0; k < 7; k++)
    facing |= (guint) ((along[k] > 0) | (along[k] < 0) << 1) << 2 * k;
  return facing ? facing : G_MAXUINT;
}

static void
find_blocks (Search *self)
{
  const GbTriangle *faces = self->mesh.triangles;
  for (guint i = 0; i < self->mesh.n_triangles; i++)
    {
      GbVec3 p[3];
      gb_mesh_corners (&self->mesh, &faces[i], p);
      self->face_boxes[i] = gb_box_around (p, 3);
      gboolean joins = i > 0 && self->blocks[self->n_blocks - 1].n < RUN
                       && faces[i].patch == faces[i - 1].patch
                       && gb_box_overlaps (&self->face_boxes[i], &self->face_boxes[i - 1]);
      if (!joins)
        {
          self->blocks[self->n_blocks] = (Block){ i, 0, G_MAXUINT };
          self->boxes[self->n_blocks++] = gb_box_empty ();
        }

      guint last = self->n_blocks - 1;
      self->blocks[last].n++;
      self->blocks[last].facing &= facing_of (gb_mesh_normal (&self->mesh, &faces[i]));
      self->boxes[last] = gb_box_union (self->boxes[last], self->face_boxes[i]);
    }
}

/* Faces that only touch, or share a plane, would cost an exact test each and add nothing. */
static inline gboolean
straddles (const GbVec3 points[3], GbVec3 origin, GbVec3 normal)
{
  double least = 0;
  double greatest = 0;
  for (guint k = 0; k < 3; k++)
    {
      double height = gb_vec3_dot (normal, gb_vec3_sub (points[k], origin));
      least = MIN (least, height);
      greatest = MAX (greatest, height);
    }
  double nearer = MIN (-least, greatest);
  return nearer * nearer > TOUCHING * TOUCHING * gb_vec3_dot (normal, normal);
}

static void
try_faces (Search *self, const GbTriangle *a, const GbTriangle *b)
{
  for (guint k = 0; k < 3; k++)
    if (a->v[k] == b->v[0] || a->v[k] == b->v[1] || a->v[k] == b->v[2])
      return;

  GbVec3 p[2][3];
  GbPierce found[6];
  gb_mesh_corners (&self->mesh, a, p[0]);
  gb_mesh_corners (&self->mesh, b, p[1]);
  if (!straddles (p[0], p[1][0], gb_mesh_normal (&self->mesh, b))
      || !straddles (p[1], p[0][0], gb_mesh_normal (&self->mesh, a))
      || !gb_pierce_faces (p[0], p[1], found))
    return;

  GbVec3 ends[6];
  guint n = 0;
  for (guint k = 0; k < 6; k++)
    if (found[k] == GB_PIERCE_ENTERS || found[k] == GB_PIERCE_LEAVES)
      {
        GbVec3 from = p[k / 3][k % 3];
        GbVec3 to = p[k / 3][(k + 1) % 3];
        ends[n++] = gb_vec3_lerp (from, to, gb_pierce_share (from, to, p[k < 3]));
      }

  double length = n == 2 ? gb_vec3_distance (ends[0], ends[1]) : 0;
  self->length += length;
  if (length > self->longest)
    {
      self->longest = length;
      self->at = ends[0];
    }
}

/* Faces that all look one way cannot cross (Volino and Magnenat-Thalmann 1994). */
static gboolean
try_blocks (guint index, gpointer data)
{
  Search *self = data;
  const GbTriangle *faces = self->mesh.triangles;
  const Block *a = &self->blocks[self->current];
  const Block *b = &self->blocks[index];
  if (index < self->current
      || (faces[a->first].patch == faces[b->first].patch && a->facing & b->facing)
      || !gb_box_overlaps (&self->boxes[self->current], &self->boxes[index]))
    return FALSE;

  for (guint i = a->first; i < a->first + a->n; i++)
    if (gb_box_overlaps (&self->face_boxes[i], &self->boxes[index]))
      for (guint k = MAX (b->first, i + 1); k < b->first + b->n; k++)
        if (gb_box_overlaps (&self->face_boxes[i], &self->face_boxes[k]))
          try_faces (self, &faces[i], &faces[k]);
  return FALSE;
}

double
gb_mesh_measure_crossing (const GbMesh *mesh, GbVec3 *at)
{
  GbMesh half = gb_mesh_half (mesh);
  g_autofree GbBox *face_boxes = g_new (GbBox, half.n_triangles + 1);
  g_autofree GbBox *boxes = g_new (GbBox, half.n_triangles + 1);
  g_autofree Block *blocks = g_new (Block, half.n_triangles + 1);
  Search search = { half, face_boxes, boxes, blocks };
  find_blocks (&search);

  g_autoptr (GbBoxTree) tree = gb_box_tree_new (boxes, search.n_blocks);
  for (; search.current < search.n_blocks; search.current++)
    gb_box_tree_search_box (tree, boxes[search.current], try_blocks, &search);
  *at = search.at;
  return search.length;
}

/* Follows each line of cells along the strake, over any that have no width, and counts the places
 * where the next one faces the other way. */
static guint
count_turns (const GbHull *hull, const GbStrake *strake, GbVec3 *at)
{
  const GbVec3 *p = hull->mesh->vertices;
  double narrow = NARROW * gb_vec3_length (gb_box_size (hull->bounds));
  g_autofree GbVec3 *astern = g_new0 (GbVec3, strake->v.n);
  guint turns = 0;
  for (gsize i = 0; i + 1 < strake->u.n; i++)
    {
      const guint32 *aft = strake->grid + i * strake->v.n;
      const guint32 *fore = aft + strake->v.n;
      for (guint j = 0; j + 1 < strake->v.n; j++)
        {
          GbVec3 rising = gb_vec3_sub (p[fore[j + 1]], p[aft[j]]);
          GbVec3 normal = gb_vec3_cross (gb_vec3_sub (p[aft[j + 1]], p[fore[j]]), rising);
          double square = gb_vec3_dot (normal, normal);
          if (square <= 4 * narrow * narrow * gb_vec3_dot (rising, rising))
            continue;
          double dot = gb_vec3_dot (normal, astern[j]);
          if (dot < 0 && dot < TURNED_OVER * sqrt (square * gb_vec3_dot (astern[j], astern[j])))
            {
              *at = p[aft[j]];
              turns++;
            }
          astern[j] = normal;
        }
    }
  return turns;
}

static guint
count_all_turns (const GbHull *hull, GbVec3 *at)
{
  guint turns = 0;
  for (guint i = 0; i < hull->strakes->len; i++)
    if (gb_hull_strake (hull, i)->role == GB_ROLE_SHELL)
      turns += count_turns (hull, gb_hull_strake (hull, i), at);
  return turns;
}

gboolean
gb_hull_find_fold (const GbHull *hull, const GbHull *before, gboolean thorough, GbVec3 *at)
{
  double size = gb_vec3_length (gb_box_size (hull->bounds));
  for (guint i = 0; i < hull->mesh->n_port_vertices; i++)
    if (hull->mesh->vertices[i].y < -NARROW * size)
      {
        *at = hull->mesh->vertices[i];
        return TRUE;
      }

  GbVec3 elsewhere;
  if (count_all_turns (hull, at) > 0 && !(before && count_all_turns (before, &elsewhere) > 0))
    return TRUE;

  if (!thorough)
    return FALSE;

  double excess = gb_mesh_measure_crossing (hull->mesh, at) - SLIGHT * size;
  return excess > 0
         && !(before && excess < 2 * gb_mesh_measure_crossing (before->mesh, &elsewhere));
}
