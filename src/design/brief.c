#include "design/brief.h"

#include "base/i18n.h"
#include "variation/targets.h"

static const GbChoice outcomes[] = {
  [GB_BRIEF_MET] = { "met", N_ ("Met") },
  [GB_BRIEF_MISSED] = { "missed", N_ ("Missed") },
  [GB_BRIEF_GAVE] = { "gave", N_ ("Gave") },
  [GB_BRIEF_HELD] = { "held", N_ ("Held") },
};

const char *
gb_brief_outcome_name (GbBriefOutcome outcome)
{
  return outcomes[outcome].name;
}

GbHydrostatics
gb_model_designed (const GbModel *model)
{
  const GbHydrostatics *afloat = &model->subject.hydro;
  if (afloat->draft == afloat->datums.draft && afloat->trim == afloat->datums.trim)
    return *afloat;

  GbHydrostatics hydro = *afloat;
  double density = model->subject.water.density;
  if (gb_hydrostatics_compute_trimmed (model->subject.hull->mesh, &afloat->datums,
                                       afloat->datums.draft, afloat->datums.trim, density, &hydro,
                                       NULL))
    gb_vessel_float (model->subject.vessel, density, &hydro, NULL);
  return hydro;
}

double
gb_brief_miss (const GbResult *result, const GbHydrostatics *got, double wanted)
{
  static const char *const places[] = { "lcb", "pfwd", "paft", NULL };
  double scale = result->quantity == GB_PERCENT           ? 100
                 : g_strv_contains (places, result->name) ? got->lpp
                                                          : fabs (wanted);
  return (gb_result_get (result, got) - wanted) / scale;
}

static int
by_outcome (gconstpointer a, gconstpointer b)
{
  return (int) ((const GbBriefLine *) a)->outcome - (int) ((const GbBriefLine *) b)->outcome;
}

static void
add_line (GArray *lines, const GbResult *result, const GbHydrostatics *was,
          const GbHydrostatics *now, double wanted)
{
  GbBriefLine line = { result, gb_result_get (result, was), wanted, gb_result_get (result, now) };
  gboolean off = fabs (gb_brief_miss (result, now, gb_is_set (wanted) ? wanted : line.parent))
                 > GB_VARIATION_TOLERANCE;
  if (gb_is_set (wanted))
    line.outcome = off ? GB_BRIEF_MISSED : GB_BRIEF_MET;
  else
    line.outcome = off ? GB_BRIEF_GAVE : GB_BRIEF_HELD;

  /* LCB is told in per cent, and a parallel body only if she has one. */
  if (gb_is_set (wanted)
      || !(g_str_equal (result->name, "lcb") || (line.parent == 0 && line.got == 0)))
    g_array_append_val (lines, line);
}

GArray *
gb_brief_compare (const GbModel *model, const GbModel *parent, const GbValues *targets)
{
  g_autoptr (GbDesign) design = parent ? NULL : gb_design_copy_unvaried (model->design);
  g_autoptr (GbModel) unvaried = design ? gb_model_build (design, model, NULL) : NULL;
  parent = parent ? parent : unvaried ? unvaried : model;

  /* Where `draft` stands for the design draught, it does so for the parent too. */
  GbHydrostatics was = gb_is_set (gb_design_floating_draft (model->design))
                           ? gb_model_designed (parent)
                           : parent->subject.hydro;
  GbHydrostatics now = gb_model_designed (model);
  GArray *lines = g_array_new (FALSE, FALSE, sizeof (GbBriefLine));
  for (const GbParamGroup *const *group = gb_edit_targets.kind.params; *group; group++)
    for (const GbParam *param = (*group)->params; param < (*group)->params + (*group)->n_params;
         param++)
      if (param->follows)
        add_line (lines, gb_results_find (&gb_hydrostatics_results, param->follows), &was, &now,
                  gb_values_get (targets, param->name).number);
  g_array_sort (lines, by_outcome);
  return lines;
}

GbTable *
gb_brief_tabulate (const GArray *lines, GbUnits units)
{
  GbTable *table = gb_table_new (_ ("The brief"));
  gb_table_add_column (table, "result", _ ("Result"), GB_TEXT);
  gb_table_add_column (table, "unit", _ ("Unit"), GB_TEXT);
  gb_table_add_column (table, "parent", _ ("Parent"), GB_RATIO);
  gb_table_add_column (table, "wanted", _ ("Wanted"), GB_RATIO);
  gb_table_add_column (table, "got", _ ("Got"), GB_RATIO);
  gb_table_add_column (table, "outcome", _ ("Outcome"), GB_TEXT);

  for (guint i = 0; i < lines->len; i++)
    {
      const GbBriefLine *line = &g_array_index (lines, GbBriefLine, i);
      const double figures[] = { line->parent, line->wanted, line->got };
      GbQuantity quantity = line->result->quantity;
      guint row = gb_table_add_row (table);
      gb_table_set_text (table, row, 0, _ (line->result->label));
      gb_table_set_text (table, row, 1, gb_unit_of (quantity, units).symbol);
      for (guint k = 0; k < G_N_ELEMENTS (figures); k++)
        if (gb_is_set (figures[k]))
          gb_table_set_text (table, row, 2 + k,
                             gb_quantity_digits (figures[k], quantity, units).text);
      gb_table_set_text (table, row, 5, _ (outcomes[line->outcome].label));
    }
  return table;
}
