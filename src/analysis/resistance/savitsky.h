/* A prismatic planing hull in steady running: Savitsky (1964), with the trim tabs of Savitsky and
 * Brown (1976). */
#pragma once

#include "analysis/resistance/flow.h"

/* What acts on her besides the water on her bottom. */
typedef struct
{
  double thrust_angle;  /* degrees of the thrust line to the keel (ε) */
  double thrust_offset; /* m by which it passes below the centre of gravity (f) */
  double tab_chord;     /* m; zero for none */
  double tab_span;      /* of all the tabs together, over the chine beam (σ) */
  double tab_angle;     /* degrees, down */
} GbPlaningGear;

/* The table in savitsky.c defines each figure. */
typedef struct
{
  double trim, porpoising_trim;
  double cv, cl_beta, cl0, lambda, bottom_speed, reynolds, cf, area;
  double deadrise, tab_lift, tab_drag;
  double friction, pressure_centre, thrust, wetted_keel, wetted_chine, transom_draft;
} GbPlaning;

#define GB_ATTC_ALLOWANCE 0.0004 /* for roughness, added to Cf */

extern const GbResultGroup gb_planing_results;

/* Finds the trim at which the moments balance. Fails, in words, if there is none. */
gboolean gb_savitsky_solve (const GbParticulars *p, GbFlow flow, const GbPlaningGear *gear,
                            GbPlaning *out, GbExcursions *excursions, GError **error);

/* The factor on his resistance at the hump: half of what Blount and Fox (1976) add. It holds from
 * a Froude number on the volume of 1. */
double gb_savitsky_hump (const GbParticulars *p, double volume_froude);

/* The trim above which a boat porpoises, in degrees; GB_UNSET off the paper's chart. */
double gb_savitsky_porpoising (double cl_beta, double deadrise);
