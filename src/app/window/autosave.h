/* Keeps a copy of a document's unsaved changes on the disk, for recovery.h to offer after a crash.
 * It is written on a worker, soon after each edit and during a drag. */
#pragma once

#include "app/document.h"
#include "app/window/autosave-slot.h"

#include <gtk/gtk.h>

#define GB_TYPE_AUTOSAVE (gb_autosave_get_type ())
G_DECLARE_FINAL_TYPE (GbAutosave, gb_autosave, GB, AUTOSAVE, GObject)

/* A failure to write is told in `window`, which must outlive the autosave. */
GbAutosave *gb_autosave_new (GbDocument *document, GtkWidget *window);

/* Carries on in the slot that the document was recovered from. */
void gb_autosave_resume (GbAutosave *self, GbAutosaveSlot *slot);

/* Frees it and removes its files: the document has been closed on purpose. */
void gb_autosave_discard (GbAutosave *self);
