/* A weight: a typed mass, or a surface or a body weighed from its density. */
#pragma once

#include "analysis/analysis.h"

typedef struct
{
  const GbItem *item; /* a weight, or a body of ballast */
  const char *group;  /* borrowed; may be empty */
  double mass;        /* kg, with the margin */
  double margin;      /* kg */
  GbVec3 centre;

  /* It is spread over the faces of the vessel that have this body and one of these roles or, with
   * no roles, evenly over `length` about its centre. */
  guint body;
  GbRole roles;
  double length;
} GbWeightEntry;

extern const GbKind gb_kind_weight;

/* Each GbWeightEntry of the subject. Its bodies of ballast are among them if there is any other. */
GArray *gb_weights_of (const GbSubject *subject, GError **error);

/* Whether its mass and its centre are parameters of its own. */
gboolean gb_weight_is_typed (const GbWeightEntry *weight);
gboolean gb_weight_is_ballast (const GbWeightEntry *weight);

static inline gboolean
gb_weight_covers (const GbWeightEntry *weight, const GbTriangle *face)
{
  return face->body == weight->body && (face->role & weight->roles);
}
