#include "app/window/remedy.h"

#include "base/error.h"
#include "design/slider.h"

#define MOST_FREED 2
#define MOST_HALVINGS 24

typedef struct
{
  GbDesign *refused;
  const GbModel *good;
  GbUnits units;
  const GbProgress *progress;
  GArray *remedies;
} Search;

static void
remedy_clear (gpointer data)
{
  GbRemedy *remedy = data;
  g_free (remedy->name);
  gb_design_unref (remedy->design);
}

/* `from` with that value, if it makes a hull. */
static GbDesign *
try_value (const Search *search, const GbDesign *from, const char *name, GbValue value)
{
  g_autoptr (GbDesign) design = gb_design_copy (from);
  if (!gb_progress_check (search->progress, NULL) || !gb_design_set (design, name, value, NULL))
    return NULL;
  g_autoptr (GbModel) model = gb_model_build (design, search->good, NULL);
  return model ? g_steal_pointer (&design) : NULL;
}

static gboolean
has_changed (const Search *search, const char *name)
{
  return search->good
         && !gb_value_equal (gb_design_get (search->refused, name),
                             gb_design_get (search->good->design, name));
}

/* What the user has just given is not offered: Undo does that. */
static void
try_freeing (Search *search, const GbParam *param)
{
  if (!param->optional || search->remedies->len >= MOST_FREED || has_changed (search, param->name)
      || !gb_value_is_set (gb_design_get (search->refused, param->name)))
    return;

  GbDesign *design = try_value (search, search->refused, param->name, GB_NO_VALUE);
  if (design)
    g_array_append_vals (search->remedies, &(GbRemedy){ g_strdup (param->name), GB_UNSET, design },
                         1);
}

/* Halves the way from `works` to `fails`, in whole steps of the last figure shown. */
static gboolean
approach (Search *search, const GbDesign *from, const GbParam *param, double works, double fails)
{
  GbUnit unit = gb_unit_of (param->quantity, search->units);
  double per_unit = param->quantity == GB_COUNT ? 1 : pow (10, unit.decimals);
  double near = gb_unit_from_si (unit, works) * per_unit;
  double far = gb_unit_from_si (unit, fails) * per_unit;
  GbRemedy best = { 0 };
  for (guint i = 0; i < MOST_HALVINGS; i++)
    {
      double middle = round ((near + far) / 2);
      if (!((middle - near) * (far - middle) > 0))
        break;

      double value = gb_unit_to_si (unit, middle / per_unit);
      GbDesign *design = try_value (search, from, param->name, GB_NUMBER (value));
      *(design ? &near : &far) = middle;
      if (design)
        {
          g_clear_pointer (&best.design, gb_design_unref);
          best = (GbRemedy){ NULL, value, design };
        }
    }
  if (!best.design)
    return FALSE;

  best.name = g_strdup (param->name);
  g_array_append_val (search->remedies, best);
  return TRUE;
}

/* Whether setting this alone took the good design to the refused one, as a size does with all the
 * details that it scales. */
static gboolean
explains_all (const Search *search, const GbParam *param)
{
  g_autoptr (GbDesign) design = gb_design_copy (search->good->design);
  return gb_design_set (design, param->name, gb_design_get (search->refused, param->name), NULL)
         && gb_design_equal (design, search->refused);
}

static gboolean
try_nearest (Search *search, const GbParam *param, gboolean blamed)
{
  const GbParam *before = gb_schema_find (search->good->design->schema, param->name, NULL);
  if (!before || !has_changed (search, param->name)
      || !(gb_param_is_real (param) || param->quantity == GB_COUNT))
    return FALSE;

  gboolean alone = explains_all (search, param);
  if (!alone && !blamed)
    return FALSE;

  g_autoptr (GbReport) report = gb_report_new ();
  return approach (search, alone ? search->good->design : search->refused, param,
                   gb_slider_value (search->good, before, report).number,
                   gb_design_get (search->refused, param->name).number);
}

static gboolean
is_blamed (const GError *refusal, const GbParam *param)
{
  return gb_error_blamed (refusal) && g_strv_contains (gb_error_blamed (refusal), param->name);
}

GArray *
gb_remedies_find (GbDesign *refused, const GError *refusal, const GbModel *good, GbUnits units,
                  const GbProgress *progress)
{
  Search search = { refused, good, units, progress, g_array_new (FALSE, FALSE, sizeof (GbRemedy)) };
  guint n = gb_schema_n_params (refused->schema);
  g_array_set_clear_func (search.remedies, remedy_clear);

  for (int blamed = TRUE; blamed >= FALSE && search.remedies->len == 0; blamed--)
    for (guint i = 0; i < n; i++)
      if (is_blamed (refusal, gb_schema_param (refused->schema, i)) == blamed)
        try_freeing (&search, gb_schema_param (refused->schema, i));

  for (guint i = 0; good && i < n; i++)
    {
      const GbParam *param = gb_schema_param (refused->schema, i);
      if (try_nearest (&search, param, is_blamed (refusal, param)))
        break;
    }
  return search.remedies;
}
