#include "base/i18n.h"
#include "cli/command.h"
#include "design/slider.h"

enum
{
  NAME,
  LABEL,
  VALUE,
  UNIT,
  RANGE,
};

static const char *
unit_of (const GbParam *param)
{
  return gb_unit_of (param->quantity, (GbUnits){ 0 }).symbol;
}

static JsonObject *
describe (const GbParamGroup *group, const GbParam *param, GbValue value, GbRange range)
{
  JsonObject *object = json_object_new ();
  json_object_set_string_member (object, "name", param->name);
  json_object_set_string_member (object, "label", _ (param->label));
  json_object_set_member (object, "value", gb_json_value (param, value));
  json_object_set_string_member (object, "unit", unit_of (param));

  if (param->quantity <= GB_COUNT)
    {
      json_object_set_double_member (object, "min", range.lo);
      json_object_set_double_member (object, "max", range.hi);
    }
  if (param->quantity == GB_CHOICE)
    {
      JsonArray *choices = json_array_new ();
      for (const GbChoice *choice = param->choices; choice->name; choice++)
        json_array_add_string_element (choices, choice->name);
      json_object_set_array_member (object, "choices", choices);
    }
  json_object_set_string_member (object, "group", _ (group->label));
  json_object_set_string_member (object, "help", _ (param->help));
  return object;
}

static void
add_row (GbTable *table, const GbParam *param, GbValue value, gboolean automatic, GbRange range)
{
  GbText digits = gb_quantity_digits (value.number, param->quantity, (GbUnits){ 0 });
  const char *shown = value.text ? value.text : digits.text;
  if (param->quantity == GB_FLAG)
    shown = value.number != 0 ? "yes" : "no";
  g_autofree char *marked = g_strconcat (automatic ? "(auto) " : "", shown, NULL);

  g_autoptr (GString) allowed = g_string_new (NULL);
  if (param->quantity <= GB_COUNT)
    g_string_printf (allowed, "%s … %s",
                     gb_quantity_digits (range.lo, param->quantity, (GbUnits){ 0 }).text,
                     gb_quantity_digits (range.hi, param->quantity, (GbUnits){ 0 }).text);
  for (const GbChoice *choice = param->choices; choice && choice->name; choice++)
    g_string_append_printf (allowed, "%s ", choice->name);

  guint row = gb_table_add_row (table);
  gb_table_set_text (table, row, NAME, param->name);
  gb_table_set_text (table, row, LABEL, _ (param->label));
  gb_table_set_text (table, row, VALUE, marked);
  gb_table_set_text (table, row, UNIT, unit_of (param));
  gb_table_set_text (table, row, RANGE, allowed->str);
}

static GbTable *
new_table (const GbParamGroup *group)
{
  GbTable *table = gb_table_new (_ (group->label));
  gb_table_add_column (table, "name", _ ("Name"), GB_TEXT);
  gb_table_add_column (table, "label", _ ("Parameter"), GB_TEXT);
  gb_table_add_column (table, "value", _ ("Value"), GB_RATIO);
  gb_table_add_column (table, "unit", _ ("Unit"), GB_TEXT);
  gb_table_add_column (table, "range", _ ("Slider"), GB_TEXT);
  return table;
}

static void
list_items (GbRun *run)
{
  JsonArray *list = json_array_new ();
  for (guint i = 0; i < run->design->items->len; i++)
    {
      const GbItem *item = gb_design_item (run->design, i);
      g_autofree char *name = gb_item_name (item);
      JsonObject *object = json_object_new ();
      json_object_set_string_member (object, "id", item->id);
      json_object_set_string_member (object, "kind", item->kind->name);
      json_object_set_string_member (object, "name", name);
      json_object_set_boolean_member (object, "enabled", gb_item_is_enabled (item));
      json_array_add_object_element (list, object);
    }
  json_object_set_array_member (run->json, "items", list);
}

static gboolean
list_params (GbRun *run, GError **error)
{
  g_autoptr (GbModel) model = gb_run_build (run, error);
  if (!model)
    return FALSE;

  const GbSchema *schema = run->design->schema;
  g_autoptr (GbReport) followed = gb_report_new ();
  g_autoptr (GArray) ranges = gb_slider_ranges (model);
  gb_slider_narrow (model, ranges, NULL);
  JsonArray *list = json_array_new ();

  for (guint g = 0, index = 0; g < gb_schema_n_groups (schema); g++)
    {
      const GbParamGroup *group = gb_schema_group (schema, g);
      g_autoptr (GbTable) table = new_table (group);
      for (const GbParam *param = group->params; param < group->params + group->n_params; param++)
        {
          GbRange range = g_array_index (ranges, GbRange, index++);
          GbValue value = gb_slider_value (model, param, followed);
          range = (GbRange){ fmin (range.lo, value.number), fmax (range.hi, value.number) };
          gboolean automatic = !gb_value_is_set (gb_design_get (run->design, param->name));
          JsonObject *object = describe (group, param, value, range);
          json_object_set_boolean_member (object, "automatic", automatic);
          json_object_set_boolean_member (object, "applies",
                                          gb_design_applies (run->design, param));
          json_array_add_object_element (list, object);
          add_row (table, param, value, automatic, range);
        }
      gb_run_print_table (run, table);
    }
  json_object_set_array_member (run->json, "parameters", list);
  list_items (run);
  return TRUE;
}

const GbCommand gb_command_params = {
  .name = "params",
  .summary = N_ ("List the parameters, with their values and slider ranges"),
  .run = list_params,
};
