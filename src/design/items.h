/* Changes to a design's list of items. One that is refused changes nothing. An item is renamed and
 * switched off by setting its parameters "ID.name" and "ID.enabled". */
#pragma once

#include "design/design.h"
#include "design/kinds.h"

/* NULL if there is none; `error` then suggests the nearest id. */
const GbItem *gb_design_find_item (const GbDesign *design, const char *id, GError **error);

/* An id that is free: `stem`, or that with a number. */
char *gb_design_free_id (const GbDesign *design, const char *stem);

/* Puts a new item last, with values that suit the vessel, which it builds to find them. A NULL `id`
 * asks for a free one. The item that comes back is the design's. */
const GbItem *gb_design_add_item (GbDesign *design, const GbKind *kind, const char *id,
                                  GError **error);

/* The same from the "KIND:ID" of `--add`, or from a KIND alone. */
gboolean gb_design_add_text (GbDesign *design, const char *text, GError **error);

/* The same without building, to suit `subject`: the design's vessel without her live targets. */
const GbItem *gb_design_add_suited (GbDesign *design, const GbKind *kind, const char *id,
                                    const GbSubject *subject, GError **error);

/* A body's edits go with it, when it is removed and when it is duplicated. */
gboolean gb_design_remove_item (GbDesign *design, const char *id, GError **error);
const GbItem *gb_design_duplicate_item (GbDesign *design, const char *id, GError **error);

/* Changes places with the next of its stack or class (`by` 1) or with the one before (-1). FALSE
 * if there is none. */
gboolean gb_design_move_item (GbDesign *design, const char *id, int by);

/* Takes over the caller's reference to `part`, which is of the kind's type; NULL removes it. */
void gb_design_set_item_part (GbDesign *design, const char *id, gpointer part);
