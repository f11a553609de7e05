/* Finds where an end starts, the levels of its sections, and its contour. */

#include "families/imported/end-levels.h"

#include "families/imported/sections.h"
#include "geometry/spline.h"

#define TILT 1e-6        /* of a level, athwartships, so that it crosses a flat bottom once */
#define STEPS 12         /* of the polygon that stands for a curve, between two of its points */
#define KNEE 0.75        /* of the anchor's height: the levels below it are waterlines */
#define LOBE_HEIGHT 0.75 /* of the same: a section that closes lower is a bulb or a boss */
#define DIP 0.01         /* of the same: a section that falls by more is not crossed once */
#define WIDE_RANGE 0.15  /* of the same: two points of the contour may hide a nose or a hollow */
#define FULL 0.99        /* of the greatest area */
#define BLUNT 0.4        /* of the beam: a bow as broad as this ends flat */

typedef struct
{
  GbVec3 at;
  gboolean given; /* by the table's contour or a knife edge, and not as the edge of a piece */
} Mark;

static GbVec3
top_of (const GbCurve *curve)
{
  return curve->points[curve->n - 1];
}

static GbBox
bounds_of (const GbCurve *curve)
{
  GbBox box = gb_box_empty ();
  for (guint i = 0; i < curve->n; i++)
    gb_box_include (&box, curve->points[i]);
  return box;
}

static double
area_of (const GbCurve *curve)
{
  double area = 0;
  for (const GbVec3 *at = curve->points + 1; at < curve->points + curve->n; at++)
    area += (at[0].y + at[-1].y) * (at[0].z - at[-1].z);
  return area;
}

static gboolean
closes_low (const GbCurve *curve, GbBox whole)
{
  return top_of (curve).y == 0
         && top_of (curve).z < gb_lerp (whole.min.z, whole.max.z, LOBE_HEIGHT);
}

static gboolean
is_lobe (const GbCurve *curve, GbBox whole)
{
  return closes_low (curve, whole) && bounds_of (curve).max.y > 0;
}

static gboolean
is_parted (const GbCurve *curve)
{
  guint n_pieces = curve->points[0].y > 0;
  for (guint i = 1; i < curve->n; i++)
    n_pieces += curve->points[i].y > 0 && curve->points[i - 1].y == 0;
  return n_pieces > 1;
}

static gboolean
dips (const GbCurve *curve, GbBox whole)
{
  double highest = -HUGE_VAL;
  for (guint i = 0; i < curve->n; i++)
    {
      highest = fmax (highest, curve->points[i].z);
      if (curve->points[i].z < highest - DIP * gb_box_size (whole).z)
        return TRUE;
    }
  return FALSE;
}

/* Takes a height at `x` to its level or, if `back`, a level to its height. */
static double
stretch (const GbEnd *end, double x, double value, gboolean back)
{
  double from[2] = { 0, 0 };
  double to[2] = { 0, 0 };
  for (guint k = 0; k < end->n_knots && (k < 2 || value > from[1]); k++)
    {
      const GbSpline *spline = end->heights->pdata[k];
      double height = gb_spline_value (
          spline, CLAMP (x, spline->knots[0].x, spline->knots[spline->n_knots - 1].x));
      from[0] = from[1];
      to[0] = to[1];
      from[1] = back ? end->levels[k] : height;
      to[1] = back ? height : end->levels[k];
    }
  return gb_lerp (to[0], to[1], (value - from[0]) / fmax (from[1] - from[0], G_MINFLOAT));
}

double
gb_end_tilt (const GbEnd *end, double y, double level)
{
  return TILT * y * (end->box.max.z - level) / gb_box_size (end->box).z;
}

static GbVec3
to_level (const GbEnd *end, GbVec3 at)
{
  at.x *= end->way;
  double level = stretch (end, at.x, at.z, FALSE);
  return gb_vec3 (at.x, at.y, level + gb_end_tilt (end, at.y, level));
}

GbVec3
gb_end_from_level (const GbEnd *end, GbVec3 at)
{
  double level = at.z - gb_end_tilt (end, at.y, at.z);
  double bottom = end->levels[0];
  return gb_vec3 (
      at.x * end->way, at.y,
      stretch (end, at.x, level < bottom + TILT * end->box.max.y ? bottom : level, TRUE));
}

/* Sets the anchor's knots, and for each the index of its chine, or -1. */
static void
choose_knots (GbEnd *end, int *chines)
{
  const GbCurve *anchor = end->curves->pdata[end->anchor];
  double room = 0.02 * gb_box_size (end->box).z;
  double *levels = end->levels;
  guint n = 1;
  levels[0] = end->box.min.z;
  for (guint c = 0; c < anchor->chines->len && n + 1 < MOST_KNOTS; c++)
    {
      levels[n] = gb_curve_point (anchor, g_array_index (anchor->chines, double, c)).z;
      chines[n] = (int) c;
      n += levels[n] > levels[n - 1] + room && levels[n] < end->box.max.z - room;
    }
  if (n == 1)
    {
      chines[n] = -1;
      levels[n++] = gb_lerp (end->box.min.z, end->box.max.z, KNEE);
    }
  levels[n] = end->box.max.z;
  end->n_knots = n + 1;
}

/* A section that lacks a knot's line has it where the last one did. The `head` of the contour may
 * carry the sheer on. */
static void
follow_knots (GbEnd *end, GbVec3 head)
{
  int chines[MOST_KNOTS] = { 0 };
  choose_knots (end, chines);
  const GbCurve *anchor = end->curves->pdata[end->anchor];
  guint top = end->n_knots - 1;
  guint room = end->curves->len + 1;
  g_autofree double *x = g_new0 (double, room + 1);
  g_autofree double *z = g_new0 (double, (gsize) room * end->n_knots);
  guint n = 0;

  for (guint s = end->anchor; s <= end->curves->len; s++)
    {
      const GbCurve *curve = s < end->curves->len ? end->curves->pdata[s] : NULL;
      GbVec3 sheer = curve ? top_of (curve) : head;
      x[n] = sheer.x * end->way;
      if (n > 0 && !(x[n] > x[n - 1] && (curve || sheer.z > z[top * room + n - 1])))
        continue;
      for (guint k = top + 1; k-- > 0;)
        {
          double *own = &z[k * room + n];
          *own = n > 0 ? own[-1] : end->levels[k];
          if (k == top && !(curve && (closes_low (curve, end->box) || curve->n == 1)))
            *own = sheer.z;
          else if (curve && k == 0)
            *own = fmin (*own, bounds_of (curve).min.z);
          else if (curve && k < top && chines[k] >= 0 && curve->chines->len == anchor->chines->len)
            *own = gb_curve_point (curve, g_array_index (curve->chines, double, chines[k])).z;
          if (k < top)
            *own = fmin (*own, own[room] - 0.01 * (end->levels[k + 1] - end->levels[k]));
        }
      n++;
    }

  for (guint k = 0; k <= top; k++)
    {
      double *own = z + (gsize) k * room;
      x[1] = n > 1 ? x[1] : x[0] + 1;
      own[1] = n > 1 ? own[1] : own[0];
      g_ptr_array_add (end->heights, gb_spline_new_monotone (x, own, MAX (n, 2)));
    }
}

/* `end` is NULL for a curve that is in levels already. */
static GArray *
outline_new (const GbEnd *end, const GbCurve *curve)
{
  GArray *outline = g_array_new (FALSE, FALSE, sizeof (GbVec3));
  double highest = -HUGE_VAL;
  if (end && curve->points[0].y > 0)
    {
      GbVec3 keel = to_level (end, gb_vec3 (curve->points[0].x, 0, curve->points[0].z));
      g_array_append_val (outline, keel);
    }
  for (guint i = 0; i <= (curve->n - 1) * STEPS; i++)
    {
      const double *shares = curve->shares + i / STEPS;
      GbVec3 at = i % STEPS == 0 ? curve->points[i / STEPS]
                                 : gb_curve_point (curve, gb_lerp (shares[0], shares[1],
                                                                   (double) (i % STEPS) / STEPS));
      at = end ? to_level (end, at) : at;
      at.z = highest = fmax (highest, at.z);
      g_array_append_val (outline, at);
    }
  return outline;
}

gboolean
gb_outline_at (const GArray *outline, double level, double slack, GbVec3 *out)
{
  const GbVec3 *points = (gconstpointer) outline->data;
  guint lo = 0;
  guint hi = outline->len - 1;
  *out = points[level < points[0].z ? 0 : hi];
  if (level < points[0].z || level >= points[hi].z)
    return level >= points[0].z && level <= points[hi].z + slack;
  while (hi - lo > 1)
    {
      guint middle = (lo + hi) / 2;
      *(level < points[middle].z ? &hi : &lo) = middle;
    }
  *out =
      gb_vec3_lerp (points[lo], points[hi], (level - points[lo].z) / (points[hi].z - points[lo].z));
  return TRUE;
}

guint
gb_end_cross_sections (const GbEnd *end, double level, GbVec3 *points)
{
  guint last = end->anchor;
  for (guint s = 0; s < end->outlines->len; s++)
    {
      gboolean met =
          gb_outline_at (end->outlines->pdata[s], level, 4 * TILT * end->box.max.y, &points[s]);
      points[s].y = met || s <= end->anchor ? points[s].y * points[s].y : 0;
      points[s].x = s > 0 ? fmax (points[s].x, points[s - 1].x + 1e-6) : points[s].x;
      points[s].z = level;
      last = s > last && points[s].y > 0 ? s : last;
    }
  return last;
}

static int
compare_marks (gconstpointer a, gconstpointer b)
{
  GbVec3 first = ((const Mark *) a)->at;
  GbVec3 second = ((const Mark *) b)->at;
  if (first.z != second.z)
    return first.z < second.z ? -1 : 1;
  return (first.x > second.x) - (first.x < second.x);
}

/* A point with hull beyond it, as along the keel, is not of the contour. */
static void
add_mark (GbEnd *end, GbVec3 at, gboolean given)
{
  GbVec3 points[MOST_SECTIONS];
  Mark mark = { to_level (end, at), given };
  double height = gb_box_size (end->box).z;
  guint last = gb_end_cross_sections (end, mark.at.z + 1e-3 * height, points);
  guint under = gb_end_cross_sections (end, mark.at.z - 1e-3 * height, points);
  last = mark.at.z > end->box.min.z + 2e-3 * height ? MIN (last, under) : last;
  if (points[last].x < mark.at.x + 1e-3 * height)
    g_array_append_val (end->marks, mark);
}

static void
find_contour (GbEnd *end, const GArray *given)
{
  for (guint s = end->anchor; s < end->curves->len; s++)
    {
      const GbCurve *curve = end->curves->pdata[s];
      gboolean knife = curve->n > 1 && curve->points[1].y == 0;
      for (guint i = 0; i < curve->n; i++)
        {
          knife &= curve->points[i].y == 0;
          if (i == 0 || curve->points[i].y == 0)
            add_mark (end, gb_vec3 (curve->points[i].x, 0, curve->points[i].z), knife);
        }
    }
  for (guint i = 0; i < given->len; i++)
    add_mark (end, g_array_index (given, GbVec3, i), TRUE);
  g_array_sort (end->marks, compare_marks);

  g_autoptr (GArray) marks = g_array_new (FALSE, TRUE, sizeof (GbMark));
  g_array_set_size (marks, end->marks->len);
  for (guint i = 0; i < marks->len; i++)
    gb_section_mark (marks, i)->at = g_array_index (end->marks, Mark, i).at;
  if (marks->len == 0)
    return;
  GbCurve *curve = gb_curve_new (marks, FALSE, end->straight);
  end->contour = outline_new (NULL, curve);
  gb_curve_free (curve);
}

static GArray *
given_contour (const GbOffsets *table, gboolean forward)
{
  GArray *points = g_array_new (FALSE, FALSE, sizeof (GbVec3));
  for (guint i = 0; i < table->offsets->len; i++)
    {
      const GbOffset *offset = gb_offsets_at (table, i);
      if (gb_offsets_line (table, offset->line)->kind == (forward ? GB_ON_STEM : GB_ON_STERN))
        g_array_append_val (points, offset->at);
    }
  return points;
}

/* Whether the contour has a point well inside of one that is lower, as over a bulb or a boss. */
static gboolean
has_hollow (const GArray *given, double way, double depth)
{
  const GbVec3 *at = (gconstpointer) given->data;
  for (guint i = 0; i < MIN (given->len, MOST_SECTIONS); i++)
    for (guint k = 0; k < MIN (given->len, MOST_SECTIONS); k++)
      if (at[k].z > at[i].z + depth && (at[i].x - at[k].x) * way > depth)
        return TRUE;
  return FALSE;
}

/* Of `curves` that run outwards from the fullest; their count if the end needs no contour. A curved
 * hull starts where it is still full, so that its waterlines are fair all the way. Otherwise it
 * starts just short of the first section in pieces. */
static guint
choose_anchor (const GPtrArray *curves, const GbOffsets *table, const GArray *given, double way)
{
  guint n = curves->len;
  GbBox whole = bounds_of (curves->pdata[0]);
  guint full = 0;
  guint trouble = n;
  guint single = 0;
  gboolean chined = FALSE;
  for (guint s = n; s-- > 0;)
    {
      const GbCurve *curve = curves->pdata[s];
      full = MAX (full, area_of (curve) >= FULL * area_of (curves->pdata[0]) ? s : 0);
      single = MAX (single, dips (curve, whole) ? s + 1 : 0);
      trouble = is_parted (curve) || is_lobe (curve, whole) ? s : trouble;
      chined |= curve->chines->len > 0;
    }

  gboolean shaped = !chined && has_hollow (given, way, 0.03 * gb_box_size (whole).z);
  GbBox last = bounds_of (curves->pdata[n - 1]);
  for (guint i = 0; i < given->len; i++)
    shaped |= g_array_index (given, GbVec3, i).x * way
              > fmax (last.min.x * way, last.max.x * way) + 0.01 * gb_box_size (whole).z;
  if (trouble == n && !shaped && !(given->len > 0 && table->form == GB_OFFSETS_GRID && !chined))
    return n;

  guint near = MAX (trouble, 2) - 2;
  guint anchor = table->straight || chined || single > full ? near : MIN (full, near);
  return single > anchor || trouble == 0 || n - anchor >= MOST_SECTIONS ? n : anchor;
}

/* The sections from the fullest outwards. `inner` is given the one before, if there is one. */
static GPtrArray *
list_curves (const GbOffsets *table, gboolean forward, GbCurve **inner)
{
  g_autoptr (GPtrArray) sections = gb_offsets_bare_sections (table);
  GPtrArray *curves = g_ptr_array_new_with_free_func ((GDestroyNotify) gb_curve_free);
  guint fullest = 0;
  for (guint s = 0; s < sections->len; s++)
    {
      g_ptr_array_insert (curves, forward ? -1 : 0,
                          gb_curve_new (sections->pdata[s], TRUE, table->straight));
    }
  for (guint s = 0; s < curves->len; s++)
    fullest = area_of (curves->pdata[s]) > area_of (curves->pdata[fullest]) ? s : fullest;
  *inner = fullest > 0 ? g_ptr_array_steal_index (curves, --fullest) : NULL;
  g_ptr_array_remove_range (curves, 0, fullest);
  return curves;
}

GbEnd *
gb_end_new (const GbOffsets *table, gboolean forward)
{
  if (!table->contoured || table->form == GB_OFFSETS_CHINES)
    return NULL;

  GbCurve *inner = NULL;
  g_autoptr (GArray) given = given_contour (table, forward);
  g_autoptr (GbEnd) end = g_new (GbEnd, 1);
  *end = (GbEnd){ .way = forward ? 1 : -1,
                  .straight = table->straight,
                  .curves = list_curves (table, forward, &inner),
                  .heights = g_ptr_array_new_with_free_func ((GDestroyNotify) gb_spline_free),
                  .outlines = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref),
                  .marks = g_array_new (FALSE, FALSE, sizeof (Mark)) };
  guint anchor = end->curves->len > 0 ? choose_anchor (end->curves, table, given, end->way) : 0;
  if (inner)
    g_ptr_array_insert (end->curves, 0, inner);
  anchor += inner != NULL;
  if (anchor == end->curves->len)
    return NULL;

  end->anchor = anchor > 0;
  g_ptr_array_remove_range (end->curves, 0, anchor - end->anchor);
  end->box = bounds_of (end->curves->pdata[end->anchor]);
  if (!(gb_box_size (end->box).z > 1e-6 && end->box.max.y > 0) || gb_box_size (end->box).x > 0)
    return NULL;

  GbVec3 head = { GB_UNSET, 0, -HUGE_VAL };
  for (guint i = 0; i < given->len; i++)
    head = g_array_index (given, GbVec3, i).z > head.z ? g_array_index (given, GbVec3, i) : head;
  follow_knots (end, head);
  for (guint s = 0; s < end->curves->len; s++)
    g_ptr_array_add (end->outlines, outline_new (end, end->curves->pdata[s]));
  find_contour (end, given);
  return g_steal_pointer (&end);
}

void
gb_end_free (GbEnd *end)
{
  g_ptr_array_unref (end->curves);
  g_ptr_array_unref (end->heights);
  g_ptr_array_unref (end->outlines);
  g_array_unref (end->marks);
  g_clear_pointer (&end->contour, g_array_unref);
  g_free (end);
}

double
gb_end_anchor (const GbEnd *end)
{
  return end->box.min.x;
}

/* The power that puts the y of a point and of the two before it most nearly in line: from a half,
 * for a straight waterline, to one, for a round nose. */
static double
find_straightening (const GbVec3 *at)
{
  double lo = 0.5;
  double hi = 1;
  while (hi - lo > 1e-3)
    {
      double power = (lo + hi) / 2;
      double between = gb_lerp (pow (at[-2].y, power), pow (at->y, power),
                                (at[-1].x - at[-2].x) / (at->x - at[-2].x));
      *(pow (at[-1].y, power) > between ? &lo : &hi) = power;
    }
  return lo;
}

/* Where a level would meet the centreline if it were carried on. Its y grows with the count of
 * sections that the level reaches, and with its breadth at the last of them. */
static GbVec3
guess_end (const GbEnd *end, double level)
{
  GbVec3 points[MOST_SECTIONS];
  guint last = gb_end_cross_sections (end, level, points);
  const GbVec3 *at = points + last;
  gboolean outermost = last + 1 == end->outlines->len;
  if (last == 0
      || (outermost && (end->way < 0 || end->straight || sqrt (at->y) > BLUNT * end->box.max.y)))
    return gb_vec3 (at->x, 0, level);

  double span = at->x - at[-1].x;
  double reach = outermost ? fmin (span, 4 * sqrt (at->y)) : 0.95 * (at[1].x - at->x);
  if (at->y < at[-1].y)
    {
      double power = last > 1 ? find_straightening (at) : 1;
      reach = fmin (reach, span / (pow (at[-1].y / fmax (at->y, G_MINFLOAT), power) - 1));
    }
  return gb_vec3 (at->x + reach, last + sqrt (at->y) / (2 * end->box.max.y), level);
}

/* A nose lies where the last section is widest, and a hollow where it is narrowest. */
static void
infer_between (const GbEnd *end, GbVec3 low, GbVec3 high, GArray *points)
{
  double height = gb_box_size (end->box).z;
  GbVec3 hollow = { HUGE_VAL, HUGE_VAL, 0 };
  GbVec3 nose = { -HUGE_VAL, 0, 0 };
  if (low.x != high.x && high.z - low.z < WIDE_RANGE * height)
    return;
  for (guint i = 2; i + 1 < 2 * STEPS; i++)
    {
      GbVec3 guess = guess_end (end, gb_lerp (low.z, high.z, i / (2.0 * STEPS)));
      hollow = guess.y < hollow.y ? guess : hollow;
      nose = guess.y > nose.y ? guess : nose;
    }
  if (hollow.x < fmin (low.x, high.x) - 0.005 * height)
    g_array_append_val (points, hollow);
  if (nose.x > fmax (low.x, high.x) + 0.005 * height)
    g_array_append_val (points, nose);
}

void
gb_end_infer_contour (const GbEnd *end, GArray *points)
{
  const Mark *marks = (gconstpointer) end->marks->data;
  guint n = end->marks->len;
  guint first = points->len;
  if (n == 0)
    return;

  for (guint i = 1; i < n; i++)
    if (!marks[i - 1].given && !marks[i].given)
      infer_between (end, marks[i - 1].at, marks[i].at, points);

  GbVec3 head = guess_end (end, end->box.max.z);
  GbVec3 crossings[MOST_SECTIONS];
  if (head.z > marks[n - 1].at.z + 0.01 * gb_box_size (end->box).z
      && head.x > crossings[gb_end_cross_sections (end, head.z, crossings)].x)
    {
      if (marks[n - 1].given)
        head.x += marks[n - 1].at.x - guess_end (end, marks[n - 1].at.z).x;
      else
        infer_between (end, marks[n - 1].at, head, points);
      g_array_append_val (points, head);
    }
  for (guint i = first; i < points->len; i++)
    {
      GbVec3 *at = &g_array_index (points, GbVec3, i);
      *at = gb_end_from_level (end, gb_vec3 (at->x, 0, at->z));
    }
}
