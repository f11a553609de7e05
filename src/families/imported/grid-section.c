/* Puts the offsets of one station of a grid in order. The waterlines are the frame; the chines, and
 * the buttocks that agree with them, are let in where they lengthen the section least. */

#include "families/imported/sections.h"

#define SAME_HEIGHT 1e-6 /* m */
#define CROWDED 0.06     /* of a chord: a buttock this near to a point adds only its rounding */
#define MOST_BRANCHES 8

/* A station's offsets by kind. */
typedef struct
{
  GbVec3 keel, sheer;
  GArray *waterlines; /* GbVec3, by rising z and then falling y */
  GArray *crossings;  /* GbVec3: where else it meets the centreline */
  GArray *chines, *buttocks;
} Station;

static void
station_clear (Station *station)
{
  g_array_unref (station->waterlines);
  g_array_unref (station->crossings);
  g_array_unref (station->chines);
  g_array_unref (station->buttocks);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Station, station_clear)

static int
compare_levels (gconstpointer a, gconstpointer b)
{
  const GbVec3 *first = a;
  const GbVec3 *second = b;
  if (first->z != second->z)
    return first->z < second->z ? -1 : 1;
  return (first->y < second->y) - (first->y > second->y);
}

static Station
sort_offsets (const GbOffsets *table, const GArray *offsets)
{
  GbVec3 none = gb_vec3 (0, GB_UNSET, GB_UNSET);
  Station station = { none, none };
  GArray **lists[] = { &station.waterlines, &station.crossings, &station.chines,
                       &station.buttocks };
  for (guint i = 0; i < G_N_ELEMENTS (lists); i++)
    *lists[i] = g_array_new (FALSE, FALSE, sizeof (GbVec3));

  for (guint i = 0; i < offsets->len; i++)
    {
      const GbOffset *offset = gb_offsets_at (table, g_array_index (offsets, guint, i));
      GbOffsetLineKind kind = gb_offsets_line (table, offset->line)->kind;
      GbVec3 at = gb_offsets_point (table, offset);
      if (kind == GB_ON_WATERLINE)
        g_array_append_val (station.waterlines, at);
      else if (kind == GB_ON_BUTTOCK)
        g_array_append_val (station.buttocks, at);
      else if (kind == GB_ON_CHINE && gb_vec3_is_finite (at))
        g_array_append_val (station.chines, at);
      else if (kind == GB_ON_SHEER)
        station.sheer = at;
      else if (kind == GB_ON_KEEL && at.z > station.keel.z)
        g_array_append_val (station.crossings, at);
      else if (kind == GB_ON_KEEL)
        station.keel = at;
    }
  g_array_sort (station.waterlines, compare_levels);
  return station;
}

static void
insert_mark (GArray *section, guint index, GbVec3 at, GbTurn turn)
{
  GbMark mark = { at, turn };
  g_array_insert_val (section, index, mark);
}

/* A waterline that crosses more than once has the outer side, which rises, then the inner side of a
 * tunnel, which falls, and so on inwards. */
static void
add_waterlines (const Station *station, GArray *section)
{
  const GbVec3 *at = (gconstpointer) station->waterlines->data;
  for (guint branch = MOST_BRANCHES; branch-- > 0;)
    for (guint i = 0, start = section->len, depth = 0; i < station->waterlines->len; i++)
      {
        depth = i > 0 && at[i].z == at[i - 1].z ? depth + (at[i].y != at[i - 1].y) : 0;
        gboolean under_keel = at[i].y == 0 && at[i].z < station->keel.z + SAME_HEIGHT;
        if (depth == branch && !under_keel && !(at[i].z > station->sheer.z + SAME_HEIGHT))
          insert_mark (section, branch % 2 ? start : section->len, at[i], GB_TURN_FAIR);
      }
}

/* The height at which the first two points would reach the centreline: between a vee and a U. */
static double
extend_to_keel (const GArray *section, double floor)
{
  GbVec3 a = gb_section_mark (section, 0)->at;
  GbVec3 b = gb_section_mark (section, MIN (1, section->len - 1))->at;
  if (b.y <= a.y || b.z <= a.z)
    return (floor + a.z) / 2;

  double vee = a.y * (b.z - a.z) / (b.y - a.y);
  return fmax (floor, a.z - vee * (1 + a.y / (a.y + b.y)) / 2);
}

/* The next waterline of the table below `z`; the baseline, or `z` itself, if there is none. */
static double
level_below (const GbOffsets *table, double z)
{
  double level = -HUGE_VAL;
  for (guint i = 0; i < table->lines->len; i++)
    if (gb_offsets_line (table, i)->kind == GB_ON_WATERLINE && gb_offsets_line (table, i)->at < z)
      level = fmax (level, gb_offsets_line (table, i)->at);
  return isfinite (level) ? level : fmin (z, 0);
}

/* Under a table that starts above the baseline, a full section has a bilge and a flat bottom. */
static void
add_flat_bottom (const GbOffsets *table, GArray *section)
{
  GbVec3 a = gb_section_mark (section, 0)->at;
  GbVec3 b = gb_section_mark (section, MIN (1, section->len - 1))->at;
  for (guint i = 0; i < table->lines->len; i++)
    if (gb_offsets_line (table, i)->kind == GB_ON_WATERLINE && gb_offsets_line (table, i)->at < a.z)
      return;

  double flare = b.z > a.z ? fmax (b.y - a.y, 0) / (b.z - a.z) : HUGE_VAL;
  double edge = a.y - a.z * (1 + 2 * flare);
  if (a.z > 0 && edge > 0)
    insert_mark (section, 0, gb_vec3 (a.x, edge, 0), GB_TURN_FAIR);
}

static void
add_keel (const GbOffsets *table, const Station *station, GArray *section, double *lowest_zero)
{
  GbVec3 keel = station->keel;
  keel.y = gb_is_set (keel.y) ? keel.y : 0;
  if (section->len == 0)
    {
      if (!gb_is_set (keel.z) && gb_is_set (station->keel.y))
        keel.z = 0;
      if (gb_is_set (keel.z))
        insert_mark (section, 0, keel, GB_TURN_FAIR);
      return;
    }

  if (!gb_is_set (keel.z))
    add_flat_bottom (table, section);
  GbVec3 first = gb_section_mark (section, 0)->at;
  if (!gb_is_set (keel.z) && first.y == 0)
    {
      guint n_zeros = 1;
      while (n_zeros < section->len && gb_section_mark (section, n_zeros)->at.y == 0)
        n_zeros++;
      g_array_remove_range (section, 0, n_zeros - 1);
      *lowest_zero = first.z;
      return;
    }

  /* The inner side of a demihull starts at the top, and is reached by way of the keel's insertion.
   */
  if (section->len > 1 && gb_section_mark (section, 1)->at.z < first.z && keel.y > 0)
    {
      if (gb_is_set (keel.z))
        g_array_append_val (station->chines, keel);
      return;
    }

  double floor = level_below (table, first.z);
  keel.x = first.x;
  if (!gb_is_set (keel.z))
    keel.z = floor < first.z ? extend_to_keel (section, floor) : first.z;
  else if (keel.z > first.z && section->len > 1 && gb_section_mark (section, 1)->at.z > first.z)
    keel.z = table->contoured && floor < first.z ? extend_to_keel (section, floor) : first.z;
  insert_mark (section, 0, keel, GB_TURN_FAIR);
}

/* Between two waterlines that are there, one that is not passes between a bulb and the stem. */
static void
add_gaps (const GbOffsets *table, const Station *station, const gboolean *ends_here,
          GArray *section)
{
  for (guint i = section->len; i-- > 1;)
    {
      GbVec3 below = gb_section_mark (section, i - 1)->at;
      GbVec3 above = gb_section_mark (section, i)->at;
      double span[2] = { HUGE_VAL, -HUGE_VAL };
      double crossed[2] = { HUGE_VAL, -HUGE_VAL };
      for (guint k = 0; k < table->lines->len; k++)
        {
          const GbOffsetLine *line = gb_offsets_line (table, k);
          if (line->kind == GB_ON_WATERLINE && ends_here[k] && line->at > below.z
              && line->at < above.z)
            {
              span[0] = fmin (span[0], line->at);
              span[1] = fmax (span[1], line->at);
            }
        }
      for (guint k = 0; k < station->crossings->len; k++)
        {
          double z = g_array_index (station->crossings, GbVec3, k).z;
          crossed[0] = z > below.z && z <= span[0] ? z : crossed[0];
          crossed[1] = z < above.z && z >= span[1] ? z : crossed[1];
        }
      for (guint k = 2; span[0] <= span[1] && k-- > 0;)
        insert_mark (section, i, gb_vec3 (above.x, 0, isfinite (crossed[k]) ? crossed[k] : span[k]),
                     GB_TURN_FAIR);
    }
}

static void
add_sheer (const Station *station, GArray *section)
{
  GbVec3 sheer = station->sheer;
  if (!gb_is_set (sheer.z) || (section->len == 0 && !gb_is_set (sheer.y)))
    return;

  if (!gb_is_set (sheer.y))
    {
      GbVec3 top = gb_section_mark (section, section->len - 1)->at;
      GbVec3 under = gb_section_mark (section, section->len - MIN (2, section->len))->at;
      double flare = top.z > under.z ? (top.y - under.y) / (top.z - under.z) : 0;
      sheer.y = fmax (0, top.y + CLAMP (flare, -1, 1) * (sheer.z - top.z));
    }
  insert_mark (section, section->len, sheer, GB_TURN_FAIR);
}

/* At the height of a waterline it would make a shelf, which only a flat bottom has. */
static gboolean
fits_between (GbVec3 a, GbVec3 b, GbVec3 point, double bottom)
{
  double room = CROWDED * gb_vec3_distance (a, b);
  double between = (point.z - a.z) * (point.z - b.z);
  return (point.y - a.y) * (point.y - b.y) < 0
         && (between < 0 || (between == 0 && point.z == bottom))
         && gb_vec3_distance (a, point) > room && gb_vec3_distance (b, point) > room;
}

static void
let_in (GArray *section, const GArray *points, GbTurn turn)
{
  for (guint k = 0; k < points->len; k++)
    {
      GbVec3 point = g_array_index (points, GbVec3, k);
      double least = HUGE_VAL;
      guint place = 0;
      for (guint i = 1; i < section->len; i++)
        {
          GbVec3 a = gb_section_mark (section, i - 1)->at;
          GbVec3 b = gb_section_mark (section, i)->at;
          double detour =
              gb_vec3_distance (a, point) + gb_vec3_distance (point, b) - gb_vec3_distance (a, b);
          if (detour < least
              && (turn == GB_TURN_CHINE
                  || fits_between (a, b, point, gb_section_mark (section, 0)->at.z)))
            {
              least = detour;
              place = i;
            }
        }
      if (place > 0)
        insert_mark (section, place, point, turn);
    }
}

/* With no keel or no sheer, the lowest or the highest of the chines and buttocks stands for it. */
static void
add_missing_ends (const Station *station, GArray *section)
{
  g_array_sort (station->chines, compare_levels);
  g_array_sort (station->buttocks, compare_levels);
  const GArray *chines = station->chines;
  const GArray *low = station->buttocks->len > 0 ? station->buttocks : chines;
  gboolean bare = station->waterlines->len == 0;

  if (bare && low->len > 0 && !gb_is_set (station->keel.z) && !gb_is_set (station->keel.y))
    insert_mark (section, 0, g_array_index (low, GbVec3, 0), GB_TURN_FAIR);
  if (chines->len == 0 || gb_is_set (station->sheer.z))
    return;

  GbVec3 top = g_array_index (chines, GbVec3, chines->len - 1);
  if (section->len == 0 || top.z >= gb_section_mark (section, section->len - 1)->at.z)
    insert_mark (section, section->len, top, GB_TURN_FAIR);
}

GArray *
gb_grid_section (const GbOffsets *table, const GArray *offsets, const gboolean *ends_here,
                 double *lowest_zero)
{
  g_auto (Station) station = sort_offsets (table, offsets);
  GArray *section = g_array_new (FALSE, FALSE, sizeof (GbMark));
  *lowest_zero = GB_UNSET;

  add_waterlines (&station, section);
  add_gaps (table, &station, ends_here, section);
  add_keel (table, &station, section, lowest_zero);
  add_sheer (&station, section);
  add_missing_ends (&station, section);
  let_in (section, station.chines, GB_TURN_CHINE);
  let_in (section, station.buttocks, GB_TURN_FAIR);
  return section;
}
