#include "analysis/building/nest.h"

#include "analysis/building/packing.h"
#include "base/error.h"
#include "base/i18n.h"

static const GbChoice kinds[] = {
  [GB_NEST_AUTO] = { "auto", N_ ("To suit the hull") },
  [GB_NEST_PANELS] = { "panels", N_ ("Panels") },
  [GB_NEST_MOULDS] = { "moulds", N_ ("Moulds") },
  [GB_NEST_BOTH] = { "both", N_ ("Panels and moulds") },
  [GB_NEST_PLANKS] = { "planks", N_ ("Tapered planks") },
  { 0 },
};

static const GbChoice joints[] = {
  [GB_JOINT_SCARF] = { "scarf", N_ ("Scarf") },
  [GB_JOINT_PUZZLE] = { "puzzle", N_ ("Puzzle") },
  [GB_JOINT_BUTT] = { "butt", N_ ("Butt") },
  [GB_JOINT_NONE] = { "none", N_ ("No joints") },
  { 0 },
};

/* clang-format off */
static const GbParam params[] = {
  { .name = "nest.parts", .label = N_ ("Parts to nest"), .quantity = GB_CHOICE, .choices = kinds,
    .help = N_ ("Unless they are chosen, the panels of a hull with chines and the moulds of any other"),
    .offset = offsetof (GbNestSettings, parts) },
  { .name = "nest.length", .label = N_ ("Sheet length"), .quantity = GB_LENGTH,
    .help = N_ ("Along the face grain"),
    .offset = offsetof (GbNestSettings, length), .fallback = 2.44, .min = 0.05, .max = 50, .lo = 1, .hi = 12 },
  { .name = "nest.width", .label = N_ ("Sheet width"), .quantity = GB_LENGTH,
    .help = N_ ("Across the face grain"),
    .offset = offsetof (GbNestSettings, width), .fallback = 1.22, .min = 0.05, .max = 50, .lo = 0.5, .hi = 3 },
  { .name = "nest.gap", .label = N_ ("Gap between parts"), .quantity = GB_THICKNESS,
    .help = N_ ("At least the width of the cutter"),
    .offset = offsetof (GbNestSettings, gap), .fallback = 0.008, .min = 0.0002, .max = 0.2, .lo = 0.001, .hi = 0.03 },
  { .name = "nest.edge", .label = N_ ("Gap at the edge"), .quantity = GB_THICKNESS,
    .help = N_ ("Left uncut round the sheet"),
    .offset = offsetof (GbNestSettings, edge), .fallback = 0.005, .min = 0, .max = 0.5, .lo = 0, .hi = 0.05 },
  { .name = "nest.joint", .label = N_ ("Joint"), .quantity = GB_CHOICE, .choices = joints,
    .help = N_ ("Between the pieces of a part that is larger than the sheet"),
    .offset = offsetof (GbNestSettings, joint) },
  { .name = "nest.scarf", .label = N_ ("Scarf, 1 in"), .quantity = GB_RATIO, .when = "nest.joint=scarf",
    .help = N_ ("The length of a scarf over the thickness"),
    .offset = offsetof (GbNestSettings, scarf_ratio), .fallback = 8, .min = 1, .max = 20, .lo = 4, .hi = 12 },
  { .name = "nest.across", .label = N_ ("Across the grain"), .quantity = GB_FLAG,
    .help = N_ ("A part may lie across the sheet; otherwise it stays within 20° of its length"),
    .offset = offsetof (GbNestSettings, across), .fallback = 1, .max = 1 },
};

static const GbResult results[] = {
  { "sheet_count", N_ ("Sheets"), N_ ("That the nested parts take"), GB_COUNT, offsetof (GbNest, sheet_count) },
  { "least_sheets", N_ ("Sheets by area"), N_ ("The fewest that have the area of the parts"), GB_COUNT, offsetof (GbNest, least_sheets) },
  { "part_area", N_ ("Area of parts"), N_ ("As they are cut, with their margins and scarfs"), GB_AREA, offsetof (GbNest, part_area) },
  { "used_share", N_ ("Share used"), N_ ("The area of the parts over that of the sheets"), GB_RATIO, offsetof (GbNest, used_share) },
};
/* clang-format on */

const GbParamGroup gb_nest_params = { .label = N_ ("Nesting"), .page = "nest", GB_PARAMS (params) };
const GbResultGroup gb_nest_results = { N_ ("Nesting"), GB_RESULTS (results) };

static GPtrArray *
lists_new (void)
{
  return g_ptr_array_new_with_free_func ((GDestroyNotify) g_ptr_array_unref);
}

/* Every piece that is cut for the parts of one `thickness`. */
static GPtrArray *
list_pieces (const GPtrArray *parts, double thickness, GbJointing how, GError **error)
{
  g_autoptr (GPtrArray) pieces = gb_flat_parts_new ();
  for (guint i = 0; i < parts->len; i++)
    {
      const GbFlatPart *part = parts->pdata[i];
      for (int port = 0; part->thickness == thickness && port <= !!part->paired; port++)
        {
          g_autofree char *name = g_strdup_printf (!part->paired ? "%s"
                                                   : port        ? _ ("%s, port")
                                                                 : _ ("%s, starboard"),
                                                   part->name);
          g_autoptr (GbFlatPart) hand =
              gb_flat_part_new_posed (part, name, (GbPose){ .flipped = port });
          if (!gb_part_divide (hand, how, pieces, error))
            return NULL;
        }
    }
  return g_steal_pointer (&pieces);
}

static double
total_area (const GPtrArray *parts)
{
  double area = 0;
  for (guint i = 0; i < parts->len; i++)
    area += gb_region_area (((const GbFlatPart *) parts->pdata[i])->outline);
  return area;
}

static void
add_sheets (GbNest *nest, const GPtrArray *pieces, const GbPacking *packing, double edge)
{
  guint first = nest->sheets->len;
  for (guint i = 0; i < packing->n_sheets; i++)
    g_ptr_array_add (nest->sheets, gb_flat_parts_new ());
  for (guint i = 0; i < pieces->len; i++)
    {
      const GbFlatPart *piece = pieces->pdata[i];
      GbPose pose = packing->places[i].pose;
      pose.shift = gb_vec3_add (pose.shift, gb_vec3 (edge, edge, 0));
      g_ptr_array_add (nest->sheets->pdata[first + packing->places[i].sheet],
                       gb_flat_part_new_posed (piece, piece->name, pose));
    }
  nest->part_area += total_area (pieces);
  nest->least_sheets += ceil (total_area (pieces) / (nest->size.x * nest->size.y));
}

/* Each way of placing the joints is tried, until one needs no more sheets than the area does. */
static gboolean
nest_thickness (GbNest *nest, const GPtrArray *parts, double thickness,
                const GbNestSettings *settings, const GbProgress *progress, GError **error)
{
  GbVec3 room = { settings->length - 2 * settings->edge, settings->width - 2 * settings->edge, 0 };
  GbJointing how = { settings->joint, settings->scarf_ratio, 0, room, settings->across };
  g_autoptr (GPtrArray) best_pieces = NULL;
  g_autoptr (GbPacking) best = NULL;
  for (how.placing = 0; how.placing < GB_N_JOINT_PLACINGS; how.placing++)
    {
      g_autoptr (GPtrArray) pieces = list_pieces (parts, thickness, how, error);
      g_autoptr (GbPacking) packing =
          pieces ? gb_packing_new (pieces, room, settings->gap, settings->across, progress, error)
                 : NULL;
      if (!packing)
        return FALSE;
      if (best && packing->n_sheets >= best->n_sheets)
        continue;
      g_clear_pointer (&best, gb_packing_free);
      g_clear_pointer (&best_pieces, g_ptr_array_unref);
      best = g_steal_pointer (&packing);
      best_pieces = g_steal_pointer (&pieces);
      if (best->n_sheets <= ceil (total_area (best_pieces) / (room.x * room.y)))
        break;
    }
  add_sheets (nest, best_pieces, best, settings->edge);
  return TRUE;
}

static gboolean
is_first_of_its_thickness (const GPtrArray *parts, guint index)
{
  const GbFlatPart *const *all = (gconstpointer) parts->pdata;
  for (guint i = 0; i < index; i++)
    if (all[i]->thickness == all[index]->thickness)
      return FALSE;
  return TRUE;
}

GbNest *
gb_nest_new (const GPtrArray *parts, const GbNestSettings *settings, const GbProgress *progress,
             GError **error)
{
  if (4 * settings->edge > fmin (settings->length, settings->width))
    {
      gb_error_set (error, GB_ERROR_CONFLICT, "nest.edge nest.length nest.width",
                    _ ("The gap at the edge leaves too little of the sheet"));
      return NULL;
    }

  g_autoptr (GbNest) nest = g_new0 (GbNest, 1);
  nest->size = gb_vec3 (settings->length, settings->width, 0);
  nest->sheets = lists_new ();
  for (guint i = 0; i < parts->len; i++)
    if (is_first_of_its_thickness (parts, i)
        && !nest_thickness (nest, parts, ((const GbFlatPart *) parts->pdata[i])->thickness,
                            settings, progress, error))
      return NULL;
  nest->sheet_count = nest->sheets->len;
  nest->used_share = nest->part_area / (nest->sheet_count * nest->size.x * nest->size.y);
  return g_steal_pointer (&nest);
}

void
gb_nest_free (GbNest *nest)
{
  g_ptr_array_unref (nest->sheets);
  g_free (nest);
}

GbTable *
gb_nest_tabulate (const GbNest *nest)
{
  GbTable *table = gb_table_new (_ ("Cutting list"));
  gb_table_add_column (table, "number", _ ("Piece"), GB_COUNT);
  gb_table_add_column (table, "sheet", _ ("Sheet"), GB_COUNT);
  gb_table_add_column (table, "name", _ ("Part"), GB_TEXT);
  gb_table_add_column (table, "thickness", _ ("Thickness"), GB_THICKNESS);
  gb_table_add_column (table, "area", _ ("Area"), GB_AREA);
  for (guint sheet = 0; sheet < nest->sheets->len; sheet++)
    {
      const GPtrArray *parts = nest->sheets->pdata[sheet];
      for (guint i = 0; i < parts->len; i++)
        {
          const GbFlatPart *part = parts->pdata[i];
          guint row = gb_table_add_numbers (table, (double[]){ gb_table_n_rows (table) + 1,
                                                               sheet + 1, GB_UNSET, part->thickness,
                                                               gb_region_area (part->outline) });
          gb_table_set_text (table, row, 2, part->name);
        }
    }
  return table;
}
