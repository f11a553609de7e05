#include "bodies/assemble.h"

#include "base/error.h"
#include "base/i18n.h"
#include "bodies/place.h"
#include "geometry/sets.h"
#include "geometry/solid/combine.h"

#define NOTHING 1e-6 /* of a body's own volume */

typedef struct
{
  GbVessel *vessel;
  GbSite site;
  GPtrArray *meshes; /* owns those of the operands but the first */
  GArray *operands;  /* GbOperand: the canoe body, and then each copy of each body */
} Assembly;

static const GbBodyKind *
kind_of (const GbItem *item)
{
  return (const GbBodyKind *) item->kind;
}

static gboolean
shape_body (const Assembly *assembly, const GbItem *item, const GPtrArray *items, GbShape *shape,
            GPtrArray *warnings, GError **error)
{
  if (!kind_of (item)->build (item, &assembly->site, shape, error))
    return gb_item_blame (item, error);

  GbAfloat afloat = { shape->hull, assembly->site.draft };
  gboolean done = TRUE;
  for (guint i = 0; done && i < items->len; i++)
    if (g_strcmp0 (gb_item_edits (items->pdata[i]), item->id) == 0)
      done = gb_edit_apply (items->pdata[i], &(GbEdit){ 0 }, &afloat, warnings, error);
  shape->hull = afloat.hull;
  shape->pair |= gb_item_get (item, "body.pair").number != 0;
  return done;
}

/* The copies as one hull, which keeps its strakes if it has not moved. */
static GbHull *
gather (const GbShape *shape, GbMesh **copies, guint n)
{
  if (n == 1)
    return copies[0] == shape->hull->mesh ? gb_hull_ref (shape->hull) : gb_hull_new (copies[0], 0);

  g_autoptr (GArray) vertices = g_array_new (FALSE, FALSE, sizeof (GbVec3));
  g_autoptr (GArray) faces = g_array_new (FALSE, FALSE, sizeof (GbTriangle));
  for (guint k = 0; k < n; k++)
    {
      for (guint i = 0, base = vertices->len; i < copies[k]->n_triangles; i++)
        {
          GbTriangle face = copies[k]->triangles[i];
          face = gb_triangle_like (face, base + face.v[0], base + face.v[1], base + face.v[2]);
          g_array_append_val (faces, face);
        }
      g_array_append_vals (vertices, copies[k]->vertices, copies[k]->n_vertices);
    }
  g_autoptr (GbMesh) all = gb_mesh_new_from ((gconstpointer) vertices->data, vertices->len,
                                             (gconstpointer) faces->data, faces->len);
  return gb_hull_new (all, 0);
}

static void
add_body (Assembly *assembly, const GbItem *item, const GbShape *shape)
{
  double offset = kind_of (item)->on_each_hull ? assembly->site.offset : 0;
  guint first = assembly->meshes->len;
  GbVesselBody body = { .item = gb_item_ref (item),
                        .cuts = gb_body_is_cut (item),
                        .shown = gb_item_get (item, "body.shown").number != 0,
                        .appendage = shape->appendage };
  body.appendage.count = gb_shape_place (shape, offset, assembly->meshes);
  body.appendage.centre = gb_shape_place_point (shape, offset, shape->appendage.centre);
  body.appendage.root = gb_shape_place_point (shape, offset, shape->appendage.root);
  body.appendage.tip = gb_shape_place_point (shape, offset, shape->appendage.tip);
  body.hull =
      gather (shape, (GbMesh **) assembly->meshes->pdata + first, assembly->meshes->len - first);
  g_array_append_val (assembly->vessel->bodies, body);

  for (guint i = first; i < assembly->meshes->len; i++)
    {
      GbOperand operand = { assembly->meshes->pdata[i], body.cuts ? GB_COMBINE_CUT : GB_COMBINE_ADD,
                            (guint8) assembly->vessel->bodies->len };
      g_array_append_val (assembly->operands, operand);
    }
}

static gboolean
refuse (const Assembly *assembly, guint number, const char *reason, GError **error)
{
  const GbItem *item = gb_vessel_body (assembly->vessel, number - 1)->item;
  gb_error_set (error, GB_ERROR_CONFLICT, kind_of (item)->placed_by, "%s", reason);
  return gb_item_blame (item, error);
}

static gboolean
may_stand_apart (const Assembly *assembly, guint number)
{
  return number == 0 || !kind_of (gb_vessel_body (assembly->vessel, number - 1)->item)->placed_by;
}

/* The number of a body on a shell of the vessel that has none of any hull's faces, else zero. Such
 * a shell is adrift or, if it is a cut's, is a cavity. */
static guint
find_stray (const Assembly *assembly, gboolean cut)
{
  const GbMesh *mesh = assembly->vessel->mesh;
  g_autofree guint32 *sets = gb_sets_new (mesh->n_vertices);
  g_autofree gboolean *hulls = g_new0 (gboolean, mesh->n_vertices + 1);
  g_autofree double *areas = g_new0 (double, mesh->n_vertices + 1);
  const GbTriangle *end = mesh->triangles + mesh->n_triangles;

  for (const GbTriangle *face = mesh->triangles; face < end; face++)
    for (guint k = 1; k < 3; k++)
      gb_sets_join (sets, face->v[0], face->v[k]);
  for (const GbTriangle *face = mesh->triangles; face < end; face++)
    {
      guint32 shell = gb_sets_find (sets, face->v[0]);
      hulls[shell] |= may_stand_apart (assembly, face->body);
      areas[shell] += gb_vec3_length (gb_mesh_normal (mesh, face));
    }

  double crumb = pow (NOTHING * gb_vec3_length (gb_box_size (assembly->vessel->bounds)), 2);
  for (const GbTriangle *face = mesh->triangles; face < end; face++)
    {
      guint32 shell = gb_sets_find (sets, face->v[0]);
      if (!hulls[shell] && areas[shell] > crumb
          && gb_vessel_body (assembly->vessel, face->body - 1)->cuts == cut)
        return face->body;
    }
  return 0;
}

static gboolean
check_joints (const Assembly *assembly, GbPieces pieces, GError **error)
{
  for (guint i = 1; i < assembly->operands->len; i++)
    {
      const GbOperand *operand = &g_array_index (assembly->operands, GbOperand, i);
      if (!operand->met
          && (operand->how == GB_COMBINE_CUT || !may_stand_apart (assembly, operand->body)))
        return refuse (assembly, operand->body, _ ("It misses the hull"), error);
      if (operand->parts)
        return refuse (assembly, operand->body, _ ("It cuts the vessel in pieces"), error);
      if (pieces.n_pieces == 0 && operand->how == GB_COMBINE_CUT)
        return refuse (assembly, operand->body, _ ("It cuts the whole vessel away"), error);
    }

  guint stray = pieces.n_pieces > 1 ? find_stray (assembly, FALSE) : 0;
  if (stray)
    return refuse (assembly, stray, _ ("It misses the hull"), error);
  stray = pieces.n_voids > 0 ? find_stray (assembly, TRUE) : 0;
  return !stray
         || refuse (
             assembly, stray,
             _ ("It lies wholly inside the vessel, where the sea cannot reach it: make it a tank"),
             error);
}

static void
measure_bodies (const Assembly *assembly, GPtrArray *warnings)
{
  GbVessel *vessel = assembly->vessel;
  GbVesselBody *bodies = (gpointer) vessel->bodies->data;
  for (guint i = 1; i < assembly->operands->len; i++)
    {
      const GbOperand *operand = &g_array_index (assembly->operands, GbOperand, i);
      bodies[operand->body - 1].volume += operand->volume;
      bodies[operand->body - 1].centroid =
          gb_vec3_add (bodies[operand->body - 1].centroid, operand->moment);
    }

  for (GbVesselBody *body = bodies; body < bodies + vessel->bodies->len; body++)
    {
      gboolean buried = fabs (body->volume) < NOTHING * gb_mesh_volume (body->hull->mesh);
      body->centroid = buried ? gb_box_centre (body->hull->bounds)
                              : gb_vec3_scale (body->centroid, 1 / body->volume);
      body->centroid.y = body->hull->mesh->n_port_triangles && vessel->mesh->n_port_triangles
                             ? 0
                             : body->centroid.y;
      g_autofree char *name = buried ? gb_item_name (body->item) : NULL;
      if (buried)
        gb_warn (warnings, _ ("%s lies wholly inside the vessel, and adds nothing to her"), name);
    }
}

static gboolean
unite_shown (const Assembly *assembly, GError **error)
{
  GbVessel *vessel = assembly->vessel;
  g_autoptr (GArray) shown = g_array_copy (assembly->operands);
  for (guint i = shown->len; i-- > 1;)
    if (!gb_vessel_body (vessel, g_array_index (shown, GbOperand, i).body - 1)->shown)
      g_array_remove_index (shown, i);
  if (shown->len == 1)
    return TRUE;

  GbMesh *mesh = shown->len == assembly->operands->len
                     ? gb_mesh_ref (vessel->mesh)
                     : gb_mesh_combine ((gpointer) shown->data, shown->len, NULL, error);
  if (!mesh)
    return FALSE;
  gb_mesh_unref (vessel->shown);
  vessel->shown = mesh;
  return TRUE;
}

static gboolean
unite (const Assembly *assembly, GPtrArray *warnings, GError **error)
{
  GbVessel *vessel = assembly->vessel;
  GbPieces pieces;
  GbMesh *mesh = gb_mesh_combine ((gpointer) assembly->operands->data, assembly->operands->len,
                                  &pieces, error);
  if (!mesh)
    return FALSE;

  gb_mesh_unref (vessel->mesh);
  vessel->mesh = mesh;
  vessel->bounds = gb_mesh_bounds (mesh);
  if (!check_joints (assembly, pieces, error))
    return FALSE;
  measure_bodies (assembly, warnings);
  return unite_shown (assembly, error);
}

GbVessel *
gb_assemble (const GbAfloat *afloat, const GPtrArray *items, GPtrArray *warnings, GError **error)
{
  g_autoptr (GbVessel) vessel = gb_vessel_new (afloat->hull);
  if (items->len == 0)
    return g_steal_pointer (&vessel);

  g_autoptr (GPtrArray) meshes = g_ptr_array_new_with_free_func ((GDestroyNotify) gb_mesh_unref);
  g_autoptr (GArray) operands = g_array_new (FALSE, FALSE, sizeof (GbOperand));
  Assembly assembly = { vessel, gb_site (afloat->hull, afloat->draft, vessel->bodies), meshes,
                        g_array_append_vals (operands, &(GbOperand){ afloat->hull->mesh }, 1) };

  for (guint i = 0; i < items->len; i++)
    {
      const GbItem *item = items->pdata[i];
      if (item->kind->class != GB_ITEM_BODY)
        continue;
      if (vessel->bodies->len == GB_MAX_BODIES - 1)
        {
          gb_error_set (error, GB_ERROR_LIMIT, NULL,
                        _ ("A vessel has at most %d bodies beside her hull"), GB_MAX_BODIES - 1);
          return NULL;
        }

      GbShape shape = { 0 };
      gboolean shaped = shape_body (&assembly, item, items, &shape, warnings, error);
      g_autoptr (GbHull) hull = shape.hull;
      if (!shaped)
        return NULL;
      add_body (&assembly, item, &shape);
    }
  return operands->len == 1 || unite (&assembly, warnings, error) ? g_steal_pointer (&vessel)
                                                                  : NULL;
}
