#include "app/window/disk-bar.h"

#include "app/widgets/host.h"
#include "app/window/disk.h"
#include "base/i18n.h"

#define QUIET_MS 200 /* for the other program to finish writing */

struct _GbDiskBar
{
  GtkBox parent_instance;
  GtkLabel *text;

  GbDocument *document;
  char *path, *fingerprint; /* the document's, when the watch began */
  char *declined;           /* the fingerprint of a change that the user would not have */
  GFileMonitor *monitor;
  guint timer;
};

G_DEFINE_FINAL_TYPE (GbDiskBar, gb_disk_bar, GTK_TYPE_BOX)

static void
check (gpointer data)
{
  GbDiskBar *self = data;
  g_autofree char *now = gb_disk_fingerprint (self->path);
  gboolean changed =
      now && g_strcmp0 (now, self->fingerprint) != 0 && g_strcmp0 (now, self->declined) != 0;
  self->timer = 0;
  if (changed)
    {
      g_autofree char *name = g_filename_display_basename (self->path);
      g_autofree char *text = g_strdup_printf (_ ("“%s” has changed on disk"), name);
      gtk_label_set_label (self->text, text);
    }
  gtk_widget_set_visible (GTK_WIDGET (self), changed);
}

static void
queue_check (GbDiskBar *self)
{
  g_clear_handle_id (&self->timer, g_source_remove);
  self->timer = g_timeout_add_once (QUIET_MS, check, self);
}

static void
follow_document (GbDiskBar *self)
{
  const char *path = gb_document_get_path (self->document);
  const char *fingerprint = gb_document_get_fingerprint (self->document);
  if (g_strcmp0 (path, self->path) == 0 && g_strcmp0 (fingerprint, self->fingerprint) == 0)
    return;

  g_free (self->path);
  g_free (self->fingerprint);
  self->path = g_strdup (path);
  self->fingerprint = g_strdup (fingerprint);
  g_clear_pointer (&self->declined, g_free);
  g_clear_object (&self->monitor);
  gtk_widget_hide (GTK_WIDGET (self));

  g_autoptr (GFile) file = path ? g_file_new_for_path (path) : NULL;
  self->monitor = file ? g_file_monitor_file (file, G_FILE_MONITOR_NONE, NULL, NULL) : NULL;
  if (self->monitor)
    g_signal_connect_object (self->monitor, "changed", G_CALLBACK (queue_check), self,
                             G_CONNECT_SWAPPED);
  queue_check (self);
}

static void
on_reload (GbDiskBar *self)
{
  g_autoptr (GError) error = NULL;
  if (!gb_disk_reload (self->document, &error))
    gb_alert (GTK_WIDGET (self), _ ("Cannot Reload the Design"), error);
}

/* What the window shows is then in no file, so it counts as unsaved. */
static void
on_keep (GbDiskBar *self)
{
  g_free (self->declined);
  self->declined = gb_disk_fingerprint (self->path);
  gtk_widget_hide (GTK_WIDGET (self));
  gb_document_mark_saved (self->document, self->path, self->fingerprint, NULL);
}

GtkWidget *
gb_disk_bar_new (GbDocument *document)
{
  GbDiskBar *self = g_object_new (GB_TYPE_DISK_BAR, NULL);
  self->document = g_object_ref (document);
  g_signal_connect_object (document, "changed", G_CALLBACK (follow_document), self,
                           G_CONNECT_SWAPPED);
  follow_document (self);
  return GTK_WIDGET (self);
}

/* Network file systems tell of no change, so it also looks when the user comes back. */
static void
gb_disk_bar_root (GtkWidget *widget)
{
  GTK_WIDGET_CLASS (gb_disk_bar_parent_class)->root (widget);
  g_signal_connect_object (gtk_widget_get_root (widget), "notify::is-active",
                           G_CALLBACK (queue_check), widget, G_CONNECT_SWAPPED);
}

static void
gb_disk_bar_dispose (GObject *object)
{
  GbDiskBar *self = GB_DISK_BAR (object);
  g_clear_handle_id (&self->timer, g_source_remove);
  g_clear_object (&self->monitor);
  g_clear_object (&self->document);
  g_clear_pointer (&self->path, g_free);
  g_clear_pointer (&self->fingerprint, g_free);
  g_clear_pointer (&self->declined, g_free);
  G_OBJECT_CLASS (gb_disk_bar_parent_class)->dispose (object);
}

static void
gb_disk_bar_class_init (GbDiskBarClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->dispose = gb_disk_bar_dispose;
  widget_class->root = gb_disk_bar_root;
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_ALERT);
  gtk_widget_class_set_template_from_resource (widget_class, "/org/garboard/Garboard/disk-bar.ui");
  gtk_widget_class_bind_template_child (widget_class, GbDiskBar, text);
  gtk_widget_class_bind_template_callback (widget_class, on_reload);
  gtk_widget_class_bind_template_callback (widget_class, on_keep);
}

static void
gb_disk_bar_init (GbDiskBar *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
