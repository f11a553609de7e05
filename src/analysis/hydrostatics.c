#include "analysis/hydrostatics.h"

#include "analysis/entrance.h"
#include "analysis/form.h"
#include "analysis/immersion.h"
#include "base/error.h"
#include "base/i18n.h"

#define RESULT(field, quantity, label, help)                                                       \
  {                                                                                                \
#field, label, help, quantity, offsetof(GbHydrostatics, field)                                 \
  }

static const GbResult results[] = {
  RESULT (displacement, GB_MASS, N_ ("Displacement"), N_ ("Mass of the water displaced")),
  RESULT (volume, GB_VOLUME, N_ ("Volume"), N_ ("Volume of the water displaced")),
  RESULT (loa, GB_LENGTH, N_ ("LOA"), N_ ("Length overall")),
  RESULT (lwl, GB_LENGTH, N_ ("LWL"), N_ ("Length of the waterline")),
  RESULT (beam, GB_LENGTH, N_ ("Beam"), N_ ("Greatest breadth")),
  RESULT (bwl, GB_LENGTH, N_ ("BWL"), N_ ("Greatest breadth of the waterline")),
  RESULT (depth, GB_LENGTH, N_ ("Depth"),
          N_ ("Height of the sheer’s highest point above the baseline")),
  RESULT (draft, GB_LENGTH, N_ ("Draught"), N_ ("Height of the waterplane above the baseline")),
  RESULT (lcb, GB_LENGTH, N_ ("LCB"), N_ ("The x of the centre of buoyancy")),
  RESULT (kb, GB_LENGTH, N_ ("KB"), N_ ("Height of the centre of buoyancy above the baseline")),
  RESULT (lcf, GB_LENGTH, N_ ("LCF"), N_ ("The x of the waterplane’s centroid")),
  RESULT (cb, GB_RATIO, N_ ("Cb"), N_ ("Block coefficient: volume over LWL × BWL × draught")),
  RESULT (cp, GB_RATIO, N_ ("Cp"),
          N_ ("Prismatic coefficient: volume over greatest section × LWL")),
  RESULT (cm, GB_RATIO, N_ ("Cm"), N_ ("Section coefficient: greatest section over BWL × draught")),
  RESULT (cwp, GB_RATIO, N_ ("Cwp"), N_ ("Waterplane coefficient: its area over LWL × BWL")),
  RESULT (awp, GB_AREA, N_ ("Waterplane"), N_ ("Area of the waterplane")),
  RESULT (amax, GB_AREA, N_ ("Greatest section"),
          N_ ("The greatest submerged area of any station")),
  RESULT (wsa, GB_AREA, N_ ("Wetted surface"), N_ ("Area under water, with any of the transom")),
  RESULT (half_entrance, GB_ANGLE, N_ ("Half entrance"),
          N_ ("Angle of the waterline to the centreline at the stem, less local rounding")),
  RESULT (km, GB_LENGTH, N_ ("KMt"), N_ ("Height of the transverse metacentre above the baseline")),
  RESULT (kml, GB_LENGTH, N_ ("KMl"),
          N_ ("Height of the longitudinal metacentre above the baseline")),
  RESULT (bmt, GB_LENGTH, N_ ("BMt"), N_ ("Transverse metacentric radius")),
  RESULT (bml, GB_LENGTH, N_ ("BMl"), N_ ("Longitudinal metacentric radius")),
  RESULT (it, GB_INERTIA, N_ ("It"),
          N_ ("Transverse second moment of the waterplane, about its centroid")),
  RESULT (il, GB_INERTIA, N_ ("Il"),
          N_ ("Longitudinal second moment of the waterplane, about its centroid")),
  RESULT (sinkage_mass, GB_MASS_PER_LENGTH, N_ ("Mass to sink"),
          N_ ("Added mass for each unit of parallel sinkage")),
  RESULT (cmfact, GB_RATIO, N_ ("Cmfact"),
          N_ ("How far the fullest section reaches along its diagonal: 0.5 is a vee, 1 a box")),
  RESULT (pfwd, GB_LENGTH, N_ ("Parallel forward"),
          N_ ("Length of the parallel middle body forward of the waterline’s middle")),
  RESULT (paft, GB_LENGTH, N_ ("Parallel aft"),
          N_ ("Length of the parallel middle body aft of the waterline’s middle")),
  RESULT (lwl_aft, GB_LENGTH, N_ ("Waterline’s aft end"),
          N_ ("The x at which the waterline ends aft")),
};

const GbResultGroup gb_hydrostatics_results = { N_ ("Hydrostatics"), GB_RESULTS (results) };

static double
sheer_height (const GbMesh *mesh)
{
  guint n = mesh->n_port_triangles ? mesh->n_port_triangles : mesh->n_triangles;
  double highest = -HUGE_VAL;
  for (guint i = 0; i < n; i++)
    if (mesh->triangles[i].role == GB_ROLE_SHELL)
      for (guint k = 0; k < 3; k++)
        highest = MAX (highest, mesh->vertices[mesh->triangles[i].v[k]].z);
  return highest;
}

static void
set_coefficients (GbHydrostatics *h, const GbMesh *mesh, GbBox bounds)
{
  double length = h->submerged ? h->loa : h->lwl;
  double breadth = h->submerged ? h->beam : h->bwl;
  double top = fmin (h->draft, bounds.max.z);
  double draft = top - gb_form_keel_height (mesh, bounds, &h->sac, top);

  h->cb = h->volume / (length * breadth * draft);
  h->cp = h->volume / (h->amax * length);
  h->cm = h->amax / (breadth * draft);
  h->cwp = h->awp / (length * breadth);
}

gboolean
gb_hydrostatics_compute_basic (const GbMesh *mesh, double draft, double density,
                               GbHydrostatics *out, GError **error)
{
  GbBox bounds = gb_mesh_bounds (mesh);
  GbImmersion wet;
  if (draft - bounds.min.z < 1e-9 * gb_box_size (bounds).z
      || !gb_immersion_compute (mesh, gb_plane_level (draft), &wet, NULL))
    return gb_blame (
        error, GB_ERROR_DRY, "draft",
        _ ("Nothing is submerged: the water is at %s, and the hull’s lowest point at %s"),
        gb_quantity_brief (draft, GB_LENGTH).text,
        gb_quantity_brief (bounds.min.z, GB_LENGTH).text);

  gboolean submerged = wet.area == 0;
  *out = (GbHydrostatics){
    .loa = gb_box_size (bounds).x,
    .lwl = wet.forward - wet.aft,
    .beam = gb_box_size (bounds).y,
    .bwl = wet.breadth,
    .depth = sheer_height (mesh),
    .draft = draft,
    .volume = wet.volume,
    .displacement = wet.volume * density,
    .lcb = wet.buoyancy.x,
    .kb = wet.buoyancy.z,
    .lcf = submerged ? GB_UNSET : wet.flotation.x,
    .awp = wet.area,
    .wsa = wet.wetted_area,
    .it = wet.it,
    .il = wet.il,
    .bmt = wet.it / wet.volume,
    .bml = wet.il / wet.volume,
    .km = wet.buoyancy.z + wet.it / wet.volume,
    .kml = wet.buoyancy.z + wet.il / wet.volume,
    .sinkage_mass = wet.area * density,
    .half_entrance = GB_UNSET,
    .cmfact = GB_UNSET,
    .lwl_aft = submerged ? GB_UNSET : wet.aft,
    .deck_wet = wet.deck_wet,
    .submerged = submerged,
  };

  gb_sac_compute (mesh, draft, &out->sac);
  out->amax = out->sac.greatest;
  double amidships = submerged ? gb_box_centre (bounds).x : (wet.aft + wet.forward) / 2;
  gb_form_parallel_body (&out->sac, amidships, &out->pfwd, &out->paft);
  set_coefficients (out, mesh, bounds);
  return TRUE;
}

gboolean
gb_hydrostatics_compute (const GbMesh *mesh, double draft, double density, GbHydrostatics *out,
                         GError **error)
{
  if (!gb_hydrostatics_compute_basic (mesh, draft, density, out, error))
    return FALSE;

  out->cmfact = gb_form_cmfact (mesh, gb_mesh_bounds (mesh), NULL);
  if (!out->submerged)
    gb_entrance_measure (mesh, out);
  return TRUE;
}

void
gb_hydrostatics_warn (const GbHydrostatics *hydro, GPtrArray *warnings)
{
  if (hydro->submerged)
    gb_warn (warnings,
             _ ("The hull is wholly submerged: it has no waterplane, and its coefficients "
                "are taken on its overall size"));
  else if (hydro->deck_wet)
    gb_warn (warnings, _ ("Part of the deck is under water; it is taken as watertight"));
  if (hydro->entrance_estimated)
    gb_warn (warnings, _ ("The surface cuts the bulb, which hides the entrance: the half angle "
                          "of entrance rests on Holtrop’s estimate"));
}
