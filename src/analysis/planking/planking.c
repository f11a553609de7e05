#include "analysis/planking/lay.h"
#include "analysis/planking/rabbet.h"
#include "base/error.h"
#include "base/i18n.h"

/* A plank's hood ends are let into the stem or trimmed, so this share of the hull's length at each
 * end is left out of its figures. Otherwise every plank would have the stem's own radius. */
#define HOOD_END 0.005

typedef struct
{
  GbStart start;
  double lowest, highest;
} Settings;

static const GbChoice starts[] = {
  [GB_START_KEEL] = { "keel", N_ ("Keel, running out") },
  [GB_START_KEEL_AND_STEM] = { "keel-and-stem", N_ ("Keel and stem") },
  [GB_START_SHEER] = { "sheer", N_ ("Sheer") },
  [GB_START_CHINE] = { "chine", N_ ("A chine") },
  [GB_START_HEIGHT] = { "height", N_ ("A height") },
  { NULL },
};

#define HEIGHT(field)                                                                              \
  .offset = offsetof (Settings, field), .quantity = GB_LENGTH, .optional = TRUE, .min = -1000,     \
  .max = 1000, .lo = 0, .hi = 1, .per = "depth", .scale = GB_UP
#define FIGURE(field) offsetof (GbPlanking, field)

/* clang-format off */
static const GbParam params[] = {
  { .name = "plank.start", .label = N_("Start planking from"), .quantity = GB_CHOICE, .choices = starts,
    .help = N_("The line of the first plank’s edge; beyond each knuckle planking starts afresh"),
    .offset = offsetof (Settings, start.kind) },
  { .name = "plank.chine", .label = N_("Starting chine"), .quantity = GB_COUNT,
    .help = N_("Counted from the keel; planks are laid from it both ways"),
    .offset = offsetof (Settings, start.chine), .fallback = 1, .min = 1, .max = 100, .lo = 1, .hi = 8,
    .when = "plank.start=chine" },
  { .name = "plank.height", .label = N_("Starting height"), HEIGHT (start.height),
    .help = N_("Planks are laid from this waterline both ways; unless it is set, from the design waterline"),
    .when = "plank.start=height" },
  { .name = "plank.lowest", .label = N_("Foot of the planked band"), HEIGHT (lowest),
    .help = N_("Leaves out the hull below this height") },
  { .name = "plank.highest", .label = N_("Top of the planked band"), HEIGHT (highest),
    .help = N_("Leaves out the hull above this height") },
};

static const GbResult results[] = {
  { "plankable_fraction", N_("Plankable share"), N_("Of the planked area, where the forming stress is within the allowable"),
    GB_RATIO, FIGURE (plankable_fraction) },
  { "whole_plank_fraction", N_("Share in sound planks"), N_("Of the planked area, in planks that are within the allowable from end to end"),
    GB_RATIO, FIGURE (whole_plank_fraction) },
  { "plank_count", N_("Planks"), N_("On the port side"), GB_COUNT, FIGURE (plank_count) },
  { "plank_run", N_("Run of plank"), N_("The lengths of the port side’s planks together"), GB_LENGTH, FIGURE (plank_run) },
  { "max_orthogonal", N_("Bend round the hull"), N_("The greatest orthogonal curvature in any plank: that out of its plane"),
    GB_CURVATURE, FIGURE (max_orthogonal) },
  { "max_inplane", N_("Edge set"), N_("The greatest in-plane curvature in any plank"),
    GB_CURVATURE, FIGURE (max_inplane) },
  { "max_twist", N_("Twist"), N_("The greatest in any plank, in radians for each unit of length"),
    GB_CURVATURE, FIGURE (max_twist) },
  { "max_stress", N_("Forming stress"), N_("The greatest in any plank, from both curvatures"),
    GB_STRESS, FIGURE (max_stress) },
  { "min_plank_radius", N_("Tightest radius"), N_("Of any plank, from both curvatures"),
    GB_LENGTH, FIGURE (min_plank_radius) },
};
/* clang-format on */

static const GbParamGroup group = { .label = N_ ("Laying"),
                                    .page = "planking",
                                    GB_PARAMS (params) };
static const GbResultGroup planking_results = { N_ ("Planking"), GB_RESULTS (results) };

static GbText
metres (double length)
{
  return gb_quantity_brief (round (1000 * length) / 1000, GB_LENGTH);
}

static gboolean
check_settings (const GbSkin *skin, const Settings *s, GError **error)
{
  if (skin->panels->len == 0)
    return gb_fail (error, GB_ERROR_METHOD, _ ("The hull has no shell on its port side to plank"));

  GbBox box = gb_mesh_bounds (skin->mesh);
  int n_chines = gb_skin_count_chines (skin);
  if (s->start.kind == GB_START_CHINE && n_chines == 0)
    return gb_blame (error, GB_ERROR_CONFLICT, "plank.start",
                     _ ("This hull has no chine to start planking from"));
  if (s->start.kind == GB_START_CHINE && s->start.chine > n_chines)
    return gb_blame (error, GB_ERROR_CONFLICT, "plank.chine",
                     _ ("There is no chine %d; the last is chine %d"), s->start.chine, n_chines);
  if (s->start.kind == GB_START_HEIGHT
      && (s->start.height < box.min.z || s->start.height > box.max.z))
    return gb_blame (error, GB_ERROR_CONFLICT, "plank.height",
                     _ ("The starting height must lie on the hull, between %s and %s"),
                     metres (box.min.z).text, metres (box.max.z).text);
  if (fmax (s->lowest, box.min.z) >= fmin (s->highest, box.max.z))
    return gb_blame (error, GB_ERROR_CONFLICT, "plank.lowest plank.highest",
                     _ ("The band holds none of the hull, which lies between %s and %s"),
                     metres (box.min.z).text, metres (box.max.z).text);
  return TRUE;
}

/* The girth that counts is the greatest from a starting line to the far edge of its panel. */
static gboolean
check_width (const GbLaying *laying, GError **error)
{
  const GbSkin *skin = laying->skin;
  double width = laying->section->width;
  double total = 0;
  double girth = 0;
  double place = 0;
  for (guint p = 0; p < skin->panels->len; p++)
    {
      const GbSkinPanel *panel = gb_skin_panel (skin, p);
      guint least = panel->first_vertex;
      guint greatest = least;
      for (guint v = panel->first_vertex; v < panel->first_vertex + panel->n_vertices; v++)
        {
          least = laying->distance[v] < laying->distance[least] ? v : least;
          greatest = laying->distance[v] > laying->distance[greatest] ? v : greatest;
        }
      double extent = laying->distance[greatest] - laying->distance[least];
      total += extent;
      place = extent > girth ? skin->mesh->vertices[greatest].x : place;
      girth = fmax (girth, extent);
    }

  if (width > girth)
    return gb_blame (error, GB_ERROR_CONFLICT, "plank.width",
                     _ ("Plank 1 is %s wide, which is more than the girth: that is greatest at x = "
                        "%s, where it is %s"),
                     metres (width).text, metres (place).text, metres (girth).text);
  if (!(total / width <= GB_PLANKS_MAX))
    return gb_blame (
        error, GB_ERROR_LIMIT, "plank.width",
        _ ("That would be more than %d planks; on this hull they must be at least %s wide"),
        GB_PLANKS_MAX, metres (total / GB_PLANKS_MAX + 0.0005).text);
  return TRUE;
}

static void
measure_piece (GArray *piece, double hood_end, GbPlank *plank)
{
  GbPlankSample *samples = (gpointer) piece->data;
  double length = 0;
  for (guint i = 1; i < piece->len; i++)
    length += gb_vec3_distance (samples[i - 1].point, samples[i].point);
  plank->length += length;

  /* A coarse mesh may have no point between the hood ends. */
  double along = 0;
  for (guint i = 0; i < piece->len; i++)
    {
      GbPlankSample *s = &samples[i];
      double before = i > 0 ? gb_vec3_distance (s[-1].point, s->point) : 0;
      double after = i + 1 < piece->len ? gb_vec3_distance (s->point, s[1].point) : 0;
      double end = fmin (hood_end, length / 3);
      along += before;
      plank->aft = fmin (plank->aft, s->point.x);
      plank->forward = fmax (plank->forward, s->point.x);
      s->hood_end = (along < end && along + after <= length - end)
                    || (along > length - end && along - before >= end);
      if (s->hood_end)
        continue;

      plank->max_orthogonal = MAX (plank->max_orthogonal, fabs (s->orthogonal));
      plank->max_inplane = MAX (plank->max_inplane, fabs (s->inplane));
      plank->max_twist = MAX (plank->max_twist, fabs (s->twist));
      plank->min_radius = MIN (plank->min_radius,
                               1 / sqrt (s->orthogonal * s->orthogonal + s->inplane * s->inplane));
      plank->worst_at = s->stress >= plank->max_stress ? s->point.x : plank->worst_at;
      plank->max_stress = MAX (plank->max_stress, s->stress);
    }
}

static void
sum_up (GbPlanking *p, const GbLaying *laying)
{
  double sound = 0;
  p->min_plank_radius = GB_UNSET;
  for (guint i = 0; i < p->planks->len; i++)
    {
      GbPlank *plank = &g_array_index (p->planks, GbPlank, i);
      plank->aft = plank->min_radius = HUGE_VAL;
      plank->forward = -HUGE_VAL;
      for (guint k = 0; k < plank->pieces->len; k++)
        measure_piece (plank->pieces->pdata[k], HOOD_END * p->skin->length, plank);
      if (plank->min_radius > 1e6 * p->skin->length)
        plank->min_radius = GB_UNSET;

      sound += plank->max_stress <= p->section.allowable ? plank->area : 0;
      p->plank_run += plank->length;
      p->max_orthogonal = fmax (p->max_orthogonal, plank->max_orthogonal);
      p->max_inplane = fmax (p->max_inplane, plank->max_inplane);
      p->max_twist = fmax (p->max_twist, plank->max_twist);
      p->max_stress = fmax (p->max_stress, plank->max_stress);
      p->min_plank_radius = fmin (p->min_plank_radius, plank->min_radius);
    }
  p->plank_count = p->planks->len;
  p->plankable_fraction = laying->plankable_area / laying->area;
  p->whole_plank_fraction = fmin (sound / laying->area, 1);
}

static void
warn (const GbPlanking *p)
{
  guint crossing = 0;
  guint first = 0;
  for (guint i = p->planks->len; i-- > 0;)
    if (gb_is_set (gb_planking_plank (p, i)->crossing_at))
      {
        crossing++;
        first = i;
      }
  if (crossing > 0)
    gb_warn (p->warnings,
             _ ("The edges of plank %u would cross at x = %s, so it must be cut and mitred there. "
                "Planks that cross: %u."),
             first + 1, metres (gb_planking_plank (p, first)->crossing_at).text, crossing);

  for (guint v = 0; v < p->skin->mesh->n_vertices; v++)
    if (p->skin->points[v].knuckle && gb_is_set (p->loading[v]))
      {
        gb_warn (p->warnings,
                 _ ("A knuckle runs across the planks at x = %s, so they are butted there."),
                 metres (p->skin->mesh->vertices[v].x).text);
        break;
      }
  gb_skin_warn (p->skin, p->warnings);
}

static void
add_rims (GbPlanking *p, const GbLaying *laying, const GbSkinPanel *panel)
{
  g_autoptr (GPtrArray) loops = gb_skin_loops (p->skin, panel);
  for (guint i = 0; i < loops->len; i++)
    {
      const GArray *loop = loops->pdata[i];
      g_autoptr (GbPolyline) rim = gb_polyline_new (NULL, loop->len + 1);
      g_autoptr (GPtrArray) above = gb_polylines_new ();
      for (guint k = 0; k <= loop->len; k++)
        rim->points[k] = p->skin->mesh->vertices[g_array_index (loop, guint32, k % loop->len)];

      gb_polyline_clip (rim, gb_plane_level (laying->lowest), above);
      for (guint k = 0; k < above->len; k++)
        gb_polyline_clip (above->pdata[k], (GbPlane){ { 0, 0, -1 }, -laying->highest }, p->rims);
    }
}

static gboolean
lay (GbPlanking *p, const Settings *settings, GError **error)
{
  const GbSkin *skin = p->skin;
  guint n = skin->mesh->n_vertices;
  g_autofree GbFrontPoint *front = g_new0 (GbFrontPoint, n);
  g_autofree GbPlankSample *samples = g_new (GbPlankSample, n);
  g_autofree double *distance = g_new (double, n);
  GbLaying laying = {
    skin,    &p->section, front, settings->lowest, settings->highest, distance, p->loading,
    samples, 0,           0
  };

  /* At a radius of half its width, a plank's inner edge has shrunk to nothing. */
  for (guint i = 0; i < skin->panels->len; i++)
    {
      g_autoptr (GArray) seeds = gb_start_seeds (skin, i, settings->start);
      if (seeds->len == 0)
        return gb_blame (
            error, GB_ERROR_METHOD, "plank.start",
            _ ("Part of the shell has no edge to start from; start from a height that crosses it"));
      gb_front_advance (skin, gb_skin_panel (skin, i), seeds, 2 / p->section.width, front);
      gb_lay_measure (&laying, gb_skin_panel (skin, i));
    }
  if (!check_width (&laying, error))
    return FALSE;

  for (guint i = 0; i < skin->panels->len; i++)
    {
      guint index = settings->start.kind == GB_START_SHEER ? skin->panels->len - 1 - i : i;
      gb_lay_planks (&laying, index, p->planks);
      add_rims (p, &laying, gb_skin_panel (skin, index));
    }
  if (p->planks->len == 0)
    return gb_blame (error, GB_ERROR_CONFLICT, "plank.lowest plank.highest",
                     _ ("The band is too narrow to hold any of a plank"));

  for (guint v = 0; v < n; v++)
    if (skin->mesh->vertices[v].z < laying.lowest || skin->mesh->vertices[v].z > laying.highest)
      p->loading[v] = GB_UNSET;
  sum_up (p, &laying);
  warn (p);
  return TRUE;
}

GbPlanking *
gb_planking_new (const GbHull *hull, const GbValues *values, GError **error)
{
  g_autoptr (GbPlanking) p = g_new0 (GbPlanking, 1);
  p->skin = gb_skin_new_shell (hull);
  gb_skin_cut_rabbet (p->skin);
  p->section = gb_plank_section_read (values, p->skin->length);
  p->planks = g_array_new (FALSE, FALSE, sizeof (GbPlank));
  p->rims = gb_polylines_new ();
  p->loading = g_new (double, p->skin->mesh->n_vertices);
  p->warnings = gb_warnings_new ();
  g_array_set_clear_func (p->planks, gb_plank_clear);

  Settings settings;
  gb_params_read (&group, values, &settings);
  settings.start.height = gb_is_set (settings.start.height) ? settings.start.height : hull->draft;
  settings.lowest = fmax (settings.lowest, hull->bounds.min.z - 1);
  settings.highest = fmin (settings.highest, hull->bounds.max.z + 1);

  if (!check_settings (p->skin, &settings, error) || !lay (p, &settings, error))
    return NULL;
  return g_steal_pointer (&p);
}

void
gb_planking_free (GbPlanking *planking)
{
  gb_skin_free (planking->skin);
  g_array_unref (planking->planks);
  g_ptr_array_unref (planking->rims);
  g_ptr_array_unref (planking->warnings);
  g_free (planking->loading);
  g_free (planking);
}

void
gb_planking_report (const GbPlanking *planking, GbReport *report)
{
  gb_report_add (report, &planking_results, planking);
  gb_warnings_merge (report->warnings, planking->warnings);
}

static gboolean
report_planking (const GbSubject *subject, const GbProgress *progress, GbReport *report,
                 GError **error)
{
  g_autoptr (GbPlanking) planking = gb_planking_new (subject->hull, subject->values, error);
  if (planking)
    gb_planking_report (planking, report);
  return planking != NULL;
}

const GbAnalysis gb_analysis_planking = {
  .name = "planking",
  .params = (const GbParamGroup *const[]){ &group, NULL },
  .results = (const GbResultGroup *const[]){ &planking_results, NULL },
  .run = report_planking,
};
