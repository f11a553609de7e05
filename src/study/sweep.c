#include "study/sweep.h"

#include "analysis/power/power.h"
#include "analysis/waves/waves.h"
#include "base/error.h"
#include "base/i18n.h"
#include "base/parallel.h"

#include <string.h>

#define MAX_COLUMNS 200
#define MAX_WARNINGS 8

typedef struct
{
  guint row, place; /* where it first arose */
  char *text;
} Warning;

/* A row keeps only its numbers: its hull is gone as soon as they are known. */
struct GbSweepRows
{
  double *values;
  char **errors;
  guint8 *visited;
  int *finished; /* atomic, and set last */
  int n_finished;

  GMutex lock;
  GArray *warnings; /* Warning: the earliest, in order */
};

static void
column_clear (gpointer data)
{
  gb_expression_free (((GbSweepColumn *) data)->expression);
}

static void
warning_clear (gpointer data)
{
  g_free (((Warning *) data)->text);
}

static void
sweep_clear (gpointer data)
{
  GbSweep *sweep = data;
  struct GbSweepRows *rows = sweep->rows;
  g_array_unref (sweep->columns);
  g_clear_pointer (&sweep->cases, gb_cases_free);
  gb_study_free (sweep->study);
  gb_design_unref (sweep->design);
  if (!rows)
    return;

  for (guint i = 0; i < sweep->n_rows; i++)
    g_free (rows->errors[i]);
  g_free (rows->errors);
  g_free (rows->visited);
  g_free (rows->values);
  g_free (rows->finished);
  g_mutex_clear (&rows->lock);
  g_array_unref (rows->warnings);
  g_free (rows);
}

GbSweep *
gb_sweep_ref (GbSweep *sweep)
{
  return g_atomic_rc_box_acquire (sweep);
}

void
gb_sweep_unref (GbSweep *sweep)
{
  g_atomic_rc_box_release_full (sweep, sweep_clear);
}

static gboolean
add_parameters (GbSweep *sweep, GError **error)
{
  const GbStudy *study = sweep->study;
  if (study->n_over == 0)
    return gb_fail (error, GB_ERROR_USAGE, _ ("A study needs a parameter to sweep"));

  sweep->cases =
      gb_cases_new (study, sweep->design->schema, sweep->first_row, sweep->n_rows, error);
  if (!sweep->cases)
    return FALSE;

  sweep->scattered = study->plan != GB_PLAN_GRID || study->n_over > 2;
  for (guint i = 0; i < study->n_over; i++)
    {
      const GbParam *param = gb_schema_find (sweep->design->schema, study->over[i].name, NULL);
      gboolean word = param->quantity == GB_CHOICE || param->quantity == GB_TEXT;
      GbSweepColumn column = { param->name, _ (param->label), word ? GB_TEXT : param->quantity };
      g_array_append_val (sweep->columns, column);
      sweep->scattered |= word;
    }
  return TRUE;
}

/* The column of `text`, which is added unless it is there; NULL if the text is refused. */
static GbSweepColumn *
find_column (GbSweep *sweep, const char *text, gboolean constraint, guint *index, GError **error)
{
  for (*index = 0; *index < sweep->columns->len; ++*index)
    {
      GbSweepColumn *column = &g_array_index (sweep->columns, GbSweepColumn, *index);
      if (g_str_equal (column->name, text) && column->constraint == constraint)
        return column;
    }
  if (sweep->columns->len >= MAX_COLUMNS)
    {
      gb_error_set (error, GB_ERROR_LIMIT, NULL, _ ("A study can have at most %d columns"),
                    MAX_COLUMNS);
      return NULL;
    }

  GbExpression *expression = gb_expression_new (text, sweep->design->schema, error);
  if (!expression)
    return NULL;
  GbSweepColumn column = { gb_expression_text (expression), gb_expression_label (expression),
                           gb_expression_quantity (expression), expression,
                           .constraint = constraint };
  g_array_append_val (sweep->columns, column);
  return &g_array_index (sweep->columns, GbSweepColumn, *index);
}

static gboolean
add_expressions (GbSweep *sweep, GError **error)
{
  const GbStudy *study = sweep->study;
  guint index;
  if (!study->show[0])
    return gb_fail (error, GB_ERROR_USAGE, _ ("A study needs an expression to show"));
  if (study->y && (study->n_over != 2 || sweep->scattered))
    return gb_fail (error, GB_ERROR_USAGE,
                    _ ("Only a study of two parameters has a y axis to choose"));

  for (char **text = study->show; *text; text++)
    {
      GbSweepColumn *column = find_column (sweep, *text, FALSE, &index, error);
      if (!column)
        return FALSE;
      column->shown = TRUE;
    }

  sweep->y_column = study->n_over - 1;
  if ((study->x && !find_column (sweep, study->x, FALSE, &sweep->x_column, error))
      || (study->y && !find_column (sweep, study->y, FALSE, &sweep->y_column, error)))
    return FALSE;

  for (char **text = study->require; *text; text++)
    {
      const GbSweepColumn *column = find_column (sweep, *text, TRUE, &index, error);
      if (!column)
        return FALSE;
      if (!gb_expression_is_test (column->expression))
        return gb_fail (error, GB_ERROR_VALUE,
                        _ ("The constraint “%s” compares nothing: write it like gm > 0.5"),
                        column->name);
    }
  return TRUE;
}

static gboolean
count_rows (GbSweep *sweep, GbShard shard, GError **error)
{
  double count = gb_cases_count (sweep->study);
  guint64 total = (guint64) fmin (count, G_MAXUINT);
  if (shard.count == 0)
    shard = (GbShard){ 1, 1 };
  g_assert (shard.index >= 1 && shard.index <= shard.count);

  if (count > G_MAXUINT || (total + shard.count - 1) / shard.count > GB_SWEEP_MAX_ROWS)
    return gb_fail (error, GB_ERROR_LIMIT,
                    _ ("The study has %.0f points, and one run can take at most %d"), count,
                    GB_SWEEP_MAX_ROWS);
  sweep->first_row = (guint) (total * (shard.index - 1) / shard.count);
  sweep->n_rows = (guint) (total * shard.index / shard.count) - sweep->first_row;
  sweep->shard = shard;
  sweep->whole = sweep->n_rows == total;
  return TRUE;
}

GbSweep *
gb_sweep_new (GbDesign *design, const GbStudy *study, GbShard shard, GError **error)
{
  g_autoptr (GbSweep) sweep = g_atomic_rc_box_new0 (GbSweep);
  sweep->design = gb_design_ref (design);
  sweep->study = gb_study_copy (study);
  sweep->columns = g_array_new (FALSE, FALSE, sizeof (GbSweepColumn));
  g_array_set_clear_func (sweep->columns, column_clear);
  if (!count_rows (sweep, shard, error) || !add_parameters (sweep, error)
      || !add_expressions (sweep, error))
    return NULL;

  struct GbSweepRows *rows = sweep->rows = g_new0 (struct GbSweepRows, 1);
  rows->values = g_new (double, (gsize) sweep->n_rows * sweep->columns->len);
  rows->errors = g_new0 (char *, sweep->n_rows);
  rows->visited = g_new0 (guint8, sweep->n_rows);
  rows->finished = g_new0 (int, sweep->n_rows);
  rows->warnings = g_array_new (FALSE, FALSE, sizeof (Warning));
  g_array_set_clear_func (rows->warnings, warning_clear);
  g_mutex_init (&rows->lock);
  return g_steal_pointer (&sweep);
}

guint
gb_sweep_n_finished (const GbSweep *sweep)
{
  return (guint) g_atomic_int_get (&sweep->rows->n_finished);
}

gboolean
gb_sweep_is_finished (const GbSweep *sweep, guint row)
{
  return g_atomic_int_get (&sweep->rows->finished[row]);
}

double
gb_sweep_value (const GbSweep *sweep, guint row, guint column)
{
  const GbStudy *study = sweep->study;
  if (column >= study->n_over)
    return gb_sweep_is_finished (sweep, row)
               ? sweep->rows->values[(gsize) row * sweep->columns->len + column]
               : GB_UNSET;

  GbValue value;
  gb_cases_get (sweep->cases, row, column, &value);
  return value.number;
}

const char *
gb_sweep_word (const GbSweep *sweep, guint row, guint column)
{
  GbValue value = GB_NO_VALUE;
  if (column < sweep->study->n_over)
    gb_cases_get (sweep->cases, row, column, &value);
  return value.text;
}

char *
gb_sweep_name (const GbSweep *sweep, guint row)
{
  return gb_cases_name (sweep->cases, row);
}

const char *
gb_sweep_error (const GbSweep *sweep, guint row)
{
  return gb_sweep_is_finished (sweep, row) ? sweep->rows->errors[row] : NULL;
}

gboolean
gb_sweep_passes (const GbSweep *sweep, guint row)
{
  gboolean passes = gb_sweep_is_finished (sweep, row);
  for (guint i = 0; passes && i < sweep->columns->len; i++)
    passes = !gb_sweep_column (sweep, i)->constraint || gb_sweep_value (sweep, row, i) > 0;
  return passes;
}

gboolean
gb_sweep_apply (const GbSweep *sweep, guint row, GbDesign *design, GError **error)
{
  return gb_cases_apply (sweep->cases, row, design, error);
}

static gboolean
comes_before (const Warning *a, const Warning *b)
{
  return a->row != b->row ? a->row < b->row : a->place < b->place;
}

/* Whether they differ in their figures at most. */
static gboolean
same_kind (const char *a, const char *b)
{
  for (;; a++, b++)
    {
      a += strspn (a, "0123456789.-");
      b += strspn (b, "0123456789.-");
      if (*a != *b || !*a)
        return *a == *b;
    }
}

/* Keeping the earliest gives the same list in whatever order the rows finish. */
static void
keep_warning (GArray *kept, Warning warning)
{
  guint place = 0;
  for (; place < kept->len && comes_before (&g_array_index (kept, Warning, place), &warning);
       place++)
    if (same_kind (g_array_index (kept, Warning, place).text, warning.text))
      return;

  for (guint i = kept->len; i-- > place;)
    if (same_kind (g_array_index (kept, Warning, i).text, warning.text))
      g_array_remove_index (kept, i);
  warning.text = g_strdup (warning.text);
  g_array_insert_val (kept, place, warning);
  if (kept->len > MAX_WARNINGS + 1)
    g_array_remove_index (kept, kept->len - 1);
}

void
gb_sweep_warn (const GbSweep *sweep, GPtrArray *warnings)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&sweep->rows->lock);
  const GArray *kept = sweep->rows->warnings;
  for (guint i = 0; i < MIN (kept->len, MAX_WARNINGS); i++)
    {
      const Warning *warning = &g_array_index (kept, Warning, i);
      gb_warn (warnings, _ ("First at row %u: %s"), sweep->first_row + warning->row + 1,
               warning->text);
    }
  if (kept->len > MAX_WARNINGS)
    gb_warn (warnings, _ ("Later rows have further warnings"));
}

typedef struct
{
  GbSweep *sweep;
  const GbModel *base; /* whose stages the rows reuse; NULL if the design as it stands makes none */
  const GbProgress *progress;
  GbSweepVisit visit;
  gconstpointer data;
} Run;

static gboolean
needs_speed (const GbSweep *sweep)
{
  for (guint i = sweep->study->n_over; i < sweep->columns->len; i++)
    if (gb_expression_needs (gb_sweep_column (sweep, i)->expression, &gb_analysis_resistance)
        || gb_expression_needs (gb_sweep_column (sweep, i)->expression, &gb_analysis_power)
        || gb_expression_needs (gb_sweep_column (sweep, i)->expression, &gb_analysis_waves))
      return TRUE;
  return FALSE;
}

/* Fills in what it can, and fails with the first reason that it could not. */
static gboolean
compute_row (const Run *run, guint row, GbReport *report, GError **error)
{
  const GbSweep *sweep = run->sweep;
  double *values = &sweep->rows->values[(gsize) row * sweep->columns->len];
  for (guint i = 0; i < sweep->columns->len; i++)
    values[i] = GB_UNSET;

  g_autoptr (GbDesign) design = gb_design_copy (sweep->design);
  g_autoptr (GbModel) model =
      gb_sweep_apply (sweep, row, design, error) ? gb_model_build (design, run->base, error) : NULL;
  if (!model)
    return FALSE;
  gb_warnings_merge (report->warnings, model->warnings);

  GbProgress quiet = { .cancellable = run->progress ? run->progress->cancellable : NULL };
  gboolean complete = TRUE;
  for (guint i = sweep->study->n_over; i < sweep->columns->len; i++)
    {
      const GbSweepColumn *column = gb_sweep_column (sweep, i);
      complete &= (column->constraint ? gb_expression_margin : gb_expression_evaluate) (
          column->expression, &model->subject, &quiet, report, &values[i], complete ? error : NULL);
    }

  if (run->base && fabs (model->subject.hydro.lwl / run->base->subject.hydro.lwl - 1) > 1e-3
      && !gb_value_is_set (gb_design_get (design, "speed")) && needs_speed (sweep))
    gb_warn (report->warnings, _ ("The Froude number is held, so the speed changes with the "
                                  "length. Set a speed to hold that"));
  if (!run->visit)
    return complete;

  g_autoptr (GError) failure = NULL;
  sweep->rows->visited[row] =
      (guint8) run->visit (sweep, row, model, report->warnings, run->data, &failure);
  if (!failure)
    return complete;
  g_clear_error (error);
  g_propagate_error (error, g_steal_pointer (&failure));
  return FALSE;
}

static void
run_row (guint row, gpointer data)
{
  const Run *run = data;
  struct GbSweepRows *rows = run->sweep->rows;
  if (gb_sweep_is_finished (run->sweep, row) || !gb_progress_check (run->progress, NULL))
    return;

  g_autoptr (GbReport) report = gb_report_new ();
  g_autoptr (GError) error = NULL;
  if (!compute_row (run, row, report, &error))
    {
      if (!gb_progress_check (run->progress, NULL))
        return;
      rows->errors[row] = g_strdup (error->message);
    }

  g_mutex_lock (&rows->lock);
  for (guint i = 0; i < report->warnings->len; i++)
    keep_warning (rows->warnings, (Warning){ row, i, report->warnings->pdata[i] });
  g_mutex_unlock (&rows->lock);

  g_atomic_int_set (&rows->finished[row], TRUE);
  double n_finished = g_atomic_int_add (&rows->n_finished, 1) + 1;
  gb_progress_step (run->progress, n_finished / run->sweep->n_rows, _ ("Sweeping"), NULL);
}

gboolean
gb_sweep_run (GbSweep *sweep, const GbProgress *progress, GError **error)
{
  return gb_sweep_visit (sweep, NULL, NULL, progress, error);
}

gboolean
gb_sweep_was_visited (const GbSweep *sweep, guint row)
{
  return gb_sweep_is_finished (sweep, row) && sweep->rows->visited[row];
}

gboolean
gb_sweep_visit (GbSweep *sweep, GbSweepVisit visit, gconstpointer data, const GbProgress *progress,
                GError **error)
{
  g_autoptr (GbModel) base = gb_model_build (sweep->design, NULL, NULL);
  gb_parallel_for (sweep->n_rows, run_row, &(Run){ sweep, base, progress, visit, data });
  return gb_sweep_n_finished (sweep) == sweep->n_rows || gb_progress_check (progress, error);
}

void
gb_sweep_fill_table (const GbSweep *sweep, GbTable *table)
{
  guint first = gb_table_n_columns (table);
  guint n = sweep->columns->len;
  for (guint i = 0; i < n; i++)
    {
      const GbSweepColumn *column = gb_sweep_column (sweep, i);
      gb_table_add_column (table, column->name, column->name,
                           column->constraint ? GB_FLAG : column->quantity);
    }
  gb_table_add_column (table, "error", _ ("Reason for a gap"), GB_TEXT);

  for (guint row = 0; row < sweep->n_rows; row++)
    {
      gb_table_add_row (table);
      for (guint i = 0; i < n; i++)
        {
          double value = gb_sweep_value (sweep, row, i);
          gboolean verdict = gb_sweep_column (sweep, i)->constraint && gb_is_set (value);
          if (gb_sweep_word (sweep, row, i))
            gb_table_set_text (table, row, first + i, gb_sweep_word (sweep, row, i));
          else
            gb_table_set_number (table, row, first + i, verdict ? value > 0 : value);
        }
      if (gb_sweep_error (sweep, row))
        gb_table_set_text (table, row, first + n, gb_sweep_error (sweep, row));
    }
}

GbTable *
gb_sweep_tabulate (const GbSweep *sweep)
{
  g_autofree char *title = gb_study_describe (sweep->study);
  GbTable *table = gb_table_new (title);
  char **names = sweep->study->names;
  if (names)
    gb_table_add_column (table, "case", "case", GB_TEXT);
  gb_sweep_fill_table (sweep, table);
  for (guint row = 0; names && row < sweep->n_rows; row++)
    gb_table_set_text (table, row, 0, names[sweep->first_row + row]);
  return table;
}
