/* Searches that are ready to run, for a designer who has set none up. */
#pragma once

#include "design/model.h"

typedef struct
{
  const char *title, *detail; /* marked with N_() */
  gboolean (*suits) (const GbModel *model);
  void (*set_up) (GbDesign *design, const GbModel *model);
} GbGoal;

/* The `index`th of those that suit the vessel, the most likely first; NULL after the last. */
const GbGoal *gb_goal_for (const GbModel *model, guint index);

/* Whether the design says what to minimise or what may change. */
gboolean gb_goal_is_given (const GbDesign *design);
