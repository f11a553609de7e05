/* The exact cases are a cylinder, a sphere and a helix, each as a surface and as a bare mesh. */

#include "analysis/planking/planking.h"
#include "formats/examples.h"
#include "geometry/loft.h"
#include "geometry/nearest.h"
#include "support/support.h"

#include <string.h>

#define RADIUS 6.0
#define WIDTH 0.6
#define PITCH 0.35 /* of the helix, in radians */

/* An upright barrel, which level planks go round. */
static GbVec3
cylinder (double u, double v)
{
  return gb_vec3 (-RADIUS * cos (G_PI * u), RADIUS * sin (G_PI * u), 3 * v);
}

/* From the equator to 60°, on a grid that crowds towards the top. */
static GbVec3
sphere (double u, double v)
{
  double latitude = G_PI / 3 * v * (1.3 - 0.3 * v);
  return gb_vec3 (-RADIUS * cos (latitude) * cos (G_PI * u),
                  RADIUS * cos (latitude) * sin (G_PI * u), RADIUS * sin (latitude));
}

/* The barrel with a helix for its sheer and a level foot, so that planks cross the grid. */
static GbVec3
helix (double u, double v)
{
  GbVec3 point = cylinder (u, v);
  point.z = v * (2 + G_PI * RADIUS * u * tan (PITCH));
  return point;
}

static GbHull *
loft_hull (GbVec3 (*surface) (double u, double v), guint n, gboolean bare)
{
  g_autoptr (GbLoft) loft = gb_loft_new (2 * n + 1, n + 1);
  for (guint i = 0; i < loft->u.n; i++)
    for (guint j = 0; j < loft->v.n; j++)
      gb_loft_row (loft, i)[j] = surface (loft->u.at[i], loft->v.at[j]);

  g_autoptr (GbHull) hull = gb_loft_finish (loft, 1, NULL);
  return bare ? gb_hull_new (hull->mesh, 1) : gb_hull_ref (hull);
}

static GbPlanking *
plank_hull (const GbHull *hull, const char *start, double height)
{
  g_autoptr (GbValues) values = gb_values_new ();
  g_autoptr (GError) error = NULL;
  gb_values_set (values, "plank.preset", GB_WORD ("accs"));
  gb_values_set (values, "plank.start", GB_WORD (start));
  gb_values_set (values, "plank.height", GB_NUMBER (height));
  GbPlanking *planking = gb_planking_new (hull, values, &error);
  g_assert_no_error (error);
  return planking;
}

static GbPlanking *
plank_example (const char *input, const char *settings)
{
  g_autoptr (GbModel) model = gb_test_model (input, settings);
  g_autoptr (GError) error = NULL;
  GbPlanking *planking = gb_planking_new (model->subject.hull, model->subject.values, &error);
  g_assert_no_error (error);
  return planking;
}

/* The orthogonal curvature, and the sizes of the in-plane curvature and the twist, at a point. */
typedef GbVec3 (*Exact) (GbVec3 point);

static GbVec3
round_cylinder (GbVec3 point)
{
  return gb_vec3 (1 / RADIUS, 0, 0);
}

static GbVec3
along_parallel (GbVec3 point)
{
  return gb_vec3 (1 / RADIUS, tan (asin (point.z / RADIUS)) / RADIUS, 0);
}

static GbVec3
along_helix (GbVec3 point)
{
  return gb_vec3 (cos (PITCH) * cos (PITCH) / RADIUS, 0, sin (PITCH) * cos (PITCH) / RADIUS);
}

typedef struct
{
  GbVec3 (*surface) (double u, double v);
  Exact exact;
  const char *start;
  double height;
} Case;

/* The worst error of any figure in the shell's planks, over the least figure that is not zero. On a
 * mesh it leaves out the edges, where a fit has neighbours on one side only. */
static double
worst_error (const Case *c, guint n, gboolean bare)
{
  g_autoptr (GbHull) hull = loft_hull (c->surface, n, bare);
  g_autoptr (GbPlanking) planking = plank_hull (hull, c->start, c->height);
  double worst = 0;
  guint count = 0;
  for (guint i = 0; i < planking->planks->len; i++)
    {
      const GbPlank *plank = gb_planking_plank (planking, i);
      if (gb_box_size (gb_skin_panel (planking->skin, plank->panel)->bounds).z < 1)
        continue;
      for (guint k = 0; k < plank->pieces->len; k++)
        for (guint m = 0; m < ((GArray *) plank->pieces->pdata[k])->len; m++, count++)
          {
            GbPlankSample s = g_array_index ((GArray *) plank->pieces->pdata[k], GbPlankSample, m);
            GbVec3 exact = c->exact (s.point);
            GbVec3 found = gb_vec3 (s.orthogonal, fabs (s.inplane), fabs (s.twist));
            if (!bare || s.point.y > 2)
              worst =
                  fmax (worst, gb_vec3_distance (found, exact) / (exact.z > 0 ? exact.z : exact.x));
          }
    }
  g_assert_cmpuint (count, >, 4 * n);
  return worst;
}

static void
test_exact (gconstpointer data)
{
  double before = HUGE_VAL;
  for (guint n = 12; n <= 96; n *= 2)
    {
      double error = worst_error (data, n, FALSE);
      g_test_message ("%u points along: %.4f %%", 2 * n + 1, 100 * error);
      g_assert_cmpfloat (error, <, 0.6 * before);
      if (n >= 48)
        g_assert_cmpfloat (error, <, 0.005);
      before = error;
    }

  double on_mesh = worst_error (data, 64, TRUE);
  g_test_message ("As a mesh: %.4f %%", 100 * on_mesh);
  g_assert_cmpfloat (on_mesh, <, 0.005);
}

static void
test_width_on_sphere (void)
{
  g_autoptr (GbHull) hull = loft_hull (sphere, 56, FALSE);
  g_autoptr (GbPlanking) planking = plank_hull (hull, "height", 2);
  guint count = 0;
  for (guint i = 0; gb_planking_plank (planking, i)->panel == 0; i++)
    {
      const GbPlank *plank = gb_planking_plank (planking, i);
      const GbPolyline *edge = plank->edge->len ? plank->edge->pdata[plank->edge->len - 1] : NULL;
      for (guint k = 0; edge && k < edge->n_points; k++, count++)
        {
          double girth =
              RADIUS
              * (asin (edge->points[k].z / gb_vec3_length (edge->points[k])) - asin (2 / RADIUS));
          gb_assert_near (fabs (girth), fabs (plank->offset) + WIDTH, 0.001 * WIDTH);
        }
    }
  g_assert_cmpuint (count, >, 500);
}

/* Sets `nearest` to the point of the lines that is nearest to `point`; FALSE if it is an end. */
static gboolean
find_nearest (const GPtrArray *lines, GbVec3 point, GbVec3 *nearest)
{
  double least = HUGE_VAL;
  gboolean inside = FALSE;
  for (guint i = 0; i < lines->len; i++)
    {
      const GbPolyline *line = lines->pdata[i];
      for (guint k = 1; k < line->n_points; k++)
        {
          GbVec3 step = gb_vec3_sub (line->points[k], line->points[k - 1]);
          double t = gb_vec3_dot (gb_vec3_sub (point, line->points[k - 1]), step)
                     / (gb_vec3_dot (step, step) + 1e-30);
          GbVec3 foot = gb_vec3_add_scaled (line->points[k - 1], step, CLAMP (t, 0, 1));
          if (gb_vec3_distance (foot, point) >= least)
            continue;
          least = gb_vec3_distance (foot, point);
          inside = gb_vec3_distance (foot, line->points[0]) > 1e-9
                   && gb_vec3_distance (foot, line->points[line->n_points - 1]) > 1e-9;
          *nearest = foot;
        }
    }
  return inside;
}

/* A tape laid on the mesh from each edge to the one before, which knows nothing of the front. */
static void
test_width_on_hull (gconstpointer settings)
{
  g_auto (GStrv) words = g_strsplit (settings, " ", 2);
  g_autoptr (GbPlanking) planking = plank_example (words[0], words[1]);
  g_autoptr (GbNearest) surface = gb_nearest_new (planking->skin->mesh, GB_ROLE_ANY);
  double worst = 0;
  guint count = 0;

  for (guint i = 1; i < planking->planks->len; i++)
    {
      const GbPlank *plank = gb_planking_plank (planking, i);
      for (guint e = 0; plank[-1].panel == plank->panel && e < plank->edge->len; e++)
        for (guint k = 0; k < ((GbPolyline *) plank->edge->pdata[e])->n_points; k += 7)
          {
            GbVec3 from = ((GbPolyline *) plank->edge->pdata[e])->points[k];
            GbVec3 to = from;
            GbVec3 last = from;
            double tape = 0;
            if (!find_nearest (plank[-1].edge, from, &to))
              continue;
            for (guint step = 1; step <= 8; step++)
              {
                GbVec3 next = gb_nearest_find (surface, gb_vec3_lerp (from, to, step / 8.0)).point;
                tape += gb_vec3_distance (last, next);
                last = next;
              }
            worst = fmax (worst, fabs (tape / planking->section.width - 1));
            count++;
          }
    }
  g_test_message ("%u widths, the worst %.3f %% out", count, 100 * worst);
  g_assert_cmpuint (count, >, 50);
  g_assert_cmpfloat (worst, <, 0.005);
}

/* Section 3 of Boyd, Day and Winkle (2005). */
static void
test_accs_limits (void)
{
  GbPlankSection section = gb_plank_section_read (NULL, 50);
  gb_assert_near (section.limit_orthogonal, 8.362e-3, 0.0005e-3);
  gb_assert_near (section.limit_inplane, 1.115e-3, 0.0005e-3);
}

static void
test_round_bilge (void)
{
  g_autoptr (GbPlanking) up =
      plank_example ("example:round-bilge", "stem.radius=0 plank.start=keel");
  g_autoptr (GbPlanking) down =
      plank_example ("example:round-bilge", "stem.radius=0 plank.start=sheer");
  const GbPlank *keel = gb_planking_plank (up, 0);
  const GbPlank *sheer = gb_planking_plank (down, 0);
  g_test_message ("In plane %g and %g; orthogonal %g and %g", keel->max_inplane, sheer->max_inplane,
                  keel->max_orthogonal, sheer->max_orthogonal);

  g_assert_cmpfloat (sheer->max_inplane, >, 1.115e-3);
  g_assert_cmpfloat (keel->max_inplane, >, sheer->max_inplane);
  g_assert_cmpfloat (keel->max_orthogonal, <, 8.362e-3);
  g_assert_cmpfloat (sheer->max_orthogonal, <, 8.362e-3);
}

static void
test_plankable (void)
{
  g_autoptr (GbPlanking) planking =
      plank_example ("example:plankable", "plank.start=sheer plank.lowest=1.2 shoulder.radius=110");
  g_test_message ("In plane %g, twist %g", planking->max_inplane, planking->max_twist);
  g_assert_cmpuint (planking->planks->len, ==, 4);
  gb_assert_near (planking->max_inplane, 0, 1e-6);
  gb_assert_near (planking->max_twist, 0, 1e-6);
  gb_assert_close (planking->max_orthogonal, 1 / 110.0, 0.01);
  for (guint i = 0; i < 4; i++)
    gb_assert_close (gb_planking_plank (planking, i)->area,
                     WIDTH * gb_planking_plank (planking, i)->length, 1e-4);
}

/* Stress is within the allowable up to the latitude where the two curvatures together reach it. */
static void
test_share (void)
{
  g_autoptr (GbHull) hull = loft_hull (sphere, 48, FALSE);
  g_autoptr (GbValues) values = gb_values_new ();
  gb_values_set (values, "plank.preset", GB_WORD ("accs"));
  gb_values_set (values, "plank.start", GB_WORD ("sheer"));
  gb_values_set (values, "plank.lowest", GB_NUMBER (0.6));
  gb_values_set (values, "plank.allowable", GB_NUMBER (14.5e9 * (0.04 + 0.3 * tan (0.5)) / RADIUS));

  g_autoptr (GbPlanking) planking = gb_planking_new (hull, values, NULL);
  gb_assert_close (planking->plankable_fraction, (sin (0.5) - 0.1) / (sin (G_PI / 3) - 0.1), 0.005);
}

static void
test_stem_and_knuckles (void)
{
  g_autoptr (GbPlanking) out = plank_example ("example:wigley", "plank.start=keel");
  g_autoptr (GbPlanking) following = plank_example ("example:wigley", "plank.start=keel-and-stem");
  g_assert_cmpuint (out->warnings->len, ==, 0);
  g_assert_nonnull (strstr (following->warnings->pdata[0], "plank 1 would cross at x = 99."));

  /* The rocker's chine is 0.49 m up at the transom, and no plank passes from bottom to side. */
  g_autoptr (GbPlanking) chined =
      plank_example ("example:rocker", "plank.start=chine plank.width=0.2");
  for (guint i = 0; i < chined->planks->len; i++)
    {
      const GbPlank *plank = gb_planking_plank (chined, i);
      GbVec3 end = g_array_index ((GArray *) plank->pieces->pdata[0], GbPlankSample, 0).point;
      if (plank->offset == 0)
        gb_assert_near (gb_vec3_distance (end, gb_vec3 (0, 1.093, 0.493)), 0.1, 0.002);
      if (end.x < 1e-6)
        g_assert_cmpuint (plank->panel, ==, end.z > 0.493);
    }
  g_assert_cmpuint (gb_planking_plank (chined, 3)->pieces->len, ==, 2);
}

/* A wall side 3 m high, with a forecastle 1.2 m higher. */
static GbVec3
stepped (double u, double v)
{
  return gb_vec3 (20 * u, 2, v * (3 + 1.2 * CLAMP (20 * u - 15, 0, 1)));
}

static void
test_forecastle (void)
{
  g_autoptr (GbHull) hull = loft_hull (stepped, 20, FALSE);
  g_autoptr (GbPlanking) planking = plank_hull (hull, "sheer", 0);
  guint count = 0;
  for (guint i = 0; i < planking->planks->len; i++)
    {
      const GbPlank *plank = gb_planking_plank (planking, i);
      const GArray *piece = plank->pieces->pdata[0];
      for (guint k = 0; plank->panel == 0 && k < piece->len; k++)
        gb_assert_near (fabs (g_array_index (piece, GbPlankSample, k).point.z - 3),
                        fabs (plank->offset) + WIDTH / 2, 1e-6);
      count += plank->panel == 0;
    }
  g_assert_cmpuint (count, ==, 7);
}

static void
test_chines_of_a_mesh (void)
{
  g_autoptr (GbModel) model = gb_test_model ("example:falling-chine", NULL);
  g_autoptr (GbHull) bare = gb_hull_new (model->source->mesh, 1);
  g_autoptr (GbSkin) fitted = gb_skin_new_shell (bare);
  g_autoptr (GbSkin) exact = gb_skin_new_shell (model->source);
  g_assert_cmpint (gb_skin_count_chines (fitted), ==, 2);
  for (guint i = 0; i < 3; i++)
    gb_assert_close (gb_skin_panel (fitted, i)->area, gb_skin_panel (exact, i)->area, 0.01);
}

static void
test_refusals (void)
{
  const struct
  {
    const char *settings, *blamed, *says;
    GbErrorCode code;
  } cases[] = {
    { "plank.width=13", "plank.width", "Plank 1 is 13 m wide", GB_ERROR_CONFLICT },
    { "plank.width=0.002", "plank.width", "more than 3000", GB_ERROR_LIMIT },
    { "plank.start=chine", "plank.start", "no chine", GB_ERROR_CONFLICT },
    { "plank.start=height plank.height=11", "plank.height", "10 m", GB_ERROR_CONFLICT },
    { "plank.lowest=5 plank.highest=4", "plank.lowest", "none of the hull", GB_ERROR_CONFLICT },
  };
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GbModel) model = gb_test_model ("example:wigley", cases[i].settings);
      g_autoptr (GError) error = NULL;
      g_assert_null (gb_planking_new (model->source, model->subject.values, &error));
      gb_assert_blames (error, cases[i].code, cases[i].blamed);
      g_assert_nonnull (strstr (error->message, cases[i].says));
    }
}

/* From every start, the planks cover the side once and their figures are numbers. */
static void
test_every_example (void)
{
  const char *const starts[] = { "keel", "keel-and-stem", "sheer", "height" };
  for (guint e = 0; e < gb_example_count (); e++)
    {
      g_autofree char *input = g_strconcat (GB_EXAMPLE_PREFIX, gb_example_name (e), NULL);
      g_autoptr (GbDesign) design = gb_test_design (input, NULL);
      gboolean doubled = e % 5 == 0 && design->items->len == 0;
      g_autoptr (GbModel) model = gb_test_model (input, doubled ? "catamaran.spacing=50" : NULL);
      const GbHull *hull = model->subject.hull;
      for (guint s = 0; s < G_N_ELEMENTS (starts); s++)
        {
          g_autoptr (GbValues) values = gb_values_new ();
          gb_values_set (values, "plank.start", GB_WORD (starts[s]));
          g_autoptr (GbPlanking) planking = gb_planking_new (hull, values, NULL);
          double area = 0;
          double run = 0;
          for (guint i = 0; i < planking->planks->len; i++)
            {
              const GbPlank *plank = gb_planking_plank (planking, i);
              area += plank->area;
              run += plank->length;
              g_assert_true (isfinite (plank->max_stress + plank->max_twist + plank->worst_at));
            }
          gb_assert_close (area, gb_mesh_area (hull->mesh, GB_ROLE_SHELL) / 2, 0.01);
          g_assert_cmpfloat (run * planking->section.width, >, 0.97 * area);
          g_assert_true (planking->plankable_fraction >= 0 && planking->plankable_fraction <= 1);
        }
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_data_func ("/planking/cylinder", &(Case){ cylinder, round_cylinder, "sheer", 0 },
                        test_exact);
  g_test_add_data_func ("/planking/sphere", &(Case){ sphere, along_parallel, "height", 1 },
                        test_exact);
  g_test_add_data_func ("/planking/sphere-from-sheer",
                        &(Case){ sphere, along_parallel, "sheer", 0 }, test_exact);
  g_test_add_data_func ("/planking/helix", &(Case){ helix, along_helix, "sheer", 0 }, test_exact);
  g_test_add_func ("/planking/width/sphere", test_width_on_sphere);
  g_test_add_data_func ("/planking/width/round-bilge", "example:round-bilge plank.start=keel",
                        test_width_on_hull);
  g_test_add_data_func ("/planking/width/figaro", "example:figaro plank.start=keel plank.width=0.1",
                        test_width_on_hull);
  g_test_add_data_func ("/planking/width/wigley", "example:wigley plank.start=sheer",
                        test_width_on_hull);
  g_test_add_data_func ("/planking/width/cruiser",
                        "example:cruiser plank.start=sheer plank.width=0.15", test_width_on_hull);
  g_test_add_func ("/planking/accs-limits", test_accs_limits);
  g_test_add_func ("/planking/round-bilge", test_round_bilge);
  g_test_add_func ("/planking/plankable", test_plankable);
  g_test_add_func ("/planking/share", test_share);
  g_test_add_func ("/planking/stem-and-knuckles", test_stem_and_knuckles);
  g_test_add_func ("/planking/forecastle", test_forecastle);
  g_test_add_func ("/planking/chines-of-a-mesh", test_chines_of_a_mesh);
  g_test_add_func ("/planking/refusals", test_refusals);
  g_test_add_func ("/planking/every-example", test_every_example);
  return g_test_run ();
}
