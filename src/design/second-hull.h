/* A second hull, from any input: a trimaran's float, or an outrigger. */
#pragma once

#include "bodies/body.h"
#include "design/design.h"

/* The item's part. The design keeps what its `source` named, and so reopens without that file. */
typedef struct
{
  char *source;
  GbDesign *design;
  GbHull *hull; /* that design, built */
} GbSecondHull;

extern const GbPartType gb_part_second_hull;
extern const GbBodyKind gb_body_hull;

/* Builds `design`, and keeps of it only what shapes it. */
GbSecondHull *gb_second_hull_new (const char *source, const GbDesign *design, GError **error);

/* Makes it the source of the second hull `id`, and takes over the reference. It may be NULL. */
gboolean gb_second_hull_set (GbDesign *design, const char *id, GbSecondHull *second,
                             GError **error);
