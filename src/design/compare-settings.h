/* The compare.* parameters: how a parent is laid over its derivative. */
#pragma once

#include "base/param.h"

typedef enum
{
  GB_ALIGN_ORIGIN,
  GB_ALIGN_STERN,
  GB_ALIGN_AMIDSHIPS,
  GB_ALIGN_BOW,
  GB_ALIGN_LENGTH,
} GbAlign;

typedef struct
{
  int align; /* GbAlign */
  int split; /* a flag */
  const char *show;
} GbCompareSettings;

extern const GbParamGroup *const gb_compare_settings[];

GbCompareSettings gb_compare_settings_read (const GbValues *values);
