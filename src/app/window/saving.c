#include "app/window/saving.h"

#include "app/widgets/chooser.h"
#include "app/widgets/host.h"
#include "app/window/disk.h"
#include "app/window/recent.h"
#include "base/i18n.h"
#include "formats/design-file.h"
#include "formats/examples.h"
#include "formats/file.h"

#include <adwaita.h>

/* Flags of the window. */
#define ASKING_KEY "gb-asking"
#define CLOSING_KEY "gb-closing" /* once the design is saved */

static const GbFileKind design_kinds[] = {
  { N_ ("Garboard designs"), ".garboard" },
  { NULL },
};

static gboolean
is_title_of_example (const char *title)
{
  gboolean found = FALSE;
  for (guint i = 0; !found && i < gb_example_count (); i++)
    {
      g_autoptr (GbDesign) example = gb_example_load (gb_example_name (i), NULL);
      found = example && g_str_equal (example->title, title);
    }
  return found;
}

/* A design that has no title of its own takes that of its first file. */
static GbDesign *
design_to_save (GbDocument *document, const char *path)
{
  GbDesign *design = gb_document_get_committed (document);
  if (gb_document_get_path (document) || (*design->title && !is_title_of_example (design->title)))
    return gb_design_ref (design);

  g_autofree char *stem = gb_file_stem (path);
  GbDesign *copy = gb_design_copy (design);
  gb_design_set_title (copy, stem);
  return copy;
}

static void
save_to (gpointer window, const char *path)
{
  GbDocument *document = gb_document_of (window);
  g_autoptr (GbDesign) design = design_to_save (document, path);
  g_autoptr (GError) error = NULL;
  if (!gb_design_save (design, path, &error))
    {
      gb_alert (window, _ ("The Design Was Not Saved"), error);
      return;
    }

  g_autofree char *fingerprint = gb_disk_fingerprint (path);
  g_autofree char *name = g_filename_display_basename (path);
  if (design != gb_document_get_committed (document))
    gb_document_retitle (document, design->title);
  gb_recent_add (path);
  gb_document_mark_saved (document, path, fingerprint, design);
  if (g_object_get_data (window, CLOSING_KEY))
    gtk_window_close (window);
  else
    gb_toast (window, _ ("Saved “%s”"), name);
}

static void
save_as (GtkWindow *window)
{
  g_autofree char *stem = gb_document_dup_name (gb_document_of (GTK_WIDGET (window)));
  g_autofree char *name = g_strconcat (stem, ".garboard", NULL);
  gb_choose_save (window, _ ("Save the Design"), name, design_kinds, save_to);
}

/* The dialog outlives its answer, and libadwaita 1.2 does not notice if its parent has gone. */
static void
end_question (GtkWindow *dialog, const char *response, GtkWindow *window)
{
  gtk_window_set_transient_for (dialog, NULL);
  g_object_set_data (G_OBJECT (window), ASKING_KEY, NULL);
}

static void
ask (GtkWindow *window, AdwMessageDialog *dialog, GCallback on_response)
{
  adw_message_dialog_set_close_response (dialog, "cancel");
  g_signal_connect_object (dialog, "response", G_CALLBACK (end_question), window, 0);
  g_signal_connect_object (dialog, "response", on_response, window, G_CONNECT_SWAPPED);
  g_object_set_data (G_OBJECT (window), ASKING_KEY, dialog);
  gtk_window_present (GTK_WINDOW (dialog));
}

static void
on_overwrite_response (GtkWindow *window, const char *response)
{
  if (g_str_equal (response, "overwrite"))
    save_to (window, gb_document_get_path (gb_document_of (GTK_WIDGET (window))));
  else if (g_str_equal (response, "copy"))
    save_as (window);
}

static void
confirm_overwrite (GtkWindow *window, const char *path)
{
  g_autofree char *name = g_filename_display_basename (path);
  AdwMessageDialog *dialog =
      ADW_MESSAGE_DIALOG (adw_message_dialog_new (window, _ ("Overwrite the Changed File?"), NULL));
  adw_message_dialog_format_body (
      dialog, _ ("Something else has written to “%s”. Its changes are lost if you overwrite them."),
      name);
  adw_message_dialog_add_responses (dialog, "cancel", _ ("_Cancel"), "overwrite", _ ("_Overwrite"),
                                    "copy", _ ("Save _As…"), NULL);
  adw_message_dialog_set_response_appearance (dialog, "overwrite", ADW_RESPONSE_DESTRUCTIVE);
  adw_message_dialog_set_response_appearance (dialog, "copy", ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response (dialog, "copy");
  ask (window, dialog, G_CALLBACK (on_overwrite_response));
}

static void
save (GtkWindow *window, gboolean ask_name, gboolean then_close)
{
  GbDocument *document = gb_document_of (GTK_WIDGET (window));
  const char *path = gb_document_get_path (document);
  if (g_object_get_data (G_OBJECT (window), ASKING_KEY))
    return;

  g_object_set_data (G_OBJECT (window), CLOSING_KEY, GINT_TO_POINTER (then_close));
  if (ask_name || !path)
    save_as (window);
  else if (gb_disk_has_changed (document))
    confirm_overwrite (window, path);
  else
    save_to (window, path);
}

void
gb_saving_save (GtkWindow *window, gboolean ask_name)
{
  save (window, ask_name, FALSE);
}

static void
on_close_response (GtkWindow *window, const char *response)
{
  if (g_str_equal (response, "discard"))
    gtk_window_destroy (window);
  else if (g_str_equal (response, "save"))
    save (window, FALSE, TRUE);
}

gboolean
gb_saving_confirm_close (GtkWindow *window)
{
  GbDocument *document = gb_document_of (GTK_WIDGET (window));
  if (!gb_history_is_modified (gb_document_get_history (document)) && !gb_disk_has_lost (document))
    return TRUE;
  if (g_object_get_data (G_OBJECT (window), ASKING_KEY))
    return FALSE;

  g_autofree char *name = gb_document_dup_name (document);
  AdwMessageDialog *dialog =
      ADW_MESSAGE_DIALOG (adw_message_dialog_new (window, _ ("Save Changes?"), NULL));
  adw_message_dialog_format_body (
      dialog,
      gb_history_is_modified (gb_document_get_history (document))
          ? _ ("“%s” has changes that are not saved. They are lost if you discard them.")
          : _ ("The file of “%s” no longer holds the design that this window shows."),
      name);
  adw_message_dialog_add_responses (dialog, "cancel", _ ("_Cancel"), "discard", _ ("_Discard"),
                                    "save", _ ("_Save"), NULL);
  adw_message_dialog_set_response_appearance (dialog, "discard", ADW_RESPONSE_DESTRUCTIVE);
  adw_message_dialog_set_response_appearance (dialog, "save", ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response (dialog, "save");
  ask (window, dialog, G_CALLBACK (on_close_response));
  return FALSE;
}
