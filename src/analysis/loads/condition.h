/* A loading condition: what is aboard, its mass and centre, and the vessel ready to float. */
#pragma once

#include "analysis/loads/loading.h"
#include "analysis/loads/loads.h"

/* Counted references; it never changes. */
typedef struct
{
  GbLoads *loads;
  const GbItem *item; /* NULL for the loads as they are listed */
  char *name;

  double *shares;       /* of each weight that is aboard */
  double *wind_shares;  /* of each windage */
  GbContents *contents; /* of each tank */

  GbLoading loading;
  GbLaden laden;
  GbFloating level;
  gboolean flooded;   /* some tank is */
  gboolean symmetric; /* her buoyancy and her liquids act alike at either heel */
  GPtrArray *warnings;

  GbSolid *buoyant;
  GArray *liquids;
} GbCondition;

/* The loads of the condition `item`, or as they are listed if that is NULL. The `load.*` settings
 * stand instead of the sums. With no weights, the mass is the displacement, and G lies in that
 * waterplane whatever the mass, over the centre of buoyancy that the mass has at her drawn trim.
 * Fails if she sinks. */
GbCondition *gb_condition_new (GbLoads *loads, const GbItem *item, GError **error);

/* The one that `load.condition` chooses. */
GbCondition *gb_condition_new_chosen (GbLoads *loads, GError **error);
GbCondition *gb_condition_of (const GbSubject *subject, GError **error);

/* With empty tanks, at `draft` amidships and her drawn trim, and with G at the height `vcg`. */
GbCondition *gb_condition_new_at (GbLoads *loads, double draft, double vcg, GError **error);

GbCondition *gb_condition_ref (GbCondition *condition);
void gb_condition_unref (GbCondition *condition);

/* Her position at no heel, free to trim. Fails if she stands on end. */
gboolean gb_condition_upright (const GbCondition *condition, GbFloating *out, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbCondition, gb_condition_unref)
