#include "analysis/stability/tables.h"

#include "analysis/immersion.h"
#include "analysis/stability/limit.h"
#include "base/error.h"
#include "base/i18n.h"

#define BONJEAN_STATIONS 11
#define BOOKLET_ROWS 20

GbSteps
gb_booklet_drafts (const GbSubject *subject, GbBookletKind kind)
{
  double keel = subject->hull->bounds.min.z;
  double top = fmin (subject->hydro.depth, keel + 2.5 * (subject->hydro.draft - keel));
  double step = gb_number_round_step ((top - keel) / BOOKLET_ROWS);
  double first = floor (keel / step + 0.1) + 1;
  if (kind == GB_BOOKLET_LIMIT)
    {
      double draft = subject->hydro.draft - keel;
      top = fmin (top, keel + 1.3 * draft);
      step = gb_number_round_step (0.05 * draft);
      first = floor ((keel + 0.5 * fmin (draft, top - keel)) / step);
    }
  double last = ceil (top / step - 0.1) - 1;

  /* With the deck awash the waterplane dwindles, and the coefficients mean nothing. */
  GbImmersion wet;
  while (last > first + 2 && last * step > subject->hydro.draft + step
         && gb_immersion_compute (subject->hull->mesh, gb_plane_level (last * step), &wet, NULL)
         && wet.deck_wet)
    last--;
  return (GbSteps){ first * step, last * step, (guint) (last - first) + 1 };
}

static const char *const hydrostatic_columns[] = {
  "displacement", "volume", "lwl",          "bwl", "lcb", "kb", "lcf", "awp", "wsa",
  "km",           "kml",    "sinkage_mass", "cb",  "cp",  "cm", "cwp", "mct", "cb_pp"
};

static void
add_result_column (GbTable *table, const char *name)
{
  const GbResult *result = gb_results_find (&gb_hydrostatics_results, name);
  gb_table_add_column (table, name, _ (result->label), result->quantity);
}

static GbTable *
new_booklet (GbBookletKind kind, GbSteps heels)
{
  const char *titles[] = { _ ("Hydrostatic table"), _ ("Bonjean curves"), _ ("Cross curves") };
  GbTable *table = gb_table_new (titles[kind]);
  add_result_column (table, "draft");

  for (guint k = 0; kind == GB_BOOKLET_HYDROSTATIC && k < G_N_ELEMENTS (hydrostatic_columns); k++)
    add_result_column (table, hydrostatic_columns[k]);

  for (guint k = 0; kind == GB_BOOKLET_BONJEAN && k < BONJEAN_STATIONS; k++)
    {
      g_autofree char *name = g_strdup_printf ("station_%u", k);
      g_autofree char *label = g_strdup_printf (_ ("Stn %u"), k);
      gb_table_add_column (table, name, label, GB_AREA);
    }

  if (kind == GB_BOOKLET_CROSS)
    add_result_column (table, "displacement");
  for (guint k = 0; kind == GB_BOOKLET_CROSS && k < heels.count; k++)
    {
      double heel = gb_steps_at (heels, k);
      g_autofree char *name = g_strconcat ("kn_", gb_quantity_brief (heel, GB_RATIO).text, NULL);
      g_autofree char *label = g_strconcat ("KN ", gb_quantity_brief (heel, GB_ANGLE).text, NULL);
      gb_table_add_column (table, name, label, GB_LENGTH);
    }
  return table;
}

static gboolean
find_hydrostatics (const GbSubject *subject, double draft, double *cells, GError **error)
{
  GbHydrostatics hydro;
  if (!gb_hydrostatics_compute_trimmed (subject->hull->mesh, &subject->hydro.datums, draft,
                                        subject->hydro.trim, subject->water.density, &hydro, error)
      || (subject->vessel
          && !gb_vessel_float (subject->vessel, subject->water.density, &hydro, error)))
    return FALSE;
  for (guint k = 0; k < G_N_ELEMENTS (hydrostatic_columns); k++)
    cells[k] =
        gb_result_get (gb_results_find (&gb_hydrostatics_results, hydrostatic_columns[k]), &hydro);
  return TRUE;
}

/* The end stations lie a hair inside, so that an upright transom counts. */
static void
find_areas (const GbSubject *subject, double draft, double *cells)
{
  const GbHydrostatics *hydro = &subject->hydro;
  double aft = hydro->submerged ? hydro->sac.aft : hydro->lwl_aft;
  double length = hydro->submerged ? hydro->loa : hydro->lwl;
  gb_section_areas (gb_subject_mesh (subject), draft, aft + 1e-7 * length,
                    aft + (1 - 1e-7) * length, BONJEAN_STATIONS, cells);
}

/* A heel at which the hull stands on end has no lever, and its cell stays empty. */
static gboolean
find_levers (GbLoads *loads, double draft, GbSteps heels, double *cells, GError **error)
{
  g_autoptr (GbCondition) level = gb_condition_new_at (loads, draft, 0, error);
  if (!level)
    return FALSE;

  GbLaden laden = level->laden;
  GbFloating at = level->level;
  laden.gravity.y = 0;
  cells[0] = level->loading.mass;
  for (guint k = 0; k < heels.count; k++)
    cells[1 + k] =
        gb_floating_find (&laden, gb_steps_at (heels, k), &at, GB_NEED_ALL, &at) ? at.gz : GB_UNSET;
  return TRUE;
}

GbTable *
gb_tabulate_booklet (const GbSubject *subject, GbBookletKind kind, GbSteps drafts, GbSteps heels,
                     const GbProgress *progress, GError **error)
{
  if (kind == GB_BOOKLET_LIMIT)
    {
      g_autoptr (GbStabilityBasis) basis = gb_stability_basis_new (subject, error);
      return basis ? gb_tabulate_limits (basis, drafts, progress, error) : NULL;
    }

  g_autoptr (GbLoads) loads = kind == GB_BOOKLET_CROSS ? gb_loads_new (subject, error) : NULL;
  if (kind == GB_BOOKLET_CROSS && !loads)
    return NULL;

  g_autoptr (GbTable) table = new_booklet (kind, heels);
  g_autofree double *row = g_new (double, gb_table_n_columns (table));

  for (guint i = 0; i < drafts.count; i++)
    {
      double draft = row[0] = gb_steps_at (drafts, i);
      if (!gb_progress_step (progress, (double) i / drafts.count, table->title, error))
        return NULL;

      if (kind == GB_BOOKLET_BONJEAN)
        find_areas (subject, draft, row + 1);
      else if (kind == GB_BOOKLET_CROSS ? !find_levers (loads, draft, heels, row + 1, error)
                                        : !find_hydrostatics (subject, draft, row + 1, error))
        {
          g_prefix_error (error, _ ("At a draught of %s: "),
                          gb_quantity_brief (draft, GB_LENGTH).text);
          return NULL;
        }
      gb_table_add_numbers (table, row);
    }
  return g_steal_pointer (&table);
}
