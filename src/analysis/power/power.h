/* Powering: a vessel's propeller, the power and the fuel that she needs, and what her engine gives
 * her. docs/power.md has the methods. */
#pragma once

#include "analysis/power/propulsion.h"
#include "base/steps.h"
#include "base/table.h"

/* A vessel with her propeller chosen, at her speed. The tables in power.c define each figure. */
typedef struct
{
  GbResistanceCase test;
  GbDrive drive;
  GbResistance resistance;
  GbPropulsion propulsion;
  double count, top_speed, bollard_pull;
} GbPower;

/* The columns of the curve's table. A speed with no answer has only the first, and a reason. */
typedef enum
{
  GB_POWER_SPEED,
  GB_POWER_RT,
  GB_POWER_PE,
  GB_POWER_PB,
  GB_POWER_PD,
  GB_POWER_RPM,
  GB_POWER_ETA_0,
  GB_POWER_FUEL_RATE,
  GB_POWER_RANGE,
  GB_POWER_IN_RANGE,
  GB_POWER_REASON,
} GbPowerColumn;

extern const GbAnalysis gb_analysis_power;

/* `values` (which may be NULL) hold the power.* and propeller.* settings. `warnings` may be NULL.
 */
gboolean gb_power_compute (const GbResistanceCase *test, const GbValues *values, double speed,
                           const GbProgress *progress, GPtrArray *warnings, GbPower *out,
                           GError **error);

/* Adds the figures of powering, but not those of resistance. */
void gb_power_report (const GbPower *power, GbReport *report);

/* The speeds that show both her own and her top speed. */
GbSteps gb_power_speeds (const GbPower *power);

/* With the same propeller at every speed. It fails only if cancelled. */
GbTable *gb_power_curve (const GbPower *power, GbSteps speeds, const GbProgress *progress,
                         GError **error);
