/* The steady flow past a hull, by Rankine sources on the hull and over the water (Matulja and
 * Dejhalla 2013, section 3). All is in the flow's axes and units: see panel.h. */
#pragma once

#include "analysis/waves/attitude.h"
#include "analysis/waves/sea.h"
#include "analysis/waves/solver.h"

typedef struct
{
  const GbFlowBody *body;
  const GbFlowLayout *layout;
  GbFlowStore *store; /* for that layout */
  double froude;
  gboolean nonlinear;
  gboolean free; /* to sink and trim, which needs the nonlinear model */
} GbFlowProblem;

typedef struct
{
  double froude;
  GbWetted *wetted;
  GbSea *sea;
  double *heights;   /* of the water, at each point of the sea */
  double *pressures; /* the dynamic pressure over ρV²/2, at each panel of the hull */
  double drag;       /* of the pressure, less that at zero speed, over ρV²L²/2 */
  double band;       /* see gb_force_band() */
  GbAttitude attitude;
  guint iterations;
} GbFlow;

/* Solves the linear problem, and leaves in its store what will speed up later solutions. */
gboolean gb_flow_prime (const GbFlowProblem *problem, const GbProgress *progress, GError **error);

GbFlow *gb_flow_solve (const GbFlowProblem *problem, const GbProgress *progress, GError **error);
void gb_flow_free (GbFlow *flow);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbFlow, gb_flow_free)
