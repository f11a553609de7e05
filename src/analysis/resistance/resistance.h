/* Calm-water resistance, as the sum of Hollister's (1996) components. */
#pragma once

#include "analysis/resistance/appendages.h"
#include "analysis/resistance/delft.h"
#include "analysis/resistance/holtrop.h"
#include "analysis/resistance/recipe.h"

/* All that does not change with speed. */
typedef struct
{
  const GbSubject *subject; /* borrowed, for her bodies and the wave solver; may be NULL */
  GbParticulars particulars;
  GbRecipe recipe;
  double density, viscosity;
  const double *solved_waves; /* N: the wave solver's answer, if the caller already has it */
} GbResistanceCase;

/* At one speed. The tables in report.c define each figure. */
typedef struct
{
  double speed;
  double rt, pe, rv, rr, rcorr, rapp, rbulb, rtransom, rair;
  double form_factor, rf, cf, ca, ct, reynolds, viscosity;
  double volume_froude, error;
  double rbodies, rkeel, rtabs, hump_factor, interference;

  GbVesselType type;
  double shares[GB_N_METHODS];
  GbRecipe recipe; /* as resolved: its method is the one with the greatest share */
  GbHoltrop holtrop;
  GbDelft delft;
  GbPlaning planing;
  gboolean planes; /* `planing` is her state at this very speed */
  GbExcursions excursions;
} GbResistance;

extern const GbAnalysis gb_analysis_resistance;
extern const GbResultGroup gb_resistance_results; /* reads a GbResistance */

gboolean gb_resistance_case_of (const GbSubject *subject, GbResistanceCase *out, GError **error);

/* Another vessel in the same water and by the same recipe as `like`, so that only they differ. */
gboolean gb_resistance_case_like (const GbSubject *subject, const GbResistanceCase *like,
                                  GbResistanceCase *out, GError **error);

/* The kind that was given, or else the one that she looks like. */
GbVesselType gb_resistance_type (const GbResistanceCase *test);

/* Of her hulls and all their appendages, in m². */
double gb_resistance_wetted_area (const GbResistanceCase *test);

/* Whether each speed takes a run of the wave solver. */
gboolean gb_resistance_is_slow (const GbResistanceCase *test);

/* `progress` and `warnings` serve the wave solver, and may be NULL. */
gboolean gb_resistance_at (const GbResistanceCase *test, double speed, const GbProgress *progress,
                           GPtrArray *warnings, GbResistance *out, GError **error);

/* Adds the figures, the intermediate values of the techniques used, and the warnings. */
void gb_resistance_report (const GbResistanceCase *test, const GbResistance *resistance,
                           GbReport *report);

/* Those warnings alone. */
void gb_resistance_warn (const GbResistanceCase *test, const GbResistance *resistance,
                         GPtrArray *warnings);

/* The method in words, such as "Planing boat: Holtrop 1984 (30 %), Savitsky 1964 (70 %)". */
char *gb_resistance_describe (const GbResistanceCase *test, const GbResistance *resistance);
