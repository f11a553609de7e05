#include "cli/command.h"

#include "analysis/afloat/lateral.h"
#include "analysis/afloat/proportions.h"
#include "base/error.h"
#include "base/i18n.h"

#define MOST_STEPS 10000

const char *const *
gb_run_options (const GbRun *run, const char *name)
{
  const GPtrArray *values = g_hash_table_lookup (run->options, name);
  return values ? (const char *const *) values->pdata : NULL;
}

const char *
gb_run_option (const GbRun *run, const char *name)
{
  const GPtrArray *values = g_hash_table_lookup (run->options, name);
  return values ? values->pdata[values->len - 1] : NULL;
}

gboolean
gb_run_steps (const GbRun *run, const char *name, GbQuantity quantity, GbSteps *steps,
              GError **error)
{
  const char *text = gb_run_option (run, name);
  g_autofree char *valid = text ? g_utf8_make_valid (text, -1) : NULL;
  return !valid || gb_steps_parse (valid, quantity, MOST_STEPS, steps, error);
}

gboolean
gb_run_adopt (GbRun *run, GbDesign *design)
{
  if (!design)
    return FALSE;
  gb_design_unref (run->design);
  run->design = design;
  return TRUE;
}

GbModel *
gb_run_build_trimmed (GbRun *run, GError **error)
{
  const char *text = gb_run_option (run, "trim");
  g_autofree char *trim = text ? g_utf8_make_valid (text, -1) : NULL;
  return !trim || gb_design_set_text (run->design, "trim", trim, (GbUnits){ 0 }, error)
             ? gb_run_build (run, error)
             : NULL;
}

GbModel *
gb_run_build (GbRun *run, GError **error)
{
  GbModel *model = gb_model_build (run->design, NULL, error);
  if (!model)
    return NULL;
  gb_warnings_merge (run->warnings, model->warnings);
  run->units = gb_units_for_length (GB_UNITS_METRIC, model->subject.hydro.loa);
  return model;
}

static void
set_number (JsonObject *object, const char *name, GbQuantity quantity, double number)
{
  json_object_set_member (object, name,
                          gb_json_value (&(GbParam){ .quantity = quantity }, GB_NUMBER (number)));
}

void
gb_report_add_upright (GbReport *report, const GbSubject *subject)
{
  gb_report_add (report, &gb_hydrostatics_results, &subject->hydro);
  gb_analysis_proportions.run (subject, NULL, report, NULL);
  gb_analysis_lateral.run (subject, NULL, report, NULL);
}

void
gb_report_to_json (const GbReport *report, JsonObject *object)
{
  for (guint i = 0; i < report->figures->len; i++)
    {
      const GbFigure *figure = &g_array_index (report->figures, GbFigure, i);
      set_number (object, figure->result->name, figure->result->quantity, figure->value);
    }
}

void
gb_run_print_table (GbRun *run, const GbTable *table)
{
  g_autofree char *text = gb_table_to_text (table, run->units);
  g_string_append_printf (run->text, "%s%s", run->text->len ? "\n" : "", text);
}

void
gb_run_add_report (GbRun *run, const GbReport *report)
{
  const GbFigure *figures = (gconstpointer) report->figures->data;
  gb_report_to_json (report, run->json);
  gb_warnings_merge (run->warnings, report->warnings);

  for (guint i = 0; i < report->figures->len;)
    {
      const GbResultGroup *group = figures[i].group;
      g_autoptr (GbTable) table = gb_table_new (_ (group->label));
      gb_table_add_column (table, "name", _ ("Name"), GB_TEXT);
      gb_table_add_column (table, "label", _ ("Result"), GB_TEXT);
      gb_table_add_column (table, "value", _ ("Value"), GB_RATIO);
      gb_table_add_column (table, "unit", _ ("Unit"), GB_TEXT);

      for (; i < report->figures->len && figures[i].group == group; i++)
        {
          const GbResult *result = figures[i].result;
          GbText digits = gb_quantity_digits (figures[i].value, result->quantity, run->units);
          guint row = gb_table_add_row (table);
          gb_table_set_text (table, row, 0, result->name);
          gb_table_set_text (table, row, 1, _ (result->label));
          gb_table_set_text (table, row, 2, digits.text);
          gb_table_set_text (table, row, 3, gb_unit_of (result->quantity, run->units).symbol);
        }
      gb_run_print_table (run, table);
    }
}

void
gb_run_add_table (GbRun *run, const char *key, const GbTable *table)
{
  JsonArray *rows = json_array_new ();
  for (guint row = 0; row < gb_table_n_rows (table); row++)
    {
      JsonObject *object = json_object_new ();
      for (guint i = 0; i < gb_table_n_columns (table); i++)
        {
          const GbColumn *column = gb_table_column (table, i);
          const GbCell *cell = gb_table_cell (table, row, i);
          if (cell->text)
            json_object_set_string_member (object, column->name, cell->text);
          else
            set_number (object, column->name, column->quantity, cell->number);
        }
      json_array_add_object_element (rows, object);
    }
  json_object_set_array_member (run->json, key, rows);
  gb_run_print_table (run, table);
}
