#include "analysis/sail/polar.h"

#include "base/error.h"
#include "base/i18n.h"

#define ANGLE_TOLERANCE 0.5 /* degrees */
#define HEADINGS 18         /* on each tack, for a course all round the compass */
#define MOST_POINTS 100000

typedef struct
{
  GbBestAngles best;
  GbBalance point;
} Figures;

#define RESULT(name, field, quantity, label, help)                                                 \
  {                                                                                                \
    name, label, help, quantity, offsetof (Figures, field)                                         \
  }

static const GbResult best_results[] = {
  RESULT ("course_time", best.course_time, GB_DURATION, N_ ("Time round the course"),
          N_ ("Tacking and gybing at the best angles, with no time lost in turning")),
  RESULT ("beat_vmg", best.beat.vmg, GB_SPEED, N_ ("Made good up wind"), N_ ("At the best angle")),
  RESULT ("beat_angle", best.beat.angle, GB_ANGLE, N_ ("Best angle up wind"),
          N_ ("Of the true wind from her track")),
  RESULT ("beat_speed", best.beat.speed, GB_SPEED, N_ ("Speed up wind"), N_ ("At the best angle")),
  RESULT ("beat_heel", best.beat.heel, GB_ANGLE, N_ ("Heel up wind"), N_ ("At the best angle")),
  RESULT ("run_vmg", best.run_vmg, GB_SPEED, N_ ("Made good down wind"), N_ ("At the best angle")),
  RESULT ("run_angle", best.run.angle, GB_ANGLE, N_ ("Best angle down wind"),
          N_ ("Of the true wind from her track")),
  RESULT ("run_speed", best.run.speed, GB_SPEED, N_ ("Speed down wind"), N_ ("At the best angle")),
};

static const GbResult point_results[] = {
  RESULT ("sail_speed", point.speed, GB_SPEED, N_ ("Speed under sail"),
          N_ ("In the given wind, at the given angle")),
  RESULT ("sail_heel", point.heel, GB_ANGLE, N_ ("Heel"),
          N_ ("In the given wind, at the given angle")),
  RESULT ("sail_leeway", point.leeway, GB_ANGLE, N_ ("Leeway"),
          N_ ("In the given wind, at the given angle")),
  RESULT ("sail_flat", point.flat, GB_RATIO, N_ ("Flat"),
          N_ ("The share of their lift that the sails are left with")),
  RESULT ("sail_reef", point.reef, GB_RATIO, N_ ("Reef"),
          N_ ("The share of their height that the sails are left with")),
  RESULT ("sail_drive", point.drive, GB_FORCE, N_ ("Driving force"),
          N_ ("Of the sails, less the windage")),
  RESULT ("sail_heeling_force", point.heeling_force, GB_FORCE, N_ ("Heeling force"),
          N_ ("Square to the mast")),
};

static const GbResultGroup best_group = { N_ ("Up and down wind"), GB_RESULTS (best_results) };
static const GbResultGroup point_group = { N_ ("Point of sail"), GB_RESULTS (point_results) };

typedef struct
{
  const GbSailBoat *boat;
  double wind;
  GbBalance best;
} Leg;

/* Where she cannot sail, a slight slope leads the search towards a reach. */
static double
lost_ground (double angle, gpointer data)
{
  Leg *leg = data;
  GbBalance balance = gb_balance_find (leg->boat, leg->wind, angle);
  if (!(fabs (leg->best.vmg) >= fabs (balance.vmg))
      && (gb_is_set (balance.vmg) || !gb_is_set (leg->best.vmg)))
    leg->best = balance;
  return gb_is_set (balance.vmg) ? -fabs (balance.vmg) : fabs (angle - 90);
}

static GbBalance
best_between (const GbSailBoat *boat, double wind, double from, double to)
{
  Leg leg = { boat, wind, { .vmg = GB_UNSET } };
  gb_solve_minimum (lost_ground, &leg, from, to, ANGLE_TOLERANCE);
  if (to == 180)
    lost_ground (to, &leg);
  if (leg.best.outcome != GB_BALANCE_FOUND)
    leg.best.angle = GB_UNSET;
  return leg.best;
}

/* The time for each metre of a leg at this angle to the wind, tacking or gybing if that is quicker.
 */
static double
pace (const GbSailBoat *boat, const GbBestAngles *best, double angle)
{
  if (angle < 90 && !(angle >= best->beat.angle))
    return cos (gb_radians (angle)) / best->beat.vmg;
  if (angle > 90 && !(angle <= best->run.angle))
    return cos (gb_radians (angle)) / best->run.vmg;
  return 1 / gb_balance_find (boat, best->beat.wind, angle).speed;
}

static double
mean_pace (const GbSailBoat *boat, const GbBestAngles *best)
{
  if (boat->sailing.course == GB_COURSE_WINDWARD_LEEWARD)
    return (pace (boat, best, 0) + pace (boat, best, 180)) / 2;
  if (boat->sailing.course == GB_COURSE_TRIANGLE)
    return (pace (boat, best, 0) + 2 * pace (boat, best, 120)) / 3;

  double sum = 0;
  for (guint i = 0; i < HEADINGS; i++)
    sum += pace (boat, best, (i + 0.5) * 180 / HEADINGS);
  return sum / HEADINGS;
}

GbBestAngles
gb_best_angles (const GbSailBoat *boat, double wind)
{
  GbBestAngles best = { best_between (boat, wind, 25, 85), best_between (boat, wind, 110, 180) };
  best.run_vmg = -best.run.vmg;
  best.course_time = boat->sailing.course_length * mean_pace (boat, &best);
  return best;
}

static GbPolar *
compute (const GbSailBoat *boat, GbSteps winds, GbSteps angles, const GbProgress *progress,
         GError **error)
{
  g_autoptr (GbPolar) polar = g_new (GbPolar, 1);
  *polar = (GbPolar){ winds, angles, g_new (GbBalance, (gsize) winds.count * angles.count),
                      g_new (GbBestAngles, winds.count), boat->fastest_in_range };
  GbBalance *point = polar->points;
  for (guint i = 0; i < winds.count; i++)
    {
      double wind = gb_steps_at (winds, i);
      for (guint k = 0; k < angles.count; k++)
        *point++ = gb_balance_find (boat, wind, gb_steps_at (angles, k));
      polar->best[i] = gb_best_angles (boat, wind);
      if (!gb_progress_step (progress, (i + 1.0) / winds.count, _ ("Polar"), error))
        return NULL;
    }
  return g_steal_pointer (&polar);
}

GbPolar *
gb_polar_new (const GbSailBoat *boat, GbSteps winds, GbSteps angles, const GbProgress *progress,
              GError **error)
{
  if (!(fmin (winds.from, winds.to) >= 0.1 && fmax (winds.from, winds.to) <= 50))
    gb_error_set (error, GB_ERROR_VALUE, NULL, _ ("The winds must lie between 0.1 and 50 m/s"));
  else if (!(fmin (angles.from, angles.to) >= 0 && fmax (angles.from, angles.to) <= 180))
    gb_error_set (error, GB_ERROR_VALUE, NULL, _ ("The wind angles must lie between 0° and 180°"));
  else if ((gsize) winds.count * angles.count > MOST_POINTS)
    gb_error_set (error, GB_ERROR_LIMIT, NULL, _ ("A polar may have %d points at most"),
                  MOST_POINTS);
  else
    return compute (boat, winds, angles, progress, error);
  return NULL;
}

void
gb_polar_free (GbPolar *polar)
{
  if (!polar)
    return;
  g_free (polar->points);
  g_free (polar->best);
  g_free (polar);
}

GbTable *
gb_polar_table (const GbPolar *polar)
{
  GbTable *table = gb_table_new (_ ("Polar"));
  gb_table_add_column (table, "wind", _ ("True wind"), GB_SPEED);
  gb_table_add_column (table, "angle", _ ("Angle"), GB_ANGLE);
  gb_table_add_column (table, "speed", _ ("Speed"), GB_SPEED);
  gb_table_add_column (table, "heel", _ ("Heel"), GB_ANGLE);
  gb_table_add_column (table, "leeway", _ ("Leeway"), GB_ANGLE);
  gb_table_add_column (table, "vmg", _ ("Made good"), GB_SPEED);
  gb_table_add_column (table, "flat", _ ("Flat"), GB_RATIO);
  gb_table_add_column (table, "reef", _ ("Reef"), GB_RATIO);
  gb_table_add_column (table, "apparent_wind", _ ("Apparent wind"), GB_SPEED);
  gb_table_add_column (table, "apparent_angle", _ ("Apparent angle"), GB_ANGLE);
  gb_table_add_column (table, "spinnaker", _ ("Spinnaker"), GB_FLAG);
  gb_table_add_column (table, "in_range", _ ("In range"), GB_FLAG);
  guint reason = gb_table_add_column (table, "error", _ ("No answer"), GB_TEXT);

  for (guint i = 0; i < polar->winds.count * polar->angles.count; i++)
    {
      const GbBalance *b = &polar->points[i];
      gboolean found = b->outcome == GB_BALANCE_FOUND;
      gb_table_add_numbers (
          table, (double[]){ b->wind, b->angle, b->speed, b->heel, b->leeway, b->vmg, b->flat,
                             b->reef, b->apparent_wind, b->apparent_angle,
                             found ? b->sails == GB_SAILS_SPINNAKER : GB_UNSET,
                             found ? b->speed <= polar->fastest_in_range : GB_UNSET, GB_UNSET });
      if (!found)
        gb_table_set_text (table, i, reason, gb_balance_reason (b));
    }
  return table;
}

/* The parent's figures stand beside her own. */
GbTable *
gb_polar_best_table (const GbPolar *polar, const GbPolar *parent)
{
  GbTable *table = gb_table_new (_ (best_group.label));
  gb_table_add_column (table, "wind", _ ("True wind"), GB_SPEED);
  for (const GbResult *result = best_results; result < best_results + best_group.n_results;
       result++)
    {
      g_autofree char *name = g_strconcat ("parent_", result->name, NULL);
      gb_table_add_column (table, result->name, _ (result->label), result->quantity);
      if (parent)
        gb_table_add_column (table, name, _ ("Parent"), result->quantity);
    }

  for (guint row = 0; row < polar->winds.count; row++)
    {
      guint column = 0;
      gb_table_set_number (table, gb_table_add_row (table), column++,
                           gb_steps_at (polar->winds, row));
      for (const GbResult *result = best_results; result < best_results + best_group.n_results;
           result++)
        {
          gb_table_set_number (table, row, column++,
                               gb_result_get (result, &(Figures){ polar->best[row] }));
          if (parent)
            gb_table_set_number (table, row, column++,
                                 gb_result_get (result, &(Figures){ parent->best[row] }));
        }
    }
  return table;
}

static void
warn_of_balance (const GbSailBoat *boat, const GbBalance *balance, const char *where,
                 GPtrArray *warnings)
{
  if (balance->outcome != GB_BALANCE_FOUND)
    gb_warn (warnings, "%s: %s", where, gb_balance_reason (balance));
  else if (balance->speed > boat->fastest_in_range)
    gb_warn (warnings, "%s: %s", where,
             _ ("Her speed lies beyond the range of the method of resistance"));
}

void
gb_sail_report (const GbSailBoat *boat, GbReport *report)
{
  Figures figures = { gb_best_angles (boat, boat->sailing.wind),
                      gb_balance_find (boat, boat->sailing.wind, boat->sailing.angle) };
  gb_report_add (report, &best_group, &figures);
  gb_report_add (report, &point_group, &figures);
  warn_of_balance (boat, &figures.best.beat, _ ("Up wind"), report->warnings);
  warn_of_balance (boat, &figures.best.run, _ ("Down wind"), report->warnings);
  warn_of_balance (boat, &figures.point, _ (point_group.label), report->warnings);
}

static gboolean
report_sail (const GbSubject *subject, const GbProgress *progress, GbReport *report, GError **error)
{
  GbSailBoat boat;
  if (!gb_sail_boat_of (subject, &boat, report->warnings, error))
    return FALSE;
  gb_sail_report (&boat, report);
  return TRUE;
}

const GbAnalysis gb_analysis_sail = {
  .name = "sail",
  .params = (const GbParamGroup *const[]){ &gb_sailing_params, NULL },
  .results = (const GbResultGroup *const[]){ &best_group, &point_group, NULL },
  .run = report_sail,
};
