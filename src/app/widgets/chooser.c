#include "app/widgets/chooser.h"

#include "app/widgets/host.h"
#include "base/error.h"
#include "base/i18n.h"
#include "formats/file.h"

#include <string.h>

/* It belongs to the widget that asked, and goes with it. */
typedef struct
{
  GtkWidget *widget;
  GtkFileChooserNative *dialog;
  const GbFileKind *kinds;
  GbChosen chosen;
  char *suggested; /* the name, when saving */
} Choice;

#define CHOICE_KEY "gb-choice"

static void choose (GtkWidget *widget, const char *title, const char *name, const GbFileKind *kinds,
                    GbChosen chosen);

static void
choice_free (gpointer data)
{
  Choice *choice = data;
  g_signal_handlers_disconnect_by_data (choice->dialog, choice);
  gtk_native_dialog_destroy (GTK_NATIVE_DIALOG (choice->dialog));
  g_object_unref (choice->dialog);
  g_free (choice->suggested);
  g_free (choice);
}

static gboolean
is_of_kind (const char *path, const GbFileKind *kind)
{
  g_auto (GStrv) extensions = g_strsplit (kind->extensions ? kind->extensions : "", " ", -1);
  for (char **extension = extensions; *extension; extension++)
    if (gb_file_has_extension (path, *extension))
      return TRUE;
  return FALSE;
}

/* The path with the extension of the kind chosen, if it has none or only the one that was
 * suggested; NULL if it will do as it is. */
static char *
complete_name (const Choice *choice, const char *path)
{
  GtkFileFilter *filter = gtk_file_chooser_get_filter (GTK_FILE_CHOOSER (choice->dialog));
  const GbFileKind *named = NULL;
  const GbFileKind *chosen = choice->kinds;
  for (const GbFileKind *kind = choice->kinds; kind->label; kind++)
    {
      named = is_of_kind (path, kind) ? kind : named;
      if (filter && g_str_equal (gtk_file_filter_get_name (filter), _ (kind->label)))
        chosen = kind;
    }

  gboolean overruled = named && named != chosen && is_of_kind (choice->suggested, named);
  if (!chosen->extensions || (named && !overruled))
    return NULL;

  g_autofree char *typed = g_strdup (path);
  if (overruled)
    *strrchr (typed, '.') = '\0';
  return g_strdup_printf ("%s%.*s", typed, (int) strcspn (chosen->extensions, " "),
                          chosen->extensions);
}

/* The document portal lends a sandbox the one file that was chosen. Any other name beside it can be
 * written, but is a temporary file that the user never sees. */
static gboolean
is_lent (const char *path)
{
  g_autofree char *portal = g_build_filename (g_get_user_runtime_dir (), "doc/", NULL);
  return g_str_has_prefix (path, portal) || g_str_has_prefix (path, "/run/flatpak/doc/");
}

static void
on_response (Choice *choice, int response)
{
  GtkFileChooser *chooser = GTK_FILE_CHOOSER (choice->dialog);
  g_autoptr (GtkWidget) widget = g_object_ref (choice->widget);
  gboolean accepted = response == GTK_RESPONSE_ACCEPT;
  g_autoptr (GFile) file = accepted ? gtk_file_chooser_get_file (chooser) : NULL;
  g_autofree char *path = file ? g_file_get_path (file) : NULL;
  g_autofree char *whole = path && choice->suggested ? complete_name (choice, path) : NULL;
  g_autofree char *name = whole ? g_filename_display_basename (whole) : NULL;
  const GbFileKind *kinds = choice->kinds;
  GbChosen chosen = choice->chosen;
  g_autoptr (GError) error = NULL;

  g_object_set_data (G_OBJECT (widget), CHOICE_KEY, NULL);
  if (!accepted || !gtk_widget_get_root (widget))
    return;

  if (!path)
    gb_error_set (&error, GB_ERROR_FILE, NULL, _ ("Only files in a mounted folder can be used."));
  else if (whole && is_lent (path))
    choose (widget, _ ("Confirm the Name with Its Extension"), name, kinds, chosen);
  else if (whole && g_file_test (whole, G_FILE_TEST_EXISTS)) /* it asked only of the name typed */
    gb_error_set (&error, GB_ERROR_FILE, NULL,
                  _ ("“%s” already exists. To replace it, choose it by its whole name."), name);
  else
    chosen (widget, whole ? whole : path);
  if (error)
    gb_alert (widget, _ ("Cannot Use This File"), error);
}

static void
add_filters (GtkFileChooser *chooser, const GbFileKind *kinds, const char *name)
{
  for (const GbFileKind *kind = kinds; kind->label; kind++)
    {
      g_autoptr (GtkFileFilter) filter = gtk_file_filter_new ();
      g_auto (GStrv) extensions = g_strsplit (kind->extensions ? kind->extensions : "", " ", -1);
      gtk_file_filter_set_name (filter, _ (kind->label));
      for (char **extension = extensions; *extension; extension++)
        gtk_file_filter_add_suffix (filter, *extension + 1);
      if (!kind->extensions)
        gtk_file_filter_add_pattern (filter, "*");
      gtk_file_chooser_add_filter (chooser, filter);
      if (name && is_of_kind (name, kind))
        gtk_file_chooser_set_filter (chooser, filter);
    }
}

/* Beside the open design, if it has a file. */
static void
suggest_folder (GtkFileChooser *chooser, GtkWidget *widget)
{
  GbDocument *document = gb_document_of (widget);
  const char *path = document ? gb_document_get_path (document) : NULL;
  g_autofree char *name = path ? g_path_get_dirname (path) : NULL;
  if (name && !is_lent (path) && g_file_test (name, G_FILE_TEST_IS_DIR))
    {
      g_autoptr (GFile) folder = g_file_new_for_path (name);
      gtk_file_chooser_set_current_folder (chooser, folder, NULL);
    }
}

static void
choose (GtkWidget *widget, const char *title, const char *name, const GbFileKind *kinds,
        GbChosen chosen)
{
  GtkFileChooserNative *dialog = gtk_file_chooser_native_new (
      title, GTK_WINDOW (gtk_widget_get_root (widget)),
      name ? GTK_FILE_CHOOSER_ACTION_SAVE : GTK_FILE_CHOOSER_ACTION_OPEN, NULL, NULL);
  Choice *choice = g_new (Choice, 1);
  *choice = (Choice){ widget, dialog, kinds, chosen, g_strdup (name) };
  g_object_set_data_full (G_OBJECT (widget), CHOICE_KEY, choice, choice_free);

  add_filters (GTK_FILE_CHOOSER (dialog), kinds, name);
  suggest_folder (GTK_FILE_CHOOSER (dialog), widget);
  if (name)
    {
      g_autofree char *plain = g_strdelimit (g_strdup (name), "/", '-');
      gtk_file_chooser_set_current_name (GTK_FILE_CHOOSER (dialog), plain);
    }
  g_signal_connect_swapped (dialog, "response", G_CALLBACK (on_response), choice);
  gtk_native_dialog_set_modal (GTK_NATIVE_DIALOG (dialog), TRUE);
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (dialog));
}

void
gb_choose_save (gpointer widget, const char *title, const char *name, const GbFileKind *kinds,
                GbChosen chosen)
{
  choose (widget, title, name, kinds, chosen);
}

void
gb_choose_open (gpointer widget, const char *title, const GbFileKind *kinds, GbChosen chosen)
{
  choose (widget, title, NULL, kinds, chosen);
}
