/* The settings of the exports for CAD programs and for flow solvers. */
#pragma once

#include "base/param.h"

typedef struct
{
  double tolerance; /* m, or GB_UNSET */

  int half;
  double scale; /* 1 to this */
  double heel;
  double edge; /* m at full size, or GB_UNSET */
} GbExchangeSettings;

extern const GbParamGroup gb_exchange_params;

GbExchangeSettings gb_exchange_settings_read (const GbValues *values);
