/* The rim is given parameters by its length, and within it they are harmonic (Eck and others 1995).
 * That crowds a bulb into a corner, so it is solved again with the crowded faces made slacker
 * (Yoshizawa, Belyaev and Seidel 2004). */

#include "geometry/fit/chart.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/number.h"
#include "geometry/adjacency.h"
#include "geometry/chain.h"
#include "geometry/clip.h"
#include "geometry/fit/harmonic.h"
#include "geometry/sets.h"
#include "geometry/solid/clean.h"

#define OFF_CENTRE 1e-4 /* of the beam: where the port side is cut off, clear of any rounding */
#define ON_CHINE 5e-4   /* of the length */
#define LEAST_STRAKE 0.02
#define SPREADINGS 2

/* The shell's edge, which runs aft along the keel and forward along the sheer. */
typedef struct
{
  guint n;
  guint32 *vertices;
  GbRole *beyond; /* the edge that leaves each; zero on the centreplane */
  double length;
} Rim;

typedef struct
{
  const GbMesh *mesh;
  GArray *links, *beyond;
  Rim longest;
} Tracing;

static void
rim_clear (Rim *rim)
{
  g_free (rim->vertices);
  g_free (rim->beyond);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Rim, rim_clear)

/* Leaves a role only to the largest sheet of the shell, and marks the rest of it as deck. */
static void
keep_largest_sheet (GbMesh *port, const guint32 *twins)
{
  GbTriangle *faces = port->triangles;
  g_autofree guint32 *sets = gb_sets_new (port->n_triangles);
  g_autofree double *areas = g_new0 (double, port->n_triangles + 1);
  for (guint32 side = 0; side < 3 * port->n_triangles; side++)
    if (twins[side] < side && faces[side / 3].role & faces[twins[side] / 3].role & GB_ROLE_SHELL)
      gb_sets_join (sets, side / 3, twins[side] / 3);

  guint32 largest = 0;
  for (guint32 i = 0; i < port->n_triangles; i++)
    if (faces[i].role == GB_ROLE_SHELL)
      {
        guint32 root = gb_sets_find (sets, i);
        areas[root] += gb_vec3_length (gb_mesh_normal (port, &faces[i]));
        largest = areas[root] > areas[largest] ? root : largest;
      }
  for (guint32 i = 0; i < port->n_triangles; i++)
    if (faces[i].role == GB_ROLE_SHELL && gb_sets_find (sets, i) != largest)
      faces[i].role = GB_ROLE_DECK;
}

static void
try_loop (const guint *chain, guint length, gpointer data)
{
  Tracing *tracing = data;
  Rim rim = { length, g_new0 (guint32, length), g_new0 (GbRole, length) };
  for (guint i = 0; i < length; i++)
    {
      GbLink link = g_array_index (tracing->links, GbLink, chain[i]);
      rim.vertices[i] = (guint32) link.from;
      rim.beyond[i] = g_array_index (tracing->beyond, GbRole, chain[i]);
      rim.length +=
          gb_vec3_distance (tracing->mesh->vertices[link.from], tracing->mesh->vertices[link.to]);
    }
  rim_clear (rim.length > tracing->longest.length ? &tracing->longest : &rim);
  if (rim.length > tracing->longest.length)
    tracing->longest = rim;
}

/* Finds the rim, and then drops all faces but the shell's. */
static Rim
trace_rim (GbMesh *port)
{
  g_autofree guint32 *twins = gb_edges_find_twins (port);
  g_autoptr (GArray) links = g_array_new (FALSE, FALSE, sizeof (GbLink));
  g_autoptr (GArray) beyond = g_array_new (FALSE, FALSE, sizeof (GbRole));
  keep_largest_sheet (port, twins);
  for (guint32 side = 0; side < 3 * port->n_triangles; side++)
    {
      GbRole role = twins[side] == GB_NO_SIDE ? 0 : port->triangles[twins[side] / 3].role;
      GbLink link = { gb_side_from (port, side), gb_side_to (port, side) };
      if (port->triangles[side / 3].role != GB_ROLE_SHELL || role == GB_ROLE_SHELL)
        continue;
      g_array_append_val (links, link);
      g_array_append_val (beyond, role);
    }

  Tracing tracing = { port, links, beyond };
  gb_links_chain ((gconstpointer) links->data, links->len, try_loop, &tracing);
  guint n = 0;
  for (guint i = 0; i < port->n_triangles; i++)
    if (port->triangles[i].role == GB_ROLE_SHELL)
      port->triangles[n++] = port->triangles[i];
  port->n_triangles = n;
  return tracing.longest;
}

/* Places on the rim are counted on round it as often as need be. */
static GbVec3
rim_point (const GbMesh *mesh, const Rim *rim, guint place)
{
  return mesh->vertices[rim->vertices[place % rim->n]];
}

static double
rim_step (const GbMesh *mesh, const Rim *rim, guint place)
{
  return gb_vec3_distance (rim_point (mesh, rim, place), rim_point (mesh, rim, place + 1));
}

/* The longest run that is off the centreplane goes from `ends[0]`, aft, to `ends[1]`. */
static gboolean
find_upper_run (const GbMesh *mesh, const Rim *rim, guint ends[2])
{
  double longest = 0;
  for (guint first = rim->n; first < 2 * rim->n; first++)
    {
      if (rim->beyond[(first - 1) % rim->n])
        continue;
      double length = 0;
      guint last = first;
      for (; rim->beyond[last % rim->n]; last++)
        length += rim_step (mesh, rim, last);
      if (length > longest)
        {
          longest = length;
          ends[0] = first;
          ends[1] = last;
        }
    }
  return longest > 0 && longest < 0.8 * rim->length;
}

/* Where the transom that starts at `end` gives way to the deck, going `way` round the rim. */
static guint
pass_transom (const GbMesh *mesh, const Rim *rim, guint end, int way)
{
  guint corner = end;
  double deck = 0;
  for (guint place = end, n = 0; deck < 0.03 * rim->length && n < rim->n; place += way, n++)
    {
      guint edge = way > 0 ? place : place - 1;
      if (rim->beyond[edge % rim->n] == GB_ROLE_TRANSOM)
        corner = place + way;
      else
        deck += rim_step (mesh, rim, edge);
    }
  return corner;
}

static gboolean
is_on_chine (const GbHull *hull, const GbSeam *seam, GbVec3 point)
{
  const GbVec3 *at = hull->mesh->vertices;
  double near = ON_CHINE * gb_box_size (hull->bounds).x;
  for (guint i = 0; seam->kind == GB_SEAM_CHINE && i < seam->n_vertices; i++)
    if (fabs (at[seam->vertices[i]].x - point.x) < near
        && gb_vec3_distance (at[seam->vertices[i]], point)
               < (i % (seam->n_vertices - 1) ? 0.01 : 1) * near)
      return TRUE;
  return FALSE;
}

/* Where a stem or a stern post turns into the keel, going `way` from its head at `end`. It is below
 * any chine that runs into it. */
static guint
find_heel (const GbHull *hull, const GbMesh *mesh, const Rim *rim, guint end, int way)
{
  GbVec3 size = gb_box_size (hull->bounds);
  GbVec3 head = rim_point (mesh, rim, end);
  guint heel = end + way;
  double furthest = -HUGE_VAL;
  double clear = 0.3 * size.z; /* how much further it must be */
  for (guint place = end + way, n = 0; n < rim->n; place += way, n++)
    {
      GbVec3 p = rim_point (mesh, rim, place);
      if (fabs (p.x - head.x) > 0.4 * size.x)
        break;
      clear -= rim_step (mesh, rim, way > 0 ? place - 1 : place);
      for (guint i = 0; i < hull->seams->len; i++)
        if (is_on_chine (hull, gb_hull_seam (hull, i), p))
          {
            clear = 0.3 * size.z;
            furthest = -HUGE_VAL;
          }
      if (clear <= 0 && 0.6 * way * p.x - p.z > furthest)
        {
          furthest = 0.6 * way * p.x - p.z;
          heel = place;
        }
    }
  return heel;
}

static gboolean
find_sides (const GbHull *hull, const Rim *rim, GbChart *chart)
{
  static const GbSide sides[] = { GB_SIDE_AFT, GB_SIDE_UPPER, GB_SIDE_FORWARD, GB_SIDE_LOWER };
  const GbMesh *mesh = chart->mesh;
  guint ends[2] = { 0 };
  if (!find_upper_run (mesh, rim, ends))
    return FALSE;

  guint corners[5] = { ends[0], pass_transom (mesh, rim, ends[0], 1),
                       pass_transom (mesh, rim, ends[1], -1), ends[1] };
  chart->on_centre[GB_SIDE_LOWER] = TRUE;
  chart->on_centre[GB_SIDE_AFT] = corners[0] == corners[1];
  chart->on_centre[GB_SIDE_FORWARD] = corners[2] == corners[3];
  if (chart->on_centre[GB_SIDE_AFT])
    corners[0] = find_heel (hull, mesh, rim, ends[0], -1);
  if (chart->on_centre[GB_SIDE_FORWARD])
    corners[3] = find_heel (hull, mesh, rim, ends[1], 1);
  corners[4] = corners[0] + rim->n;

  for (guint k = 0; k < 4; k++)
    {
      if (corners[k] >= corners[k + 1])
        return FALSE;
      for (guint i = corners[k]; i <= corners[k + 1]; i++)
        g_array_append_val (chart->rim[sides[k]],
                            rim->vertices[(k < 2 ? i : corners[k] + corners[k + 1] - i) % rim->n]);
    }
  return TRUE;
}

/* Gives values by length to the vertices of a side that have none, between those that have. */
static void
fill_side (const GbMesh *mesh, const GArray *side, double *values)
{
  const guint32 *v = (gconstpointer) side->data;
  g_autofree double *girths = g_new0 (double, side->len);
  for (guint i = 1, first = 0; i < side->len; i++)
    {
      girths[i] = girths[i - 1] + gb_vec3_distance (mesh->vertices[v[i - 1]], mesh->vertices[v[i]]);
      if (!gb_is_set (values[v[i]]))
        continue;
      for (guint k = first + 1; k < i; k++)
        values[v[k]] = gb_lerp (values[v[first]], values[v[i]],
                                (girths[k] - girths[first]) / (girths[i] - girths[first]));
      first = i;
    }
}

/* `held` has the values of the chines' vertices, and gets those of the rim. */
static void
hold_rim (const GbChart *chart, guint direction, double *held)
{
  GbSide level = direction ? GB_SIDE_LOWER : GB_SIDE_AFT;
  GbSide rising = direction ? GB_SIDE_AFT : GB_SIDE_LOWER;
  for (guint k = 0; k < 2; k++)
    for (guint i = 0; i < chart->rim[level + k]->len; i++)
      held[g_array_index (chart->rim[level + k], guint32, i)] = k;
  for (guint k = 0; k < 2; k++)
    fill_side (chart->mesh, chart->rim[rising + k], held);
}

static double *
nothing_held (guint n)
{
  double *held = g_new0 (double, n + 1);
  for (guint i = 0; i < n; i++)
    held[i] = GB_UNSET;
  return held;
}

typedef struct
{
  double v;
  GArray *vertices;
} Chine;

static int
compare_chines (gconstpointer a, gconstpointer b)
{
  return (((const Chine *) a)->v > ((const Chine *) b)->v)
         - (((const Chine *) a)->v < ((const Chine *) b)->v);
}

/* Each chine is held to the mean v that it has without that. */
static void
hold_chines (const GbHull *hull, GbChart *chart, double *held)
{
  g_autoptr (GArray) chines = g_array_new (FALSE, FALSE, sizeof (Chine));
  for (guint s = 0; s < hull->seams->len; s++)
    {
      Chine chine = { 0, g_array_new (FALSE, FALSE, sizeof (guint32)) };
      for (guint32 i = 0; i < chart->mesh->n_vertices; i++)
        if (is_on_chine (hull, gb_hull_seam (hull, s), chart->mesh->vertices[i]))
          chine.v += (chart->at[1][i] - chine.v) / g_array_append_val (chine.vertices, i)->len;
      g_array_append_val (chines, chine);
    }

  g_array_sort (chines, compare_chines);
  double below = 0;
  for (guint s = 0; s < chines->len; s++)
    {
      g_autoptr (GArray) vertices = g_array_index (chines, Chine, s).vertices;
      double v = fmax (g_array_index (chines, Chine, s).v, below + LEAST_STRAKE);
      if (vertices->len < 2 || v > 1 - LEAST_STRAKE)
        continue;
      for (guint i = 0; i < vertices->len; i++)
        held[g_array_index (vertices, guint32, i)] = v;
      g_array_append_val (chart->chines, v);
      below = v;
    }
}

/* By the square root of how crowded they are, round each of their corners. */
static void
slacken (const GbChart *chart, double *stiffness)
{
  const GbMesh *mesh = chart->mesh;
  g_autofree double *charted = g_new0 (double, mesh->n_vertices);
  g_autofree double *real = g_new0 (double, mesh->n_vertices);
  double total = gb_mesh_area (mesh, GB_ROLE_ANY);
  for (const GbTriangle *face = mesh->triangles; face < mesh->triangles + mesh->n_triangles; face++)
    {
      GbVec3 p[3];
      for (guint k = 0; k < 3; k++)
        p[k] = gb_vec3 (chart->at[0][face->v[k]], chart->at[1][face->v[k]], 0);
      for (guint k = 0; k < 3; k++)
        {
          charted[face->v[k]] +=
              fabs (gb_vec3_cross (gb_vec3_sub (p[1], p[0]), gb_vec3_sub (p[2], p[0])).z);
          real[face->v[k]] += gb_vec3_length (gb_mesh_normal (mesh, face)) / total;
        }
    }

  for (guint i = 0; i < mesh->n_triangles; i++)
    {
      const guint32 *v = mesh->triangles[i].v;
      double room = (charted[v[0]] + charted[v[1]] + charted[v[2]])
                    / (real[v[0]] + real[v[1]] + real[v[2]] + G_MINDOUBLE);
      stiffness[i] *= sqrt (CLAMP (room, 0.01, 4));
    }
}

static void
spread (const GbHull *hull, GbChart *chart)
{
  const GbMesh *mesh = chart->mesh;
  g_autofree double *along = nothing_held (mesh->n_vertices);
  g_autofree double *free_across = nothing_held (mesh->n_vertices);
  g_autofree double *across = nothing_held (mesh->n_vertices);
  g_autofree double *stiffness = g_new0 (double, mesh->n_triangles);
  for (guint i = 0; i < mesh->n_triangles; i++)
    stiffness[i] = 1;

  hold_rim (chart, 0, along);
  hold_rim (chart, 1, free_across);
  gb_harmonic_solve (mesh, stiffness, free_across, chart->at[1]);
  hold_chines (hull, chart, across);
  hold_rim (chart, 1, across);
  for (guint round = 0; round <= SPREADINGS; round++)
    {
      if (round > 0)
        slacken (chart, stiffness);
      gb_harmonic_solve (mesh, stiffness, along, chart->at[0]);
      gb_harmonic_solve (mesh, stiffness, across, chart->at[1]);
    }
}

GbChart *
gb_chart_new (const GbHull *hull, GError **error)
{
  g_autoptr (GbMesh) clean = gb_mesh_new_cleaned (hull->mesh, 1, FALSE);
  g_autoptr (GbChart) chart = g_new0 (GbChart, 1);
  GbPlane centre = { { 0, -1, 0 }, -OFF_CENTRE * gb_box_size (hull->bounds).y };
  chart->mesh = gb_mesh_new_clipped (clean, centre, NULL);
  chart->chines = g_array_new (FALSE, FALSE, sizeof (double));
  for (guint k = 0; k < 4; k++)
    chart->rim[k] = g_array_new (FALSE, FALSE, sizeof (guint32));
  for (guint k = 0; k < 2; k++)
    chart->at[k] = g_new0 (double, chart->mesh->n_vertices + 1);

  g_auto (Rim) rim = trace_rim (chart->mesh);
  if (!find_sides (hull, &rim, chart))
    {
      gb_error_set (error, GB_ERROR_METHOD, NULL,
                    _ ("A surface needs a shell that runs from a keel on the centreplane up to a "
                       "deck. For a multihull, import one hull and double it"));
      return NULL;
    }
  spread (hull, chart);
  return g_steal_pointer (&chart);
}

void
gb_chart_free (GbChart *chart)
{
  gb_mesh_unref (chart->mesh);
  g_free (chart->at[0]);
  g_free (chart->at[1]);
  for (guint k = 0; k < 4; k++)
    g_array_unref (chart->rim[k]);
  g_array_unref (chart->chines);
  g_free (chart);
}
