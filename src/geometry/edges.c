#include "geometry/edges.h"

#include "geometry/adjacency.h"
#include "geometry/chain.h"

#define SCRAP 0.01 /* of the hull's diagonal */

typedef struct
{
  const GbMesh *mesh;
  double shortest;
  GArray *links;
  GPtrArray *lines;
} Trace;

static void
add_line (const guint *chain, guint length, gpointer data)
{
  Trace *trace = data;
  const GbLink *links = (gconstpointer) trace->links->data;
  g_autoptr (GbPolyline) line = gb_polyline_new (NULL, length + 1);
  line->points[0] = trace->mesh->vertices[links[chain[0]].from];
  for (guint i = 0; i < length; i++)
    line->points[i + 1] = trace->mesh->vertices[links[chain[i]].to];
  if (gb_polyline_length (line) >= trace->shortest)
    gb_polyline_clip (line, (GbPlane){ { 0, 1, 0 }, 0 }, trace->lines);
}

static void
add_lines (const GbMesh *mesh, double shortest, GArray *links, GPtrArray *lines)
{
  Trace trace = { mesh, shortest, links, lines };
  gb_links_chain ((gconstpointer) links->data, links->len, add_line, &trace);
}

/* Both faces of a fold see it. The one that faces less upwards, or else outwards, claims it, so
 * that all the links of one fold run the same way. */
static gboolean
claims (const GbMesh *mesh, const GbTriangle *face, const GbTriangle *other)
{
  GbVec3 lean = { 0.31, 0.53, 0.79 };
  return gb_vec3_dot (gb_vec3_unit (gb_mesh_normal (mesh, face)), lean)
         < gb_vec3_dot (gb_vec3_unit (gb_mesh_normal (mesh, other)), lean);
}

void
gb_mesh_find_edges (const GbMesh *mesh, GPtrArray *deck_edges, GPtrArray *creases)
{
  GbMesh half = gb_mesh_half (mesh);
  double size = gb_vec3_length (gb_box_size (gb_mesh_bounds (mesh)));
  g_autoptr (GArray) sheer = g_array_new (FALSE, FALSE, sizeof (GbLink));
  g_autoptr (GArray) folds = g_array_new (FALSE, FALSE, sizeof (GbLink));
  g_autofree guint32 *twins = gb_edges_find_twins (&half);

  for (gsize i = 0; i < 3 * (gsize) half.n_triangles; i++)
    {
      const GbTriangle *face = &mesh->triangles[i / 3];
      guint32 from = face->v[i % 3];
      guint32 to = face->v[(i + 1) % 3];
      GbLink link = { from, to };
      if (from > to || twins[i] == GB_NO_SIDE
          || fmax (mesh->vertices[from].y, mesh->vertices[to].y) < 1e-6 * size)
        continue;
      const GbTriangle *other = &mesh->triangles[twins[i] / 3];
      if (face->role & other->role & GB_ROLE_DECK)
        continue;

      gboolean at_deck = ((face->role | other->role) & GB_ROLE_DECK) != 0;
      if (!at_deck && !gb_edge_is_sharp (gb_mesh_normal (mesh, face), gb_mesh_normal (mesh, other)))
        continue;
      if (at_deck ? face->role == GB_ROLE_DECK : !claims (mesh, face, other))
        link = (GbLink){ to, from };
      g_array_append_val (at_deck ? sheer : folds, link);
    }

  add_lines (mesh, 0, sheer, deck_edges);
  add_lines (mesh, SCRAP * size, folds, creases);
}
