/* What a search's winner is worth. A search finds the errors of its model as readily as better
 * hulls, so parent and winner are solved again with the nonlinear model on a finer mesh. */
#pragma once

#include "base/table.h"
#include "study/search.h"

/* GB_UNSET where it was not, or could not be, found. */
typedef struct
{
  double before, after;
} GbChange;

typedef struct
{
  guint individual;
  GbModel *winner; /* its design has the parent pinned */

  GbChange searched[GB_OBJECTIVES], confirmed[GB_OBJECTIVES];
  GbChange wave_cut; /* the resistance from the wake's waves, in the confirming solutions */
  GbChange total;    /* the whole resistance, with the waves of those solutions */

  GArray *speeds; /* double, m/s: where the two were compared, with the search's model */
  GArray *curve;  /* GbChange of the first objective, at each */
  GPtrArray *warnings;
} GbVerdict;

/* Builds the search's `individual`, which is quick. It has only the searched figures. */
GbVerdict *gb_verdict_new (const GbProblem *problem, const GbSearch *search, guint individual,
                           GError **error);
void gb_verdict_free (GbVerdict *verdict);

/* Confirms and compares, as far as the settings ask. A solution that fails, or a gain that does not
 * survive, is a warning. FALSE if it was cancelled, with what it had found by then. */
gboolean gb_verdict_confirm (GbVerdict *verdict, const GbProblem *problem,
                             const GbProgress *progress);

/* A copy of `design`, as it is now, with the winner's hull and with the search's parent pinned. Its
 * title, studies and other settings stay. */
GbDesign *gb_verdict_adopt (const GbVerdict *verdict, const GbProblem *problem,
                            const GbDesign *design);

/* In per cent of `before`; negative is a gain. */
double gb_change_per_cent (GbChange change);

/* The finding, in a sentence. */
char *gb_verdict_describe (const GbVerdict *verdict, const GbProblem *problem);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbVerdict, gb_verdict_free)
