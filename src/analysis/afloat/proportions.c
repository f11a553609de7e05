#include "analysis/afloat/proportions.h"

#include "base/i18n.h"

#define LONG_TON_OF_SEA (35 * GB_FOOT * GB_FOOT * GB_FOOT) /* m³, by convention */

typedef struct
{
  double length_beam, beam_draft, displacement_length, slenderness;
  double freeboard_forward, freeboard_least, freeboard_aft;
} Figures;

static const GbResult results[] = {
  { "length_beam", N_ ("L/B"), N_ ("Length of the waterline over its breadth"), GB_RATIO,
    offsetof (Figures, length_beam) },
  { "beam_draft", N_ ("B/T"), N_ ("Breadth of the waterline over the canoe body’s draught"),
    GB_RATIO, offsetof (Figures, beam_draft) },
  { "displacement_length", N_ ("Displacement-length ratio"),
    N_ ("Long tons, of 35 ft³ each, over the cube of a hundredth of the waterline in feet"),
    GB_RATIO, offsetof (Figures, displacement_length) },
  { "slenderness", N_ ("Slenderness"),
    N_ ("Length of the waterline over the cube root of the volume"), GB_RATIO,
    offsetof (Figures, slenderness) },
  { "freeboard_forward", N_ ("Freeboard forward"),
    N_ ("Height of the sheer’s forward end above the water"), GB_LENGTH,
    offsetof (Figures, freeboard_forward) },
  { "freeboard_least", N_ ("Least freeboard"),
    N_ ("Height of the sheer’s lowest point above the water"), GB_LENGTH,
    offsetof (Figures, freeboard_least) },
  { "freeboard_aft", N_ ("Freeboard aft"), N_ ("Height of the sheer’s aft end above the water"),
    GB_LENGTH, offsetof (Figures, freeboard_aft) },
};

static const GbResultGroup group = { N_ ("Proportions"), GB_RESULTS (results) };

/* The sheer is where the shell meets the deck. Of points that are equally far forward or aft, as
 * across a square end, the lowest counts. */
static void
measure_freeboards (const GbMesh *mesh, GbPlane water, Figures *figures)
{
  g_autofree guint8 *roles = g_new0 (guint8, mesh->n_vertices);
  for (guint i = 0; i < mesh->n_triangles; i++)
    for (guint k = 0; k < 3; k++)
      roles[mesh->triangles[i].v[k]] |= mesh->triangles[i].role;

  double forward = -HUGE_VAL;
  double aft = HUGE_VAL;
  figures->freeboard_forward = figures->freeboard_least = figures->freeboard_aft = GB_UNSET;
  for (guint i = 0; i < mesh->n_vertices; i++)
    {
      double x = mesh->vertices[i].x;
      double height = gb_plane_height (water, mesh->vertices[i]) / water.normal.z;
      if (!(roles[i] & GB_ROLE_SHELL) || !(roles[i] & GB_ROLE_DECK))
        continue;
      if (x > forward || (x == forward && height < figures->freeboard_forward))
        figures->freeboard_forward = height;
      if (x < aft || (x == aft && height < figures->freeboard_aft))
        figures->freeboard_aft = height;
      figures->freeboard_least = fmin (figures->freeboard_least, height);
      forward = fmax (forward, x);
      aft = fmin (aft, x);
    }
}

static gboolean
run (const GbSubject *subject, const GbProgress *progress, GbReport *report, GError **error)
{
  const GbHydrostatics *hydro = &subject->hydro;
  Figures figures = { GB_UNSET, GB_UNSET, GB_UNSET, GB_UNSET };
  if (!hydro->submerged)
    {
      /* The draught that the coefficients are taken on. */
      double draft = hydro->amax / (hydro->cm * hydro->bwl);
      figures.length_beam = hydro->lwl / hydro->bwl;
      figures.beam_draft = hydro->bwl / draft;
      figures.displacement_length =
          hydro->volume / LONG_TON_OF_SEA / pow (hydro->lwl / GB_FOOT / 100, 3);
      figures.slenderness = hydro->lwl / cbrt (hydro->volume);
    }
  measure_freeboards (subject->hull->mesh, hydro->water, &figures);
  gb_report_add (report, &group, &figures);
  return TRUE;
}

const GbAnalysis gb_analysis_proportions = {
  .name = "proportions",
  .params = (const GbParamGroup *const[]){ NULL },
  .results = (const GbResultGroup *const[]){ &group, NULL },
  .run = run,
};
