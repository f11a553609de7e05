#include "app/export/print.h"

#include "app/export/export-task.h"
#include "app/job.h"
#include "app/widgets/host.h"
#include "base/i18n.h"

#define POLL_INTERVAL 5000 /* µs */

/* It belongs to the print operation. */
typedef struct
{
  GbExportTask *task; /* until the worker has it */
  GbJob *job;
  GPtrArray *sheets;
  GError *error;
} Printing;

#define PRINTING_KEY "gb-printing"

static void
printing_free (gpointer data)
{
  Printing *printing = data;
  g_clear_pointer (&printing->task, gb_export_task_free);
  g_clear_pointer (&printing->sheets, g_ptr_array_unref);
  g_clear_error (&printing->error);
  g_free (printing);
}

static void
take_sheets (gpointer operation, gpointer result, const GError *error)
{
  Printing *printing = g_object_get_data (operation, PRINTING_KEY);
  printing->sheets = result;
  printing->error = error ? g_error_copy (error) : NULL;
  if (result)
    gtk_print_operation_set_n_pages (operation, (int) printing->sheets->len);
  else
    gtk_print_operation_cancel (operation);
}

static const GbWork sheets_work = {
  gb_export_task_make_sheets,
  take_sheets,
  (GDestroyNotify) gb_export_task_free,
  (GDestroyNotify) g_ptr_array_unref,
};

static GbPoint
page_size (GtkPrintContext *context)
{
  return gb_point (gtk_print_context_get_width (context) * GB_POINT,
                   gtk_print_context_get_height (context) * GB_POINT);
}

static void
on_begin (GtkPrintOperation *operation, GtkPrintContext *context, Printing *printing)
{
  GbPoint page = page_size (context);
  GtkPaperSize *paper = gtk_page_setup_get_paper_size (gtk_print_context_get_page_setup (context));
  if (!printing->task)
    return;
  printing->task->job.paper = gb_point (fmax (page.x, page.y), fmin (page.x, page.y));
  printing->task->job.paper_name = g_intern_string (gtk_paper_size_get_display_name (paper));
  gb_job_start (printing->job, g_steal_pointer (&printing->task));
}

/* GTK asks again at once until the answer is yes; the pause leaves the processor to the worker. */
static gboolean
on_paginate (GtkPrintOperation *operation, GtkPrintContext *context, Printing *printing)
{
  if (!printing->sheets)
    g_usleep (POLL_INTERVAL);
  return printing->sheets != NULL;
}

static void
on_draw_page (GtkPrintOperation *operation, GtkPrintContext *context, int number,
              Printing *printing)
{
  const GbSheet *sheet = printing->sheets->pdata[number];
  cairo_t *cr = gtk_print_context_get_cairo_context (context);
  GbPoint page = page_size (context);
  if ((page.x > page.y) != (sheet->size.x > sheet->size.y))
    {
      cairo_translate (cr, 0, page.y / GB_POINT);
      cairo_rotate (cr, -G_PI / 2);
      page = gb_point (page.y, page.x);
    }

  /* Only a picture, which states no scale, has a size other than the page's. */
  g_autoptr (GbRenderer) renderer = gb_renderer_new ();
  gb_sheet_render (sheet, renderer, cr,
                   fmin (page.x / sheet->size.x, page.y / sheet->size.y) / GB_POINT);
}

static GtkPageSetup *
page_setup_new (const GbExportJob *job)
{
  GtkPageSetup *setup = gtk_page_setup_new ();
  GtkPaperSize *paper = gtk_paper_size_new_from_ppd (
      job->paper_name, job->paper_name, job->paper.y / GB_POINT, job->paper.x / GB_POINT);
  gtk_page_setup_set_paper_size (setup, paper);
  gtk_page_setup_set_orientation (setup, GTK_PAGE_ORIENTATION_LANDSCAPE);
  gtk_paper_size_free (paper);
  return setup;
}

void
gb_print_export (GtkWindow *parent, GbDocument *document, const GbExport *export)
{
  g_autoptr (GtkWindow) window = g_object_ref (parent);
  g_autoptr (GError) error = NULL;
  g_autoptr (GbModel) model = gb_document_dup_current_model (document, &error);
  if (!model)
    {
      gb_alert (GTK_WIDGET (window), _ ("Cannot Print"), error);
      return;
    }

  g_autoptr (GtkPrintOperation) operation = gtk_print_operation_new ();
  Printing *printing = g_new0 (Printing, 1);
  printing->task = gb_export_task_new (document, model, export, NULL);
  printing->job = gb_job_new (operation, &sheets_work);
  g_object_set_data_full (G_OBJECT (operation), PRINTING_KEY, printing, printing_free);

  g_autoptr (GtkPageSetup) setup = page_setup_new (&printing->task->job);
  gtk_print_operation_set_default_page_setup (operation, setup);
  gtk_print_operation_set_embed_page_setup (operation, TRUE);
  gtk_print_operation_set_use_full_page (operation, TRUE);
  gtk_print_operation_set_unit (operation, GTK_UNIT_POINTS);
  gtk_print_operation_set_job_name (operation, printing->task->job.title);
  g_signal_connect (operation, "begin-print", G_CALLBACK (on_begin), printing);
  g_signal_connect (operation, "paginate", G_CALLBACK (on_paginate), printing);
  g_signal_connect (operation, "draw-page", G_CALLBACK (on_draw_page), printing);

  gtk_print_operation_run (operation, GTK_PRINT_OPERATION_ACTION_PRINT_DIALOG, window, &error);
  if (error || printing->error)
    gb_alert (GTK_WIDGET (window), _ ("Cannot Print"), error ? error : printing->error);
}

void
gb_print (GtkWindow *parent, GbDocument *document)
{
  gb_print_export (parent, document, gb_export_find ("sheet", ".pdf", NULL));
}
