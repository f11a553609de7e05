#include "analysis/form.h"

#include "analysis/immersion.h"
#include "base/number.h"
#include "geometry/slices.h"

#define STATIONS 25
#define FINER_STATIONS 9 /* over the two intervals round the fullest station so far */
#define FINER_ROUNDS 3
#define FULL_SIZE                                                                                  \
  0.5 /* a section whose box is smaller than this share of the largest counts less */

#define TUNNEL_HEIGHT 0.1 /* of the hull's height: a centreline that stays above it is a tunnel */
#define KEEL_HEIGHT 0.05  /* of the hull's height: what lies below it places the keel */

#define ON_BASELINE 0.005 /* of the draught: a keel that dips no further lies on the baseline */
#define DOME_DEPTH                                                                                 \
  0.1 /* of the draught: an end that hangs further below the main body is a dome                   \
       */

static double
parallel_end (GbShoulder shoulder)
{
  return shoulder.inner - GB_SHOULDER_SETBACK * (shoulder.outer - shoulder.inner);
}

GbExtent
gb_form_parallel_span (const GbSac *sac)
{
  return (GbExtent){ parallel_end (sac->aft_shoulder), parallel_end (sac->forward_shoulder) };
}

void
gb_form_parallel_body (const GbSac *sac, double amidships, double *forward, double *aft)
{
  GbExtent span = gb_form_parallel_span (sac);
  *forward = fmax (0, span.forward - fmax (span.aft, amidships));
  *aft = fmax (0, fmin (span.forward, amidships) - span.aft);
}

static gboolean
centreline_reaches (const GbMesh *mesh, double z, double tolerance)
{
  guint n = mesh->n_port_triangles ? mesh->n_port_vertices : mesh->n_vertices;
  for (guint i = 0; i < n; i++)
    if (mesh->vertices[i].z < z && fabs (mesh->vertices[i].y) <= tolerance)
      return TRUE;

  for (guint i = 0; !mesh->n_port_triangles && i < 3 * mesh->n_triangles; i++)
    {
      GbVec3 a = mesh->vertices[mesh->triangles[i / 3].v[i % 3]];
      GbVec3 b = mesh->vertices[mesh->triangles[i / 3].v[(i + 1) % 3]];
      if (a.y < 0 && b.y > 0 && gb_lerp (a.z, b.z, a.y / (a.y - b.y)) < z)
        return TRUE;
    }
  return FALSE;
}

double
gb_form_keel_plane (const GbMesh *mesh, GbBox bounds)
{
  GbVec3 size = gb_box_size (bounds);
  if (centreline_reaches (mesh, bounds.min.z + TUNNEL_HEIGHT * size.z, 1e-6 * size.y))
    return 0;

  double sum = 0;
  double weights = 0;
  for (guint i = 0; i < mesh->n_vertices; i++)
    {
      double depth = 1 - (mesh->vertices[i].z - bounds.min.z) / (KEEL_HEIGHT * size.z);
      double weight = depth > 0 ? depth * depth : 0;
      sum += weight * fabs (mesh->vertices[i].y);
      weights += weight;
    }
  return sum / weights;
}

/* Where the sections have half the greatest area or more. */
static GbExtent
main_body (const GbSac *sac)
{
  double level = sac->greatest / 2;
  GbExtent body = { sac->greatest_at, sac->greatest_at };
  for (guint i = 0; i + 1 < GB_SAC_POINTS; i++)
    {
      double a = sac->area[i] - level;
      double b = sac->area[i + 1] - level;
      if (a < 0 && b < 0)
        continue;
      double from = gb_sac_x (sac, i);
      double to = gb_sac_x (sac, i + 1);
      body.aft = fmin (body.aft, a < 0 ? gb_lerp (from, to, a / (a - b)) : from);
      body.forward = fmax (body.forward, b < 0 ? gb_lerp (from, to, a / (a - b)) : to);
    }
  return body;
}

static double
lowest_within (const GbMesh *mesh, GbBox bounds, GbExtent extent)
{
  guint n = mesh->n_port_triangles ? mesh->n_port_vertices : mesh->n_vertices;
  double lowest = bounds.max.z;
  for (const GbVec3 *p = mesh->vertices; p < mesh->vertices + n; p++)
    if (p->z < lowest && p->x >= extent.aft && p->x <= extent.forward)
      lowest = p->z;

  if (lowest > bounds.min.z)
    lowest = fmin (lowest, gb_slice_bounds (mesh, GB_ROLE_ANY, extent.aft).min.z);
  if (lowest > bounds.min.z && extent.forward != extent.aft)
    lowest = fmin (lowest, gb_slice_bounds (mesh, GB_ROLE_ANY, extent.forward).min.z);
  return lowest;
}

/* Whether what reaches down to `lowest` from the baseline is deeper than it is broad, and small. */
static gboolean
is_fin (const GbMesh *mesh, GbBox bounds, double lowest)
{
  GbImmersion below;
  return gb_immersion_compute (mesh, gb_plane_level (0), &below, NULL)
         && below.area <= -lowest * (below.forward - below.aft)
         && below.area < 0.25 * gb_box_size (bounds).x * gb_box_size (bounds).y;
}

double
gb_form_keel_height (const GbMesh *mesh, GbBox bounds, const GbSac *sac, double draft)
{
  double keel = draft > 0 ? fmax (bounds.min.z, 0) : bounds.min.z;
  double body = lowest_within (mesh, bounds, main_body (sac));
  if (keel > bounds.min.z)
    {
      /* Under a raked transom the keel may go a hair deeper than at the greatest section. */
      double section =
          lowest_within (mesh, bounds, (GbExtent){ sac->greatest_at, sac->greatest_at });
      if (section < keel - ON_BASELINE * draft && !is_fin (mesh, bounds, section))
        keel = section - body < ON_BASELINE * (draft - body) ? body : section;
    }
  return body - keel > DOME_DEPTH * (draft - body) ? body : keel;
}

typedef struct
{
  double keel;
  double largest; /* the area of the largest box */
  double cmfact, at;
} Fullest;

static double
box_area (const GbBox *box, double keel)
{
  return box->max.y > keel ? (box->max.y - keel) * (box->max.z - box->min.z) : 0;
}

static void
find_fullest (const GbSlices *slices, Fullest *fullest)
{
  double shares[STATIONS] = { 0 };
  for (guint i = 0; i < slices->n_pieces; i++)
    {
      const GbSlicePiece *piece = &slices->pieces[i];
      const GbBox *box = &slices->boxes[piece->station];
      double breadth = box->max.y - fullest->keel;
      double height = box->max.z - box->min.z;
      double sides[2];
      for (guint k = 0; k < 2; k++)
        sides[k] = (piece->y[k] - fullest->keel) * height - (box->max.z - piece->z[k]) * breadth;
      if (sides[0] * sides[1] > 0 || sides[0] == sides[1] || !(breadth > 0))
        continue;

      double y = gb_lerp (piece->y[0], piece->y[1], sides[0] / (sides[0] - sides[1]));
      shares[piece->station] = fmax (shares[piece->station], (y - fullest->keel) / breadth);
    }

  for (guint i = 0; i < slices->n_stations; i++)
    {
      double size = box_area (&slices->boxes[i], fullest->keel) / fullest->largest;
      double lack = fmax (0, 1 - size / FULL_SIZE);
      double cmfact = shares[i] * (1 - lack * lack);
      if (cmfact > fullest->cmfact)
        {
          fullest->cmfact = cmfact;
          fullest->at = gb_slices_x (slices, i);
        }
    }
}

/* A station through a raked transom, or through a blunt bow, holds only part of a section. */
static GbExtent
whole_sections (const GbMesh *mesh, GbBox bounds)
{
  double length = gb_box_size (bounds).x;
  GbExtent extent = { bounds.min.x, bounds.max.x };
  guint n = mesh->n_port_triangles ? mesh->n_port_triangles : mesh->n_triangles;
  for (guint i = 0; i < n; i++)
    for (guint k = 0; mesh->triangles[i].role == GB_ROLE_TRANSOM && k < 3; k++)
      {
        double x = mesh->vertices[mesh->triangles[i].v[k]].x;
        if (x < bounds.min.x + length / 3)
          extent.aft = MAX (extent.aft, x);
        else if (x > bounds.max.x - length / 3)
          extent.forward = MIN (extent.forward, x);
      }
  return (GbExtent){ extent.aft + 1e-7 * length, extent.forward - 1e-7 * length };
}

double
gb_form_cmfact (const GbMesh *mesh, GbBox bounds, double *at)
{
  GbExtent whole = whole_sections (mesh, bounds);
  Fullest fullest = { .keel = gb_form_keel_plane (mesh, bounds), .at = gb_box_centre (bounds).x };

  g_autoptr (GbSlices) slices = gb_slices_new (mesh, whole.aft, whole.forward, STATIONS);
  for (guint i = 0; i < STATIONS; i++)
    fullest.largest = fmax (fullest.largest, box_area (&slices->boxes[i], fullest.keel));
  find_fullest (slices, &fullest);

  for (guint round = 0; round < FINER_ROUNDS; round++)
    {
      gb_slices_narrow (slices, fmax (slices->aft, fullest.at - slices->step),
                        fmin (slices->forward, fullest.at + slices->step), FINER_STATIONS);
      find_fullest (slices, &fullest);
    }
  if (at)
    *at = fullest.at;
  return fullest.cmfact;
}
