#include "analysis/hydrostatics.h"

#include "analysis/entrance.h"
#include "analysis/form.h"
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
  RESULT (depth, GB_LENGTH, N_ ("Greatest depth"),
          N_ ("Height of the sheer’s highest point above the baseline")),
  RESULT (draft, GB_LENGTH, N_ ("Draught"),
          N_ ("Height of the waterplane above the baseline, amidships")),
  RESULT (lcb, GB_LENGTH, N_ ("LCB"), N_ ("The x of the centre of buoyancy")),
  RESULT (kb, GB_LENGTH, N_ ("KB"), N_ ("Height of the centre of buoyancy above the baseline")),
  RESULT (lcf, GB_LENGTH, N_ ("LCF"), N_ ("The x of the waterplane’s centroid")),
  RESULT (cb, GB_RATIO, N_ ("Cb on LWL"),
          N_ ("Block coefficient: volume over LWL × BWL × draught")),
  RESULT (cp, GB_RATIO, N_ ("Cp on LWL"),
          N_ ("Prismatic coefficient: volume over greatest section × LWL")),
  RESULT (cm, GB_RATIO, N_ ("Cm"), N_ ("Section coefficient: greatest section over BWL × draught")),
  RESULT (cwp, GB_RATIO, N_ ("Cwp on LWL"), N_ ("Waterplane coefficient: its area over LWL × BWL")),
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
  RESULT (sinkage_mass, GB_MASS_PER_LENGTH, N_ ("Mass per sinkage"),
          N_ ("Added mass for each unit of parallel sinkage")),
  RESULT (cmfact, GB_RATIO, N_ ("Section fullness"),
          N_ ("How far the fullest section reaches along its diagonal: 0.5 is a vee, 1 a box "
              "(Cmfact)")),
  RESULT (pfwd, GB_LENGTH, N_ ("Parallel forward"),
          N_ ("Length of the parallel middle body forward of the waterline’s middle")),
  RESULT (paft, GB_LENGTH, N_ ("Parallel aft"),
          N_ ("Length of the parallel middle body aft of the waterline’s middle")),
  RESULT (lwl_aft, GB_LENGTH, N_ ("Waterline’s aft end"),
          N_ ("The x at which the waterline ends aft")),
  RESULT (canoe_volume, GB_VOLUME, N_ ("Canoe body’s volume"),
          N_ ("Volume that the hull displaces without her other bodies")),
  RESULT (draft_max, GB_LENGTH, N_ ("Greatest draught"),
          N_ ("Depth under water of her lowest point")),
  RESULT (lpp, GB_LENGTH, N_ ("Lpp"), N_ ("Length between perpendiculars")),
  RESULT (depth_moulded, GB_LENGTH, N_ ("Moulded depth"),
          N_ ("Height of the sheer above the baseline, amidships")),
  RESULT (cb_pp, GB_RATIO, N_ ("Cb on Lpp"),
          N_ ("Block coefficient: volume over Lpp × BWL × draught")),
  RESULT (cp_pp, GB_RATIO, N_ ("Cp on Lpp"),
          N_ ("Prismatic coefficient: volume over greatest section × Lpp")),
  RESULT (cwp_pp, GB_RATIO, N_ ("Cwp on Lpp"),
          N_ ("Waterplane coefficient: its area over Lpp × BWL")),
  RESULT (lcb_percent, GB_PERCENT, N_ ("LCB from amidships"),
          N_ ("In per cent of Lpp, and positive forward")),
  RESULT (lcf_percent, GB_PERCENT, N_ ("LCF from amidships"),
          N_ ("In per cent of Lpp, and positive forward")),
  RESULT (mct, GB_TRIM_MOMENT, N_ ("Moment to trim"),
          N_ ("For each unit of trim over Lpp, with BMl standing for GMl (MCT)")),
  RESULT (draft_ap, GB_LENGTH, N_ ("Draught at AP"), N_ ("At the aft perpendicular")),
  RESULT (draft_fp, GB_LENGTH, N_ ("Draught at FP"), N_ ("At the forward perpendicular")),
  RESULT (draft_aft_mark, GB_LENGTH, N_ ("Aft marks read"), N_ ("Draught at the aft marks")),
  RESULT (draft_forward_mark, GB_LENGTH, N_ ("Forward marks read"),
          N_ ("Draught at the forward marks")),
  { "draft_design", N_ ("Design waterline"), N_ ("Its height above the baseline, amidships"),
    GB_LENGTH, offsetof (GbHydrostatics, datums.draft) },
  { "ap", N_ ("AP"), N_ ("The x of the aft perpendicular"), GB_LENGTH,
    offsetof (GbHydrostatics, datums.ap) },
  { "fp", N_ ("FP"), N_ ("The x of the forward perpendicular"), GB_LENGTH,
    offsetof (GbHydrostatics, datums.fp) },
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

  if (top > h->datums.baseline)
    draft = top - h->datums.baseline;
  h->cb_pp = h->volume / (h->lpp * breadth * draft);
  h->cp_pp = h->volume / (h->amax * h->lpp);
  h->cwp_pp = h->awp / (h->lpp * breadth);
}

void
gb_hydrostatics_take_immersion (GbHydrostatics *hydro, const GbImmersion *wet, double density)
{
  double amidships = (hydro->datums.ap + hydro->datums.fp) / 2;
  hydro->volume = wet->volume;
  hydro->displacement = wet->volume * density;
  hydro->lcb = wet->buoyancy.x;
  hydro->kb = wet->buoyancy.z;
  hydro->lcf = wet->area == 0 ? GB_UNSET : wet->flotation.x;
  hydro->awp = wet->area;
  hydro->wsa = wet->wetted_area;
  hydro->it = wet->it;
  hydro->il = wet->il;
  hydro->bmt = wet->it / wet->volume;
  hydro->bml = wet->il / wet->volume;
  hydro->km = hydro->kb + hydro->bmt;
  hydro->kml = hydro->kb + hydro->bml;
  hydro->sinkage_mass = wet->area * density;
  hydro->lcb_percent = 100 * (hydro->lcb - amidships) / hydro->lpp;
  hydro->lcf_percent = 100 * (hydro->lcf - amidships) / hydro->lpp;
  hydro->mct = wet->il * density / hydro->lpp;
  hydro->deck_wet = wet->deck_wet;
}

void
gb_hydrostatics_read_marks (GbHydrostatics *hydro, const GbValues *values)
{
  GbDraftMarks marks = gb_draft_marks_read (values, &hydro->datums);
  hydro->draft_aft_mark = gb_datums_draft_at (&hydro->datums, hydro->water, marks.aft) + marks.keel;
  hydro->draft_forward_mark =
      gb_datums_draft_at (&hydro->datums, hydro->water, marks.forward) + marks.keel;
}

static GbVec3
level_point (GbVec3 point, gconstpointer data)
{
  const GbHydrostatics *hydro = data;
  point.z += hydro->trim / hydro->lpp * (point.x - (hydro->datums.ap + hydro->datums.fp) / 2);
  return point;
}

/* A trimmed hull is sheared until the water is level, which keeps each station and its area. */
static void
measure_form (const GbMesh *mesh, GbBox bounds, gboolean full, GbHydrostatics *out)
{
  g_autoptr (GbMesh) sheared = out->trim != 0 ? gb_mesh_copy (mesh) : NULL;
  if (sheared)
    gb_mesh_map (mesh, level_point, out, sheared);
  const GbMesh *level = sheared ? sheared : mesh;

  out->draft_max = out->draft - (sheared ? gb_mesh_bounds (sheared) : bounds).min.z;
  gb_sac_compute (level, out->draft, &out->sac);
  out->amax = out->sac.greatest;
  double middle = out->submerged ? gb_box_centre (bounds).x : out->lwl_aft + out->lwl / 2;
  gb_form_parallel_body (&out->sac, middle, &out->pfwd, &out->paft);
  set_coefficients (out, mesh, bounds);
  if (!full)
    return;

  out->cmfact = gb_form_cmfact (mesh, bounds, NULL);
  out->depth_moulded =
      gb_datums_moulded_depth (&out->datums, mesh, (out->datums.ap + out->datums.fp) / 2);
  if (!out->submerged)
    gb_entrance_measure (level, out);
}

static gboolean
compute (const GbMesh *mesh, GbDatums datums, double draft, double trim, double density,
         gboolean full, GbHydrostatics *out, GError **error)
{
  GbBox bounds = gb_mesh_bounds (mesh);
  if (draft != datums.draft || trim != 0 || datums.trim != 0)
    gb_datums_settle (&datums, mesh);

  GbImmersion wet;
  GbPlane water = gb_datums_water (&datums, draft, trim);
  if ((trim == 0 && draft - bounds.min.z < 1e-9 * gb_box_size (bounds).z)
      || !gb_immersion_compute (mesh, water, &wet, NULL))
    return gb_blame (
        error, GB_ERROR_DRY, "draft",
        _ ("Nothing is submerged: the water is at %s, and the hull’s lowest point at %s"),
        gb_quantity_brief (draft, GB_LENGTH).text,
        gb_quantity_brief (bounds.min.z, GB_LENGTH).text);

  GbExtent waterline = gb_waterline_ends (&wet, water);
  gb_datums_settle_on (&datums, waterline, bounds);
  *out = (GbHydrostatics){
    .loa = gb_box_size (bounds).x,
    .lwl = waterline.forward - waterline.aft,
    .beam = gb_box_size (bounds).y,
    .bwl = wet.breadth,
    .depth = sheer_height (mesh),
    .draft = draft,
    .half_entrance = GB_UNSET,
    .cmfact = GB_UNSET,
    .lwl_aft = wet.area == 0 ? GB_UNSET : waterline.aft,
    .canoe_volume = wet.volume,
    .datums = datums,
    .lpp = datums.fp - datums.ap,
    .depth_moulded = GB_UNSET,
    .draft_ap = gb_datums_draft_at (&datums, water, datums.ap),
    .draft_fp = gb_datums_draft_at (&datums, water, datums.fp),
    .trim = trim,
    .water = water,
    .submerged = wet.area == 0,
  };
  out->draft_aft_mark = out->draft_ap;
  out->draft_forward_mark = out->draft_fp;
  gb_hydrostatics_take_immersion (out, &wet, density);
  measure_form (mesh, bounds, full, out);
  return TRUE;
}

gboolean
gb_hydrostatics_compute (const GbMesh *mesh, double draft, double density, GbHydrostatics *out,
                         GError **error)
{
  return compute (mesh, gb_datums_level (draft), draft, 0, density, TRUE, out, error);
}

gboolean
gb_hydrostatics_compute_basic (const GbMesh *mesh, double draft, double density,
                               GbHydrostatics *out, GError **error)
{
  return compute (mesh, gb_datums_level (draft), draft, 0, density, FALSE, out, error);
}

gboolean
gb_hydrostatics_compute_designed (const GbMesh *mesh, const GbDatums *datums, double density,
                                  GbHydrostatics *out, GError **error)
{
  return compute (mesh, *datums, datums->draft, datums->trim, density, FALSE, out, error);
}

gboolean
gb_hydrostatics_compute_trimmed (const GbMesh *mesh, const GbDatums *datums, double draft,
                                 double trim, double density, GbHydrostatics *out, GError **error)
{
  return compute (mesh, *datums, draft, trim, density, TRUE, out, error);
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
