#include "app/export/export-dialog.h"

#include "app/export/export-task.h"
#include "app/export/print.h"
#include "app/export/sheet-preview.h"
#include "app/params/param-row.h"
#include "app/widgets/accessible.h"
#include "app/widgets/chooser.h"
#include "app/widgets/host.h"
#include "app/widgets/job-bar.h"
#include "base/error.h"
#include "base/i18n.h"
#include "formats/table-file.h"

/* On the main window: the index of the export that was last chosen there. */
#define LAST_KEY "gb-last-export"

struct _GbExportDialog
{
  AdwWindow parent_instance;
  GtkListBox *list;
  GtkBox *settings;
  GtkDropDown *format;
  GtkStringList *formats;
  GtkWidget *print;
  GtkStack *stack;
  GbSheetPreview *preview;
  AdwStatusPage *summary;
  GbJobBar *bar;

  GbDocument *document;
  const GbExport *export;
  GbFileKind kinds[2]; /* what the file chooser offers */
  GbJob *job;
};

G_DEFINE_FINAL_TYPE (GbExportDialog, gb_export_dialog, ADW_TYPE_WINDOW)

static void
on_built (GbExportDialog *self)
{
  for (GtkWidget *row = gtk_widget_get_first_child (GTK_WIDGET (self->settings)); row;
       row = gtk_widget_get_next_sibling (row))
    gb_param_row_update (GB_PARAM_ROW (row));

  GbModel *model = gb_document_get_model (self->document);
  if (model && self->export->sheets)
    gb_sheet_preview_show (self->preview,
                           gb_export_task_new (self->document, model, self->export, NULL));
}

static void
show_settings (GbExportDialog *self)
{
  GbSchema *schema = gb_document_get_design (self->document)->schema;
  g_auto (GStrv) names = g_strsplit (self->export->settings, " ", -1);
  for (GtkWidget *row; (row = gtk_widget_get_first_child (GTK_WIDGET (self->settings)));)
    gtk_box_remove (self->settings, row);
  for (char **name = names; *name; name++)
    {
      const GbParam *param = gb_schema_find (schema, *name, NULL);
      GtkWidget *row = GTK_WIDGET (gb_param_row_new (self->document, schema, param));
      gtk_widget_set_tooltip_text (row, _ (param->help));
      gtk_box_append (self->settings, row);
    }
}

static void
on_selected (GbExportDialog *self, GtkListBoxRow *row)
{
  if (!row || !self->document)
    return;
  guint index = (guint) gtk_list_box_row_get_index (row);
  self->export = gb_export_at (index);
  g_object_set_data (G_OBJECT (gtk_window_get_transient_for (GTK_WINDOW (self))), LAST_KEY,
                     GUINT_TO_POINTER (index));

  gtk_string_list_splice (self->formats, 0, g_list_model_get_n_items (G_LIST_MODEL (self->formats)),
                          NULL);
  for (const char *const *extension = self->export->extensions; *extension; extension++)
    gtk_string_list_take (self->formats, g_ascii_strup (*extension + 1, -1));
  gtk_drop_down_set_selected (self->format, 0);

  gtk_widget_set_visible (self->print, self->export->sheets != NULL);
  gtk_stack_set_visible_child (self->stack, self->export->sheets ? GTK_WIDGET (self->preview)
                                                                 : GTK_WIDGET (self->summary));
  adw_status_page_set_title (self->summary, _ (self->export->label));
  adw_status_page_set_description (self->summary, _ (self->export->help));
  show_settings (self);
  on_built (self);
}

/* Its result is what to tell the user. */
static gpointer
write_file (gpointer input, const GbProgress *progress, GError **error)
{
  const GbExportTask *task = input;
  if (!gb_export_write (task->export, &task->job, task->path, error)
      || !gb_tables_mark_encoding (task->path, error))
    return NULL;
  g_autofree char *name = g_filename_display_basename (task->path);
  const GPtrArray *warnings = task->job.warnings;
  return warnings->len > 0
             ? g_strdup_printf (_ ("Exported “%s”. %s"), name, (char *) warnings->pdata[0])
             : g_strdup_printf (_ ("Exported “%s”"), name);
}

static void
on_written (gpointer self, gpointer result, const GError *error)
{
  g_autofree char *message = result;
  gtk_widget_action_set_enabled (self, "export.save", TRUE);
  if (message)
    {
      gb_toast (self, "%s", message);
      gtk_window_close (self);
    }
  else if (!g_error_matches (error, GB_ERROR, GB_ERROR_CANCELLED))
    gb_alert (self, _ ("Cannot Export"), error);
}

static const GbWork write_work = { write_file, on_written, (GDestroyNotify) gb_export_task_free,
                                   g_free };

static void
on_chosen (gpointer widget, const char *path)
{
  GbExportDialog *self = widget;
  g_autoptr (GError) error = NULL;
  g_autoptr (GbModel) model = gb_document_dup_current_model (self->document, &error);
  if (!model)
    {
      gb_alert (widget, _ ("Cannot Export"), error);
      return;
    }
  gtk_widget_action_set_enabled (widget, "export.save", FALSE);
  gb_job_start (self->job, gb_export_task_new (self->document, model, self->export, path));
}

static void
on_save (GtkWidget *widget, const char *action, GVariant *parameter)
{
  GbExportDialog *self = GB_EXPORT_DIALOG (widget);
  const char *extension = self->export->extensions[gtk_drop_down_get_selected (self->format)];
  g_autofree char *stem = gb_document_dup_name (self->document);

  /* Exports that share an extension get names of their own, so that one does not replace another.
   */
  gboolean usual = gb_export_find (NULL, extension, NULL) == self->export;
  g_autofree char *name =
      g_strconcat (stem, usual ? "" : " ", usual ? "" : self->export->name, extension, NULL);
  g_autofree char *all = g_strjoinv (" ", (char **) self->export->extensions);
  g_autofree char *extensions = g_strjoin (" ", extension, all, NULL);
  self->kinds[0] = (GbFileKind){ self->export->label, g_intern_string (extensions) };
  gtk_window_set_focus (GTK_WINDOW (self), NULL); /* so that a field being typed in takes effect */
  gb_choose_save (self, _ ("Export"), name, self->kinds, on_chosen);
}

static void
on_print (GbExportDialog *self)
{
  gb_print_export (GTK_WINDOW (self), self->document, self->export);
}

static void
gb_export_dialog_dispose (GObject *object)
{
  GbExportDialog *self = GB_EXPORT_DIALOG (object);
  if (self->document)
    g_signal_handlers_disconnect_by_data (self->document, self);
  g_clear_object (&self->document);
  G_OBJECT_CLASS (gb_export_dialog_parent_class)->dispose (object);
}

static void
gb_export_dialog_class_init (GbExportDialogClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->dispose = gb_export_dialog_dispose;
  g_type_ensure (GB_TYPE_SHEET_PREVIEW);

  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/garboard/Garboard/export-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, GbExportDialog, list);
  gtk_widget_class_bind_template_child (widget_class, GbExportDialog, settings);
  gtk_widget_class_bind_template_child (widget_class, GbExportDialog, format);
  gtk_widget_class_bind_template_child (widget_class, GbExportDialog, formats);
  gtk_widget_class_bind_template_child (widget_class, GbExportDialog, print);
  gtk_widget_class_bind_template_child (widget_class, GbExportDialog, stack);
  gtk_widget_class_bind_template_child (widget_class, GbExportDialog, preview);
  gtk_widget_class_bind_template_child (widget_class, GbExportDialog, summary);
  gtk_widget_class_bind_template_child (widget_class, GbExportDialog, bar);
  gtk_widget_class_bind_template_callback (widget_class, on_selected);
  gtk_widget_class_bind_template_callback (widget_class, on_print);
  gtk_widget_class_install_action (widget_class, "export.save", NULL, on_save);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Return, GDK_CONTROL_MASK,
                                       "export.save", NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static GtkWidget *
row_new (const GbExport *export)
{
  GtkWidget *label = gtk_label_new (_ (export->label));
  gtk_label_set_xalign (GTK_LABEL (label), 0);
  GtkWidget *row = g_object_new (GTK_TYPE_LIST_BOX_ROW, "child", label, NULL);
  gtk_widget_set_tooltip_text (row, _ (export->help));
  gb_accessible_name (row, _ (export->label));
  return row;
}

static void
gb_export_dialog_init (GbExportDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->job = gb_job_new (self, &write_work);
  gb_job_bar_set_job (self->bar, self->job);
  for (guint i = 0; i < gb_export_count (); i++)
    gtk_list_box_append (self->list, row_new (gb_export_at (i)));
}

void
gb_export_dialog_show (GtkWindow *parent, GbDocument *document, const char *name)
{
  guint index = GPOINTER_TO_UINT (g_object_get_data (G_OBJECT (parent), LAST_KEY));
  for (guint i = 0; name && i < gb_export_count (); i++)
    index = g_str_equal (gb_export_at (i)->name, name) ? i : index;

  GbExportDialog *self = g_object_new (GB_TYPE_EXPORT_DIALOG, "transient-for", parent, NULL);
  GtkListBoxRow *row = gtk_list_box_get_row_at_index (self->list, (int) index);
  self->document = g_object_ref (document);
  gtk_list_box_select_row (self->list, row);
  gtk_window_set_focus (GTK_WINDOW (self), GTK_WIDGET (row));
  g_signal_connect_swapped (document, "built", G_CALLBACK (on_built), self);
  gtk_window_present (GTK_WINDOW (self));
}
