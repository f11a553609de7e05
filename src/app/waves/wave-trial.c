#include "app/waves/wave-trial.h"

#include "analysis/waves/stage.h"
#include "app/waves/wave-scene.h"
#include "base/error.h"
#include "base/i18n.h"

/* Of the progress, when there are curves to follow. */
#define SHARE_OF_ONE_SPEED 0.125

static void
entry_clear (GbWaveEntry *entry)
{
  g_clear_pointer (&entry->model, gb_model_unref);
  g_clear_pointer (&entry->waves, gb_waves_unref);
  g_clear_pointer (&entry->report, gb_report_free);
  g_clear_pointer (&entry->scene, gb_scene_unref);
  g_clear_pointer (&entry->curve, gb_table_free);
  g_clear_pointer (&entry->curve_warnings, g_ptr_array_unref);
}

static void
trial_clear (gpointer data)
{
  GbWaveTrial *trial = data;
  entry_clear (&trial->own);
  entry_clear (&trial->parent);
  g_clear_pointer (&trial->previous, gb_wave_trial_unref);
  g_clear_error (&trial->error);
  g_ptr_array_unref (trial->warnings);
  for (guint i = 0; i < G_N_ELEMENTS (trial->plots); i++)
    g_clear_pointer (&trial->plots[i], gb_drawing_unref);
}

GbWaveTrial *
gb_wave_trial_new (GbModel *model, GbModel *parent, GbWaveTrial *previous)
{
  GbWaveTrial *trial = g_atomic_rc_box_new0 (GbWaveTrial);
  trial->own = (GbWaveEntry){ gb_model_ref (model), model->subject };
  if (parent)
    {
      trial->parent = (GbWaveEntry){ gb_model_ref (parent), parent->subject };
      trial->parent.subject.water.density = model->subject.water.density;
    }
  trial->previous = previous ? gb_wave_trial_ref (previous) : NULL;
  trial->warnings = gb_warnings_new ();
  return trial;
}

GbWaveTrial *
gb_wave_trial_ref (GbWaveTrial *trial)
{
  return g_atomic_rc_box_acquire (trial);
}

void
gb_wave_trial_unref (GbWaveTrial *trial)
{
  g_atomic_rc_box_release_full (trial, trial_clear);
}

/* An entry of the previous trial that had the same hull afloat, and the same model; or NULL. */
static const GbWaveEntry *
find_earlier (const GbWaveTrial *trial, const GbSubject *subject)
{
  const GbWaveTrial *previous = trial->previous;
  if (!previous || previous->wave_case.model != trial->wave_case.model
      || previous->wave_case.attitude != trial->wave_case.attitude
      || previous->wave_case.automatic != trial->wave_case.automatic
      || previous->wave_case.refine != trial->wave_case.refine)
    return NULL;

  const GbWaveEntry *entries[] = { &previous->own, &previous->parent };
  for (guint i = 0; i < G_N_ELEMENTS (entries); i++)
    if (entries[i]->subject.hull == subject->hull
        && entries[i]->subject.hydro.draft == subject->hydro.draft
        && entries[i]->subject.water.density == subject->water.density)
      return entries[i];
  return NULL;
}

/* Without the figures that only the panel models have, if this is Michell's. */
static GbReport *
report_waves (const GbWaves *waves)
{
  GbReport *report = gb_report_new ();
  gb_waves_report (waves, report);
  for (guint i = report->figures->len; waves->wave_case.model == GB_WAVES_MICHELL && i-- > 0;)
    if (!(g_array_index (report->figures, GbFigure, i).value > 0))
      g_array_remove_index (report->figures, i);
  return report;
}

static void
solve_speed (const GbWaveTrial *trial, GbWaveEntry *entry, const GbProgress *progress,
             GError **error)
{
  /* The parent has whichever model answered for the hull herself, or there is no comparison. */
  GbWaveCase wave_case = trial->wave_case;
  wave_case.checked = TRUE;
  if (entry == &trial->parent && trial->own.waves)
    {
      wave_case = trial->own.waves->wave_case;
      wave_case.automatic = FALSE;
    }

  const GbWaveEntry *earlier = find_earlier (trial, &entry->subject);
  if (earlier && earlier->waves
      && (wave_case.automatic || earlier->waves->wave_case.model == wave_case.model)
      && earlier->waves->wave_case.speed == trial->wave_case.speed)
    entry->waves = gb_waves_ref (earlier->waves);
  else
    entry->waves = gb_waves_solve (&entry->subject, wave_case, progress, error);
  if (!entry->waves)
    return;

  entry->report = report_waves (entry->waves);
  if (trial->view == GB_WAVE_VIEW_SCENE)
    entry->scene = gb_wave_scene_new (entry->subject.hull, entry->waves, trial->bare, trial->units);
}

/* A curve that is out of sight is not solved, but one that still holds is kept. */
static void
solve_curve (const GbWaveTrial *trial, GbWaveEntry *entry, const GbProgress *progress,
             GError **error)
{
  gboolean wanted = trial->view == GB_WAVE_VIEW_CURVES;
  GbSteps *froudes = &entry->froudes;
  if (!gb_wave_curve_range (&trial->own.subject, trial->wave_case, froudes, wanted ? error : NULL))
    return;
  double scale = sqrt (trial->own.subject.hydro.lwl / entry->subject.hydro.lwl);
  froudes->from *= scale;
  froudes->to *= scale;

  const GbWaveEntry *earlier = find_earlier (trial, &entry->subject);
  entry->curve_warnings = gb_warnings_new ();
  if (earlier && earlier->curve && earlier->froudes.from == froudes->from
      && earlier->froudes.to == froudes->to && earlier->froudes.count == froudes->count)
    {
      entry->curve = gb_table_copy (earlier->curve);
      gb_warnings_merge (entry->curve_warnings, earlier->curve_warnings);
    }
  else if (wanted)
    entry->curve = gb_wave_curve (&entry->subject, trial->wave_case, *froudes, progress,
                                  entry->curve_warnings, error);
}

/* Returns the first thing that went wrong, or NULL. */
static GError *
solve_entry (const GbWaveTrial *trial, GbWaveEntry *entry, GbStage whole)
{
  GError *failure = NULL;
  double share = trial->view == GB_WAVE_VIEW_CURVES ? SHARE_OF_ONE_SPEED : 1;
  GbStage stage = { whole.whole, whole.from, gb_lerp (whole.from, whole.to, share) };
  GbProgress progress = gb_stage_progress (&stage);
  solve_speed (trial, entry, &progress, &failure);
  stage = (GbStage){ whole.whole, stage.to, whole.to };
  solve_curve (trial, entry, &progress, failure ? NULL : &failure);
  return failure;
}

static void
draw_pattern (const GbWaveTrial *trial, gboolean contoured, GbUnits units, GbDrawing *plots[2])
{
  plots[0] = gb_wave_pattern_new (trial->own.waves, trial->parent.waves, contoured, units);
  plots[1] = gb_wave_profile_plot_new (trial->own.waves, trial->parent.waves, units);
}

static void
draw_curves (const GbWaveTrial *trial, GbUnits units, GbDrawing *plots[2])
{
  for (guint i = 0; i < 2; i++)
    plots[i] =
        gb_wave_curve_plot_new (trial->own.curve, trial->parent.curve,
                                i ? GB_WAVE_CURVE_CW : GB_WAVE_CURVE_RW, trial->own.waves, units);
}

gboolean
gb_wave_trial_compute (GbWaveTrial *trial, const GbProgress *progress, GError **error)
{
  GbWaveEntry *own = &trial->own;
  double share = trial->parent.model ? 0.5 : 1;
  if (gb_wave_case_of (&own->subject, &trial->wave_case, &trial->error))
    trial->error = solve_entry (trial, own, (GbStage){ progress, 0, share });
  if (own->waves)
    gb_warnings_merge (trial->warnings, own->waves->warnings);
  if (own->curve && trial->view == GB_WAVE_VIEW_CURVES)
    gb_warnings_merge (trial->warnings, own->curve_warnings);

  if (trial->parent.model && (own->waves || own->curve))
    {
      g_autoptr (GError) failure =
          solve_entry (trial, &trial->parent, (GbStage){ progress, share, 1 });
      if (failure)
        gb_warn (trial->warnings, _ ("The parent has no answer: %s"), failure->message);
    }
  g_clear_pointer (&trial->previous, gb_wave_trial_unref);

  if (own->waves && trial->view == GB_WAVE_VIEW_PATTERN)
    draw_pattern (trial, FALSE, trial->units, trial->plots);
  if (own->curve && trial->view == GB_WAVE_VIEW_CURVES)
    draw_curves (trial, trial->units, trial->plots);

  /* On the screen, the panes carry the titles. */
  for (guint i = 0; i < G_N_ELEMENTS (trial->plots) && trial->plots[i]; i++)
    trial->plots[i]->title = NULL;
  return gb_progress_check (progress, error);
}

void
gb_wave_trial_collect (const GbWaveTrial *trial, GPtrArray *plots, GPtrArray *tables)
{
  GbUnits units = trial->units;
  GbDrawing *pair[2];
  units.local = FALSE;
  if (trial->own.waves)
    {
      draw_pattern (trial, TRUE, units, pair);
      g_ptr_array_add (plots, pair[0]);
      g_ptr_array_add (plots, pair[1]);
      g_ptr_array_add (tables, gb_wave_profile_table_new (trial->own.waves));
    }
  if (trial->own.curve)
    {
      draw_curves (trial, units, pair);
      g_ptr_array_add (plots, pair[0]);
      g_ptr_array_add (plots, pair[1]);
      g_ptr_array_add (tables, gb_table_copy (trial->own.curve));
    }
}
