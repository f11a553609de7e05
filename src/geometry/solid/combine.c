#include "geometry/solid/combine.h"

#include "base/error.h"
#include "base/i18n.h"
#include "geometry/clip.h"
#include "geometry/planes.h"
#include "geometry/sets.h"
#include "geometry/solid/splice.h"

#define SWELL 2e-10 /* of the size of the whole */
#define TRIES 4

/* A copy with its faces moved out by `by`, and the whole moved by `shift`. */
static GbMesh *
swell (const GbOperand *operand, double by, GbVec3 shift)
{
  GbMesh *mesh = gb_mesh_copy (operand->mesh);
  g_autofree GbPlanes *planes = g_new0 (GbPlanes, mesh->n_vertices + 1);
  for (GbTriangle *face = mesh->triangles; face < mesh->triangles + mesh->n_triangles; face++)
    {
      GbVec3 normal = gb_vec3_unit (gb_mesh_normal (mesh, face));
      face->body = operand->body;
      for (guint k = 0; k < 3; k++)
        gb_planes_add (&planes[face->v[k]], normal, 1);
    }

  for (guint i = 0; i < mesh->n_vertices; i++)
    mesh->vertices[i] = gb_vec3_add (
        mesh->vertices[i], gb_vec3_add_scaled (shift, gb_planes_meet (planes[i], 1e-3), by));
  return mesh;
}

/* A small step in no special direction, so that no edge meets another by symmetry. It is always to
 * starboard, so that an edge on the centreplane is cut off the port half and not doubled on it. */
static GbVec3
shift_for (guint turn)
{
  double whole;
  return gb_vec3 (0.3 * modf (turn * 0.8191725134, &whole) - 0.15,
                  -0.05 - 0.1 * modf (turn * 0.6710436067, &whole),
                  0.3 * modf (turn * 0.5497004779, &whole) - 0.15);
}

static GbMesh
view_of (const GArray *vertices, const GArray *triangles)
{
  return (GbMesh){ (gpointer) vertices->data, (gpointer) triangles->data, vertices->len,
                   triangles->len };
}

/* A shell that encloses no more than `crumb` is left by the swelling, and does not count. */
static GbPieces
count_pieces (GbMesh mesh, double crumb)
{
  g_autofree guint32 *sets = gb_sets_new (mesh.n_vertices);
  for (const GbTriangle *face = mesh.triangles; face < mesh.triangles + mesh.n_triangles; face++)
    {
      /* Most faces lie among vertices that are joined already. */
      if (sets[face->v[0]] != sets[face->v[1]])
        gb_sets_join (sets, face->v[0], face->v[1]);
      if (sets[face->v[0]] != sets[face->v[2]])
        gb_sets_join (sets, face->v[0], face->v[2]);
    }

  g_autofree double *volumes = g_new0 (double, mesh.n_vertices + 1);
  for (const GbTriangle *face = mesh.triangles; face < mesh.triangles + mesh.n_triangles; face++)
    {
      guint32 root = gb_sets_find (sets, face->v[0]);
      volumes[root] += gb_vec3_dot (gb_mesh_normal (&mesh, face),
                                    gb_vec3_sub (mesh.vertices[face->v[0]], mesh.vertices[root]));
    }

  GbPieces pieces = { 0 };
  for (guint i = 0; i < mesh.n_vertices; i++)
    {
      pieces.n_pieces += volumes[i] > 6 * crumb;
      pieces.n_voids += volumes[i] < -6 * crumb;
    }
  return pieces;
}

typedef struct
{
  GArray *vertices, *triangles;
  double size;
  double crumb;    /* m³ */
  GbPieces pieces; /* if `counted` */
  gboolean counted;
} Whole;

/* Each operand is swollen more than those before it, so that it covers any that it is flush with.
 * One that is intersected shrinks instead, or a mere touch would leave a film. */
static gboolean
take_operand (Whole *whole, GbOperand *operands, guint index)
{
  GbOperand *operand = &operands[index];
  double unit = SWELL * whole->size;
  double by = operand->how == GB_COMBINE_INTERSECT ? -unit * index : unit * index;
  guint n_vertices = whole->vertices->len;
  g_autoptr (GArray) triangles = g_array_sized_new (
      FALSE, FALSE, sizeof (GbTriangle), whole->triangles->len + 2 * operand->mesh->n_triangles);
  GbSplice splice;

  for (guint attempt = 0;; attempt++)
    {
      if (attempt == TRIES)
        return FALSE;
      g_autoptr (GbMesh) swollen =
          swell (operand, by, gb_vec3_scale (shift_for (TRIES * index + attempt), unit));
      splice = (GbSplice){ g_array_set_size (triangles, 0) };
      g_array_set_size (whole->vertices, n_vertices);
      if (gb_splice (whole->vertices, whole->triangles, swollen, operand->how, &splice))
        break;
    }

  operand->volume = splice.volume;
  operand->moment = splice.moment;
  operand->met = splice.met;
  whole->counted = operand->how == GB_COMBINE_CUT;
  if (operand->how == GB_COMBINE_CUT)
    {
      operand->met = -splice.volume > 2 * by * gb_mesh_area (operand->mesh, GB_ROLE_ANY);
      whole->pieces = count_pieces (view_of (whole->vertices, triangles), whole->crumb);
      operand->parts =
          whole->pieces.n_pieces > 1
          && whole->pieces.n_pieces
                 > count_pieces (view_of (whole->vertices, whole->triangles), whole->crumb)
                       .n_pieces;
    }
  for (guint i = 0; i < index && operand->how == GB_COMBINE_ADD; i++)
    operands[i].met |= operands[i].how == GB_COMBINE_ADD && splice.reached[operands[i].body];

  g_array_unref (whole->triangles);
  whole->triangles = g_steal_pointer (&triangles);
  return TRUE;
}

/* The greatest of the extent and the distance from the origin, which sets the rounding; NaN if a
 * point is not finite. */
static double
measure (const GbOperand *operands, guint n)
{
  GbBox bounds = gb_box_empty ();
  for (guint i = 0; i < n; i++)
    for (guint k = 0; k < operands[i].mesh->n_vertices; k++)
      {
        if (!gb_vec3_is_finite (operands[i].mesh->vertices[k]))
          return (double) NAN;
        gb_box_include (&bounds, operands[i].mesh->vertices[k]);
      }
  if (bounds.min.x > bounds.max.x)
    return 1;
  return fmax (gb_vec3_length (gb_box_size (bounds)), 0.1 * gb_vec3_length (bounds.max));
}

GbMesh *
gb_mesh_combine (GbOperand *operands, guint n, GbPieces *pieces, GError **error)
{
  g_return_val_if_fail (n > 0, NULL);
  const GbMesh *first = operands[0].mesh;
  double size = measure (operands, n);
  gboolean sound = isfinite (size);
  gboolean symmetric = TRUE;
  for (guint i = 0; i < n; i++)
    {
      operands[i].met = i == 0;
      operands[i].parts = FALSE;
      symmetric &= operands[i].mesh->n_port_triangles > 0;
    }
  operands[0].volume = gb_mesh_volume (first);

  g_autoptr (GArray) vertices =
      g_array_sized_new (FALSE, FALSE, sizeof (GbVec3), 2 * first->n_vertices + 1);
  Whole whole = { g_array_append_vals (vertices, first->vertices, first->n_vertices),
                  g_array_sized_new (FALSE, FALSE, sizeof (GbTriangle), first->n_triangles + 1),
                  size, 1e-2 * SWELL * size * size * size };
  g_array_append_vals (whole.triangles, first->triangles, first->n_triangles);
  for (guint i = 1; i < n && sound; i++)
    sound = take_operand (&whole, operands, i);

  g_autoptr (GArray) triangles = whole.triangles;
  GbMesh result = view_of (vertices, triangles);
  if (!sound)
    {
      gb_error_set (error, GB_ERROR_CONFLICT, NULL,
                    _ ("The bodies cannot be joined, because one of them is not a closed surface"));
      return NULL;
    }
  if (pieces)
    *pieces = whole.counted ? whole.pieces : count_pieces (result, whole.crumb);
  if (n == 1)
    return gb_mesh_copy (first);
  return symmetric ? gb_mesh_new_symmetric (&result)
                   : gb_mesh_new_from (result.vertices, result.n_vertices, result.triangles,
                                       result.n_triangles);
}
