/* The edit that changes her length, beam, draught and depth, each apart from the others. */

#include "analysis/hydrostatics.h"
#include "base/error.h"
#include "base/i18n.h"
#include "geometry/subdivide.h"
#include "variation/edit.h"
#include "variation/heights.h"

#define BLEND_FACES 6 /* over the height of the blend, on a mesh */

typedef struct
{
  double factor, lpp, beam, draft, depth, depth_moulded;
} Sizes;

#define SIZE(field)                                                                                \
  .name = "scale." #field, .follows = #field, .optional = TRUE, .quantity = GB_LENGTH,             \
  .offset = offsetof (Sizes, field), .per = #field, .lo = 0.6, .hi = 1.5, .min = 0.0001

/* clang-format off */
static const GbParam params[] = {
  { .name = "scale.factor", .label = N_ ("Factor"), .quantity = GB_RATIO,
    .help = N_ ("Multiplies every size that is not given below: 0.05 makes a model at 1:20"),
    .offset = offsetof (Sizes, factor), .fallback = 1, .min = 0.001, .max = 1000, .lo = 0.5, .hi = 2 },
  { SIZE (lpp), .label = N_ ("Lpp"), .max = 2000,
    .help = N_ ("The length between perpendiculars; the hull is stretched about x = 0") },
  { SIZE (beam), .label = N_ ("Beam"), .max = 500, .help = N_ ("The greatest breadth") },
  { SIZE (draft), .label = N_ ("Draught"), .max = 200,
    .help = N_ ("The design draught; the underwater body is scaled to it, and keeps its coefficients") },
  { SIZE (depth), .label = N_ ("Depth"), .max = 200, .replaces = "scale.depth_moulded",
    .help = N_ ("The height of the sheer’s highest point; only the topsides are scaled") },
  { SIZE (depth_moulded), .label = N_ ("Moulded depth"), .max = 200, .replaces = "scale.depth",
    .help = N_ ("The height of the sheer amidships; only the topsides are scaled") },
};
/* clang-format on */

static const GbParamGroup group = { .label = N_ ("Scale"), GB_PARAMS (params) };

typedef struct
{
  double along, across, up;
  gboolean uneven; /* `heights` then come after `up` */
  GbHeights heights;
} Scaling;

static GbVec3
move (GbVec3 point, gconstpointer data)
{
  const Scaling *scaling = data;
  point = gb_vec3 (point.x * scaling->along, point.y * scaling->across, point.z * scaling->up);
  return scaling->uneven ? gb_heights_move (point, &scaling->heights) : point;
}

static gboolean
plan_heights (const Sizes *sizes, const GbAfloat *afloat, const GbHydrostatics *was,
              Scaling *scaling, GError **error)
{
  GbDatums datums = gb_afloat_datums (afloat);
  double base = sizes->factor * gb_datums_base (&datums, afloat->hull->bounds);
  GbLevels from = { sizes->factor * was->draft, sizes->factor * was->depth };
  GbLevels to = { gb_is_set (sizes->draft) ? sizes->draft : from.water,
                  gb_is_set (sizes->depth) ? sizes->depth : from.sheer };
  if (gb_is_set (sizes->depth_moulded))
    {
      from.sheer = base + sizes->factor * was->depth_moulded;
      to.sheer = base + sizes->depth_moulded;
    }

  if (!(from.sheer > from.water))
    return gb_blame (error, GB_ERROR_METHOD, "datum.draft",
                     _ ("She has no freeboard at her design draught, so no topsides to scale"));
  if (!(to.water > base))
    return gb_blame (error, GB_ERROR_CONFLICT, "scale.draft",
                     _ ("A draught of %s is not above the baseline"),
                     gb_quantity_brief (to.water, GB_LENGTH).text);
  if (!(to.sheer > to.water))
    return gb_blame (error, GB_ERROR_CONFLICT, "scale.draft scale.depth",
                     _ ("A draught of %s leaves no freeboard under a sheer at %s"),
                     gb_quantity_brief (to.water, GB_LENGTH).text,
                     gb_quantity_brief (to.sheer, GB_LENGTH).text);
  scaling->uneven = TRUE;
  scaling->heights = gb_heights_new (base, from, to);
  return TRUE;
}

static gboolean
plan (const GbValues *values, const GbAfloat *afloat, Scaling *scaling, GError **error)
{
  Sizes sizes;
  gb_params_read (&group, values, &sizes);
  *scaling = (Scaling){ sizes.factor, sizes.factor, sizes.factor };
  if (gb_is_set (sizes.beam))
    scaling->across = sizes.beam / gb_box_size (afloat->hull->bounds).y;

  gboolean heights =
      gb_is_set (sizes.draft) || gb_is_set (sizes.depth) || gb_is_set (sizes.depth_moulded);
  if (!heights && !gb_is_set (sizes.lpp))
    return TRUE;

  GbHydrostatics was;
  GbDatums datums = gb_afloat_datums (afloat);
  if (!gb_hydrostatics_compute_designed (afloat->hull->mesh, &datums, 1, &was, error))
    return FALSE;
  was.depth_moulded =
      gb_datums_moulded_depth (&datums, afloat->hull->mesh, (was.datums.ap + was.datums.fp) / 2);
  if (gb_is_set (sizes.lpp))
    scaling->along = sizes.lpp / was.lpp;
  return !heights || plan_heights (&sizes, afloat, &was, scaling, error);
}

/* A face that crosses the waterline stays flat while the heights bend, so the waterline's ends move
 * by a little. The length is stretched by as much. */
static void
restore_length (GbAfloat *afloat, double lpp)
{
  GbHydrostatics now;
  GbDatums datums = gb_afloat_datums (afloat);
  if (!gb_hydrostatics_compute_designed (afloat->hull->mesh, &datums, 1, &now, NULL)
      || fabs (now.lpp / lpp - 1) < 1e-6)
    return;

  Scaling stretch = { lpp / now.lpp, 1, 1 };
  g_autoptr (GbHull) hull = afloat->hull;
  afloat->hull = gb_hull_new_mapped (hull, move, &stretch, afloat->draft);
  afloat->ap *= stretch.along;
  afloat->fp *= stretch.along;
}

static gboolean
apply (const GbEdit *edit, GbAfloat *afloat, GPtrArray *warnings, GError **error)
{
  Scaling scaling;
  if (!plan (edit->values, afloat, &scaling, error))
    return FALSE;
  if (scaling.along == 1 && scaling.across == 1 && scaling.up == 1 && !scaling.uneven)
    return TRUE;

  g_autoptr (GbHull) hull = afloat->hull;
  gboolean bends = scaling.uneven && !gb_heights_are_even (&scaling.heights);
  double tallest =
      fmax (scaling.heights.blend / scaling.up / BLEND_FACES, gb_box_size (hull->bounds).z / 40);
  g_autoptr (GbHull) pliable =
      bends && hull->strakes->len == 0
          ? gb_hull_new_subdivided (hull, gb_vec3 (HUGE_VAL, HUGE_VAL, tallest))
          : gb_hull_ref (hull);

  afloat->draft = move (gb_vec3 (0, 0, afloat->draft), &scaling).z;
  afloat->hull = gb_hull_new_mapped (pliable, move, &scaling, afloat->draft);
  afloat->ap *= scaling.along;
  afloat->fp *= scaling.along;
  afloat->baseline *= scaling.up;
  afloat->trim *= scaling.up * (scaling.uneven ? scaling.heights.under : 1);

  double lpp = gb_values_get (edit->values, "scale.lpp").number;
  if (bends && gb_is_set (lpp))
    restore_length (afloat, lpp);
  return TRUE;
}

static GbVec3
carry (const GbValues *values, const GbAfloat *before, const GbAfloat *after, GbVec3 point)
{
  GbBox from = before->hull->bounds;
  GbBox to = after->hull->bounds;
  GbVec3 carried = gb_edit_carry_in_bounds (values, before, after, point);
  if (before->draft > from.min.z && before->draft < from.max.z)
    {
      gboolean wet = point.z < before->draft;
      double share = (point.z - before->draft) / ((wet ? from.min.z : from.max.z) - before->draft);
      carried.z = gb_lerp (after->draft, wet ? to.min.z : to.max.z, share);
    }
  return carried;
}

const GbEditKind gb_edit_scale = {
  .kind = { .name = "scale",
            .label = N_ ("Scale"),
            .help = N_ ("Changes her length, beam, draught and depth, or makes a scale model"),
            .class = GB_ITEM_EDIT,
            .params = (const GbParamGroup *const[]){ &group, NULL } },
  .apply = apply,
  .placed = TRUE,
  .carry = carry,
  .resizes = TRUE,
};
