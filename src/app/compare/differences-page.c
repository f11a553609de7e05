/* The page that sets the compared hulls' curves, results and inputs side by side. */

#include "app/compare/blender.h"
#include "app/compare/variant-list.h"
#include "app/compare/views.h"
#include "app/page.h"
#include "app/widgets/drawing-view.h"
#include "app/widgets/job-bar.h"
#include "app/widgets/messages.h"
#include "app/widgets/table-view.h"
#include "base/i18n.h"

G_DECLARE_FINAL_TYPE (GbDifferencesPage, gb_differences_page, GB, DIFFERENCES_PAGE, GbPage)

struct _GbDifferencesPage
{
  GbPage parent_instance;
  GbDrawingView *levers, *resistance;
  GbTableView *results, *inputs;
  GbMessages *messages;
  GbJobBar *bar;
  GbJob *job;
  GbComparison *shown; /* or NULL */
};

G_DEFINE_FINAL_TYPE (GbDifferencesPage, gb_differences_page, GB_TYPE_PAGE)

const GbPageInfo gb_page_differences = { "differences", N_ ("Figures"),
                                         gb_differences_page_get_type };

/* A failure empties the page, so that nothing of an earlier hull is taken for this one's. */
static void
show_views (gpointer owner, gpointer result, const GError *error)
{
  GbDifferencesPage *self = owner;
  g_autoptr (GbCompareViews) views = result ? result : g_new0 (GbCompareViews, 1);
  gb_drawing_view_set_drawing (self->levers, views->levers);
  gb_drawing_view_set_drawing (self->resistance, views->resistance);
  gb_table_view_set_table (self->results, g_steal_pointer (&views->table), views->units);
  gb_table_view_set_table (self->inputs, g_steal_pointer (&views->inputs), views->units);
  gb_messages_set (self->messages, error, views->warnings);
  gb_param_panel_blame (GB_PARAM_PANEL (gb_page_get_panel (owner)), error);
  g_clear_pointer (&self->shown, gb_comparison_unref);
  self->shown = g_steal_pointer (&views->comparison);
}

static const GbWork work = GB_COMPARE_WORK (gb_compare_views_analyse, show_views);

static void
gb_differences_page_refresh (GbPage *page)
{
  GbDifferencesPage *self = GB_DIFFERENCES_PAGE (page);
  gb_page_start_job (page, self->job,
                     gb_compare_request_new (gb_page_get_document (page), self->shown));
}

static void
gb_differences_page_set_up (GbPage *page)
{
  gb_page_add_to_panel (page, gb_variant_list_new (gb_page_get_document (page)), GB_PANEL_TOP);
  gb_page_add_to_panel (page, gb_blender_new (gb_page_get_document (page)), GB_PANEL_TOP);
}

static void
gb_differences_page_finalize (GObject *object)
{
  g_clear_pointer (&GB_DIFFERENCES_PAGE (object)->shown, gb_comparison_unref);
  G_OBJECT_CLASS (gb_differences_page_parent_class)->finalize (object);
}

static void
gb_differences_page_class_init (GbDifferencesPageClass *class)
{
  GtkWidgetClass *widget = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->finalize = gb_differences_page_finalize;
  GB_PAGE_CLASS (class)->set_up = gb_differences_page_set_up;
  GB_PAGE_CLASS (class)->refresh = gb_differences_page_refresh;

  gtk_widget_class_set_template_from_resource (widget,
                                               "/org/garboard/Garboard/differences-page.ui");
  gtk_widget_class_bind_template_child (widget, GbDifferencesPage, levers);
  gtk_widget_class_bind_template_child (widget, GbDifferencesPage, resistance);
  gtk_widget_class_bind_template_child (widget, GbDifferencesPage, results);
  gtk_widget_class_bind_template_child (widget, GbDifferencesPage, inputs);
  gtk_widget_class_bind_template_child (widget, GbDifferencesPage, messages);
  gtk_widget_class_bind_template_child (widget, GbDifferencesPage, bar);
}

static void
gb_differences_page_init (GbDifferencesPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->job = gb_job_new (self, &work);
  gb_job_bar_set_job (self->bar, self->job);
}
