#include "families/imported/sections.h"

#define BULB_HEIGHT 0.75 /* of its neighbour's: an end station that stops lower is only a bulb */

static GArray *
marks_new (void)
{
  return g_array_new (FALSE, FALSE, sizeof (GbMark));
}

static GbVec3
top_of (const GArray *section)
{
  return gb_section_mark (section, section->len - 1)->at;
}

static double
breadth_of (const GArray *section)
{
  double breadth = 0;
  for (guint i = 0; i < section->len; i++)
    breadth = fmax (breadth, gb_section_mark (section, i)->at.y);
  return breadth;
}

/* The indices of each station's offsets. */
static GPtrArray *
group_offsets (const GbOffsets *table)
{
  GPtrArray *groups = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  for (guint i = 0; i < table->stations->len; i++)
    g_ptr_array_add (groups, g_array_new (FALSE, FALSE, sizeof (guint)));
  for (guint i = 0; i < table->offsets->len; i++)
    g_array_append_val (groups->pdata[gb_offsets_at (table, i)->station], i);
  return groups;
}

static GArray *
listed_section (const GbOffsets *table, const GArray *offsets)
{
  GArray *section = marks_new ();
  for (guint i = 0; i < offsets->len; i++)
    {
      const GbOffset *offset = gb_offsets_at (table, g_array_index (offsets, guint, i));
      GbMark mark = { offset->at, offset->chine ? GB_TURN_CHINE : GB_TURN_FAIR };
      if (offset->line == 0 && !offset->deck)
        g_array_append_val (section, mark);
    }
  return section;
}

static void
note_absent_lines (const GbOffsets *table, const GArray *offsets, gboolean *absent)
{
  for (guint i = 0; i < table->lines->len; i++)
    absent[i] = TRUE;
  for (guint i = 0; offsets && i < offsets->len; i++)
    {
      const GbOffset *offset = gb_offsets_at (table, g_array_index (offsets, guint, i));
      absent[offset->line] &= offset->at.y == 0;
    }
}

static int
compare_heights (gconstpointer a, gconstpointer b)
{
  double first = ((const GbMark *) a)->at.z;
  double second = ((const GbMark *) b)->at.z;
  return (first > second) - (first < second);
}

/* The part of the stem or the stern that lies beyond the `last` station, from its keel up. */
static GArray *
profile_end (const GbOffsets *table, GbOffsetLineKind kind, const GArray *last)
{
  GbMark keel = { gb_section_mark (last, 0)->at };
  g_autoptr (GArray) end = marks_new ();
  for (guint i = 0; i < table->offsets->len; i++)
    {
      const GbOffset *offset = gb_offsets_at (table, i);
      GbMark mark = { offset->at };
      if (gb_offsets_line (table, offset->line)->kind == kind
          && (kind == GB_ON_STEM ? mark.at.x > keel.at.x : mark.at.x < keel.at.x))
        g_array_append_val (end, mark);
    }
  if (end->len == 0)
    return NULL;

  g_array_sort (end, compare_heights);
  keel.at.y = 0;
  if (gb_section_mark (end, 0)->at.z > keel.at.z)
    g_array_prepend_val (end, keel);
  return g_steal_pointer (&end);
}

/* Zeros under an end station are the knife edge of a stem or sternpost if the keel is still down at
 * the next one. Under an overhang they only mean that there is no hull. */
static void
finish_end (GArray *end, const GArray *next, double lowest_zero, gboolean webbed)
{
  GbMark foot = { gb_section_mark (end, 0)->at };
  double next_keel = gb_section_mark (next, 0)->at.z;
  if (lowest_zero < foot.at.z && next_keel < foot.at.z
      && (next_keel <= lowest_zero || breadth_of (end) == 0))
    {
      foot.at.z = fmax (next_keel, lowest_zero);
      g_array_prepend_val (end, foot);
    }

  GbMark head = { top_of (end) };
  double height = top_of (next).z - next_keel;
  if (end->len < 3 || head.at.z > next_keel + BULB_HEIGHT * height || head.at.y >= breadth_of (end))
    return;

  head.at = gb_vec3 (head.at.x, 0, fmin (head.at.z + head.at.y, top_of (next).z));
  g_array_append_val (end, head);
  head.at.z = top_of (next).z;
  if (webbed)
    g_array_append_val (end, head);
}

/* Of several stations that have no breadth, only the one next to the hull is its end. */
static void
shape_end (const GbOffsets *table, GPtrArray *sections, GArray *zeros, gboolean forward,
           gboolean webbed)
{
  guint outer = 0;
  guint inner = 0;
  for (gboolean empty = TRUE; empty;)
    {
      if (sections->len < 2)
        return;
      outer = forward ? sections->len - 1 : 0;
      inner = forward ? outer - 1 : 1;
      gboolean bare = breadth_of (sections->pdata[outer]) == 0;
      GArray *profile = profile_end (table, forward ? GB_ON_STEM : GB_ON_STERN,
                                     sections->pdata[bare ? inner : outer]);
      empty = bare && (profile || breadth_of (sections->pdata[inner]) == 0);
      if (empty)
        {
          g_ptr_array_remove_index (sections, outer);
          g_array_remove_index (zeros, outer);
          g_clear_pointer (&profile, g_array_unref);
        }
      else if (profile && webbed)
        {
          g_ptr_array_insert (sections, forward ? -1 : 0, profile);
          return;
        }
      else if (profile)
        {
          g_array_index (zeros, double, outer) = GB_UNSET;
          g_array_unref (profile);
        }
    }
  finish_end (sections->pdata[outer], sections->pdata[inner], g_array_index (zeros, double, outer),
              webbed);
}

/* The height of the middle of a bulb or a boss that hangs under the section on a web of no
 * thickness, if that is wholly below `keel`; else GB_UNSET. */
static double
find_lobe (const GArray *section, double keel)
{
  double bottom = gb_section_mark (section, 0)->at.z;
  for (guint i = 2; i + 1 < section->len; i++)
    {
      const GbMark *mark = gb_section_mark (section, i);
      if (mark[-1].at.y > 0 && mark->at.y == 0 && mark[1].at.y == 0 && mark->at.z < keel)
        return (bottom + mark->at.z) / 2;
    }
  return GB_UNSET;
}

/* Where the `next` station has no such lobe, it is given a web down to there. The lobe then tapers
 * off where it is, and is not swept up into the overhang. */
static void
end_lobe (const GArray *section, GArray *next)
{
  GbMark foot = { gb_section_mark (next, 0)->at };
  foot.at.z = find_lobe (section, foot.at.z);
  if (foot.at.y == 0 && gb_is_set (foot.at.z))
    g_array_prepend_val (next, foot);
}

/* A grid shows only between which two waterlines a section meets the centreline. A contour that has
 * a point at each of them shows where. */
static void
meet_contour (const GbOffsets *table, GArray *section)
{
  for (guint i = 1; i < table->offsets->len; i++)
    {
      const GbOffset *ends = gb_offsets_at (table, i - 1);
      double x = gb_section_mark (section, 0)->at.x;
      if (!gb_offset_line_is_end (gb_offsets_line (table, ends->line)->kind)
          || ends[1].line != ends->line || !((ends[0].at.x - x) * (ends[1].at.x - x) < 0))
        continue;

      double z =
          gb_vec3_lerp (ends[0].at, ends[1].at, (x - ends[0].at.x) / (ends[1].at.x - ends[0].at.x))
              .z;
      gboolean first_wet =
          (ends[0].at.x > x) == (gb_offsets_line (table, ends->line)->kind == GB_ON_STEM);
      double wet = ends[!first_wet].at.z;
      for (guint k = 0; k < section->len; k++)
        {
          guint next = z > wet ? k + 1 : k - 1;
          GbVec3 at = gb_section_mark (section, k)->at;
          if (at.z == wet && at.y > 0 && next < section->len
              && gb_section_mark (section, next)->at.y == 0)
            gb_section_mark (section, next)->at.z = z;
        }
    }
}

static GPtrArray *
find_sections (const GbOffsets *table, gboolean webbed)
{
  GPtrArray *sections = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  g_autoptr (GPtrArray) groups = group_offsets (table);
  g_autoptr (GArray) zeros = g_array_new (FALSE, FALSE, sizeof (double));
  g_autofree guint *order = gb_offsets_station_order (table);
  g_autofree gboolean *absent = g_new (gboolean, table->lines->len + 1);
  gboolean grid = table->form == GB_OFFSETS_GRID;

  for (guint i = 0, n = groups->len; i < n; i++)
    {
      double lowest_zero = GB_UNSET;
      guint outward = 2 * i < n ? i - 1 : i + 1;
      note_absent_lines (table, outward < n ? groups->pdata[order[outward]] : NULL, absent);
      GArray *section = grid
                            ? gb_grid_section (table, groups->pdata[order[i]], absent, &lowest_zero)
                            : listed_section (table, groups->pdata[order[i]]);
      if (section->len == 0)
        {
          g_array_unref (section);
          continue;
        }
      g_ptr_array_add (sections, section);
      g_array_append_val (zeros, lowest_zero);
    }

  if (grid)
    {
      shape_end (table, sections, zeros, TRUE, webbed);
      shape_end (table, sections, zeros, FALSE, webbed);
    }
  for (guint i = 0; grid && !webbed && i < sections->len; i++)
    meet_contour (table, sections->pdata[i]);
  if (table->form == GB_OFFSETS_CHINES)
    return sections;

  for (guint i = 1; webbed && i < sections->len; i++)
    {
      end_lobe (sections->pdata[i - 1], sections->pdata[i]);
      end_lobe (sections->pdata[i], sections->pdata[i - 1]);
    }
  gb_sections_find_corners (sections, table);
  return sections;
}

GPtrArray *
gb_offsets_sections (const GbOffsets *table)
{
  return find_sections (table, TRUE);
}

GPtrArray *
gb_offsets_bare_sections (const GbOffsets *table)
{
  return find_sections (table, FALSE);
}
