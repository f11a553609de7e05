#include "app/planking/planking-page.h"

#include "app/export/export-dialog.h"
#include "app/findings.h"
#include "app/params/param-panel.h"
#include "app/planking/planking-views.h"
#include "app/scene/scene-view.h"
#include "app/widgets/drawing-view.h"
#include "app/widgets/figures-view.h"
#include "app/widgets/job-bar.h"
#include "app/widgets/messages.h"
#include "app/widgets/pane.h"
#include "app/widgets/table-view.h"
#include "base/i18n.h"

struct _GbPlankingPage
{
  GbPage parent_instance;

  GtkStack *parts;
  GbDrawingView *plan, *sheets;
  GbSceneView *plank_scene, *lining_scene;
  GbTableView *schedule, *lining_table;
  GbPane *plots_pane;
  GbDrawingView *orthogonal, *inplane, *twist, *stress;
  GtkDropDown *view_choice;
  GbFiguresView *figures;
  GbMessages *messages;
  GbJobBar *job_bar;

  GbJob *job;
  guint plank;    /* that is plotted */
  GbTable *along; /* its figures; NULL if there is none */
};

G_DEFINE_FINAL_TYPE (GbPlankingPage, gb_planking_page, GB_TYPE_PAGE)

const GbPageInfo gb_page_planking = { "planking", N_ ("Planks"), gb_planking_page_get_type };

static GbPlankingPart
shown_part (GbPlankingPage *self)
{
  const char *name = gtk_stack_get_visible_child_name (self->parts);
  return g_str_equal (name, "planks") ? GB_PART_PLANKS : GB_PART_LINING;
}

static gpointer
make_views (gpointer input, const GbProgress *progress, GError **error)
{
  return gb_planking_views_new (input, progress, error);
}

static void
show_plank (GbPlankingPage *self, GbPlankingViews *views)
{
  GbDrawingView *plots[GB_N_PLANK_PLOTS] = { self->orthogonal, self->inplane, self->twist,
                                             self->stress };
  for (guint i = 0; i < GB_N_PLANK_PLOTS; i++)
    gb_drawing_view_set_drawing (plots[i], views->plots[i]);
  gb_drawing_view_set_overlay (self->plan, views->highlight);
  gb_table_free (self->along);
  self->along = g_steal_pointer (&views->along);

  g_autofree char *title = g_strdup_printf (_ ("Along Plank %u"), views->plank + 1);
  gb_pane_set_title (self->plots_pane, title);
  if (views->drawing && !gb_job_is_busy (self->job))
    gb_table_view_select (self->schedule, views->plank);
}

/* A failure empties the part, so that nothing of an earlier hull is taken for this one's. */
static void
show_views (gpointer owner, gpointer result, const GError *error)
{
  GbPlankingPage *self = owner;
  g_autoptr (GbPlankingViews) views = result ? result : g_new0 (GbPlankingViews, 1);
  GbPlankingPart part = shown_part (self);
  GbDrawingView *drawings[] = { self->plan, self->sheets };
  GbSceneView *scenes[] = { self->plank_scene, self->lining_scene };
  GbTableView *tables[] = { self->schedule, self->lining_table };
  if (result && views->part != part)
    return;

  gb_drawing_view_set_drawing (drawings[part], views->drawing);
  gb_scene_view_set_scene (scenes[part], views->scene);
  if (tables[part])
    gb_table_view_set_table (tables[part], g_steal_pointer (&views->table), views->units);
  if (part == GB_PART_PLANKS)
    show_plank (self, views);

  gb_figures_view_set (self->figures, views->figures, views->parent_figures, views->units);
  gb_messages_set (self->messages, error, views->figures ? views->figures->warnings : NULL);
  gb_param_panel_blame (GB_PARAM_PANEL (gb_page_get_panel (GB_PAGE (self))), error);
}

static const GbWork views_work = {
  make_views,
  show_views,
  (GDestroyNotify) gb_planking_request_free,
  (GDestroyNotify) gb_planking_views_free,
};

static void
gb_planking_page_refresh (GbPage *page)
{
  static const guint views[] = { GB_VIEWS (GB_VIEW_PROFILE) | GB_VIEWS (GB_VIEW_PLAN),
                                 GB_VIEWS (GB_VIEW_BODY) };
  GbPlankingPage *self = GB_PLANKING_PAGE (page);
  GbDocument *document = gb_page_get_document (page);
  GbPlankingRequest request = { .model = gb_document_get_model (document),
                                .parent = gb_document_get_parent (document),
                                .units = gb_document_get_units (document),
                                .part = shown_part (self),
                                .plank = self->plank,
                                .views = views[gtk_drop_down_get_selected (self->view_choice)] };
  gb_page_start_job (page, self->job, gb_planking_request_copy (&request));
}

static void
choose_plank (GbPlankingPage *self, guint row)
{
  self->plank = row;
  gb_page_queue_refresh (GB_PAGE (self));
}

static void
show_export (GtkWidget *widget, const char *action, GVariant *name)
{
  gb_export_dialog_show (GTK_WINDOW (gtk_widget_get_root (widget)),
                         gb_page_get_document (GB_PAGE (widget)),
                         g_variant_get_string (name, NULL));
}

static void
export_plank (GbPlankingPage *self)
{
  GbDrawingView *views[] = { self->orthogonal, self->inplane, self->twist, self->stress };
  if (!self->along)
    return;

  g_autoptr (GPtrArray) plots = gb_plots_new ();
  g_autoptr (GPtrArray) tables = gb_tables_new ();
  for (guint i = 0; i < G_N_ELEMENTS (views); i++)
    g_ptr_array_add (plots, gb_drawing_ref (gb_drawing_view_get_drawing (views[i])));
  g_ptr_array_add (tables, gb_table_copy (self->along));
  gb_findings_offer (GTK_WIDGET (self), self->job, _ ("Plank"), plots, 2, tables,
                     gb_document_get_units (gb_page_get_document (GB_PAGE (self))));
}

static void
on_part_changed (GbPlankingPage *self)
{
  static const char *const pages[] = { [GB_PART_PLANKS] = "planking", [GB_PART_LINING] = "lining" };
  gb_param_panel_set_page (GB_PARAM_PANEL (gb_page_get_panel (GB_PAGE (self))),
                           pages[shown_part (self)]);
  gb_page_queue_refresh (GB_PAGE (self));
}

/* The choices are connected only now, since they also change as the page is being built. */
static void
gb_planking_page_set_up (GbPage *page)
{
  GbPlankingPage *self = GB_PLANKING_PAGE (page);
  GCallback refresh = G_CALLBACK (gb_page_queue_refresh);
  g_signal_connect_object (self->parts, "notify::visible-child-name", G_CALLBACK (on_part_changed),
                           self, G_CONNECT_SWAPPED);
  g_signal_connect_object (self->view_choice, "notify::selected", refresh, self, G_CONNECT_SWAPPED);
}

static void
gb_planking_page_finalize (GObject *object)
{
  gb_table_free (GB_PLANKING_PAGE (object)->along);
  G_OBJECT_CLASS (gb_planking_page_parent_class)->finalize (object);
}

static void
gb_planking_page_class_init (GbPlankingPageClass *class)
{
  GtkWidgetClass *widget = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->finalize = gb_planking_page_finalize;
  GB_PAGE_CLASS (class)->set_up = gb_planking_page_set_up;
  GB_PAGE_CLASS (class)->refresh = gb_planking_page_refresh;

  gtk_widget_class_set_template_from_resource (widget, "/org/garboard/Garboard/planking-page.ui");
  gtk_widget_class_bind_template_child (widget, GbPlankingPage, parts);
  gtk_widget_class_bind_template_child (widget, GbPlankingPage, plan);
  gtk_widget_class_bind_template_child (widget, GbPlankingPage, sheets);
  gtk_widget_class_bind_template_child (widget, GbPlankingPage, plank_scene);
  gtk_widget_class_bind_template_child (widget, GbPlankingPage, lining_scene);
  gtk_widget_class_bind_template_child (widget, GbPlankingPage, schedule);
  gtk_widget_class_bind_template_child (widget, GbPlankingPage, lining_table);
  gtk_widget_class_bind_template_child (widget, GbPlankingPage, plots_pane);
  gtk_widget_class_bind_template_child (widget, GbPlankingPage, orthogonal);
  gtk_widget_class_bind_template_child (widget, GbPlankingPage, inplane);
  gtk_widget_class_bind_template_child (widget, GbPlankingPage, twist);
  gtk_widget_class_bind_template_child (widget, GbPlankingPage, stress);
  gtk_widget_class_bind_template_child (widget, GbPlankingPage, view_choice);
  gtk_widget_class_bind_template_child (widget, GbPlankingPage, figures);
  gtk_widget_class_bind_template_child (widget, GbPlankingPage, messages);
  gtk_widget_class_bind_template_child (widget, GbPlankingPage, job_bar);
  gtk_widget_class_bind_template_callback (widget, choose_plank);
  gtk_widget_class_bind_template_callback (widget, export_plank);
  gtk_widget_class_install_action (widget, "planking.export", "s", show_export);
}

static void
gb_planking_page_init (GbPlankingPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->job = gb_job_new (self, &views_work);
  gb_job_bar_set_job (self->job_bar, self->job);
}
