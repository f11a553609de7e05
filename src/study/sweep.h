/* A study's results: one row for each of its cases. */
#pragma once

#include "analysis/expression.h"
#include "base/table.h"
#include "design/model.h"
#include "study/cases.h"

#define GB_SWEEP_MAX_ROWS 100000 /* in one run; a larger study goes in shards */

/* Share `index` (from 1) of `count`: a run of consecutive rows. All zero is the whole. */
typedef struct
{
  guint index, count;
} GbShard;

typedef struct
{
  const char *name; /* as typed */
  const char *label;
  GbQuantity quantity;
  GbExpression *expression; /* NULL for a swept parameter */
  gboolean shown;           /* one of the study's `show` */
  gboolean constraint;      /* its values are margins: see gb_expression_margin() */
} GbSweepColumn;

/* Counted references. The fields never change, and finished rows may be read from any thread while
 * it runs. */
typedef struct
{
  GbDesign *design;
  GbStudy *study;
  GArray *columns; /* GbSweepColumn: the parameters, then each different expression */
  guint x_column, y_column;
  guint n_rows;
  guint first_row; /* of the whole study */
  GbShard shard;
  gboolean whole;
  gboolean scattered; /* its rows make neither a curve nor a map */

  GbCases *cases;
  struct GbSweepRows *rows;
} GbSweep;

/* Checks the study against the design, and computes nothing. It refers to the design. */
GbSweep *gb_sweep_new (GbDesign *design, const GbStudy *study, GbShard shard, GError **error);
GbSweep *gb_sweep_ref (GbSweep *sweep);
void gb_sweep_unref (GbSweep *sweep);

/* Computes the unfinished rows, on all cores. It fails only when it is cancelled. */
gboolean gb_sweep_run (GbSweep *sweep, const GbProgress *progress, GError **error);

/* The same, and shows `visit` each row's hull, in any thread. Its failure is the row's gap. */
typedef gboolean (*GbSweepVisit) (const GbSweep *sweep, guint row, const GbModel *model,
                                  GPtrArray *warnings, gconstpointer data, GError **error);
gboolean gb_sweep_visit (GbSweep *sweep, GbSweepVisit visit, gconstpointer data,
                         const GbProgress *progress, GError **error);
gboolean gb_sweep_was_visited (const GbSweep *sweep, guint row);

guint gb_sweep_n_finished (const GbSweep *sweep);
gboolean gb_sweep_is_finished (const GbSweep *sweep, guint row);

static inline const GbSweepColumn *
gb_sweep_column (const GbSweep *sweep, guint column)
{
  return &g_array_index (sweep->columns, GbSweepColumn, column);
}

/* GB_UNSET in a gap, and until the row is finished; a swept number is always there. */
double gb_sweep_value (const GbSweep *sweep, guint row, guint column);

/* The value of a swept choice or text, or NULL. */
const char *gb_sweep_word (const GbSweep *sweep, guint row, guint column);

/* The name of the row's case, or else its number. */
char *gb_sweep_name (const GbSweep *sweep, guint row);

/* Why a finished row has a gap, or NULL. */
const char *gb_sweep_error (const GbSweep *sweep, guint row);

/* Whether the row is finished and meets every constraint. */
gboolean gb_sweep_passes (const GbSweep *sweep, guint row);

/* Gives `design`, a copy that may be changed, the row's values of the swept parameters. */
gboolean gb_sweep_apply (const GbSweep *sweep, guint row, GbDesign *design, GError **error);

/* Adds the first warning of each kind among the finished rows, up to a few kinds. */
void gb_sweep_warn (const GbSweep *sweep, GPtrArray *warnings);

/* Every row, with a last column for the reason of any gap. */
GbTable *gb_sweep_tabulate (const GbSweep *sweep);

/* The same, after the columns that `table` has, which are left empty. It must have no rows. */
void gb_sweep_fill_table (const GbSweep *sweep, GbTable *table);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbSweep, gb_sweep_unref)
