#include "design/model.h"

#include "base/error.h"
#include "base/i18n.h"
#include "bodies/assemble.h"
#include "geometry/solid/fold.h"

/* One step of a build. It is reused while its key, and that of every step before it, is the same:
 * the source's is the design, an edit's is its item, and the vessel's is her bodies. */
typedef struct
{
  GbItem *edit;
  GPtrArray *bodies; /* those that it depends on, or NULL */
  GbAfloat afloat;
  GPtrArray *warnings;
} Stage;

typedef struct
{
  GbModel *model;
  const GbModel *previous; /* NULL from the first stage that differs */
  GPtrArray *carried;      /* the bodies, their edits and the loads so far, on the present hull */
} Builder;

/* Lets an edit try the whole vessel. */
typedef struct
{
  GbEdit edit;
  Stage *stage;
  const GbAfloat *before;
  GPtrArray *bodies;
} Weighing;

static void
stage_clear (gpointer data)
{
  Stage *stage = data;
  g_clear_pointer (&stage->edit, gb_item_unref);
  g_clear_pointer (&stage->bodies, g_ptr_array_unref);
  g_clear_pointer (&stage->afloat.hull, gb_hull_unref);
  g_ptr_array_unref (stage->warnings);
}

static void
stage_unref (gpointer stage)
{
  g_atomic_rc_box_release_full (stage, stage_clear);
}

static void
model_clear (gpointer data)
{
  GbModel *model = data;
  gb_design_unref (model->design);
  g_clear_pointer (&model->subject.vessel, gb_vessel_unref);
  g_clear_pointer (&model->subject.items, g_ptr_array_unref);
  g_ptr_array_unref (model->warnings);
  g_ptr_array_unref (model->stages);
}

GbModel *
gb_model_ref (GbModel *model)
{
  return g_atomic_rc_box_acquire (model);
}

void
gb_model_unref (GbModel *model)
{
  g_atomic_rc_box_release_full (model, model_clear);
}

static const GbAfloat *
last_hull (const GbModel *model)
{
  return &((const Stage *) model->stages->pdata[model->stages->len - 1])->afloat;
}

/* It starts with the hull of the stage before. */
static Stage *
add_stage (Builder *builder)
{
  GPtrArray *stages = builder->model->stages;
  Stage *stage = g_atomic_rc_box_new0 (Stage);
  stage->warnings = gb_warnings_new ();
  if (stages->len > 0)
    {
      stage->afloat = *last_hull (builder->model);
      gb_hull_ref (stage->afloat.hull);
    }
  g_ptr_array_add (stages, stage);
  builder->previous = NULL;
  return stage;
}

static gboolean
reuse_stage (Builder *builder, const GbItem *edit, const GPtrArray *bodies)
{
  GPtrArray *stages = builder->model->stages;
  if (!builder->previous || builder->previous->stages->len <= stages->len)
    return FALSE;

  Stage *old = builder->previous->stages->pdata[stages->len];
  if ((edit && old->edit ? !gb_item_equal (edit, old->edit) : edit != old->edit)
      || (old->bodies && !gb_items_equal (bodies, old->bodies)))
    return FALSE;
  g_ptr_array_add (stages, g_atomic_rc_box_acquire (old));
  return TRUE;
}

static gboolean
build_source (Builder *builder, GError **error)
{
  const GbDesign *design = builder->model->design;
  if (builder->previous && gb_design_same_source (design, builder->previous->design))
    return reuse_stage (builder, NULL, NULL);

  Stage *stage = add_stage (builder);
  GbSource source = gb_design_source (design);
  GbHull *hull = design->family->build (&source, stage->warnings, error);
  if (hull)
    stage->afloat = gb_afloat_of (hull);
  return hull != NULL;
}

static GPtrArray *
without_loads (const GPtrArray *items)
{
  GPtrArray *bodies = gb_items_new ();
  for (guint i = 0; i < items->len; i++)
    if (((const GbItem *) items->pdata[i])->kind->class != GB_ITEM_LOAD)
      g_ptr_array_add (bodies, gb_item_ref (items->pdata[i]));
  return bodies;
}

static gboolean
weigh (const GbEdit *edit, const GbAfloat *trial, GbImmersion *whole, GError **error)
{
  const Weighing *weighing = (const Weighing *) edit;
  g_autoptr (GPtrArray) bodies =
      gb_edit_carry (weighing->stage->edit, weighing->before, trial, weighing->bodies);
  g_autoptr (GbVessel) vessel = gb_assemble (trial, bodies, NULL, error);
  GbDatums datums = gb_afloat_datums (trial);
  return vessel
         && gb_immersion_compute (
             vessel->mesh, gb_datums_water (&datums, datums.draft, datums.trim), whole, error);
}

static gboolean
build_edit (Builder *builder, const GbItem *item, GError **error)
{
  const GbAfloat *before = last_hull (builder->model);
  g_autoptr (GPtrArray) bodies = without_loads (builder->carried);
  if (!reuse_stage (builder, item, bodies))
    {
      Stage *stage = add_stage (builder);
      Weighing weighing = { .stage = stage, .before = before, .bodies = bodies };
      stage->edit = gb_item_ref (item);
      if (gb_edit_kind (item)->weighs && gb_edit_kind (item)->weighs (item->values))
        {
          stage->bodies = g_ptr_array_ref (bodies);
          weighing.edit.weigh = bodies->len > 0 ? weigh : NULL;
        }
      if (!gb_edit_apply (item, &weighing.edit, &stage->afloat, stage->warnings, error))
        return FALSE;
    }

  g_autoptr (GPtrArray) left = builder->carried;
  builder->carried = gb_edit_carry (item, before, last_hull (builder->model), left);
  return TRUE;
}

static gboolean
build_stack (Builder *builder, const GbProgress *progress, GError **error)
{
  GbModel *model = builder->model;
  g_autoptr (GPtrArray) stack = gb_design_stack (model->design);
  for (guint i = 0; i < stack->len; i++)
    {
      const GbItem *item = stack->pdata[i];
      if (item->kind == &gb_edit_targets.kind && !item->id)
        {
          double draft = gb_item_get (item, "item.at_draft").number;
          model->unvaried = *last_hull (model);
          model->unvaried.draft = gb_is_set (draft) ? draft : model->unvaried.draft;
        }

      if (item->kind->class != GB_ITEM_EDIT || gb_item_edits (item))
        g_ptr_array_add (builder->carried, gb_item_ref (item));
      else if (!gb_progress_check (progress, error) || !build_edit (builder, item, error))
        return FALSE;
    }
  return gb_progress_check (progress, error);
}

static gboolean
is_folded (const GbModel *model, guint index, GbVec3 *at)
{
  const GbHull *source = ((const Stage *) model->stages->pdata[0])->afloat.hull;
  const GbHull *hull = ((const Stage *) model->stages->pdata[index])->afloat.hull;
  return hull != source && gb_hull_find_fold (hull, source, TRUE, at);
}

/* The full search is kept for what an edit or a table has made. The faults of an imported mesh are
 * reported as it is read. */
static gboolean
check_folds (const GbModel *model, GPtrArray *warnings, GError **error)
{
  const GbHull *source = ((const Stage *) model->stages->pdata[0])->afloat.hull;
  const GbItem *culprit = NULL;
  GbVec3 at;
  if (is_folded (model, model->stages->len - 1, &at))
    {
      guint first = 1;
      while (!is_folded (model, first, &at))
        first++;
      culprit = ((const Stage *) model->stages->pdata[first])->edit;
    }
  else if (source->strakes->len == 0
           || !gb_hull_find_fold (source, NULL, model->design->family->part_type != NULL, &at))
    return TRUE;

  GbText x = gb_quantity_brief (at.x, GB_LENGTH);
  GbText z = gb_quantity_brief (at.z, GB_LENGTH);
  if (culprit && gb_edit_kind (culprit)->refuses_folds)
    return gb_fail (error, GB_ERROR_CONFLICT,
                    _ ("The surface would pass through itself near x = %s and z = %s"), x.text,
                    z.text)
           || gb_item_blame (culprit, error);
  gb_warn (warnings,
           _ ("The surface folds or crosses itself near x = %s and z = %s, so she cannot be built "
              "as drawn, and her figures are in doubt"),
           x.text, z.text);
  return TRUE;
}

/* The water is part of the live targets' key, so the figures of a reused stage hold. */
static gboolean
build_vessel (Builder *builder, GError **error)
{
  GbSubject *subject = &builder->model->subject;
  g_autoptr (GPtrArray) bodies = without_loads (builder->carried);
  subject->hull = last_hull (builder->model)->hull;
  const GbDesign *design = builder->model->design;
  if (builder->previous && gb_designs_float_alike (design, builder->previous->design)
      && reuse_stage (builder, NULL, bodies))
    {
      subject->vessel = gb_vessel_ref (builder->previous->subject.vessel);
      subject->canoe = builder->previous->subject.canoe;
      subject->hydro = builder->previous->subject.hydro;
      return TRUE;
    }

  Stage *stage = add_stage (builder);
  stage->bodies = g_ptr_array_ref (bodies);
  if (!check_folds (builder->model, stage->warnings, error))
    return FALSE;

  GbDatums datums = gb_afloat_datums (&stage->afloat);
  double draft = gb_design_floating_draft (design);
  if (!gb_hydrostatics_compute_trimmed (
          subject->hull->mesh, &datums, gb_is_set (draft) ? draft : datums.draft,
          gb_is_set (subject->water.trim) ? subject->water.trim : datums.trim,
          subject->water.density, &subject->canoe, error))
    return FALSE;

  subject->hydro = subject->canoe;
  subject->vessel = gb_assemble (&stage->afloat, bodies, stage->warnings, error);
  if (!subject->vessel
      || !gb_vessel_float (subject->vessel, subject->water.density, &subject->hydro, error))
    return FALSE;
  gb_hydrostatics_warn (&subject->hydro, stage->warnings);
  return TRUE;
}

GbModel *
gb_model_build_full (GbDesign *design, const GbModel *previous, const GbProgress *progress,
                     GError **error)
{
  g_autoptr (GbModel) model = g_atomic_rc_box_new0 (GbModel);
  model->design = gb_design_ref (design);
  model->warnings = gb_warnings_new ();
  model->stages = g_ptr_array_new_with_free_func (stage_unref);
  model->subject.schema = design->schema;
  model->subject.values = design->values;
  gb_params_read (&gb_water_params, design->values, &model->subject.water);

  Builder builder = { model, previous, gb_items_new () };
  gboolean built = build_source (&builder, error) && build_stack (&builder, progress, error)
                   && build_vessel (&builder, error);
  model->subject.items = builder.carried;
  GbFraming framing;
  if (!built || !gb_framing_read (design->values, &model->subject.hydro.datums, &framing, error))
    return NULL;

  gb_hydrostatics_read_marks (&model->subject.hydro, design->values);
  model->source = ((const Stage *) model->stages->pdata[0])->afloat.hull;
  for (guint i = 0; i < model->stages->len; i++)
    gb_warnings_merge (model->warnings, ((const Stage *) model->stages->pdata[i])->warnings);
  return g_steal_pointer (&model);
}

GbModel *
gb_model_build (GbDesign *design, const GbModel *previous, GError **error)
{
  return gb_model_build_full (design, previous, NULL, error);
}

const GbAfloat *
gb_model_before_edit (const GbModel *model, const char *id)
{
  for (guint i = 1; i < model->stages->len; i++)
    {
      const Stage *stage = model->stages->pdata[i];
      if (stage->edit && g_strcmp0 (stage->edit->id, id) == 0)
        return &((const Stage *) model->stages->pdata[i - 1])->afloat;
    }
  return NULL;
}

GArray *
gb_model_guides (const GbModel *model)
{
  GArray *guides = gb_guides_new ();
  GbSource source = gb_design_source (model->design);
  if (model->design->family->guide)
    model->design->family->guide (&source, model->source, guides);

  GbBox box = model->source->bounds;
  double middle = gb_box_centre (box).x;
  GbVec3 up = gb_vec3 (0, 0, 1);
  gb_guides_add_dimension (guides, "main.length", GB_VIEW_PROFILE,
                           gb_vec3 (box.min.x, 0, box.max.z), gb_vec3 (box.max.x, 0, box.max.z),
                           gb_vec3 (1, 0, 0), 0);
  gb_guides_add_dimension (guides, "main.beam", GB_VIEW_BODY,
                           gb_vec3 (middle, box.min.y, box.max.z),
                           gb_vec3 (middle, box.max.y, box.max.z), gb_vec3 (0, 1, 0), 0);
  gb_guides_add_dimension (guides, "main.depth", GB_VIEW_PROFILE, gb_vec3 (box.max.x, 0, 0),
                           gb_vec3 (box.max.x, 0, box.max.z), up, 0);
  double draft = gb_design_floating_draft (model->design);
  gb_guides_add_dimension (guides, "draft", GB_VIEW_PROFILE, gb_vec3 (middle, 0, 0),
                           gb_vec3 (middle, 0, gb_is_set (draft) ? draft : model->unvaried.draft),
                           up, 0);
  return guides;
}

GArray *
gb_model_item_guides (const GbModel *model, const char *id)
{
  GArray *guides = gb_guides_new ();
  const GbItem *item = gb_items_find (model->subject.items, id);
  if (!item && gb_model_before_edit (model, id))
    item = gb_items_find (model->design->items, id);
  if (item && item->kind->guide)
    item->kind->guide (item, &model->subject, guides);

  for (guint i = 0; i < guides->len; i++)
    {
      GbGuide *guide = &g_array_index (guides, GbGuide, i);
      g_autofree char *own = guide->param;
      guide->param = g_strconcat (id, ".", gb_kind_word (own), NULL);
    }
  return guides;
}
