#include "study/cases.h"

#include "base/error.h"
#include "base/i18n.h"

#include <string.h>

typedef struct
{
  const GbParam *param;
  GbValue *listed; /* or NULL for a range */
  guint64 stride;  /* of a grid: the rows for which it keeps one value */
  guint *strata;   /* of a Latin hypercube: the one that each row lies in */
} Column;

struct GbCases
{
  const GbStudy *study;
  guint64 first;
  Column columns[GB_STUDY_MAX_OVER];
};

double
gb_cases_count (const GbStudy *study)
{
  if (study->plan == GB_PLAN_LATIN)
    return study->n_latin;

  double count = 1;
  for (guint i = 0; i < study->n_over; i++)
    count = (study->plan == GB_PLAN_GRID ? count : 1) * study->over[i].steps.count;
  return count;
}

void
gb_cases_free (GbCases *cases)
{
  for (guint i = 0; i < GB_STUDY_MAX_OVER; i++)
    {
      g_free (cases->columns[i].listed);
      g_free (cases->columns[i].strata);
    }
  g_free (cases);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbCases, gb_cases_free)

static gboolean
read_value (const GbParam *param, const char *text, GbValue *out, GError **error)
{
  GbParam unlimited = *param;
  unlimited.min = -HUGE_VAL;
  unlimited.max = HUGE_VAL;
  *out = GB_NO_VALUE;
  return !*text || gb_param_parse (&unlimited, text, (GbUnits){ 0 }, out, error);
}

static gboolean
read_column (const GbStudy *study, const GbOver *over, Column *column, GError **error)
{
  const GbParam *param = column->param;
  if (!over->list)
    return (param->quantity != GB_CHOICE && param->quantity != GB_TEXT)
           || gb_blame (error, GB_ERROR_VALUE, param->name,
                        _ ("%s is not a number, so it takes a list and not a range"),
                        _ (param->label));

  column->listed = g_new (GbValue, over->steps.count);
  for (guint i = 0; i < over->steps.count; i++)
    if (!read_value (param, over->list[i], &column->listed[i], error))
      {
        if (study->plan == GB_PLAN_TABLE)
          g_prefix_error (error, _ ("Case %u: "), i + 1);
        return FALSE;
      }
  return TRUE;
}

static gboolean
check_pair (const GbParam *earlier, const GbParam *later, GError **error)
{
  if (earlier == later)
    return gb_blame (error, GB_ERROR_CONFLICT, later->name, _ ("%s is swept twice"),
                     _ (later->label));
  if (!g_strcmp0 (later->replaces, earlier->name))
    return gb_blame (error, GB_ERROR_CONFLICT, later->name,
                     _ ("%s withdraws %s, so they cannot both be swept"), _ (later->label),
                     later->replaces);
  return TRUE;
}

/* Every shard shuffles the whole study, and keeps its own part. */
static guint *
shuffle_strata (GRand *random, guint count, guint64 first, guint n)
{
  g_autofree guint *order = g_new (guint, count);
  for (guint i = 0; i < count; i++)
    {
      guint other = (guint) g_rand_int_range (random, 0, (gint32) i + 1);
      order[i] = other < i ? order[other] : i;
      order[other] = i;
    }
  return g_memdup2 (order + first, n * sizeof *order);
}

GbCases *
gb_cases_new (const GbStudy *study, const GbSchema *schema, guint64 first, guint n, GError **error)
{
  g_autoptr (GbCases) cases = g_new0 (GbCases, 1);
  g_autoptr (GRand) random = g_rand_new_with_seed (study->seed);
  cases->study = study;
  cases->first = first;

  for (guint i = 0; i < study->n_over; i++)
    {
      Column *column = &cases->columns[i];
      column->param = gb_schema_find (schema, study->over[i].name, error);
      if (!column->param || !read_column (study, &study->over[i], column, error))
        return NULL;
      for (guint k = 0; k < i; k++)
        if (!check_pair (cases->columns[k].param, column->param, error))
          return NULL;

      column->stride = 1;
      for (guint k = i + 1; study->plan == GB_PLAN_GRID && k < study->n_over; k++)
        column->stride *= study->over[k].steps.count;
      if (study->plan == GB_PLAN_LATIN)
        column->strata = shuffle_strata (random, study->n_latin, first, n);
    }
  return g_steal_pointer (&cases);
}

/* At the middle of its stratum. Whole numbers each have an equal share of the rows. */
static double
sample_range (const GbParam *param, GbSteps range, double share)
{
  if (gb_param_is_real (param))
    return gb_lerp (range.from, range.to, share);
  return floor (
      gb_lerp (ceil (fmin (range.from, range.to)), floor (fmax (range.from, range.to)) + 1, share));
}

gboolean
gb_cases_get (const GbCases *cases, guint row, guint index, GbValue *out)
{
  const Column *column = &cases->columns[index];
  const GbOver *over = &cases->study->over[index];
  guint at = (guint) ((cases->first + row) / column->stride % over->steps.count);
  if (column->strata)
    {
      double share = (column->strata[row] + 0.5) / cases->study->n_latin;
      *out = GB_NUMBER (sample_range (column->param, over->steps, share));
      at = (guint) (share * over->steps.count);
    }
  else
    *out = GB_NUMBER (gb_steps_at (over->steps, at));

  if (column->listed)
    *out = column->listed[at];
  return !column->listed || *over->list[at];
}

/* An overall size scales the details, so it is set before them. */
gboolean
gb_cases_apply (const GbCases *cases, guint row, GbDesign *design, GError **error)
{
  for (int sizes = TRUE; sizes >= FALSE; sizes--)
    for (guint i = 0; i < cases->study->n_over; i++)
      {
        const char *name = cases->columns[i].param->name;
        GbValue value;
        if (g_str_has_prefix (name, "main.") == sizes && gb_cases_get (cases, row, i, &value)
            && !gb_design_set (design, name, value, error))
          return FALSE;
      }
  return TRUE;
}

char *
gb_cases_name (const GbCases *cases, guint row)
{
  if (cases->study->names)
    return g_strdup (cases->study->names[cases->first + row]);
  int width = (int) strlen (gb_number_fixed (gb_cases_count (cases->study), 0).text);
  return g_strdup_printf ("%0*" G_GUINT64_FORMAT, width, cases->first + row + 1);
}
