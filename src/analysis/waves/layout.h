/* How many panels there are and how they are spaced. Hulls that share a layout have panels that
 * correspond one for one, and move smoothly from the one hull to the other. */
#pragma once

#include "analysis/waves/body.h"

typedef struct
{
  /* The hull: strips between stations, and the panels round each. */
  guint n_nose, n_middle, n_tail, n_girth;

  /* The water: columns of panels, whose length changes by a factor from each to the next away from
   * the hull, and rows, which widen outboard. */
  guint n_ahead, n_along, n_behind, n_rows;
  double ahead_growth, behind_growth, row_growth;
  double breadth;
  double cut_length; /* of the water at the far end that is clear of the hull's local disturbance */

  /* The rows behind a dry transom. With none, a transom is closed by a false tail. */
  guint n_wake_rows;

  double dryness; /* of the transom, from 0 to 1; in between, both kinds of flow are blended */
  gboolean wet_transom; /* one of some size, which the speed is too low to clear */
  gboolean split;       /* a few sections are in two, and have been bridged */
} GbFlowLayout;

typedef enum
{
  GB_TRANSOM_AS_IT_IS, /* whichever has the greater share */
  GB_TRANSOM_OTHERWISE,
} GbTransomChoice;

/* Refuses a multihull, and a case that needs more panels than there is memory for. */
gboolean gb_flow_layout_plan (const GbFlowBody *body, double froude, double refine,
                              GbTransomChoice choice, GbFlowLayout *out, GError **error);

guint gb_flow_layout_hull_panels (const GbFlowLayout *layout);
guint gb_flow_layout_water_panels (const GbFlowLayout *layout);
guint gb_flow_layout_panels (const GbFlowLayout *layout);
