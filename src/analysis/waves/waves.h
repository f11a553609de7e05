/* The steady waves of a displacement hull in deep water. docs/waves.md gives
 * the methods. Every function here is safe in any thread, uses all cores unless it is called from a
 * parallel loop, and gives the same figures with any count of threads. */
#pragma once

#include "analysis/analysis.h"
#include "analysis/waves/field.h"

typedef enum
{
  GB_WAVES_MICHELL,
  GB_WAVES_LINEAR,
  GB_WAVES_NONLINEAR,
  GB_WAVES_AUTO, /* only as a setting: gb_wave_case_of() chooses one of the others */
} GbWaveModel;

typedef enum
{
  GB_ATTITUDE_FIXED,
  GB_ATTITUDE_FREE,
} GbWaveAttitude;

typedef struct
{
  int model;     /* GbWaveModel */
  double refine; /* the count of panels, as a multiple of the usual one */
  double speed;  /* m/s */
  int attitude;  /* GbWaveAttitude */

  gboolean automatic; /* where the panels fail, Michell's model stands in */
  gboolean checked;   /* a second solution, on half the panels, gives the uncertainty */
} GbWaveCase;

/* The table in settings.c defines each figure. */
typedef struct
{
  double rw, cw, rw_pressure, cw_pressure, rw_cut, cw_cut, rss, panels, iterations;
  double uncertainty, sinkage, trim;
} GbWaveFigures;

/* Counted references; it never changes. */
typedef struct
{
  GbWaveCase wave_case; /* with the model that gave the answer */
  double froude;
  double draft, stern; /* m: the z of still water, and the x at which the hull leaves it */
  GbWaveFigures figures;
  GbWaveField *field;

  /* The water's edge on the port side from forward to aft, in ship axes: along the hull, and along
   * the centreline beyond its ends. */
  GbPolyline *profile;

  /* The closed outline of the port half of the waterplane, from the bow, for drawing. */
  GbPolyline *waterline;

  /* The wetted panels of both sides, and at each vertex the dynamic pressure over ρV²/2. Both are
   * NULL for Michell's model. */
  GbMesh *wetted;
  double *pressure;

  GPtrArray *warnings;
} GbWaves;

extern const GbParamGroup gb_wave_params;   /* fills a GbWaveCase, all but its speed */
extern const GbResultGroup gb_wave_results; /* reads a GbWaveFigures */
extern const GbAnalysis gb_analysis_waves;

const GbChoice *gb_wave_model_choice (GbWaveModel model);

/* The case that the subject's waves.* and speed ask for. */
gboolean gb_wave_case_of (const GbSubject *subject, GbWaveCase *out, GError **error);

static inline GbWaveCase
gb_wave_case_thin (GbWaveCase wave_case)
{
  return (GbWaveCase){ GB_WAVES_MICHELL, wave_case.refine, wave_case.speed };
}

/* Fails with GB_ERROR_METHOD if the case lies outside the model or does not converge, and with
 * GB_ERROR_LIMIT if it needs too many panels. */
GbWaves *gb_waves_solve (const GbSubject *subject, GbWaveCase wave_case, const GbProgress *progress,
                         GError **error);
GbWaves *gb_waves_ref (GbWaves *waves);
void gb_waves_unref (GbWaves *waves);

/* Adds its figures and its warnings. */
void gb_waves_report (const GbWaves *waves, GbReport *report);

/* The wave resistance alone, in N. It fails in the same way. `warnings` may be NULL. */
gboolean gb_waves_resistance (const GbSubject *subject, GbWaveCase wave_case,
                              const GbProgress *progress, GPtrArray *warnings, double *rw,
                              GError **error);

/* A session solves many hulls that are like one parent, at one speed. All get the parent's layout
 * of panels, so that their figures vary smoothly with their shape, and its factorised matrix, which
 * makes each several times quicker than a solution of its own. They may differ anywhere, but the
 * gain is greatest when only the forebody does. Compare candidates with the parent as solved by the
 * same session. */
typedef struct GbWaveSession GbWaveSession;

/* Costs one linear solution. It does not refer to `parent` afterwards. */
GbWaveSession *gb_wave_session_new (const GbSubject *parent, GbWaveCase wave_case,
                                    const GbProgress *progress, GError **error);
void gb_wave_session_free (GbWaveSession *session);

/* Any number of threads may call it at once, and the order of calls does not affect the figures. */
gboolean gb_wave_session_solve (GbWaveSession *session, const GbSubject *candidate,
                                const GbProgress *progress, GbWaveFigures *out, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbWaves, gb_waves_unref)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbWaveSession, gb_wave_session_free)
