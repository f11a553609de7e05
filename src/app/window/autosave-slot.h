/* Where one autosave lives, in $XDG_STATE_HOME/garboard/drafts: ID.garboard is the design, and
 * ID.lock names the file that it belongs to and, after a NUL, that file's fingerprint. The program
 * that keeps an autosave holds a lock on the latter, which the system lets go when that program
 * dies. */
#pragma once

#include "design/design.h"

/* Counted references. One thread at a time may use it. */
typedef struct
{
  char *design_path, *lock_path;
  int lock;        /* a descriptor, or -1 before the first write */
  gboolean erased; /* if set, the files go with the last reference */
} GbAutosaveSlot;

GbAutosaveSlot *gb_autosave_slot_new (void);
GbAutosaveSlot *gb_autosave_slot_ref (GbAutosaveSlot *slot);
void gb_autosave_slot_unref (GbAutosaveSlot *slot);

/* A NULL `design` empties the slot. `origin` is the design's own file, or NULL. */
gboolean gb_autosave_slot_write (GbAutosaveSlot *slot, const GbDesign *design, const char *origin,
                                 const char *fingerprint, GError **error);

/* NULL if the design has no file of its own. The fingerprint is NULL if none was kept. */
char *gb_autosave_slot_dup_origin (const GbAutosaveSlot *slot, char **fingerprint);

/* The slots (GbAutosaveSlot) that hold an autosave and that no running program keeps, now locked.
 */
GPtrArray *gb_autosave_slots_claim (void);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbAutosaveSlot, gb_autosave_slot_unref)
