/* Each kind of body against its closed form, and how bodies follow the hull. */

#include "bodies/section.h"
#include "design/items.h"
#include "formats/examples.h"
#include "support/support.h"

#include <string.h>

/* The integral of the four-digit thickness with a closed tail, over chord × thickness. */
#define NACA_AREA (10 * (0.2969 * 2 / 3 - 0.1260 / 2 - 0.3516 / 3 + 0.2843 / 4 - 0.1036 / 5))

#define YACHT "+fin:fin +ballast:lead +rudder:rudder +house:roof +well:cockpit"

/* The tanker's flat of bottom and of side, at z = 0 and y = ±16, make closed forms simple. */
#define SHIP "example:tanker"

static const GbVesselBody *
body_of (const GbModel *model, const char *id)
{
  return gb_vessel_find_body (model->subject.vessel, id);
}

static void
test_sections (void)
{
  /* Half-thicknesses of the 12 % sections in per cent of the chord, from Abbott and von Doenhoff
   * (1959), appendix I; the 65-012 as Carmichael (2017) computed it again. */
  static const struct
  {
    GbFoilSection section;
    double along, half, within;
  } ordinates[] = {
    { GB_SECTION_NACA_00, 0.1, 4.683, 0.01 }, { GB_SECTION_NACA_00, 0.3, 6.002, 0.01 },
    { GB_SECTION_NACA_00, 0.6, 4.563, 0.02 }, { GB_SECTION_NACA_63, 0.35, 6, 0.01 },
    { GB_SECTION_NACA_65, 0.1, 3.649, 0.15 }, { GB_SECTION_NACA_65, 0.4, 5.999, 0.01 },
    { GB_SECTION_NACA_65, 0.7, 3.743, 0.25 },
  };
  for (guint i = 0; i < G_N_ELEMENTS (ordinates); i++)
    gb_assert_near (6 * gb_foil_section_thickness (ordinates[i].section, ordinates[i].along),
                    ordinates[i].half, ordinates[i].within);
}

static void
test_foil (void)
{
  g_autoptr (GbModel) model = gb_test_model (
      SHIP, "+fin:f f.x=90 f.root_chord=8 f.tip_chord=4 f.span=6 f.sweep=45 f.thickness=0.1");
  const GbVesselBody *fin = body_of (model, "f");
  gb_assert_close (fin->volume, NACA_AREA * 0.1 * 6 * (64 + 32 + 16) / 3, 2e-3);
  gb_assert_near (fin->centroid.z, -6.0 * (64 + 2 * 32 + 3 * 16) / (4 * (64 + 32 + 16)), 1e-4);
  gb_assert_close (fin->wetted_area, 2 * 36, 0.04);
  gb_assert_near (fin->appendage.area, 36, 1e-12);
  gb_assert_near (model->subject.hydro.draft_max, 16, 1e-5);
  gb_assert_close (model->subject.hydro.volume, model->subject.canoe.volume + fin->volume, 1e-9);
  gb_assert_close (model->subject.canoe.wsa - model->subject.vessel->hull_wetted_area,
                   NACA_AREA * 0.1 * 64, 2e-3);

  g_autoptr (GbModel) canted =
      gb_test_model (SHIP, "+fin:f f.x=90 f.root_chord=8 f.tip_chord=8 f.span=6 f.sweep=0 "
                           "f.thickness=0.01 f.y=5 f.cant=30 f.pair=yes");
  const GbVesselBody *pair = body_of (canted, "f");
  g_assert_cmpuint (pair->appendage.count, ==, 2);
  g_assert_cmpuint (canted->subject.vessel->mesh->n_port_triangles, >, 0);
  gb_assert_close (pair->volume, 2 * NACA_AREA * 0.01 * 64 * 6, 2e-3);
  gb_assert_near (pair->appendage.tip.y, 5 + 3, 1e-9);
  gb_assert_near (pair->appendage.tip.z, -6 * cos (G_PI / 6), 1e-5);
}

static void
test_ballast (void)
{
  g_autoptr (GbModel) model = gb_test_model (
      "example:figaro", "+fin:fin +ballast:b b.mass=1134 b.x=4.4 fin.thickness=0.001");
  const GbVesselBody *bulb = body_of (model, "b");
  gb_assert_close (gb_mesh_volume (bulb->hull->mesh), 0.1, 1e-9);
  gb_assert_near (bulb->centroid.x, 4.4, 1e-3);
  gb_assert_near (bulb->centroid.z, body_of (model, "fin")->appendage.tip.z, 1e-3);

  g_autoptr (GbModel) twins = gb_test_model (
      "example:figaro",
      "+fin:fin fin.y=0.6 fin.cant=15 fin.pair=yes +ballast:b b.mass=720 b.density=7200");
  g_assert_cmpuint (body_of (twins, "b")->appendage.count, ==, 2);
  gb_assert_close (gb_mesh_volume (body_of (twins, "b")->hull->mesh), 0.1, 1e-9);
}

static void
test_cuts_and_houses (void)
{
  g_autoptr (GbModel) model =
      gb_test_model (SHIP, "deck.camber=0 +tube:t t.x=85 t.z=6 t.diameter=2 "
                           "+house:h h.aft=80 h.fore=90 h.inset=6 h.height=3 "
                           "+well:w w.aft=70 w.fore=76 w.inset=11 w.depth=2 "
                           "+skeg:s s.aft=75 s.fore=95 s.foot=bar s.depth=0.5 s.width=0.2");
  gb_assert_close (body_of (model, "t")->volume, -G_PI * 32, 1e-5);
  gb_assert_close (body_of (model, "t")->wetted_area, 2 * G_PI * 32, 1e-3);
  gb_assert_close (body_of (model, "h")->volume, 10 * 20 * 3, 1e-4);
  gb_assert_close (body_of (model, "w")->volume, -6 * 10 * 2, 0.01);
  gb_assert_close (body_of (model, "s")->appendage.area, 20 * 0.5, 1e-6);
  gb_assert_near (model->subject.hydro.draft_max, 10.5, 1e-5);
  g_assert_false (model->subject.hydro.deck_wet);

  /* Wigley's deck is a parabola of breadth, and camber that goes as its square has the volume
   * (2/3) c B L (16/35). */
  g_autoptr (GbModel) crowned = gb_test_model ("example:wigley", "+camber:c c.camber=0.5");
  gb_assert_close (body_of (crowned, "c")->volume, 2.0 / 3 * 0.5 * 10 * 100 * 16 / 35, 0.005);
}

static void
test_multihulls (void)
{
  g_autoptr (GbModel) one = gb_test_model ("example:wigley", "+rudder:r");
  g_autoptr (GbModel) two = gb_test_model (
      "example:wigley", "+rudder:r catamaran.spacing=30 +bridge:b b.bottom=8 b.nose=0");
  g_assert_cmpuint (body_of (two, "r")->appendage.count, ==, 2);
  gb_assert_near (body_of (two, "r")->appendage.root.y, 15, 1e-9);
  gb_assert_close (two->subject.hydro.volume, 2 * one->subject.hydro.volume, 1e-6);
  g_assert_cmpfloat (body_of (two, "b")->volume, >, 0);

  /* The float is her own hull, 0.8 × 0.3 × 0.7 of the size, at the same waterline. */
  g_autoptr (GbModel) proa = gb_test_model ("example:wigley", "+hull:float float.y=20");
  double share = 0.8 * 0.3 * 0.7;
  g_assert_cmpuint (proa->subject.vessel->mesh->n_port_triangles, ==, 0);
  gb_assert_close (proa->subject.hydro.volume, (1 + share) * proa->subject.canoe.volume, 1e-5);
  gb_assert_near (body_of (proa, "float")->centroid.y, 20, 1e-6);
}

static void
test_canoe_body_is_kept (void)
{
  g_autoptr (GbModel) bare = gb_test_model ("example:figaro", NULL);
  g_autoptr (GbModel) whole = gb_test_model ("example:figaro", YACHT);
  for (const char *const *name =
           (const char *const[]){ "loa", "beam", "depth", "draft", "lwl", "bwl", "amax", "cb", "cp",
                                  "cm", "cwp", "canoe_volume", "half_entrance", NULL };
       *name; name++)
    {
      const GbResult *result = gb_results_find (&gb_hydrostatics_results, *name);
      g_assert_cmpfloat (gb_result_get (result, &whole->subject.hydro), ==,
                         gb_result_get (result, &bare->subject.hydro));
    }
  g_assert_cmpfloat (whole->subject.hydro.volume, >, bare->subject.hydro.volume);
  g_assert_cmpfloat (whole->subject.hydro.kb, <, bare->subject.hydro.kb);
}

static void
test_bodies_follow (void)
{
  g_autoptr (GbModel) before = gb_test_model ("example:figaro", YACHT);
  g_autoptr (GbModel) longer = gb_test_model ("example:figaro", YACHT " main.length=18.24");
  g_autoptr (GbModel) varied = gb_test_model ("example:figaro", YACHT " vary.lwl=12");
  const GbAppendage *fin = &body_of (before, "fin")->appendage;
  gb_assert_close (body_of (longer, "fin")->appendage.root.x, 2 * fin->root.x, 1e-9);
  gb_assert_close (body_of (longer, "fin")->appendage.thickness, fin->thickness, 1e-12);
  gb_assert_close (body_of (longer, "fin")->appendage.area, 2 * fin->area, 1e-9);
  gb_assert_close (body_of (longer, "roof")->volume, 2 * body_of (before, "roof")->volume, 2e-3);

  /* A target carries a body along, and leaves its size alone. */
  gb_assert_close (body_of (varied, "fin")->appendage.root.x,
                   fin->root.x * 12 / before->subject.hydro.lwl, 1e-3);
  gb_assert_close (body_of (varied, "fin")->appendage.area, fin->area, 1e-12);
}

static void
test_stages_are_reused (void)
{
  g_autoptr (GbModel) first = gb_test_model ("example:figaro", "vary.cp=0.58 +fin:fin");
  g_autoptr (GbDesign) deeper = gb_design_copy (first->design);
  g_assert_true (gb_design_set (deeper, "fin.span", GB_NUMBER (2), NULL));
  g_autoptr (GbModel) second = gb_model_build (deeper, first, NULL);
  g_assert_true (second->source == first->source);
  gb_assert_near (body_of (second, "fin")->appendage.span, 2, 0);
  g_assert_false (gb_designs_make_one_hull (deeper, first->design));

  g_autoptr (GbDesign) faster = gb_design_copy (deeper);
  g_assert_true (gb_design_set (faster, "speed", GB_NUMBER (2), NULL));
  g_autoptr (GbModel) third = gb_model_build (faster, second, NULL);
  g_assert_true (third->subject.vessel == second->subject.vessel);
  g_assert_true (gb_designs_make_one_hull (faster, deeper));

  g_autoptr (GbDesign) fresh = gb_design_copy (faster);
  g_assert_true (gb_design_set (fresh, "water.density", GB_NUMBER (1000), NULL));
  g_assert_false (gb_designs_make_one_hull (faster, fresh));
}

static void
test_refusals (void)
{
  static const struct
  {
    const char *settings, *blamed, *says;
  } cases[] = {
    { "+fin:f f.x=130", "f.x", "F: It misses the hull" },
    { "+box:b b.bottom=30 b.top=31", "b.top", "B: It misses the hull" },
    { "+box:b b.bottom=30 b.top=31 +box:c c.bottom=30.5 c.top=32", "b.top", "It misses the hull" },
    { "+tube:t t.z=40", "t.z", "It misses the hull" },
    { "+house:h h.inset=6", "h.inset", "It misses the deck" },
    { "+house:h h.aft=60 h.fore=50", "h.fore", "must lie ahead" },
    { "+box:b b.effect=cut b.starboard=-9 b.port=9 b.bottom=-1 b.top=20", "b.aft", "in pieces" },
    { "+box:b b.effect=cut b.bottom=5 b.top=6", "b.aft", "wholly inside" },
    { "+ballast:b b.fin=none", "b.fin", "No fin" },
    { "+bridge:b", "b.half_breadth", "no second hull" },
    { "+hull:h h.source=example:figaro", "h.source", "has not been read" },
  };
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GbDesign) design = gb_test_design ("example:wigley", cases[i].settings);
      g_autoptr (GError) error = NULL;
      g_assert_null (gb_model_build (design, NULL, &error));
      gb_assert_blames (error, error->code, cases[i].blamed);
      if (!strstr (error->message, cases[i].says))
        g_error ("%s: %s", cases[i].settings, error->message);
    }
}

/* A new body starts with values that suit the hull, and has handles that its parameters own. */
static void
check_new_body (const GbModel *bare, const GbKind *kind)
{
  g_autoptr (GbDesign) design = gb_design_copy (bare->design);
  g_autoptr (GError) error = NULL;
  g_assert_nonnull (gb_design_add_suited (design, kind, "new", &bare->subject, NULL));
  g_autoptr (GbModel) model = gb_model_build (design, bare, &error);
  if (!model)
    g_error ("%s on %s: %s", kind->name, design->title, error->message);
  if (model->warnings->len > bare->warnings->len)
    g_error ("%s on %s draws a warning", kind->name, design->title);

  g_autoptr (GArray) guides = gb_model_item_guides (model, "new");
  g_assert_cmpuint (guides->len, >, 0);
  for (guint i = 0; i < guides->len; i++)
    g_assert_nonnull (gb_design_item_of (design, g_array_index (guides, GbGuide, i).param, NULL));
}

static void
test_new_bodies_suit (void)
{
  static const char *const kinds[] = { "fin",     "rudder", "daggerboard", "bilge_keel",
                                       "ballast", "skeg",   "house",       "well",
                                       "tube",    "box",    "hull" };
  g_autoptr (GPtrArray) none = gb_items_new ();
  for (guint i = 0; i < gb_example_count (); i++)
    {
      g_autoptr (GbDesign) design = gb_example_load (gb_example_name (i), NULL);
      g_assert_true (gb_design_set_items (design, none, NULL));
      g_autoptr (GbModel) bare = gb_model_build (design, NULL, NULL);
      for (guint k = 0; k < G_N_ELEMENTS (kinds); k++)
        check_new_body (bare, gb_kind_find (kinds[k], NULL));
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/bodies/sections", test_sections);
  g_test_add_func ("/bodies/foil", test_foil);
  g_test_add_func ("/bodies/ballast", test_ballast);
  g_test_add_func ("/bodies/cuts-and-houses", test_cuts_and_houses);
  g_test_add_func ("/bodies/multihulls", test_multihulls);
  g_test_add_func ("/bodies/canoe-body-is-kept", test_canoe_body_is_kept);
  g_test_add_func ("/bodies/follow-the-hull", test_bodies_follow);
  g_test_add_func ("/bodies/stages-are-reused", test_stages_are_reused);
  g_test_add_func ("/bodies/refusals", test_refusals);
  g_test_add_func ("/bodies/new-ones-suit-every-example", test_new_bodies_suit);
  return g_test_run ();
}
