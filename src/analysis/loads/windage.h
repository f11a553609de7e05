/* Windage that the vessel's own bodies do not show: deck cargo, a funnel, masts and rails. */
#pragma once

#include "analysis/afloat/profile.h"
#include "analysis/analysis.h"

typedef struct
{
  const GbItem *item;
  GbSideArea side;
} GbWindage;

extern const GbKind gb_kind_windage;

/* Each GbWindage of the subject. */
GArray *gb_windages_of (const GbSubject *subject);
