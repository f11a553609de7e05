/* Scores hulls against a problem's objectives and constraints. For waves it keeps a session at each
 * speed, so that every hull has the parent's panels and reuses its solution. */
#pragma once

#include "study/problem.h"

typedef struct GbJudge GbJudge;

/* With this wave model and refinement, at these speeds. `problem` must outlive it. */
GbJudge *gb_judge_new (const GbProblem *problem, GbWaveCase wave_case, GbSpeeds speeds,
                       const GbProgress *progress, GError **error);
void gb_judge_free (GbJudge *judge);

/* Safe in many threads at once. A hull that breaks a constraint on its hydrostatics is not solved,
 * and so has no objectives. */
gboolean gb_judge_score (const GbJudge *judge, const GbModel *model, const GbProgress *progress,
                         GbScore *score, GError **error);

/* Weighted over the speeds, in N; GB_UNSET where there are no waves to give them. */
typedef struct
{
  double rw_cut;
  double total; /* her friction and appendages, with the solver's waves */
} GbCrossCheck;

/* The objectives whatever the constraints. `check` may be NULL. */
gboolean gb_judge_measure (const GbJudge *judge, const GbModel *model, const GbProgress *progress,
                           GbScore *score, GbCrossCheck *check, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbJudge, gb_judge_free)
