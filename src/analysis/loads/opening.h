/* An opening: a point through which she floods once it is under water. */
#pragma once

#include "analysis/analysis.h"

typedef struct
{
  const GbItem *item;
  GbVec3 point;
} GbOpening;

extern const GbKind gb_kind_opening;

/* Each GbOpening of the subject; a pair is two. */
GArray *gb_openings_of (const GbSubject *subject);
