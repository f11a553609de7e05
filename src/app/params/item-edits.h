/* The changes that the outline makes to a document's items, each as one step with its label. */
#pragma once

#include "app/document.h"

/* Finds starting values on a worker, then adds the item and selects it. An edit goes on the body
 * `on`, or on the hull if that is NULL. `failed` is given `owner` and the cause; neither happens
 * once `owner` is gone. */
typedef void (*GbItemRefused) (gpointer owner, const GError *error);
void gb_item_edit_add (GbDocument *document, const GbKind *kind, const char *on, gpointer owner,
                       GbItemRefused failed);

gboolean gb_item_edit_rename (GbDocument *document, const GbItem *item, const char *name,
                              GError **error);
gboolean gb_item_edit_switch (GbDocument *document, const GbItem *item, gboolean on,
                              GError **error);
gboolean gb_item_edit_duplicate (GbDocument *document, const GbItem *item, GError **error);
gboolean gb_item_edit_delete (GbDocument *document, const GbItem *item, GError **error);

/* `by` is -1 for earlier and 1 for later. FALSE if it is at that end already. */
gboolean gb_item_edit_move (GbDocument *document, const GbItem *item, int by);
