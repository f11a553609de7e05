#include "formats/import/table/measure.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/steps.h"
#include "formats/import/sections/demihull.h"
#include "formats/import/sections/half-section.h"

#define WIDEST_SHIP 60 /* a greater half-breadth than this is not in metres or feet */
#define MOST_LEFT_OUT 12

/* The notes to a table in millimetres are often in metres. */
static double
noted_length (const GbMeasure *measure, GbLabel note)
{
  gboolean metres = measure->unit == 0.001 && note.number < 0.05 * measure->half_breadth / 0.001;
  return gb_label_length (note, metres ? 1 : measure->unit);
}

double
gb_measure_ask (GbMeasure *measure, GbImportSetting setting, GbLabel note)
{
  double length = gb_import_ask (measure->import, setting).number;
  if (gb_is_set (length) || !(note.number > 0))
    return length;

  length = noted_length (measure, note);
  gb_warn (measure->import->warnings, _ ("%s was taken from the table’s notes (%s)"),
           gb_quantity_brief (length, GB_LENGTH).text, gb_import_params.params[setting].name);
  return length;
}

GArray *
gb_measure_ask_places (GbMeasure *measure, GbImportSetting setting, guint n)
{
  const char *text = gb_import_ask (measure->import, setting).text;
  measure->import->settled |= 1U << setting;
  if (!text || !*text)
    return NULL;

  g_autoptr (GError) cause = NULL;
  g_autoptr (GArray) places = gb_steps_parse_list (text, GB_LENGTH, GB_STATION_LIMIT, &cause);
  if (places && places->len == n)
    return g_steal_pointer (&places);
  if (places)
    gb_error_set (&cause, GB_ERROR_VALUE, NULL,
                  _ ("The list has %u places, but the table needs %u"), places->len, n);
  if (!measure->layout->fault)
    gb_error_set (&measure->layout->fault, GB_ERROR_VALUE, gb_import_params.params[setting].name,
                  "%s", cause->message);
  return NULL;
}

static int
compare_numbers (gconstpointer a, gconstpointer b)
{
  return (*(const double *) a > *(const double *) b) - (*(const double *) a < *(const double *) b);
}

/* The half-breadths as they are written. */
typedef struct
{
  double usual; /* the greatest but for a few, which may be mistyped */
  guint n_usual;
  double own_unit; /* that most of them carry, or GB_UNSET */
  double headed_unit;
} Breadths;

static Breadths
survey_breadths (const GbTableLayout *layout)
{
  g_autoptr (GArray) numbers = g_array_new (FALSE, FALSE, sizeof (double));
  Breadths breadths = { 0, 0, GB_UNSET, GB_UNSET };
  guint n_with_unit = 0;
  for (guint i = 0; i < layout->offsets->len; i++)
    {
      const GbInputCell *cell = gb_laid_offset (layout, i)->cells[GB_OFFSET_Y];
      const GbLaidLine *line = gb_laid_line (layout, gb_laid_offset (layout, i)->line);
      if (!cell || line->unused || cell->label.number == 0)
        continue;
      double number = fabs (gb_label_length (cell->label, 1));
      g_array_append_val (numbers, number);
      n_with_unit += gb_is_set (cell->label.number_unit);
      if (2 * n_with_unit > numbers->len && gb_is_set (cell->label.number_unit))
        breadths.own_unit = cell->eighths ? GB_INCH : cell->label.number_unit;
      breadths.headed_unit =
          gb_is_set (breadths.headed_unit) ? breadths.headed_unit : line->label.unit;
    }
  if (numbers->len == 0)
    return breadths;

  g_array_sort (numbers, compare_numbers);
  const double *top = &g_array_index (numbers, double, numbers->len - 1 - (numbers->len + 25) / 50);
  breadths.usual = numbers->len > 5 && top[0] > 3 * top[-1] ? top[-1] : top[0];
  for (guint i = 0; i < numbers->len; i++)
    breadths.n_usual += g_array_index (numbers, double, i) == breadths.usual;
  breadths.own_unit = 2 * n_with_unit > numbers->len ? breadths.own_unit : GB_UNSET;
  return breadths;
}

/* Positions that are all within 1 are fractions of the length, if the half-breadths are fractions.
 */
static gboolean
has_true_positions (const GbTableLayout *layout)
{
  for (guint i = 0; i < layout->stations->len; i++)
    {
      const GbLaidStation *station = gb_laid_station (layout, i);
      const GbInputCell *cell = station->position   ? station->position
                                : layout->positions ? station->name
                                                    : NULL;
      if (cell && fabs (cell->label.number) > 1)
        return TRUE;
    }
  return FALSE;
}

/* Returns the metres in a plain half-breadth. */
static double
find_units (GbMeasure *measure)
{
  GbImport *import = measure->import;
  Breadths breadths = survey_breadths (measure->layout);
  double stated = gb_is_set (breadths.headed_unit) ? breadths.headed_unit : measure->notes->unit;
  gboolean whole = (breadths.usual == 1 || breadths.usual == 100) && breadths.n_usual >= 2;
  gboolean placed = has_true_positions (measure->layout);

  if (gb_is_set (breadths.own_unit))
    {
      measure->half_breadth = breadths.usual;
      return measure->unit = breadths.own_unit;
    }

  measure->fractions = gb_value_is_set (gb_values_get (import->settings, "import.beam"))
                           ? whole || breadths.usual <= 1
                           : whole && !placed && !gb_is_set (breadths.headed_unit)
                                 && !gb_values_get (import->settings, "import.unit").text;
  if (!measure->fractions)
    {
      gboolean large = breadths.usual > WIDEST_SHIP;
      measure->unit =
          gb_import_unit (import, large && stated == 1 ? GB_UNSET : stated, large ? 0.001 : 1);
      measure->half_breadth = breadths.usual * measure->unit;
      return measure->unit;
    }

  measure->unit = gb_is_set (stated) ? stated : 1;
  measure->half_breadth = gb_measure_ask (measure, GB_IMPORT_BEAM, measure->notes->beam) / 2;
  if (!gb_is_set (measure->half_breadth))
    {
      import->missing |= 1U << GB_IMPORT_BEAM;
      measure->half_breadth = 1;
    }
  return measure->half_breadth / (whole || breadths.usual == 0.5 ? breadths.usual : 1);
}

static void
add_offsets (GbMeasure *measure, const GbLaidOffset *laid, const double units[2])
{
  const GbLaidLine *line = gb_laid_line (measure->layout, laid->line);
  double values[2][GB_CELL_VALUES] = { { GB_UNSET }, { GB_UNSET } };
  guint counts[2] = { 1, 1 };
  double rake = GB_UNSET; /* until the stations are placed, in the units of their positions */
  if (laid->rake != 0)
    rake = gb_label_length ((GbLabel){ 0, laid->rake, laid->x->label.number_unit }, 1);
  for (guint axis = 0; axis < 2; axis++)
    if (laid->cells[axis])
      {
        const GbInputCell *cell = laid->cells[axis];
        double unit = gb_is_set (cell->label.number_unit) ? cell->label.number_unit : units[axis];
        if (measure->fractions && axis == GB_OFFSET_Y && line->factor <= 1)
          unit *= line->factor;
        if (axis == GB_OFFSET_Z && line->label.terms & GB_TERM_BELOW)
          unit = -unit;
        counts[axis] = gb_cell_values (cell, laid->sheet->thousands, values[axis]);
        for (guint k = 0; k < counts[axis]; k++)
          values[axis][k] *= unit;
        if (cell->label.number != 0)
          gb_offsets_line (measure->table, laid->line)->unit =
              cell->eighths ? GB_IN_EIGHTHS : fabs (unit);
      }

  for (guint k = 0; k < MAX (counts[0], counts[1]); k++)
    {
      GbOffset *offset = gb_offsets_add (
          measure->table, laid->station, laid->line,
          gb_vec3 (rake, values[0][MIN (k, counts[0] - 1)], values[1][MIN (k, counts[1] - 1)]));
      offset->chine = laid->chine;
      for (guint axis = 0; axis < 2; axis++)
        if (laid->cells[axis])
          gb_cells_name (laid->sheet, laid->cells[axis], offset->cells[axis]);
    }
}

static void
start_table (GbMeasure *measure)
{
  const GbTableLayout *layout = measure->layout;
  for (guint i = 0; i < layout->stations->len; i++)
    {
      const GbLaidStation *station = gb_laid_station (layout, i);
      GbLabel name = station->name->label;
      GbText number = gb_number_exact (gb_is_set (name.number) ? name.number : i);
      gboolean by_number =
          !*station->name->text || (name.terms & GB_TERM_STATION && gb_is_set (name.number));
      const char *label = by_number ? number.text : station->name->text;
      gb_offsets_add_station (measure->table, label, GB_UNSET);
    }
  for (guint i = 0; layout->form == GB_OFFSETS_GRID && i < layout->lines->len; i++)
    gb_offsets_add_line (measure->table, gb_laid_line (layout, i)->text,
                         gb_laid_line (layout, i)->kind, 0);
}

static void
drop_unused_lines (GbMeasure *measure)
{
  GbOffsets *table = measure->table;
  g_autofree guint *renumbered = g_new (guint, table->lines->len + 1);
  guint n = 0;
  for (guint i = 0; i < table->lines->len; i++)
    {
      renumbered[i] = gb_laid_line (measure->layout, i)->unused ? G_MAXUINT : n++;
      if (renumbered[i] == G_MAXUINT)
        g_free (gb_offsets_line (table, i)->label);
      else
        *gb_offsets_line (table, renumbered[i]) = *gb_offsets_line (table, i);
    }
  g_array_set_size (table->lines, n);

  n = 0;
  for (guint i = 0; i < table->offsets->len; i++)
    {
      GbOffset offset = *gb_offsets_at (table, i);
      offset.line = renumbered[offset.line];
      if (offset.line != G_MAXUINT)
        *gb_offsets_at (table, n++) = offset;
    }
  g_array_set_size (table->offsets, n);
}

/* A table of the starboard side may have all its half-breadths negative. */
static void
bring_to_port (GbOffsets *table)
{
  for (guint i = 0; i < table->offsets->len; i++)
    if (gb_offsets_at (table, i)->at.y > 0)
      return;
  for (guint i = 0; i < table->offsets->len; i++)
    gb_offsets_at (table, i)->at.y = fabs (gb_offsets_at (table, i)->at.y);
}

/* A table that was taken off a model, or is wanted at another size, keeps its proportions. */
static void
scale_to_length (GbMeasure *measure)
{
  GbOffsets *table = measure->table;
  GbImport *import = measure->import;
  if (!gb_is_set (measure->length))
    return;

  import->settled |= 1U << GB_IMPORT_LENGTH;
  double factor = gb_import_ask (import, GB_IMPORT_LENGTH).number / measure->length;
  if (!isfinite (factor) || fabs (factor - 1) < 1e-9)
    return;

  gb_offsets_scale (table, factor);
  import->spacing *= factor;
  gb_warn (import->warnings, _ ("The whole table was scaled by %s (import.length)"),
           gb_quantity_brief (factor, GB_RATIO).text);
}

static void
warn_of_rest (const GbMeasure *measure)
{
  GPtrArray *left_out = measure->layout->left_out;
  g_autoptr (GString) list = g_string_new (NULL);
  for (guint i = 0; i < MIN (left_out->len, MOST_LEFT_OUT); i++)
    g_string_append_printf (list, "%s“%s”", i > 0 ? ", " : "", (const char *) left_out->pdata[i]);
  if (left_out->len > 0)
    gb_warn (measure->import->warnings, _ ("These parts of the table were left out: %s%s"),
             list->str, left_out->len > MOST_LEFT_OUT ? "…" : "");
  if (measure->notes->inside)
    gb_warn (measure->import->warnings, _ ("The offsets are to the inside of the planking, so the "
                                           "figures leave out its thickness"));
  gb_warnings_merge (measure->import->warnings, measure->layout->warnings);
}

void
gb_measure_table (GbImport *import, GbTableLayout *layout, const GbNotes *notes)
{
  GbMeasure measure = { import, layout, notes, gb_offsets_new (layout->form), .length = GB_UNSET };
  GbOffsets *table = import->table = measure.table;
  if (layout->form == GB_OFFSETS_GRID)
    gb_measure_choose_lines (layout);
  start_table (&measure);

  double units[2] = { find_units (&measure) };
  units[GB_OFFSET_Z] = measure.unit;
  for (guint i = 0; i < layout->offsets->len; i++)
    if (!gb_laid_line (layout, gb_laid_offset (layout, i)->line)->unused)
      add_offsets (&measure, gb_laid_offset (layout, i), units);
  gb_measure_stations (&measure);

  double step = gb_measure_lines (&measure);
  for (guint i = 0; measure.fractions && i < table->offsets->len; i++)
    gb_offsets_at (table, i)->at.z *= step / measure.unit;
  if (!gb_is_set (table->draft))
    table->draft = noted_length (&measure, notes->draft);

  g_autoptr (GArray) contours = gb_measure_contours (&measure);
  drop_unused_lines (&measure);
  if (layout->form == GB_OFFSETS_GRID)
    {
      bring_to_port (table);
      gb_offsets_add_contours (table, contours);
      gb_measure_heights (&measure);
    }
  else
    {
      gb_measure_way_up (&measure);
      gb_demihull_fold (table, import);
      gb_half_sections_arrange (table, FALSE);
      if (!gb_is_set (table->heights_below))
        gb_offsets_add_contours (table, contours);
    }
  scale_to_length (&measure);
  warn_of_rest (&measure);
}
