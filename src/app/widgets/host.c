#include "app/widgets/host.h"

#include "base/i18n.h"

#include <adwaita.h>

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
  GtkWidget *dialog = adw_message_dialog_new (parent, heading, error->message);
  adw_message_dialog_add_response (ADW_MESSAGE_DIALOG (dialog), "close", _ ("_Close"));
  adw_message_dialog_set_default_response (ADW_MESSAGE_DIALOG (dialog), "close");
  if (parent)
    gtk_window_present (parent);
  gtk_window_present (GTK_WINDOW (dialog));
}
