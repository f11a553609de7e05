#include "design/items.h"
#include "geometry/cut.h"
#include "geometry/fit/comb.h"
#include "geometry/nearest.h"
#include "geometry/refine.h"
#include "support/support.h"
#include "variation/hand/net-points.h"
#include "variation/hand/push.h"

typedef struct
{
  const char *input, *settings;
  double x, z, length, height, by;
} Case;

static const Case cases[] = {
  { "example:figaro", "", 7.5, 0.4, 3, 0.9, 0.02 },
  { "example:figaro", "", 4, 0.2, 0.6, 0.2, -0.005 },
  { "example:rocker", "", 7, 0.7, 4, 1.2, 0.03 },
  { "example:tanker", "", 150, 5, 30, 8, 0.3 },
  { "example:tanker", "", 80, 5, 10, 4, -0.2 },
  { "hulls/dtmb5415.stl", "draft=6.15", 110, 4, 30, 6, 0.25 },
};

static char *
settings_of (const Case *c)
{
  return g_strdup_printf ("%s%s+push:p p.x=%g p.z=%g p.length=%g p.height=%g p.by=%g", c->settings,
                          *c->settings ? " " : "", c->x, c->z, c->length, c->height, c->by);
}

/* Distances are between the true surfaces, as finer meshes show them. */
static void
test_amount_and_extent (gconstpointer data)
{
  const Case *c = data;
  g_autofree char *input = strchr (c->input, ':') ? g_strdup (c->input) : gb_test_shared (c->input);
  if (!input)
    return;
  g_autofree char *settings = settings_of (c);
  g_autoptr (GbModel) model = gb_test_model (input, settings);
  g_assert_true (gb_mesh_is_closed (model->subject.hull->mesh));
  g_assert_cmpuint (model->subject.hull->seams->len, ==, model->source->seams->len);

  for (guint factor = 1; factor <= 3; factor += 2)
    {
      g_autoptr (GbHull) before = gb_hull_new_refined (model->source, factor);
      g_autoptr (GbHull) after = gb_hull_new_refined (model->subject.hull, factor);
      g_autoptr (GbNearest) nearest = gb_nearest_new (before->mesh, GB_ROLE_ANY);
      GbMesh half = gb_mesh_half (after->mesh);
      double greatest = 0;
      for (guint i = 0; i < half.n_vertices; i++)
        {
          GbVec3 p = half.vertices[i];
          double out = 2 * hypot ((p.x - c->x) / c->length, (p.z - c->z) / c->height);
          if (out < 0.3)
            greatest = fmax (greatest, gb_nearest_find (nearest, p).distance / c->by);
        }
      if (factor > 1 || after->strakes->len == 0)
        gb_assert_near (greatest, 1, 0.01);
    }

  g_autoptr (GbNearest) pushed = gb_nearest_new (model->subject.hull->mesh, GB_ROLE_ANY);
  for (guint i = 0; i < model->source->mesh->n_triangles; i++)
    {
      GbVec3 p = model->source->mesh->vertices[model->source->mesh->triangles[i].v[0]];
      if (2 * hypot ((p.x - c->x) / c->length, (p.z - c->z) / c->height) > 1)
        gb_assert_near (gb_nearest_find (pushed, p).distance, 0, 1e-9);
    }
}

/* Wherever the second difference is taken across the edge, it shrinks with the step. */
static void
test_curvature_is_continuous (void)
{
  GbPush push = { { 0, 1, 0 }, { 2, GB_UNSET, 2 } };
  for (guint k = 2; k < 5; k++)
    {
      double h = pow (10, -(double) k);
      double bend = (gb_push_share (&push, gb_vec3 (1 - 2 * h, 1, 0))
                     - 2 * gb_push_share (&push, gb_vec3 (1 - h, 1, 0)))
                    / (h * h);
      gb_assert_near (bend, 0, 100 * h);
    }
}

/* The sharpest turn of the section between its keel and its sheer. */
static double
chine_angle (const GbHull *hull, double x)
{
  g_autoptr (GPtrArray) cut =
      gb_cut (hull->mesh, (GbCutter){ { 1, 0, 0 }, GB_ROLE_SHELL, TRUE }, x);
  const GbPolyline *line = cut->pdata[0];
  double sharpest = 0;
  for (const GbVec3 *p = line->points + 1; p + 1 < line->points + line->n_points; p++)
    sharpest = fmax (sharpest, gb_vec3_angle (gb_vec3_sub (*p, p[-1]), gb_vec3_sub (p[1], *p)));
  return sharpest;
}

static void
test_chine_stays_sharp (void)
{
  g_autofree char *settings = settings_of (&cases[2]);
  g_autoptr (GbModel) model = gb_test_model (cases[2].input, settings);
  gb_assert_near (chine_angle (model->subject.hull, 7), chine_angle (model->source, 7), 0.1);
  g_assert_cmpfloat (chine_angle (model->subject.hull, 7), >, 0.2);
}

/* On a wall side the bump's volume is by · π a b · ∫ (1 - s)³ (1 + s) ds, which is 3/10. */
static void
test_volume_and_scaling (void)
{
  const char *push = "draft=9.9 +push:p p.x=50 p.z=8 p.length=20 p.height=3 p.by=0.1";
  g_autofree char *longer = g_strconcat (push, " main.length=150", NULL);
  g_autoptr (GbModel) plain = gb_test_model ("example:wigley", "draft=9.9");
  g_autoptr (GbModel) pushed = gb_test_model ("example:wigley", push);
  g_autoptr (GbModel) stretched = gb_test_model ("example:wigley", longer);
  gb_assert_close (pushed->subject.hydro.volume - plain->subject.hydro.volume,
                   2 * 0.1 * G_PI * 10 * 1.5 * 0.3, 0.01);
  gb_assert_close (stretched->subject.hydro.volume, 1.5 * pushed->subject.hydro.volume, 1e-6);
}

static void
test_held (void)
{
  g_autoptr (GbModel) plain = gb_test_model ("example:figaro", NULL);
  const GbHydrostatics *was = &plain->subject.hydro;
  for (int step = -2; step <= 3; step++)
    {
      g_autofree char *settings =
          g_strdup_printf ("+push:p p.x=7 p.z=0.2 p.by=%g vary.displacement=%.12g vary.lcb=%.12g",
                           0.015 * step, was->displacement, was->lcb);
      g_autoptr (GbModel) model = gb_test_model ("example:figaro", settings);
      gb_assert_close (model->subject.hydro.displacement, was->displacement, 2e-4);
      gb_assert_close (model->subject.hydro.lcb, was->lcb, 2e-4);
    }
}

static void
assert_refused (const char *settings, GbErrorCode code, const char *name)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GbDesign) design = gb_test_design ("example:wigley", settings);
  g_assert_null (gb_model_build (design, NULL, &error));
  gb_assert_blames (error, code, name);
}

static void
test_bad_input (void)
{
  assert_refused ("+push:p p.x=90 p.z=5 p.length=15 p.by=-3", GB_ERROR_CONFLICT, "p.by");
  assert_refused ("+push:p p.x=50 p.z=5 p.length=4 p.dx=3", GB_ERROR_CONFLICT, "p.dx");
  assert_refused ("+net:n n.moves=10;1;0;1;0", GB_ERROR_VALUE, "n.moves");
  assert_refused ("+net:n n.moves=1;1;0", GB_ERROR_VALUE, "n.moves");
  assert_refused ("+net:n n.rows=0.6;0.5", GB_ERROR_VALUE, "n.rows");
  assert_refused ("+net:n n.moves=5;4;0;-3000;0", GB_ERROR_CONFLICT, "n.amount");
  assert_refused ("+knuckle:k k.aft=60 k.fore=50", GB_ERROR_CONFLICT, "k.aft");

  g_autoptr (GbModel) model = gb_test_model ("example:wigley", "+push:p p.x=300 p.by=1");
  g_assert_true (model->subject.hull == model->source);
  g_assert_nonnull (strstr (model->warnings->pdata[0], "does not reach"));
}

static GbHull *
netted (GbHull *hull, const GbNet *net)
{
  g_autoptr (GbItem) item = gb_item_new (&gb_edit_net.kind, "n", NULL, NULL);
  GbAfloat afloat = { gb_hull_ref (hull), hull->draft };
  gb_net_write (net, item->values);
  g_autoptr (GError) error = NULL;
  gb_edit_apply (item, &(GbEdit){ 0 }, &afloat, NULL, &error);
  g_assert_no_error (error);
  return afloat.hull;
}

static void
test_net (void)
{
  g_autoptr (GbModel) model = gb_test_model ("example:figaro", NULL);
  const GbMesh *mesh = model->source->mesh;
  g_autofree GbNet *net = gb_net_new (NULL, NULL);
  for (guint i = 0; i < net->n[0]; i++)
    for (guint j = 0; j < net->n[1]; j++)
      net->moves[i][j].x = 0.01;
  g_autoptr (GbHull) shifted = netted (model->source, net);
  for (guint i = 0; i < mesh->n_vertices; i++)
    gb_assert_near (shifted->mesh->vertices[i].x - mesh->vertices[i].x,
                    0.01 * gb_box_size (model->source->bounds).x, 1e-12);

  net->moves[5][2] = gb_vec3 (0.003, 0.02, -0.03);
  net->moves[0][5] = gb_vec3 (0, -0.01, 0.02);
  g_autoptr (GbHull) before = netted (model->source, net);
  for (guint k = 0; k < 6; k++)
    g_assert_true (gb_net_insert (net, k % 2, k < 4 ? k : net->n[k % 2] - 1));
  g_assert_cmpuint (net->n[0] * net->n[1], ==, 12 * 9);
  g_autoptr (GbHull) after = netted (model->source, net);
  for (guint i = 0; i < mesh->n_vertices; i++)
    gb_assert_near (gb_vec3_distance (after->mesh->vertices[i], before->mesh->vertices[i]), 0,
                    1e-7);
}

static void
test_net_commands (void)
{
  g_autoptr (GbModel) model = gb_test_model ("example:wigley", NULL);
  GbNetPoints points = { 0 };
  g_assert_true (gb_net_points_read (&points, NULL, model->source));
  g_assert_false (gb_net_points_obey (&points, GB_NET_LOCK, NULL));
  guint n = points.net->n[1];
  points.chosen[6 * n + 2] = TRUE;
  gb_net_points_move (&points, gb_vec3 (1, 0.1, 0));
  g_assert_true (gb_net_points_obey (&points, GB_NET_MIRROR, NULL));
  gb_assert_near (gb_vec3_distance (points.net->moves[2][2], gb_vec3 (-0.01, 0.01, 0)), 0, 1e-9);

  g_assert_true (gb_net_points_obey (&points, GB_NET_LOCK, NULL));
  g_assert_true (gb_net_points_obey (&points, GB_NET_CHOOSE_COLUMNS, NULL));
  g_assert_true (gb_net_points_obey (&points, GB_NET_STRAIGHTEN, NULL));
  GbVec3 middle = gb_net_points_at (&points, 6 * n + 3);
  GbVec3 foot = gb_vec3_nearest_between (gb_net_points_at (&points, 6 * n),
                                         gb_net_points_at (&points, 7 * n - 1), middle);
  gb_assert_near (gb_vec3_distance (middle, foot), 0, 1e-9);
  gb_assert_near (points.net->moves[6][2].x, 0.01, 1e-9);
  gb_net_points_clear (&points);
}

/* The curve y = sin x has the curvature -sin x / (1 + cos² x)^1.5, and an inflection at π. */
static void
test_comb (void)
{
  g_autoptr (GbPolyline) line = gb_polyline_new (NULL, 200);
  for (guint i = 0; i < line->n_points; i++)
    line->points[i] = gb_vec3 (1 + 0.02 * i, sin (1 + 0.02 * i), 0);
  g_autoptr (GArray) comb = gb_polyline_comb (line, 80);
  guint inflections = 0;
  for (guint i = 0; i < comb->len; i++)
    {
      const GbBend *bend = &g_array_index (comb, GbBend, i);
      double x = bend->point.x;
      gb_assert_near (bend->curvature, -sin (x) / pow (1 + cos (x) * cos (x), 1.5), 0.05);
      g_assert_true (!bend->inflection || fabs (x - G_PI) < 0.06);
      inflections += bend->inflection;
    }
  g_assert_cmpuint (inflections, ==, 1);
}

/* Its band has the area by · height / 4, and it fades over 0.3 of its length at each end. */
static void
test_knuckle (gconstpointer name)
{
  g_autofree char *input = name ? gb_test_shared (name) : g_strdup ("example:wigley");
  if (!input)
    return;
  g_autoptr (GbModel) model = gb_test_model (
      input, "+knuckle:k k.aft=30 k.fore=80 k.aft_z=7.8 k.fore_z=8.4 k.height=2 k.by=0.1");
  g_autoptr (GbHull) fine = gb_hull_new_refined (model->subject.hull, 2);
  g_assert_true (gb_mesh_is_closed (fine->mesh));
  gb_assert_close (gb_mesh_area (fine->mesh, GB_ROLE_TRANSOM),
                   gb_mesh_area (model->source->mesh, GB_ROLE_TRANSOM), 1e-9);
  gb_assert_close (gb_mesh_volume (model->subject.hull->mesh)
                       - gb_mesh_volume (model->source->mesh),
                   2 * 0.1 * 2 / 4 * 50 * 0.7, 0.05);

  g_assert_cmpuint (fine->seams->len, ==, model->source->seams->len + 1);
  g_autoptr (GbPolyline) line = gb_hull_seam_line (fine, gb_hull_seam (fine, fine->seams->len - 1));
  g_assert_cmpfloat (gb_polyline_length (line), >, 45);
  for (const GbVec3 *p = line->points; p < line->points + line->n_points; p++)
    gb_assert_near (p->z, 7.8 + 0.6 * (p->x - 30) / 50, 1e-3);
}

/* Seams that are no side of a strake, as on a catamaran's inner sides. */
static void
test_refining_keeps_seams (void)
{
  g_autoptr (GbModel) model = gb_test_model ("example:rocker", "catamaran.spacing=12");
  g_autoptr (GbHull) fine = gb_hull_new_refined (model->subject.hull, 2);
  g_assert_cmpuint (fine->seams->len, ==, model->subject.hull->seams->len);
  for (guint i = 0; i < fine->seams->len; i++)
    {
      g_autoptr (GbPolyline) after = gb_hull_seam_line (fine, gb_hull_seam (fine, i));
      g_autoptr (GbPolyline) before =
          gb_hull_seam_line (model->subject.hull, gb_hull_seam (model->subject.hull, i));
      gb_assert_close (gb_polyline_length (after), gb_polyline_length (before), 1e-3);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *path = g_strdup_printf ("/push/amount-and-extent/%u", i);
      g_test_add_data_func (path, &cases[i], test_amount_and_extent);
    }
  g_test_add_func ("/push/curvature", test_curvature_is_continuous);
  g_test_add_func ("/push/chine", test_chine_stays_sharp);
  g_test_add_func ("/push/volume-and-scaling", test_volume_and_scaling);
  g_test_add_func ("/push/held", test_held);
  g_test_add_func ("/push/bad-input", test_bad_input);
  g_test_add_func ("/net/insert", test_net);
  g_test_add_func ("/net/commands", test_net_commands);
  g_test_add_func ("/comb", test_comb);
  g_test_add_data_func ("/knuckle/strake", NULL, test_knuckle);
  g_test_add_data_func ("/knuckle/mesh", "hulls/dtmb5415.stl", test_knuckle);
  g_test_add_func ("/refine/seams", test_refining_keeps_seams);
  return g_test_run ();
}
