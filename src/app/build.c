#include "app/build.h"

GbBuild *
gb_build_new (GbDesign *design, GbDesign *original, const GbBuild *last)
{
  GbBuild *build = g_new0 (GbBuild, 1);
  build->design = gb_design_ref (design);
  build->original = gb_design_ref (original);
  build->stretch = last ? last->stretch : gb_stretch_find (original, original);
  build->model = last && last->model ? gb_model_ref (last->model) : NULL;
  build->parent = last && last->parent ? gb_model_ref (last->parent) : NULL;
  build->ranges = last && last->ranges ? g_array_ref (last->ranges) : NULL;
  return build;
}

void
gb_build_free (GbBuild *build)
{
  gb_design_unref (build->design);
  gb_design_unref (build->original);
  g_clear_pointer (&build->model, gb_model_unref);
  g_clear_pointer (&build->parent, gb_model_unref);
  g_clear_pointer (&build->ranges, g_array_unref);
  g_clear_error (&build->error);
  g_clear_error (&build->parent_error);
  g_free (build);
}

static GbModel *
build_parent (const GbModel *model, GbModel *previous, GError **error)
{
  const GbDesign *design = model->design;
  if (!design->pinned && !gb_design_is_varied (design))
    return NULL;
  if (previous && previous->design == design->pinned)
    return gb_model_ref (previous);

  g_autoptr (GbDesign) parent =
      design->pinned ? gb_design_ref (design->pinned) : gb_design_copy_unvaried (design);
  return gb_model_build (parent, model, error);
}

GbBuild *
gb_build_run (const GbBuild *request, const GbProgress *progress)
{
  GError *error = NULL;
  GbModel *model = gb_model_build_full (request->design, request->model, progress, &error);
  GbBuild *build = gb_build_new (request->design, request->original, model ? NULL : request);
  build->error = error;
  if (model)
    {
      build->model = model;
      build->stretch = gb_stretch_find (build->original, build->design);
      build->ranges = gb_stretch_ranges (&build->stretch, model);
      build->parent = build_parent (model, request->parent, &build->parent_error);
    }
  return build;
}
