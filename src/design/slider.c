#include "design/slider.h"

#include "base/parallel.h"
#include "families/size.h"
#include "variation/develop.h"

#define PROBES 3   /* from the present value out to each end of a range */
#define HALVINGS 5 /* of the interval in which the hull is first lost */
#define HEAVY                                                                                      \
  150000 /* triangles, above which varying a hull some hundreds of times takes too long */

typedef struct
{
  const GbModel *model;
  const GbProgress *progress;
  GArray *ranges;
  GArray *indices; /* of the parameters to probe */
} Narrowing;

static double
hydro_figure (const GbHydrostatics *hydro, const char *name, double otherwise)
{
  const GbResult *result = name ? gb_results_find (&gb_hydrostatics_results, name) : NULL;
  double value = result ? gb_result_get (result, hydro) : GB_UNSET;
  return gb_is_set (value) ? value : otherwise;
}

static gboolean
is_doubling (const GbParam *param)
{
  return param == gb_edit_catamaran.kind.params[0]->params;
}

/* Whether it can leave the design without a vessel. */
static gboolean
shapes_vessel (const GbDesign *design, guint index)
{
  const GbParam *param = gb_schema_param (design->schema, index);
  const GbItem *item = gb_design_item_of (design, param->name, NULL);
  if (item)
    return item->kind->class != GB_ITEM_LOAD && gb_item_is_enabled (item);
  return index < design->n_family_params || is_doubling (param) || gb_stack_is_live (param)
         || g_str_equal (param->name, "draft") || g_str_equal (param->name, "trim")
         || g_str_has_prefix (param->name, "datum.");
}

/* Of an earlier stage of the model. */
static GbHydrostatics
hydro_of (const GbModel *model, GbAfloat stage)
{
  GbHydrostatics hydro = model->subject.hydro;
  if (stage.hull == model->subject.hull && stage.draft == hydro.draft)
    return hydro;

  /* The other bodies are taken to displace what they do now. */
  double bodies = hydro.displacement - model->subject.canoe.displacement;
  GbDatums datums = gb_afloat_datums (&stage);
  if (gb_hydrostatics_compute_trimmed (stage.hull->mesh, &datums, stage.draft, stage.trim,
                                       model->subject.water.density, &hydro, NULL))
    hydro.displacement += bodies;
  return hydro;
}

/* The present overall size over the family's default. */
static void
size_factors (const GbDesign *design, double factors[3])
{
  for (guint i = 0; i < 3; i++)
    {
      const GbParam *param = gb_schema_find (design->schema, gb_size_names[i], NULL);
      factors[i] = param ? gb_param_get (param, design->values).number / param->fallback : 1;
    }
}

static GbRange
table_range (const GbParam *param, const GbHydrostatics *hydro, const double factors[3])
{
  if (param->lo == 0 && param->hi == 0)
    return (GbRange){ param->min, param->max };
  if (!param->per && !param->around)
    return (GbRange){ gb_param_scale (param, param->lo, factors),
                      gb_param_scale (param, param->hi, factors) };

  double unit = hydro_figure (hydro, param->per, 1);
  double zero = hydro_figure (hydro, param->around, 0);
  return (GbRange){ zero + param->lo * unit, zero + param->hi * unit };
}

/* A hull far from its family's default size still gets room to grow and shrink. */
static GbRange
hold_value (GbRange range, const GbParam *param, double value)
{
  if (g_str_has_prefix (param->name, "main.") && (value < range.lo || value > range.hi))
    range = (GbRange){ range.lo * value / param->fallback, range.hi * value / param->fallback };
  range = (GbRange){ fmax (range.lo, param->min), fmin (range.hi, param->max) };
  return (GbRange){ fmin (range.lo, value), fmax (range.hi, value) };
}

/* The value given, the default, or what the family or the item makes of a parameter that it may
 * choose. */
static GbValue
own_value (const GbModel *model, const GbParam *param)
{
  const GbDesign *design = model->design;
  GbValue value = gb_design_get (design, param->name);
  if (gb_value_is_set (value))
    return value;

  const GbParam *own;
  const GbItem *item = gb_design_item_of (design, param->name, &own);
  const GbItem *built = item ? gb_items_find (model->subject.items, item->id) : NULL;
  if (built && built->kind->follow)
    value.number = built->kind->follow (built, &model->subject, own);
  else if (design->family->follow && gb_design_is_source_param (design, param))
    value.number = design->family->follow (design->values, param);
  return value;
}

GArray *
gb_slider_ranges (const GbModel *model)
{
  const GbDesign *design = model->design;
  GbHydrostatics unvaried = hydro_of (model, model->unvaried);
  GbHydrostatics source = model->source == model->unvaried.hull
                              ? unvaried
                              : hydro_of (model, gb_afloat_of (model->source));
  GArray *ranges = g_array_new (FALSE, FALSE, sizeof (GbRange));
  double factors[3];
  size_factors (design, factors);

  for (guint i = 0; i < gb_schema_n_params (design->schema); i++)
    {
      const GbParam *param = gb_schema_param (design->schema, i);
      GbRange range = table_range (param, is_doubling (param) ? &source : &unvaried, factors);
      if (i < design->n_family_params && design->family->range)
        design->family->range (design->values, param, &range.lo, &range.hi);

      double value = own_value (model, param).number;
      if (!gb_is_set (value))
        value = hydro_figure (&model->subject.hydro, param->follows, GB_UNSET);
      range = hold_value (range, param, value);
      g_array_append_val (ranges, range);
    }
  return ranges;
}

static gboolean
gives_hull (const Narrowing *job, const GbParam *param, double value)
{
  if (!gb_progress_check (job->progress, NULL))
    return TRUE;

  g_autoptr (GbDesign) design = gb_design_copy (job->model->design);
  if (!gb_design_set (design, param->name, GB_NUMBER (value), NULL))
    return FALSE;

  /* Developing takes long, and leaves alone any strake that it cannot rule. */
  for (guint i = 0; i < job->model->design->items->len; i++)
    {
      const GbItem *item = job->model->design->items->pdata[i];
      g_autofree char *name = g_strconcat (item->id, ".enabled", NULL);
      if (item->kind == &gb_edit_develop.kind)
        gb_design_set (design, name, GB_NUMBER (0), NULL);
    }
  g_autoptr (GbModel) model = gb_model_build (design, job->model, NULL);
  return model != NULL;
}

/* Every whole number is tried, since hulls and failures may alternate. */
static double
reach_by_counting (const Narrowing *job, const GbParam *param, double start, double end)
{
  double step = end > start ? 1 : -1;
  double good = start;
  while (fabs (end - good) >= 1 && gives_hull (job, param, good + step))
    good += step;
  return good;
}

static double
reach (const Narrowing *job, const GbParam *param, double start, double end)
{
  if (param->quantity == GB_COUNT)
    return reach_by_counting (job, param, start, end);

  for (guint probe = 1; probe <= PROBES && start != end; probe++)
    {
      double good = gb_lerp (start, end, (probe - 1.0) / PROBES);
      double bad = probe == PROBES ? end : gb_lerp (start, end, (double) probe / PROBES);
      if (gives_hull (job, param, bad))
        continue;

      for (guint i = 0; i < HALVINGS; i++)
        {
          double middle = (good + bad) / 2;
          *(gives_hull (job, param, middle) ? &good : &bad) = middle;
        }
      return good;
    }
  return end;
}

GbRange
gb_slider_narrow_one (const GbModel *model, const GbParam *param, GbRange range,
                      const GbProgress *progress)
{
  const Narrowing job = { model, progress };
  g_autoptr (GbReport) report = gb_report_new ();
  double start = gb_slider_value (model, param, report).number;
  if (!gb_is_set (start))
    return range;
  return (GbRange){ reach (&job, param, start, range.lo), reach (&job, param, start, range.hi) };
}

static void
narrow_one (guint index, gpointer data)
{
  const Narrowing *job = data;
  guint place = g_array_index (job->indices, guint, index);
  GbRange *range = &g_array_index (job->ranges, GbRange, place);
  *range = gb_slider_narrow_one (job->model, gb_schema_param (job->model->design->schema, place),
                                 *range, job->progress);
}

gboolean
gb_slider_narrow (const GbModel *model, GArray *ranges, const GbProgress *progress)
{
  const GbDesign *design = model->design;
  g_autoptr (GArray) indices = g_array_new (FALSE, FALSE, sizeof (guint));
  gboolean heavy = model->subject.hull->mesh->n_triangles > HEAVY;

  for (guint i = 0; !heavy && i < gb_schema_n_params (design->schema); i++)
    {
      const GbParam *param = gb_schema_param (design->schema, i);
      if ((gb_param_is_real (param) || param->quantity == GB_COUNT)
          && gb_design_applies (design, param) && shapes_vessel (design, i))
        g_array_append_val (indices, i);
    }

  gb_parallel_for (indices->len, narrow_one, &(Narrowing){ model, progress, ranges, indices });
  return gb_progress_check (progress, NULL);
}

GbValue
gb_slider_value (const GbModel *model, const GbParam *param, GbReport *report)
{
  GbValue value = own_value (model, param);
  const GbAnalysis *analysis;
  if (gb_value_is_set (value) || !param->follows)
    return value;

  if (!gb_report_find (report, param->follows)
      && gb_analysis_find_result (param->follows, &analysis))
    analysis->run (&model->subject, NULL, report, NULL);
  return GB_NUMBER (gb_report_get (report, param->follows));
}
