#include "app/stability/stability-page.h"

#include "analysis/stability/verdicts.h"
#include "app/findings.h"
#include "app/job.h"
#include "app/scene/scene-view.h"
#include "app/stability/condition-bar.h"
#include "app/stability/levers.h"
#include "app/widgets/drawing-view.h"
#include "app/widgets/figures-view.h"
#include "app/widgets/messages.h"
#include "app/widgets/pane.h"
#include "app/widgets/table-view.h"
#include "base/i18n.h"

struct _GbStabilityPage
{
  GbPage parent_instance;
  GbConditionBar *bar;
  GtkToggleButton *wind;
  GbDrawingView *curve, *section, *profile;
  GbPane *section_pane;
  GbSceneView *scene;
  GbTableView *criteria;
  GbFiguresView *figures;
  GbMessages *messages;
  GtkAdjustment *heel;

  GbJob *curve_job, *pose_job;
  GbLevers *levers; /* NULL while there is no curve */
  double pointed;   /* the heel under the pointer, or GB_UNSET */
};

G_DEFINE_FINAL_TYPE (GbStabilityPage, gb_stability_page, GB_TYPE_PAGE)

const GbPageInfo gb_page_stability = { "stability", N_ ("Stability"), gb_stability_page_get_type };

static gpointer
draw_pose (gpointer input, const GbProgress *progress, GError **error)
{
  return gb_pose_draw (input, error);
}

static void
show_pose (gpointer owner, gpointer result, const GError *error)
{
  GbStabilityPage *self = owner;
  g_autoptr (GbPose) pose = result;
  g_autoptr (GbDrawing) marker = NULL;
  g_autofree char *title = NULL;

  if (pose)
    {
      GbUnits units = pose->levers->units;
      GbPoint point =
          gb_point (fabs (pose->at.heel), pose->levers->stability->curve.side * pose->at.gz);
      marker = gb_drawing_new (NULL, units);
      gb_drawing_add_mark (marker, GB_PEN (.ink = GB_INK_HIGHLIGHT, .weight = GB_WEIGHT_BOLD),
                           GB_MARK_DOT, point);
      if (gb_is_set (pose->heel))
        title = g_strdup_printf (_ ("GZ %s at %.0f°"),
                                 gb_quantity_format (point.y, GB_LENGTH, units).text, point.x);
    }

  gb_pane_set_title (self->section_pane, title ? title : _ ("At Rest, from Astern"));
  gb_drawing_view_set_overlay (self->curve, marker);
  gb_drawing_view_set_drawing (self->section, pose ? pose->section : NULL);
  gb_drawing_view_set_drawing (self->profile, pose ? pose->profile : NULL);
  gb_scene_view_set_scene (self->scene, pose ? pose->scene : NULL);
}

static const GbWork pose_work = { draw_pose, show_pose, (GDestroyNotify) gb_pose_free,
                                  (GDestroyNotify) gb_pose_free };

/* The pointer comes before the slider, whose zero stands for the position of rest. */
static void
update_pose (GbStabilityPage *self)
{
  double chosen = gtk_adjustment_get_value (self->heel);
  double heel = gb_is_set (self->pointed) ? self->pointed : chosen > 0 ? chosen : GB_UNSET;
  if (self->levers)
    gb_job_start (self->pose_job, gb_pose_new (self->levers, heel));
  else
    {
      gb_job_cancel (self->pose_job);
      show_pose (self, NULL, NULL);
    }
}

static void
on_pointer (GbStabilityPage *self, double heel, double gz)
{
  self->pointed = heel >= 0 && heel <= 180 ? round (heel) : GB_UNSET;
  update_pose (self);
}

static void
on_clicked (GbStabilityPage *self, double heel, double gz)
{
  gtk_adjustment_set_value (self->heel, round (heel));
}

static gpointer
compute_levers (gpointer input, const GbProgress *progress, GError **error)
{
  return gb_levers_compute (input, error) ? gb_levers_ref (input) : NULL;
}

static void
show_curve (GbStabilityPage *self)
{
  const GbLevers *levers = self->levers;
  gboolean wind = levers && levers->weather_plot && gtk_toggle_button_get_active (self->wind);
  gtk_widget_set_visible (GTK_WIDGET (self->wind), levers && levers->weather_plot);
  gb_drawing_view_set_drawing (self->curve, wind     ? levers->weather_plot
                                            : levers ? levers->plot
                                                     : NULL);
}

static void
show_levers (gpointer owner, gpointer result, const GError *error)
{
  GbStabilityPage *self = owner;
  GbLevers *levers = result;
  GbUnits units = levers ? levers->units : (GbUnits){ 0 };
  g_clear_pointer (&self->levers, gb_levers_unref);
  self->levers = levers;

  show_curve (self);
  gb_condition_bar_show_verdict (self->bar, levers ? levers->stability : NULL);
  gb_param_panel_blame (GB_PARAM_PANEL (gb_page_get_panel (owner)), error);
  gb_table_view_set_table (
      self->criteria,
      levers ? gb_tabulate_criteria_shown (levers->stability, levers->parent_stability, units)
             : NULL,
      units);
  gb_figures_view_set (self->figures, levers ? levers->report : NULL,
                       levers ? levers->parent_report : NULL, units);
  gb_messages_set (self->messages, error, levers ? levers->report->warnings : NULL);
  update_pose (self);
}

static const GbWork curve_work = { compute_levers, show_levers, (GDestroyNotify) gb_levers_unref,
                                   (GDestroyNotify) gb_levers_unref };

static void
gb_stability_page_refresh (GbPage *page)
{
  GbStabilityPage *self = GB_STABILITY_PAGE (page);
  GbDocument *document = gb_page_get_document (page);
  gb_page_start_job (page, self->curve_job,
                     gb_levers_new (gb_document_get_model (document),
                                    gb_document_get_parent (document),
                                    gb_document_get_units (document), self->levers));
}

static void
gb_stability_page_set_up (GbPage *page)
{
  gb_condition_bar_set_document (GB_STABILITY_PAGE (page)->bar, gb_page_get_document (page));
}

static void
on_export (GbStabilityPage *self)
{
  if (!self->levers)
    return;

  const GbStability *stability = self->levers->stability;
  g_autoptr (GPtrArray) plots = gb_plots_new ();
  g_autoptr (GPtrArray) tables = gb_tables_new ();
  g_ptr_array_add (plots, gb_drawing_ref (self->levers->plot));
  if (self->levers->weather_plot)
    g_ptr_array_add (plots, gb_drawing_ref (self->levers->weather_plot));
  g_ptr_array_add (tables, gb_tabulate_gz (stability, (GbSteps){ 0, 180, GB_GZ_POINTS }));
  g_ptr_array_add (tables, gb_tabulate_criteria (stability, FALSE));
  gb_findings_offer (GTK_WIDGET (self), self->curve_job, _ ("Righting levers"), plots, 1, tables,
                     self->levers->units);
}

static void
gb_stability_page_dispose (GObject *object)
{
  g_clear_pointer (&GB_STABILITY_PAGE (object)->levers, gb_levers_unref);
  G_OBJECT_CLASS (gb_stability_page_parent_class)->dispose (object);
}

static void
gb_stability_page_class_init (GbStabilityPageClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->dispose = gb_stability_page_dispose;
  GB_PAGE_CLASS (class)->set_up = gb_stability_page_set_up;
  GB_PAGE_CLASS (class)->refresh = gb_stability_page_refresh;

  g_type_ensure (GB_TYPE_CONDITION_BAR);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/garboard/Garboard/stability-page.ui");
  gtk_widget_class_bind_template_child (widget_class, GbStabilityPage, bar);
  gtk_widget_class_bind_template_child (widget_class, GbStabilityPage, wind);
  gtk_widget_class_bind_template_child (widget_class, GbStabilityPage, curve);
  gtk_widget_class_bind_template_child (widget_class, GbStabilityPage, section);
  gtk_widget_class_bind_template_child (widget_class, GbStabilityPage, section_pane);
  gtk_widget_class_bind_template_child (widget_class, GbStabilityPage, profile);
  gtk_widget_class_bind_template_child (widget_class, GbStabilityPage, scene);
  gtk_widget_class_bind_template_child (widget_class, GbStabilityPage, criteria);
  gtk_widget_class_bind_template_child (widget_class, GbStabilityPage, figures);
  gtk_widget_class_bind_template_child (widget_class, GbStabilityPage, messages);
  gtk_widget_class_bind_template_child (widget_class, GbStabilityPage, heel);
  gtk_widget_class_bind_template_callback (widget_class, on_export);
  gtk_widget_class_bind_template_callback (widget_class, show_curve);
  gtk_widget_class_bind_template_callback (widget_class, on_pointer);
  gtk_widget_class_bind_template_callback (widget_class, on_clicked);
  gtk_widget_class_bind_template_callback (widget_class, update_pose);
}

static void
gb_stability_page_init (GbStabilityPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->pointed = GB_UNSET;
  self->curve_job = gb_job_new (self, &curve_work);
  self->pose_job = gb_job_new (self, &pose_work);
}
