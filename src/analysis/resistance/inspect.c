#include "analysis/resistance/inspect.h"

#include "analysis/entrance.h"
#include "geometry/cut.h"

#define SHARP 0.94 /* the cosine of 20°: a section that turns more at one point has a chine */
#define SQUARE 85  /* degrees of entrance, beyond which Holtrop’s wave term grows without bound */
#define FLAT_BREAK                                                                                 \
  8 /* degrees by which a chine flat lies flatter than the bottom, at the least                    \
     */
#define FRONTAL_STATIONS 21

static GPtrArray *
section_at (const GbMesh *mesh, double x)
{
  return gb_cut (mesh,
                 (GbCutter){ .normal = { 1, 0, 0 }, .roles = GB_ROLE_SKIN, .port_only = TRUE }, x);
}

static GPtrArray *
wet_section_at (const GbMesh *mesh, double x, double draft)
{
  g_autoptr (GPtrArray) section = section_at (mesh, x);
  GPtrArray *wet = gb_polylines_new ();
  for (guint i = 0; i < section->len; i++)
    gb_polyline_clip (section->pdata[i], (GbPlane){ { 0, 0, -1 }, -draft }, wet);
  return wet;
}

/* The share of a triangle's area that lies below `draft`. */
static double
wet_share (const GbMesh *mesh, const GbTriangle *face, double draft)
{
  double a = mesh->vertices[face->v[0]].z;
  double b = mesh->vertices[face->v[1]].z;
  double c = mesh->vertices[face->v[2]].z;
  double low = fmin (a, fmin (b, c));
  double high = fmax (a, fmax (b, c));
  double middle = a + b + c - low - high;

  if (draft <= low || draft >= high)
    return draft > low;
  if (draft < middle)
    return (draft - low) * (draft - low) / ((middle - low) * (high - low));
  return 1 - (high - draft) * (high - draft) / ((high - middle) * (high - low));
}

/* The transom counts by its area seen from astern, and not as wetted surface. */
static void
measure_transom (const GbMesh *mesh, double draft, GbParticulars *p)
{
  for (const GbTriangle *face = mesh->triangles; face < mesh->triangles + mesh->n_triangles; face++)
    if (face->role == GB_ROLE_TRANSOM)
      {
        GbVec3 area =
            gb_vec3_scale (gb_mesh_normal (mesh, face), wet_share (mesh, face, draft) / 2);
        if (area.x >= 0)
          continue;
        p->transom_area -= area.x;
        p->wsa -= gb_vec3_length (area);
      }
}

/* The bulb is whatever lies under water just ahead of the waterline's forward end. */
static void
measure_bulb (const GbMesh *mesh, const GbHydrostatics *hydro, double keel, GbParticulars *p)
{
  double stem = hydro->lwl_aft + hydro->lwl;
  if (hydro->sac.forward < stem + 1e-3 * hydro->lwl)
    return;

  g_autoptr (GPtrArray) section = wet_section_at (mesh, stem, hydro->draft);
  double moment = 0;
  for (guint i = 0; i < section->len; i++)
    {
      const GbPolyline *line = section->pdata[i];
      for (const GbVec3 *a = line->points, *b = a + 1; b < line->points + line->n_points; a++, b++)
        {
          p->bulb_area += (a->y + b->y) * (b->z - a->z);
          moment += (a->y * (2 * a->z + b->z) + b->y * (a->z + 2 * b->z)) * (b->z - a->z) / 3;
        }
    }
  if (p->bulb_area > 0)
    p->bulb_height = moment / p->bulb_area - keel;
}

/* How near to the centreplane the water reaches at the greatest section: zero for a monohull. */
static double
inner_half_breadth (const GbMesh *mesh, const GbHydrostatics *hydro)
{
  g_autoptr (GPtrArray) section = wet_section_at (mesh, hydro->sac.greatest_at, hydro->draft);
  double least = hydro->bwl / 2;
  for (guint i = 0; i < section->len; i++)
    {
      const GbPolyline *line = section->pdata[i];
      for (guint k = 0; k < line->n_points; k++)
        least = fmin (least, line->points[k].y);
    }
  return least > 1e-3 * hydro->bwl && least < hydro->bwl / 2 ? least : 0;
}

/* The chine, or the turn of a round bilge, is the point that stands furthest out from the straight
 * line between keel and sheer. That needs no seams, so it serves a mesh too. */
static guint
find_chine (const GbVec3 *point, guint keel, guint sheer)
{
  int way = sheer > keel ? 1 : -1;
  GbVec3 chord = gb_vec3_sub (point[sheer], point[keel]);
  guint chine = sheer;
  double furthest = 0;
  for (guint i = keel; i != sheer; i += way)
    {
      double out = way * gb_vec3_cross (gb_vec3_sub (point[i], point[keel]), chord).x;
      if (out > furthest)
        {
          furthest = out;
          chine = i;
        }
    }
  return chine;
}

/* Where the section runs from one sheer to the other, the keel is in its middle. Under a bridge
 * deck it is the lowest point. */
static guint
find_demihull_keel (const GbPolyline *section)
{
  const GbVec3 *point = section->points;
  GbBox box = gb_box_empty ();
  for (guint i = 0; i < section->n_points; i++)
    gb_box_include (&box, point[i]);

  guint lowest = 0;
  for (guint i = 1; i < section->n_points; i++)
    lowest = point[i].z < point[lowest].z ? i : lowest;

  guint middle = lowest;
  double centre = gb_box_centre (box).y;
  for (guint i = 0; point[0].y > 0 && i < section->n_points; i++)
    middle = fabs (point[i].y - centre) < fabs (point[middle].y - centre) ? i : middle;
  return middle;
}

/* A flat is the stretch inboard of the chine that is about level, or falls, on a bottom that
 * rises. */
static void
measure_flat (const GbVec3 *point, guint keel, guint chine, GbParticulars *p)
{
  double steepest = gb_radians (fmin (p->deadrise - FLAT_BREAK, 1.5 * FLAT_BREAK));
  guint inner = chine;
  while (inner > keel
         && atan2 (point[inner].z - point[inner - 1].z, point[inner].y - point[inner - 1].y)
                < steepest)
    inner--;

  GbVec3 flat = gb_vec3_sub (point[chine], point[inner]);
  if (p->deadrise > 0 && flat.y > 0 && flat.y < (point[chine].y - point[keel].y) * 2 / 3)
    {
      p->flat = flat.y;
      p->flat_angle = gb_degrees (atan2 (-flat.z, flat.y));
    }
}

static void
measure_bottom (const GbPolyline *section, GbParticulars *p, double *keel_height)
{
  const GbVec3 *point = section->points;
  guint last = section->n_points - 1;
  guint keel = p->hulls > 1 ? find_demihull_keel (section) : 0;
  guint chine = find_chine (point, keel, last);

  GbVec3 bottom = gb_vec3_sub (point[chine], point[keel]);
  double inner = p->hulls > 1 && point[0].y > 0
                     ? point[keel].y - point[find_chine (point, keel, 0)].y
                     : bottom.y;

  p->chine_beam = bottom.y + inner;
  p->deadrise = gb_degrees (atan2 (bottom.z, bottom.y));
  p->is_chined = chine > 0 && chine < last
                 && gb_vec3_dot (gb_vec3_unit (gb_vec3_sub (point[chine], point[chine - 1])),
                                 gb_vec3_unit (gb_vec3_sub (point[chine + 1], point[chine])))
                        < SHARP;
  if (p->is_chined)
    measure_flat (point, keel, chine, p);
  *keel_height = point[keel].z;
}

static void
measure_planing (const GbMesh *mesh, const GbHydrostatics *hydro, GbVec3 gravity, GbParticulars *p)
{
  g_autoptr (GPtrArray) section = section_at (mesh, gravity.x);
  const GbPolyline *longest = NULL;
  for (guint i = 0; i < section->len; i++)
    if (!longest || gb_polyline_length (section->pdata[i]) > gb_polyline_length (longest))
      longest = section->pdata[i];

  double keel = 0;
  if (longest)
    measure_bottom (longest, p, &keel);
  p->lcg = gravity.x - hydro->sac.aft;
  p->vcg = gravity.z - keel;
}

static double
frontal_area (const GbMesh *mesh, const GbHydrostatics *hydro)
{
  double whole[FRONTAL_STATIONS];
  double wet[FRONTAL_STATIONS];
  gb_section_areas (mesh, G_MAXFLOAT, hydro->sac.aft, hydro->sac.forward, FRONTAL_STATIONS, whole);
  gb_section_areas (mesh, hydro->draft, hydro->sac.aft, hydro->sac.forward, FRONTAL_STATIONS, wet);

  double greatest = 0;
  for (guint i = 0; i < FRONTAL_STATIONS; i++)
    greatest = fmax (greatest, whole[i] - wet[i]);
  return greatest;
}

GbParticulars
gb_inspect (const GbMesh *mesh, const GbMesh *whole, const GbHydrostatics *hydro, GbVec3 gravity)
{
  double inner = inner_half_breadth (mesh, hydro);
  double hulls = inner > 0 ? 2 : 1;
  double beam = inner > 0 ? hydro->bwl / 2 - inner : hydro->bwl;
  double draft = hydro->amax / (hydro->cm * hydro->bwl);
  double middle = hydro->lwl_aft + hydro->lwl / 2;

  GbParticulars p = {
    .hulls = hulls,
    .length = hydro->lwl,
    .beam = beam,
    .draft_forward = draft,
    .draft_aft = draft,
    .volume = hydro->volume / hulls,
    .cm = hydro->amax / (hulls * beam * draft),
    .cwp = hydro->awp / (hulls * beam * hydro->lwl),
    .lcb = 100 * (hydro->lcb - middle) / hydro->lwl,
    .lcf = 100 * (hydro->lcf - middle) / hydro->lwl,
    .wsa = hydro->wsa,
    .entrance = hydro->half_entrance,
    .frontal_area = frontal_area (whole, hydro) / hulls,
    .waterline = hydro->draft,
    .buoyancy_depth = hydro->draft - hydro->kb,
    .spacing = inner > 0 ? 2 * inner + beam : GB_UNSET,
    .is_square = hydro->half_entrance > SQUARE,
  };
  measure_transom (mesh, hydro->draft, &p);
  measure_bulb (mesh, hydro, hydro->draft - draft, &p);
  measure_planing (mesh, hydro, gravity, &p);

  for (guint i = 0; i < GB_PARTICULARS_SECTIONS; i++)
    p.sections[i] =
        hydro->sac.area[i * (GB_SAC_POINTS - 1) / (GB_PARTICULARS_SECTIONS - 1)] / hulls;

  p.entrance_estimated = hydro->entrance_estimated || p.is_square;
  if (p.is_square)
    p.entrance =
        fmin (SQUARE, gb_entrance_estimate (p.length, beam, p.volume, hydro->cp, p.cwp, p.lcb));

  p.wsa /= hulls;
  p.transom_area /= hulls;
  p.bulb_area /= hulls;
  return p;
}
