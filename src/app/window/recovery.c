#include "app/window/recovery.h"

#include "app/widgets/host.h"
#include "app/window/opening.h"
#include "base/i18n.h"
#include "formats/open.h"

#include <glib/gstdio.h>

#define MOST_LISTED 8

typedef struct
{
  GbAutosaveSlot *slot;
  GbDocument *document;
} Orphan;

static void
orphan_clear (gpointer data)
{
  Orphan *orphan = data;
  gb_autosave_slot_unref (orphan->slot);
  g_object_unref (orphan->document);
}

/* It is kept for the user to look into, under a name that is not offered again. */
static void
set_aside (GbWindow *window, GbAutosaveSlot *slot, GError *error)
{
  g_autofree char *path = g_strconcat (slot->design_path, ".unreadable", NULL);
  g_autofree char *name = g_filename_display_name (path);
  slot->erased = g_rename (slot->design_path, path) == 0;
  if (slot->erased)
    g_prefix_error (&error, _ ("They are kept as “%s”. "), name);
  gb_alert (GTK_WIDGET (window), _ ("Cannot Recover Unsaved Changes"), error);
}

/* NULL if it cannot be read. */
static GbDocument *
load_autosave (GbWindow *window, GbAutosaveSlot *slot)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GbDesign) design = gb_open (slot->design_path, NULL, NULL, &error);
  if (!design)
    {
      set_aside (window, slot, error);
      return NULL;
    }

  GbDocument *document = gb_document_new (design);
  g_autofree char *fingerprint = NULL;
  g_autofree char *origin = gb_autosave_slot_dup_origin (slot, &fingerprint);
  gb_document_mark_saved (document, origin, fingerprint, NULL);
  return document;
}

static void
append_line (GString *text, const Orphan *orphan)
{
  GStatBuf info = { 0 };
  g_stat (orphan->slot->design_path, &info);
  g_autoptr (GDateTime) time = g_date_time_new_from_unix_local (info.st_mtime);
  g_autofree char *when = g_date_time_format (time, "%e %b %Y, %H:%M");
  g_autofree char *name = gb_document_dup_name (orphan->document);
  g_string_append_printf (text, "\n“%s”, %s", name, g_strchug (when));
}

static void
on_response (AdwMessageDialog *dialog, const char *response, GbWindow *window)
{
  g_autoptr (GArray) orphans = g_object_steal_data (G_OBJECT (dialog), "orphans");
  for (guint i = 0; orphans && i < orphans->len; i++)
    {
      const Orphan *orphan = &g_array_index (orphans, Orphan, i);
      if (g_str_equal (response, "recover"))
        gb_autosave_resume (gb_window_get_autosave (gb_opening_show (window, orphan->document)),
                            orphan->slot);
      else if (g_str_equal (response, "discard"))
        orphan->slot->erased = TRUE;
    }
}

static void
ask (GbWindow *window, GArray *orphans)
{
  g_autoptr (GString) body = g_string_new (_ ("Garboard stopped before these were saved:"));
  g_string_append_c (body, '\n');
  for (guint i = 0; i < orphans->len; i++)
    append_line (body, &g_array_index (orphans, Orphan, i));

  AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG (
      adw_message_dialog_new (GTK_WINDOW (window), _ ("Recover Unsaved Changes?"), body->str));
  adw_message_dialog_add_responses (dialog, "later", _ ("_Later"), "discard", _ ("_Discard"),
                                    "recover", _ ("_Recover"), NULL);
  adw_message_dialog_set_response_appearance (dialog, "discard", ADW_RESPONSE_DESTRUCTIVE);
  adw_message_dialog_set_response_appearance (dialog, "recover", ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response (dialog, "recover");
  adw_message_dialog_set_close_response (dialog, "later");
  g_object_set_data_full (G_OBJECT (dialog), "orphans", g_array_ref (orphans),
                          (GDestroyNotify) g_array_unref);
  g_signal_connect_object (dialog, "response", G_CALLBACK (on_response), window, 0);
  gtk_window_present (GTK_WINDOW (dialog));
}

void
gb_recovery_offer (GbWindow *window)
{
  g_autoptr (GPtrArray) slots = gb_autosave_slots_claim ();
  g_autoptr (GArray) orphans = g_array_new (FALSE, FALSE, sizeof (Orphan));
  g_array_set_clear_func (orphans, orphan_clear);

  /* Any more wait for the next start, so that nothing is discarded unseen. */
  for (guint i = 0; i < slots->len && orphans->len < MOST_LISTED; i++)
    {
      GbDocument *document = load_autosave (window, slots->pdata[i]);
      if (document)
        g_array_append_vals (orphans, &(Orphan){ gb_autosave_slot_ref (slots->pdata[i]), document },
                             1);
    }
  if (orphans->len > 0)
    ask (window, orphans);
}
