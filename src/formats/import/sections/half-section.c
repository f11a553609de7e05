#include "formats/import/sections/half-section.h"

#define ON_CENTRELINE 1e-3 /* of the section's breadth */
#define SPUR 2.6           /* radians of turn */
#define STEEPEST_DECK 0.4
#define LEAST_DECK_EDGE 0.85 /* the cosine of the turn from the side onto the deck */

static GbOffset *
point (const GArray *section, guint index)
{
  return &g_array_index (section, GbOffset, index);
}

static void
reverse (GArray *section)
{
  for (guint i = 0; i < section->len / 2; i++)
    {
      GbOffset first = *point (section, i);
      *point (section, i) = *point (section, section->len - 1 - i);
      *point (section, section->len - 1 - i) = first;
    }
}

static void
start_at (GArray *section, guint first)
{
  g_autoptr (GArray) copy = g_array_copy (section);
  for (guint i = 0; i < section->len; i++)
    *point (section, i) = *point (copy, (first + i) % section->len);
}

static double
girth_of (const GArray *section)
{
  double girth = 0;
  for (guint i = 1; i < section->len; i++)
    girth += gb_vec3_distance (point (section, i - 1)->at, point (section, i)->at);
  return girth;
}

static int
compare_heights (gconstpointer a, gconstpointer b)
{
  GbVec3 first = ((const GbOffset *) a)->at;
  GbVec3 second = ((const GbOffset *) b)->at;
  if (first.z != second.z)
    return first.z < second.z ? -1 : 1;
  return (first.y > second.y) - (first.y < second.y);
}

static guint
count_reversals (const GArray *section)
{
  guint reversals = 0;
  double last = 0;
  for (guint i = 1; i < section->len; i++)
    {
      double rise = point (section, i)->at.z - point (section, i - 1)->at.z;
      reversals += rise * last < 0;
      last = rise != 0 ? rise : last;
    }
  return reversals;
}

/* A section that was cut from a repaired mesh doubles back along each sliver. */
static void
drop_spurs (GArray *section, double shortest)
{
  for (guint i = 1; i + 1 < section->len; i++)
    {
      GbVec3 in = gb_vec3_sub (point (section, i)->at, point (section, i - 1)->at);
      GbVec3 out = gb_vec3_sub (point (section, i + 1)->at, point (section, i)->at);
      if (point (section, i)->at.y <= 0 || gb_vec3_length (out) > shortest
          || gb_vec3_angle (in, out) < SPUR)
        continue;
      g_array_remove_index (section, i + 1);
      i--;
    }
}

/* Points in no order make a far longer path than they need. So does a thin demihull, but that only
 * goes down once and up again. */
static void
untangle (GArray *section)
{
  g_autoptr (GArray) sorted = g_array_copy (section);
  g_array_sort (sorted, compare_heights);
  if (count_reversals (section) > 1 && girth_of (sorted) < 0.7 * girth_of (section))
    g_array_sort (section, compare_heights);
}

/* A loop round a whole section crosses the centreline twice. Points that go to and fro across it
 * are in no order, and are put in that of their heights, on one side. */
static gboolean
unpair (GArray *section)
{
  guint crossings = 0;
  double last = 0;
  for (guint i = 0; i < section->len; i++)
    {
      double y = point (section, i)->at.y;
      crossings += y * last < 0;
      last = y != 0 ? y : last;
    }
  if (crossings <= 2)
    return FALSE;

  for (guint i = section->len; i-- > 0;)
    if (point (section, i)->at.y < 0)
      g_array_remove_index (section, i);
  g_array_sort (section, compare_heights);
  return TRUE;
}

/* Twice the area, which is positive if the section runs outwards along its bottom and up its side.
 * One that is open is closed by way of the centreline. */
static double
area_of (const GArray *section, gboolean closed)
{
  double area = 0;
  for (guint i = 0; i + !closed < section->len; i++)
    {
      GbVec3 a = point (section, i)->at;
      GbVec3 b = point (section, (i + 1) % section->len)->at;
      area += (a.y + b.y) * (b.z - a.z);
    }
  return area;
}

static void
keep_port_side (GArray *section)
{
  g_autoptr (GArray) whole = g_array_copy (section);
  g_array_set_size (section, 0);
  for (guint i = 0; i < whole->len; i++)
    {
      GbVec3 a = point (whole, i)->at;
      GbVec3 b = point (whole, (i + 1) % whole->len)->at;
      if (a.y >= 0)
        g_array_append_val (section, *point (whole, i));
      if (a.y * b.y < 0)
        {
          GbOffset crossing = { point (whole, i)->station, 0,
                                gb_vec3_lerp (a, b, a.y / (a.y - b.y)) };
          crossing.at.y = 0;
          g_array_append_val (section, crossing);
        }
    }
}

/* A loop begins where it leaves the centreline lowest. One that never meets it is a demihull, and
 * begins at the top of its inner side. */
static void
open_loop (GArray *section, GbBox box)
{
  guint n = section->len;
  guint first = 0;
  double best = HUGE_VAL;
  for (guint i = 0; i < n; i++)
    {
      GbVec3 at = point (section, i)->at;
      gboolean leaves = at.y == 0 && point (section, (i + 1) % n)->at.y > 0;
      double rank = box.min.y > 0 ? at.y - 2 * at.z : leaves ? at.z : HUGE_VAL;
      first = rank < best ? i : first;
      best = fmin (best, rank);
    }
  start_at (section, first);
  while (section->len > 2
         && (box.min.y > 0
                 ? gb_vec3_distance (point (section, section->len - 1)->at, point (section, 0)->at)
                       == 0
                 : point (section, section->len - 1)->at.y + point (section, section->len - 2)->at.y
                       == 0))
    g_array_set_size (section, section->len - 1);
}

/* The corner at the sheer: the point that the file marks so, or where a deck leaves the side. */
static guint
find_sheer (const GArray *section, GbBox box)
{
  guint edge = 0;
  while (edge + 1 < section->len
         && !(point (section, edge)->deck && point (section, edge)->at.y > 0))
    edge++;
  if (edge > 0 && edge + 1 < section->len)
    return edge;

  GbVec3 onto = { 0 };
  for (edge = section->len - 1; edge > 0; edge--)
    {
      GbVec3 step = gb_vec3_sub (point (section, edge)->at, point (section, edge - 1)->at);
      if (fabs (step.z) > -STEEPEST_DECK * step.y)
        break;
      onto = step.y < 0 ? step : onto;
    }
  if (edge == 0 || point (section, edge)->at.z < gb_box_centre (box).z)
    return section->len - 1;

  GbVec3 side = gb_vec3_sub (point (section, edge)->at, point (section, edge - 1)->at);
  gboolean corner = gb_vec3_dot (gb_vec3_unit (side), gb_vec3_unit (onto)) < LEAST_DECK_EDGE;
  return corner ? edge : section->len - 1;
}

/* A deck that is flat is dropped, since the hull is given one such anyway. */
static void
mark_deck (GArray *section, GbBox box)
{
  guint edge = find_sheer (section, box);
  gboolean shaped = FALSE;
  for (guint i = 0; i < section->len; i++)
    {
      point (section, i)->deck = i > edge;
      shaped |= i > edge
                && fabs (point (section, i)->at.z - point (section, edge)->at.z)
                       > ON_CENTRELINE * box.max.y;
    }
  if (!shaped || point (section, section->len - 1)->at.y > ON_CENTRELINE * box.max.y)
    g_array_set_size (section, edge + 1);
}

static void
arrange (GArray *section, gboolean closed)
{
  GbBox box = gb_box_empty ();
  for (guint i = 0; i < section->len; i++)
    gb_box_include (&box, point (section, i)->at);

  double small = ON_CENTRELINE * gb_box_size (box).y;
  gboolean whole = MIN (box.max.y, -box.min.y) > 0.25 * gb_box_size (box).y;
  gboolean starboard = !whole && box.max.y < -box.min.y;
  gboolean spills = FALSE;
  for (guint i = 0; i < section->len; i++)
    {
      double *y = &point (section, i)->at.y;
      *y = starboard ? 0 - *y : *y;
      *y = *y < 0 && *y > -small ? 0 : *y;
      spills |= *y < 0;
    }
  point (section, 0)->deck &= section->len > 1;
  if (section->len < 2 || (spills && !whole && !closed))
    return;
  if (whole && !closed && unpair (section))
    whole = spills = FALSE;

  closed |=
      whole
      || (section->len > 3
          && gb_vec3_distance (point (section, 0)->at, point (section, section->len - 1)->at) == 0);
  if (!closed)
    untangle (section);
  drop_spurs (section, 0.03 * fmax (gb_box_size (box).y, gb_box_size (box).z));
  if (area_of (section, closed) < 0
      || (box.max.y == box.min.y
          && point (section, 0)->at.z > point (section, section->len - 1)->at.z))
    reverse (section);
  if (spills)
    keep_port_side (section);

  double breadth = fmax (box.max.y, -box.min.y);
  box.min.y = HUGE_VAL;
  for (guint i = 0; i < section->len; i++)
    box.min.y = fmin (box.min.y, point (section, i)->at.y);
  if (closed && box.max.y != box.min.y)
    open_loop (section, box);
  box.max.y = breadth;
  mark_deck (section, box);
}

static int
compare_stations (gconstpointer a, gconstpointer b)
{
  guint first = ((const GbOffset *) a)->station;
  guint second = ((const GbOffset *) b)->station;
  return (first > second) - (first < second);
}

void
gb_half_sections_arrange (GbOffsets *table, gboolean closed)
{
  g_autoptr (GArray) all = table->offsets;
  g_autoptr (GArray) section = g_array_new (FALSE, FALSE, sizeof (GbOffset));
  table->offsets = g_array_new (FALSE, FALSE, sizeof (GbOffset));
  g_array_sort (all, compare_stations);

  for (guint i = 0; i < all->len; i++)
    {
      GbOffset *offset = point (all, i);
      if (!gb_is_set (offset->at.x))
        offset->at.x = gb_offsets_station (table, offset->station)->x;
      g_array_append_val (section, *offset);
      if (i + 1 < all->len && offset[1].station == offset->station)
        continue;

      arrange (section, closed);
      g_array_append_vals (table->offsets, section->data, section->len);
      g_array_set_size (section, 0);
    }
}
