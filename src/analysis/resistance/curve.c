#include "analysis/resistance/curve.h"

#include "analysis/resistance/choice.h"
#include "base/i18n.h"

#define POINTS 50
#define SOLVER_POINTS 12

/* The curve's figures are the leading ones of gb_resistance_results. */
#define N_FIGURES (GB_CURVE_TRIM - GB_CURVE_RT)

GbSteps
gb_resistance_speeds (const GbResistanceCase *test, double speed)
{
  const GbRecipe *recipe = &test->recipe;
  double top = gb_is_set (recipe->top_speed) ? recipe->top_speed : speed * 4 / 3;
  if (gb_resistance_is_slow (test))
    return (GbSteps){ top / 2, top, SOLVER_POINTS };
  return (GbSteps){ top / 8, top, POINTS };
}

static GbTable *
new_table (void)
{
  GbTable *table = gb_table_new (_ ("Resistance against speed"));
  gb_table_add_column (table, "speed", _ ("Speed"), GB_SPEED);
  gb_table_add_column (table, "froude", _ ("Fn"), GB_RATIO);
  for (const GbResult *result = gb_resistance_results.results;
       result < gb_resistance_results.results + N_FIGURES; result++)
    gb_table_add_column (table, result->name, _ (result->label), result->quantity);
  gb_table_add_column (table, "trim", _ ("Running trim"), GB_ANGLE);
  gb_table_add_column (table, "porpoising_trim", _ ("Porpoising limit"), GB_ANGLE);
  gb_table_add_column (table, "in_range", _ ("In range"), GB_FLAG);
  gb_table_add_column (table, "method", _ ("Method"), GB_TEXT);
  gb_table_add_column (table, "error", _ ("No answer"), GB_TEXT);
  gb_table_add_column (table, "rt_error", _ ("Error of the method"), GB_RATIO);
  return table;
}

static void
fill_row (GbTable *table, guint row, const GbResistance *r)
{
  for (guint i = 0; i < N_FIGURES; i++)
    gb_table_set_number (table, row, GB_CURVE_RT + i,
                         gb_result_get (&gb_resistance_results.results[i], r));
  if (r->planes)
    {
      gb_table_set_number (table, row, GB_CURVE_TRIM, r->planing.trim);
      gb_table_set_number (table, row, GB_CURVE_PORPOISING, r->planing.porpoising_trim);
    }
  gb_table_set_number (table, row, GB_CURVE_ERROR, r->error);
  gb_table_set_number (table, row, GB_CURVE_IN_RANGE, r->excursions.n == 0);
  gb_table_set_text (table, row, GB_CURVE_METHOD, gb_method_choice (r->recipe.method)->name);
}

/* Whether it applies at some speed, and is not simply the curve's own method throughout. */
static gboolean
is_other (const GbResistanceCase *test, GbMethod method, GbSteps speeds)
{
  GbVesselType type = gb_resistance_type (test);
  gboolean applies = FALSE;
  gboolean differs = FALSE;
  for (guint row = 0; row < speeds.count; row++)
    {
      double speed = gb_steps_at (speeds, row);
      double shares[GB_N_METHODS];
      gb_method_shares (type, &test->particulars, speed, shares);
      applies |= gb_method_applies (method, type, &test->particulars, speed);
      differs |= shares[method] < 1 || method == GB_METHOD_SAVITSKY;
    }
  return applies
         && (test->recipe.method == GB_METHOD_AUTO ? differs : test->recipe.method != (int) method);
}

static guint
add_other_columns (GbTable *table, const GbResistanceCase *test, GbSteps speeds, GbMethod *others)
{
  guint n = 0;
  for (GbMethod method = 0; method < GB_N_METHODS; method++)
    if (is_other (test, method, speeds))
      {
        g_autofree char *name = g_strconcat ("rt_", gb_method_choice (method)->name, NULL);
        gb_table_add_column (table, name, _ (gb_method_choice (method)->label), GB_FORCE);
        others[n++] = method;
      }
  return n;
}

static double
total_by (const GbResistanceCase *test, GbMethod method, double speed)
{
  GbResistanceCase other = *test;
  GbResistance r;
  other.recipe.method = method;
  return gb_method_applies (method, gb_resistance_type (test), &test->particulars, speed)
                 && gb_resistance_at (&other, speed, NULL, NULL, &r, NULL)
             ? r.rt
             : GB_UNSET;
}

GbTable *
gb_resistance_curve (const GbResistanceCase *test, GbSteps speeds, const GbProgress *progress,
                     GError **error)
{
  g_autoptr (GbTable) table = new_table ();
  GbProgress silent = { .cancellable = progress ? progress->cancellable : NULL };
  GbMethod others[GB_N_METHODS];
  guint n_others = add_other_columns (table, test, speeds, others);

  for (guint row = 0; row < speeds.count; row++)
    {
      GbFlow flow = { .speed = gb_steps_at (speeds, row) };
      g_autoptr (GError) reason = NULL;
      GbResistance resistance;

      gb_table_add_row (table);
      gb_table_set_number (table, row, GB_CURVE_SPEED, flow.speed);
      gb_table_set_number (table, row, GB_CURVE_FROUDE,
                           gb_flow_froude (flow, test->particulars.length));
      if (gb_resistance_at (test, flow.speed, &silent, NULL, &resistance, &reason))
        fill_row (table, row, &resistance);
      else
        gb_table_set_text (table, row, GB_CURVE_REASON, reason->message);
      for (guint i = 0; i < n_others; i++)
        gb_table_set_number (table, row, GB_CURVE_FIRST_OTHER + i,
                             total_by (test, others[i], flow.speed));

      if (!gb_progress_step (progress, (row + 1.0) / speeds.count, table->title, error))
        return NULL;
    }
  return g_steal_pointer (&table);
}
