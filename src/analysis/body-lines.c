#include "analysis/body-lines.h"

#include "geometry/adjacency.h"
#include "geometry/chain.h"
#include "geometry/cut.h"

#define EDGE_ON 1e-6 /* a face this nearly along the line of sight is taken to face the eye */
#define SCRAP 1e-4   /* of the hull's length */

typedef struct
{
  const GbMesh *mesh;
  const GArray *links;
  double shortest;
  GPtrArray *pieces;
} Chaining;

static void
add_chain (const guint *chain, guint length, gpointer data)
{
  const Chaining *chaining = data;
  const GbLink *links = (gconstpointer) chaining->links->data;
  g_autoptr (GbPolyline) line = gb_polyline_new (NULL, length + 1);
  line->points[0] = chaining->mesh->vertices[links[chain[0]].from];
  for (guint i = 0; i < length; i++)
    line->points[i + 1] = chaining->mesh->vertices[links[chain[i]].to];
  if (gb_polyline_length (line) > chaining->shortest)
    g_ptr_array_add (chaining->pieces, g_steal_pointer (&line));
}

/* The bodies' faces, to port if the vessel is symmetric. */
static GbMesh *
gather_faces (const GbMesh *whole)
{
  guint n = whole->n_port_triangles ? whole->n_port_triangles : whole->n_triangles;
  g_autofree guint32 *numbers = g_new0 (guint32, whole->n_vertices);
  guint n_faces = 0;
  guint n_vertices = 0;
  for (guint i = 0; i < n; i++)
    for (guint k = 0; whole->triangles[i].body > 0 && k < 3; k++)
      {
        guint32 *number = &numbers[whole->triangles[i].v[k]];
        *number = *number ? *number : ++n_vertices;
        n_faces += k == 0;
      }

  GbMesh *mesh = gb_mesh_new (n_vertices, n_faces);
  for (guint i = 0, count = 0; i < n; i++)
    if (whole->triangles[i].body > 0)
      {
        GbTriangle *face = &mesh->triangles[count++];
        *face = whole->triangles[i];
        for (guint k = 0; k < 3; k++)
          {
            mesh->vertices[numbers[face->v[k]] - 1] = whole->vertices[face->v[k]];
            face->v[k] = numbers[face->v[k]] - 1;
          }
      }
  return mesh;
}

/* Where a body ends or has an edge and, unless `towards` is zero, where it turns from the eye. */
static GPtrArray *
trace_edges (const GbMesh *mesh, const guint32 *twins, const GbVec3 *normals, GbVec3 towards,
             double shortest)
{
  g_autoptr (GArray) links = g_array_new (FALSE, FALSE, sizeof (GbLink));
  gboolean outline = gb_vec3_length (towards) > 0;
  for (guint32 side = 0; side < 3 * mesh->n_triangles; side++)
    {
      const GbTriangle *own = &mesh->triangles[side / 3];
      const GbTriangle *other =
          twins[side] == GB_NO_SIDE ? NULL : &mesh->triangles[twins[side] / 3];
      gboolean edge = !other || own->body != other->body || own->patch != other->patch;
      gboolean drawn =
          outline ? !edge && gb_vec3_dot (normals[side / 3], towards) > -EDGE_ON
                        && gb_vec3_dot (normals[twins[side] / 3], towards) <= -EDGE_ON
                  : edge
                        && (!other
                            || own->body * 65536 + own->patch < other->body * 65536 + other->patch);
      if (drawn)
        g_array_append_vals (links, &(GbLink){ gb_side_from (mesh, side), gb_side_to (mesh, side) },
                             1);
    }
  Chaining chaining = { mesh, links, shortest, gb_polylines_new () };
  gb_links_chain ((gconstpointer) links->data, links->len, add_chain, &chaining);
  return chaining.pieces;
}

/* Takes `pieces`. What lies to starboard is shown to port, as the half-breadth plan must. */
static void
add_line (GbLines *lines, GbLineKind kind, double at, GPtrArray *pieces)
{
  for (guint i = 0; i < pieces->len; i++)
    {
      GbPolyline *piece = pieces->pdata[i];
      for (guint k = 0; k < piece->n_points; k++)
        piece->points[k].y = fabs (piece->points[k].y);
    }
  if (pieces->len > 0)
    g_array_append_vals (lines->lines, &(GbLine){ kind, at, pieces }, 1);
  else
    g_ptr_array_unref (pieces);
}

void
gb_lines_add_bodies (GbLines *lines, const GbMesh *whole)
{
  g_autoptr (GbMesh) mesh = gather_faces (whole);
  if (mesh->n_triangles == 0)
    return;
  g_autofree guint32 *twins = gb_edges_find_twins (mesh);
  g_autofree GbVec3 *normals = g_new (GbVec3, mesh->n_triangles);
  double shortest = SCRAP * gb_box_size (lines->bounds).x;
  for (guint i = 0; i < mesh->n_triangles; i++)
    normals[i] = gb_vec3_unit (gb_mesh_normal (mesh, &mesh->triangles[i]));
  add_line (lines, GB_LINE_BODY_EDGE, GB_UNSET,
            trace_edges (mesh, twins, normals, gb_vec3 (0, 0, 0), shortest));

  const GbGrid *grid = lines->grid;
  const struct
  {
    GbLineKind kind;
    GbVec3 towards;
    const GArray *places;
  } views[] = { { GB_LINE_BODY_IN_PROFILE, { 0, 1, 0 }, grid->buttocks },
                { GB_LINE_BODY_IN_PLAN, { 0, 0, 1 }, grid->waterlines },
                { GB_LINE_BODY_IN_SECTION, { 1, 0, 0 }, grid->stations } };
  for (guint v = 0; v < G_N_ELEMENTS (views); v++)
    {
      const double *at = (gconstpointer) views[v].places->data;
      guint n = views[v].places->len;
      g_autoptr (GPtrArray) cuts =
          n > 0 ? gb_cut_many (mesh, (GbCutter){ views[v].towards, GB_ROLE_SHELL, FALSE }, at, n)
                : NULL;
      for (guint i = 0; i < n; i++)
        add_line (lines, views[v].kind, at[i], g_ptr_array_ref (cuts->pdata[i]));
      add_line (lines, views[v].kind, GB_UNSET,
                trace_edges (mesh, twins, normals, views[v].towards, shortest));
    }

  GbBox box = gb_mesh_bounds (mesh);
  double widest = fmax (box.max.y, -box.min.y);
  gb_box_include (&lines->whole, gb_vec3 (box.min.x, -widest, box.min.z));
  gb_box_include (&lines->whole, gb_vec3 (box.max.x, widest, box.max.z));
}
