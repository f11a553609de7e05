/* The page on which she is reshaped to a brief, over the hull that she started as. */

#include "app/compare/views.h"
#include "app/page.h"
#include "app/widgets/drawing-view.h"
#include "app/widgets/host.h"
#include "app/widgets/job-bar.h"
#include "app/widgets/messages.h"
#include "app/widgets/table-view.h"
#include "base/error.h"
#include "base/i18n.h"
#include "study/meet.h"

G_DECLARE_FINAL_TYPE (GbTargetsPage, gb_targets_page, GB, TARGETS_PAGE, GbPage)

struct _GbTargetsPage
{
  GbPage parent_instance;
  GbDrawingView *lines, *body, *areas;
  GbTableView *table;
  GbMessages *messages;
  GbJobBar *bar;
  GtkWidget *actions; /* it goes to the left panel */
  GtkWidget *solve, *freeze, *withdraw;
  GbJob *drawing, *solving;
};

G_DEFINE_FINAL_TYPE (GbTargetsPage, gb_targets_page, GB_TYPE_PAGE)

const GbPageInfo gb_page_targets = { "targets", N_ ("Targets"), gb_targets_page_get_type };

static GbDocument *
document_of (GbTargetsPage *self)
{
  return gb_page_get_document (GB_PAGE (self));
}

static void
show_views (gpointer owner, gpointer result, const GError *error)
{
  GbTargetsPage *self = owner;
  g_autoptr (GbCompareViews) views = result;
  gb_drawing_view_set_drawing (self->lines, views->lines);
  gb_drawing_view_set_drawing (self->body, views->body);
  gb_drawing_view_set_drawing (self->areas, views->areas);
  gb_table_view_set_table (self->table, g_steal_pointer (&views->table), views->units);
}

static const GbWork drawing_work = GB_COMPARE_WORK (gb_compare_views_of_targets, show_views);

static void
gb_targets_page_refresh (GbPage *page)
{
  GbTargetsPage *self = GB_TARGETS_PAGE (page);
  GbDocument *document = document_of (self);
  gboolean varied = gb_design_is_varied (gb_document_get_design (document));
  gb_page_start_job (page, self->drawing, gb_compare_request_new (document, NULL));
  gb_messages_set (self->messages, NULL, gb_document_get_model (document)->warnings);
  gtk_widget_set_sensitive (self->solve, varied);
  gtk_widget_set_sensitive (self->withdraw, varied);
  gtk_widget_set_sensitive (self->freeze, varied && !gb_document_get_error (document));
}

/* A pin would hide the new parent, so it goes too. */
static void
on_freeze (GbTargetsPage *self)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GbModel) model = gb_document_dup_current_model (document_of (self), &error);
  if (!model)
    {
      gb_alert (GTK_WIDGET (self), _ ("There Is No Derivative to Keep"), error);
      return;
    }

  g_autoptr (GbDesign) design = gb_design_copy (model->design);
  gb_design_pin (design, NULL);
  if (gb_design_freeze (design))
    gb_document_edit (document_of (self), _ ("Make This the Parent"), design);
}

static void
on_withdraw (GbTargetsPage *self)
{
  const GbDesign *varied = gb_document_get_design (document_of (self));
  g_autoptr (GbDesign) design = gb_design_copy_unvaried (varied);
  gb_design_pin (design, varied->pinned);
  gb_document_edit (document_of (self), _ ("Clear the Targets"), design);
}

/* The design that was asked, and the one that meets its targets. */
static gpointer
solve (gpointer design, const GbProgress *progress, GError **error)
{
  GbDesign *met = gb_design_new_meeting (design, progress, error);
  if (!met)
    return NULL;
  GPtrArray *both = g_ptr_array_new_with_free_func ((GDestroyNotify) gb_design_unref);
  g_ptr_array_add (both, gb_design_ref (design));
  g_ptr_array_add (both, met);
  return both;
}

static void
adopt (gpointer owner, gpointer result, const GError *error)
{
  g_autoptr (GPtrArray) both = result;
  if (!both && !g_error_matches (error, GB_ERROR, GB_ERROR_CANCELLED))
    gb_alert (owner, _ ("Could Not Meet the Targets"), error);
  if (!both || both->pdata[0] != gb_document_get_design (document_of (owner)))
    return;
  gb_document_edit (document_of (owner), _ ("Meet the Targets with Her Parameters"),
                    both->pdata[1]);
  gb_toast (owner, _ ("Her parameters now meet the targets, and no edit is left"));
}

static const GbWork solving_work = { solve, adopt, (GDestroyNotify) gb_design_unref,
                                     (GDestroyNotify) g_ptr_array_unref };

static void
on_solve (GbTargetsPage *self)
{
  gb_job_start (self->solving, gb_design_ref (gb_document_get_design (document_of (self))));
}

static void
gb_targets_page_set_up (GbPage *page)
{
  gb_page_add_to_panel (page, GB_TARGETS_PAGE (page)->actions, GB_PANEL_FOOT);
}

static void
gb_targets_page_class_init (GbTargetsPageClass *class)
{
  GtkWidgetClass *widget = GTK_WIDGET_CLASS (class);
  GB_PAGE_CLASS (class)->set_up = gb_targets_page_set_up;
  GB_PAGE_CLASS (class)->refresh = gb_targets_page_refresh;

  gtk_widget_class_set_template_from_resource (widget, "/org/garboard/Garboard/targets-page.ui");
  gtk_widget_class_bind_template_child (widget, GbTargetsPage, lines);
  gtk_widget_class_bind_template_child (widget, GbTargetsPage, body);
  gtk_widget_class_bind_template_child (widget, GbTargetsPage, areas);
  gtk_widget_class_bind_template_child (widget, GbTargetsPage, table);
  gtk_widget_class_bind_template_child (widget, GbTargetsPage, messages);
  gtk_widget_class_bind_template_child (widget, GbTargetsPage, bar);
  gtk_widget_class_bind_template_child (widget, GbTargetsPage, actions);
  gtk_widget_class_bind_template_child (widget, GbTargetsPage, solve);
  gtk_widget_class_bind_template_child (widget, GbTargetsPage, freeze);
  gtk_widget_class_bind_template_child (widget, GbTargetsPage, withdraw);
  gtk_widget_class_bind_template_callback (widget, on_solve);
  gtk_widget_class_bind_template_callback (widget, on_freeze);
  gtk_widget_class_bind_template_callback (widget, on_withdraw);
}

static void
gb_targets_page_init (GbTargetsPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->drawing = gb_job_new (self, &drawing_work);
  self->solving = gb_job_new (self, &solving_work);
  gb_job_bar_set_job (self->bar, self->solving);
}
