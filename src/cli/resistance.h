/* What the commands `resistance` and `power` share. */
#pragma once

#include "analysis/resistance/resistance.h"
#include "cli/command.h"

/* Answers with the method, the `report` so far, and then every figure of resistance. */
void gb_run_add_resistance (GbRun *run, const GbResistanceCase *test, const GbResistance *found,
                            GbReport *report);

/* Reads --speeds into `speeds`, which stay if it was not given. */
gboolean gb_run_speeds (const GbRun *run, GbSteps *speeds, GError **error);
