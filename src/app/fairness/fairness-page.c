#include "app/fairness/fairness-page.h"

#include "app/scene/hull-scene.h"
#include "app/scene/scene-view.h"
#include "app/widgets/drawing-view.h"
#include "app/widgets/figures-view.h"
#include "app/widgets/messages.h"
#include "base/i18n.h"
#include "design/lines-settings.h"
#include "drawing/building/planking.h"

struct _GbFairnessPage
{
  GbPage parent_instance;
  GbDrawingView *combs;
  GbSceneView *scene;
  GtkDropDown *comb_choice, *show_choice;
  GbFiguresView *figures;
  GbMessages *messages;
  GbJob *job;
};

G_DEFINE_FINAL_TYPE (GbFairnessPage, gb_fairness_page, GB_TYPE_PAGE)

const GbPageInfo gb_page_fairness = { "fairness", N_ ("Fairness"), gb_fairness_page_get_type };

typedef enum
{
  SHOW_GAUSSIAN,
  SHOW_MEAN,
  SHOW_ZEBRA,
} Show;

typedef struct
{
  GbModel *model, *parent; /* the latter may be NULL */
  GbUnits units;
  GbLineKind combs;
  Show show;
} Request;

typedef struct
{
  GbDrawing *drawing;
  GbScene *scene;
  GbReport *figures, *parent_figures;
} Views;

static void
request_free (gpointer data)
{
  Request *request = data;
  gb_model_unref (request->model);
  g_clear_pointer (&request->parent, gb_model_unref);
  g_free (request);
}

static void
views_free (gpointer data)
{
  Views *views = data;
  g_clear_pointer (&views->drawing, gb_drawing_unref);
  g_clear_pointer (&views->scene, gb_scene_unref);
  g_clear_pointer (&views->figures, gb_report_free);
  g_clear_pointer (&views->parent_figures, gb_report_free);
  g_free (views);
}

static void
show_curvature (GbScene *scene, const GbSkin *skin, Show show, GbUnits units)
{
  gboolean gaussian = show == SHOW_GAUSSIAN;
  double usual;
  g_autofree double *map = gb_fairness_map (skin, gaussian ? GB_MAP_GAUSSIAN : GB_MAP_MEAN, &usual);
  GbText radius = gb_quantity_format (1 / usual, GB_LENGTH, units);
  g_autofree char *title = g_strdup_printf (gaussian ? _ ("Gaussian curvature, to a radius of %s")
                                                     : _ ("Mean curvature, to a radius of %s"),
                                            radius.text);

  gb_scene_set_legend (scene, &(GbLegend){ GB_RAMP_DIVERGING, -usual, usual, title,
                                           gaussian ? _ ("Saddle") : _ ("Hollow"),
                                           gaussian ? _ ("Developable") : "0",
                                           gaussian ? _ ("Dome") : _ ("Full") });
  gb_scene_add_half_map (scene, skin->mesh, map);
}

/* The parent is judged by the model's settings, so that only the hulls differ. */
static gpointer
make_views (gpointer input, const GbProgress *progress, GError **error)
{
  const Request *request = input;
  const GbSubject *subject = &request->model->subject;
  g_autoptr (GbSkin) skin = gb_skin_new_shell (subject->hull);
  g_autoptr (GbReport) figures = gb_report_new ();
  if (!gb_fairness_report (skin, subject->values, figures, error))
    return NULL;

  Views *views = g_new0 (Views, 1);
  views->figures = g_steal_pointer (&figures);
  if (request->parent)
    {
      g_autoptr (GbSkin) parent = gb_skin_new_shell (request->parent->subject.hull);
      gb_fairness_report (parent, subject->values, views->parent_figures = gb_report_new (), NULL);
    }

  g_autoptr (GbLines) lines = gb_model_lines (request->model);
  views->drawing = gb_comb_plan_new (skin, lines, request->combs,
                                     gb_comb_style_read (subject->values), request->units);
  views->scene = gb_scene_new (subject->hull->bounds);
  if (request->show == SHOW_ZEBRA)
    gb_scene_add_hull (views->scene, subject->hull, subject->hydro.draft, GB_FINISH_ZEBRA);
  else
    show_curvature (views->scene, skin, request->show, request->units);
  gb_scene_add_outlines (views->scene, lines);
  return views;
}

/* A failure empties the page, so that nothing of an earlier hull is taken for this one's. */
static void
show_views (gpointer owner, gpointer result, const GError *error)
{
  GbFairnessPage *self = owner;
  Views *views = result ? result : g_new0 (Views, 1);
  gb_drawing_view_set_drawing (self->combs, views->drawing);
  gb_scene_view_set_scene (self->scene, views->scene);
  gb_figures_view_set (self->figures, views->figures, views->parent_figures,
                       gb_document_get_units (gb_page_get_document (owner)));
  gb_messages_set (self->messages, error, views->figures ? views->figures->warnings : NULL);
  gb_param_panel_blame (GB_PARAM_PANEL (gb_page_get_panel (owner)), error);
  views_free (views);
}

static const GbWork views_work = { make_views, show_views, request_free, views_free };

static void
gb_fairness_page_refresh (GbPage *page)
{
  static const GbLineKind kinds[] = { GB_LINE_STATION, GB_LINE_WATERLINE, GB_LINE_BUTTOCK,
                                      GB_LINE_CHINE };
  GbFairnessPage *self = GB_FAIRNESS_PAGE (page);
  GbDocument *document = gb_page_get_document (page);
  GbModel *parent = gb_document_get_parent (document);
  Request request = { .model = gb_model_ref (gb_document_get_model (document)),
                      .parent = parent ? gb_model_ref (parent) : NULL,
                      .units = gb_document_get_units (document),
                      .combs = kinds[gtk_drop_down_get_selected (self->comb_choice)],
                      .show = gtk_drop_down_get_selected (self->show_choice) };
  gb_page_start_job (page, self->job, g_memdup2 (&request, sizeof request));
}

/* The choices are connected only now, since they also change as the page is being built. */
static void
gb_fairness_page_set_up (GbPage *page)
{
  GbFairnessPage *self = GB_FAIRNESS_PAGE (page);
  GCallback refresh = G_CALLBACK (gb_page_queue_refresh);
  g_signal_connect_object (self->comb_choice, "notify::selected", refresh, self, G_CONNECT_SWAPPED);
  g_signal_connect_object (self->show_choice, "notify::selected", refresh, self, G_CONNECT_SWAPPED);
}

static void
gb_fairness_page_class_init (GbFairnessPageClass *class)
{
  GtkWidgetClass *widget = GTK_WIDGET_CLASS (class);
  GB_PAGE_CLASS (class)->set_up = gb_fairness_page_set_up;
  GB_PAGE_CLASS (class)->refresh = gb_fairness_page_refresh;

  gtk_widget_class_set_template_from_resource (widget, "/org/garboard/Garboard/fairness-page.ui");
  gtk_widget_class_bind_template_child (widget, GbFairnessPage, combs);
  gtk_widget_class_bind_template_child (widget, GbFairnessPage, scene);
  gtk_widget_class_bind_template_child (widget, GbFairnessPage, comb_choice);
  gtk_widget_class_bind_template_child (widget, GbFairnessPage, show_choice);
  gtk_widget_class_bind_template_child (widget, GbFairnessPage, figures);
  gtk_widget_class_bind_template_child (widget, GbFairnessPage, messages);
}

static void
gb_fairness_page_init (GbFairnessPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->job = gb_job_new (self, &views_work);
}
