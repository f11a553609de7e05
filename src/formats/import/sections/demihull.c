#include "formats/import/sections/demihull.h"

#include "base/error.h"
#include "base/i18n.h"

/* Of the demihull's breadth. */
#define SYMMETRIC 5e-3
#define ON_CENTRELINE 5e-4

#define SAMPLES 16 /* points of a station that are tested */

typedef struct
{
  const GbOffset *points;
  guint n;
  double centre, breadth;
} Section;

static Section
section_from (const GbOffsets *table, guint first, GbBox box)
{
  Section section = { gb_offsets_at (table, first), 1, gb_box_centre (box).y, gb_box_size (box).y };
  while (first + section.n < table->offsets->len
         && section.points[section.n].station == section.points[0].station)
    section.n++;
  return section;
}

/* With y from the demihull's own centreplane, and no x. */
static GbVec3
place (Section section, guint index)
{
  double y = section.points[index].at.y - section.centre;
  return gb_vec3 (0, fabs (y) < ON_CENTRELINE * section.breadth ? 0 : y,
                  section.points[index].at.z);
}

static gboolean
passes_through (Section section, GbVec3 point)
{
  for (guint i = 0; i < section.n; i++)
    {
      GbVec3 nearest =
          gb_vec3_nearest_between (place (section, i > 0 ? i - 1 : 0), place (section, i), point);
      if (gb_vec3_distance (point, nearest) < SYMMETRIC * section.breadth)
        return TRUE;
    }
  return FALSE;
}

/* The edge of a raked transom may be given by its outer half alone. */
static gboolean
is_symmetric (Section section)
{
  gboolean half = place (section, 0).y == 0;
  for (guint i = 0; i < section.n; i++)
    half &= place (section, i).y >= 0;
  double top_x = section.points[section.n - 1].at.x; /* unset if it is the station's */
  if (half && gb_is_set (top_x) && top_x != section.points[0].at.x)
    return TRUE;

  for (guint k = 0; k <= SAMPLES; k++)
    if (!passes_through (section, gb_vec3_mirror (place (section, k * (section.n - 1) / SAMPLES))))
      return FALSE;
  return TRUE;
}

/* The first piece of a section is a closed loop, such as a bulb's, or else all of it. This gives
 * the count of a loop's points, or zero. */
static guint
measure_loop (Section section)
{
  for (guint i = 3; i < section.n; i++)
    if (gb_vec3_distance (place (section, i), place (section, 0)) == 0)
      return i + 1;
  return 0;
}

/* Its points about the demihull's centreplane, with one more wherever it crosses that. */
static GArray *
centre_piece (Section piece)
{
  GArray *points = g_array_new (FALSE, FALSE, sizeof (GbOffset));
  for (guint i = 0; i < piece.n; i++)
    {
      GbOffset offset = piece.points[i];
      GbVec3 at = place (piece, i);
      GbVec3 last = place (piece, i > 0 ? i - 1 : 0);
      if (at.y * last.y < 0)
        {
          GbOffset crossing = { offset.station };
          crossing.at = gb_vec3 (offset.at.x, 0, gb_lerp (last.z, at.z, last.y / (last.y - at.y)));
          g_array_append_val (points, crossing);
        }
      offset.at.y = at.y;
      offset.chine &= at.y != 0;
      g_array_append_val (points, offset);
    }
  return points;
}

/* From the keel, by whichever way leads outboard, to the piece's end or to its inner side. */
static void
add_outer_half (GArray *offsets, Section piece, gboolean closed)
{
  g_autoptr (GArray) centred = centre_piece (piece);
  const GbOffset *points = (GbOffset *) centred->data;
  guint n = centred->len - closed;
  guint keel = n;
  for (guint i = 0; i < n; i++)
    if (points[i].at.y == 0 && (keel == n || points[i].at.z < points[keel].at.z))
      keel = i;
  if (keel == n)
    return;

  guint ahead = closed ? n : n - keel;
  guint off = 1;
  while (off + 1 < ahead && points[(keel + off) % n].at.y == 0)
    off++;
  gboolean onwards = off < ahead && points[(keel + off) % n].at.y >= 0;
  for (guint k = 0; k < (onwards || closed ? ahead : keel + 1); k++)
    {
      const GbOffset *point = &points[(onwards ? keel + k : keel + n - k) % n];
      if (point->at.y < 0)
        break;
      g_array_append_vals (offsets, point, 1);
    }
}

static void
fold_section (GArray *offsets, Section section)
{
  while (section.n > 0)
    {
      guint loop = measure_loop (section);
      Section piece = section;
      piece.n = loop ? loop : section.n;
      add_outer_half (offsets, piece, loop > 0);
      section.points += piece.n;
      section.n -= piece.n;
    }
}

void
gb_demihull_fold (GbOffsets *table, GbImport *import)
{
  GbBox box = gb_box_empty ();
  for (guint i = 0; i < table->offsets->len; i++)
    gb_box_include (&box, gb_vec3 (0, gb_offsets_at (table, i)->at.y, 0));
  if (!(box.min.y > 0 && box.max.y > box.min.y))
    return;

  g_autoptr (GArray) folded = g_array_new (FALSE, FALSE, sizeof (GbOffset));
  for (guint first = 0; first < table->offsets->len;)
    {
      Section section = section_from (table, first, box);
      if (!is_symmetric (section))
        return;
      fold_section (folded, section);
      first += section.n;
    }

  g_array_unref (table->offsets);
  table->offsets = g_steal_pointer (&folded);
  import->spacing = box.min.y + box.max.y;
  gb_warn (import->warnings, _ ("The sections are of a catamaran’s hull. It was read as one hull, "
                                "and doubled (catamaran.spacing)"));
}
