#include "analysis/afloat/profile.h"

#include "geometry/chain.h"
#include "geometry/thin.h"

#define STRIPS 1000

/* A stretch of height that a strip covers. */
typedef struct
{
  double bottom, top;
} Span;

struct GbProfile
{
  double aft, width;       /* of the first strip's middle, and of each strip */
  guint first[STRIPS + 1]; /* each strip's spans, which rise and do not touch */
  GArray *spans;
};

/* Where an edge crosses a strip, and the change in the count of faces above it. */
typedef struct
{
  double z;
  guint strip;
  int step;
} Crossing;

static inline gboolean
looks_to_port (const GbMesh *mesh, const GbTriangle *face)
{
  return gb_mesh_normal (mesh, face).y > 0;
}

static inline guint64
scramble (guint32 vertex)
{
  guint64 bits = (vertex + G_GUINT64_CONSTANT (1)) * 0x9E3779B97F4A7C15U;
  return (bits ^ bits >> 32) * 0xC2B2AE3D27D4EB4FU;
}

/* Round a vertex that such faces surround, each neighbour comes once after it and once before, so
 * this sum is zero. */
static guint64 *
mark_rims (const GbMesh *mesh, guint n_faces)
{
  guint64 *marks = g_new0 (guint64, mesh->n_vertices);
  for (const GbTriangle *face = mesh->triangles; face < mesh->triangles + n_faces; face++)
    if (looks_to_port (mesh, face))
      {
        const guint64 keys[3] = { scramble (face->v[0]), scramble (face->v[1]),
                                  scramble (face->v[2]) };
        marks[face->v[0]] += keys[1] - keys[2];
        marks[face->v[1]] += keys[2] - keys[0];
        marks[face->v[2]] += keys[0] - keys[1];
      }
  return marks;
}

/* Seen from port, a face lies above those of its edges that run aft. */
static void
cross_strips (const GbProfile *profile, GbVec3 from, GbVec3 to, GArray *crossings)
{
  GbVec3 a = from.x < to.x ? from : to;
  GbVec3 b = from.x < to.x ? to : from;
  for (guint i = (guint) ((a.x - profile->aft) / profile->width + 0.999); i < STRIPS; i++)
    {
      double x = profile->aft + i * profile->width;
      if (x >= b.x)
        break;
      Crossing crossing = { a.z + (b.z - a.z) * (x - a.x) / (b.x - a.x), i,
                            from.x < to.x ? -1 : 1 };
      if (x >= a.x)
        g_array_append_val (crossings, crossing);
    }
}

static int
compare_crossings (gconstpointer a, gconstpointer b)
{
  const Crossing *first = a;
  const Crossing *second = b;
  if (first->strip != second->strip)
    return first->strip < second->strip ? -1 : 1;
  return (first->z > second->z) - (first->z < second->z);
}

/* Spans that are nearer than `crack` are one, and one that is thinner is none. */
static void
find_spans (GbProfile *profile, GArray *crossings, double crack)
{
  g_array_sort (crossings, compare_crossings);
  const Crossing *all = (gconstpointer) crossings->data;
  GArray *spans = profile->spans;
  for (guint strip = 0, i = 0; strip < STRIPS; strip++)
    {
      profile->first[strip] = spans->len;
      for (int faces = 0; i + 1 < crossings->len && all[i].strip == strip; i++)
        {
          faces += all[i].step;
          Span span = { all[i].z, all[i + 1].z };
          if (faces <= 0 || all[i + 1].strip != strip || span.top - span.bottom < crack)
            continue;

          Span *last = spans->len > profile->first[strip]
                           ? &g_array_index (spans, Span, spans->len - 1)
                           : NULL;
          if (last && span.bottom - last->top < 10 * crack)
            last->top = span.top;
          else
            g_array_append_val (spans, span);
        }
    }
  profile->first[STRIPS] = spans->len;
}

/* Whatever is seen from port lies behind a face that looks to port, and of a symmetric mesh the
 * port half is enough. Edges between two such faces cancel, so only those near a rim are drawn. */
GbProfile *
gb_profile_new (const GbMesh *mesh)
{
  GbBox bounds = gb_mesh_bounds (mesh);
  GbProfile *profile = g_new (GbProfile, 1);
  profile->width = gb_box_size (bounds).x / STRIPS;
  profile->aft = bounds.min.x + profile->width / 2;
  profile->spans = g_array_new (FALSE, FALSE, sizeof (Span));

  guint n_faces = mesh->n_port_triangles ? mesh->n_port_triangles : mesh->n_triangles;
  g_autofree guint64 *rim = mark_rims (mesh, n_faces);
  g_autoptr (GArray) crossings = g_array_new (FALSE, FALSE, sizeof (Crossing));
  for (const GbTriangle *face = mesh->triangles; face < mesh->triangles + n_faces; face++)
    for (guint k = 0; k < 3; k++)
      {
        guint32 from = face->v[k];
        guint32 to = face->v[k == 2 ? 0 : k + 1];
        if (rim[from] && rim[to] && looks_to_port (mesh, face))
          cross_strips (profile, mesh->vertices[from], mesh->vertices[to], crossings);
      }
  find_spans (profile, crossings, 1e-9 * gb_box_size (bounds).z);
  return profile;
}

void
gb_profile_free (GbProfile *profile)
{
  if (!profile)
    return;
  g_array_unref (profile->spans);
  g_free (profile);
}

GbSideArea
gb_side_area_add (GbSideArea a, GbSideArea b)
{
  double area = a.area + b.area;
  if (!(area > 0))
    return (GbSideArea){ 0 };
  return (GbSideArea){ area, (a.area * a.x + b.area * b.x) / area,
                       (a.area * a.z + b.area * b.z) / area };
}

static GbSideArea
measure (const GbProfile *profile, GbPlane water, gboolean above)
{
  const Span *spans = (gconstpointer) profile->spans->data;
  GbSideArea sum = { 0 };
  for (guint i = 0; i < STRIPS; i++)
    {
      double x = profile->aft + i * profile->width;
      double level = (water.offset - water.normal.x * x) / water.normal.z;
      for (guint k = profile->first[i]; k < profile->first[i + 1]; k++)
        {
          double bottom = above ? MAX (spans[k].bottom, level) : spans[k].bottom;
          double top = above ? spans[k].top : MIN (spans[k].top, level);
          double height = MAX (top - bottom, 0);
          sum.area += height;
          sum.x += height * x;
          sum.z += height * (top + bottom) / 2;
        }
    }
  if (sum.area > 0)
    sum = (GbSideArea){ sum.area * profile->width, sum.x / sum.area, sum.z / sum.area };
  return sum;
}

GbSideArea
gb_profile_above (const GbProfile *profile, GbPlane water)
{
  return measure (profile, water, TRUE);
}

GbSideArea
gb_profile_below (const GbProfile *profile, GbPlane water)
{
  return measure (profile, water, FALSE);
}

typedef struct
{
  GArray *points, *links; /* GbVec3, GbLink */
  GPtrArray *lines;
  double tolerance;
} Outline;

/* Appends the ends of a strip's spans, from the bottom up. */
static void
add_ends (const GbProfile *profile, guint strip, GArray *points)
{
  const Span *spans = (gconstpointer) profile->spans->data;

  double x = profile->aft + strip * profile->width;
  for (guint k = profile->first[strip]; k < profile->first[strip + 1]; k++)
    g_array_append_vals (points, (GbVec3[]){ { x, 0, spans[k].bottom }, { x, 0, spans[k].top } },
                         2);
}

/* The ends of two strips, from `first` and from `middle`, taken in order of height, pair off round
 * the stretches that only one of them covers. */
static void
link_strips (Outline *outline, guint first, guint middle)
{
  const GbVec3 *at = (gconstpointer) outline->points->data;
  guint end = outline->points->len;
  for (guint left = first, right = middle; left < middle || right < end;)
    {
      guint pair[2];
      gboolean covered = FALSE;
      for (guint k = 0; k < 2; k++)
        {
          pair[k] = right == end || (left < middle && at[left].z <= at[right].z) ? left++ : right++;
          covered |= k == 0 && (left - first) % 2;
        }
      GbLink link = { pair[!covered], pair[covered] };
      g_array_append_val (outline->links, link);
    }
}

static void
add_ring (const guint *chain, guint length, gpointer data)
{
  Outline *outline = data;
  GbPolyline *line = gb_polyline_new (NULL, length + 1);
  for (guint i = 0; i <= length; i++)
    line->points[i] = g_array_index (
        outline->points, GbVec3, g_array_index (outline->links, GbLink, chain[i % length]).from);
  line->n_points = gb_points_thin (line->points, line->n_points, outline->tolerance);
  g_ptr_array_add (outline->lines, line);
}

GPtrArray *
gb_profile_outline (const GbProfile *profile)
{
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (GbVec3));
  g_autoptr (GArray) links = g_array_new (FALSE, FALSE, sizeof (GbLink));
  Outline outline = { points, links, gb_polylines_new (), profile->width / 10 };
  for (guint strip = 0, first = 0; strip <= STRIPS; strip++)
    {
      guint middle = points->len;
      if (strip < STRIPS)
        add_ends (profile, strip, points);
      link_strips (&outline, first, middle);
      first = middle;
    }
  gb_links_chain ((gconstpointer) links->data, links->len, add_ring, &outline);
  return outline.lines;
}
