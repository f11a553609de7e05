/* Which of a table's lines make the hull, and where its waterlines and buttocks lie. */

#include "base/error.h"
#include "base/i18n.h"
#include "formats/import/table/measure.h"

/* The height of the top waterline over the half-breadth, in any hull. */
#define SHALLOWEST 0.15
#define DEEPEST 3.0

static guint
count_kind (const GbTableLayout *layout, GbOffsetLineKind kind)
{
  guint n = 0;
  for (guint i = 0; i < layout->lines->len; i++)
    n += gb_laid_line (layout, i)->kind == kind && !gb_laid_line (layout, i)->unused;
  return n;
}

/* Gives the values on one `axis` of the line `from` to the line `to`. */
static void
move_values (GbTableLayout *layout, guint from, guint to, GbOffsetAxis axis)
{
  g_autofree const GbInputCell **cells = g_new0 (const GbInputCell *, layout->stations->len);
  for (guint i = 0; i < layout->offsets->len; i++)
    if (gb_laid_offset (layout, i)->line == from)
      cells[gb_laid_offset (layout, i)->station] = gb_laid_offset (layout, i)->cells[axis];
  for (guint i = 0; i < layout->offsets->len; i++)
    if (gb_laid_offset (layout, i)->line == to)
      gb_laid_offset (layout, i)->cells[axis] = cells[gb_laid_offset (layout, i)->station];
  gb_laid_line (layout, to)->counts[axis] = gb_laid_line (layout, from)->counts[axis];
}

/* Of several decks or keels the fullest is kept. If it has only heights or only half-breadths, it
 * takes the others from one that has them: tables often say "Deck" of one and "Sheer" of the other.
 */
static void
choose_one (GbTableLayout *layout, GbOffsetLineKind kind)
{
  guint best = 0;
  guint most = 0;
  for (guint i = 0; i < layout->lines->len; i++)
    {
      const GbLaidLine *line = gb_laid_line (layout, i);
      guint merit = 2 * line->counts[GB_OFFSET_Y] + 3 * line->counts[GB_OFFSET_Z];
      best = line->kind == kind && merit > most ? i : best;
      most = line->kind == kind ? MAX (most, merit) : most;
    }

  for (guint i = 0; most > 0 && i < layout->lines->len; i++)
    {
      GbLaidLine *line = gb_laid_line (layout, i);
      GbOffsetAxis lacking =
          gb_laid_line (layout, best)->counts[GB_OFFSET_Y] ? GB_OFFSET_Z : GB_OFFSET_Y;
      if (line->kind != kind || i == best)
        continue;
      line->unused = TRUE;
      if (gb_laid_line (layout, best)->counts[lacking] == 0 && line->counts[lacking] > 0)
        move_values (layout, i, best, lacking);
      else
        gb_warn (layout->left_out, "%s", line->text);
    }
}

/* Figures under "Height" alone, with no half-breadths anywhere, are the waterlines' heights. */
static void
turn_buttocks_to_waterlines (GbTableLayout *layout)
{
  for (guint i = 0; i < layout->lines->len; i++)
    if (gb_laid_line (layout, i)->counts[GB_OFFSET_Y] > 0
        && gb_laid_line (layout, i)->kind != GB_ON_SHEER)
      return;

  for (guint i = 0; i < layout->lines->len; i++)
    {
      GbLaidLine *line = gb_laid_line (layout, i);
      if (line->kind == GB_ON_SHEER || line->label.terms & GB_TERMS_LINE
          || !gb_is_set (line->label.number))
        continue;
      line->kind = GB_ON_WATERLINE;
      line->measured = TRUE;
    }
  for (guint i = 0; i < layout->offsets->len; i++)
    {
      GbLaidOffset *offset = gb_laid_offset (layout, i);
      if (gb_laid_line (layout, offset->line)->kind == GB_ON_WATERLINE)
        *offset = (GbLaidOffset){ offset->station,
                                  offset->line,
                                  offset->sheet,
                                  { offset->cells[offset->cells[GB_OFFSET_Z] != NULL] } };
    }
}

/* Waterlines such as "WL + 1" are counted from the load waterline. */
static void
count_from_load_waterline (GbTableLayout *layout)
{
  gboolean above = FALSE;
  for (guint i = 0; i < layout->lines->len; i++)
    above |= gb_laid_line (layout, i)->kind == GB_ON_WATERLINE
             && strchr (gb_laid_line (layout, i)->text, '+');

  for (guint i = 0; above && i < layout->lines->len; i++)
    {
      GbLaidLine *line = gb_laid_line (layout, i);
      if (line->kind == GB_ON_WATERLINE && line->label.terms & GB_TERM_DRAFT
          && !gb_is_set (line->label.number))
        line->label.number = 0;
    }
}

/* A column of half-breadths that names no line is the sheer's, if that has none. */
static void
give_sheer_its_breadths (GbTableLayout *layout)
{
  for (guint i = 0; i < layout->lines->len; i++)
    for (guint k = 0; k < layout->lines->len; k++)
      {
        const GbLaidLine *sheer = gb_laid_line (layout, i);
        GbLaidLine *line = gb_laid_line (layout, k);
        if (sheer->kind != GB_ON_SHEER || sheer->unused || sheer->counts[GB_OFFSET_Y] > 0
            || line->kind != GB_ON_CHINE || line->counts[GB_OFFSET_Z] > 0)
          continue;
        g_autofree char *name = gb_label_key (line->text);
        line->unused |= !*name;
        if (!*name)
          move_values (layout, k, i, GB_OFFSET_Y);
      }
}

void
gb_measure_choose_lines (GbTableLayout *layout)
{
  turn_buttocks_to_waterlines (layout);
  choose_one (layout, GB_ON_KEEL);
  choose_one (layout, GB_ON_SHEER);
  give_sheer_its_breadths (layout);
  count_from_load_waterline (layout);
  for (guint i = 0; i < layout->lines->len; i++)
    {
      GbLaidLine *line = gb_laid_line (layout, i);
      if (line->unused)
        continue;
      if ((line->kind == GB_ON_CHINE && MIN (line->counts[0], line->counts[1]) == 0)
          || (line->kind == GB_ON_BUTTOCK && !gb_is_set (line->label.number)))
        {
          line->unused = TRUE;
          gb_warn (layout->left_out, "%s", line->text);
        }
    }
}

/* What the headings of the waterlines, or of the buttocks, have in common. */
typedef struct
{
  double reach;      /* the greatest figure, or their range if that is more */
  double own_unit;   /* that any of them carries */
  gboolean counted;  /* they go up by one */
  gboolean numbered; /* by name, and not only by a figure */
  gboolean measured;
} Series;

static Series
survey_series (const GbTableLayout *layout, GbOffsetLineKind kind)
{
  Series series = { 0, GB_UNSET };
  double last = GB_UNSET;
  double longest_step = 0;
  gboolean quarters = TRUE;
  for (guint i = 0; i < layout->lines->len; i++)
    {
      const GbLaidLine *line = gb_laid_line (layout, i);
      double number = line->label.number;
      if (line->kind != kind || line->unused || !gb_is_set (number))
        continue;
      longest_step = fmax (longest_step, fabs (number - last));
      quarters &= number == round (4 * number) / 4;
      series.reach = fmax (series.reach, fabs (number));
      series.own_unit = gb_is_set (series.own_unit) ? series.own_unit : line->label.number_unit;
      series.numbered |= line->numbered;
      series.measured |= line->measured;
      last = number;
    }
  series.counted = quarters && (longest_step == 1 || longest_step == 0) && !series.measured;
  return series;
}

/* The heights of a list of points, which stand for its waterlines. */
static Series
survey_heights (const GbMeasure *measure)
{
  Series series = { 0, GB_UNSET };
  for (guint i = 0; i < measure->table->offsets->len; i++)
    series.reach =
        fmax (series.reach, fabs (gb_offsets_at (measure->table, i)->at.z) / measure->unit);
  return series;
}

/* The unit of the offsets if the figures are of a likely size in it, else another in which they
 * are. */
static double
find_series_unit (const GbMeasure *measure, Series series, double least, double most)
{
  gboolean imperial = measure->unit == GB_FOOT || measure->unit == GB_INCH;
  const double units[] = { measure->unit, imperial ? GB_FOOT : 1, imperial ? GB_INCH : 0.001 };
  for (guint i = 0; i < G_N_ELEMENTS (units); i++)
    if (series.reach * units[i] >= least * measure->half_breadth
        && series.reach * units[i] <= most * measure->half_breadth)
      return units[i];
  return GB_UNSET;
}

static double
find_waterline_step (GbMeasure *measure, Series series)
{
  GbImport *import = measure->import;
  if (gb_is_set (series.own_unit) || series.reach == 0)
    return gb_is_set (series.own_unit) ? series.own_unit : measure->unit;

  double unit = find_series_unit (measure, series, SHALLOWEST, DEEPEST);
  gboolean unspaced =
      import->missing & 1U << GB_IMPORT_STATION_SPACING
      || gb_value_is_set (gb_values_get (import->settings, "import.station_spacing"));
  gboolean doubtful =
      measure->fractions || series.counted || (!gb_is_set (unit) && !series.measured);
  double step = gb_values_get (import->settings, "import.waterline_spacing").number;
  if (doubtful || gb_is_set (step))
    step = gb_measure_ask (measure, GB_IMPORT_WATERLINE_SPACING,
                           measure->fractions ? measure->notes->draft
                                              : measure->notes->waterline_spacing);
  if (measure->fractions && series.reach <= 2.5)
    measure->table->draft = step; /* waterline 1 */
  if (gb_is_set (step))
    return step;
  if (!doubtful)
    unit = gb_is_set (unit) ? unit : measure->unit;

  if (measure->fractions || !gb_is_set (unit) || (series.counted && series.numbered && unspaced))
    {
      import->missing |= 1U << GB_IMPORT_WATERLINE_SPACING;
      return measure->half_breadth / series.reach;
    }
  if (doubtful || unit != measure->unit)
    gb_warn (import->warnings,
             _ ("The waterlines’ numbers were taken as their heights, in “%s” "
                "(import.waterline_spacing)"),
             gb_import_unit_choice (unit));
  return unit;
}

/* GB_UNSET if the buttocks are only numbered. */
static double
find_buttock_step (GbMeasure *measure, Series series)
{
  if (gb_is_set (series.own_unit) || series.reach == 0)
    return series.own_unit;

  double unit =
      series.counted && series.numbered ? GB_UNSET : find_series_unit (measure, series, 0.2, 1.05);
  if (gb_is_set (unit))
    return unit;
  unit = gb_measure_ask (measure, GB_IMPORT_BUTTOCK_SPACING, measure->notes->buttock_spacing);
  if (!gb_is_set (unit))
    gb_warn (measure->import->warnings,
             _ ("The buttocks were left out, since the table does not say where they lie "
                "(import.buttock_spacing)"));
  return unit;
}

/* A load waterline with no figure is at the stated draught, or one step on from its neighbours. */
static double
place_load_waterline (const GbMeasure *measure, guint index)
{
  double near[5];
  for (guint k = 0; k < 5; k++)
    {
      guint i = index + k - 2;
      gboolean level = i < measure->table->lines->len
                       && gb_offsets_line (measure->table, i)->kind == GB_ON_WATERLINE;
      near[k] = level ? gb_offsets_line (measure->table, i)->at : GB_UNSET;
    }

  const double places[] = { gb_label_length (measure->notes->draft, measure->unit),
                            (near[1] + near[3]) / 2, 2 * near[1] - near[0], 2 * near[3] - near[4] };
  guint k = 0;
  while (k + 1 < G_N_ELEMENTS (places) && !gb_is_set (places[k]))
    k++;
  if (k > 0 && gb_is_set (places[k]))
    gb_warn (measure->import->warnings, _ ("“%s” has no height, and was put at %s"),
             gb_offsets_line (measure->table, index)->label,
             gb_quantity_brief (places[k], GB_LENGTH).text);
  return places[k];
}

double
gb_measure_lines (GbMeasure *measure)
{
  GbTableLayout *layout = measure->layout;
  double steps[2] = { measure->unit, GB_UNSET };
  guint n_waterlines = count_kind (layout, GB_ON_WATERLINE);
  g_autoptr (GArray) levels =
      n_waterlines ? gb_measure_ask_places (measure, GB_IMPORT_WATERLINES, n_waterlines) : NULL;
  if (n_waterlines > 0 && !levels)
    steps[GB_ON_WATERLINE] = find_waterline_step (measure, survey_series (layout, GB_ON_WATERLINE));
  else if (layout->form == GB_OFFSETS_SECTIONS && measure->fractions)
    steps[GB_ON_WATERLINE] = find_waterline_step (measure, survey_heights (measure));
  if (count_kind (layout, GB_ON_BUTTOCK) > 0)
    steps[GB_ON_BUTTOCK] = find_buttock_step (measure, survey_series (layout, GB_ON_BUTTOCK));

  for (guint i = 0, n = 0; i < layout->lines->len; i++)
    {
      const GbLaidLine *laid = gb_laid_line (layout, i);
      gboolean below = laid->kind == GB_ON_WATERLINE && laid->label.terms & GB_TERM_BELOW;
      if (levels && laid->kind == GB_ON_WATERLINE && !laid->unused)
        gb_offsets_line (measure->table, i)->at = g_array_index (levels, double, n++);
      else if (laid->kind <= GB_ON_BUTTOCK)
        gb_offsets_line (measure->table, i)->at =
            (below ? -1 : 1) * gb_label_length (laid->label, steps[laid->kind]);
    }

  for (guint i = 0; i < layout->lines->len; i++)
    {
      GbLaidLine *laid = gb_laid_line (layout, i);
      GbOffsetLine *line = gb_offsets_line (measure->table, i);
      if (laid->kind == GB_ON_WATERLINE && !gb_is_set (line->at))
        line->at = place_load_waterline (measure, i);
      if (laid->kind == GB_ON_WATERLINE && !gb_is_set (line->at))
        gb_warn (layout->left_out, "%s", laid->text);
      if (laid->kind == GB_ON_WATERLINE && laid->label.terms & GB_TERM_DRAFT
          && (!gb_is_set (laid->label.number) || !gb_is_set (measure->table->draft))
          && !(laid->label.terms & GB_TERM_BELOW) && count_kind (layout, GB_ON_WATERLINE) > 1)
        measure->table->draft = line->at;
      laid->unused |= !gb_is_set (line->at);
    }
  return steps[GB_ON_WATERLINE];
}
