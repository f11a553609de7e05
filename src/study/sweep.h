/* A study's results: one row for each point, with the first parameter changing slowest. */
#pragma once

#include "analysis/expression.h"
#include "base/table.h"
#include "design/model.h"
#include "study/study.h"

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
  gboolean whole;

  struct GbSweepRows *rows;
} GbSweep;

/* Checks the study against the design, and computes nothing. It refers to the design. */
GbSweep *gb_sweep_new (GbDesign *design, const GbStudy *study, GbShard shard, GError **error);
GbSweep *gb_sweep_ref (GbSweep *sweep);
void gb_sweep_unref (GbSweep *sweep);

/* Computes the unfinished rows, on all cores. It fails only when it is cancelled. */
gboolean gb_sweep_run (GbSweep *sweep, const GbProgress *progress, GError **error);

guint gb_sweep_n_finished (const GbSweep *sweep);
gboolean gb_sweep_is_finished (const GbSweep *sweep, guint row);

static inline const GbSweepColumn *
gb_sweep_column (const GbSweep *sweep, guint column)
{
  return &g_array_index (sweep->columns, GbSweepColumn, column);
}

/* GB_UNSET in a gap, and until the row is finished; a swept parameter is always there. */
double gb_sweep_value (const GbSweep *sweep, guint row, guint column);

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

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbSweep, gb_sweep_unref)
