#include "analysis/building/print-model.h"

#include "analysis/building/hollow.h"
#include "base/error.h"
#include "base/i18n.h"
#include "geometry/clip.h"
#include "geometry/solid/combine.h"

#define SOLID_ENDS 4  /* stretches at each end that may be too thin for a hollow */
#define THINNEST 0.95 /* of the wall */
#define MOST_PIECES 200
#define APART 0.02 /* of the length, between pieces */

/* clang-format off */
static const GbParam params[] = {
  { .name = "print.scale", .label = N_ ("Model scale, 1 to"), .quantity = GB_RATIO,
    .help = N_ ("Unless it is given, the scale of the drawings if they have one, and otherwise full size"),
    .offset = offsetof (GbPrintSettings, scale), .optional = TRUE, .min = 0.01, .max = 10000, .lo = 5, .hi = 500 },
  { .name = "export.shell", .label = N_ ("Wall of the model"), .quantity = GB_THICKNESS,
    .help = N_ ("Its thickness as printed; zero makes it solid"),
    .offset = offsetof (GbPrintSettings, wall), .min = 0, .max = 10, .lo = 0, .hi = 0.006 },
  { .name = "print.open", .label = N_ ("Leave the deck off"), .quantity = GB_FLAG,
    .help = N_ ("Of a model that has a wall"),
    .offset = offsetof (GbPrintSettings, open), .max = 1 },
  { .name = "print.half", .label = N_ ("Half model"), .quantity = GB_FLAG,
    .help = N_ ("Only the starboard side, closed on the centreplane"),
    .offset = offsetof (GbPrintSettings, half), .max = 1 },
  { .name = "print.bed_length", .label = N_ ("Bed length"), .quantity = GB_THICKNESS,
    .help = N_ ("A longer model is split into equal pieces"),
    .offset = offsetof (GbPrintSettings, bed_length), .optional = TRUE, .min = 0.01, .max = 100, .lo = 0.1, .hi = 0.6 },
  { .name = "print.bed_width", .label = N_ ("Bed width"), .quantity = GB_THICKNESS,
    .help = N_ ("A wider model is split into equal pieces"),
    .offset = offsetof (GbPrintSettings, bed_width), .optional = TRUE, .min = 0.01, .max = 100, .lo = 0.1, .hi = 0.6 },
  { .name = "print.bed_height", .label = N_ ("Bed height"), .quantity = GB_THICKNESS,
    .help = N_ ("A taller model is split into equal pieces"),
    .offset = offsetof (GbPrintSettings, bed_height), .optional = TRUE, .min = 0.01, .max = 100, .lo = 0.1, .hi = 0.6 },
};
/* clang-format on */

const GbParamGroup gb_print_params = { .label = N_ ("Model to print"),
                                       .page = "export",
                                       GB_PARAMS (params) };

static GbText
in_millimetres (double length)
{
  return gb_quantity_format (length, GB_THICKNESS, (GbUnits){ GB_UNITS_METRIC });
}

static gboolean
check_wall (const GbHollow *hollow, GbBox box, double wall, double scale, GError **error)
{
  guint tightest = SOLID_ENDS;
  for (guint i = SOLID_ENDS; i < GB_HOLLOW_STRETCHES - SOLID_ENDS; i++)
    tightest = hollow->room[i] < hollow->room[tightest] ? i : tightest;
  double x = gb_lerp (box.min.x, box.max.x, (tightest + 0.5) / GB_HOLLOW_STRETCHES);
  if (hollow->room[tightest] <= wall * scale || hollow->mesh->n_triangles == 0)
    return gb_blame (
        error, GB_ERROR_CONFLICT, "export.shell print.scale",
        _ ("A wall of %s leaves no hollow near x = %s, where the model allows about %s"),
        in_millimetres (wall).text, gb_quantity_brief (round (100 * x) / 100, GB_LENGTH).text,
        in_millimetres (hollow->room[tightest] / scale).text);
  if (hollow->thinnest < THINNEST * wall * scale)
    return gb_blame (error, GB_ERROR_LIMIT, "export.shell print.scale",
                     _ ("A wall of %s is too thin for a model %s long: in places it would be only "
                        "%s. Thicken it, or make the model smaller"),
                     in_millimetres (wall).text,
                     gb_quantity_brief (gb_box_size (box).x / scale, GB_LENGTH).text,
                     in_millimetres (fmax (hollow->thinnest, 0) / scale).text);
  return TRUE;
}

static GbMesh *
hollowed (GbMesh *vessel, const GbPrintSettings *settings, double scale, const GbProgress *progress,
          GError **error)
{
  g_autoptr (GbHollow) hollow =
      gb_hollow_new (vessel, settings->wall * scale, settings->open, progress, error);
  if (!hollow || !check_wall (hollow, gb_mesh_bounds (vessel), settings->wall, scale, error))
    return NULL;
  GbOperand operands[] = { { vessel }, { hollow->mesh, GB_COMBINE_CUT } };
  GbMesh *shell = gb_mesh_combine (operands, 2, NULL, error);
  if (shell && operands[1].parts)
    {
      gb_error_set (error, GB_ERROR_CONFLICT, "print.open",
                    _ ("Without her deck the model falls apart. Leave out the bodies that stand on "
                       "it, or keep the deck"));
      g_clear_pointer (&shell, gb_mesh_unref);
    }
  return shell;
}

static GPtrArray *
meshes_new (void)
{
  return g_ptr_array_new_with_free_func ((GDestroyNotify) gb_mesh_unref);
}

static GbMesh *
below (const GbMesh *mesh, GbVec3 normal, double offset)
{
  return gb_mesh_new_clipped (mesh, (GbPlane){ normal, offset },
                              &(GbTriangle){ .role = GB_ROLE_TRANSOM });
}

/* Parts each of the `pieces` in `count` along `axis`, on which they all reach from `lo` to `hi`. */
static void
split (GPtrArray *pieces, GbVec3 axis, double lo, double hi, guint count, double apart)
{
  for (guint n = count > 1 ? pieces->len : 0; n > 0; n--)
    {
      g_autoptr (GbMesh) rest = g_ptr_array_steal_index (pieces, 0);
      for (guint k = 0; k < count; k++)
        {
          double at = gb_lerp (lo, hi, (k + 1.0) / count);
          g_autoptr (GbMesh) whole = g_steal_pointer (&rest);
          g_autoptr (GbMesh) piece = k + 1 < count ? below (whole, axis, at) : gb_mesh_copy (whole);
          rest = k + 1 < count ? below (whole, gb_vec3_scale (axis, -1), -at) : NULL;
          piece->n_port_triangles = piece->n_port_vertices = 0;
          for (guint v = 0; v < piece->n_vertices; v++)
            piece->vertices[v] = gb_vec3_add_scaled (piece->vertices[v], axis, k * apart);
          if (piece->n_triangles > 0)
            g_ptr_array_add (pieces, g_steal_pointer (&piece));
        }
    }
}

static GbVec3
shrink (GbVec3 point, gconstpointer scale)
{
  return gb_vec3_scale (point, 1 / *(const double *) scale);
}

GPtrArray *
gb_print_model_new (GbMesh *vessel, const GbPrintSettings *settings, const GbProgress *progress,
                    GError **error)
{
  double scale = gb_is_set (settings->scale) ? settings->scale : 1;
  GbBox box = gb_mesh_bounds (vessel);
  box.max.y = settings->half ? 0 : box.max.y;
  box = (GbBox){ shrink (box.min, &scale), shrink (box.max, &scale) };
  GbVec3 size = gb_box_size (box);
  GbVec3 counts = { fmax (ceil (size.x / settings->bed_length), 1),
                    fmax (ceil (size.y / settings->bed_width), 1),
                    fmax (ceil (size.z / settings->bed_height), 1) };
  if (counts.x * counts.y * counts.z > MOST_PIECES)
    {
      gb_error_set (error, GB_ERROR_LIMIT, "print.scale print.bed_length",
                    _ ("A model %s long would be more than %d pieces on this bed"),
                    gb_quantity_brief (size.x, GB_LENGTH).text, MOST_PIECES);
      return NULL;
    }
  if (settings->open && settings->wall == 0)
    {
      gb_error_set (error, GB_ERROR_CONFLICT, "print.open export.shell",
                    _ ("A model without a deck needs a wall"));
      return NULL;
    }

  g_autoptr (GbMesh) whole = settings->wall > 0
                                 ? hollowed (vessel, settings, scale, progress, error)
                                 : gb_mesh_ref (vessel);
  if (!whole)
    return NULL;
  g_autoptr (GbMesh) model = gb_mesh_copy (whole);
  gb_mesh_map (whole, shrink, &scale, model);

  GPtrArray *pieces = meshes_new ();
  g_ptr_array_add (pieces,
                   settings->half ? below (model, gb_vec3 (0, 1, 0), 0) : gb_mesh_ref (model));
  split (pieces, gb_vec3 (1, 0, 0), box.min.x, box.max.x, (guint) counts.x, APART * size.x);
  split (pieces, gb_vec3 (0, 1, 0), box.min.y, box.max.y, (guint) counts.y, APART * size.x);
  split (pieces, gb_vec3 (0, 0, 1), box.min.z, box.max.z, (guint) counts.z, APART * size.x);
  return pieces;
}
