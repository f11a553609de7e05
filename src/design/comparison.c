#include "design/comparison.h"

#include "base/error.h"
#include "base/i18n.h"
#include "design/variants.h"

typedef struct
{
  double scale, shift;
} Placing;

static GbVec3
place_point (GbVec3 point, gconstpointer data)
{
  const Placing *placing = data;
  return gb_vec3_add (gb_vec3_scale (point, placing->scale), gb_vec3 (placing->shift, 0, 0));
}

/* The x that lies `share` of the way along the waterline, or along a hull that has none. */
static double
along (const GbModel *model, double share)
{
  const GbHydrostatics *hydro = &model->subject.hydro;
  return hydro->submerged ? model->subject.hull->bounds.min.x + share * hydro->loa
                          : hydro->lwl_aft + share * hydro->lwl;
}

static Placing
find_placing (const GbModel *parent, const GbModel *derivative, GbAlign align)
{
  if (align == GB_ALIGN_ORIGIN)
    return (Placing){ 1, 0 };

  double share = align == GB_ALIGN_BOW ? 1 : align == GB_ALIGN_AMIDSHIPS ? 0.5 : 0;
  double scale = 1;
  if (align == GB_ALIGN_LENGTH)
    scale =
        (along (derivative, 1) - along (derivative, 0)) / (along (parent, 1) - along (parent, 0));
  return (Placing){ scale, along (derivative, share) - scale * along (parent, share) };
}

static gboolean
has_room (GbComparison *comparison)
{
  if (comparison->n == GB_MAX_COMPARED)
    gb_warn (comparison->warnings,
             _ ("Only %d hulls can be compared at once, so the rest are left out"),
             GB_MAX_COMPARED);
  return comparison->n < GB_MAX_COMPARED;
}

void
gb_comparison_add (GbComparison *comparison, const char *name, GbModel *model)
{
  if (!has_room (comparison))
    return;

  const GbSubject *subject = &model->subject;
  GbCompared *hull = &comparison->hulls[comparison->n++];
  *hull = (GbCompared){ g_strdup (name), gb_model_ref (model), .placed_hydro = subject->canoe };
  Placing placing = find_placing (model, comparison->hulls[0].model, comparison->settings.align);
  if (placing.scale == 1 && placing.shift == 0)
    {
      hull->placed = gb_hull_ref (subject->hull);
      return;
    }

  GbDatums datums = subject->canoe.datums;
  double draft = placing.scale * subject->canoe.draft;
  datums.ap = placing.scale * datums.ap + placing.shift;
  datums.fp = placing.scale * datums.fp + placing.shift;
  hull->placed = gb_hull_new_mapped (subject->hull, place_point, &placing, draft);
  gb_hydrostatics_compute_trimmed (hull->placed->mesh, &datums, draft,
                                   placing.scale * subject->canoe.trim, subject->water.density,
                                   &hull->placed_hydro, NULL);
}

GbComparison *
gb_comparison_new (GbModel *model)
{
  const GbDesign *design = model->design;
  GbComparison *comparison = g_atomic_rc_box_new0 (GbComparison);
  comparison->settings = gb_compare_settings_read (design->values);
  comparison->warnings = gb_warnings_new ();
  gb_comparison_add (comparison,
                     gb_design_n_variants (design) > 1
                         ? gb_design_variant (design, gb_design_open_index (design)).name
                         : _ ("This hull"),
                     model);
  return comparison;
}

static void
add_design (GbComparison *comparison, const char *name, GbDesign *design,
            const GbComparison *previous)
{
  if (!has_room (comparison))
    return;

  g_autoptr (GError) error = NULL;
  g_autoptr (GbModel) model = NULL;
  for (guint i = 0; previous && !model && i < previous->n; i++)
    if (previous->hulls[i].model->design == design)
      model = gb_model_ref (previous->hulls[i].model);
  if (!model)
    model = gb_model_build (design, comparison->hulls[0].model, &error);

  if (model)
    gb_comparison_add (comparison, name, model);
  else
    gb_warn (comparison->warnings, _ ("“%s” makes no hull. %s"), name, error->message);
}

void
gb_comparison_add_own (GbComparison *comparison, const GbComparison *previous)
{
  const GbDesign *design = comparison->hulls[0].model->design;
  gboolean any =
      design->pinned && !gb_design_variant_is_parent (design, gb_design_open_index (design));
  if (any)
    add_design (comparison, design->pinned->title, design->pinned, previous);

  for (guint i = 0; i < gb_design_n_variants (design); i++)
    {
      GbVariant variant = gb_design_variant (design, i);
      if (!variant.design || !variant.compared || gb_design_variant_is_parent (design, i))
        continue;
      add_design (comparison, variant.name, variant.design, previous);
      any = TRUE;
    }

  if (!any && gb_design_is_varied (design))
    {
      g_autoptr (GbDesign) unvaried = gb_design_copy_unvaried (design);
      add_design (comparison, _ ("Parent"), unvaried, NULL);
    }
}

GbComparison *
gb_comparison_ref (GbComparison *comparison)
{
  return g_atomic_rc_box_acquire (comparison);
}

static void
comparison_clear (gpointer data)
{
  GbComparison *comparison = data;
  for (GbCompared *hull = comparison->hulls; hull < comparison->hulls + comparison->n; hull++)
    {
      g_free (hull->name);
      gb_model_unref (hull->model);
      gb_hull_unref (hull->placed);
    }
  g_ptr_array_unref (comparison->warnings);
}

void
gb_comparison_unref (GbComparison *comparison)
{
  g_atomic_rc_box_release_full (comparison, comparison_clear);
}
