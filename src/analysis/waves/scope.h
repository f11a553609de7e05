/* Which cases the wave models can answer, and what a user should know about an answer. */
#pragma once

#include "analysis/waves/waves.h"

/* The least Froude number that any model takes, and the greatest for this model and hull. */
#define GB_WAVES_SLOWEST 0.08
double gb_wave_case_fastest (const GbSubject *subject, GbWaveCase wave_case);

double gb_wave_case_froude (const GbSubject *subject, GbWaveCase wave_case);

/* In N, of a `drag` that is over ρV²L²/2; and the coefficient of a `force`. */
double gb_wave_case_force (const GbSubject *subject, GbWaveCase wave_case, double drag);
double gb_wave_case_coefficient (const GbSubject *subject, GbWaveCase wave_case, double force);

/* Refuses a case that lies outside the model, and warns of one near its edge. */
gboolean gb_wave_case_check (const GbSubject *subject, GbWaveCase wave_case, GPtrArray *warnings,
                             GError **error);

/* Whether thin-ship theory holds for her: each hull is slender and fine, and has no bulb. */
gboolean gb_waves_is_thin (const GbSubject *subject);
