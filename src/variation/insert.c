/* The edit that adds or removes parallel middle body, and leaves the ends as they are. */

#include "analysis/analysis.h"
#include "analysis/form.h"
#include "base/error.h"
#include "base/i18n.h"
#include "geometry/subdivide.h"
#include "variation/edit.h"
#include "variation/lengthen.h"

#define MOST_REMOVED 0.9  /* of the parallel body */
#define CLEAR_OF_ENDS 0.1 /* of her length: for a hull that is fullest at a raked transom */
#define EASING 0.08       /* of it, at each end, over which its shrinking sets in */

typedef struct
{
  double length, x;
} Insertion;

/* clang-format off */
static const GbParam params[] = {
  { .name = "insert.length", .label = N_ ("Added length"), .quantity = GB_LENGTH,
    .help = N_ ("Of the new parallel body; a negative length shortens the one that she has"),
    .offset = offsetof (Insertion, length), .min = -1000, .max = 1000, .per = "lwl", .lo = -0.2,
    .hi = 0.4, .scale = GB_ALONG },
  { .name = "insert.x", .label = N_ ("Cut at"), .quantity = GB_LENGTH, .optional = TRUE,
    .help = N_ ("The x at which she is cut; her greatest section unless given"),
    .offset = offsetof (Insertion, x), .min = -5000, .max = 5000, .around = "lcb", .per = "lwl",
    .lo = -0.25, .hi = 0.25, .scale = GB_AT_X },
};
/* clang-format on */

static const GbParamGroup group = { .label = N_ ("Parallel body"), GB_PARAMS (params) };

/* What lies forward of the stretch moves by `length`. For a cut, the stretch is one place. */
typedef struct
{
  GbExtent stretch;
  double length;
} Shift;

static double
eased (double t)
{
  t = fmax (t, 0) / EASING;
  return EASING * (t < 1 ? t * t * t * (1 - t / 2) : t - 0.5);
}

static GbVec3
shift_point (GbVec3 point, gconstpointer data)
{
  const Shift *shift = data;
  if (point.x >= shift->stretch.forward)
    point.x += shift->length;
  else if (point.x > shift->stretch.aft)
    {
      double t = (point.x - shift->stretch.aft) / (shift->stretch.forward - shift->stretch.aft);
      point.x += shift->length * (eased (t) - eased (t - 1 + EASING)) / (1 - EASING);
    }
  return point;
}

static Shift
shift_of (const Insertion *insertion, const GbSac *sac)
{
  GbExtent parallel = gb_form_parallel_span (sac);
  if (insertion->length < 0)
    return (Shift){ parallel, insertion->length };

  double x = gb_is_set (insertion->x) ? insertion->x
             : parallel.aft < parallel.forward
                 ? (parallel.aft + parallel.forward) / 2
                 : CLAMP (sac->greatest_at, gb_lerp (sac->aft, sac->forward, CLEAR_OF_ENDS),
                          gb_lerp (sac->forward, sac->aft, CLEAR_OF_ENDS));
  return (Shift){ { x, x }, insertion->length };
}

static GbHull *
shorten (GbHull *hull, const Shift *shift, double x, GError **error)
{
  GbExtent parallel = shift->stretch;
  double most = MOST_REMOVED * fmax (0, parallel.forward - parallel.aft);
  if (-shift->length > most)
    gb_error_set (error, GB_ERROR_UNREACHABLE, "insert.length",
                  _ ("She has too little parallel body to lose %s: the most is %s"),
                  gb_quantity_brief (-shift->length, GB_LENGTH).text,
                  gb_quantity_brief (most, GB_LENGTH).text);
  else if (x < parallel.aft || x > parallel.forward)
    gb_error_set (error, GB_ERROR_CONFLICT, "insert.x",
                  _ ("Only her parallel body can be shortened, and it runs from %s to %s"),
                  gb_quantity_brief (parallel.aft, GB_LENGTH).text,
                  gb_quantity_brief (parallel.forward, GB_LENGTH).text);
  else if (hull->strakes->len > 0)
    return gb_hull_new_mapped (hull, shift_point, shift, hull->draft);
  else
    {
      g_autoptr (GbHull) once = gb_hull_new_parted_at (hull, parallel.aft);
      g_autoptr (GbHull) twice = gb_hull_new_parted_at (once, parallel.forward);
      return gb_hull_new_mapped (twice, shift_point, shift, hull->draft);
    }
  return NULL;
}

static GbHull *
lengthen (GbHull *hull, const Shift *shift, const GbSac *sac, GPtrArray *warnings, GError **error)
{
  double x = shift->stretch.aft;
  GbHull *longer = x > hull->bounds.min.x && x < hull->bounds.max.x
                       ? gb_hull_new_lengthened (hull, x, shift->length)
                       : NULL;
  if (!longer)
    gb_error_set (error, GB_ERROR_CONFLICT, "insert.x",
                  _ ("She cannot be cut at %s: choose a place clear of her ends"),
                  gb_quantity_brief (x, GB_LENGTH).text);
  else if (x < sac->aft_shoulder.outer || x > sac->forward_shoulder.outer)
    gb_warn (warnings,
             _ ("Her lines are not parallel at %s, so the inserted body has a knuckle at each end"),
             gb_quantity_brief (x, GB_LENGTH).text);
  return longer;
}

static gboolean
apply (const GbEdit *edit, GbAfloat *afloat, GPtrArray *warnings, GError **error)
{
  Insertion insertion;
  GbHydrostatics was;
  gb_params_read (&group, edit->values, &insertion);
  if (insertion.length == 0)
    return TRUE;
  if (!gb_hydrostatics_compute_basic (afloat->hull->mesh, afloat->draft, 1, &was, error))
    return FALSE;

  Shift shift = shift_of (&insertion, &was.sac);
  GbHull *hull = shift.length < 0 ? shorten (afloat->hull, &shift, insertion.x, error)
                                  : lengthen (afloat->hull, &shift, &was.sac, warnings, error);
  if (!hull)
    return FALSE;

  /* Her own stations are no longer evenly numbered. */
  g_array_set_size (hull->stations, 0);
  gb_hull_unref (afloat->hull);
  afloat->hull = hull;
  afloat->ap = shift_point (gb_vec3 (afloat->ap, 0, 0), &shift).x;
  afloat->fp = shift_point (gb_vec3 (afloat->fp, 0, 0), &shift).x;
  return TRUE;
}

static GbVec3
carry (const GbValues *values, const GbAfloat *before, const GbAfloat *after, GbVec3 point)
{
  Insertion insertion;
  GbSac sac = { 0 };
  gb_params_read (&group, values, &insertion);
  if (insertion.length < 0 || !gb_is_set (insertion.x))
    gb_sac_compute (before->hull->mesh, before->draft, &sac);
  Shift shift = shift_of (&insertion, &sac);
  return shift_point (point, &shift);
}

static void
suit (const GbSubject *subject, GbValues *values)
{
  gb_values_set (values, "insert.length",
                 GB_NUMBER (gb_number_round_step (subject->hydro.lwl / 20)));
}

const GbEditKind gb_edit_insert = {
  .kind = { .name = "insert",
            .label = N_ ("Parallel body"),
            .help = N_ ("Adds or removes parallel middle body, and leaves her ends as they are"),
            .class = GB_ITEM_EDIT,
            .params = (const GbParamGroup *const[]){ &group, NULL },
            .suit = suit },
  .apply = apply,
  .carry = carry,
};
