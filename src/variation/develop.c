#include "variation/develop.h"

#include "analysis/analysis.h"
#include "analysis/building/rulings.h"
#include "base/error.h"
#include "base/i18n.h"
#include "geometry/guide.h"

#define DRAWN 30     /* rulings of each strake */
#define NOTABLE 1e-4 /* of the beam: a smaller movement is not mentioned */

typedef struct
{
  GbRulingLimits limits;
  int move;
} Settings;

/* clang-format off */
static const GbParam params[] = {
  { .name = "develop.strake", .label = N_ ("Strake"), .quantity = GB_COUNT,
    .help = N_ ("Its number from the keel, or zero for all of them"),
    .offset = offsetof (Settings, limits.strake), .min = 0, .max = 100, .lo = 0, .hi = 6 },
  { .name = "develop.twist", .label = N_ ("Twist allowed"), .quantity = GB_ANGLE,
    .help = N_ ("Between the ends of a ruling; 7° strains a sheet by up to 0.12 %, and the strain goes as its square"),
    .offset = offsetof (Settings, limits.twist), .fallback = 7, .min = 0.2, .max = 30, .lo = 1, .hi = 10 },
  { .name = "develop.radius", .label = N_ ("Tightest bend"), .quantity = GB_LENGTH,
    .help = N_ ("The rulings avoid a smaller radius where they can; 1 m suits 9 mm plywood"),
    .offset = offsetof (Settings, limits.radius), .fallback = 1, .min = 0, .max = 100, .lo = 0.1, .hi = 4 },
  { .name = "develop.move", .label = N_ ("Move the chines"), .quantity = GB_FLAG,
    .help = N_ ("As little as will do, where there is no solution; otherwise it only says what to move"),
    .offset = offsetof (Settings, move), .fallback = 1, .max = 1 },
};
/* clang-format on */

static const GbParamGroup group = { .label = N_ ("Developable strakes"),
                                    .page = "shape panels",
                                    GB_PARAMS (params) };

static GbText
rounded (double value, double per_unit, GbQuantity quantity)
{
  return gb_quantity_brief (round (per_unit * value) / per_unit, quantity);
}

/* Returns whether any strake twists too much. */
static gboolean
warn_of_twists (const GbRulings *rulings, GPtrArray *warnings)
{
  g_autoptr (GArray) twists = gb_rulings_twists (rulings);
  gboolean any = FALSE;
  for (guint i = 0; i < twists->len; i++)
    {
      const GbTwist *twist = &g_array_index (twists, GbTwist, i);
      if (!gb_is_set (twist->from))
        continue;
      any = TRUE;
      gb_warn (warnings,
               _ ("No developable surface joins the edges of strake %u from x = %s to %s. Its "
                  "rulings twist by up to %s."),
               twist->number, rounded (twist->from, 100, GB_LENGTH).text,
               rounded (twist->to, 100, GB_LENGTH).text,
               rounded (twist->greatest, 10, GB_ANGLE).text);
    }
  return any;
}

static void
warn_of_moves (const GbRulings *rulings, double beam, gboolean made, GPtrArray *warnings)
{
  g_autoptr (GArray) moves = gb_rulings_moves (rulings);
  for (guint i = 0; i < moves->len; i++)
    {
      const GbChineMove *move = &g_array_index (moves, GbChineMove, i);
      g_autofree char *across =
          g_strdup_printf (move->by.y > 0 ? _ ("%s mm out") : _ ("%s mm in"),
                           gb_number_fixed (1000 * fabs (move->by.y), 1).text);
      g_autofree char *upward =
          g_strdup_printf (move->by.z > 0 ? _ ("%s mm up") : _ ("%s mm down"),
                           gb_number_fixed (1000 * fabs (move->by.z), 1).text);
      if (move->number == 0)
        gb_warn (warnings,
                 made ? _ ("To develop the strakes, the corner at x = %s and z = %s has been "
                           "rounded by %s mm.")
                      : _ ("To develop the strakes, round the corner at x = %s and z = %s by about "
                           "%s mm."),
                 rounded (move->at.x, 100, GB_LENGTH).text,
                 rounded (move->at.z, 100, GB_LENGTH).text,
                 gb_number_fixed (1000 * gb_vec3_length (move->by), 0).text);
      else if (gb_vec3_length (move->by) > NOTABLE * beam)
        gb_warn (
            warnings,
            made ? _ ("To develop the strakes, chine %u has moved by up to %s and %s, at x = %s.")
                 : _ ("To develop the strakes, move chine %u about %s and %s near x = %s."),
            move->number, across, upward, rounded (move->at.x, 100, GB_LENGTH).text);
    }
}

static gboolean
apply (const GbEdit *edit, GbAfloat *afloat, GPtrArray *warnings, GError **error)
{
  Settings settings;
  gb_params_read (&group, edit->values, &settings);
  g_autoptr (GbRulings) rulings = gb_rulings_new (afloat->hull, settings.limits, warnings, error);
  if (!rulings)
    return FALSE;

  g_autoptr (GbHull) unmoved =
      settings.move ? NULL : gb_rulings_new_hull (rulings, warnings, error);
  if (!settings.move && !unmoved)
    return FALSE;
  if (warn_of_twists (rulings, settings.move ? NULL : warnings))
    {
      gb_rulings_ease (rulings);
      warn_of_moves (rulings, gb_box_size (afloat->hull->bounds).y, settings.move, warnings);
      if (warn_of_twists (rulings, settings.move ? warnings : NULL))
        gb_warn (warnings, _ ("Moving the chines is not enough. Ease the turn of the keel or the "
                              "sheer there, or add a chine."));
    }
  GbHull *developed =
      unmoved ? g_steal_pointer (&unmoved) : gb_rulings_new_hull (rulings, warnings, error);
  if (!developed)
    return FALSE;
  gb_hull_unref (afloat->hull);
  afloat->hull = developed;
  return TRUE;
}

GPtrArray *
gb_develop_rulings (const GbItem *item, GbHull *hull)
{
  Settings settings;
  gb_params_read (&group, item->values, &settings);
  g_autoptr (GbRulings) rulings = gb_rulings_new (hull, settings.limits, NULL, NULL);
  return rulings ? gb_rulings_lines (rulings, DRAWN) : gb_polylines_new ();
}

static void
guide (const GbItem *item, const GbSubject *subject, GArray *guides)
{
  g_autoptr (GPtrArray) lines = gb_develop_rulings (item, subject->hull);
  while (lines->len > 0)
    gb_guides_add_curve (guides, "develop.", g_ptr_array_steal_index_fast (lines, 0));
}

const GbEditKind gb_edit_develop = {
  .kind = { .name = "develop",
            .label = N_ ("Develop"),
            .help = N_ ("Makes each strake a surface that plywood or plate can be bent to"),
            .class = GB_ITEM_EDIT,
            .params = (const GbParamGroup *const[]){ &group, NULL },
            .guide = guide },
  .apply = apply,
};
