#include "app/document.h"

#include "app/build.h"
#include "base/error.h"
#include "base/i18n.h"
#include "formats/file.h"

#define CATCH_UP_MS 2000

struct _GbDocument
{
  GObject parent_instance;
  GbHistory *history;
  GbDesign *original;
  GHashTable *firsts; /* by an item's id, the first design that had it */
  GbDesign *preview;  /* while a gesture is under way */
  char *path, *fingerprint;

  GbJob *job;
  GbDesign *requested;
  GbBuild *build; /* the last to finish */
  GbModel *ghost;

  GbUnitSystem system;
  char *pointed, *selected;
};

G_DEFINE_FINAL_TYPE (GbDocument, gb_document, G_TYPE_OBJECT)

enum
{
  CHANGED,
  BUILT,
  POINTED,
  SELECTED,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

static gpointer
run_build (gpointer input, const GbProgress *progress, GError **error)
{
  return gb_build_run (input, progress);
}

static void
on_built (gpointer owner, gpointer result, const GError *error)
{
  GbDocument *self = owner;
  g_autoptr (GbBuild) last = self->build;
  self->build = result;

  /* Its request may be older than the last good hull. */
  if (self->build->error && last)
    {
      GbBuild *failed = result;
      self->build = gb_build_new (failed->design, self->original, last);
      self->build->error = g_steal_pointer (&failed->error);
      gb_build_free (failed);
    }
  g_signal_emit (self, signals[BUILT], 0);
}

static const GbWork build_work = {
  run_build,
  on_built,
  (GDestroyNotify) gb_build_free,
  (GDestroyNotify) gb_build_free,
};

/* An id that is used again for another item starts afresh. */
static void
note_new_items (GbDocument *self, const GbDesign *before, GbDesign *after)
{
  for (guint i = 0; i < after->items->len; i++)
    {
      const char *id = gb_design_item (after, i)->id;
      if (!before || !gb_items_find (before->items, id))
        g_hash_table_insert (self->firsts, g_strdup (id), gb_design_ref (after));
    }
}

static void
note_change (GbDocument *self)
{
  GbDesign *design = gb_document_get_design (self);
  if (design != self->requested)
    {
      g_clear_pointer (&self->requested, gb_design_unref);
      self->requested = gb_design_ref (design);
      gb_job_start (self->job, gb_build_new (design, self->original, self->build));
    }
  if (self->selected && !gb_items_find (design->items, self->selected))
    gb_document_select (self, NULL);
  g_signal_emit (self, signals[CHANGED], 0);
}

GbDocument *
gb_document_new (GbDesign *design)
{
  GbDocument *self = g_object_new (GB_TYPE_DOCUMENT, NULL);
  self->history = gb_history_new (design);
  self->original = gb_design_ref (design);
  note_new_items (self, NULL, design);
  note_change (self);
  return self;
}

GbDesign *
gb_document_get_design (GbDocument *self)
{
  return self->preview ? self->preview : gb_history_design (self->history);
}

GbModel *
gb_document_get_model (GbDocument *self)
{
  return self->build ? self->build->model : NULL;
}

GbModel *
gb_document_get_parent (GbDocument *self)
{
  if (self->ghost)
    return self->ghost;
  return self->build ? self->build->parent : NULL;
}

const GArray *
gb_document_get_ranges (GbDocument *self)
{
  return self->build ? self->build->ranges : NULL;
}

GbStretch
gb_document_get_stretch (GbDocument *self)
{
  return self->build ? self->build->stretch : gb_stretch_find (self->original, self->original);
}

const GError *
gb_document_get_error (GbDocument *self)
{
  return self->build ? self->build->error : NULL;
}

const GError *
gb_document_get_parent_error (GbDocument *self)
{
  return self->build ? self->build->parent_error : NULL;
}

GbJob *
gb_document_get_job (GbDocument *self)
{
  return self->job;
}

gboolean
gb_document_is_building (GbDocument *self)
{
  return !self->build || self->build->design != gb_document_get_design (self);
}

GbModel *
gb_document_dup_current_model (GbDocument *self, GError **error)
{
  /* An earlier request may still be running, with the newest behind it. */
  for (guint i = 0; i < 2 && gb_document_is_building (self); i++)
    gb_job_await (self->job, CATCH_UP_MS);

  if (gb_document_is_building (self))
    gb_error_set (error, GB_ERROR_METHOD, NULL,
                  _ ("The hull is still being built. Try again when it shows."));
  else if (self->build->error)
    g_propagate_error (error, g_error_copy (self->build->error));
  else
    return gb_model_ref (self->build->model);
  return NULL;
}

GbUnits
gb_document_get_units (GbDocument *self)
{
  const GbModel *model = gb_document_get_model (self);
  double length = model ? model->subject.hydro.loa
                        : gb_design_get (gb_document_get_design (self), "main.length").number;
  GbUnits units = gb_units_for_length (self->system, length);
  units.local = TRUE;
  return units;
}

void
gb_document_set_unit_system (GbDocument *self, GbUnitSystem system)
{
  if (self->system == system)
    return;
  self->system = system;
  g_signal_emit (self, signals[BUILT], 0);
}

void
gb_document_edit (GbDocument *self, const char *label, GbDesign *after)
{
  note_new_items (self, gb_history_design (self->history), after);
  g_autoptr (GbDesign) kept = gb_design_keeping_datums (gb_history_design (self->history), after);
  gb_history_push (self->history, label, kept);
  g_clear_pointer (&self->preview, gb_design_unref);
  note_change (self);
}

char *
gb_document_describe_change (GbDocument *self, const GbDesign *after, const char *name)
{
  const GbParam *param = gb_schema_find (after->schema, name, NULL);
  if (!param)
    return g_strdup (name);

  GbValue value = gb_design_get (after, name);
  GbText number = gb_quantity_format (value.number, param->quantity, gb_document_get_units (self));
  const char *text = value.text ? value.text : number.text;
  if (!gb_value_is_set (value))
    text = _ ("Auto");
  else if (param->quantity == GB_FLAG)
    text = value.number != 0 ? _ ("On") : _ ("Off");
  for (const GbChoice *choice = param->choices; choice && choice->name; choice++)
    if (g_strcmp0 (choice->name, value.text) == 0)
      text = _ (choice->label);

  /* Translators: a step of the undo history, such as "Beam to 3.250 m". */
  return g_strdup_printf (_ ("%s to %s"), _ (param->label), text);
}

gboolean
gb_document_set (GbDocument *self, const char *name, GbValue value, GError **error)
{
  g_autoptr (GbDesign) after = gb_design_copy (gb_document_get_design (self));
  if (!gb_design_set (after, name, value, error))
    return FALSE;

  g_autofree char *label = gb_document_describe_change (self, after, name);
  gb_document_edit (self, label, after);
  return TRUE;
}

GbDesign *
gb_document_get_committed (GbDocument *self)
{
  return gb_history_design (self->history);
}

void
gb_document_preview (GbDocument *self, GbDesign *design)
{
  g_autoptr (GbDesign) old = self->preview;
  self->preview = gb_design_keeping_datums (gb_history_design (self->history), design);
  note_change (self);
}

void
gb_document_commit (GbDocument *self, const char *label)
{
  if (self->preview)
    gb_document_edit (self, label, self->preview);
}

void
gb_document_abandon (GbDocument *self)
{
  g_clear_pointer (&self->preview, gb_design_unref);
  note_change (self);
}

gboolean
gb_document_in_gesture (GbDocument *self)
{
  return self->preview != NULL;
}

void
gb_document_show_ghost (GbDocument *self, GbModel *model)
{
  if (self->ghost == model)
    return;
  g_clear_pointer (&self->ghost, gb_model_unref);
  self->ghost = model ? gb_model_ref (model) : NULL;
  g_signal_emit (self, signals[BUILT], 0);
}

const char *
gb_document_get_pointed (GbDocument *self)
{
  return self->pointed;
}

void
gb_document_point_at (GbDocument *self, const char *name)
{
  if (g_strcmp0 (self->pointed, name) == 0)
    return;
  g_free (self->pointed);
  self->pointed = g_strdup (name);
  g_signal_emit (self, signals[POINTED], 0);
}

const char *
gb_document_get_selected (GbDocument *self)
{
  return self->selected;
}

void
gb_document_select (GbDocument *self, const char *id)
{
  if (g_strcmp0 (self->selected, id) == 0)
    return;
  g_free (self->selected);
  self->selected = g_strdup (id);
  g_signal_emit (self, signals[SELECTED], 0);
}

const GbHistory *
gb_document_get_history (GbDocument *self)
{
  return self->history;
}

void
gb_document_go_to (GbDocument *self, guint position)
{
  gb_history_go_to (self->history, position);
  gb_document_abandon (self);
}

GbDesign *
gb_document_get_original (GbDocument *self)
{
  return self->original;
}

GbDesign *
gb_document_get_first_with (GbDocument *self, const GbItem *item)
{
  GbDesign *first = g_hash_table_lookup (self->firsts, item->id);
  return first ? first : gb_document_get_design (self);
}

const char *
gb_document_get_path (GbDocument *self)
{
  return self->path;
}

const char *
gb_document_get_fingerprint (GbDocument *self)
{
  return self->fingerprint;
}

void
gb_document_retitle (GbDocument *self, const char *title)
{
  gb_history_retitle (self->history, title);
  note_change (self);
}

void
gb_document_mark_saved (GbDocument *self, const char *path, const char *fingerprint,
                        GbDesign *saved)
{
  g_autofree char *old = self->path;
  g_autofree char *old_fingerprint = self->fingerprint;
  self->path = g_strdup (path);
  self->fingerprint = g_strdup (fingerprint);
  gb_history_mark_saved (self->history, saved);
  g_signal_emit (self, signals[CHANGED], 0);
}

char *
gb_document_dup_name (GbDocument *self)
{
  const char *title = gb_document_get_design (self)->title;
  return self->path ? gb_file_stem (self->path) : g_strdup (*title ? title : _ ("Untitled"));
}

static void
gb_document_finalize (GObject *object)
{
  GbDocument *self = GB_DOCUMENT (object);
  gb_history_free (self->history);
  gb_design_unref (self->original);
  g_hash_table_unref (self->firsts);
  gb_design_unref (self->requested);
  g_clear_pointer (&self->preview, gb_design_unref);
  g_clear_pointer (&self->build, gb_build_free);
  g_clear_pointer (&self->ghost, gb_model_unref);
  g_free (self->path);
  g_free (self->fingerprint);
  g_free (self->pointed);
  g_free (self->selected);
  G_OBJECT_CLASS (gb_document_parent_class)->finalize (object);
}

static void
gb_document_class_init (GbDocumentClass *class)
{
  static const char *const names[N_SIGNALS] = { "changed", "built", "pointed", "selected" };

  G_OBJECT_CLASS (class)->finalize = gb_document_finalize;
  for (guint i = 0; i < N_SIGNALS; i++)
    signals[i] = g_signal_new (names[i], GB_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                               G_TYPE_NONE, 0);
}

static void
gb_document_init (GbDocument *self)
{
  self->system = GB_UNITS_METRIC;
  self->firsts =
      g_hash_table_new_full (g_str_hash, g_str_equal, g_free, (GDestroyNotify) gb_design_unref);
  self->job = gb_job_new (self, &build_work);
}
