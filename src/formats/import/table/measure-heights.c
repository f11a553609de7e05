/* What a grid leaves unsaid about its heights: which way they run, and where it ends above and
 * below. */

#include "base/error.h"
#include "base/i18n.h"
#include "formats/import/table/measure.h"

static double
mean_height (const GbOffsets *table, guint line)
{
  double sum = 0;
  guint n = 0;
  for (guint i = 0; i < table->offsets->len; i++)
    {
      const GbOffset *offset = gb_offsets_at (table, i);
      if (offset->line == line && gb_is_set (offset->at.z))
        {
          sum += offset->at.z;
          n++;
        }
    }
  return n > 0 ? sum / n : GB_UNSET;
}

/* The greatest mean height of a line of this kind; `otherwise` if none has heights. */
static double
top_line (const GbOffsets *table, GbOffsetLineKind kind, double otherwise)
{
  double top = GB_UNSET;
  for (guint line = 0; line < table->lines->len; line++)
    if (gb_offsets_line (table, line)->kind == kind)
      top = fmax (top, mean_height (table, line));
  return gb_is_set (top) ? top : otherwise;
}

static void
turn_over (GbOffsets *table)
{
  double datum = -HUGE_VAL;
  for (guint i = 0; i < table->offsets->len; i++)
    datum = fmax (datum, gb_offsets_point (table, gb_offsets_at (table, i)).z);
  for (guint i = 0; i < table->offsets->len; i++)
    gb_offsets_at (table, i)->at.z = datum - gb_offsets_at (table, i)->at.z;
  for (guint i = 0; i < table->lines->len; i++)
    if (gb_offsets_line (table, i)->kind == GB_ON_WATERLINE)
      gb_offsets_line (table, i)->at = datum - gb_offsets_line (table, i)->at;
  table->draft = datum - table->draft;
  table->heights_below = datum;
}

/* Whether nearly every station is open and at its widest where z is least, and narrows from there.
 */
static gboolean
narrows_upwards (const GbOffsets *table)
{
  typedef struct
  {
    GbVec3 low, high;
    double widest;
    gboolean begun;
  } Outline;
  g_autofree Outline *outlines = g_new0 (Outline, table->stations->len + 1);
  for (guint i = 0; i < table->offsets->len; i++)
    {
      const GbOffset *offset = gb_offsets_at (table, i);
      GbOffsetLineKind kind = gb_offsets_line (table, offset->line)->kind;
      GbVec3 at = gb_offsets_point (table, offset);
      Outline *own = &outlines[offset->station];
      if (kind != GB_ON_WATERLINE && kind != GB_ON_NO_LINE)
        continue;
      if (!own->begun || at.z < own->low.z || (at.z == own->low.z && at.y < own->low.y))
        own->low = at;
      if (!own->begun || at.z > own->high.z || (at.z == own->high.z && at.y < own->high.y))
        own->high = at;
      own->widest = fmax (own->widest, at.y);
      own->begun = TRUE;
    }

  GbVec3 sums = { 0 }; /* at the least z, at the widest, and at the greatest z */
  for (const Outline *own = outlines; own < outlines + table->stations->len; own++)
    sums = gb_vec3_add (sums, gb_vec3 (own->low.y, own->widest, fabs (own->high.y)));
  return sums.x > 0.95 * sums.y && sums.z < 0.75 * sums.y;
}

/* A boat that is built upside down has her heights measured from the floor, past the sheer. A sheer
 * or keel whose name is not known counts among the chines, unless waterlines say more. */
static gboolean
runs_downwards (const GbOffsets *table)
{
  gboolean levelled = table->form != GB_OFFSETS_GRID;
  for (guint i = 0; i < table->lines->len; i++)
    levelled |= gb_offsets_line (table, i)->kind == GB_ON_WATERLINE;

  double chine = levelled ? GB_UNSET : top_line (table, GB_ON_CHINE, GB_UNSET);
  double rise = top_line (table, GB_ON_SHEER, chine) - top_line (table, GB_ON_KEEL, chine);
  return gb_is_set (rise) ? rise < 0 : narrows_upwards (table);
}

void
gb_measure_way_up (GbMeasure *measure)
{
  GbImport *import = measure->import;
  const char *given = gb_import_ask (import, GB_IMPORT_HEIGHTS).text;
  gboolean down = given ? g_str_equal (given, "down") : runs_downwards (measure->table);
  if (down)
    turn_over (measure->table);
  if (given)
    return;

  import->guesses[GB_IMPORT_HEIGHTS] = down ? "down" : "up";
  if (down)
    gb_warn (import->warnings,
             _ ("The heights run downwards, so the hull was turned over, with its lowest point on "
                "the baseline (import.heights)"));
  else
    import->settled |= 1U << GB_IMPORT_HEIGHTS;
}

/* A deck with no heights is put one waterline above the top one. */
static void
raise_deck (GbMeasure *measure)
{
  GbOffsets *table = measure->table;
  double top[2] = { -HUGE_VAL, -HUGE_VAL };
  for (guint i = 0; i < table->lines->len; i++)
    if (gb_offsets_line (table, i)->kind == GB_ON_WATERLINE)
      {
        double at = gb_offsets_line (table, i)->at;
        top[1] = fmax (top[1], fmin (top[0], at));
        top[0] = fmax (top[0], at);
      }
  double height = 2 * top[0] - top[1];
  if (!isfinite (height) || gb_is_set (top_line (table, GB_ON_SHEER, GB_UNSET)))
    return;

  for (guint i = 0; i < table->offsets->len; i++)
    {
      const GbOffsetLine *line = gb_offsets_line (table, gb_offsets_at (table, i)->line);
      if (line->kind != GB_ON_SHEER)
        continue;
      gb_offsets_at (table, i)->at.z = height;
      if (!measure->import->missing)
        gb_warn (measure->import->warnings, _ ("“%s” has no heights, and was put at %s"),
                 line->label, gb_quantity_brief (height, GB_LENGTH).text);
    }
}

/* HUGE_VAL if there is none. */
static double
lowest_waterline (const GbOffsets *table)
{
  double lowest = HUGE_VAL;
  for (guint i = 0; i < table->lines->len; i++)
    if (gb_offsets_line (table, i)->kind == GB_ON_WATERLINE)
      lowest = fmin (lowest, gb_offsets_line (table, i)->at);
  return lowest;
}

/* A yacht's heights are often measured both up and down from her waterline, without signs. A keel
 * or buttock is under water wherever a wet waterline lies outboard of it. */
static void
sign_heights (GbMeasure *measure)
{
  GbOffsets *table = measure->table;
  g_autofree double *wet = g_new0 (double, table->stations->len);
  if (!(lowest_waterline (table) < 0))
    return;

  for (guint i = 0; i < table->offsets->len; i++)
    {
      const GbOffset *offset = gb_offsets_at (table, i);
      const GbOffsetLine *line = gb_offsets_line (table, offset->line);
      if (offset->at.z < 0)
        return;
      if (line->kind == GB_ON_WATERLINE && line->at <= 0)
        wet[offset->station] = fmax (wet[offset->station], offset->at.y);
    }

  for (guint i = 0; i < table->offsets->len; i++)
    {
      GbOffset *offset = gb_offsets_at (table, i);
      const GbOffsetLine *line = gb_offsets_line (table, offset->line);
      if ((line->kind != GB_ON_KEEL && line->kind != GB_ON_BUTTOCK) || !(offset->at.z > 0)
          || wet[offset->station] <= (line->kind == GB_ON_KEEL ? 0 : line->at))
        continue;
      offset->at.z = -offset->at.z;
      gb_warn (measure->import->warnings,
               _ ("The heights have no signs, and were taken as below the waterline wherever its "
                  "half-breadths show the hull to be"));
    }
}

void
gb_measure_heights (GbMeasure *measure)
{
  sign_heights (measure);
  gb_measure_way_up (measure);
  raise_deck (measure);

  const GbOffsets *table = measure->table;
  double lowest = lowest_waterline (table);
  if (lowest > 0 && isfinite (lowest) && !gb_is_set (top_line (table, GB_ON_KEEL, GB_UNSET))
      && !measure->import->missing)
    gb_warn (measure->import->warnings,
             _ ("The table has no keel, so the bottom under the waterline at %s is a guess"),
             gb_quantity_brief (lowest, GB_LENGTH).text);
}
