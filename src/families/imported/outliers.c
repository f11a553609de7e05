/* An offset is judged along its line and round its station. In each direction it is expected
 * between its neighbours, or where the run of either side would carry on to. It is an outlier if it
 * is well outside that in both directions, or far outside in the only one that there is. */

#include "families/imported/outliers.h"

#include "base/error.h"
#include "base/i18n.h"

/* Of the usual half-breadth, or of the usual depth. */
#define OUT_BOTH_WAYS 0.05
#define OUT_ONE_WAY 0.2
#define OUT_AT_AN_END 0.6
/* A coarse table bends a good deal from one offset to the next, so its excesses count for less. */
#define FEW_STATIONS 7
#define FEW_LEVELS 5
#define COARSENESS 6

#define MOST_WARNINGS 10

typedef struct
{
  guint run;    /* the line or station along which it is judged */
  double place; /* along that */
  double value;
  guint offset;
} Entry;

typedef struct
{
  gboolean judged, flanked; /* it has two neighbours; they are on either side of it */
  double excess, estimate;
} Verdict;

static int
compare_entries (gconstpointer a, gconstpointer b)
{
  const Entry *first = a;
  const Entry *second = b;
  if (first->run != second->run)
    return first->run < second->run ? -1 : 1;
  return (first->place > second->place) - (first->place < second->place);
}

static double
on_line (const Entry *a, const Entry *b, double place)
{
  return gb_lerp (a->value, b->value, (place - a->place) / (b->place - a->place));
}

/* `before` and `after` count the neighbours on either side, up to two. */
static Verdict
judge (const Entry *entry, guint before, guint after)
{
  Verdict verdict = { before + after >= 2, before > 0 && after > 0 };
  double lo = HUGE_VAL;
  double hi = -HUGE_VAL;
  for (int way = -1; verdict.judged && way <= 1; way += 2)
    {
      guint n = way < 0 ? before : after;
      if (n == 0)
        continue;
      const Entry *next = entry + way;
      verdict.estimate = n > 1 ? on_line (next, next + way, entry->place) : next->value;
      lo = fmin (lo, fmin (next->value, verdict.estimate));
      hi = fmax (hi, fmax (next->value, verdict.estimate));
    }
  if (verdict.flanked)
    verdict.estimate = on_line (entry - 1, entry + 1, entry->place);
  if (verdict.judged)
    verdict.excess = fmax (lo - entry->value, entry->value - hi);
  return verdict;
}

/* A line that crosses a station twice is judged nowhere near there. */
static void
judge_runs (GArray *entries, Verdict *verdicts)
{
  g_array_sort (entries, compare_entries);
  const Entry *all = (gconstpointer) entries->data;
  for (guint i = 0; i < entries->len; i++)
    {
      guint before = 0;
      guint after = 0;
      gboolean single = TRUE;
      while (before < 2 && i > before && all[i - before - 1].run == all[i].run)
        before++;
      while (after < 2 && i + after + 1 < entries->len && all[i + after + 1].run == all[i].run)
        after++;
      for (guint k = i - before; k < i + after; k++)
        single &= all[k].place < all[k + 1].place;
      if (single)
        verdicts[all[i].offset] = judge (&all[i], before, after);
    }
}

static int
compare_values (gconstpointer a, gconstpointer b)
{
  double first = ((const Entry *) a)->value;
  double second = ((const Entry *) b)->value;
  return (first > second) - (first < second);
}

/* The spread of the values, without the few at the top that may be the mistakes. */
static double
usual_size (GArray *entries, GbOffsetAxis axis)
{
  g_array_sort (entries, compare_values);
  const Entry *all = (gconstpointer) entries->data;
  guint trimmed = entries->len / 20 + 1;
  if (entries->len < 6)
    return 0;
  return all[entries->len - 1 - trimmed].value - (axis == GB_OFFSET_Y ? 0 : all[trimmed].value);
}

/* A slipped decimal mark explains most mistakes. Otherwise the estimate is given to three figures.
 */
static double
suggest (double value, double estimate, double unit, double size)
{
  for (int power = -3; power <= 3; power++)
    if (power != 0 && fabs (value * pow (10, power) - estimate) < 0.1 * fabs (estimate))
      return value * pow (10, power);

  double step = unit * pow (10, floor (log10 (size / unit)) - 2);
  return round (estimate / step) * step;
}

static double
estimate_from (Verdict along, Verdict round_station)
{
  if (!gb_is_set (along.estimate))
    return round_station.estimate;
  if (along.flanked == round_station.flanked && along.judged && round_station.judged)
    return (along.estimate + round_station.estimate) / 2;
  return along.flanked || !round_station.judged ? along.estimate : round_station.estimate;
}

static gboolean
is_out (Verdict along, Verdict round_station, double size, gboolean steep)
{
  if (along.judged && round_station.judged)
    return fmin (along.excess, round_station.excess)
           > (along.flanked ? 1 : 2) * (round_station.flanked ? 1 : 2) * OUT_BOTH_WAYS * size;

  Verdict only = along.judged ? along : round_station;
  return only.excess > (only.flanked && !steep ? OUT_ONE_WAY
                        : only.flanked         ? OUT_AT_AN_END
                                               : 2)
                           * size;
}

/* A list has no lines, so a point is judged by the range of the stations on either side. */
static void
judge_by_ranges (const GbOffsets *table, const GArray *entries, Verdict *verdicts)
{
  g_autofree GbBox *ranges = g_new (GbBox, table->stations->len + 2);
  for (guint i = 0; i < table->stations->len + 2; i++)
    ranges[i] = gb_box_empty ();
  const Entry *all = (gconstpointer) entries->data;
  for (guint i = 0; i < entries->len; i++)
    for (guint side = 0; side <= 2; side += 2)
      gb_box_include (&ranges[all[i].run + side], gb_vec3 (all[i].value, 0, 0));

  for (guint i = 0; i < entries->len; i++)
    {
      GbBox range = ranges[all[i].run + 1];
      verdicts[all[i].offset] =
          (Verdict){ TRUE, FALSE, fmax (range.min.x - all[i].value, all[i].value - range.max.x),
                     GB_UNSET };
    }
}

static void
find_on_axis (const GbOffsets *table, GbOffsetAxis axis, GArray *outliers)
{
  g_autoptr (GArray) along = g_array_new (FALSE, FALSE, sizeof (Entry));
  g_autoptr (GArray) round_station = g_array_new (FALSE, FALSE, sizeof (Entry));
  gboolean grid = table->form == GB_OFFSETS_GRID;
  for (guint i = 0; i < table->offsets->len; i++)
    {
      GbOffset *offset = gb_offsets_at (table, i);
      const GbOffsetLine *line = gb_offsets_line (table, offset->line);
      Entry entry = { offset->station, grid ? line->at : i, *gb_offset_value (offset, axis), i };
      if (!gb_is_set (entry.value) || gb_offset_line_is_end (line->kind) || offset->deck)
        continue;
      if (!grid || line->kind == GB_ON_WATERLINE)
        g_array_append_val (round_station, entry);
      entry =
          (Entry){ offset->line, gb_offsets_station (table, offset->station)->x, entry.value, i };
      if (grid)
        g_array_append_val (along, entry);
    }

  guint n = table->offsets->len;
  g_autofree Verdict *verdicts = g_new0 (Verdict, 2 * (gsize) n + 1);
  double size = usual_size (grid ? along : round_station, axis);
  if (grid)
    judge_runs (along, verdicts);
  else
    judge_by_ranges (table, round_station, verdicts);
  judge_runs (round_station, verdicts + n);

  gboolean coarse[2] = { table->stations->len < FEW_STATIONS,
                         round_station->len < FEW_LEVELS * table->stations->len * 2 / 3 };
  for (guint i = 0; i < 2 * n; i++)
    verdicts[i].excess /= coarse[i >= n] ? COARSENESS : 1;

  for (guint i = 0; size > 0 && i < n; i++)
    {
      GbOffset *offset = gb_offsets_at (table, i);
      const GbOffsetLine *line = gb_offsets_line (table, offset->line);
      if (!(grid || verdicts[n + i].judged)
          || !is_out (verdicts[i], verdicts[n + i], size, line->kind == GB_ON_BUTTOCK))
        continue;

      double estimate = estimate_from (verdicts[i], verdicts[n + i]);
      GbOutlier outlier = { i, axis,
                            suggest (*gb_offset_value (offset, axis),
                                     axis == GB_OFFSET_Y ? fmax (estimate, 0) : estimate,
                                     line->unit > 0 ? line->unit : GB_INCH / 8, size) };
      g_array_append_val (outliers, outlier);
    }
}

GArray *
gb_outliers_find (const GbOffsets *table)
{
  GArray *outliers = g_array_new (FALSE, FALSE, sizeof (GbOutlier));
  find_on_axis (table, GB_OFFSET_Y, outliers);
  find_on_axis (table, GB_OFFSET_Z, outliers);
  return outliers;
}

void
gb_outliers_mend (GbOffsets *table)
{
  g_autoptr (GArray) outliers = gb_outliers_find (table);
  for (guint i = 0; i < outliers->len; i++)
    {
      GbOutlier outlier = g_array_index (outliers, GbOutlier, i);
      *gb_offset_value (gb_offsets_at (table, outlier.offset), outlier.axis) = outlier.suggestion;
    }
}

static GbText
as_written (const GbOffsets *table, const GbOutlier *outlier, double value)
{
  double unit = gb_offsets_line (table, gb_offsets_at (table, outlier->offset)->line)->unit;
  if (outlier->axis == GB_OFFSET_Z && gb_is_set (table->heights_below))
    value = table->heights_below - value;
  if (unit == GB_IN_EIGHTHS)
    return gb_number_eighths (value);

  GbText text;
  g_ascii_formatd (text.text, sizeof text.text, "%.8g", value == 0 ? 0 : value / unit);
  return text;
}

char *
gb_outlier_describe (const GbOffsets *table, const GbOutlier *outlier)
{
  GbOffset *offset = gb_offsets_at (table, outlier->offset);
  g_autofree char *place = gb_offsets_name_place (table, offset, outlier->axis);
  return g_strdup_printf (
      _ ("The offset %s at %s is far out of line with its neighbours; %s is suggested"),
      as_written (table, outlier, *gb_offset_value (offset, outlier->axis)).text, place,
      as_written (table, outlier, outlier->suggestion).text);
}

void
gb_outliers_warn (const GbOffsets *table, GPtrArray *warnings)
{
  g_autoptr (GArray) outliers = gb_outliers_find (table);
  for (guint i = 0; i < MIN (outliers->len, MOST_WARNINGS); i++)
    {
      g_autofree char *text = gb_outlier_describe (table, &g_array_index (outliers, GbOutlier, i));
      gb_warn (warnings, "%s", text);
    }
  if (outliers->len > MOST_WARNINGS)
    gb_warn (warnings, _ ("More offsets are out of line (%u in all)"), outliers->len);
}
