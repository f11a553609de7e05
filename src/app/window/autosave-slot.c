#include "app/window/autosave-slot.h"

#include "base/error.h"
#include "base/i18n.h"
#include "formats/design-file.h"
#include "formats/file.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

static char *
slots_folder (void)
{
  return g_build_filename (g_get_user_state_dir (), "garboard", "drafts", NULL);
}

static GbAutosaveSlot *
slot_named (const char *id)
{
  g_autofree char *folder = slots_folder ();
  GbAutosaveSlot *slot = g_atomic_rc_box_new0 (GbAutosaveSlot);
  slot->design_path = g_strdup_printf ("%s/%s.garboard", folder, id);
  slot->lock_path = g_strdup_printf ("%s/%s.lock", folder, id);
  slot->lock = -1;
  return slot;
}

GbAutosaveSlot *
gb_autosave_slot_new (void)
{
  g_autofree char *id = g_uuid_string_random ();
  return slot_named (id);
}

static void
release (GbAutosaveSlot *slot, gboolean erase)
{
  if (slot->lock < 0)
    return;
  if (erase)
    {
      g_unlink (slot->design_path);
      g_unlink (slot->lock_path);
    }
  close (slot->lock);
  slot->lock = -1;
}

static void
slot_clear (gpointer data)
{
  GbAutosaveSlot *slot = data;
  release (slot, slot->erased);
  g_free (slot->design_path);
  g_free (slot->lock_path);
}

GbAutosaveSlot *
gb_autosave_slot_ref (GbAutosaveSlot *slot)
{
  return g_atomic_rc_box_acquire (slot);
}

void
gb_autosave_slot_unref (GbAutosaveSlot *slot)
{
  g_atomic_rc_box_release_full (slot, slot_clear);
}

/* A file system without locks is no reason to keep no autosave, nor to offer none. */
static gboolean
take_lock (GbAutosaveSlot *slot)
{
  slot->lock = g_open (slot->lock_path, O_RDWR | O_CREAT | O_CLOEXEC, 0600);
  if (slot->lock >= 0 && flock (slot->lock, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK)
    release (slot, FALSE);
  return slot->lock >= 0;
}

gboolean
gb_autosave_slot_write (GbAutosaveSlot *slot, const GbDesign *design, const char *origin,
                        const char *fingerprint, GError **error)
{
  if (!design)
    {
      release (slot, TRUE);
      return TRUE;
    }

  /* In place, since the lock is on this very file. */
  g_autofree char *folder = slots_folder ();
  g_autoptr (GString) note = g_string_new (origin);
  g_string_append_c (note, '\0');
  g_string_append (note, fingerprint ? fingerprint : "");
  gssize length = (gssize) note->len;
  if ((slot->lock < 0 && (g_mkdir_with_parents (folder, 0700) != 0 || !take_lock (slot)))
      || pwrite (slot->lock, note->str, length, 0) != length || ftruncate (slot->lock, length) != 0)
    {
      const char *cause = g_strerror (errno);
      g_autofree char *name = g_filename_display_name (folder);
      return gb_fail (error, GB_ERROR_FILE, _ ("Cannot write “%s”: %s"), name, cause);
    }
  return gb_design_save (design, slot->design_path, error);
}

char *
gb_autosave_slot_dup_origin (const GbAutosaveSlot *slot, char **fingerprint)
{
  g_autofree char *origin = NULL;
  gsize length;
  if (!g_file_get_contents (slot->lock_path, &origin, &length, NULL)
      || !g_path_is_absolute (origin))
    return NULL;
  *fingerprint = strlen (origin) + 1 < length ? g_strdup (origin + strlen (origin) + 1) : NULL;
  return g_steal_pointer (&origin);
}

GPtrArray *
gb_autosave_slots_claim (void)
{
  GPtrArray *slots = g_ptr_array_new_with_free_func ((GDestroyNotify) gb_autosave_slot_unref);
  g_autofree char *path = slots_folder ();
  g_autoptr (GDir) folder = g_dir_open (path, 0, NULL);
  const char *name;

  while (folder && (name = g_dir_read_name (folder)))
    if (gb_file_has_extension (name, ".garboard"))
      {
        g_autofree char *id = gb_file_stem (name);
        g_autoptr (GbAutosaveSlot) slot = slot_named (id);
        if (take_lock (slot))
          g_ptr_array_add (slots, g_steal_pointer (&slot));
      }
  return slots;
}
