#include "app/speed/speed-page.h"

#include "app/findings.h"
#include "app/stability/condition-bar.h"
#include "app/widgets/accessible.h"
#include "app/widgets/chooser.h"
#include "app/widgets/drawing-view.h"
#include "app/widgets/figures-view.h"
#include "app/widgets/host.h"
#include "app/widgets/job-bar.h"
#include "app/widgets/messages.h"
#include "app/widgets/pane.h"
#include "app/widgets/table-view.h"
#include "base/error.h"
#include "base/i18n.h"
#include "formats/polar-file.h"

#define TABLES 2

typedef struct
{
  GbConditionBar *bar;
  GtkWidget *switcher, *outer, *routing;
  GbFiguresView *figures;
  GbMessages *messages;
  GtkLabel *caption;
  GbJobBar *job_bar;
  GbPane *panes[GB_SPEED_PANES];
  GbDrawingView *views[GB_SPEED_PANES];
  GbTableView *tables[TABLES];

  GbJob *job;
  GbSpeedFindings *shown; /* NULL while there are none */
} GbSpeedPagePrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE (GbSpeedPage, gb_speed_page, GB_TYPE_PAGE);

typedef struct
{
  const GbSpeedPageClass *class;
  GbModel *model, *parent;
  GbUnits units;
} Request;

static void
request_free (gpointer data)
{
  Request *request = data;
  gb_model_unref (request->model);
  g_clear_pointer (&request->parent, gb_model_unref);
  g_free (request);
}

static void
findings_free (gpointer data)
{
  GbSpeedFindings *findings = data;
  gb_report_free (findings->report);
  gb_report_free (findings->parent_report);
  g_clear_error (&findings->error);
  g_free (findings->caption);
  g_ptr_array_unref (findings->plots);
  g_ptr_array_unref (findings->tables);
  gb_polar_free (findings->polar);
  g_free (findings);
}

void
gb_speed_findings_add_plot (GbSpeedFindings *findings, const char *title, GbDrawing *plot)
{
  if (!plot)
    return;
  findings->titles[findings->plots->len] = title;
  g_ptr_array_add (findings->plots, plot);
}

void
gb_speed_findings_lack_parent (GbSpeedFindings *findings, const GError *reason)
{
  gb_warn (findings->report->warnings, _ ("The parent is not shown. %s"), reason->message);
}

static gpointer
compute (gpointer input, const GbProgress *progress, GError **error)
{
  const Request *request = input;
  GbSpeedFindings *findings = g_new (GbSpeedFindings, 1);
  *findings =
      (GbSpeedFindings){ request->model,   request->parent,          request->units,
                         gb_report_new (), .plots = gb_plots_new (), .tables = gb_tables_new () };
  gboolean found = request->class->compute (findings, progress, error);
  findings->model = findings->parent = NULL;
  if (!found)
    g_clear_pointer (&findings, findings_free);
  return findings;
}

/* A table is filled only while it is in sight, since it is slow beside the plots. */
static void
show_tables (GbSpeedPage *self)
{
  GbSpeedPagePrivate *priv = gb_speed_page_get_instance_private (self);
  for (guint i = 0; i < TABLES; i++)
    {
      const GbTable *table =
          priv->shown && i < priv->shown->tables->len ? priv->shown->tables->pdata[i] : NULL;
      gtk_widget_set_visible (GTK_WIDGET (priv->tables[i]), table || i == 0);
      if (!table)
        gb_table_view_set_table (priv->tables[i], NULL, (GbUnits){ 0 });
      else if (gtk_widget_get_mapped (GTK_WIDGET (priv->tables[0])))
        {
          gb_accessible_name (priv->tables[i], table->title);
          gb_table_view_set_table (priv->tables[i], gb_table_copy (table), priv->shown->units);
        }
    }
}

static void
show (gpointer owner, gpointer result, const GError *error)
{
  static const GbSpeedFindings nothing;
  GbSpeedPagePrivate *priv = gb_speed_page_get_instance_private (owner);
  const GbSpeedFindings *findings = result ? result : &nothing;
  g_clear_pointer (&priv->shown, findings_free);
  priv->shown = result;

  for (guint i = 0; i < GB_SPEED_PANES; i++)
    {
      GbDrawing *plot = result && i < findings->plots->len ? findings->plots->pdata[i] : NULL;
      gb_drawing_view_set_drawing (priv->views[i], plot);
      if (result)
        gtk_widget_set_visible (GTK_WIDGET (priv->panes[i]), plot != NULL);
      if (plot)
        {
          gb_pane_set_title (priv->panes[i], findings->titles[i]);
          gb_accessible_name (priv->views[i], findings->titles[i]);
        }
    }
  gb_figures_view_set (priv->figures, findings->report, findings->parent_report, findings->units);
  gb_messages_set (priv->messages, error ? error : findings->error,
                   result ? findings->report->warnings : NULL);
  if (g_strcmp0 (gtk_label_get_text (priv->caption), findings->caption) != 0)
    gtk_label_set_text (priv->caption, findings->caption ? findings->caption : "");
  gtk_widget_set_visible (priv->routing, findings->polar != NULL);
  show_tables (owner);
}

static const GbWork work = { compute, show, request_free, findings_free };

static void
gb_speed_page_set_up (GbPage *page)
{
  GbSpeedPagePrivate *priv = gb_speed_page_get_instance_private (GB_SPEED_PAGE (page));
  gb_condition_bar_set_document (priv->bar, gb_page_get_document (page));
  if (GB_SPEED_PAGE_GET_CLASS (page)->abreast)
    gtk_orientable_set_orientation (GTK_ORIENTABLE (priv->outer), GTK_ORIENTATION_HORIZONTAL);
}

static void
gb_speed_page_refresh (GbPage *page)
{
  GbSpeedPagePrivate *priv = gb_speed_page_get_instance_private (GB_SPEED_PAGE (page));
  GbDocument *document = gb_page_get_document (page);
  GbModel *parent = gb_document_get_parent (document);
  Request request = { GB_SPEED_PAGE_GET_CLASS (page),
                      gb_model_ref (gb_document_get_model (document)),
                      parent ? gb_model_ref (parent) : NULL, gb_document_get_units (document) };
  gb_page_start_job (page, priv->job, g_memdup2 (&request, sizeof request));
}

static void
on_export (GbSpeedPage *self)
{
  GbSpeedPagePrivate *priv = gb_speed_page_get_instance_private (self);
  if (priv->shown)
    gb_findings_offer (GTK_WIDGET (self), priv->job, _ (GB_SPEED_PAGE_GET_CLASS (self)->subject),
                       priv->shown->plots, 2, priv->shown->tables, priv->shown->units);
}

static void
save_polar (gpointer self, const char *path)
{
  GbSpeedPagePrivate *priv = gb_speed_page_get_instance_private (self);
  GbDocument *document = gb_document_of (self);
  g_autofree char *name = g_filename_display_basename (path);
  g_autoptr (GError) error = NULL;
  if (gb_document_get_error (document))
    gb_alert (self, _ ("Could Not Export"), gb_document_get_error (document));
  else if (!priv->shown || gb_job_is_busy (priv->job) || gb_document_is_building (document))
    gb_toast (self, _ ("These figures are still being worked out"));
  else if (gb_polar_save (priv->shown->polar, path, &error))
    gb_toast (self, _ ("Exported “%s”"), name);
  else
    gb_alert (self, _ ("Could Not Export"), error);
}

static void
on_routing (GbSpeedPage *self)
{
  static const GbFileKind kinds[] = { { N_ ("Polar for routing programs"), GB_POLAR_EXTENSION },
                                      { 0 } };
  g_autofree char *stem = gb_document_dup_name (gb_document_of (GTK_WIDGET (self)));
  g_autofree char *name = g_strconcat (stem, GB_POLAR_EXTENSION, NULL);
  gb_choose_save (self, _ ("Export"), name, kinds, save_polar);
}

static void
gb_speed_page_dispose (GObject *object)
{
  GbSpeedPagePrivate *priv = gb_speed_page_get_instance_private (GB_SPEED_PAGE (object));
  g_clear_pointer (&priv->shown, findings_free);
  G_OBJECT_CLASS (gb_speed_page_parent_class)->dispose (object);
}

#define BIND(name, field)                                                                          \
  gtk_widget_class_bind_template_child_full (widget_class, name, FALSE,                            \
                                             G_PRIVATE_OFFSET (GbSpeedPage, field))

static void
gb_speed_page_class_init (GbSpeedPageClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->dispose = gb_speed_page_dispose;
  GB_PAGE_CLASS (class)->set_up = gb_speed_page_set_up;
  GB_PAGE_CLASS (class)->refresh = gb_speed_page_refresh;

  g_type_ensure (GB_TYPE_CONDITION_BAR);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/garboard/Garboard/speed-page.ui");
  BIND ("bar", bar);
  BIND ("switcher", switcher);
  BIND ("outer", outer);
  BIND ("routing", routing);
  BIND ("figures", figures);
  BIND ("messages", messages);
  BIND ("caption", caption);
  BIND ("job_bar", job_bar);
  BIND ("first_pane", panes[0]);
  BIND ("second_pane", panes[1]);
  BIND ("third_pane", panes[2]);
  BIND ("first_view", views[0]);
  BIND ("second_view", views[1]);
  BIND ("third_view", views[2]);
  BIND ("first_table", tables[0]);
  BIND ("second_table", tables[1]);
  gtk_widget_class_bind_template_callback (widget_class, on_export);
  gtk_widget_class_bind_template_callback (widget_class, on_routing);
  gtk_widget_class_bind_template_callback (widget_class, show_tables);
}

static void
gb_speed_page_init (GbSpeedPage *self)
{
  GbSpeedPagePrivate *priv = gb_speed_page_get_instance_private (self);
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_box_reorder_child_after (GTK_BOX (priv->bar), priv->switcher, NULL);
  gtk_box_reorder_child_after (GTK_BOX (priv->bar), GTK_WIDGET (priv->caption), priv->switcher);
  priv->job = gb_job_new (self, &work);
  gb_job_bar_set_job (priv->job_bar, priv->job);
}
