/* One open design: its undo history, and the hull built from it. Building runs on a worker, and
 * the newest request wins. Use it from the main thread only; what it returns is borrowed, and may
 * be handed to a worker with gb_design_ref() or gb_model_ref().
 *
 * Signals, all without arguments:
 *   "changed"  the design, the history or the file changed; the model has yet to follow
 *   "built"    the model, the parent, the error or the units changed
 *   "pointed"  another parameter is pointed at
 *   "selected" another item is selected */
#pragma once

#include "app/job.h"
#include "app/params/stretch.h"
#include "design/history.h"

#include <gio/gio.h>

#define GB_TYPE_DOCUMENT (gb_document_get_type ())
G_DECLARE_FINAL_TYPE (GbDocument, gb_document, GB, DOCUMENT, GObject)

/* Refers to `design`, which counts as saved. */
GbDocument *gb_document_new (GbDesign *design);

/* The design as it stands, with any gesture that is under way. */
GbDesign *gb_document_get_design (GbDocument *self);

/* The last hull that could be built; NULL until there has been one. */
GbModel *gb_document_get_model (GbDocument *self);

/* What to show as a ghost, and to compare with: the hull given to gb_document_show_ghost(), else
 * the pin, else the unvaried hull of a varied design, else NULL. */
GbModel *gb_document_get_parent (GbDocument *self);

/* The model's size against the original's, and the ranges that params/ranges.h narrows. */
GbStretch gb_document_get_stretch (GbDocument *self);
const GArray *gb_document_get_ranges (GbDocument *self);

/* Why the design as it stands makes no hull, or NULL. */
const GError *gb_document_get_error (GbDocument *self);

/* Why the pinned or unvaried parent makes no hull, or NULL. */
const GError *gb_document_get_parent_error (GbDocument *self);

/* The job that builds, for a job bar to show and to stop. */
GbJob *gb_document_get_job (GbDocument *self);

/* Whether the model has yet to catch up with the design. */
gboolean gb_document_is_building (GbDocument *self);

/* The hull to export or to start a long job from: NULL, with the cause, unless it is that of the
 * design as it stands. If the worker has not caught up, it waits a moment for that. The caller owns
 * it. */
GbModel *gb_document_dup_current_model (GbDocument *self, GError **error);

/* For the screen: clear `local` before writing a file with them. */
GbUnits gb_document_get_units (GbDocument *self);
void gb_document_set_unit_system (GbDocument *self, GbUnitSystem system);

/* One step of the undo history. `after` is a changed copy of the design, to which it refers. The
 * label completes "Undo: …", as in "Add Station". */
void gb_document_edit (GbDocument *self, const char *label, GbDesign *after);

/* The same for one parameter. A refused value records nothing. */
gboolean gb_document_set (GbDocument *self, const char *name, GbValue value, GError **error);

/* A gesture previews changed copies of the committed design, and ends in one step or in none. */
GbDesign *gb_document_get_committed (GbDocument *self);
void gb_document_preview (GbDocument *self, GbDesign *design);
void gb_document_commit (GbDocument *self, const char *label);
void gb_document_abandon (GbDocument *self);
gboolean gb_document_in_gesture (GbDocument *self);

/* The label of a step that brought the parameter `name` to its present value. */
char *gb_document_describe_change (GbDocument *self, const GbDesign *after, const char *name);

/* Shows `model` in the parent's place until it is called with NULL. It is no edit. */
void gb_document_show_ghost (GbDocument *self, GbModel *model);

/* The name of the parameter whose row the user points at, or NULL. */
const char *gb_document_get_pointed (GbDocument *self);
void gb_document_point_at (GbDocument *self, const char *name);

/* The id of the item whose rows and handles are shown, or NULL for the hull itself. */
const char *gb_document_get_selected (GbDocument *self);
void gb_document_select (GbDocument *self, const char *id);

const GbHistory *gb_document_get_history (GbDocument *self);
void gb_document_go_to (GbDocument *self, guint position);

/* The design as it was opened. */
GbDesign *gb_document_get_original (GbDocument *self);

/* The same if that has the item, and else the design as it was when the item first came. */
GbDesign *gb_document_get_first_with (GbDocument *self, const GbItem *item);

/* The .garboard file, or NULL if there is none yet. */
const char *gb_document_get_path (GbDocument *self);

/* Stands for what that file held when it was last read or written here, or is NULL. */
const char *gb_document_get_fingerprint (GbDocument *self);

/* Without a step in the history, so that undo does not take it back. */
void gb_document_retitle (GbDocument *self, const char *title);

/* Notes that `path` holds `saved`. Any may be NULL, as after an import or a recovery. */
void gb_document_mark_saved (GbDocument *self, const char *path, const char *fingerprint,
                             GbDesign *saved);

/* What to call it in a title or a suggested file name: the file's stem, else the design's title. */
char *gb_document_dup_name (GbDocument *self);
