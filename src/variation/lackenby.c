/* Lackenby shifts each half-body by a quadratic, so the spacing of the stations jumps where the
 * halves meet, and the sheer and the keel kink there. Here the spacing is one smooth function over
 * the whole length: of all those that meet the targets, the one whose logarithm changes least. It
 * is found by Newton's method, with steps of least norm. Places are shares of LWL throughout. */

#include "variation/lackenby.h"

#include "analysis/form.h"

#include <lapacke.h>

#define N GB_SAC_POINTS
#define MAX_STRIDE 0.3 /* in the logarithm of the spacing, in one step */
#define MAX_STEPS 30
#define TOLERANCE 1e-11

/* In a parallel body the spacing may change this much more freely, since that does not show. */
#define PARALLEL_FREEDOM 10

/* A parallel body that is to be absent from a half of the hull stops short of it by this much. */
#define CLEARANCE 1e-4

enum
{
  LENGTH,
  VOLUME,
  MOMENT,
  FIRST_PARALLEL,
  MAX_CONDITIONS = FIRST_PARALLEL + 2,
};

/* All but the moment are linear in the spacing. */
typedef struct
{
  double gradient[N];
  double goal; /* GB_UNSET if it is free */
} Condition;

typedef struct
{
  const GbHydrostatics *hydro;
  double first, step;   /* the places of the sectional area curve's points */
  double spacing[N];    /* the slope of the shift there, which is linear between them */
  double place[N];      /* its value */
  double from_first[N]; /* the weights of the spacing that give the shift of x = 0 from the first */
  double freedom[N];
  double pivot; /* of the moment */
  Condition conditions[MAX_CONDITIONS];
  guint n_conditions;
} Shift;

GbFullness
gb_fullness_of (const GbHydrostatics *hydro)
{
  return (GbFullness){ hydro->cp, (hydro->lcb - hydro->lwl_aft) / hydro->lwl,
                       hydro->pfwd / hydro->lwl, hydro->paft / hydro->lwl };
}

static double
share_of (const GbHydrostatics *hydro, double x)
{
  return (x - hydro->lwl_aft) / hydro->lwl;
}

static double
dot (const double *a, const double *b)
{
  double sum = 0;
  for (guint i = 0; i < N; i++)
    sum += a[i] * b[i];
  return sum;
}

static double
hat_integral (double t)
{
  t = CLAMP (t, -1, 1);
  return t < 0 ? (1 + t) * (1 + t) / 2 : 1 - (1 - t) * (1 - t) / 2;
}

/* Adds `factor` times the weights of the spacing that give the shifted distance between places. */
static void
add_distance (const Shift *shift, double from, double to, double factor, double *weights)
{
  double start = (from - shift->first) / shift->step;
  double end = (to - shift->first) / shift->step;
  for (guint i = 0; i < N; i++)
    weights[i] += factor * shift->step * (hat_integral (end - i) - hat_integral (start - i));
}

/* The same for the place of a parallel body's end, as gb_form_parallel_span() finds it. */
static void
add_parallel_end (const Shift *shift, GbShoulder shoulder, double factor, double *weights)
{
  double inner = share_of (shift->hydro, shoulder.inner);
  add_distance (shift, 0, inner, factor, weights);
  add_distance (shift, inner, share_of (shift->hydro, shoulder.outer),
                -factor * GB_SHOULDER_SETBACK, weights);
}

static Condition
parallel_condition (const Shift *shift, double aft_factor, double forward_factor, double goal)
{
  Condition condition = { .goal = goal };
  add_parallel_end (shift, shift->hydro->sac.aft_shoulder, aft_factor, condition.gradient);
  add_parallel_end (shift, shift->hydro->sac.forward_shoulder, forward_factor, condition.gradient);
  return condition;
}

static void
integrate_spacing (Shift *shift)
{
  shift->place[0] = -dot (shift->from_first, shift->spacing);
  for (guint i = 1; i < N; i++)
    shift->place[i] =
        shift->place[i - 1] + shift->step * (shift->spacing[i - 1] + shift->spacing[i]) / 2;
}

static void
reset_spacing (Shift *shift)
{
  for (guint i = 0; i < N; i++)
    shift->spacing[i] = 1;
  integrate_spacing (shift);
}

/* Returns the moment, and brings its gradient up to date. */
static double
update_moment (Shift *shift)
{
  const double *area = shift->conditions[VOLUME].gradient;
  double volume = dot (area, shift->spacing);
  double moment = 0;
  double ahead = 0;
  for (guint i = N; i-- > 0;)
    {
      double own = area[i] * shift->spacing[i];
      double carried = shift->step * (i == 0 ? ahead / 2 : ahead + own / 2);
      double lever = shift->place[i] - shift->pivot;
      shift->conditions[MOMENT].gradient[i] =
          area[i] * lever + carried - volume * shift->from_first[i];
      moment += own * lever;
      ahead += own;
    }
  return moment;
}

/* The goals are set as changes, so that the error of the trapezium rule cancels. */
static void
set_up (Shift *shift, const GbHydrostatics *hydro, GbFullness goal)
{
  const GbSac *sac = &hydro->sac;
  GbExtent parallel = gb_form_parallel_span (sac);
  *shift = (Shift){ .hydro = hydro,
                    .first = share_of (hydro, sac->aft),
                    .step = (sac->forward - sac->aft) / hydro->lwl / (N - 1),
                    .pivot = gb_is_set (goal.cp) ? 0.5 : goal.lcb,
                    .n_conditions = FIRST_PARALLEL };
  Condition *conditions = shift->conditions;

  for (guint i = 0; i < N; i++)
    {
      double width = i == 0 || i == N - 1 ? shift->step / 2 : shift->step;
      double t = (gb_sac_x (sac, i) - parallel.aft) / (parallel.forward - parallel.aft);
      gboolean inside = parallel.aft < parallel.forward && t > 0 && t < 1;
      conditions[VOLUME].gradient[i] = width * sac->area[i] / sac->greatest;
      shift->freedom[i] = 1 + (inside ? PARALLEL_FREEDOM * 4 * t * (1 - t) : 0);
    }
  add_distance (shift, shift->first, 0, 1, shift->from_first);
  add_distance (shift, 0, 1, 1, conditions[LENGTH].gradient);
  reset_spacing (shift);

  GbFullness now = gb_fullness_of (hydro);
  conditions[LENGTH].goal = 1;
  conditions[VOLUME].goal = dot (conditions[VOLUME].gradient, shift->spacing) + goal.cp - now.cp;
  conditions[MOMENT].goal = update_moment (shift) - now.cp * (now.lcb - shift->pivot)
                            + (gb_is_set (goal.cp) ? goal.cp * (goal.lcb - shift->pivot) : 0);
}

/* The change of the spacing's logarithm that makes up the `misses` with the least sum of squared
 * differences. Its unknowns are those differences and a level, which the length then settles. */
static gboolean
least_change (const Shift *shift, const double *misses, double *change)
{
  guint n = shift->n_conditions - 1;
  double effect[MAX_CONDITIONS][N]; /* of raising the logarithm from each point forward */
  double gram[MAX_CONDITIONS * MAX_CONDITIONS];
  double factors[MAX_CONDITIONS];

  for (guint k = 0; k <= n; k++)
    for (guint i = N; i-- > 0;)
      effect[k][i] = gb_is_set (shift->conditions[k].goal)
                         ? shift->conditions[k].gradient[i] * shift->spacing[i]
                               + (i < N - 1 ? effect[k][i + 1] : 0)
                         : 0;
  for (guint k = 1; k <= n; k++)
    {
      double ratio = effect[k][0] / effect[LENGTH][0];
      factors[k - 1] = misses[k] - ratio * misses[LENGTH];
      for (guint i = 0; i < N; i++)
        effect[k][i] -= ratio * effect[LENGTH][i];
    }

  /* The hair on the diagonal passes over a condition that nothing can change, such as the end of a
   * parallel body at a transom. */
  for (guint k = 0; k < n * n; k++)
    {
      gram[k] = k / n == k % n ? 1e-14 : 0;
      for (guint i = 1; i < N; i++)
        gram[k] += effect[1 + k / n][i] * effect[1 + k % n][i] * shift->freedom[i];
    }
  if (LAPACKE_dposv_work (LAPACK_COL_MAJOR, 'L', (int) n, 1, gram, (int) n, factors, (int) n) != 0)
    return FALSE;

  double level = misses[LENGTH];
  change[0] = 0;
  for (guint i = 1; i < N; i++)
    {
      double difference = 0;
      for (guint k = 0; k < n; k++)
        difference += factors[k] * effect[1 + k][i] * shift->freedom[i];
      change[i] = change[i - 1] + difference;
      level -= difference * effect[LENGTH][i];
    }
  for (guint i = 0; i < N; i++)
    change[i] += level / effect[LENGTH][0];
  return TRUE;
}

static gboolean
solve (Shift *shift)
{
  reset_spacing (shift);
  for (guint step = 0; step < MAX_STEPS; step++)
    {
      double misses[MAX_CONDITIONS] = { 0 };
      double worst = 0;
      for (guint k = 0; k < shift->n_conditions; k++)
        {
          const Condition *condition = &shift->conditions[k];
          if (!gb_is_set (condition->goal))
            continue;
          misses[k] =
              condition->goal
              - (k == MOMENT ? update_moment (shift) : dot (condition->gradient, shift->spacing));
          worst = fmax (worst, fabs (misses[k]));
        }
      if (worst < TOLERANCE)
        return TRUE;

      double change[N];
      double stride = MAX_STRIDE;
      if (!least_change (shift, misses, change))
        return FALSE;
      for (guint i = 0; i < N; i++)
        stride = MAX (stride, fabs (change[i]));
      for (guint i = 0; i < N; i++)
        {
          shift->spacing[i] *= exp (change[i] * MAX_STRIDE / stride);
          if (!(shift->spacing[i] < GB_MAX_SPACING && shift->spacing[i] > 1 / GB_MAX_SPACING))
            return FALSE;
        }
      integrate_spacing (shift);
    }
  return FALSE;
}

static gboolean
solve_for_span (Shift *shift, double aft, double forward)
{
  shift->conditions[FIRST_PARALLEL] = parallel_condition (shift, 1, 0, aft);
  shift->conditions[FIRST_PARALLEL + 1] = parallel_condition (shift, 0, 1, forward);
  shift->n_conditions = FIRST_PARALLEL + 2;
  return solve (shift);
}

static gboolean
solve_for_length (Shift *shift, double length)
{
  shift->conditions[FIRST_PARALLEL] = parallel_condition (shift, -1, 1, length);
  shift->n_conditions = FIRST_PARALLEL + 1;
  return solve (shift);
}

static double
measure_parallel (const Shift *shift, double aft_factor, double forward_factor)
{
  Condition condition = parallel_condition (shift, aft_factor, forward_factor, 0);
  return dot (condition.gradient, shift->spacing);
}

/* A parallel body that lies in one half only is free to move, until it comes up to amidships. */
static gboolean
solve_with_parallel_body (Shift *shift, GbFullness goal)
{
  if (!gb_is_set (goal.pfwd))
    return solve (shift);
  if (goal.pfwd > 0 && goal.paft > 0)
    return solve_for_span (shift, 0.5 - goal.paft, 0.5 + goal.pfwd);
  if (goal.pfwd > 0)
    return (solve_for_length (shift, goal.pfwd)
            && measure_parallel (shift, 1, 0) > 0.5 + CLEARANCE / 2)
           || solve_for_span (shift, 0.5 + CLEARANCE, 0.5 + CLEARANCE + goal.pfwd);
  if (goal.paft > 0)
    return (solve_for_length (shift, goal.paft)
            && measure_parallel (shift, 0, 1) < 0.5 - CLEARANCE / 2)
           || solve_for_span (shift, 0.5 - CLEARANCE - goal.paft, 0.5 - CLEARANCE);
  return solve (shift)
         && (measure_parallel (shift, -1, 1) < -CLEARANCE / 2
             || solve_for_length (shift, -CLEARANCE));
}

GbSpline *
gb_lackenby_fair_shift (const GbHydrostatics *hydro, GbFullness goal)
{
  Shift shift;
  set_up (&shift, hydro, goal);
  if (!solve_with_parallel_body (&shift, goal))
    return NULL;

  GbSpline *spline = gb_spline_new (NULL, N);
  for (guint i = 0; i < N; i++)
    spline->knots[i] =
        (GbKnot){ gb_sac_x (&hydro->sac, i), shift.place[i], shift.spacing[i] / hydro->lwl };
  return spline;
}

/* The knots are evenly spaced, which saves gb_spline_value()'s search at every vertex. */
double
gb_lackenby_place (const GbSpline *shift, double x)
{
  const GbKnot *first = &shift->knots[0];
  const GbKnot *last = &shift->knots[shift->n_knots - 1];
  if (x <= first->x || x >= last->x)
    {
      const GbKnot *end = x <= first->x ? first : last;
      return end->value + end->slope * (x - end->x);
    }

  double step = first[1].x - first->x;
  double cells = (x - first->x) / step;
  const GbKnot *a = first + MIN ((guint) cells, shift->n_knots - 2);
  const GbKnot *b = a + 1;
  double t = cells - (double) (a - first);
  double rise = b->value - a->value;
  return a->value + t * rise
         + t * (1 - t) * gb_lerp (a->slope * step - rise, rise - b->slope * step, t);
}

double
gb_lackenby_unevenness (const GbSpline *shift)
{
  double least = HUGE_VAL;
  double greatest = 0;
  for (guint i = 0; i < shift->n_knots; i++)
    {
      least = fmin (least, shift->knots[i].slope);
      greatest = fmax (greatest, shift->knots[i].slope);
    }
  return greatest / least;
}
