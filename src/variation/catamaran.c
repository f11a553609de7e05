/* Doubles any hull into a catamaran. The whole hull, moved to port, becomes the port half. */

#include "base/error.h"
#include "base/i18n.h"
#include "variation/edit.h"

/* clang-format off */
static const GbParam params[] = {
  { .name = "catamaran.spacing", .label = N_("Catamaran spacing"), .quantity = GB_LENGTH,
    .help = N_("Doubles the hull, with this distance between the two centreplanes"),
    .optional = TRUE, .min = 0.01, .max = 1000, .lo = 1.1, .hi = 6, .per = "beam",
    .scale = GB_ACROSS },
};
/* clang-format on */

static const GbParamGroup group = { .label = N_ ("Catamaran"), GB_PARAMS (params) };

/* The inner sides' strakes are numbered after the outer ones, and faces of no strake after both. */
static GbMesh *
double_mesh (const GbHull *hull, double spacing)
{
  const GbMesh *mesh = hull->mesh;
  guint n_strakes = hull->strakes->len;
  g_autoptr (GbMesh) port = gb_mesh_copy (mesh);
  for (guint i = 0; i < port->n_vertices; i++)
    port->vertices[i].y += spacing / 2;
  for (guint i = 0; i < port->n_triangles; i++)
    if (i >= mesh->n_port_triangles || port->triangles[i].patch >= n_strakes)
      port->triangles[i].patch = (guint16) (port->triangles[i].patch + n_strakes);
  return gb_mesh_new_mirrored (port);
}

/* For each port vertex of a symmetric mesh, its image to starboard. */
static guint32 *
find_images (const GbMesh *mesh)
{
  guint32 *images = g_new (guint32, mesh->n_port_vertices);
  for (guint i = 0, next = mesh->n_port_vertices; i < mesh->n_port_vertices; i++)
    images[i] = mesh->vertices[i].y == 0 ? i : next++;
  return images;
}

/* It runs from the sheer down to the keel, so that it too faces out of the hull. */
static void
add_inner_strake (GbHull *doubled, const GbStrake *outer, const guint32 *images)
{
  guint n = outer->v.n;
  g_auto (GbSamples) v = gb_samples_new (n);
  g_autofree guint32 *grid = g_new (guint32, (gsize) outer->u.n * n);
  for (guint j = 0; j < n; j++)
    {
      guint from = n - 1 - j;
      v.at[j] = outer->v.at[0] + outer->v.at[n - 1] - outer->v.at[from];
      v.creased[j] = outer->v.creased && outer->v.creased[from];
      for (guint i = 0; i < outer->u.n; i++)
        grid[i * n + j] = images[outer->grid[i * n + from]];
    }
  gb_hull_add_strake (doubled, outer->role, &outer->u, &v, grid);
}

/* The image of the `outer` vertices, along these strakes of the outer side. One that lies all on
 * the demihull's centreplane has none. */
static void
add_image (GbHull *doubled, GbSeam outer, guint n_strakes, const guint32 *images)
{
  g_autofree guint32 *vertices = g_new (guint32, outer.n_vertices);
  gboolean apart = FALSE;
  for (guint i = 0; i < outer.n_vertices; i++)
    {
      vertices[i] = images[outer.vertices[i]];
      apart = apart || vertices[i] != outer.vertices[i];
    }

  GbSeam inner = outer;
  inner.vertices = vertices;
  inner.first_strake += n_strakes;
  if (outer.side == GB_SIDE_LOWER || outer.side == GB_SIDE_UPPER)
    inner.side = outer.side == GB_SIDE_LOWER ? GB_SIDE_UPPER : GB_SIDE_LOWER;
  if (apart)
    gb_hull_add_seam (doubled, &inner);
}

/* The inner strakes do not carry on from each other across the hull, so an end has a seam on each.
 */
static void
add_inner_seam (GbHull *doubled, const GbHull *hull, GbSeam outer, const guint32 *images)
{
  gboolean across = outer.side == GB_SIDE_AFT || outer.side == GB_SIDE_FORWARD;
  if (!across || outer.n_strakes < 2)
    {
      add_image (doubled, outer, hull->strakes->len, images);
      return;
    }

  for (guint i = outer.first_strake; i < outer.first_strake + outer.n_strakes; i++)
    {
      const GbStrake *strake = gb_hull_strake (hull, i);
      gsize row = outer.side == GB_SIDE_AFT ? 0 : strake->u.n - 1;
      add_image (
          doubled,
          (GbSeam){ outer.kind, strake->v.n, strake->grid + row * strake->v.n, outer.side, i, 1 },
          hull->strakes->len, images);
    }
}

static GbHull *
double_hull (const GbHull *hull, double spacing)
{
  g_autoptr (GbMesh) mesh = double_mesh (hull, spacing);
  GbHull *doubled = gb_hull_new_moved (hull, mesh, hull->draft);
  if (!hull->mesh->n_port_triangles)
    return doubled;

  g_autofree guint32 *images = find_images (hull->mesh);
  for (guint i = 0; i < hull->strakes->len; i++)
    add_inner_strake (doubled, gb_hull_strake (hull, i), images);
  for (guint i = 0; i < hull->seams->len; i++)
    add_inner_seam (doubled, hull, *gb_hull_seam (hull, i), images);
  return doubled;
}

static gboolean
apply (const GbEdit *edit, GbAfloat *afloat, GPtrArray *warnings, GError **error)
{
  const GbValues *values = edit->values;
  double spacing = gb_param_get (&params[0], values).number;
  if (!gb_is_set (spacing))
    return TRUE;

  double least = -2 * afloat->hull->bounds.min.y;
  if (spacing <= least * (1 + 1e-9))
    return gb_blame (error, GB_ERROR_CONFLICT, params[0].name,
                     _ ("The two hulls would touch: their spacing must be more than the beam, %s"),
                     gb_quantity_brief (least, GB_LENGTH).text);

  GbHull *doubled = double_hull (afloat->hull, spacing);
  gb_hull_unref (afloat->hull);
  afloat->hull = doubled;
  return TRUE;
}

const GbEditKind gb_edit_catamaran = {
  .kind = { .name = "catamaran",
            .label = N_ ("Catamaran"),
            .class = GB_ITEM_EDIT,
            .params = (const GbParamGroup *const[]){ &group, NULL } },
  .apply = apply,
};
