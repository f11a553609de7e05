#include "app/import/import-dialog.h"

#include "app/import/blocks.h"
#include "app/import/questions.h"
#include "app/import/reading.h"
#include "app/widgets/drawing-view.h"
#include "app/widgets/job-bar.h"
#include "app/widgets/table-view.h"
#include "base/error.h"
#include "base/i18n.h"
#include "formats/file.h"

struct _GbImportDialog
{
  AdwWindow parent_instance;
  AdwWindowTitle *heading;
  GtkStack *stack;
  AdwStatusPage *refusal;
  GtkLabel *status;
  GbQuestions *questions;
  GtkBox *notes;
  GtkWidget *notes_heading, *table_pane, *accept;
  GbTableView *table, *sheet;
  GbBlocks *blocks;
  GtkStack *tables;
  GtkWidget *switcher;
  GbDrawingView *body_plan, *profile;
  GbJobBar *job_bar;

  GbAdopt adopt;
  GbJob *job;
  char *path, *title;
  GBytes *bytes;
  GbUnits units;
  GbImport *import;  /* the last that was read in full, if the answers are still those */
  gboolean accepted; /* Import was pressed before the reading had caught up */
};

G_DEFINE_FINAL_TYPE (GbImportDialog, gb_import_dialog, ADW_TYPE_WINDOW)

static void
show_status (GbImportDialog *self, const char *text, const GError *error)
{
  g_autofree char *plain = gb_reading_plain_text (error ? error->message : text);
  gboolean fault = error && !g_error_matches (error, GB_ERROR, GB_ERROR_QUESTION);
  gtk_label_set_text (self->status, plain);
  gtk_widget_set_css_classes (GTK_WIDGET (self->status),
                              (const char *[]){ fault ? "error" : NULL, NULL });
  gtk_widget_set_sensitive (self->accept, !error);
}

static void
show_notes (GbImportDialog *self, const GPtrArray *warnings)
{
  for (GtkWidget *note; (note = gtk_widget_get_first_child (GTK_WIDGET (self->notes)));)
    gtk_box_remove (self->notes, note);
  for (guint i = 0; i < warnings->len; i++)
    {
      g_autofree char *plain = gb_reading_plain_text (warnings->pdata[i]);
      gtk_box_append (self->notes,
                      g_object_new (GTK_TYPE_LABEL, "label", plain, "xalign", 0.0, "wrap", TRUE,
                                    "wrap-mode", PANGO_WRAP_WORD_CHAR, "max-width-chars", 1, NULL));
    }
  gtk_widget_set_visible (self->notes_heading, warnings->len > 0);
}

static void
on_accept (GbImportDialog *self)
{
  self->accepted = !self->import;
  if (!self->import)
    return;

  g_autoptr (GbDesign) design = gb_import_to_design (self->import, self->title);
  GtkWindow *window = gb_main_window_of (GTK_WIDGET (self));
  GbAdopt adopt = self->adopt;
  gtk_window_destroy (GTK_WINDOW (self));
  adopt (window, design);
}

static void
show_reading (gpointer owner, gpointer result, const GError *error)
{
  GbImportDialog *self = owner;
  GbReading *reading = result;
  if (!self->bytes && reading->bytes)
    self->bytes = g_bytes_ref (reading->bytes);

  /* A file that is refused before any setting bears on it cannot be helped by one. */
  if (reading->error && !reading->import->relevant)
    adw_status_page_set_child (self->refusal,
                               g_object_new (GTK_TYPE_LABEL, "label", reading->error->message,
                                             "wrap", TRUE, "justify", GTK_JUSTIFY_CENTER, NULL));
  gtk_stack_set_visible_child_name (
      self->stack, adw_status_page_get_child (self->refusal) ? "refusal" : "reading");
  gb_questions_show (self->questions, reading->import);
  show_notes (self, reading->import->warnings);
  gtk_widget_set_visible (self->table_pane, reading->table || reading->import->sheet);
  gb_table_view_set_table (self->table, g_steal_pointer (&reading->table), reading->units);
  gtk_widget_set_visible (self->switcher, reading->import->sheet != NULL);
  if (reading->import->sheet && !gb_table_view_get_table (self->table))
    gtk_stack_set_visible_child_name (self->tables, "file");
  gb_table_view_set_table (self->sheet, g_steal_pointer (&reading->import->sheet), reading->units);
  gb_blocks_show (self->blocks, reading->import->blocks);
  gb_drawing_view_set_drawing (self->body_plan, reading->body_plan);
  gb_drawing_view_set_drawing (self->profile, reading->profile);

  gboolean current = !gb_job_is_busy (self->job);
  if (current)
    show_status (self, reading->summary, reading->error);
  if (current && !reading->error)
    self->import = g_steal_pointer (&reading->import);
  self->accepted &= !current || self->import;
  gb_reading_free (reading);
  if (self->accepted)
    on_accept (self);
}

static const GbWork work = { gb_reading_run, show_reading, gb_reading_free, gb_reading_free };

static void
read_again (GbImportDialog *self)
{
  g_autoptr (GError) error = NULL;
  GbValues *answers = gb_questions_dup_answers (self->questions, &error);
  g_clear_pointer (&self->import, gb_import_free);
  self->accepted = FALSE;
  if (!answers)
    {
      gb_job_cancel (self->job);
      show_status (self, NULL, error);
      return;
    }

  GbReading request = { g_strdup (self->path), self->bytes ? g_bytes_ref (self->bytes) : NULL,
                        answers, self->units };
  gtk_widget_set_sensitive (self->accept, self->bytes != NULL);
  gb_job_start (self->job, g_memdup2 (&request, sizeof request));
}

static void
on_assigned (GbImportDialog *self, const char *assignment)
{
  gb_questions_add_to_answer (self->questions, GB_IMPORT_ROLES, assignment);
}

static void
gb_import_dialog_finalize (GObject *object)
{
  GbImportDialog *self = GB_IMPORT_DIALOG (object);
  g_free (self->path);
  g_free (self->title);
  g_clear_pointer (&self->bytes, g_bytes_unref);
  g_clear_pointer (&self->import, gb_import_free);
  G_OBJECT_CLASS (gb_import_dialog_parent_class)->finalize (object);
}

static void
gb_import_dialog_class_init (GbImportDialogClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->finalize = gb_import_dialog_finalize;

  g_type_ensure (GB_TYPE_BLOCKS);
  g_type_ensure (GB_TYPE_QUESTIONS);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/garboard/Garboard/import-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, GbImportDialog, heading);
  gtk_widget_class_bind_template_child (widget_class, GbImportDialog, stack);
  gtk_widget_class_bind_template_child (widget_class, GbImportDialog, refusal);
  gtk_widget_class_bind_template_child (widget_class, GbImportDialog, status);
  gtk_widget_class_bind_template_child (widget_class, GbImportDialog, questions);
  gtk_widget_class_bind_template_child (widget_class, GbImportDialog, notes);
  gtk_widget_class_bind_template_child (widget_class, GbImportDialog, notes_heading);
  gtk_widget_class_bind_template_child (widget_class, GbImportDialog, table_pane);
  gtk_widget_class_bind_template_child (widget_class, GbImportDialog, accept);
  gtk_widget_class_bind_template_child (widget_class, GbImportDialog, table);
  gtk_widget_class_bind_template_child (widget_class, GbImportDialog, body_plan);
  gtk_widget_class_bind_template_child (widget_class, GbImportDialog, profile);
  gtk_widget_class_bind_template_child (widget_class, GbImportDialog, job_bar);
  gtk_widget_class_bind_template_child (widget_class, GbImportDialog, sheet);
  gtk_widget_class_bind_template_child (widget_class, GbImportDialog, blocks);
  gtk_widget_class_bind_template_child (widget_class, GbImportDialog, tables);
  gtk_widget_class_bind_template_child (widget_class, GbImportDialog, switcher);
  gtk_widget_class_bind_template_callback (widget_class, on_assigned);
  gtk_widget_class_bind_template_callback (widget_class, on_accept);
  gtk_widget_class_bind_template_callback (widget_class, read_again);
}

static void
gb_import_dialog_init (GbImportDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->job = gb_job_new (self, &work);
  gb_job_bar_set_job (self->job_bar, self->job);
}

void
gb_import_dialog_show (GtkWindow *parent, const char *path, const char *text, GbAdopt adopt)
{
  GbImportDialog *self = g_object_new (GB_TYPE_IMPORT_DIALOG, "transient-for", parent, NULL);
  g_autofree char *name = path ? g_filename_display_basename (path) : NULL;
  self->adopt = adopt;
  self->path = g_strdup (path);
  self->title = path ? gb_import_title (path) : g_strdup (_ ("Pasted table"));
  self->bytes = path ? NULL : g_string_free_to_bytes (g_string_new (text));
  self->units = gb_document_get_units (gb_document_of (GTK_WIDGET (parent)));

  adw_window_title_set_subtitle (self->heading, path ? name : self->title);
  gb_questions_set_units (self->questions, self->units);
  read_again (self);
  gtk_window_present (GTK_WINDOW (self));
}
