/* Finds the corners of sections, and follows chines from station to station. */

#include "base/number.h"
#include "families/imported/sections.h"

#define LEAST_CORNER 8 /* degrees, between two straights */
#define SURE_CORNER 40 /* degrees, whatever its neighbours do */
#define FEW_POINTS 4   /* sections of no more are a keel, chines and a sheer */
#define FEW_SIDES 10   /* a polygon of no more stands for no curve */
#define MOST_CHINES 30
#define MOST_CHANGES 7

/* How a section's points were picked. */
typedef enum
{
  WATERLINES,
  FREE,
  POLYGON,
} Sampling;

/* In degrees; zero at the ends, and at a point that repeats the one before. */
static double
turn_at (const GArray *section, guint i)
{
  if (i == 0 || i + 1 >= section->len)
    return 0;

  GbVec3 at = gb_section_mark (section, i)->at;
  GbVec3 in = gb_vec3_sub (at, gb_section_mark (section, i - 1)->at);
  GbVec3 out = gb_vec3_sub (gb_section_mark (section, i + 1)->at, at);
  if (hypot (out.y, out.z) == 0 && i + 2 < section->len)
    out = gb_vec3_sub (gb_section_mark (section, i + 2)->at, at);
  if (hypot (in.y, in.z) == 0 || hypot (out.y, out.z) == 0)
    return 0;
  return gb_degrees (fabs (atan2 (in.y * out.z - in.z * out.y, in.y * out.y + in.z * out.z)));
}

/* From the keel to the first waterline there is one step, which may as well cut across a bilge as
 * lie along a vee bottom. */
static gboolean
may_be_bilge (const GArray *section, guint i, Sampling sampling)
{
  return sampling == WATERLINES && i == 1
         && gb_section_mark (section, 1)->at.z > gb_section_mark (section, 0)->at.z;
}

static gboolean
is_corner (const GArray *section, guint i, Sampling sampling)
{
  gboolean listed = sampling != WATERLINES;
  gboolean few = section->len <= (sampling == POLYGON ? FEW_SIDES : FEW_POINTS);
  double turn = turn_at (section, i);
  double beside = fmax (turn_at (section, i - 1), turn_at (section, i + 1));
  if (listed && turn > (few ? 1 : SURE_CORNER))
    return TRUE;
  if (may_be_bilge (section, i, sampling) && beside > 1)
    return FALSE;
  return turn > LEAST_CORNER && turn > 6 * beside && (listed || section->len > FEW_POINTS);
}

static void
mark_corners (GArray *section, Sampling sampling)
{
  for (guint i = 1; i + 1 < section->len; i++)
    if (gb_section_mark (section, i)->at.y > 0 && is_corner (section, i, sampling))
      gb_section_mark (section, i)->turn = GB_TURN_CHINE;
}

/* Whoever picks points freely puts enough of them round a bend. Waterlines step across it. */
static gboolean
lie_on_waterlines (const GPtrArray *sections)
{
  g_autoptr (GHashTable) heights = g_hash_table_new (g_double_hash, g_double_equal);
  guint n_points = 0;
  guint most = 0;
  for (guint s = 0; s < sections->len; s++)
    {
      const GArray *section = sections->pdata[s];
      for (guint i = 1; i + 1 < section->len; i++, n_points++)
        g_hash_table_add (heights, &gb_section_mark (section, i)->at.z);
      most = MAX (most, section->len);
    }
  return most > FEW_POINTS && g_hash_table_size (heights) <= MIN (most, n_points / 4);
}

static guint
count_chines (const GArray *section)
{
  guint n = 0;
  for (guint i = 0; i < section->len; i++)
    n += gb_section_mark (section, i)->turn == GB_TURN_CHINE;
  return n;
}

/* Chines begin and end a few times at most. Corners that come and go from station to station, as in
 * the sections of a coarse mesh, would be joined wrongly, and fold the surface. */
static gboolean
are_erratic (const GPtrArray *sections)
{
  guint changes = 0;
  for (guint s = 1; s < sections->len; s++)
    changes += count_chines (sections->pdata[s]) != count_chines (sections->pdata[s - 1]);
  return changes > MOST_CHANGES + sections->len / 20;
}

/* Corners are a chine only if half of the stations have one. Where the table names chines, they are
 * all that there are. A section also turns sharply wherever it leaves the centreline. */
void
gb_sections_find_corners (GPtrArray *sections, const GbOffsets *table)
{
  gboolean named = FALSE;

  for (guint s = 0; s < sections->len; s++)
    named |= count_chines (sections->pdata[s]) > 0;

  Sampling sampling = table->straight                                                  ? POLYGON
                      : table->form == GB_OFFSETS_GRID || lie_on_waterlines (sections) ? WATERLINES
                                                                                       : FREE;
  guint n_cornered = 0;
  for (guint s = 0; !named && s < sections->len; s++)
    {
      mark_corners (sections->pdata[s], sampling);
      n_cornered += count_chines (sections->pdata[s]) > 0;
    }
  gboolean stray =
      !named && (2 * n_cornered < sections->len || (table->contoured && are_erratic (sections)));

  for (guint s = 0; s < sections->len; s++)
    {
      GArray *section = sections->pdata[s];
      for (guint i = 1; i + 1 < section->len; i++)
        {
          GbMark *mark = gb_section_mark (section, i);
          gboolean leaves = mark->at.y == 0 && (mark[-1].at.y == 0) != (mark[1].at.y == 0);
          if (mark->turn == GB_TURN_CHINE ? stray : leaves)
            mark->turn =
                !leaves && may_be_bilge (section, i, sampling) ? GB_TURN_FAIR : GB_TURN_KINK;
        }
    }
}

/* Pairs each of the `few` with one of the `many`, in order, so that they differ least in all. */
static void
pair_in_order (const double *few, guint n_few, const double *many, guint n_many, guint *partners)
{
  gsize width = n_many + 1;
  g_autofree double *cost = g_new0 (double, (n_few + 1) * width);
  for (guint i = 1; i <= n_few; i++)
    for (guint k = i; k <= n_many; k++)
      cost[i * width + k] = fmin (cost[(i - 1) * width + k - 1] + fabs (few[i - 1] - many[k - 1]),
                                  k > i ? cost[i * width + k - 1] : HUGE_VAL);

  for (guint i = n_few, k = n_many; i > 0; k--)
    if (k == i || cost[i * width + k] < cost[i * width + k - 1])
      partners[--i] = k - 1;
}

/* Takes the shares of the `curve`'s own chines for the tracks that they are nearest to at its
 * neighbour. A track that it lacks keeps its place between those on either side. */
static void
follow (const GbCurve *curve, const double *neighbour, guint n, double *shares)
{
  const double *own = (gconstpointer) curve->chines->data;
  guint n_own = curve->n > 1 ? curve->chines->len : 0;
  guint partners[MOST_CHINES];
  for (guint k = 0; k < n + 2; k++)
    shares[k] = k == 0 ? 0 : k > n ? 1 : GB_UNSET;

  if (n_own < n)
    pair_in_order (own, n_own, neighbour + 1, n, partners);
  else
    pair_in_order (neighbour + 1, n, own, n_own, partners);
  for (guint i = 0; i < MIN (n, n_own); i++)
    shares[1 + (n_own < n ? partners[i] : i)] = own[n_own < n ? i : partners[i]];

  for (guint k = 1; k <= n; k++)
    if (!gb_is_set (shares[k]))
      {
        guint next = k + 1;
        while (!gb_is_set (shares[next]))
          next++;
        double span = neighbour[next] - neighbour[k - 1];
        shares[k] = gb_lerp (shares[k - 1], shares[next],
                             span > 0 ? (neighbour[k] - neighbour[k - 1]) / span : 0);
      }
}

/* The longest of the sections with the most chines, of the counts that more than a stray few have.
 */
static const GbCurve *
find_seed (const GPtrArray *curves, guint *index)
{
  guint tally[MOST_CHINES + 1] = { 0 };
  for (guint s = 0; s < curves->len; s++)
    {
      const GbCurve *curve = curves->pdata[s];
      if (curve->n > 1 && curve->chines->len <= MOST_CHINES)
        tally[curve->chines->len]++;
    }

  guint n = MOST_CHINES;
  for (guint with_more = 0; n > 0; n--)
    {
      with_more += tally[n];
      if (tally[n] > 0 && with_more >= MAX (2, curves->len / 5))
        break;
    }

  const GbCurve *seed = NULL;
  for (guint s = 0; n > 0 && s < curves->len; s++)
    {
      const GbCurve *curve = curves->pdata[s];
      if (curve->chines->len == n && (!seed || curve->length > seed->length))
        {
          seed = curve;
          *index = s;
        }
    }
  return seed;
}

double *
gb_sections_track_chines (const GPtrArray *curves, guint *n_chines)
{
  guint first = 0;
  const GbCurve *seed = find_seed (curves, &first);
  guint n = *n_chines = seed ? seed->chines->len : 0;
  gsize width = n + 2;
  double *shares = g_new0 (double, curves->len *width);

  for (guint k = 1; k <= n + 1; k++)
    shares[first * width + k] = k > n ? 1 : g_array_index (seed->chines, double, k - 1);
  for (guint s = first + 1; s < curves->len; s++)
    follow (curves->pdata[s], shares + (s - 1) * width, n, shares + s * width);
  for (guint s = first; s-- > 0;)
    follow (curves->pdata[s], shares + (s + 1) * width, n, shares + s * width);
  return shares;
}
