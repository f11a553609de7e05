/* The worker threads, without a window. `./run sanitize` runs this under ThreadSanitizer. */

#include "analysis/analysis.h"
#include "app/document.h"
#include "app/job.h"
#include "base/error.h"
#include "base/parallel.h"
#include "base/start.h"
#include "study/sweep.h"
#include "support/support.h"

static void
wait_for_build (GbDocument *document)
{
  while (gb_document_is_building (document) || !gb_document_get_model (document))
    g_main_context_iteration (NULL, TRUE);
}

static void
test_the_newest_edit_wins (void)
{
  g_autoptr (GbDesign) design = gb_test_design ("example:figaro", "vary.cp=0.58");
  g_autoptr (GbDocument) document = gb_document_new (design);
  for (int step = 0; step <= 40; step++)
    {
      g_assert_true (gb_document_set (document, "main.beam", GB_NUMBER (3 + step / 100.0), NULL));
      g_main_context_iteration (NULL, step % 8 == 0);
    }
  wait_for_build (document);
  gb_assert_close (gb_document_get_model (document)->subject.hydro.beam, 3.4, 1e-3);
}

/* The second edit waits behind the first, so it is sure to be stopped before it has ended. */
static void
test_a_build_can_be_cancelled (void)
{
  g_autoptr (GbDesign) design = gb_test_design ("example:wigley", NULL);
  g_autoptr (GbDocument) document = gb_document_new (design);
  wait_for_build (document);
  g_assert_true (gb_document_set (document, "main.beam", GB_NUMBER (11), NULL));
  g_assert_true (gb_document_set (document, "main.beam", GB_NUMBER (12), NULL));
  gb_job_stop (gb_document_get_job (document));
  wait_for_build (document);
  g_assert_error (gb_document_get_error (document), GB_ERROR, GB_ERROR_CANCELLED);
  gb_assert_close (gb_document_get_model (document)->subject.hydro.beam, 10, 1e-6);

  g_assert_true (gb_document_set (document, "main.beam", GB_NUMBER (13), NULL));
  wait_for_build (document);
  g_assert_no_error (gb_document_get_error (document));
}

static GbSweep *
beam_sweep (guint count)
{
  g_autoptr (GbDesign) design = gb_test_design ("example:wigley", NULL);
  g_autoptr (GbStudy) study = gb_study_new ();
  gb_study_add_over (study, "main.beam", (GbSteps){ 10, 20, count });
  g_strfreev (study->show);
  study->show = gb_expressions_split ("volume, rt / displacement");
  return gb_sweep_new (design, study, (GbShard){ 0 }, NULL);
}

static gpointer
run_sweep (gpointer sweep, const GbProgress *progress, GError **error)
{
  return gb_sweep_run (sweep, progress, error) ? gb_sweep_ref (sweep) : NULL;
}

static void
never_done (gpointer owner, gpointer result, const GError *error)
{
  g_test_fail_printf ("A job answered an owner that had gone");
}

static gboolean job_ended;

static void
end_job (gpointer sweep)
{
  gb_sweep_unref (sweep);
  job_ended = TRUE;
}

/* Rows are read as they are computed, and the owner goes in the middle, like a closed window. */
static void
test_a_job_outlives_its_owner (void)
{
  static const GbWork work = { run_sweep, never_done, end_job, (GDestroyNotify) gb_sweep_unref };
  g_autoptr (GbSweep) sweep = beam_sweep (5000);
  GObject *owner = g_object_new (G_TYPE_OBJECT, NULL);
  gb_job_start (gb_job_new (owner, &work), gb_sweep_ref (sweep));

  while (!gb_sweep_is_finished (sweep, 5))
    g_main_context_iteration (NULL, TRUE);
  gb_assert_close (gb_sweep_value (sweep, 5, 1), 4.0 / 9 * 625 * gb_sweep_value (sweep, 5, 0),
                   2e-4);

  g_object_unref (owner);
  while (!job_ended)
    g_main_context_iteration (NULL, TRUE);
  g_assert_cmpuint (gb_sweep_n_finished (sweep), <, 5000);
}

static guint answers;

static void
count_answer (gpointer owner, gpointer sweep, const GError *error)
{
  g_assert_cmpuint (gb_sweep_n_finished (sweep), ==, 3);
  gb_sweep_unref (sweep);
  answers++;
}

static void
test_an_awaited_job_answers_once (void)
{
  static const GbWork work = { run_sweep, count_answer, end_job, (GDestroyNotify) gb_sweep_unref };
  g_autoptr (GObject) owner = g_object_new (G_TYPE_OBJECT, NULL);
  GbJob *job = gb_job_new (owner, &work);
  job_ended = FALSE;
  gb_job_start (job, beam_sweep (3));
  gb_job_await (job, 200000);
  g_assert_cmpuint (answers, ==, 1);
  g_assert_false (gb_job_is_busy (job));

  while (!job_ended)
    g_main_context_iteration (NULL, TRUE);
  g_assert_cmpuint (answers, ==, 1);
}

static void
run_analyses (guint index, gpointer data)
{
  const GbModel *model = data;
  g_autoptr (GbReport) report = gb_report_new ();
  gb_analysis_at (index / 2)->run (&model->subject, NULL, report, NULL);
  g_assert_cmpuint (report->figures->len, >, 0);
}

/* Each analysis runs twice at once on one hull. */
static void
test_a_model_is_shared (void)
{
  g_autoptr (GbModel) model = gb_test_model ("example:rocker", "froude=0.4");
  gb_parallel_for (2 * gb_analysis_count (), run_analyses, model);
}

/* The panel method has a parallel loop of its own. */
static void
test_a_flow_solution (void)
{
  g_autoptr (GbModel) model =
      gb_test_model ("example:wigley", "froude=0.4 waves.model=linear waves.refine=0.25");
  g_autoptr (GbReport) report = gb_report_new ();
  const GbAnalysis *waves;
  g_assert_nonnull (gb_analysis_find_result ("cw", &waves));
  g_assert_true (waves->run (&model->subject, NULL, report, NULL));
  g_assert_cmpfloat (gb_report_get (report, "cw"), >, 0);
}

int
main (int argc, char **argv)
{
  g_setenv ("GARBOARD_THREADS", "3", TRUE);
  g_test_init (&argc, &argv, NULL);
  gb_start ();
  g_test_add_func ("/workers/the-newest-edit-wins", test_the_newest_edit_wins);
  g_test_add_func ("/workers/cancelled-build", test_a_build_can_be_cancelled);
  g_test_add_func ("/workers/a-job-outlives-its-owner", test_a_job_outlives_its_owner);
  g_test_add_func ("/workers/an-awaited-job-answers-once", test_an_awaited_job_answers_once);
  g_test_add_func ("/workers/a-model-is-shared", test_a_model_is_shared);
  g_test_add_func ("/workers/a-flow-solution", test_a_flow_solution);
  return g_test_run ();
}
