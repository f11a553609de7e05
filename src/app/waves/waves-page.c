#include "app/waves/waves-page.h"

#include "app/findings.h"
#include "app/job.h"
#include "app/scene/scene-view.h"
#include "app/waves/wave-trial.h"
#include "app/widgets/drawing-view.h"
#include "app/widgets/figures-view.h"
#include "app/widgets/job-bar.h"
#include "app/widgets/messages.h"
#include "base/i18n.h"

#define STALE_OPACITY 0.4

struct _GbWavesPage
{
  GbPage parent_instance;
  GtkStack *stack;
  GbDrawingView *pattern, *profile, *resistance, *coefficient;
  GbSceneView *scene, *parent_scene;
  GtkToggleButton *water;
  GtkWidget *parent_pane, *solve, *export;
  GbFiguresView *figures;
  GbMessages *messages;
  GbJobBar *job_bar;

  GbJob *job;
  GbWaveTrial *last; /* that was computed; it outlives a cancelled one, to be used again */
};

G_DEFINE_FINAL_TYPE (GbWavesPage, gb_waves_page, GB_TYPE_PAGE)

const GbPageInfo gb_page_waves = { "waves", N_ ("Waves"), gb_waves_page_get_type };

static gpointer
compute (gpointer input, const GbProgress *progress, GError **error)
{
  return gb_wave_trial_compute (input, progress, error) ? gb_wave_trial_ref (input) : NULL;
}

static void
show (gpointer owner, gpointer result, const GError *error)
{
  static const GbWaveTrial nothing;
  GbWavesPage *self = owner;
  const GbWaveTrial *trial = result ? result : &nothing;
  if (result)
    {
      g_clear_pointer (&self->last, gb_wave_trial_unref);
      self->last = result;
    }

  gboolean curves = trial->view == GB_WAVE_VIEW_CURVES;
  gb_drawing_view_set_drawing (self->pattern, curves ? NULL : trial->plots[0]);
  gb_drawing_view_set_drawing (self->profile, curves ? NULL : trial->plots[1]);
  gb_drawing_view_set_drawing (self->resistance, curves ? trial->plots[0] : NULL);
  gb_drawing_view_set_drawing (self->coefficient, curves ? trial->plots[1] : NULL);
  gb_scene_view_set_scene (self->scene, trial->own.scene);
  gb_scene_view_set_scene (self->parent_scene, trial->parent.scene);
  gtk_widget_set_visible (self->parent_pane, trial->parent.scene != NULL);
  gb_figures_view_set (self->figures, trial->own.report, trial->parent.report, trial->units);
  gb_messages_set (self->messages, trial->error, trial->warnings);
  gtk_widget_set_visible (self->solve, !result);
  gtk_widget_set_sensitive (self->export, trial->own.waves || trial->own.curve);
}

static const GbWork work = { compute, show, (GDestroyNotify) gb_wave_trial_unref,
                             (GDestroyNotify) gb_wave_trial_unref };

static GbWaveView
visible_view (GbWavesPage *self)
{
  const char *name = gtk_stack_get_visible_child_name (self->stack);
  if (g_strcmp0 (name, "scene") == 0)
    return GB_WAVE_VIEW_SCENE;
  return g_strcmp0 (name, "curves") == 0 ? GB_WAVE_VIEW_CURVES : GB_WAVE_VIEW_PATTERN;
}

static void
gb_waves_page_refresh (GbPage *page)
{
  GbWavesPage *self = GB_WAVES_PAGE (page);
  GbDocument *document = gb_page_get_document (page);
  GbWaveTrial *trial = gb_wave_trial_new (gb_document_get_model (document),
                                          gb_document_get_parent (document), self->last);
  trial->units = gb_document_get_units (document);
  trial->view = visible_view (self);
  trial->bare = !gtk_toggle_button_get_active (self->water);
  gtk_widget_set_visible (self->solve, FALSE);
  gb_job_start (self->job, trial);
}

/* Only the panel models report progress. While they work, what is on show is of an earlier hull. */
static void
on_job_changed (GbWavesPage *self)
{
  gboolean stale = gb_job_is_busy (self->job) && gb_job_get_fraction (self->job) >= 0;
  gtk_widget_set_opacity (GTK_WIDGET (self->stack), stale ? STALE_OPACITY : 1);
  gtk_widget_set_opacity (GTK_WIDGET (self->figures), stale ? STALE_OPACITY : 1);
}

static void
on_export (GbWavesPage *self)
{
  g_autoptr (GPtrArray) plots = gb_plots_new ();
  g_autoptr (GPtrArray) tables = gb_tables_new ();
  gb_wave_trial_collect (self->last, plots, tables);
  gb_findings_offer (GTK_WIDGET (self), self->job, _ ("Waves"), plots, plots->len > 2 ? 2 : 1,
                     tables, self->last->units);
}

static void
gb_waves_page_set_up (GbPage *page)
{
  GbWavesPage *self = GB_WAVES_PAGE (page);
  g_signal_connect_object (self->stack, "notify::visible-child", G_CALLBACK (gb_page_queue_refresh),
                           page, G_CONNECT_SWAPPED);
}

static void
gb_waves_page_dispose (GObject *object)
{
  g_clear_pointer (&GB_WAVES_PAGE (object)->last, gb_wave_trial_unref);
  G_OBJECT_CLASS (gb_waves_page_parent_class)->dispose (object);
}

static void
gb_waves_page_class_init (GbWavesPageClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  G_OBJECT_CLASS (class)->dispose = gb_waves_page_dispose;
  GB_PAGE_CLASS (class)->set_up = gb_waves_page_set_up;
  GB_PAGE_CLASS (class)->refresh = gb_waves_page_refresh;

  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/garboard/Garboard/waves-page.ui");
  gtk_widget_class_bind_template_child (widget_class, GbWavesPage, stack);
  gtk_widget_class_bind_template_child (widget_class, GbWavesPage, pattern);
  gtk_widget_class_bind_template_child (widget_class, GbWavesPage, profile);
  gtk_widget_class_bind_template_child (widget_class, GbWavesPage, resistance);
  gtk_widget_class_bind_template_child (widget_class, GbWavesPage, coefficient);
  gtk_widget_class_bind_template_child (widget_class, GbWavesPage, scene);
  gtk_widget_class_bind_template_child (widget_class, GbWavesPage, parent_scene);
  gtk_widget_class_bind_template_child (widget_class, GbWavesPage, water);
  gtk_widget_class_bind_template_child (widget_class, GbWavesPage, parent_pane);
  gtk_widget_class_bind_template_child (widget_class, GbWavesPage, solve);
  gtk_widget_class_bind_template_child (widget_class, GbWavesPage, export);
  gtk_widget_class_bind_template_child (widget_class, GbWavesPage, figures);
  gtk_widget_class_bind_template_child (widget_class, GbWavesPage, messages);
  gtk_widget_class_bind_template_child (widget_class, GbWavesPage, job_bar);
  gtk_widget_class_bind_template_callback (widget_class, on_export);
  gtk_widget_class_bind_template_callback (widget_class, gb_page_queue_refresh);
}

static void
gb_waves_page_init (GbWavesPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gb_scene_view_link (self->parent_scene, self->scene);
  self->job = gb_job_new (self, &work);
  gb_job_bar_set_job (self->job_bar, self->job);
  g_signal_connect_object (self->job, "changed", G_CALLBACK (on_job_changed), self,
                           G_CONNECT_SWAPPED);
}
