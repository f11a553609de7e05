/* What the Waves page's worker makes of one hull and its parent. The parent is run at the hull's
 * speed, in its water and by its model, so that only the hulls differ. */
#pragma once

#include "app/scene/scene.h"
#include "design/model.h"
#include "drawing/plots/wave-plots.h"

typedef enum
{
  GB_WAVE_VIEW_PATTERN,
  GB_WAVE_VIEW_SCENE,
  GB_WAVE_VIEW_CURVES,
} GbWaveView;

typedef struct
{
  GbModel *model; /* NULL if there is no parent */
  GbSubject subject;
  GbWaves *waves; /* NULL if there is no answer at this speed */
  GbReport *report;
  GbScene *scene;

  GbSteps froudes;
  GbTable *curve; /* NULL until the curves have been looked at */
  GPtrArray *curve_warnings;
} GbWaveEntry;

/* Counted references. It never changes once it is computed. */
typedef struct GbWaveTrial GbWaveTrial;
struct GbWaveTrial
{
  GbWaveEntry own, parent;
  GbUnits units;
  GbWaveView view;
  gboolean bare;         /* the 3D view is without its water */
  GbWaveTrial *previous; /* until it is computed: solutions to use again, or NULL */

  GbWaveCase wave_case;
  GError *error; /* why the hull has no answer */
  GPtrArray *warnings;
  GbDrawing *plots[2]; /* pattern and profile, or resistance and coefficient */
};

/* `parent` and `previous` may be NULL. */
GbWaveTrial *gb_wave_trial_new (GbModel *model, GbModel *parent, GbWaveTrial *previous);
GbWaveTrial *gb_wave_trial_ref (GbWaveTrial *trial);
void gb_wave_trial_unref (GbWaveTrial *trial);

/* Makes what its view shows. It fails only when it is cancelled. */
gboolean gb_wave_trial_compute (GbWaveTrial *trial, const GbProgress *progress, GError **error);

/* Adds to the lists all that has been solved, as it should look in a file. */
void gb_wave_trial_collect (const GbWaveTrial *trial, GPtrArray *plots, GPtrArray *tables);
