#include "app/stability/booklet-view.h"

#include "app/findings.h"
#include "app/job.h"
#include "app/widgets/accessible.h"
#include "app/widgets/drawing-view.h"
#include "app/widgets/job-bar.h"
#include "app/widgets/messages.h"
#include "app/widgets/table-view.h"
#include "drawing/plots/stability-plots.h"

#define COLUMNS 3

typedef struct
{
  GbBookletKind kind;
  GbModel *model, *parent;
  GbUnits units;
  GbTable *table;
  GPtrArray *plots;
} Booklet;

struct _GbBookletView
{
  AdwBin parent_instance;
  GtkGrid *grid;
  GbTableView *table;
  GbMessages *messages;
  GbJobBar *job_bar;

  GbBookletKind kind;
  GbJob *job;
  GPtrArray *plots; /* NULL while there is no table */
};

G_DEFINE_FINAL_TYPE (GbBookletView, gb_booklet_view, ADW_TYPE_BIN)

static void
booklet_free (gpointer data)
{
  Booklet *booklet = data;
  g_clear_pointer (&booklet->model, gb_model_unref);
  g_clear_pointer (&booklet->parent, gb_model_unref);
  g_clear_pointer (&booklet->plots, g_ptr_array_unref);
  gb_table_free (booklet->table);
  g_free (booklet);
}

static GbTable *
tabulate (const GbModel *model, GbBookletKind kind, const GbProgress *progress, GError **error)
{
  return gb_tabulate_booklet (&model->subject, kind, gb_booklet_drafts (&model->subject, kind),
                              GB_CROSS_HEELS, progress, error);
}

static gpointer
make_booklet (gpointer input, const GbProgress *progress, GError **error)
{
  const Booklet *request = input;
  g_autoptr (GbTable) table = tabulate (request->model, request->kind, progress, error);

  /* A parent that has no such curves is only left out. */
  g_autoptr (GbTable) parent =
      table && request->parent ? tabulate (request->parent, request->kind, progress, NULL) : NULL;
  if (!table || !gb_progress_check (progress, error))
    return NULL;

  Booklet *booklet = g_new0 (Booklet, 1);
  booklet->units = request->units;
  booklet->plots = gb_booklet_plots_new (request->kind, table, parent, request->units);
  booklet->table = g_steal_pointer (&table);
  return booklet;
}

static void
show_plot (GbBookletView *self, int index, GbDrawing *plot)
{
  GtkWidget *view = gtk_grid_get_child_at (self->grid, index % COLUMNS, index / COLUMNS);
  if (!view)
    {
      view = gb_drawing_view_new ();
      gb_accessible_name (view, plot->title ? plot->title : plot->x.label);
      gtk_grid_attach (self->grid, view, index % COLUMNS, index / COLUMNS, 1, 1);
    }
  gb_drawing_view_set_drawing (GB_DRAWING_VIEW (view), plot);
}

static void
show_booklet (gpointer owner, gpointer result, const GError *error)
{
  GbBookletView *self = owner;
  Booklet *booklet = result;
  g_clear_pointer (&self->plots, g_ptr_array_unref);
  gb_messages_set (self->messages, error, NULL);
  gtk_widget_set_opacity (GTK_WIDGET (self->grid), booklet != NULL);
  if (!booklet)
    {
      gb_table_view_set_table (self->table, NULL, (GbUnits){ 0 });
      return;
    }

  self->plots = g_ptr_array_ref (booklet->plots);
  for (guint i = 0; i < self->plots->len; i++)
    show_plot (self, (int) i, self->plots->pdata[i]);
  gb_table_view_set_table (self->table, g_steal_pointer (&booklet->table), booklet->units);
  booklet_free (booklet);
}

static const GbWork work = { make_booklet, show_booklet, booklet_free, booklet_free };

void
gb_booklet_view_refresh (GbBookletView *self, GbDocument *document)
{
  GbModel *parent = gb_document_get_parent (document);
  Booklet request = { self->kind, gb_model_ref (gb_document_get_model (document)),
                      parent ? gb_model_ref (parent) : NULL, gb_document_get_units (document) };
  gb_job_start (self->job, g_memdup2 (&request, sizeof request));
}

void
gb_booklet_view_export (GbBookletView *self)
{
  if (!self->plots)
    return;

  const GbTable *table = gb_table_view_get_table (self->table);
  const GbDrawing *first = self->plots->pdata[0];
  g_autoptr (GPtrArray) tables = gb_tables_new ();
  g_ptr_array_add (tables, gb_table_copy (table));
  gb_findings_offer (GTK_WIDGET (self), self->job, table->title, self->plots, COLUMNS, tables,
                     first->units);
}

static void
gb_booklet_view_dispose (GObject *object)
{
  g_clear_pointer (&GB_BOOKLET_VIEW (object)->plots, g_ptr_array_unref);
  G_OBJECT_CLASS (gb_booklet_view_parent_class)->dispose (object);
}

static void
gb_booklet_view_class_init (GbBookletViewClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->dispose = gb_booklet_view_dispose;

  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/garboard/Garboard/booklet-view.ui");
  gtk_widget_class_bind_template_child (widget_class, GbBookletView, grid);
  gtk_widget_class_bind_template_child (widget_class, GbBookletView, table);
  gtk_widget_class_bind_template_child (widget_class, GbBookletView, messages);
  gtk_widget_class_bind_template_child (widget_class, GbBookletView, job_bar);
}

static void
gb_booklet_view_init (GbBookletView *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->job = gb_job_new (self, &work);
  gb_job_bar_set_job (self->job_bar, self->job);
}

GtkWidget *
gb_booklet_view_new (GbBookletKind kind)
{
  GbBookletView *self = g_object_new (GB_TYPE_BOOKLET_VIEW, NULL);
  self->kind = kind;
  return GTK_WIDGET (self);
}
