#include "analysis/afloat/datums.h"

#include "base/error.h"
#include "base/i18n.h"
#include "geometry/slices.h"

#include <string.h>

#define SHORTEST_WATERLINE 0.25 /* of the overall length, to put the perpendiculars at its ends */

static const GbStationMark *
find_mark (const GbHull *hull, double number)
{
  for (guint i = 0; i < hull->stations->len; i++)
    if (fabs (g_array_index (hull->stations, GbStationMark, i).number - number) < 1e-6)
      return &g_array_index (hull->stations, GbStationMark, i);
  return NULL;
}

int
gb_datums_own_intervals (const GbHull *hull)
{
  for (int number = 40; number > 0 && find_mark (hull, 0); number -= 10)
    if (find_mark (hull, number))
      return number;
  return 0;
}

GbDatums
gb_datums_of (const GbHull *hull)
{
  GbDatums datums = gb_datums_level (hull->draft);
  int intervals = gb_datums_own_intervals (hull);
  if (intervals > 0)
    {
      datums.ap = gb_lerp (hull->bounds.min.x, hull->bounds.max.x, find_mark (hull, 0)->share);
      datums.fp =
          gb_lerp (hull->bounds.min.x, hull->bounds.max.x, find_mark (hull, intervals)->share);
    }
  return datums;
}

GbExtent
gb_waterline_ends (const GbImmersion *wet, GbPlane water)
{
  double origin = water.offset * water.normal.x;
  return (GbExtent){ origin + wet->aft * wet->along.x, origin + wet->forward * wet->along.x };
}

void
gb_datums_settle_on (GbDatums *datums, GbExtent waterline, GbBox bounds)
{
  if (waterline.forward - waterline.aft <= SHORTEST_WATERLINE * gb_box_size (bounds).x)
    waterline = (GbExtent){ bounds.min.x, bounds.max.x };
  datums->ap = gb_is_set (datums->ap) ? datums->ap : waterline.aft;
  datums->fp = gb_is_set (datums->fp) ? datums->fp : waterline.forward;
}

/* A trim is stated between the perpendiculars, so they and the waterline are found by turns. */
void
gb_datums_settle (GbDatums *datums, const GbMesh *mesh)
{
  const GbDatums given = *datums;
  if (gb_is_set (given.ap) && gb_is_set (given.fp))
    return;

  GbBox bounds = gb_mesh_bounds (mesh);
  for (guint turn = 0; turn < (given.trim == 0 ? 1 : 6); turn++)
    {
      GbImmersion wet;
      GbPlane water = gb_datums_water (datums, given.draft, turn > 0 ? given.trim : 0);
      gboolean afloat = gb_immersion_compute (mesh, water, &wet, NULL);
      *datums = given;
      gb_datums_settle_on (datums, afloat ? gb_waterline_ends (&wet, water) : (GbExtent){ 0 },
                           bounds);
    }
}

double
gb_datums_base (const GbDatums *datums, GbBox bounds)
{
  if (gb_is_set (datums->baseline))
    return datums->baseline;
  return datums->draft > 0 && fabs (bounds.min.z) < 0.5 * gb_box_size (bounds).z ? 0 : bounds.min.z;
}

double
gb_datums_moulded_depth (const GbDatums *datums, const GbMesh *mesh, double x)
{
  double sheer = gb_slice_bounds (mesh, GB_ROLE_SHELL, x).max.z;
  return isfinite (sheer) ? sheer - gb_datums_base (datums, gb_mesh_bounds (mesh)) : GB_UNSET;
}

GbPlane
gb_datums_water (const GbDatums *datums, double draft, double trim)
{
  if (trim == 0)
    return gb_plane_level (draft);
  GbVec3 normal = gb_vec3_unit (gb_vec3 (trim, 0, datums->fp - datums->ap));
  return (GbPlane){ normal,
                    gb_vec3_dot (normal, gb_vec3 ((datums->ap + datums->fp) / 2, 0, draft)) };
}

double
gb_datums_draft_at (const GbDatums *datums, GbPlane water, double x)
{
  return (water.offset - water.normal.x * x) / water.normal.z
         - (gb_is_set (datums->baseline) ? datums->baseline : 0);
}

typedef struct
{
  double spacing;
  const char *zones;
  double aft_mark, forward_mark, keel;
} Settings;

/* clang-format off */
static const GbParam params[] = {
  { .name = "datum.frame_spacing", .label = N_ ("Frame spacing"), .quantity = GB_LENGTH,
    .help = N_ ("Frames are numbered forward from the aft perpendicular"),
    .offset = offsetof (Settings, spacing), .optional = TRUE, .min = 0.001, .max = 100,
    .per = "loa", .lo = 0.002, .hi = 0.1 },
  { .name = "datum.frame_zones", .label = N_ ("Frame zones"), .quantity = GB_TEXT,
    .help = N_ ("Each frame at which the spacing changes, with the new one: 12:700mm 40:800mm"),
    .offset = offsetof (Settings, zones) },
  { .name = "datum.aft_mark", .label = N_ ("Aft draught marks"), .quantity = GB_LENGTH,
    .help = N_ ("Their distance forward of the aft perpendicular"),
    .offset = offsetof (Settings, aft_mark), .min = -1000, .max = 1000, .per = "loa", .lo = -0.1,
    .hi = 0.2, .scale = GB_ALONG },
  { .name = "datum.forward_mark", .label = N_ ("Forward draught marks"), .quantity = GB_LENGTH,
    .help = N_ ("Their distance abaft the forward perpendicular"),
    .offset = offsetof (Settings, forward_mark), .min = -1000, .max = 1000, .per = "loa", .lo = -0.1,
    .hi = 0.2, .scale = GB_ALONG },
  { .name = "datum.keel_thickness", .label = N_ ("Keel below the baseline"),
    .quantity = GB_THICKNESS, .help = N_ ("The draught marks count from the keel’s underside"),
    .offset = offsetof (Settings, keel), .min = 0, .max = 10, .lo = 0, .hi = 0.3 },
};
/* clang-format on */

const GbParamGroup gb_framing_params = { .label = N_ ("Frames and draught marks"),
                                         GB_PARAMS (params) };

static gboolean
add_zone (GbFraming *framing, const char *text, GError **error)
{
  g_auto (GStrv) sides = g_strsplit (text, ":", -1);
  double number;
  double spacing;
  if (g_strv_length (sides) != 2 || !gb_number_parse (sides[0], &number) || number != floor (number)
      || !gb_quantity_parse (sides[1], GB_LENGTH, (GbUnits){ 0 }, &spacing, NULL) || !(spacing > 0))
    return gb_blame (error, GB_ERROR_VALUE, "datum.frame_zones",
                     _ ("“%s” is not a frame’s number and a spacing, such as 12:700mm"), text);
  if (number <= framing->zones[framing->n_zones - 1].number)
    return gb_blame (error, GB_ERROR_VALUE, "datum.frame_zones",
                     _ ("The zones must run forward from frame 1, and “%s” is out of order"), text);
  if (framing->n_zones == GB_MAX_FRAME_ZONES)
    return gb_blame (error, GB_ERROR_LIMIT, "datum.frame_zones",
                     _ ("There can be at most %d zones of frames"), GB_MAX_FRAME_ZONES);

  double x = gb_framing_x (framing, number);
  guint index = framing->n_zones++;
  framing->zones[index].number = number;
  framing->zones[index].x = x;
  framing->zones[index].spacing = spacing;
  return TRUE;
}

gboolean
gb_framing_read (const GbValues *values, const GbDatums *datums, GbFraming *out, GError **error)
{
  Settings settings;
  gb_params_read (&gb_framing_params, values, &settings);
  *out = (GbFraming){ gb_is_set (settings.spacing), { { 0, datums->ap, settings.spacing } } };

  g_auto (GStrv) zones = g_strsplit_set (settings.zones, " ;", -1);
  for (char **zone = zones; *zone; zone++)
    {
      if (g_str_has_suffix (*zone, ","))
        (*zone)[strlen (*zone) - 1] = '\0';
      if (**zone && out->n_zones == 0)
        return gb_blame (error, GB_ERROR_CONFLICT, "datum.frame_spacing",
                         _ ("The zones of frames need the spacing that they start with"));
      if (**zone && !add_zone (out, *zone, error))
        return FALSE;
    }
  return TRUE;
}

double
gb_framing_x (const GbFraming *framing, double number)
{
  guint i = 0;
  while (i + 1 < framing->n_zones && framing->zones[i + 1].number < number)
    i++;
  return framing->zones[i].x + (number - framing->zones[i].number) * framing->zones[i].spacing;
}

double
gb_framing_number (const GbFraming *framing, double x)
{
  guint i = 0;
  while (i + 1 < framing->n_zones && framing->zones[i + 1].x < x)
    i++;
  return framing->zones[i].number + (x - framing->zones[i].x) / framing->zones[i].spacing;
}

GbDraftMarks
gb_draft_marks_read (const GbValues *values, const GbDatums *datums)
{
  Settings settings;
  gb_params_read (&gb_framing_params, values, &settings);
  return (GbDraftMarks){ datums->ap + settings.aft_mark, datums->fp - settings.forward_mark,
                         settings.keel };
}
