/* Resistance against speed. */
#pragma once

#include "analysis/resistance/resistance.h"
#include "base/steps.h"
#include "base/table.h"

/* The columns of the curve's table. A speed with no answer has only its first two, and a reason. */
typedef enum
{
  GB_CURVE_SPEED,
  GB_CURVE_FROUDE,
  GB_CURVE_RT,
  GB_CURVE_PE,
  GB_CURVE_FIRST_COMPONENT, /* viscous, residuary, correlation, appendages, bulb, transom, air */
  GB_CURVE_TRIM = GB_CURVE_FIRST_COMPONENT + 7,
  GB_CURVE_PORPOISING,
  GB_CURVE_IN_RANGE,
  GB_CURVE_METHOD,
  GB_CURVE_REASON,
  GB_CURVE_ERROR,
  GB_CURVE_FIRST_OTHER, /* to the last: the total by each other method that applies somewhere */
} GbCurveColumn;

/* Speeds that suit a design for `speed`: fewer where each needs the wave solver. */
GbSteps gb_resistance_speeds (const GbResistanceCase *test, double speed);

/* Fails only if cancelled. */
GbTable *gb_resistance_curve (const GbResistanceCase *test, GbSteps speeds,
                              const GbProgress *progress, GError **error);
