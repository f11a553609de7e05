/* Where along the hull each station of a table lies, and which end is the bow. */

#include "base/error.h"
#include "base/i18n.h"
#include "formats/import/table/measure.h"

#include <string.h>

#define USUAL_SLENDERNESS 5.0 /* length over beam */
#define LEAST_SLENDERNESS 1.3
#define MOST_SLENDERNESS 30.0
#define CLEARLY_BLUNTER 0.15 /* of the half-breadth */

static double *
x_of (const GbMeasure *measure, guint station)
{
  return &gb_offsets_station (measure->table, station)->x;
}

/* Of the stations that have been placed. */
static void
find_extent (const GbMeasure *measure, double *lo, double *hi)
{
  *lo = HUGE_VAL;
  *hi = -HUGE_VAL;
  for (guint i = 0; i < measure->table->stations->len; i++)
    {
      *lo = fmin (*lo, *x_of (measure, i));
      *hi = fmax (*hi, *x_of (measure, i));
    }
}

/* "Station 3 x = 12.5" has its position after its number. */
static GbLabel
read_position (const GbInputCell *cell)
{
  const char *sign = cell->kind == GB_CELL_TEXT ? strpbrk (cell->text, "=@") : NULL;
  if (!sign && cell->kind == GB_CELL_TEXT)
    sign = strstr (cell->text, " x");
  GbLabel label = sign ? gb_label_read (sign) : cell->label;
  return gb_is_set (label.number) ? label : cell->label;
}

/* Takes the figures as they stand. Returns whether they are given as positions. */
static gboolean
read_figures (const GbMeasure *measure, gboolean *in_metres)
{
  const GbTableLayout *layout = measure->layout;
  guint n = layout->stations->len;
  guint n_positions = 0;
  guint n_figures = 0;
  for (guint i = 0; i < n; i++)
    n_positions += gb_laid_station (layout, i)->position != NULL;

  double own_unit = GB_UNSET;
  for (guint pass = 0; pass < 2; pass++)
    for (guint i = 0; i < n; i++)
      {
        const GbLaidStation *station = gb_laid_station (layout, i);
        const GbInputCell *cell = n_positions >= 2 ? station->position : station->name;
        GbLabel figure = cell ? read_position (cell) : (GbLabel){ 0, GB_UNSET, GB_UNSET };
        own_unit = gb_is_set (own_unit) ? own_unit : figure.number_unit;
        *x_of (measure, i) = gb_label_length (figure, gb_is_set (own_unit) ? own_unit : 1);
        n_figures += pass && gb_is_set (figure.number);
      }

  for (guint i = 0; n_figures < 2 && i < n; i++)
    *x_of (measure, i) = i;
  if (n_figures < 2)
    gb_warn (measure->import->warnings,
             _ ("The stations have no numbers, and were taken to be evenly spaced"));
  *in_metres = gb_is_set (own_unit) && n_figures >= 2;
  return *in_metres || n_positions >= 2 || (layout->positions && n_figures >= 2);
}

/* Whether the figures go up by ones or twos, with halves and quarters towards the ends. */
static gboolean
are_counted (const GbMeasure *measure)
{
  double last = GB_UNSET;
  for (guint i = 0; i < measure->table->stations->len; i++)
    {
      double x = *x_of (measure, i);
      if (gb_is_set (x)
          && (fabs (x - last) > 2 || (x != round (8 * x) / 8 && fabs (x - last) >= 1)))
        return FALSE;
      last = gb_is_set (x) ? x : last;
    }
  return TRUE;
}

/* The unit of the offsets if that makes a hull of them, else the one that makes the likeliest. */
static double
find_position_unit (const GbMeasure *measure, double span)
{
  const double units[] = { measure->unit, 1, 0.001, GB_FOOT, GB_INCH };
  gboolean imperial = measure->unit == GB_FOOT || measure->unit == GB_INCH;
  double best = GB_UNSET;
  double least = HUGE_VAL;
  for (guint i = 0; i < G_N_ELEMENTS (units); i++)
    {
      double slenderness = span * units[i] / (2 * measure->half_breadth);
      double oddness = i == 0 ? 0 : fabs (log (slenderness / USUAL_SLENDERNESS));
      if (slenderness > LEAST_SLENDERNESS && slenderness < MOST_SLENDERNESS && oddness < least
          && (i == 0 || (i >= 3) == imperial))
        {
          least = oddness;
          best = units[i];
        }
    }
  return best;
}

/* AP and FP are at the whole number next to their neighbour's. */
static void
number_perpendiculars (const GbMeasure *measure)
{
  guint n = measure->table->stations->len;
  for (guint i = 0; i < n; i++)
    {
      int inward = 2 * i < n ? 1 : -1;
      if (gb_is_set (*x_of (measure, i)) || i + 2 * inward >= n
          || !(gb_laid_station (measure->layout, i)->name->label.terms & GB_TERM_PERPENDICULAR))
        continue;
      double next = *x_of (measure, i + inward);
      *x_of (measure, i) =
          *x_of (measure, i + 2 * inward) > next ? ceil (next) - 1 : floor (next) + 1;
    }
}

static double
find_spacing (GbMeasure *measure, gboolean may_be_positions)
{
  GbImport *import = measure->import;
  double lo;
  double hi;
  number_perpendiculars (measure);
  find_extent (measure, &lo, &hi);

  GbLabel none = { .number = GB_UNSET };
  import->settled |= 1U << (measure->fractions ? GB_IMPORT_STATION_SPACING : GB_IMPORT_LENGTH);
  double spacing = gb_measure_ask (measure, GB_IMPORT_STATION_SPACING, none);
  if (!gb_is_set (spacing))
    spacing = gb_measure_ask (measure, GB_IMPORT_LENGTH, none) / (hi - lo);
  if (!gb_is_set (spacing) && may_be_positions)
    {
      spacing = find_position_unit (measure, hi - lo);
      if (gb_is_set (spacing))
        gb_warn (import->warnings,
                 _ ("The stations’ numbers were taken as their positions, in “%s” "
                    "(import.station_spacing)"),
                 gb_import_unit_choice (spacing));
    }
  if (!gb_is_set (spacing))
    spacing = gb_measure_ask (measure, GB_IMPORT_STATION_SPACING, measure->notes->station_spacing);
  if (!gb_is_set (spacing))
    spacing = gb_measure_ask (measure, GB_IMPORT_LENGTH, measure->notes->length) / (hi - lo);
  if (gb_is_set (spacing))
    return spacing;

  import->missing |= 1U << (measure->fractions ? GB_IMPORT_LENGTH : GB_IMPORT_STATION_SPACING);
  return USUAL_SLENDERNESS * 2 * measure->half_breadth / (hi - lo);
}

static double
find_scale (GbMeasure *measure)
{
  gboolean in_metres;
  gboolean positions = read_figures (measure, &in_metres);
  if (in_metres)
    return 1;
  if (!positions || measure->fractions)
    return find_spacing (measure, !measure->fractions && !are_counted (measure));

  double lo;
  double hi;
  find_extent (measure, &lo, &hi);
  double unit = measure->layout->position_unit;
  gboolean overruled = gb_import_ask (measure->import, GB_IMPORT_UNIT).text != NULL;
  if (gb_is_set (unit) && !overruled)
    return unit;

  unit = find_position_unit (measure, hi - lo);
  if (!gb_is_set (unit))
    return hi - lo <= 2 && measure->half_breadth > hi - lo ? find_spacing (measure, FALSE)
                                                           : measure->unit;
  if (unit != measure->unit)
    gb_warn (measure->import->warnings, _ ("The stations’ positions were taken to be in “%s”"),
             gb_import_unit_choice (unit));
  return unit;
}

/* The greatest half-breadth of each station. */
static double *
find_breadths (const GbOffsets *table)
{
  double *breadths = g_new0 (double, table->stations->len);
  for (guint i = 0; i < table->offsets->len; i++)
    {
      const GbOffset *offset = gb_offsets_at (table, i);
      breadths[offset->station] = fmax (breadths[offset->station], fabs (offset->at.y));
    }
  return breadths;
}

/* Over two stations, the outer counting for no more than the inner, lest it be mistyped. */
static double
breadth_near_end (const GbMeasure *measure, const double *breadths, gboolean high_x)
{
  g_autofree guint *order = gb_offsets_station_order (measure->table);
  guint n = measure->table->stations->len;
  guint end = order[high_x ? n - 1 : 0];
  guint next = order[high_x ? n - 2 : 1];
  return fmin (breadths[end], breadths[next]) + breadths[next];
}

/* A station that has a name but no place, such as the transom, is the next in an even series. Where
 * the stations close up towards the end, as a ship's do, it is where their breadth carries on to.
 */
static void
place_named_stations (const GbMeasure *measure, const double *breadths)
{
  guint n = measure->table->stations->len;
  double longest = 0;
  for (guint i = 1; i < n; i++)
    longest = fmax (longest, fabs (*x_of (measure, i) - *x_of (measure, i - 1)));

  for (guint k = 0; k < 2 * n; k++)
    {
      guint i = k < n ? k : 2 * n - 1 - k;
      int back = k < n ? -1 : 1;
      if (gb_is_set (*x_of (measure, i)) || i + 2 * back >= n)
        continue;

      double last = *x_of (measure, i + back);
      double step = last - *x_of (measure, i + 2 * back);
      double beyond = i - back < n ? *x_of (measure, i - back) : GB_UNSET;
      double share =
          (breadths[i + back] - breadths[i]) / (breadths[i + 2 * back] - breadths[i + back]);
      share = fabs (step) > 0.99 * longest ? 1 : share;
      *x_of (measure, i) =
          gb_is_set (beyond) ? (last + beyond) / 2 : last + step * fmin (fmax (share, 0.2), 1);
      if (gb_is_set (*x_of (measure, i)) && !measure->import->missing)
        gb_warn (measure->import->warnings,
                 _ ("Station “%s” has no position, and was put %s beyond station %s"),
                 gb_offsets_station (measure->table, i)->label,
                 gb_quantity_brief (fabs (*x_of (measure, i) - last), GB_LENGTH).text,
                 gb_offsets_station (measure->table, i + back)->label);
    }
  for (guint i = 0; i < n; i++)
    if (!gb_is_set (*x_of (measure, i)))
      gb_table_layout_refuse (measure->layout, gb_laid_offset (measure->layout, 0)->sheet,
                              gb_laid_station (measure->layout, i)->name,
                              _ ("A station needs a number or a position"));
}

/* Positive if the names say that the bow comes first, negative if last. */
static int
named_heading (const GbTableLayout *layout)
{
  int votes = 0;
  for (guint i = 0; i < layout->stations->len; i++)
    {
      GbTerms terms = gb_laid_station (layout, i)->name->label.terms;
      int bow = ((terms & GB_TERM_BOW) != 0) - ((terms & GB_TERM_STERN) != 0);
      votes += 2 * i < layout->stations->len ? bow : -bow;
    }
  return votes;
}

/* The stern is the blunter end. Where they are alike, or a note says so, x runs forward. */
static gboolean
is_bow_first (const GbMeasure *measure, const double *breadths, gboolean rising)
{
  GbImport *import = measure->import;
  const char *given = gb_import_ask (import, GB_IMPORT_BOW).text;
  if (given)
    return g_str_equal (given, "first");

  int named = named_heading (measure->layout);
  double taper =
      breadth_near_end (measure, breadths, FALSE) - breadth_near_end (measure, breadths, TRUE);
  gboolean backwards =
      !measure->notes->x_forward && taper < -CLEARLY_BLUNTER * measure->half_breadth;
  gboolean first = named ? named > 0 : backwards == rising;
  import->guesses[GB_IMPORT_BOW] = first ? "first" : "last";
  if (named || measure->notes->x_forward)
    import->settled |= 1U << GB_IMPORT_BOW;
  else
    gb_warn (import->warnings, first ? _ ("The first station was taken to be the bow (import.bow)")
                                     : _ ("The last station was taken to be the bow (import.bow)"));
  return first;
}

/* In a table that is otherwise in order, one step backwards is a mistyped position. */
static void
warn_of_strays (const GbMeasure *measure)
{
  guint n = measure->table->stations->len;
  guint steps[2] = { 0, 0 };
  guint last[2] = { 0, 0 };
  for (guint i = 1; i < n; i++)
    {
      double step = *x_of (measure, i) - *x_of (measure, i - 1);
      if (fabs (step) > 0)
        {
          steps[step > 0]++;
          last[step > 0] = i;
        }
    }

  guint stray = last[steps[1] < steps[0]];
  if (MIN (steps[0], steps[1]) == 1 && n > 4)
    gb_warn (measure->import->warnings,
             _ ("Stations “%s” and “%s” are out of order; check their positions"),
             gb_offsets_station (measure->table, stray - 1)->label,
             gb_offsets_station (measure->table, stray)->label);
}

void
gb_measure_stations (GbMeasure *measure)
{
  guint n = measure->table->stations->len;
  g_autoptr (GArray) places = gb_measure_ask_places (measure, GB_IMPORT_STATIONS, n);
  double scale = places ? measure->unit : find_scale (measure);
  for (guint i = 0; i < n; i++)
    *x_of (measure, i) = places ? g_array_index (places, double, i) : *x_of (measure, i) * scale;

  double lo;
  double hi;
  find_extent (measure, &lo, &hi);
  if (!(measure->import->relevant & 1U << GB_IMPORT_STATION_SPACING))
    measure->length = hi - lo;
  warn_of_strays (measure);
  g_autofree double *breadths = find_breadths (measure->table);
  place_named_stations (measure, breadths);

  gboolean rising = *x_of (measure, n - 1) > *x_of (measure, 0);
  gboolean turned = is_bow_first (measure, breadths, rising) == rising;
  measure->x_unit = gb_is_set (measure->length) ? scale : measure->unit;
  measure->x_mirror = turned ? lo + hi : GB_UNSET;
  for (guint i = 0; turned && i < n; i++)
    *x_of (measure, i) = lo + hi - *x_of (measure, i);
  for (guint i = 0; i < measure->table->offsets->len; i++)
    {
      GbOffset *offset = gb_offsets_at (measure->table, i);
      offset->at.x = *x_of (measure, offset->station) + offset->at.x * (turned ? -scale : scale);
    }
}
