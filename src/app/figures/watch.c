#include "app/figures/watch.h"

#define LAG_MS 300

typedef struct
{
  const GbAnalysis *analysis;
  GbModel *model, *parent;
  gboolean parent_known; /* the run before had the same parent */
  GbOutcome outcome;
} Run;

typedef struct
{
  GbJob *job;
  Run *asked, *known;
  gint64 behind_since; /* zero while it is up to date */
  gboolean lags;
} Post;

struct _GbWatch
{
  GObject parent_instance;
  GbDocument *document; /* which owns this */
  GHashTable *posts;    /* by GbAnalysis */
};

G_DEFINE_FINAL_TYPE (GbWatch, gb_watch, G_TYPE_OBJECT)

static guint changed_signal;

static Run *
run_new (const GbAnalysis *analysis, GbModel *model, GbModel *parent)
{
  Run run = { analysis, gb_model_ref (model), parent ? gb_model_ref (parent) : NULL };
  return g_memdup2 (&run, sizeof run);
}

static void
run_free (gpointer data)
{
  Run *run = data;
  gb_model_unref (run->model);
  g_clear_pointer (&run->parent, gb_model_unref);
  g_clear_pointer (&run->outcome.now, gb_report_free);
  g_clear_pointer (&run->outcome.parent, gb_report_free);
  g_clear_error (&run->outcome.error);
  g_free (run);
}

static void
post_free (gpointer data)
{
  Post *post = data;
  g_clear_pointer (&post->asked, run_free);
  g_clear_pointer (&post->known, run_free);
  g_free (post);
}

static GbReport *
analyse (const GbAnalysis *analysis, const GbModel *model, const GbProgress *progress,
         GError **error)
{
  g_autoptr (GbReport) report = gb_report_new ();
  return analysis->run (&model->subject, progress, report, error) ? g_steal_pointer (&report)
                                                                  : NULL;
}

static gpointer
work_out (gpointer input, const GbProgress *progress, GError **error)
{
  const Run *request = input;
  Run *run = run_new (request->analysis, request->model, request->parent);
  run->parent_known = request->parent_known;
  run->outcome.now = analyse (run->analysis, run->model, progress, &run->outcome.error);
  if (run->parent && !run->parent_known)
    run->outcome.parent = analyse (run->analysis, run->parent, progress, NULL);
  return run;
}

static void
take (Post *post, Run *run)
{
  if (run->parent_known && post->known->parent == run->parent)
    run->outcome.parent = g_steal_pointer (&post->known->outcome.parent);
  g_clear_pointer (&post->known, run_free);
  post->known = run;
  post->behind_since = post->job && gb_job_is_busy (post->job) ? g_get_monotonic_time () : 0;
  post->lags = FALSE;
}

static void
on_worked_out (gpointer owner, gpointer result, const GError *error)
{
  take (g_hash_table_lookup (GB_WATCH (owner)->posts, ((Run *) result)->analysis), result);
  g_signal_emit (owner, changed_signal, 0);
}

static const GbWork watch_work = { work_out, on_worked_out, run_free, run_free };

static void
note_lags (GbWatch *self)
{
  GHashTableIter iter;
  Post *post;
  for (g_hash_table_iter_init (&iter, self->posts);
       g_hash_table_iter_next (&iter, NULL, (gpointer *) &post);)
    if (post->behind_since && !post->lags
        && g_get_monotonic_time () - post->behind_since > LAG_MS * 1000)
      {
        post->lags = TRUE;
        g_signal_emit (self, changed_signal, 0);
        return;
      }
}

static void
ask (GbWatch *self, Post *post, Run *request)
{
  /* The model holds its hydrostatics already. */
  if (request->analysis == gb_analysis_at (0))
    {
      take (post, work_out (request, NULL, NULL));
      run_free (request);
      return;
    }

  if (!post->job)
    {
      post->job = gb_job_new (self, &watch_work);
      g_signal_connect_object (post->job, "changed", G_CALLBACK (note_lags), self,
                               G_CONNECT_SWAPPED);
    }
  request->parent_known = post->known && post->known->parent == request->parent && post->asked
                          && post->asked->parent == request->parent;
  if (!post->behind_since)
    post->behind_since = g_get_monotonic_time ();
  gb_job_start (post->job, request);
}

const GbOutcome *
gb_watch_get (GbWatch *self, const GbAnalysis *analysis)
{
  static const GbOutcome nothing;

  GbModel *model = gb_document_get_model (self->document);
  GbModel *parent = gb_document_get_parent (self->document);
  Post *post = g_hash_table_lookup (self->posts, analysis);
  if (!post)
    g_hash_table_insert (self->posts, (gpointer) analysis, post = g_new0 (Post, 1));
  if (model && !(post->asked && post->asked->model == model && post->asked->parent == parent))
    {
      ask (self, post, run_new (analysis, model, parent));
      g_clear_pointer (&post->asked, run_free);
      post->asked = run_new (analysis, model, parent);
    }
  return post->known ? &post->known->outcome : &nothing;
}

gboolean
gb_watch_lags (GbWatch *self, const GbAnalysis *analysis)
{
  const Post *post = g_hash_table_lookup (self->posts, analysis);
  return post && post->lags;
}

static void
on_built (GbWatch *self)
{
  g_signal_emit (self, changed_signal, 0);
}

GbWatch *
gb_watch_of (GbDocument *document)
{
  GbWatch *self = g_object_get_data (G_OBJECT (document), "gb-watch");
  if (!self)
    {
      self = g_object_new (GB_TYPE_WATCH, NULL);
      self->document = document;
      g_object_set_data_full (G_OBJECT (document), "gb-watch", self, g_object_unref);
      g_signal_connect_swapped (document, "built", G_CALLBACK (on_built), self);
    }
  return self;
}

static void
gb_watch_finalize (GObject *object)
{
  g_hash_table_unref (GB_WATCH (object)->posts);
  G_OBJECT_CLASS (gb_watch_parent_class)->finalize (object);
}

static void
gb_watch_class_init (GbWatchClass *class)
{
  G_OBJECT_CLASS (class)->finalize = gb_watch_finalize;
  changed_signal = g_signal_new ("changed", GB_TYPE_WATCH, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 0);
}

static void
gb_watch_init (GbWatch *self)
{
  self->posts = g_hash_table_new_full (NULL, NULL, NULL, post_free);
}
