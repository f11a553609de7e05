#include "app/window/opening.h"

#include "app/import/import-dialog.h"
#include "app/widgets/chooser.h"
#include "app/widgets/host.h"
#include "app/window/disk.h"
#include "app/window/gallery.h"
#include "app/window/recent.h"
#include "base/i18n.h"
#include "formats/examples.h"
#include "formats/open.h"

static const GbFileKind open_kinds[] = {
  { N_ ("All files"), NULL },
  { N_ ("Garboard designs"), ".garboard" },
  { NULL },
};

/* The window that has this file open, or NULL. */
static GbWindow *
find_file (GbWindow *window, const char *path)
{
  for (GList *link = gtk_application_get_windows (gtk_window_get_application (GTK_WINDOW (window)));
       link; link = link->next)
    if (GB_IS_WINDOW (link->data)
        && gb_disk_same_file (gb_document_get_path (gb_window_get_document (link->data)), path))
      return link->data;
  return NULL;
}

GbWindow *
gb_opening_show (GbWindow *window, GbDocument *document)
{
  GbWindow *spare = find_file (window, gb_document_get_path (document));
  if (!spare && !gb_document_get_path (gb_window_get_document (window)))
    spare = window;
  if (spare && !gb_window_holds_work (spare))
    {
      gb_window_set_document (spare, document);
      return spare;
    }

  GbWindow *other = gb_window_new (gtk_window_get_application (GTK_WINDOW (window)), document);
  gtk_window_present (GTK_WINDOW (other));
  return other;
}

/* For a design that no file holds. */
static void
adopt (GtkWindow *window, GbDesign *design)
{
  g_autoptr (GbDocument) document = gb_document_new (design);
  gb_document_mark_saved (document, NULL, NULL, NULL);
  gb_opening_show (GB_WINDOW (window), document);
}

/* A window with changes of its own is left to offer the reload. */
static void
open_again (GbWindow *window)
{
  GbDocument *document = gb_window_get_document (window);
  g_autoptr (GError) error = NULL;
  gtk_window_present (GTK_WINDOW (window));
  if (gb_history_is_modified (gb_document_get_history (document)) && gb_disk_has_changed (document))
    gb_toast (GTK_WIDGET (window), _ ("This window has changes that the file has not"));
  else if (gb_disk_has_changed (document) && !gb_disk_reload (document, &error))
    gb_alert (GTK_WIDGET (window), _ ("Cannot Reload the Design"), error);
}

GbWindow *
gb_opening_open (GbWindow *window, const char *input)
{
  gboolean is_example = g_str_has_prefix (input, GB_EXAMPLE_PREFIX);
  GbWindow *already = is_example ? NULL : find_file (window, input);
  if (already)
    {
      open_again (already);
      return already;
    }
  if (!is_example && !gb_open_is_design (input))
    {
      gtk_window_present (GTK_WINDOW (window));
      gb_import_dialog_show (GTK_WINDOW (window), input, NULL, adopt);
      return window;
    }

  g_autoptr (GError) error = NULL;
  g_autofree char *fingerprint = is_example ? NULL : gb_disk_fingerprint (input);
  g_autoptr (GbDesign) design = gb_open (input, NULL, NULL, &error);
  if (!design)
    {
      gb_alert (GTK_WIDGET (window), _ ("Cannot Open the Design"), error);
      return window;
    }

  g_autoptr (GbDocument) document = gb_document_new (design);
  if (!is_example)
    {
      gb_document_mark_saved (document, input, fingerprint, design);
      gb_recent_add (input);
    }
  return gb_opening_show (window, document);
}

static void
start_from (GtkWindow *window, GbDesign *design)
{
  g_autoptr (GbDocument) document = gb_document_new (design);
  gb_opening_show (GB_WINDOW (window), document);
}

static void
on_new (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  gb_gallery_show (data, start_from);
}

static void
open_chosen (gpointer window, const char *path)
{
  gb_opening_open (window, path);
}

static void
on_open (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  gb_choose_open (data, _ ("Open a Design, or Import a Hull"), open_kinds, open_chosen);
}

static void
on_open_file (GSimpleAction *action, GVariant *path, gpointer data)
{
  g_autofree char *input = g_variant_dup_bytestring (path, NULL);
  gb_opening_open (data, input);
}

/* Files or text, from the clipboard or from a drop. */
static gboolean
receive (GbWindow *window, const GValue *value)
{
  const char *text = G_VALUE_HOLDS_STRING (value) ? g_value_get_string (value) : NULL;
  if (text && *text)
    {
      gb_import_dialog_show (GTK_WINDOW (window), NULL, text, adopt);
      return TRUE;
    }
  if (!G_VALUE_HOLDS (value, GDK_TYPE_FILE_LIST))
    return FALSE;

  for (const GSList *link = g_value_get_boxed (value); link; link = link->next)
    {
      g_autofree char *uri = g_file_get_uri (link->data);
      const char *path = g_file_peek_path (link->data);
      gb_opening_open (window, path ? path : uri);
    }
  return TRUE;
}

static void
on_pasted (GObject *clipboard, GAsyncResult *result, gpointer data)
{
  g_autoptr (GbWindow) window = data;
  const GValue *value = gdk_clipboard_read_value_finish (GDK_CLIPBOARD (clipboard), result, NULL);
  if (gtk_widget_get_visible (GTK_WIDGET (window)) && !(value && receive (window, value)))
    gb_toast (GTK_WIDGET (window), _ ("Copy a table of offsets first, then paste it here"));
}

static void
on_paste (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  GdkClipboard *clipboard = gtk_widget_get_clipboard (data);
  gboolean files =
      gdk_content_formats_contain_gtype (gdk_clipboard_get_formats (clipboard), GDK_TYPE_FILE_LIST);
  gdk_clipboard_read_value_async (clipboard, files ? GDK_TYPE_FILE_LIST : G_TYPE_STRING,
                                  G_PRIORITY_DEFAULT, NULL, on_pasted, g_object_ref (data));
}

void
gb_opening_install (GbWindow *window)
{
  static const GActionEntry actions[] = {
    { "new", on_new },
    { "open", on_open },
    { "open-file", on_open_file, "ay" },
    { "paste", on_paste },
  };

  GtkDropTarget *target = gtk_drop_target_new (G_TYPE_INVALID, GDK_ACTION_COPY);
  gtk_drop_target_set_gtypes (target, (GType[]){ GDK_TYPE_FILE_LIST, G_TYPE_STRING }, 2);
  g_signal_connect_swapped (target, "drop", G_CALLBACK (receive), window);
  gtk_widget_add_controller (GTK_WIDGET (window), GTK_EVENT_CONTROLLER (target));
  g_action_map_add_action_entries (G_ACTION_MAP (window), actions, G_N_ELEMENTS (actions), window);
}
