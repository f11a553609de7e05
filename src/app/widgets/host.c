#include "app/widgets/host.h"

#include "app/widgets/accessible.h"
#include "base/i18n.h"

#include <adwaita.h>
#include <string.h>

GtkWindow *
gb_main_window_of (GtkWidget *widget)
{
  GtkWindow *window = (GtkWindow *) gtk_widget_get_root (widget);
  while (GTK_IS_WINDOW (window) && !GTK_IS_APPLICATION_WINDOW (window))
    window = gtk_window_get_transient_for (window);
  return GTK_IS_APPLICATION_WINDOW (window) ? window : NULL;
}

GbDocument *
gb_document_of (GtkWidget *widget)
{
  GtkWindow *window = gb_main_window_of (widget);
  g_autoptr (GbDocument) document = NULL;
  if (window)
    g_object_get (window, "document", &document, NULL);
  return document; /* the window still holds it */
}

/* NULL unless each of the names, which commas part, is a parameter's. */
static char *
dup_labels (const GbSchema *schema, const char *text, gsize length)
{
  g_autofree char *list = g_strndup (text, length);
  g_auto (GStrv) names = g_strsplit (list, ", ", -1);
  g_autoptr (GString) labels = g_string_new (NULL);
  for (char **name = names; *name; name++)
    {
      const GbParam *param = gb_schema_find (schema, *name, NULL);
      if (!param)
        return NULL;
      g_string_append_printf (labels, "%s“%s”", labels->len ? ", " : "", _ (param->label));
    }
  return g_strdup (labels->str);
}

char *
gb_plain_words (GtkWidget *widget, const char *message)
{
  GbDocument *document = gb_document_of (widget);
  GString *plain = g_string_new (NULL);
  for (const char *open; document && (open = strchr (message, '('));)
    {
      gsize length = strcspn (open + 1, "()");
      g_autofree char *labels =
          dup_labels (gb_document_get_design (document)->schema, open + 1, length);
      g_string_append_len (plain, message, open + 1 - message);
      g_string_append (plain, labels ? labels : "");
      message = open + 1 + (labels ? length : 0);
    }
  return g_string_free (g_string_append (plain, message), FALSE);
}

void
gb_toast (GtkWidget *widget, const char *format, ...)
{
  GtkWindow *window = gb_main_window_of (widget);
  if (!window)
    return;

  va_list arguments;
  va_start (arguments, format);
  g_autofree char *text = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  g_action_group_activate_action (G_ACTION_GROUP (window), "toast",
                                  g_variant_new_take_string (g_utf8_make_valid (text, -1)));
}

void
gb_alert (GtkWidget *widget, const char *heading, const GError *error)
{
  GtkWindow *parent = (GtkWindow *) gtk_widget_get_root (widget);
  g_autofree char *body = gb_plain_words (widget, error->message);
  GtkWidget *dialog = adw_message_dialog_new (parent, heading, body);
  adw_message_dialog_add_response (ADW_MESSAGE_DIALOG (dialog), "close", _ ("_Close"));
  adw_message_dialog_set_default_response (ADW_MESSAGE_DIALOG (dialog), "close");
  if (parent)
    gtk_window_present (parent);
  gtk_window_present (GTK_WINDOW (dialog));
}

static void
on_named (AdwMessageDialog *dialog, const char *response, GtkWidget *widget)
{
  const GbNamed *named = g_object_get_data (G_OBJECT (dialog), "named");
  g_autofree char *name =
      g_strdup (gtk_editable_get_text (GTK_EDITABLE (adw_message_dialog_get_extra_child (dialog))));

  /* `named` may close the parent, which libadwaita 1.2 would not notice. */
  gtk_window_set_transient_for (GTK_WINDOW (dialog), NULL);
  (*named) (widget, g_strstrip (name));
}

void
gb_ask_name (GtkWidget *widget, const char *heading, const char *body, const char *name,
             const char *verb, GbNamed named)
{
  GtkWidget *entry = g_object_new (GTK_TYPE_ENTRY, "text", name, "activates-default", TRUE, NULL);
  AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG (
      adw_message_dialog_new (GTK_WINDOW (gtk_widget_get_root (widget)), heading, body));
  gb_accessible_name (entry, _ ("Name"));
  adw_message_dialog_set_extra_child (dialog, entry);
  adw_message_dialog_add_responses (dialog, "cancel", _ ("_Cancel"), "accept", verb, NULL);
  adw_message_dialog_set_response_appearance (dialog, "accept", ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response (dialog, "accept");
  g_object_set_data_full (G_OBJECT (dialog), "named", g_memdup2 (&named, sizeof named), g_free);
  g_signal_connect_object (dialog, "response::accept", G_CALLBACK (on_named), widget, 0);
  gtk_window_present (GTK_WINDOW (dialog));
  gtk_widget_grab_focus (entry);
}
