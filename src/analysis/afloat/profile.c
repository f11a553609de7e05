#include "analysis/afloat/profile.h"

#include "geometry/chain.h"
#include "geometry/thin.h"

#define STRIPS 1000
#define NONE G_MAXUINT

/* A stretch of height that a strip covers. Those of one strip are a list, and do not overlap. */
typedef struct
{
  double bottom, top;
  guint next;
} Span;

struct GbProfile
{
  double aft, width; /* of the first strip's middle, and of each strip */
  double crack;      /* spans that are nearer than this are one */
  guint first[STRIPS];
  GArray *spans;
};

/* The new span goes to the head of the list, where the next face is most likely to join it. */
static void
cover (GbProfile *profile, guint strip, double bottom, double top)
{
  Span *spans = (gpointer) profile->spans->data;
  guint slot = NONE;
  for (guint *link = &profile->first[strip]; *link != NONE;)
    {
      Span *span = &spans[*link];
      if (span->bottom > top + profile->crack || span->top < bottom - profile->crack)
        {
          link = &span->next;
          continue;
        }
      if (span->bottom <= bottom && span->top >= top)
        return;
      bottom = MIN (bottom, span->bottom);
      top = MAX (top, span->top);
      slot = *link;
      *link = span->next;
    }

  if (slot == NONE)
    {
      slot = profile->spans->len;
      g_array_set_size (profile->spans, slot + 1);
    }
  g_array_index (profile->spans, Span, slot) = (Span){ bottom, top, profile->first[strip] };
  profile->first[strip] = slot;
}

static inline void
order (GbVec3 *a, GbVec3 *b)
{
  GbVec3 first = a->x <= b->x ? *a : *b;
  *b = a->x <= b->x ? *b : *a;
  *a = first;
}

static inline double
height_between (GbVec3 a, GbVec3 b, double x)
{
  return b.x > a.x ? a.z + (b.z - a.z) * (x - a.x) / (b.x - a.x) : a.z;
}

static void
add_face (GbProfile *profile, GbVec3 a, GbVec3 b, GbVec3 c)
{
  order (&a, &b);
  order (&b, &c);
  order (&a, &b);
  for (guint i = (guint) ((a.x - profile->aft) / profile->width + 0.999); i < STRIPS; i++)
    {
      double x = profile->aft + i * profile->width;
      if (x > c.x)
        break;
      if (x < a.x)
        continue;
      double one = height_between (a, c, x);
      double other = x < b.x ? height_between (a, b, x) : height_between (b, c, x);
      cover (profile, i, MIN (one, other), MAX (one, other));
    }
}

/* Whatever is seen from port lies behind a face that looks to port. Of a symmetric mesh the port
 * half is enough, since each such face has one of them in front of it. */
GbProfile *
gb_profile_new (const GbMesh *mesh)
{
  GbBox bounds = gb_mesh_bounds (mesh);
  GbProfile *profile = g_new (GbProfile, 1);
  profile->width = gb_box_size (bounds).x / STRIPS;
  profile->aft = bounds.min.x + profile->width / 2;
  profile->crack = 1e-9 * gb_box_size (bounds).z;
  profile->spans = g_array_new (FALSE, FALSE, sizeof (Span));
  for (guint i = 0; i < STRIPS; i++)
    profile->first[i] = NONE;

  guint n_faces = mesh->n_port_triangles ? mesh->n_port_triangles : mesh->n_triangles;
  for (const GbTriangle *face = mesh->triangles; face < mesh->triangles + n_faces; face++)
    if (gb_mesh_normal (mesh, face).y > 0)
      add_face (profile, mesh->vertices[face->v[0]], mesh->vertices[face->v[1]],
                mesh->vertices[face->v[2]]);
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
      for (guint k = profile->first[i]; k != NONE; k = spans[k].next)
        {
          double bottom = above ? MAX (spans[k].bottom, level) : spans[k].bottom;
          double top = above ? spans[k].top : MIN (spans[k].top, level);
          if (top > bottom)
            sum = gb_side_area_add (
                sum, (GbSideArea){ (top - bottom) * profile->width, x, (top + bottom) / 2 });
        }
    }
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

static int
compare_heights (gconstpointer a, gconstpointer b)
{
  return (((const GbVec3 *) a)->z > ((const GbVec3 *) b)->z)
         - (((const GbVec3 *) a)->z < ((const GbVec3 *) b)->z);
}

/* Appends the ends of a strip's spans, from the bottom up. */
static void
add_ends (const GbProfile *profile, guint strip, GArray *points)
{
  const Span *spans = (gconstpointer) profile->spans->data;
  guint start = points->len;
  double x = profile->aft + strip * profile->width;
  for (guint k = profile->first[strip]; k != NONE; k = spans[k].next)
    g_array_append_vals (points, (GbVec3[]){ { x, 0, spans[k].bottom }, { x, 0, spans[k].top } },
                         2);
  if (points->len > start)
    qsort (&g_array_index (points, GbVec3, start), points->len - start, sizeof (GbVec3),
           compare_heights);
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
