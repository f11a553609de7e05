/* Moving the vertices inwards would fold the surface at every sharp edge. Instead the depth below
 * the surface is sampled on a lattice, and the level of one wall is traced through tetrahedra,
 * which always gives a closed manifold (Doi and Koide 1991). Each vertex is then put on that level.
 */

#include "analysis/building/hollow.h"

#include "base/number.h"
#include "base/parallel.h"
#include "geometry/nearest.h"
#include "geometry/sets.h"

#define MOST_NODES 5e6
#define MOST_FACES 1000000 /* beyond which none is divided */
#define ASPECT 2.0         /* of a cell, which is longer than it is wide since a hull is */
#define CLEAR 0.002        /* of an edge of the lattice: how near to a node a vertex may come */
#define POCKET 0.1         /* of the largest piece's faces; a smaller one would only trap resin */
#define SAG 0.025          /* of the wall: how much thinner it may be in the middle of a face */
#define MOST_SPLITS 6
#define SOUND 1     /* the patch of a face that is known not to sag */
#define EXACT 0.002 /* of the wall */

typedef struct
{
  const GbNearest *all, *skin; /* the latter only if the deck is open */
  double wall;
  GbVec3 origin, cell;
  guint n[3];
  float *excess; /* at each node, the wall less its depth; only a bound, far from the level */
  GHashTable *numbers;
  GArray *edges; /* for each vertex, its nodes inside and outside the hollow */
  GArray *faces;
  GbVec3 *vertices;
} Lattice;

static double
excess_at (const Lattice *lattice, GbVec3 point)
{
  double outside = gb_nearest_find (lattice->all, point).distance;
  if (!lattice->skin)
    return outside + lattice->wall;
  GbFoot foot = gb_nearest_find (lattice->skin, point);
  double clear = outside < 0 ? fabs (foot.distance) : -foot.distance;
  return fmax (lattice->wall - clear, outside - lattice->cell.y);
}

static GbVec3
node_point (const Lattice *lattice, guint node)
{
  guint row = node / lattice->n[0];
  guint layer = row / lattice->n[1];
  return gb_vec3_add (lattice->origin,
                      gb_vec3 (node % lattice->n[0] * lattice->cell.x,
                               row % lattice->n[1] * lattice->cell.y, layer * lattice->cell.z));
}

/* The depth changes no faster than the place, so nodes far from the level need not be asked. */
static void
sample_row (guint row, gpointer data)
{
  const Lattice *lattice = data;
  double last = 0;
  for (guint node = row * lattice->n[0]; node < (row + 1) * lattice->n[0]; node++)
    {
      double bound = fabs (last) - lattice->cell.x;
      last = bound > 1.3 * lattice->cell.x ? copysign (bound, last)
                                           : excess_at (lattice, node_point (lattice, node));
      lattice->excess[node] = (float) last;
    }
}

static guint32
vertex_between (Lattice *lattice, guint inside, guint outside)
{
  /* An edge is known by its lower node, and the axes along which it runs. */
  guint step = MAX (inside, outside) - MIN (inside, outside);
  guint layer = lattice->n[0] * lattice->n[1];
  guint axes = 4 * (step / layer) + 2 * (step % layer / lattice->n[0]) + step % lattice->n[0];
  gpointer key = GUINT_TO_POINTER (8 * MIN (inside, outside) + axes);
  guint found = GPOINTER_TO_UINT (g_hash_table_lookup (lattice->numbers, key));
  if (found == 0)
    {
      found = g_array_append_vals (lattice->edges, (guint[]){ inside, outside }, 1)->len;
      g_hash_table_insert (lattice->numbers, key, GUINT_TO_POINTER (found));
    }
  return found - 1;
}

/* `ends` are three edges, each from inside to outside. */
static void
add_face (Lattice *lattice, const guint ends[3][2])
{
  GbVec3 middles[3];
  GbTriangle face = { .role = GB_ROLE_SHELL };
  for (guint k = 0; k < 3; k++)
    {
      face.v[k] = vertex_between (lattice, ends[k][0], ends[k][1]);
      middles[k] = gb_vec3_add (node_point (lattice, ends[k][0]), node_point (lattice, ends[k][1]));
    }
  GbVec3 out = gb_vec3_sub (node_point (lattice, ends[0][1]), node_point (lattice, ends[0][0]));
  if (gb_vec3_dot (out, gb_vec3_cross (gb_vec3_sub (middles[1], middles[0]),
                                       gb_vec3_sub (middles[2], middles[0])))
      < 0)
    face = (GbTriangle){ { face.v[0], face.v[2], face.v[1] }, .role = GB_ROLE_SHELL };
  g_array_append_val (lattice->faces, face);
}

static void
trace_tetrahedron (Lattice *lattice, const guint nodes[4])
{
  guint in[4];
  guint out[4];
  guint n_in = 0;
  guint n_out = 0;
  for (guint k = 0; k < 4; k++)
    *(lattice->excess[nodes[k]] < 0 ? &in[n_in++] : &out[n_out++]) = nodes[k];

  if (n_in == 1)
    add_face (lattice,
              (const guint[3][2]){ { in[0], out[0] }, { in[0], out[1] }, { in[0], out[2] } });
  else if (n_in == 3)
    add_face (lattice,
              (const guint[3][2]){ { in[0], out[0] }, { in[1], out[0] }, { in[2], out[0] } });
  else if (n_in == 2)
    {
      add_face (lattice,
                (const guint[3][2]){ { in[0], out[0] }, { in[0], out[1] }, { in[1], out[1] } });
      add_face (lattice,
                (const guint[3][2]){ { in[0], out[0] }, { in[1], out[1] }, { in[1], out[0] } });
    }
}

/* Each cell is six tetrahedra round its diagonal, one for each order of the axes. */
static void
trace (Lattice *lattice)
{
  const guint *n = lattice->n;
  const guint strides[] = { 1, n[0], n[0] * n[1] };
  for (guint z = 0; z + 1 < n[2]; z++)
    for (guint y = 0; y + 1 < n[1]; y++)
      for (guint node = z * strides[2] + y * strides[1], x = 0; x + 1 < n[0]; x++, node++)
        for (guint k = 0; k < 6 && fabs ((double) lattice->excess[node]) < 3 * lattice->cell.x; k++)
          {
            guint second = node + strides[k / 2];
            trace_tetrahedron (lattice,
                               (guint[]){ node, second, second + strides[(k / 2 + 1 + k % 2) % 3],
                                          node + strides[0] + strides[1] + strides[2] });
          }
}

/* By false position. */
static void
place_vertex (guint index, gpointer data)
{
  const Lattice *lattice = data;
  const guint *nodes = (const guint *) (gconstpointer) lattice->edges->data + 2 * (gsize) index;
  GbVec3 from = node_point (lattice, nodes[0]);
  GbVec3 to = node_point (lattice, nodes[1]);
  double places[] = { 0, 1 };
  double values[] = { lattice->excess[nodes[0]], lattice->excess[nodes[1]] };
  double t = 0;
  for (guint round = 0; round < 12; round++)
    {
      t = gb_lerp (places[0], places[1],
                   round % 3 == 2 ? 0.5 : values[0] / (values[0] - values[1]));
      double excess = excess_at (lattice, gb_vec3_lerp (from, to, t));
      if (fabs (excess) < EXACT * lattice->wall)
        break;
      places[excess >= 0] = t;
      values[excess >= 0] = excess;
    }
  lattice->vertices[index] = gb_vec3_lerp (from, to, CLAMP (t, CLEAR, 1 - CLEAR));
}

static void
drop_pockets (Lattice *lattice)
{
  GbTriangle *faces = (gpointer) lattice->faces->data;
  g_autofree guint32 *sets = gb_sets_new (lattice->edges->len);
  g_autofree guint *sizes = g_new0 (guint, lattice->edges->len + 1);
  guint largest = 0;
  guint kept = 0;
  for (guint i = 0; i < 2 * lattice->faces->len; i++)
    gb_sets_join (sets, faces[i / 2].v[2], faces[i / 2].v[i % 2]);
  for (guint i = 0; i < lattice->faces->len; i++)
    {
      guint size = ++sizes[gb_sets_find (sets, faces[i].v[0])];
      largest = MAX (largest, size);
    }
  for (guint i = 0; i < lattice->faces->len; i++)
    if (sizes[gb_sets_find (sets, faces[i].v[0])] >= POCKET * largest)
      faces[kept++] = faces[i];
  g_array_set_size (lattice->faces, kept);
}

/* Where the wall is measured from, and how thick it is; HUGE_VAL above an open deck. */
static double
wall_at (const Lattice *lattice, GbVec3 point, GbVec3 *foot)
{
  GbFoot outer = gb_nearest_find (lattice->all, point);
  if (lattice->skin && outer.distance >= 0)
    return HUGE_VAL;
  *foot = lattice->skin ? gb_nearest_find (lattice->skin, point).point : outer.point;
  return copysign (gb_vec3_distance (point, *foot), -outer.distance);
}

typedef struct
{
  GArray *vertices;
  GHashTable *middles; /* of the edges that are split, plus one */
} Splitting;

static guint
middle_of (const Splitting *splitting, guint32 a, guint32 b)
{
  guint64 key = (guint64) MIN (a, b) << 32 | MAX (a, b);
  return GPOINTER_TO_UINT (g_hash_table_lookup (splitting->middles, &key));
}

static void
split_edge (const Lattice *lattice, Splitting *splitting, guint32 a, guint32 b)
{
  if (middle_of (splitting, a, b))
    return;
  const GbVec3 *at = (gconstpointer) splitting->vertices->data;
  GbVec3 middle = gb_vec3_lerp (at[a], at[b], 0.5);
  GbVec3 foot = middle;
  gboolean on_centreplane = at[a].y == 0 && at[b].y == 0;
  GbVec3 moved = middle;

  /* In a corner, moving away from one face brings it nearer to another. */
  for (guint round = 0; round < 6; round++)
    {
      double wall = wall_at (lattice, moved, &foot);
      if (!(wall > 0 && wall < (1 - EXACT) * lattice->wall))
        break;
      moved = gb_vec3_lerp (foot, moved, lattice->wall / wall);
    }
  moved.y = on_centreplane || moved.y * middle.y <= 0 ? middle.y : moved.y;
  guint64 key = (guint64) MIN (a, b) << 32 | MAX (a, b);
  g_hash_table_insert (splitting->middles, g_memdup2 (&key, sizeof key),
                       GUINT_TO_POINTER (g_array_append_val (splitting->vertices, moved)->len));
}

/* Appends the face, or what the split edges make of it. A new face has no patch. */
static void
split_face (const Splitting *splitting, GbTriangle face, GArray *faces)
{
  for (guint k = 0; k < 3; k++)
    {
      guint middle = middle_of (splitting, face.v[k], face.v[(k + 1) % 3]);
      for (guint half = 0; middle > 0 && half < 2; half++)
        {
          GbTriangle part = face;
          part.patch = 0;
          part.v[(k + half) % 3] = middle - 1;
          split_face (splitting, part, faces);
        }
      if (middle > 0)
        return;
    }
  g_array_append_val (faces, face);
}

/* Round a hollow edge of the solid, as in a cockpit, the level curves too tightly for the lattice.
 * Faces that cut the corner are divided. Returns the thinnest wall that is left. */
static double
round_corners (Lattice *lattice, GArray *vertices)
{
  double thinnest = lattice->wall;
  for (guint round = 0; round <= MOST_SPLITS; round++)
    {
      g_autoptr (GHashTable) middles =
          g_hash_table_new_full (g_int64_hash, g_int64_equal, g_free, NULL);
      gboolean last = round == MOST_SPLITS || lattice->faces->len > MOST_FACES;
      Splitting splitting = { vertices, middles };
      for (guint i = 0; i < lattice->faces->len; i++)
        {
          GbTriangle *face = &g_array_index (lattice->faces, GbTriangle, i);
          const GbVec3 *at = (gconstpointer) vertices->data;
          GbVec3 middle = gb_vec3_lerp (gb_vec3_lerp (at[face->v[0]], at[face->v[1]], 0.5),
                                        at[face->v[2]], 1.0 / 3);
          double wall = face->patch == SOUND ? HUGE_VAL : wall_at (lattice, middle, &middle);
          face->patch = wall > (1 - SAG) * lattice->wall ? SOUND : 0;
          thinnest = last || face->patch == SOUND ? fmin (thinnest, wall) : thinnest;
          for (guint k = 0; face->patch != SOUND && !last && k < 3; k++)
            split_edge (lattice, &splitting, face->v[k], face->v[(k + 1) % 3]);
        }

      guint n = lattice->faces->len;
      if (g_hash_table_size (middles) == 0)
        break;
      for (guint i = 0; i < n; i++)
        split_face (&splitting, g_array_index (lattice->faces, GbTriangle, i), lattice->faces);
      g_array_remove_range (lattice->faces, 0, n);
    }
  return thinnest;
}

/* Cells so small that a face on a bilge of the usual radius sags by a fiftieth of the wall. The
 * lattice of a symmetric mesh starts on its centreplane. */
static void
lay_lattice (Lattice *lattice, const GbMesh *solid)
{
  GbBox box = gb_mesh_bounds (solid);
  box.min.y = solid->n_port_triangles ? 0 : box.min.y;
  GbVec3 size = gb_box_size (box);
  double radius = fmin (size.y, size.z) / 3;
  double cell = fmax (fmin (sqrt (0.07 * radius * lattice->wall), radius / 6),
                      cbrt (size.x * size.y * size.z / ASPECT / MOST_NODES));
  lattice->cell = gb_vec3 (ASPECT * cell, cell, cell);
  lattice->origin = gb_vec3_add_scaled (box.min, lattice->cell, -2.37);
  lattice->origin.y = solid->n_port_triangles ? 0 : lattice->origin.y;
  lattice->n[0] = (guint) (size.x / lattice->cell.x) + 6;
  lattice->n[1] = (guint) (size.y / cell) + 6;
  lattice->n[2] = (guint) (size.z / cell) + 6;
}

static void
find_room (const Lattice *lattice, const GbMesh *solid, GbHollow *hollow)
{
  GbBox box = gb_mesh_bounds (solid);
  for (guint node = 0; node < lattice->n[0] * lattice->n[1] * lattice->n[2]; node++)
    {
      double along = (lattice->origin.x + node % lattice->n[0] * lattice->cell.x - box.min.x)
                     / gb_box_size (box).x;
      double *room =
          &hollow->room[(guint) CLAMP (along * GB_HOLLOW_STRETCHES, 0, GB_HOLLOW_STRETCHES - 1)];
      *room = fmax (*room, lattice->wall - (double) lattice->excess[node]);
    }
}

GbHollow *
gb_hollow_new (GbMesh *solid, double wall, gboolean open, const GbProgress *progress,
               GError **error)
{
  g_autoptr (GbNearest) all = gb_nearest_new (solid, GB_ROLE_ANY);
  g_autoptr (GbNearest) skin = open ? gb_nearest_new (solid, GB_ROLE_SKIN) : NULL;
  g_autoptr (GHashTable) numbers = g_hash_table_new (NULL, NULL);
  g_autoptr (GArray) edges = g_array_new (FALSE, FALSE, 2 * sizeof (guint));
  g_autoptr (GArray) faces = g_array_new (FALSE, FALSE, sizeof (GbTriangle));
  Lattice lattice = { all, skin, wall, .numbers = numbers, .edges = edges, .faces = faces };
  lay_lattice (&lattice, solid);
  g_autofree float *excess = lattice.excess =
      g_new (float, (gsize) lattice.n[0] * lattice.n[1] * lattice.n[2]);
  gb_parallel_for (lattice.n[1] * lattice.n[2], sample_row, &lattice);
  if (!gb_progress_check (progress, error))
    return NULL;

  trace (&lattice);
  drop_pockets (&lattice);
  g_autoptr (GArray) vertices = g_array_new (FALSE, FALSE, sizeof (GbVec3));
  lattice.vertices = (gpointer) g_array_set_size (vertices, edges->len)->data;
  gb_parallel_for (edges->len, place_vertex, &lattice);

  GbHollow *hollow = g_new0 (GbHollow, 1);
  hollow->thinnest = round_corners (&lattice, vertices);
  g_autoptr (GbMesh) mesh = gb_mesh_new (vertices->len, faces->len);
  for (guint i = 0; i < vertices->len; i++)
    mesh->vertices[i] = g_array_index (vertices, GbVec3, i);
  for (guint i = 0; i < faces->len; i++)
    mesh->triangles[i] = g_array_index (faces, GbTriangle, i);
  hollow->mesh = solid->n_port_triangles ? gb_mesh_new_mirrored (mesh) : gb_mesh_ref (mesh);
  find_room (&lattice, solid, hollow);
  return hollow;
}

void
gb_hollow_free (GbHollow *hollow)
{
  gb_mesh_unref (hollow->mesh);
  g_free (hollow);
}
