/* Along a level the square of the half-breadth is a monotone cubic. That is exact for a straight
 * waterline and for an elliptical one, so a fine bow and a round bulb both come out right. */

#include "families/imported/end-levels.h"

#define CROWDED 0.3  /* of the span before */
#define SETTLING 0.5 /* of the rows */
#define MOST_HALVINGS 5

/* A station just short of the tip would set the slopes by that one short chord, and leave a ridge
 * at the level where it begins. So it loses its say as the tip comes to it. */
static void
find_slopes (const double *x, const GbVec3 *points, guint last, GbVec3 *slopes)
{
  gb_curve_slopes (x, points, last + 1, slopes);
  double say = last >= 2 && points[last].y == 0
                   ? (x[last] - x[last - 1]) / (CROWDED * (x[last - 1] - x[last - 2]))
                   : 1;
  if (say >= 1)
    return;

  GbVec3 fewer[MOST_SECTIONS];
  GbVec3 without[MOST_SECTIONS];
  double places[MOST_SECTIONS];
  for (guint s = 0; s < last; s++)
    {
      fewer[s] = points[s + 1 == last ? last : s];
      places[s] = fewer[s].x;
    }
  gb_curve_slopes (places, fewer, last, without);
  for (guint s = 0; s < last; s++)
    slopes[s] = gb_vec3_lerp (without[s], slopes[s], say * say * (3 - 2 * say));
}

/* The `n_rows` + 1 points of one level from the anchor on, closer together towards its end. */
static void
trace_level (const GbEnd *end, double level, guint n_rows, GbVec3 *track)
{
  GbVec3 points[MOST_SECTIONS + 1];
  GbVec3 slopes[MOST_SECTIONS + 1];
  double x[MOST_SECTIONS + 1];
  guint last = gb_end_cross_sections (end, level, points);
  GbVec3 tip = points[last];
  gboolean outermost = last + 1 == end->outlines->len;
  if (end->contour && !gb_outline_at (end->contour, level, 0.01 * gb_box_size (end->box).z, &tip)
      && level > tip.z)
    tip = points[last];
  tip.x = outermost ? tip.x : CLAMP (tip.x, points[last].x + 1e-6, points[last + 1].x);
  if (!outermost || tip.x > points[last].x + 1e-3 * gb_box_size (end->box).z)
    points[++last] = gb_vec3 (tip.x, 0, level);

  for (guint s = 0; s <= last; s++)
    x[s] = points[s].x;
  if (last > 0)
    find_slopes (x, points, last, slopes);
  for (guint r = 0, s = end->anchor; r <= n_rows; r++)
    {
      GbVec3 at = points[last];
      double here = gb_lerp (x[end->anchor], x[last], sin (G_PI_2 * r / n_rows));
      while (s + 1 < last && here > x[s + 1])
        s++;
      if (s < last && r < n_rows)
        {
          double span = x[s + 1] - x[s];
          double t = (here - x[s]) / span;
          at = gb_curve_between (points[s], gb_vec3_scale (slopes[s], span),
                                 gb_vec3_scale (slopes[s + 1], span), points[s + 1], t);
          if (end->straight)
            at.y = pow (gb_lerp (sqrt (points[s].y), sqrt (points[s + 1].y), t), 2);
        }
      track[r] = gb_end_from_level (end, gb_vec3 (here, sqrt (at.y), level));
    }
}

typedef struct
{
  const GbEnd *end;
  guint n_rows;
  double gap;     /* that is wanted between two tracks */
  GArray *tracks; /* GbVec3: one level's after another */
} Tracing;

/* Appends the track of level `to`, after any that are needed between it and the last. */
static void
add_tracks (Tracing *tracing, double from, double to, guint halvings)
{
  guint n = tracing->n_rows + 1;
  g_autofree GbVec3 *track = g_new (GbVec3, n);
  trace_level (tracing->end, to, n - 1, track);

  double gap = 0;
  for (guint r = 0; r < n && tracing->tracks->len > 0; r++)
    gap = fmax (gap, gb_vec3_distance (track[r], g_array_index (tracing->tracks, GbVec3,
                                                                tracing->tracks->len - n + r)));
  if (gap <= tracing->gap || halvings == MOST_HALVINGS)
    {
      g_array_append_vals (tracing->tracks, track, n);
      return;
    }
  add_tracks (tracing, from, (from + to) / 2, halvings + 1);
  add_tracks (tracing, (from + to) / 2, to, halvings + 1);
}

/* Length counts for less than girth, or the long run of the keel would take most of the columns. */
static double
girth_between (GbVec3 a, GbVec3 b)
{
  GbVec3 step = gb_vec3_sub (b, a);
  return gb_vec3_length (gb_vec3 (0.3 * step.x, step.y, step.z));
}

/* Adds to `shares`, with this `weight`, how far round one row each track lies. */
static void
add_shares (const GArray *tracks, gsize width, guint row, double weight, double *shares)
{
  const GbVec3 *at = &g_array_index (tracks, GbVec3, row);
  gsize n = tracks->len / width;
  double total = G_MINFLOAT;
  for (gsize i = 1; i < n; i++)
    total += girth_between (at[(i - 1) * width], at[i * width]);
  double girth = 0;
  for (gsize i = 1; i < n; i++)
    {
      girth += girth_between (at[(i - 1) * width], at[i * width]);
      shares[i] += weight * girth / total;
    }
}

/* The levels are traced closely. The columns start as the anchor has them, and soon settle on the
 * levels that suit the end best: if they slid from level to level there, faces would cut corners.
 */
void
gb_end_fill (const GbEnd *end, const double *shares, guint n, guint n_rows, GbVec3 *rows,
             gssize stride)
{
  const GbCurve *anchor = end->curves->pdata[end->anchor];
  g_autoptr (GArray) tracks = g_array_new (FALSE, FALSE, sizeof (GbVec3));
  Tracing tracing = { end, n_rows, 0.004 * anchor->length, tracks };
  double level = -HUGE_VAL;
  for (guint j = 0; j < 2 * n - 1; j++)
    {
      GbVec3 at = gb_curve_point (anchor, (shares[j / 2] + shares[(j + 1) / 2]) / 2);
      double next = fmax (level, at.z + gb_end_tilt (end, at.y, at.z));
      add_tracks (&tracing, level, next, 0);
      level = next;
    }

  gsize width = n_rows + 1;
  gsize n_tracks = tracks->len / width;
  g_autofree double *starting = g_new0 (double, n_tracks);
  g_autofree double *settled = g_new0 (double, n_tracks);
  g_autofree double *girths = g_new0 (double, n_tracks);
  add_shares (tracks, width, 0, 1, starting);
  for (guint k = 1; k <= 5; k++)
    add_shares (tracks, width, k * n_rows / 5, k < 5 ? 0.125 : 0.5, settled);

  for (guint r = 1; r <= n_rows; r++, rows += stride)
    {
      const GbVec3 *at = &g_array_index (tracks, GbVec3, r);
      double along = fmin ((double) r / n_rows / SETTLING, 1);
      for (gsize i = 0; i < n_tracks; i++)
        girths[i] = gb_lerp (starting[i], settled[i], along * along * (3 - 2 * along));
      for (gsize j = 0, i = 0; j < n; j++)
        {
          double share = (shares[j] - shares[0]) / fmax (shares[n - 1] - shares[0], G_MINDOUBLE);
          double girth = share * girths[n_tracks - 1];
          while (i + 2 < n_tracks && girths[i + 1] < girth)
            i++;
          double t = (girth - girths[i]) / fmax (girths[i + 1] - girths[i], G_MINDOUBLE);
          rows[j] = j + 1 == n ? at[(n_tracks - 1) * width]
                               : gb_vec3_lerp (at[i * width], at[(i + 1) * width], fmin (t, 1));
        }
    }
}
