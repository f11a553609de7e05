/* The hull is matched with the target once for each step. A nudged hull has the same vertices a
 * little moved, so its column of the Jacobian costs a build and no search. */

#include "study/fit-descent.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/parallel.h"
#include "design/fit-settings.h"
#include "design/slider.h"
#include "families/size.h"

#include <cblas.h>
#include <lapacke.h>

#define STEPS 60
#define TRIES 14    /* at one step, with more and more damping */
#define NUDGE 0.002 /* of a slider's range */
#define STRIDE 0.35 /* the most that one step moves a slider */
#define ANCHOR 3e-5 /* of the length: the distance that is as bad as moving a slider end to end */
#define SIZE_WEIGHT 30    /* of a locked size that follows from the details */
#define CLOSE_ENOUGH 3e-6 /* rms, of the length */

typedef struct
{
  const GbParam *param;
  double scale, anchor;
  double damping; /* a factor, raised while the family blames it for refusing a step */
} Unknown;

/* Each row is a match, or one of the three sizes; each column an unknown in units of its scale. */
typedef struct
{
  const GbFitProblem *problem;
  const GbFitTrial *trial;
  Unknown *unknowns;
  guint n, n_rows;
  double *jacobian, *normal, *gradient;
  double damping;
} Descent;

static GbHull *
build (const GbFitProblem *problem, const GbValues *values, GError **error)
{
  GbHull *hull = problem->start->family->build (&(GbSource){ values }, NULL, error);
  GbAfloat afloat = { hull, hull ? hull->draft : 0 };
  if (hull && !gb_edit_catamaran.apply (&(GbEdit){ values }, &afloat, NULL, error))
    g_clear_pointer (&afloat.hull, gb_hull_unref);
  return afloat.hull;
}

static GbVec3
size_excess (const GbFitProblem *problem, const GbValues *values)
{
  const GbFamily *family = problem->start->family;
  double held[3];
  for (guint i = 0; i < 3; i++)
    held[i] = family->measure && gb_fit_is_locked (problem->lock, gb_size_names[i]);
  if (held[0] + held[1] + held[2] == 0)
    return gb_vec3 (0, 0, 0);

  GbVec3 excess = gb_vec3_sub (family->measure (values),
                               gb_size_read (problem->start->values, gb_vec3 (0, 0, 0)));
  return gb_vec3_scale (gb_vec3 (held[0] * excess.x, held[1] * excess.y, held[2] * excess.z),
                        SIZE_WEIGHT);
}

GbFitTrial *
gb_fit_trial_new (const GbFitProblem *problem, GbValues *values, GError **error)
{
  g_autoptr (GbFitTrial) trial = g_new0 (GbFitTrial, 1);
  trial->values = values;
  trial->hull = build (problem, values, error);
  if (trial->hull)
    trial->matches = gb_fit_target_match (problem->target, trial->hull,
                                          gb_fit_settings_read (values).offset, FALSE, error);
  if (!trial->matches)
    return NULL;

  trial->excess = size_excess (problem, values);
  trial->cost = gb_vec3_dot (trial->excess, trial->excess);
  for (guint i = 0; i < trial->matches->len; i++)
    {
      const GbMatch *match = &g_array_index (trial->matches, GbMatch, i);
      trial->cost += match->weight * match->distance * match->distance;
    }
  return g_steal_pointer (&trial);
}

void
gb_fit_trial_free (GbFitTrial *trial)
{
  if (!trial)
    return;
  gb_values_free (trial->values);
  g_clear_pointer (&trial->hull, gb_hull_unref);
  g_clear_pointer (&trial->matches, g_array_unref);
  g_free (trial);
}

static gboolean
is_offset (const GbParam *param)
{
  return g_str_has_prefix (param->name, "fit.offset");
}

gboolean
gb_fit_may_change (const GbFitProblem *problem, guint index, const GbValues *values)
{
  const GbDesign *start = problem->start;
  const GbParam *param = gb_schema_param (start->schema, index);
  return (index < start->n_family_params || is_offset (param)
          || g_str_equal (param->name, "catamaran.spacing"))
         && gb_value_is_set (gb_param_get (param, values))
         && gb_schema_applies (start->schema, param, values)
         && !gb_fit_is_locked (problem->lock, param->name);
}

static double
value_of (const Descent *descent, guint index)
{
  return gb_param_get (descent->unknowns[index].param, descent->trial->values).number;
}

static GbVec3
foot_on (const GbMesh *mesh, const GbMatch *match)
{
  GbVec3 foot = { 0 };
  for (guint k = 0; k < 3; k++)
    foot = gb_vec3_add_scaled (foot, mesh->vertices[match->vertices[k]], match->shares[k]);
  return foot;
}

/* Whether the vertices of the two are the same ones, none having slid far. */
static gboolean
correspond (const GbMesh *a, const GbMesh *b, double length)
{
  gboolean same = a->n_vertices == b->n_vertices;
  for (guint i = 0; same && i < a->n_vertices; i += 3)
    same = gb_vec3_distance (a->vertices[i], b->vertices[i]) < 0.003 * length;
  return same;
}

static void
fill_column (const Descent *descent, const GbHull *nudged, const GbValues *values, double step,
             double *column)
{
  const GbFitTrial *trial = descent->trial;
  const GbMesh *mesh = trial->hull->mesh;
  GbVec3 shift = gb_vec3_sub (gb_fit_settings_read (values).offset,
                              gb_fit_settings_read (trial->values).offset);
  g_autoptr (GbNearest) nearest = correspond (mesh, nudged->mesh, descent->problem->length)
                                      ? NULL
                                      : gb_fit_index_hull (nudged, GB_ROLE_ANY);
  for (guint i = 0; i < trial->matches->len; i++)
    {
      const GbMatch *match = &g_array_index (trial->matches, GbMatch, i);
      GbVec3 foot = foot_on (mesh, match);
      GbVec3 moved =
          nearest ? gb_nearest_find (nearest, foot).point : foot_on (nudged->mesh, match);
      GbVec3 move = gb_vec3_add (gb_vec3_sub (moved, foot), shift);
      column[i] = -sqrt (match->weight) * gb_vec3_dot (match->direction, move) / step;
    }

  GbVec3 growth = gb_vec3_sub (size_excess (descent->problem, values), trial->excess);
  column[descent->n_rows - 3] = growth.x / step;
  column[descent->n_rows - 2] = growth.y / step;
  column[descent->n_rows - 1] = growth.z / step;
}

/* A parameter that makes no hull either way keeps a column of zeros. */
static void
differentiate (guint index, gpointer data)
{
  const Descent *descent = data;
  const Unknown *unknown = &descent->unknowns[index];
  for (int way = 1; way >= -1 && gb_progress_check (descent->problem->progress, NULL); way -= 2)
    {
      double value = value_of (descent, index) + way * NUDGE * unknown->scale;
      if (value < unknown->param->min || value > unknown->param->max)
        continue;

      g_autoptr (GbValues) values = gb_values_copy (descent->trial->values);
      gb_values_set (values, unknown->param->name, GB_NUMBER (value));
      g_autoptr (GbHull) hull = is_offset (unknown->param) ? gb_hull_ref (descent->trial->hull)
                                                           : build (descent->problem, values, NULL);
      if (!hull)
        continue;
      fill_column (descent, hull, values, way * NUDGE,
                   descent->jacobian + (gsize) index * descent->n_rows);
      return;
    }
}

static double
anchor_weight (const Descent *descent)
{
  return pow (ANCHOR * descent->problem->length, 2);
}

/* The cost, with that of having left the start: it holds whatever the target does not fix. */
static double
total_cost (const Descent *descent, const GbFitTrial *trial)
{
  double cost = trial->cost;
  for (guint j = 0; j < descent->n; j++)
    {
      const Unknown *unknown = &descent->unknowns[j];
      double moved = gb_param_get (unknown->param, trial->values).number - unknown->anchor;
      cost += anchor_weight (descent) * pow (moved / unknown->scale, 2);
    }
  return cost;
}

static void
linearise (Descent *descent)
{
  const GbFitTrial *trial = descent->trial;
  int n = (int) descent->n;
  int rows = (int) (descent->n_rows = trial->matches->len + 3);
  g_autofree double *jacobian = descent->jacobian = g_new0 (double, (gsize) n *rows);
  g_autofree double *residuals = g_new (double, rows);
  gb_parallel_for (descent->n, differentiate, descent);

  for (guint i = 0; i < trial->matches->len; i++)
    {
      const GbMatch *match = &g_array_index (trial->matches, GbMatch, i);
      residuals[i] = sqrt (match->weight) * match->distance;
    }
  residuals[rows - 3] = trial->excess.x;
  residuals[rows - 2] = trial->excess.y;
  residuals[rows - 1] = trial->excess.z;

  /* By dot products, which unlike a matrix product do not depend on the count of threads. */
  for (int j = 0; j < n; j++)
    {
      const double *column = jacobian + (gsize) j * rows;
      const Unknown *unknown = &descent->unknowns[j];
      for (int k = 0; k <= j; k++)
        descent->normal[j * n + k] = descent->normal[k * n + j] =
            cblas_ddot (rows, column, 1, jacobian + (gsize) k * rows, 1);
      descent->normal[j * n + j] += anchor_weight (descent);
      descent->gradient[j] =
          cblas_ddot (rows, column, 1, residuals, 1)
          + anchor_weight (descent) * (value_of (descent, j) - unknown->anchor) / unknown->scale;
    }
  descent->jacobian = NULL;
}

/* The damped step. An unknown that would pass a bound is held there, and the rest solved anew. */
static void
solve (const Descent *descent, double *step)
{
  guint n = descent->n;
  g_autofree double *matrix = g_new (double, (gsize) n *n);
  g_autofree double *held = g_new (double, n);
  for (guint j = 0; j < n; j++)
    held[j] = GB_UNSET;

  for (gboolean again = TRUE; again;)
    {
      for (guint j = 0; j < n; j++)
        {
          step[j] = gb_is_set (held[j]) ? held[j] : -descent->gradient[j];
          for (guint k = 0; k < n; k++)
            {
              gboolean unheld = !gb_is_set (held[j]) && !gb_is_set (held[k]);
              matrix[j * n + k] = unheld ? descent->normal[j * n + k] : j == k;
              if (!gb_is_set (held[j]) && gb_is_set (held[k]))
                step[j] -= descent->normal[j * n + k] * held[k];
            }
          if (!gb_is_set (held[j]))
            matrix[j * n + j] += descent->damping * descent->unknowns[j].damping
                                 * (descent->trial->cost + 0.01 * descent->normal[j * n + j]);
        }
      LAPACKE_dposv_work (LAPACK_COL_MAJOR, 'U', (lapack_int) n, 1, matrix, (lapack_int) n, step,
                          (lapack_int) n);

      again = FALSE;
      for (guint j = 0; j < n; j++)
        {
          const Unknown *unknown = &descent->unknowns[j];
          double least =
              fmax (-STRIDE, (unknown->param->min - value_of (descent, j)) / unknown->scale);
          double most =
              fmin (STRIDE, (unknown->param->max - value_of (descent, j)) / unknown->scale);
          if (gb_is_set (held[j]) || (step[j] >= least && step[j] <= most))
            continue;
          held[j] = isfinite (step[j]) ? CLAMP (step[j], least, most) : 0;
          again = TRUE;
        }
    }
}

/* Damps the unknowns that `refusal` blames. FALSE if it blames none of them. */
static gboolean
restrain (Descent *descent, const GError *refusal)
{
  const char *const *blamed = gb_error_blamed (refusal);
  gboolean any = FALSE;
  for (guint j = 0; blamed && j < descent->n; j++)
    if (g_strv_contains (blamed, descent->unknowns[j].param->name))
      {
        descent->unknowns[j].damping *= 8;
        any = TRUE;
      }
  return any;
}

/* A better trial, or NULL. */
static GbFitTrial *
take_step (Descent *descent)
{
  g_autofree double *step = g_new (double, descent->n);
  double before = total_cost (descent, descent->trial);
  for (guint attempt = 0; attempt < TRIES && gb_progress_check (descent->problem->progress, NULL);
       attempt++)
    {
      GbValues *values = gb_values_copy (descent->trial->values);
      solve (descent, step);
      for (guint j = 0; j < descent->n; j++)
        {
          const GbParam *param = descent->unknowns[j].param;
          double value = value_of (descent, j) + step[j] * descent->unknowns[j].scale;
          gb_values_set (values, param->name, GB_NUMBER (CLAMP (value, param->min, param->max)));
        }

      g_autoptr (GError) refusal = NULL;
      g_autoptr (GbFitTrial) next = gb_fit_trial_new (descent->problem, values, &refusal);
      if (next && total_cost (descent, next) < before)
        {
          descent->damping = fmax (descent->damping / 4, 1e-5);
          for (guint j = 0; j < descent->n; j++)
            descent->unknowns[j].damping = fmax (descent->unknowns[j].damping / 3, 1);
          return g_steal_pointer (&next);
        }
      descent->damping *= refusal && restrain (descent, refusal) ? 1.5 : 5;
      if (descent->damping > 1e4)
        break;
    }
  return NULL;
}

static GArray *
list_unknowns (const GbFitProblem *problem, const GbValues *values)
{
  GArray *unknowns = g_array_new (FALSE, FALSE, sizeof (Unknown));
  for (guint i = 0; i < gb_schema_n_params (problem->start->schema); i++)
    {
      const GbParam *param = gb_schema_param (problem->start->schema, i);
      GbRange range = g_array_index (problem->ranges, GbRange, i);
      Unknown unknown = { param, range.hi - range.lo, gb_param_get (param, values).number, 1 };
      if (gb_param_is_real (param) && unknown.scale > 0 && gb_fit_may_change (problem, i, values))
        g_array_append_val (unknowns, unknown);
    }
  return unknowns;
}

gboolean
gb_fit_descend (const GbFitProblem *problem, GbFitTrial **trial, GError **error)
{
  g_autoptr (GArray) unknowns = list_unknowns (problem, (*trial)->values);
  g_autofree double *normal = g_new (double, (gsize) unknowns->len * unknowns->len);
  g_autofree double *gradient = g_new (double, unknowns->len);
  Descent descent = { problem,
                      .unknowns = (gpointer) unknowns->data,
                      .n = unknowns->len,
                      .normal = normal,
                      .gradient = gradient,
                      .damping = 1 };

  for (guint i = 0, idle = 0; descent.n > 0 && i < STEPS && idle < 4; i++)
    {
      double rms = sqrt ((*trial)->cost);
      g_autofree char *doing =
          g_strdup_printf (_ ("Fitting: the rms distance is %s"),
                           gb_quantity_format (rms, GB_LENGTH, (GbUnits){ 0 }).text);
      if (rms < CLOSE_ENOUGH * problem->length
          || !gb_progress_step (problem->progress,
                                gb_lerp (problem->from, problem->to, 1 - exp (-(i / 12.0))), doing,
                                NULL))
        break;

      descent.trial = *trial;
      linearise (&descent);
      GbFitTrial *next = take_step (&descent);
      if (!next)
        break;
      idle = total_cost (&descent, next) > 0.99 * total_cost (&descent, *trial) ? idle + 1 : 0;
      gb_fit_trial_free (*trial);
      *trial = next;
    }
  return gb_progress_check (problem->progress, error);
}
