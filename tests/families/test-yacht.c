/* Romanelli's three families: each input comes back from the surface, and the surface is fair. */

#include "families/yacht-gauge.h"
#include "geometry/cut.h"
#include "geometry/refine.h"

#define FREE_SAILING                                                                               \
  "waterline.run=auto waterline.cwp=auto keel.rise_aft=auto keel.rise_forward=auto "               \
  "keel.rise_transom=auto "
#define FREE_MOTOR "waterline.run=auto keel.rise_transom=auto "

typedef struct
{
  const char *name, *example, *settings;
} Boat;

static const Boat boats[] = {
  { "figaro", "example:figaro" },
  { "espoir", "example:espoir" },
  { "sitka", "example:sitka" },
  { "stretched", "example:figaro", "main.length=18 main.beam=4.2 main.depth=2.3" },
  { "knuckled", "example:figaro",
    "forefoot.knuckle=12 forefoot.height=0.1 stem.foot_rake=22 waterline.run=70 "
    "transom.round=0.2" },
  { "classic", "example:figaro",
    FREE_SAILING "deck.length=10 transom.reach=-0.25 transom.half_beam=0.7 transom.height=0.85 "
                 "transom.deadrise=18 transom.flare=25 deck.half_beam=1.35 deck.beam_position=4.6 "
                 "deck.run=14 deck.entrance=26 sheer.aft=1.3 sheer.middle=1.22 sheer.forward=1.55 "
                 "stem.rake=42 stem.foot_setback=1.2 stem.foot_height=0.62 forefoot.setback=3 "
                 "forefoot.height=0.09 forefoot.rise=6.5 keel.deepest=5 waterline.draft=0.55 "
                 "waterline.half_beam=1.2 waterline.beam_position=4.6 waterline.entrance=23 "
                 "section.position=4.6 section.deadrise=15 section.flare=-3 bow.fullness=0.5" },
  { "wedge", "example:figaro",
    FREE_SAILING
    "transom.reach=0 deck.length=9 transom.half_beam=1.5 deck.half_beam=1.65 deck.run=5 "
    "deck.beam_position=2.8 deck.entrance=30 transom.flare=5 transom.deadrise=0 "
    "transom.fullness=0.62 transom.height=0.27 stem.rake=0 stem.foot_setback=0 "
    "stem.foot_height=0.3 forefoot.setback=0.35 keel.deepest=4.6 waterline.draft=0.24 "
    "waterline.half_beam=1.2 waterline.beam_position=3.4 waterline.entrance=15 "
    "section.deadrise=0 section.flare=0" },
  { "double-ender", "example:figaro",
    FREE_SAILING "transom.reach=-0.3 deck.length=9 transom.half_beam=0.25 transom.flare=10 "
                 "transom.deadrise=30 transom.height=0.55 deck.run=35 deck.beam_position=4.3 "
                 "deck.entrance=33 keel.deepest=4.6 waterline.draft=0.45 waterline.half_beam=1.3 "
                 "waterline.beam_position=4.3 waterline.entrance=22 section.position=4.3 "
                 "section.deadrise=10 forefoot.setback=1.3 stem.foot_height=0.55 forefoot.rise=5" },
  { "trawler", "example:espoir",
    FREE_MOTOR
    "main.beam=4 deck.entrance=45 transom.half_beam=1.65 deck.run=7 transom.round=0.35 "
    "transom.reach=-0.2 transom.deadrise=10 section.deadrise=14 waterline.draft=0.9 "
    "waterline.half_beam=1.82 waterline.beam_position=4.6 section.flare=2 keel.run_start=3.2 "
    "keel.run_height=0 transom.height=0.65 stem.rake=10 stem.foot_setback=0.4 "
    "stem.foot_height=0.6" },
  { "launch", "example:espoir",
    FREE_MOTOR
    "main.depth=1.5 stem.rake=0 stem.foot_setback=0.02 forefoot.setback=0.9 transom.flare=-18 "
    "transom.half_beam=1.05 deck.run=9 waterline.entrance=11 waterline.beam_position=4 "
    "transom.round=0.25 transom.reach=0.4 section.flare=0 waterline.half_beam=1.33" },
  { "deep-vee", "example:sitka",
    "main.length=11 chine.transom_half_beam=1.25 chine.run=1.5 chine.height_aft=0.5 "
    "chine.height=0.58 chine.height_forward=1.15 chine.entrance=22 chine.flat=0.12 "
    "chine.flat_angle=8 section.deadrise=auto section.chine_deadrise=auto "
    "section.chine_flare=8 section.flare=22 bow.topside_round=-0.08 transom.round=0.25 "
    "transom.reach=-0.25 keel.run_end=5.5 keel.rise_forward=auto" },
  { "two-chines", "example:sitka",
    "upper_chine.knuckle=0.06 section.chine_flare=28 section.flare=8 section.deadrise=24 "
    "section.chine_deadrise=10 bow.bottom_round=-0.03 transom.deadrise=22 transom.flare=5 "
    "transom.height=0.08 keel.rise_transom=2 keel.run_angle=0 chine.area=15.6 "
    "chine.centroid=3.4" },
  { "fading-chine", "example:sitka",
    "chine.fade=1.6 chine.flat=0.08 stem.rake=8 stem.foot_rake=20 stem.foot_setback=0.25 "
    "keel.rise_forward=auto keel.run_end=5.6 chine.entrance=30 deck.entrance=38" },
};

static void
check_input (const GbModel *model, const char *name, double measured)
{
  GbQuantity quantity = gb_schema_find (model->design->schema, name, NULL)->quantity;
  double given = gb_design_get (model->design, name).number;
  g_test_message ("%s is out by %.1e", name, measured - given);
  gb_assert_near (measured, given, quantity == GB_ANGLE ? 0.2 : 1e-3);
}

static void
test_inputs (gconstpointer data)
{
  const Boat *boat = data;
  g_autoptr (GbModel) model = gb_test_model (boat->example, boat->settings);
  g_assert_true (gb_mesh_is_closed (model->source->mesh));
  gb_assert_near (model->source->bounds.min.x, 0, 1e-9);
  gb_gauge_yacht (model, check_input);
}

/* How often the line changes the way it turns, about `normal`, by more than a twentieth of a
 * degree. It is followed in chords of at least `step`, which the mesh's facets do not upset. */
static guint
count_inflections (const GbPolyline *line, GbVec3 normal, double step)
{
  GbVec3 from = line->points[0];
  GbVec3 last = { 0 };
  double heading = 0;
  double extreme = 0;
  int sense = 0;
  guint count = 0;
  for (guint i = 1; i < line->n_points; i++)
    {
      GbVec3 chord = gb_vec3_sub (line->points[i], from);
      if (gb_vec3_length (chord) < step)
        continue;
      if (gb_vec3_length (last) > 0)
        heading += gb_degrees (
            atan2 (gb_vec3_dot (normal, gb_vec3_cross (last, chord)), gb_vec3_dot (last, chord)));
      from = line->points[i];
      last = chord;

      if (sense * (heading - extreme) > 0)
        extreme = heading;
      else if (fabs (heading - extreme) > 0.05)
        {
          count += sense != 0;
          sense = heading > extreme ? 1 : -1;
          extreme = heading;
        }
    }
  return count;
}

/* The greatest gap under a straight edge laid anywhere on a station. */
static double
hollow_depth (const GbPolyline *station)
{
  const GbVec3 *p = station->points;
  double depth = 0;
  for (guint a = 0; a < station->n_points; a += 6)
    for (guint b = a + 12; b < station->n_points; b += 6)
      {
        GbVec3 edge = gb_vec3_unit (gb_vec3_sub (p[b], p[a]));
        for (guint j = a; j < b; j += 3)
          depth = fmax (depth, gb_vec3_cross (edge, gb_vec3_sub (p[j], p[a])).x);
      }
  return depth;
}

/* The pieces of `n` evenly spaced cuts, from zero up to the share `end` of the hull. */
static GPtrArray *
cut_evenly (const GbHull *hull, GbVec3 normal, guint n, double end)
{
  GPtrArray *pieces = gb_polylines_new ();
  for (guint i = 0; i < n; i++)
    g_ptr_array_extend_and_steal (
        pieces, gb_cut (hull->mesh, (GbCutter){ normal, GB_ROLE_SHELL, TRUE },
                        gb_vec3_dot (normal, hull->bounds.max) * end * (i + 0.5) / n));
  g_assert_cmpuint (pieces->len, >=, n);
  return pieces;
}

static void
check_convex (const GbHull *hull, double end)
{
  g_autoptr (GPtrArray) stations = cut_evenly (hull, gb_vec3 (1, 0, 0), 60, end);
  double depth = 0;
  for (guint i = 0; i < stations->len; i++)
    depth = fmax (depth, hollow_depth (stations->pdata[i]));
  g_test_message ("the deepest hollow is %.3f mm", 1000 * depth);
  g_assert_cmpfloat (depth, <, 2e-4);
}

static void
test_figaro_is_fair (void)
{
  g_autoptr (GbModel) model = gb_test_model ("example:figaro", NULL);
  g_autoptr (GbHull) hull = gb_hull_new_refined (model->source, 3);
  check_convex (hull, 1);

  for (guint level = 0; level < 2; level++)
    {
      GbVec3 normal = gb_vec3 (0, !level, level);
      g_autoptr (GPtrArray) lines = cut_evenly (hull, normal, 30, 1);
      for (guint i = 0; i < lines->len; i++)
        g_assert_cmpuint (count_inflections (lines->pdata[i], normal, 0.09), <=, 1);
    }
}

/* Nearer the stem her published entrances, finer at the waterline than at the deck, ask for flare.
 */
static void
test_espoir_is_convex (void)
{
  g_autoptr (GbModel) model = gb_test_model ("example:espoir", NULL);
  g_autoptr (GbHull) hull = gb_hull_new_refined (model->source, 2);
  check_convex (hull, 0.8);
}

/* The notes on Romanelli's table 6-4 give these as good to 10 %. */
static void
test_sitka (void)
{
  g_autoptr (GbModel) model = gb_test_model ("example:sitka", "draft=0.62");
  const GbHydrostatics *hydro = &model->subject.hydro;
  gb_assert_close (hydro->lwl, 7.18, 0.1);
  gb_assert_close (hydro->awp, 15.0, 0.1);
  gb_assert_close (hydro->lcf, 3.08, 0.1);
  gb_assert_close (hydro->lcb, 2.91, 0.1);
}

static void
test_scaling (void)
{
  for (guint i = 0; i < G_N_ELEMENTS (boats); i++)
    {
      g_autoptr (GbModel) model = gb_test_model (boats[i].example, boats[i].settings);
      g_autoptr (GbDesign) design = gb_design_copy (model->design);
      const GbHydrostatics *old = &model->subject.hydro;
      if (gb_design_get (design, "forefoot.knuckle").number > 0)
        continue;
      g_assert_true (gb_design_set (design, "main.length", GB_NUMBER (1.7 * old->loa), NULL));
      g_assert_true (gb_design_set (design, "main.beam", GB_NUMBER (0.8 * old->beam), NULL));
      g_assert_true (gb_design_set (design, "main.depth", GB_NUMBER (1.3 * old->depth), NULL));

      g_autoptr (GbModel) scaled = gb_model_build (design, NULL, NULL);
      gb_assert_close (scaled->subject.hydro.loa, 1.7 * old->loa, 1e-7);
      gb_assert_close (scaled->subject.hydro.beam, 0.8 * old->beam, 1e-6);
      gb_assert_close (scaled->subject.hydro.depth, 1.3 * old->depth, 1e-7);
      gb_assert_close (scaled->subject.hydro.volume, 1.7 * 0.8 * 1.3 * old->volume, 2e-4);
    }
}

/* The area of the station at `x` below `top`, as the parameter goes from `low` to `high`. */
static void
check_fuller (const char *example, const char *name, double low, double high, double x, double top)
{
  double areas[2][2];
  for (guint i = 0; i < 2; i++)
    {
      g_autofree char *setting =
          g_strconcat (name, "=", gb_number_exact (i ? high : low).text, NULL);
      g_autoptr (GbModel) model = gb_test_model (example, setting);
      gb_section_areas (model->source->mesh, top, x, x + 0.01, 2, areas[i]);
    }
  g_assert_cmpfloat (areas[1][0], >, 1.001 * areas[0][0]);
}

static void
test_fullness (void)
{
  check_fuller ("example:figaro", "transom.fullness", 0.35, 0.65, 0.5, 1);
  check_fuller ("example:figaro", "section.fullness", 0.25, 0.75, 3.33, 0.27);
  check_fuller ("example:figaro", "bow.fullness", 0.35, 0.9, 7, 0.27);
  check_fuller ("example:sitka", "section.bottom_fullness", 0.25, 0.75, 3.7, 0.44);
  check_fuller ("example:sitka", "section.topside_fullness", 0.25, 0.75, 3.7, 1.3);
  check_fuller ("example:sitka", "bow.bottom_round", -0.05, 0.1, 6.5, 0.62);
  check_fuller ("example:sitka", "bow.topside_round", -0.05, 0.05, 7, 1.5);
}

static double
chine_angle (const GbHull *hull, guint below, guint above, double x)
{
  GbSurfacePoint a = gb_gauge_edge (gb_hull_strake (hull, below), GB_SIDE_UPPER, x);
  GbSurfacePoint b = gb_gauge_edge (gb_hull_strake (hull, above), GB_SIDE_LOWER, x);
  GbVec3 first = gb_vec3_cross (a.dv, a.du);
  GbVec3 second = gb_vec3_cross (b.dv, b.du);
  return gb_degrees (
      atan2 (gb_vec3_length (gb_vec3_cross (first, second)), gb_vec3_dot (first, second)));
}

static void
test_fading_chine (void)
{
  g_autoptr (GbModel) model = gb_test_model ("example:sitka", "chine.fade=2 chine.flat=0.1");
  const GbHull *hull = model->source;
  g_assert_cmpfloat (chine_angle (hull, 0, 2, 3), >, 30);
  g_assert_cmpfloat (chine_angle (hull, 0, 2, 5), >, 5);
  for (guint i = 0; i < 7; i++)
    gb_assert_near (chine_angle (hull, 0, 2, 6.05 + 0.2 * i), 0, 0.2);

  for (guint i = 0; i < hull->seams->len; i++)
    {
      const GbSeam *seam = gb_hull_seam (hull, i);
      if (seam->kind == GB_SEAM_CHINE)
        gb_assert_near (hull->mesh->vertices[seam->vertices[seam->n_vertices - 1]].x, 6.05, 0.1);
    }
}

/* With straight topsides, the second chine stands out from their chord by its knuckle. */
static void
test_second_chine (void)
{
  g_autoptr (GbModel) model = gb_test_model (
      "example:sitka", "upper_chine.knuckle=0.07 upper_chine.aft=0.3 upper_chine.forward=0.6 "
                       "section.flare=auto section.chine_flare=auto");
  const GbHull *hull = model->source;
  const GbSurface *lower = gb_strake_surface (gb_hull_strake (hull, 1));
  GbSurfacePoint widest = gb_gauge_edge (gb_hull_strake (hull, 2), GB_SIDE_UPPER, 3.7);
  double u = (3.7 - 0.21) / 7.84;
  GbVec3 chine = gb_surface_point (lower, u, gb_hull_strake (hull, 1)->v.at[0]);
  GbVec3 second = gb_surface_point (lower, u, gb_hull_strake (hull, 2)->v.at[0]);
  GbVec3 chord = gb_vec3_lerp (chine, widest.point, gb_lerp (0.3, 0.6, u));
  gb_assert_near (second.z, chord.z, 1e-3);
  gb_assert_near (second.y, chord.y + 0.07, 1e-3);
  g_assert_cmpfloat (chine_angle (hull, 1, 2, 3.7), >, 10);
}

static void
test_conflicts (void)
{
  static const Boat conflicts[] = {
    { "transom.half_beam", "example:figaro", "transom.half_beam=1.6" },
    { "deck.run", "example:figaro", "deck.run=70" },
    { "transom.flare", "example:figaro", "transom.flare=65" },
    { "waterline.half_beam", "example:figaro", "waterline.half_beam=1.7" },
    { "waterline.cwp", "example:figaro", "waterline.cwp=0.93" },
    { "waterline.run", "example:figaro", "waterline.draft=0.5" },
    { "forefoot.setback", "example:figaro", "forefoot.setback=0.3 stem.foot_rake=21" },
    { "forefoot.height", "example:figaro", "waterline.draft=0.1" },
    { "forefoot.rise", "example:figaro", "forefoot.rise=60" },
    { "section.position", "example:espoir", "section.position=10.5" },
    { "keel.run_start", "example:espoir", "keel.run_start=10" },
    { "chine.height", "example:sitka", "chine.height=1.5" },
    { "chine.height_forward", "example:sitka", "chine.height_forward=0.3" },
    { "chine.area", "example:sitka", "chine.area=21" },
    { "chine.fade", "example:sitka", "chine.fade=6" },
  };
  for (guint i = 0; i < G_N_ELEMENTS (conflicts); i++)
    {
      g_autoptr (GbDesign) design = gb_test_design (conflicts[i].example, conflicts[i].settings);
      g_autoptr (GError) error = NULL;
      g_test_message ("%s", conflicts[i].settings);
      g_assert_null (gb_model_build (design, NULL, &error));
      g_test_message ("%s", error->message);
      g_assert_true (g_strv_contains (gb_error_blamed (error), conflicts[i].name));
    }
}

/* Every parameter lights something up, and a handle follows its parameter by its gain. */
static void
check_guide (const GbModel *model, const GbGuide *guide)
{
  g_autoptr (GbDesign) design = gb_design_copy (model->design);
  double change = guide->kind == GB_GUIDE_ANGLE ? 0.3 : 0.005;
  double value = gb_design_get (design, guide->param).number;
  g_assert_true (gb_design_set (design, guide->param, GB_NUMBER (value + change), NULL));
  g_autoptr (GbModel) moved = gb_model_build (design, NULL, NULL);
  g_autoptr (GArray) guides = gb_model_guides (moved);

  for (guint i = 0; i < guides->len; i++)
    {
      const GbGuide *after = &g_array_index (guides, GbGuide, i);
      GbVec3 pointer = gb_vec3_add (guide->from, gb_vec3_sub (after->to, after->from));
      if (after->kind == guide->kind && g_str_equal (after->param, guide->param))
        gb_assert_close (gb_guide_drag (guide, pointer), change, 1e-6);
    }
}

static void
test_guides (gconstpointer data)
{
  const Boat *boat = data;
  g_autoptr (GbModel) model = gb_test_model (boat->example, boat->settings);
  g_autoptr (GArray) guides = gb_model_guides (model);
  for (guint i = 0; i < model->design->n_family_params; i++)
    {
      const char *name = gb_schema_param (model->design->schema, i)->name;
      guint shown = 0;
      for (guint k = 0; k < guides->len; k++)
        shown += gb_guide_shows (&g_array_index (guides, GbGuide, k), name);
      g_test_message ("%s", name);
      g_assert_cmpuint (shown, >, 0);
    }
  for (guint k = 0; k < guides->len; k++)
    if (g_array_index (guides, GbGuide, k).gain != 0)
      check_guide (model, &g_array_index (guides, GbGuide, k));
}

/* Far outside the sliders too, a set gives a closed hull with its guides, or blames a parameter. */
static void
test_wild_sets (gconstpointer data)
{
  const Boat *boat = data;
  g_autoptr (GbDesign) example = gb_test_design (boat->example, NULL);
  g_autoptr (GRand) dice = g_rand_new_with_seed (7);
  for (guint round = 0; round < (g_test_thorough () ? 3000 : 80); round++)
    {
      g_autoptr (GbDesign) design = gb_design_copy (example);
      for (guint k = 0; k < 3; k++)
        {
          const GbParam *param = gb_schema_param (
              design->schema, (guint) g_rand_int_range (dice, 3, (int) design->n_family_params));
          double value = gb_lerp (param->lo, param->hi, g_rand_double_range (dice, -1, 2));
          g_assert_true (gb_design_set (design, param->name,
                                        GB_NUMBER (CLAMP (value, param->min, param->max)), NULL));
        }

      g_autoptr (GError) error = NULL;
      g_autoptr (GbModel) model = gb_model_build (design, NULL, &error);
      g_autoptr (GArray) guides = model ? gb_model_guides (model) : NULL;
      if (error)
        g_test_message ("%s", error->message);
      g_assert_true (model ? model->subject.hydro.volume > 0 : gb_error_blamed (error) != NULL);
      g_assert_true (!model || round % 8 || gb_mesh_is_closed (model->source->mesh));
    }
}

static void
add_boat_test (const char *kind, const Boat *boat, GTestDataFunc test)
{
  g_autofree char *path = g_strdup_printf ("/yacht/%s/%s", kind, boat->name);
  g_test_add_data_func (path, boat, test);
}

static void
test_bulge (void)
{
  g_autoptr (GbModel) pinched =
      gb_test_model ("example:figaro", "deck.entrance=14 waterline.entrance=28");
  g_autoptr (GbModel) tumbled = gb_test_model ("example:figaro", "section.flare=-12");
  g_assert_cmpuint (pinched->warnings->len, ==, 1);
  g_assert_true (g_str_has_prefix (pinched->warnings->pdata[0], "The topsides bulge"));
  g_assert_cmpuint (tumbled->warnings->len, ==, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  for (guint i = 0; i < G_N_ELEMENTS (boats); i++)
    add_boat_test ("inputs", &boats[i], test_inputs);
  g_test_add_func ("/yacht/fair/figaro", test_figaro_is_fair);
  g_test_add_func ("/yacht/fair/espoir", test_espoir_is_convex);
  for (guint i = 0; i < 3; i++)
    {
      add_boat_test ("guides", &boats[i], test_guides);
      add_boat_test ("wild-sets", &boats[i], test_wild_sets);
    }
  g_test_add_func ("/yacht/sitka", test_sitka);
  g_test_add_func ("/yacht/scaling", test_scaling);
  g_test_add_func ("/yacht/fullness", test_fullness);
  g_test_add_func ("/yacht/fading-chine", test_fading_chine);
  g_test_add_func ("/yacht/second-chine", test_second_chine);
  g_test_add_func ("/yacht/conflicts", test_conflicts);
  g_test_add_func ("/yacht/bulging-topsides", test_bulge);
  return g_test_run ();
}
