#include "design/lines-settings.h"
#include "drawing/lines/lines-plan.h"
#include "support/support.h"

static guint
count_lines (const GbLines *lines, GbLineKind kind)
{
  guint n = 0;
  for (guint i = 0; i < lines->lines->len; i++)
    n += gb_lines_at (lines, i)->kind == kind && gb_lines_at (lines, i)->pieces->len > 0;
  return n;
}

static GbRect
layer_bounds (const GbDrawing *drawing, const char *layer)
{
  GbRect bounds = gb_rect_empty ();
  for (guint i = 0; i < drawing->items->len; i++)
    {
      const GbGraphic *item = gb_drawing_item (drawing, i);
      for (guint k = 0; g_str_equal (item->layer, layer) && k < item->n_points; k++)
        gb_rect_include (&bounds, gb_drawing_points (drawing, item)[k]);
    }
  return bounds;
}

static void
test_numbers_of_lines (void)
{
  g_autoptr (GbModel) model =
      gb_test_model ("example:wigley", "lines.stations=8 lines.half_stations=no lines.waterlines=7 "
                                       "lines.buttocks=3 lines.diagonals=2");
  g_autoptr (GbLines) lines = gb_model_lines (model);
  g_assert_cmpuint (count_lines (lines, GB_LINE_STATION), ==, 9);
  g_assert_cmpuint (count_lines (lines, GB_LINE_WATERLINE), ==, 6);
  g_assert_cmpuint (count_lines (lines, GB_LINE_DESIGN_WATERLINE), ==, 1);
  g_assert_cmpuint (count_lines (lines, GB_LINE_BUTTOCK), ==, 3);
  g_assert_cmpuint (count_lines (lines, GB_LINE_DIAGONAL), ==, 2);
  g_assert_cmpstr (gb_grid_station_name (lines->grid, 31.25).text, ==, "2.5");
  g_assert_cmpstr (gb_grid_station_name (lines->grid, 125).text, ==, "10");
}

static void
assert_places (const GArray *places, const char *expected)
{
  g_autofree char *text = gb_places_format (places);
  g_assert_cmpstr (text, ==, expected);
}

static void
test_round_spacings (void)
{
  g_autoptr (GbModel) model = gb_test_model ("example:tanker", "lines.stations=10");
  g_autoptr (GbGrid) metric = gb_model_grid (model, NULL);
  g_autoptr (GbGrid) imperial =
      gb_model_grid_for (model, (GbGridUse){ GB_UNITS_IMPERIAL }, NULL, NULL);
  assert_places (metric->waterlines, "1 2 3 4 5 6 7 8 9 10 12.5 15");
  assert_places (metric->buttocks, "2.5 5 7.5 10 12.5 15");
  assert_places (imperial->buttocks, "3.048 6.096 9.144 12.192 15.24");
  g_assert_cmpstr (gb_grid_station_name (metric, g_array_index (metric->stations, double, 1)).text,
                   ==, "0.5");
}

static void
test_lists_and_frames (void)
{
  g_autoptr (GbModel) listed = gb_test_model (
      "example:wigley",
      "lines.stations_at=10;30:50:3;400 lines.waterlines_at=1;8 lines.diagonals_at=4");
  g_autoptr (GPtrArray) warnings = gb_warnings_new ();
  g_autoptr (GbGrid) grid = gb_model_grid (listed, warnings);
  assert_places (grid->stations, "10 30 40 50");
  assert_places (grid->waterlines, "1 6.25 8");
  assert_places (grid->diagonals, "4");
  g_assert_cmpuint (warnings->len, ==, 1);

  g_autoptr (GbModel) framed = gb_test_model (
      "example:wigley", "datum.frame_spacing=0.7 lines.sections=frames lines.frame_step=50");
  g_autoptr (GbGrid) frames = gb_model_grid (framed, NULL);
  assert_places (frames->stations, "0 35 70");
  g_assert_cmpstr (gb_grid_station_name (frames, 35).text, ==, "50");

  g_autoptr (GbModel) bare = gb_test_model ("example:wigley", "lines.sections=frames");
  g_autoptr (GError) error = NULL;
  g_assert_null (gb_model_grid_for (bare, (GbGridUse){ 0 }, NULL, &error));
  gb_assert_blames (error, GB_ERROR_QUESTION, "datum.frame_spacing");
}

/* Her bilge is a quarter circle, whose radius follows from Cm. */
static void
test_flats (void)
{
  g_autoptr (GbModel) ship = gb_test_model ("example:tanker", NULL);
  g_autoptr (GbModel) yacht = gb_test_model ("example:figaro", NULL);
  g_autoptr (GbLines) lines = gb_model_lines (ship);
  g_autoptr (GbLines) round = gb_model_lines (yacht);
  GbLayout layout = gb_layout_new (lines, NULL, GB_VIEWS (GB_VIEW_PROFILE));
  g_autoptr (GbDrawing) profile = gb_lines_plan_new (lines, &layout, (GbPlanStyle){ 0 });
  double radius = sqrt (32 * 10 * (1 - 0.985) / (2 - G_PI / 2));
  gb_assert_near (layer_bounds (profile, "FLATS").min.y, radius, 0.12);
  g_assert_cmpuint (count_lines (lines, GB_LINE_FLAT_OF_BOTTOM), ==, 1);
  g_assert_cmpuint (count_lines (round, GB_LINE_FLAT_OF_SIDE)
                        + count_lines (round, GB_LINE_FLAT_OF_BOTTOM),
                    ==, 0);
}

static GbRect
body_bounds (const char *settings, GbView view)
{
  g_autoptr (GbModel) model = gb_test_model ("example:wigley", settings);
  g_autoptr (GbLines) lines = gb_model_lines (model);
  GbLayout layout = gb_layout_new (lines, NULL, GB_VIEWS (view));
  g_autoptr (GbDrawing) drawing = gb_lines_plan_new (lines, &layout, (GbPlanStyle){ 0 });
  GbRect bounds = layer_bounds (drawing, "BODIES");
  g_assert_cmpfloat (layout.area[view].min.y, <=, bounds.min.y);
  return bounds;
}

static void
test_bodies (void)
{
#define BOX "+box:b b.aft=60 b.fore=70 b.starboard=-0.5 b.port=0.5 b.bottom=-3 b.top=2"
  GbRect profile = body_bounds (BOX, GB_VIEW_PROFILE);
  gb_assert_near (profile.min.x, 60, 1e-5);
  gb_assert_near (profile.max.x, 70, 1e-5);
  gb_assert_near (profile.min.y, -3, 1e-5);
  gb_assert_near (body_bounds (BOX, GB_VIEW_PLAN).max.y, 0.5, 1e-5);
  gb_assert_near (body_bounds (BOX, GB_VIEW_BODY).min.y, -3, 1e-5);
  g_assert_cmpfloat (gb_rect_size (body_bounds (BOX " b.shown=no", GB_VIEW_PROFILE)).x, <, 0);
}

static void
test_spacing_is_limited_aloud (void)
{
  g_autoptr (GbModel) model = gb_test_model ("example:wigley", "lines.station_spacing=0.001");
  g_autoptr (GPtrArray) warnings = gb_warnings_new ();
  g_autoptr (GbGrid) grid = gb_model_grid (model, warnings);
  g_assert_cmpuint (grid->stations->len, <=, GB_GRID_LIMIT + 1);
  g_assert_cmpuint (warnings->len, ==, 1);
}

static void
test_mapping (void)
{
  g_autoptr (GbModel) model = gb_test_model ("example:wigley", NULL);
  g_autoptr (GbLines) lines = gb_model_lines (model);
  GbLayout layout = gb_layout_new (lines, NULL, GB_VIEWS_ALL);
  for (GbView view = GB_VIEW_PROFILE; view <= GB_VIEW_BODY; view++)
    for (guint fore = 0; fore < 2; fore++)
      {
        GbVec3 point = { fore ? 80 : 20, 3, 4 };
        GbPoint drawn = gb_layout_to_drawing (&layout, view, point);
        g_assert_cmpint (gb_layout_view_at (&layout, drawn), ==, view);
        gb_assert_near (gb_vec3_distance (gb_layout_to_ship (&layout, view, drawn, point), point),
                        0, 1e-12);
        g_assert_false (gb_rects_overlap (layout.area[view], layout.area[(view + 1) % 3]));
        if (view == GB_VIEW_BODY)
          gb_assert_near (drawn.x - layout.origin[view].x, fore ? 3 : -3, 1e-12);
      }
}

static void
test_split_body_plan (void)
{
  g_autoptr (GbModel) model = gb_test_model ("example:wigley", NULL);
  g_autoptr (GbModel) wider = gb_test_model ("example:wigley", "main.beam=14");
  g_autoptr (GbLines) lines = gb_model_lines (model);
  g_autoptr (GbLines) parent = gb_lines_new (wider->subject.hull, lines->grid);
  GbLayout layout = gb_layout_new (lines, parent, GB_VIEWS (GB_VIEW_BODY));
  g_autoptr (GbDrawing) drawing =
      gb_lines_plan_new (lines, &layout, (GbPlanStyle){ .parent = parent, .split = TRUE });

  GbRect own = layer_bounds (drawing, "STATIONS");
  GbRect other = layer_bounds (drawing, "PARENT");
  gb_assert_near (own.min.x, 0, 1e-6);
  gb_assert_near (own.max.x, 5, 1e-6);
  gb_assert_near (other.min.x, -7, 1e-6);
  gb_assert_near (other.max.x, 0, 1e-6);
}

static GbVec3
move_far (GbVec3 point, gconstpointer data)
{
  return gb_vec3 (point.x + 5000, point.y, point.z + 300);
}

/* A bare mesh has no seams, so its deck edge and corners must be found. */
static void
test_mesh_far_from_the_origin (void)
{
  g_autoptr (GbHull) box = gb_test_box (20, 6, 4);
  g_autoptr (GbHull) moved = gb_hull_new_mapped (box, move_far, NULL, 302);
  g_autoptr (GbHull) mesh = gb_hull_new (moved->mesh, 302);
  GbHydrostatics hydro;
  g_assert_true (gb_hydrostatics_compute (mesh->mesh, 302, 1025, &hydro, NULL));
  GbGridSettings settings = { .stations = 10,
                              .waterlines = 4,
                              .buttocks = 2,
                              .diagonals = 2,
                              .diagonal_angle = 45,
                              .station_spacing = GB_UNSET,
                              .waterline_spacing = GB_UNSET,
                              .buttock_spacing = GB_UNSET };
  g_autoptr (GbGrid) grid = gb_grid_new (mesh, &hydro, &settings, NULL);
  g_autoptr (GbLines) lines = gb_lines_new (mesh, grid);
  GbLayout layout = gb_layout_new (lines, NULL, GB_VIEWS (GB_VIEW_PROFILE));
  g_autoptr (GbDrawing) drawing = gb_lines_plan_new (lines, &layout, (GbPlanStyle){ 0 });

  g_assert_cmpuint (count_lines (lines, GB_LINE_STATION), ==, 11);
  g_assert_cmpfloat (gb_rect_size (drawing->bounds).x, <, 21);
  g_assert_cmpfloat (gb_rect_size (drawing->bounds).y, <, 5);
  gb_assert_near (layer_bounds (drawing, "SHEER").min.y, 304, 1e-9);
  gb_assert_near (gb_rect_size (layer_bounds (drawing, "SHEER")).x, 20, 1e-9);
  gb_assert_near (gb_rect_size (layer_bounds (drawing, "ENDS")).y, 4, 1e-9);
}

static void
test_guides (void)
{
  g_autoptr (GbModel) model = gb_test_model ("example:wigley", NULL);
  g_autoptr (GbLines) lines = gb_model_lines (model);
  g_autoptr (GArray) guides = gb_model_guides (model);
  GbLayout layout = gb_layout_new (lines, NULL, GB_VIEWS (GB_VIEW_PROFILE));
  g_autoptr (GbDrawing) drawing = gb_drawing_new (NULL, (GbUnits){ 0 });

  gb_guides_draw (drawing, &layout, guides, "main.beam", NULL);
  g_assert_cmpuint (drawing->items->len, ==, 0);
  gb_guides_draw (drawing, &layout, guides, "form.draft", "6.25 m");
  gb_assert_near (drawing->bounds.min.y, 0, 1e-12);
  gb_assert_near (drawing->bounds.max.y, 6.25, 1e-12);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/lines-plan/numbers-of-lines", test_numbers_of_lines);
  g_test_add_func ("/lines-plan/spacing-is-limited-aloud", test_spacing_is_limited_aloud);
  g_test_add_func ("/lines-plan/mapping", test_mapping);
  g_test_add_func ("/lines-plan/split-body-plan", test_split_body_plan);
  g_test_add_func ("/lines-plan/mesh-far-from-the-origin", test_mesh_far_from_the_origin);
  g_test_add_func ("/lines-plan/guides", test_guides);
  g_test_add_func ("/lines/round-spacings", test_round_spacings);
  g_test_add_func ("/lines/lists-and-frames", test_lists_and_frames);
  g_test_add_func ("/lines/flats", test_flats);
  g_test_add_func ("/lines/bodies", test_bodies);
  return g_test_run ();
}
