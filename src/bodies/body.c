#include "bodies/body.h"

#include "base/error.h"
#include "base/i18n.h"

static const GbChoice effects[] = { { "add", N_ ("Add") }, { "cut", N_ ("Cut") }, { 0 } };

/* clang-format off */
#define BODY_PARAMS(effect)                                                                        \
  { .name = "body.effect", .label = N_ ("Effect"), .quantity = GB_CHOICE, .choices = effects,      \
    .help = N_ ("Whether it is united with what comes before it, or cut from that"),               \
    .fallback = (effect) },                                                                        \
  { .name = "body.pair", .label = N_ ("In a pair"), .quantity = GB_FLAG, .max = 1,                 \
    .help = N_ ("It has a mirror image on the other side") },                                      \
  { .name = "body.shown", .label = N_ ("Drawn and exported"), .quantity = GB_FLAG, .fallback = 1,  \
    .help = N_ ("Off, it is left out of drawings and exports, but still counts in the figures"),   \
    .max = 1 }
/* clang-format on */

static const GbParam adding[] = { BODY_PARAMS (0) };
static const GbParam cutting[] = { BODY_PARAMS (1) };

const GbParamGroup gb_body_adds = { .label = N_ ("As a body"), GB_PARAMS (adding) };
const GbParamGroup gb_body_cuts = { .label = N_ ("As a body"), GB_PARAMS (cutting) };

gboolean
gb_body_is_cut (const GbItem *item)
{
  return g_str_equal (gb_item_get (item, "body.effect").text, "cut");
}

GbHull *
gb_body_finish (const GbLoft *loft, GbRole role, GError **error)
{
  GbHull *hull = gb_loft_finish (loft, 0, error);
  for (guint i = 0; hull && i < hull->mesh->n_triangles; i++)
    hull->mesh->triangles[i].role = (guint8) role;
  for (guint i = 0; hull && i < hull->strakes->len; i++)
    g_array_index (hull->strakes, GbStrake, i).role = role;
  return hull;
}

gboolean
gb_body_check_ends (double aft, double fore, const char *names, GError **error)
{
  return fore > aft
         || gb_blame (error, GB_ERROR_CONFLICT, names,
                      _ ("Its forward end, at %s, must lie ahead of its aft end, at %s"),
                      gb_quantity_brief (fore, GB_LENGTH).text,
                      gb_quantity_brief (aft, GB_LENGTH).text);
}

void
gb_body_suggest (GbValues *values, const char *name, double value)
{
  char text[G_ASCII_DTOSTR_BUF_SIZE];
  if (isfinite (value))
    gb_values_set (
        values, name,
        GB_NUMBER (g_ascii_strtod (g_ascii_formatd (text, sizeof text, "%.3g", value), NULL)));
}

void
gb_body_add_handle (GArray *guides, const char *name, GbView view, GbVec3 point, GbVec3 direction)
{
  gb_guides_add_dimension (guides, name, view, point, point, direction, 1);
}
