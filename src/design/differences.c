#include "design/differences.h"

#include "analysis/expression.h"
#include "analysis/resistance/resistance.h"
#include "base/error.h"
#include "base/i18n.h"
#include "design/variants.h"

#include <string.h>

static const char *const principal[] = { "loa",       "lwl",          "beam", "bwl", "draft",
                                         "draft_max", "displacement", "wsa",  "awp", "lcb_percent",
                                         "cb",        "cp",           "cm",   "km",  NULL };

static void
row_clear (gpointer data)
{
  g_free (((GbComparedRow *) data)->name);
  g_free (((GbComparedRow *) data)->label);
}

static gboolean
add_expression (const GbComparison *comparison, const char *text, const GPtrArray *reports,
                const GbProgress *progress, GArray *rows, GPtrArray *warnings, GError **error)
{
  g_autoptr (GError) unread = NULL;
  g_autoptr (GbExpression) first =
      gb_expression_new (text, comparison->hulls[0].model->design->schema, &unread);
  if (!first)
    return gb_blame (error, GB_ERROR_VALUE, "compare.show", "%s", unread->message);

  /* Away from its own group, a label such as "Total" does not say enough. */
  const char *label = gb_expression_label (first);
  GbComparedRow row = { g_strdup (text),
                        g_ascii_strcasecmp (label, text) == 0
                            ? g_strdup (label)
                            : g_strdup_printf ("%s (%s)", label, text),
                        gb_expression_quantity (first) };
  for (guint i = 0; i < comparison->n; i++)
    {
      const GbCompared *hull = &comparison->hulls[i];
      g_autoptr (GError) reason = NULL;
      g_autoptr (GbExpression) own = gb_expression_new (text, hull->model->design->schema, &reason);
      if (!own
          || !gb_expression_evaluate (own, &hull->model->subject, progress, reports->pdata[i],
                                      &row.values[i], &reason))
        {
          row.values[i] = GB_UNSET;
          gb_warn (warnings, "%s: %s", hull->name, reason->message);
        }
    }
  g_array_append_val (rows, row);
  return gb_progress_check (progress, error);
}

GArray *
gb_comparison_evaluate (const GbComparison *comparison, const GbProgress *progress,
                        GPtrArray *warnings, GError **error)
{
  g_auto (GStrv) texts = gb_expressions_split (comparison->settings.show);
  g_autoptr (GArray) rows = g_array_new (FALSE, FALSE, sizeof (GbComparedRow));
  g_autoptr (GPtrArray) reports = g_ptr_array_new_with_free_func ((GDestroyNotify) gb_report_free);
  g_array_set_clear_func (rows, row_clear);
  for (guint i = 0; i < comparison->n; i++)
    g_ptr_array_add (reports, gb_report_new ());

  for (char **text = texts; *text; text++)
    if (!add_expression (comparison, *text, reports, progress, rows, warnings, error))
      return NULL;

  /* Each hull has her own speed, so a resistance is not shown without it. */
  if (gb_report_find (reports->pdata[0], "rt")
      && !g_strv_contains ((const char *const *) texts, "speed")
      && !add_expression (comparison, "speed", reports, progress, rows, warnings, error))
    return NULL;

  for (guint i = 0; i < comparison->n; i++)
    {
      const GPtrArray *own = ((const GbReport *) reports->pdata[i])->warnings;
      for (guint k = 0; k < own->len; k++)
        gb_warn (warnings, "%s: %s", comparison->hulls[i].name, (const char *) own->pdata[k]);
    }
  return g_steal_pointer (&rows);
}

typedef struct
{
  GbTable *table;
  guint n;
  GbUnits units;
  gboolean rounded;
} Tabulation;

enum
{
  LABEL,
  UNIT,
  FIRST_FIGURE,
};

static void
set_figure (const Tabulation *to, guint column, double value, GbQuantity quantity,
            gboolean is_change)
{
  guint row = gb_table_n_rows (to->table) - 1;
  GbUnit unit = gb_unit_of (quantity, to->units);
  if (!to->rounded)
    {
      gb_table_set_number (to->table, row, column, gb_unit_from_si (unit, value));
      return;
    }

  /* A difference that is only rounding should read as none, and not to three figures. */
  if (is_change && fabs (value) < 0.5 * unit.factor * pow (10, -unit.decimals))
    value = 0;

  GbText digits = gb_quantity_digits (value, quantity, to->units);
  gboolean rises = is_change && value > 0 && strpbrk (digits.text, "123456789");
  g_autofree char *text = g_strconcat (rises ? "+" : "", digits.text, NULL);
  gb_table_set_text (to->table, row, column, text);
}

static void
add_row (const Tabulation *to, const GbComparedRow *figures)
{
  GbQuantity quantity = figures->quantity;
  guint row = gb_table_add_row (to->table);
  gb_table_set_text (to->table, row, LABEL, figures->label);
  gb_table_set_text (to->table, row, UNIT, gb_unit_of (quantity, to->units).symbol);
  if (to->n > 2)
    {
      for (guint i = 0; i < to->n; i++)
        set_figure (to, FIRST_FIGURE + i, figures->values[i], quantity, FALSE);
      return;
    }

  /* What is left of the search's tolerance is no change. */
  double was = figures->values[to->n - 1];
  double now = figures->values[0];
  double change = to->rounded && fabs (now - was) < 1e-5 * fabs (was) ? 0 : now - was;
  gboolean relative = fabs (was) > 1e-9 && quantity != GB_PERCENT;
  set_figure (to, FIRST_FIGURE, was, quantity, FALSE);
  set_figure (to, FIRST_FIGURE + 1, now, quantity, FALSE);
  set_figure (to, FIRST_FIGURE + 2, change, quantity, TRUE);
  set_figure (to, FIRST_FIGURE + 3, relative ? 100 * change / fabs (was) : GB_UNSET, GB_PERCENT,
              TRUE);
}

/* Its texts are borrowed. */
static GbComparedRow
hydrostatic_row (const GbComparison *comparison, const GbResult *result, gboolean *differs)
{
  GbComparedRow row = { (char *) result->name, _ (result->label), result->quantity };
  *differs = FALSE;
  for (guint i = 0; i < comparison->n; i++)
    {
      row.values[i] = gb_result_get (result, &comparison->hulls[i].model->subject.hydro);
      *differs |= fabs (row.values[0] - row.values[i]) > 2e-4 * fabs (row.values[i]) + 1e-9;
    }
  return row;
}

static void
add_hull_columns (GbTable *table, const GbComparison *comparison)
{
  for (guint i = 0; i < comparison->n; i++)
    {
      g_autofree char *name = g_strdup_printf ("hull%u", i + 1);
      gb_table_add_column (table, name, comparison->hulls[i].name, GB_RATIO);
    }
}

static GbTable *
new_table (const GbComparison *comparison, GbFigures figures)
{
  gboolean named = figures == GB_FIGURES_PRINCIPAL
                   || gb_design_n_variants (comparison->hulls[0].model->design) > 1;
  GbTable *table =
      gb_table_new (named || comparison->n > 2 ? _ ("Results") : _ ("Parent and derivative"));
  gb_table_add_column (table, "result", _ ("Result"), GB_TEXT);
  gb_table_add_column (table, "unit", _ ("Unit"), GB_TEXT);
  if (comparison->n > 2)
    {
      add_hull_columns (table, comparison);
      return table;
    }

  gb_table_add_column (table, "parent",
                       named ? gb_comparison_parent (comparison)->name : _ ("Parent"), GB_RATIO);
  gb_table_add_column (table, "derivative", named ? comparison->hulls[0].name : _ ("Derivative"),
                       GB_RATIO);
  gb_table_add_column (table, "difference", _ ("Difference"), GB_RATIO);
  gb_table_add_column (table, "per_cent", "%", GB_RATIO);
  return table;
}

GbTable *
gb_comparison_tabulate (const GbComparison *comparison, const GArray *shown, GbUnits units,
                        GbFigures figures)
{
  Tabulation to = { new_table (comparison, figures), comparison->n, units,
                    figures != GB_FIGURES_EXACT };
  for (guint i = 0; shown && i < shown->len; i++)
    add_row (&to, &g_array_index (shown, GbComparedRow, i));

  gboolean differs;
  for (guint i = 0; figures == GB_FIGURES_PRINCIPAL && principal[i]; i++)
    {
      GbComparedRow row = hydrostatic_row (
          comparison, gb_results_find (&gb_hydrostatics_results, principal[i]), &differs);
      add_row (&to, &row);
    }

  for (int first = TRUE; figures != GB_FIGURES_PRINCIPAL && first >= !to.rounded; first--)
    for (guint i = 0; i < gb_hydrostatics_results.n_results; i++)
      {
        GbComparedRow row =
            hydrostatic_row (comparison, &gb_hydrostatics_results.results[i], &differs);
        if (!to.rounded || differs == first)
          add_row (&to, &row);
      }
  return to.table;
}

/* A dash where her design has no such parameter. */
static char *
describe_value (const GbDesign *design, const char *name, GbUnits units)
{
  const GbParam *param = gb_schema_find (design->schema, name, NULL);
  GbValue value = gb_design_get (design, name);
  if (!param || !gb_value_is_set (value))
    return g_strdup (param ? _ ("auto") : "–");

  for (const GbChoice *choice = param->choices; choice && choice->name; choice++)
    if (!g_strcmp0 (choice->name, value.text))
      return g_strdup (_ (choice->label));
  if (param->quantity == GB_FLAG)
    return g_strdup (value.number != 0 ? _ ("yes") : _ ("no"));
  return g_strdup (value.text ? value.text
                              : gb_quantity_digits (value.number, param->quantity, units).text);
}

/* Takes the `texts`, and adds them unless they are all alike. */
static void
add_input (GbTable *table, const GbParam *param, GbUnits units, char **texts, guint n)
{
  gboolean differs = FALSE;
  for (guint i = 1; i < n; i++)
    differs |= !g_str_equal (texts[i], texts[0]);

  guint row = differs ? gb_table_add_row (table) : 0;
  if (differs)
    {
      gb_table_set_text (table, row, LABEL, _ (param->label));
      gb_table_set_text (table, row, UNIT,
                         gb_param_is_real (param) ? gb_unit_of (param->quantity, units).symbol
                                                  : "");
    }
  for (guint i = 0; i < n; i++)
    {
      if (differs)
        gb_table_set_text (table, row, FIRST_FIGURE + i, texts[i]);
      g_free (texts[i]);
    }
}

/* Of an item's parameters, only its switch and those that are away from their defaults. */
static gboolean
tells_of_item (const GbComparison *comparison, const GbParam *param)
{
  gboolean tells = g_str_has_suffix (param->name, ".enabled");
  for (guint i = 0; !tells && i < comparison->n; i++)
    {
      const GbDesign *design = comparison->hulls[i].model->design;
      tells = gb_schema_find (design->schema, param->name, NULL)
              && !gb_value_equal (gb_design_get (design, param->name), gb_param_get (param, NULL));
    }
  return tells;
}

/* Whether the row is that of hull `index` to list: the first that has it. Of two families, only
 * what they share is worth listing. */
static gboolean
lists (const GbComparison *comparison, guint index, const GbParam *param)
{
  const GbDesign *own = comparison->hulls[index].model->design;
  for (guint i = 0; i < comparison->n; i++)
    {
      const GbDesign *other = comparison->hulls[i].model->design;
      if (gb_schema_find (other->schema, param->name, NULL)
              ? i < index
              : other->family != own->family && gb_design_is_source_param (own, param))
        return FALSE;
    }
  return !gb_param_is_of_project (param)
         && (!gb_design_item_of (own, param->name, NULL) || tells_of_item (comparison, param));
}

GbTable *
gb_comparison_tabulate_inputs (const GbComparison *comparison, GbUnits units)
{
  GbTable *table = gb_table_new (_ ("Inputs that differ"));
  char *texts[GB_MAX_COMPARED];
  gb_table_add_column (table, "parameter", _ ("Parameter"), GB_TEXT);
  gb_table_add_column (table, "unit", _ ("Unit"), GB_TEXT);
  add_hull_columns (table, comparison);

  for (guint i = 0; i < comparison->n; i++)
    texts[i] = g_strdup (_ (comparison->hulls[i].model->design->family->label));
  add_input (table, &(GbParam){ .label = N_ ("Family"), .quantity = GB_TEXT }, units, texts,
             comparison->n);

  for (guint index = 0; index < comparison->n; index++)
    {
      const GbSchema *schema = comparison->hulls[index].model->design->schema;
      for (guint p = 0; p < gb_schema_n_params (schema); p++)
        {
          const GbParam *param = gb_schema_param (schema, p);
          if (!lists (comparison, index, param))
            continue;
          for (guint i = 0; i < comparison->n; i++)
            texts[i] = describe_value (comparison->hulls[i].model->design, param->name, units);
          add_input (table, param, units, texts, comparison->n);
        }
    }
  return table;
}
