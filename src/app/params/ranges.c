#include "app/params/ranges.h"

#include "app/job.h"

#define REST_MS 600 /* after the last edit, since narrowing takes every core */

typedef struct
{
  GbModel *model;
  GbStretch stretch;
  GArray *ranges; /* GbRange; in an answer, the good share of each, between 0 and 1 */
} Narrowing;

struct _GbRanges
{
  GObject parent_instance;
  GbDocument *document; /* which owns this */
  GbJob *job;
  guint timer;
  Narrowing *answer;
};

G_DEFINE_FINAL_TYPE (GbRanges, gb_ranges, G_TYPE_OBJECT)

static guint changed_signal;

static Narrowing *
narrowing_new (GbModel *model, GbStretch stretch, const GArray *ranges)
{
  Narrowing narrowing = { gb_model_ref (model), stretch, g_array_copy ((GArray *) ranges) };
  return g_memdup2 (&narrowing, sizeof narrowing);
}

static void
narrowing_free (gpointer data)
{
  Narrowing *narrowing = data;
  gb_model_unref (narrowing->model);
  g_array_unref (narrowing->ranges);
  g_free (narrowing);
}

static gpointer
narrow (gpointer input, const GbProgress *progress, GError **error)
{
  const Narrowing *request = input;
  Narrowing *answer = narrowing_new (request->model, request->stretch, request->ranges);

  /* It stops short only when it is cancelled, and the job then drops the answer. */
  gb_slider_narrow (answer->model, answer->ranges, progress);
  for (guint i = 0; i < answer->ranges->len; i++)
    {
      GbRange whole = g_array_index (request->ranges, GbRange, i);
      GbRange *good = &g_array_index (answer->ranges, GbRange, i);
      double span = whole.hi - whole.lo;
      *good = good->lo < good->hi
                  ? (GbRange){ (good->lo - whole.lo) / span, (good->hi - whole.lo) / span }
                  : (GbRange){ 0, 1 };
    }
  return answer;
}

static void
on_narrowed (gpointer owner, gpointer result, const GError *error)
{
  GbRanges *self = owner;
  g_clear_pointer (&self->answer, narrowing_free);
  self->answer = result;
  g_signal_emit (self, changed_signal, 0);
}

static const GbWork narrow_work = { narrow, on_narrowed, narrowing_free, narrowing_free };

static gboolean
is_stale (const Narrowing *answer, const GbModel *model, GbStretch stretch)
{
  gboolean stale = !answer || answer->model->design->schema != model->design->schema;
  for (guint axis = 0; !stale && axis < 3; axis++)
    stale = fabs (stretch.asked[axis] / answer->stretch.asked[axis] - 1) > 1e-6;
  return stale;
}

static gboolean
on_rested (gpointer data)
{
  GbRanges *self = data;
  GbModel *model = gb_document_get_model (self->document);
  GbStretch stretch = gb_document_get_stretch (self->document);
  self->timer = 0;
  if (model && !gb_document_in_gesture (self->document) && is_stale (self->answer, model, stretch))
    gb_job_start (self->job,
                  narrowing_new (model, stretch, gb_document_get_ranges (self->document)));
  return G_SOURCE_REMOVE;
}

static void
on_document_changed (GbRanges *self)
{
  gb_job_cancel (self->job);
  g_clear_handle_id (&self->timer, g_source_remove);
  self->timer = g_timeout_add (REST_MS, on_rested, self);
}

GbRanges *
gb_ranges_of (GbDocument *document)
{
  GbRanges *self = g_object_get_data (G_OBJECT (document), "gb-ranges");
  if (self)
    return self;

  self = g_object_new (GB_TYPE_RANGES, NULL);
  self->document = document;
  g_object_set_data_full (G_OBJECT (document), "gb-ranges", self, g_object_unref);
  g_signal_connect_swapped (document, "changed", G_CALLBACK (on_document_changed), self);
  g_signal_connect_swapped (document, "built", G_CALLBACK (on_document_changed), self);
  on_document_changed (self);
  return self;
}

/* The entry of `ranges`, which follow the schema of `model`; else `otherwise`. */
static GbRange
look_up (const GbModel *model, const GArray *ranges, const char *name, GbRange otherwise)
{
  for (guint i = 0; model && i < ranges->len; i++)
    if (g_str_equal (gb_schema_param (model->design->schema, i)->name, name))
      return g_array_index (ranges, GbRange, i);
  return otherwise;
}

GbRange
gb_ranges_get (GbRanges *self, const GbParam *param, double value)
{
  gboolean plain = param->lo < param->hi && !param->per && !param->around;
  GbRange whole = look_up (
      gb_document_get_model (self->document), gb_document_get_ranges (self->document), param->name,
      plain ? (GbRange){ param->lo, param->hi } : (GbRange){ param->min, param->max });
  GbRange share = { 0, 1 };
  if (self->answer)
    share = look_up (self->answer->model, self->answer->ranges, param->name, share);
  return (GbRange){ fmin (gb_lerp (whole.lo, whole.hi, share.lo), value),
                    fmax (gb_lerp (whole.hi, whole.lo, 1 - share.hi), value) };
}

static void
gb_ranges_finalize (GObject *object)
{
  GbRanges *self = GB_RANGES (object);
  g_clear_handle_id (&self->timer, g_source_remove);
  g_clear_pointer (&self->answer, narrowing_free);
  G_OBJECT_CLASS (gb_ranges_parent_class)->finalize (object);
}

static void
gb_ranges_class_init (GbRangesClass *class)
{
  G_OBJECT_CLASS (class)->finalize = gb_ranges_finalize;
  changed_signal = g_signal_new ("changed", GB_TYPE_RANGES, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 0);
}

static void
gb_ranges_init (GbRanges *self)
{
  self->job = gb_job_new (self, &narrow_work);
}
