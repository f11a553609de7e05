#include "design/kinds.h"

#include "analysis/loads/contents.h"
#include "analysis/loads/loads.h"
#include "analysis/rules/criterion.h"
#include "base/error.h"
#include "base/i18n.h"
#include "base/spelling.h"
#include "design/second-hull.h"
#include "variation/develop.h"
#include "variation/edit.h"
#include "variation/hand/hand.h"

/* In the order that the window offers them. */
static const GbKind *const kinds[] = {
  /* Bodies. */
  &gb_body_fin.kind,
  &gb_body_rudder.kind,
  &gb_body_ballast.kind,
  &gb_body_daggerboard.kind,
  &gb_body_skeg.kind,
  &gb_body_gondola.kind,
  &gb_body_bilge_keel.kind,
  &gb_body_house.kind,
  &gb_body_well.kind,
  &gb_body_bulwark.kind,
  &gb_body_deck.kind,
  &gb_body_tube.kind,
  &gb_body_box.kind,
  &gb_body_hull.kind,
  &gb_body_bridge.kind,

  /* Edits. */
  &gb_edit_push.kind,
  &gb_edit_net.kind,
  &gb_edit_knuckle.kind,
  &gb_edit_fair.kind,
  &gb_edit_surface.kind,
  &gb_edit_scale.kind,
  &gb_edit_insert.kind,
  &gb_edit_develop.kind,
  &gb_edit_targets.kind,
  &gb_edit_bulb.kind,

  /* Loads. */
  &gb_kind_weight,
  &gb_kind_tank,
  &gb_kind_opening,
  &gb_kind_windage,
  &gb_kind_condition,
  &gb_kind_criterion,
};

guint
gb_kind_count (void)
{
  return G_N_ELEMENTS (kinds);
}

const GbKind *
gb_kind_at (guint index)
{
  return kinds[index];
}

const GbKind *
gb_kind_find (const char *name, GError **error)
{
  GbSpelling spelling = { .typed = name };
  for (guint i = 0; i < G_N_ELEMENTS (kinds); i++)
    {
      if (g_str_equal (kinds[i]->name, name))
        return kinds[i];
      gb_spelling_offer (&spelling, kinds[i]->name);
    }

  gb_error_set (error, GB_ERROR_NAME, NULL,
                _ ("There is no kind of item “%s”; the nearest is “%s”"), name, spelling.nearest);
  return NULL;
}
