#include "analysis/waves/flow.h"

#include "analysis/waves/equations.h"
#include "analysis/waves/force.h"
#include "analysis/waves/mixer.h"
#include "analysis/waves/stage.h"
#include "base/error.h"
#include "base/i18n.h"

#define SETTLED 1e-4 /* the most that an elevation may still move, in ship lengths */
#define MOST_ITERATIONS 40
#define RELAXATION 0.7

/* In a state, sinkage and trim each count for as much as a hundred points of the water. */
#define ATTITUDE_WEIGHT 10.0
#define ATTITUDE_STRICTNESS 4 /* they must settle this many times more closely */

/* In heights of the stagnation point, V²/2g. */
#define LONGEST_STEP 0.2
#define DIVERGED 4.0

/* Of the strengths. A nonlinear step needs less, since the next one starts from it. */
#define LINEAR_TOLERANCE 1e-4
#define STEP_TOLERANCE 3e-4

/* One solution under way. */
typedef struct
{
  const GbFlowProblem *problem;
  GbFlowSolver solver;
  GbFlow *flow;
  GbFreeHull *pose; /* once a free hull has moved */
  GbWetted *rest;   /* once the flow's own has moved */
  double residual;  /* the drag at zero speed, which is the error of the panels */

  /* A state is the heights at the sea's points, then each component of the velocity there times
   * Fn², which makes them of like size, and last her sinkage and slope. `base` is what the
   * equations are linearised about, and `answer` is what they gave. */
  guint n_points;
  double *base, *answer;

  GbStage stage; /* of the step in hand */
} Run;

void
gb_flow_free (GbFlow *flow)
{
  if (!flow)
    return;
  gb_wetted_free (flow->wetted);
  gb_sea_free (flow->sea);
  g_free (flow->heights);
  g_free (flow->pressures);
  g_free (flow);
}

static void
run_init (Run *run, const GbFlowProblem *problem, const GbProgress *progress)
{
  guint n_points = gb_flow_layout_water_panels (problem->layout);
  *run = (Run){
    .problem = problem,
    .solver = gb_flow_solver_new (problem->store),
    .flow = g_new0 (GbFlow, 1),
    .n_points = n_points,
    .base = g_new0 (double, 4 * n_points + 2),
    .answer = g_new0 (double, 4 * n_points + 2),
    .stage = { progress, 0, problem->nonlinear ? 0.25 : 1 },
  };
  run->flow->froude = problem->froude;
  run->flow->pressures = g_new (double, gb_flow_layout_hull_panels (problem->layout));
}

static void
run_clear (Run *run)
{
  gb_flow_solver_clear (&run->solver);
  gb_flow_free (run->flow);
  gb_free_hull_free (run->pose);
  gb_wetted_free (run->rest);
  g_free (run->base);
  g_free (run->answer);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Run, run_clear)

static guint
state_size (const Run *run)
{
  return 4 * run->n_points + 2;
}

static GbAttitude
attitude_in (const Run *run, const double *state)
{
  const double *end = state + state_size (run);
  return (GbAttitude){ end[-2] / ATTITUDE_WEIGHT, 2 * end[-1] / ATTITUDE_WEIGHT };
}

static const GbFlowBody *
body_of (const Run *run)
{
  return run->pose ? &run->pose->body : run->problem->body;
}

static GbVec3
base_velocity (const Run *run, guint point)
{
  guint n = run->n_points;
  const double *at = run->base + point;
  return gb_vec3_scale (gb_vec3 (at[n], at[2 * n], at[3 * n]), 1 / pow (run->flow->froude, 2));
}

/* Stores the `velocity` at a point, with the height that it gives about the `base`. */
static void
set_state (const Run *run, double *state, guint point, GbVec3 base, GbVec3 velocity)
{
  guint n = run->n_points;
  state[point] = gb_equations_elevation (run->flow->froude, base, velocity);
  velocity = gb_vec3_scale (velocity, pow (run->flow->froude, 2));
  state[n + point] = velocity.x;
  state[2 * n + point] = velocity.y;
  state[3 * n + point] = velocity.z;
}

/* Panels the hull and the water up to `heights`, or NULL for still water. */
static gboolean
lay_panels (Run *run, const double *heights, GError **error)
{
  GbFlow *flow = run->flow;
  g_autoptr (GbSpline) level = heights ? gb_sea_level (flow->sea, heights) : NULL;
  GbWetted *wetted = gb_wetted_new (body_of (run), run->problem->layout, level, error);
  if (!wetted)
    return FALSE;

  if (run->rest)
    gb_wetted_free (flow->wetted);
  else
    run->rest = flow->wetted;
  gb_sea_free (flow->sea);
  flow->wetted = wetted;
  flow->sea = gb_sea_new (run->problem->layout, run->rest ? run->rest : wetted, wetted, heights);
  return TRUE;
}

static GbSources
sources_of (const GbFlow *flow)
{
  return gb_sources_new (flow->wetted->panels, flow->wetted->images, flow->wetted->n_panels,
                         flow->sea->panels, flow->sea->points, flow->sea->n_points);
}

/* The flow at zero speed gives the first base, and the residual drag. */
static gboolean
start_from_double_body (Run *run, GError **error)
{
  GbFlow *flow = run->flow;
  if (!lay_panels (run, NULL, error))
    return FALSE;
  g_auto (GbSources) sources = sources_of (flow);
  g_auto (GbVectors) velocities = gb_sources_solve_hull (&sources, error);
  if (!velocities.x)
    return FALSE;

  for (guint k = 0; k < run->n_points; k++)
    {
      GbVec3 velocity = gb_vectors_get (velocities, sources.n_hull + k);
      set_state (run, run->base, k, velocity, velocity);
    }
  if (flow->wetted->open)
    return gb_force_residual (run->problem->body, run->problem->layout, NULL, &run->residual,
                              error);
  run->residual = gb_force_dynamic (flow->wetted, velocities, flow->pressures);
  return TRUE;
}

static GbBaseFlow *
describe_base (const Run *run)
{
  const GbSea *sea = run->flow->sea;
  GbBaseFlow *bases = g_new0 (GbBaseFlow, run->n_points);
  for (int column = 0; column < sea->n_columns; column++)
    for (int row = gb_sea_first_row (sea, column); row < sea->n_rows; row++)
      {
        guint k = gb_sea_point (sea, row, column);
        bases[k].velocity = base_velocity (run, k);

        /* The double body leaves no hollow behind a transom, so its slope there means nothing. */
        if (run->flow->iterations > 0 || row >= 0)
          bases[k].slopes = gb_sea_slopes (sea, run->base, row, column);
      }
  return bases;
}

/* Solves the equations about the base, on the panels as they lie. */
static gboolean
take_step (Run *run, double tolerance, GError **error)
{
  GbFlow *flow = run->flow;
  GbMatrix *matrix = gb_flow_solver_matrix (&run->solver, error);
  if (!matrix)
    return FALSE;
  g_auto (GbSources) sources = sources_of (flow);
  g_autofree GbBaseFlow *bases = describe_base (run);
  g_autofree float *rhs = g_new (float, sources.n);
  gb_equations_fill (&sources, flow->sea, flow->froude, bases, matrix, rhs);
  GbProgress progress = gb_stage_progress (&run->stage);
  if (!gb_flow_solver_solve (&run->solver, matrix, rhs, tolerance, &progress, error))
    return FALSE;

  g_auto (GbVectors) velocities =
      gb_sources_velocities (&sources, run->solver.strengths, sources.n);
  for (guint k = 0; k < run->n_points; k++)
    set_state (run, run->answer, k, bases[k].velocity,
               gb_vectors_get (velocities, sources.n_hull + k));
  flow->drag = gb_force_dynamic (flow->wetted, velocities, flow->pressures)
               + gb_force_static (flow->wetted, flow->froude);
  flow->iterations++;
  return isfinite (flow->drag)
         || gb_fail (error, GB_ERROR_METHOD, _ ("The panels of this hull give no single flow"));
}

static double
greatest_gap (const double *heights, const double *others, guint n)
{
  double greatest = 0;
  for (guint k = 0; k < n; k++)
    greatest = fmax (greatest, fabs (heights[k] - others[k]));
  return greatest;
}

/* Moves the base towards the answer. The first answer was found on still water, and is of another
 * kind than the rest, so the mixer is not told of it. */
static void
move_base (Run *run, GbMixer *mixer, double longest)
{
  guint n = state_size (run);
  g_autofree double *target = g_memdup2 (run->base, sizeof (double) * n);
  if (run->flow->iterations > 1)
    gb_mixer_step (mixer, run->answer, target);
  else
    for (guint i = 0; i < n; i++)
      target[i] = gb_lerp (target[i], run->answer[i], RELAXATION);

  double share = longest / fmax (greatest_gap (run->base, target, run->n_points), longest);
  for (guint i = 0; i < n; i++)
    run->base[i] = gb_lerp (run->base[i], target[i], share);
}

/* Gives the answer the attitude that the pressure asks for. Returns how far that moves an end. */
static double
weigh_hull (Run *run)
{
  if (!run->pose)
    return 0;
  const GbFlow *flow = run->flow;
  GbAttitude change =
      gb_free_hull_imbalance (run->pose, flow->wetted, flow->pressures, flow->froude);
  guint n = state_size (run);
  run->answer[n - 2] = run->base[n - 2] + ATTITUDE_WEIGHT * change.sinkage;
  run->answer[n - 1] = run->base[n - 1] + ATTITUDE_WEIGHT * change.slope / 2;
  return fabs (change.sinkage) + fabs (change.slope) / 2;
}

static gboolean
settle (Run *run, GError **error)
{
  GbFlow *flow = run->flow;
  g_autoptr (GbMixer) mixer = gb_mixer_new (state_size (run), RELAXATION);
  double stagnation = pow (flow->froude, 2) / 2;
  double change = 0;
  if (run->problem->free)
    run->pose = gb_free_hull_new (run->problem->body, flow->wetted, flow->froude);
  weigh_hull (run);
  do
    {
      if (flow->iterations >= MOST_ITERATIONS || change > DIVERGED * stagnation)
        return gb_blame (error, GB_ERROR_METHOD, "waves.model",
                         _ ("The nonlinear waves did not converge in %u iterations. They may be "
                            "breaking, which the method cannot show; the linear model may serve"),
                         flow->iterations);

      run->stage.from = run->stage.to;
      run->stage.to = gb_lerp (run->stage.to, 1, 0.15);
      move_base (run, mixer, LONGEST_STEP * stagnation);
      if (run->pose)
        gb_free_hull_pose (run->pose, attitude_in (run, run->base));
      if (!gb_progress_step (run->stage.whole, run->stage.from, _ ("Settling the waves"), error)
          || !lay_panels (run, run->base, error) || !take_step (run, STEP_TOLERANCE, error))
        return FALSE;
      change = fmax (greatest_gap (run->base, run->answer, run->n_points),
                     ATTITUDE_STRICTNESS * weigh_hull (run));
    }
  while (change >= SETTLED);

  /* The error of the panels has changed with the wetted hull. */
  g_autoptr (GbSpline) level = gb_sea_level (flow->sea, run->base);
  return gb_force_residual (body_of (run), run->problem->layout, level, &run->residual, error);
}

static gboolean
solve_linear (Run *run, GError **error)
{
  return gb_progress_step (run->stage.whole, 0, _ ("Laying the panels"), error)
         && start_from_double_body (run, error) && take_step (run, LINEAR_TOLERANCE, error);
}

gboolean
gb_flow_prime (const GbFlowProblem *problem, const GbProgress *progress, GError **error)
{
  g_auto (Run) run = { 0 };
  run_init (&run, problem, progress);
  if (!solve_linear (&run, error))
    return FALSE;
  gb_flow_solver_prime_store (&run.solver);
  return TRUE;
}

GbFlow *
gb_flow_solve (const GbFlowProblem *problem, const GbProgress *progress, GError **error)
{
  g_auto (Run) run = { 0 };
  run_init (&run, problem, progress);
  if (!solve_linear (&run, error) || (problem->nonlinear && !settle (&run, error)))
    return NULL;
  g_autoptr (GbSpline) level = gb_sea_level (run.flow->sea, run.answer);
  run.flow->band = gb_force_band (run.flow->wetted, level, problem->froude);
  run.flow->drag -= run.residual;
  run.flow->attitude = attitude_in (&run, run.answer);
  run.flow->heights = g_memdup2 (run.answer, sizeof (double) * run.n_points);
  return g_steal_pointer (&run.flow);
}
