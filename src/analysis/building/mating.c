#include "analysis/building/mating.h"

/* One side of an edge of the hull's mesh, folded onto the port side. */
typedef struct
{
  GbVec3 middle;
  guint panel;
  guint32 from;
} Side;

static GbVec3
to_port (GbVec3 vector, gboolean starboard)
{
  return starboard ? gb_vec3_mirror (vector) : vector;
}

static GbVec3
middle_of (const GbSkin *skin, guint32 from)
{
  return gb_vec3_scale (
      gb_vec3_add (skin->mesh->vertices[from], skin->mesh->vertices[skin->next[from]]), 0.5);
}

static int
compare_sides (gconstpointer a, gconstpointer b)
{
  GbVec3 apart = gb_vec3_sub (((const Side *) a)->middle, ((const Side *) b)->middle);
  double ahead = apart.x != 0 ? apart.x : apart.y != 0 ? apart.y : apart.z;
  return (ahead > 0) - (ahead < 0);
}

static GArray *
list_sides (const GbPanels *panels)
{
  GArray *sides = g_array_new (FALSE, FALSE, sizeof (Side));
  for (guint i = 0; i < panels->panels->len; i++)
    {
      const GbFlatPanel *p = gb_panels_at (panels, i);
      for (guint32 v = p->panel->first_vertex; v < p->panel->first_vertex + p->panel->n_vertices;
           v++)
        if (p->skin->next[v] != GB_SKIN_NONE && middle_of (p->skin, v).y >= 0)
          g_array_append_vals (sides, &(Side){ middle_of (p->skin, v), i, v }, 1);
    }
  g_array_sort (sides, compare_sides);
  return sides;
}

static const Side *
find_mate (GArray *sides, const Side *own)
{
  guint at;
  if (!g_array_binary_search (sides, own, compare_sides, &at))
    return NULL;
  for (guint i = MAX (at, 1) - 1; i < MIN (at + 2, sides->len); i++)
    {
      const Side *side = &g_array_index (sides, Side, i);
      if (compare_sides (side, own) == 0 && side->panel != own->panel)
        return side;
    }
  return NULL;
}

/* What the edge that leaves a vertex meets. */
typedef struct
{
  int mate;
  gboolean starboard;
  double turn;
} Meeting;

static GbVec3
edge_normal (const GbSkin *skin, guint32 from)
{
  return gb_vec3_unit (
      gb_vec3_add (skin->points[from].normal, skin->points[skin->next[from]].normal));
}

static Meeting
meet (const GbPanels *panels, GArray *sides, guint index, guint32 from)
{
  const GbSkin *skin = gb_panels_at (panels, index)->skin;
  GbVec3 middle = middle_of (skin, from);
  GbVec3 normal = edge_normal (skin, from);
  Meeting meeting = { GB_MATE_NONE, middle.y < 0, 0 };
  const Side *side = find_mate (sides, &(Side){ to_port (middle, meeting.starboard), index, from });
  if (!side && (middle.y > 1e-9 * skin->length || gb_panels_at (panels, index)->transom))
    return meeting;

  GbVec3 other = side ? to_port (edge_normal (gb_panels_at (panels, side->panel)->skin, side->from),
                                 meeting.starboard)
                      : gb_vec3_mirror (normal);
  GbVec3 along = gb_vec3_sub (skin->mesh->vertices[skin->next[from]], skin->mesh->vertices[from]);
  GbVec3 outward = gb_vec3_unit (gb_vec3_cross (along, normal));
  meeting.mate = (int) (side ? side->panel : index);
  meeting.turn = atan2 (gb_vec3_dot (other, outward), gb_vec3_dot (other, normal));
  return meeting;
}

static gboolean
same_mate (Meeting a, Meeting b)
{
  return a.mate == b.mate && (a.mate == GB_MATE_NONE || a.starboard == b.starboard);
}

static void
add_loop (const GArray *loop, const Meeting *meetings, GArray *edges)
{
  guint n = loop->len;
  guint first = 0;
  while (first + 1 < n && same_mate (meetings[first], meetings[(first + n - 1) % n]))
    first++;

  for (guint k = 0; k < n; k++)
    {
      guint at = (first + k) % n;
      if (k == 0 || !same_mate (meetings[at], meetings[(at + n - 1) % n]))
        {
          GbPanelEdge fresh = { meetings[at].mate, g_array_new (FALSE, FALSE, sizeof (guint32)),
                                g_array_new (FALSE, FALSE, sizeof (double)) };
          g_array_append_vals (fresh.vertices, &g_array_index (loop, guint32, at), 1);
          g_array_append_vals (fresh.turns, &meetings[at].turn, 1);
          g_array_append_val (edges, fresh);
        }
      GbPanelEdge *edge = &g_array_index (edges, GbPanelEdge, edges->len - 1);
      double *before = &g_array_index (edge->turns, double, edge->turns->len - 1);
      *before = (*before + meetings[at].turn) / 2;
      g_array_append_vals (edge->vertices, &g_array_index (loop, guint32, (at + 1) % n), 1);
      g_array_append_vals (edge->turns, &meetings[at].turn, 1);
    }
}

static void
edge_clear (gpointer data)
{
  GbPanelEdge *edge = data;
  g_array_unref (edge->vertices);
  g_array_unref (edge->turns);
}

GPtrArray *
gb_panel_edges_new (const GbPanels *panels)
{
  GPtrArray *all = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  g_autoptr (GArray) sides = list_sides (panels);
  for (guint i = 0; i < panels->panels->len; i++)
    {
      const GbFlatPanel *p = gb_panels_at (panels, i);
      g_autoptr (GPtrArray) loops = gb_skin_loops (p->skin, p->panel);
      GArray *edges = g_array_new (FALSE, FALSE, sizeof (GbPanelEdge));
      g_array_set_clear_func (edges, edge_clear);
      g_ptr_array_add (all, edges);
      for (guint k = 0; k < loops->len; k++)
        {
          const GArray *loop = loops->pdata[k];
          g_autofree Meeting *meetings = g_new0 (Meeting, loop->len);
          for (guint v = 0; v < loop->len; v++)
            meetings[v] = meet (panels, sides, i, g_array_index (loop, guint32, v));
          add_loop (loop, meetings, edges);
        }
    }
  return all;
}

GbPolyline *
gb_panel_edge_line (const GbPanelEdge *edge, const GbVec3 *points)
{
  GbPolyline *line = gb_polyline_new (NULL, edge->vertices->len);
  for (guint i = 0; i < line->n_points; i++)
    line->points[i] = points[g_array_index (edge->vertices, guint32, i)];
  return line;
}
