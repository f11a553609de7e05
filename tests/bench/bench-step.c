/* One step of a slider for each example: build, hydrostatics with the SAC, and the lines. Then the
 * drawing of one frame from them. */

#include "base/start.h"
#include "design/lines-settings.h"
#include "drawing/lines/lines-plan.h"
#include "drawing/plots/sac-plot.h"
#include "drawing/render.h"
#include "formats/examples.h"
#include "timing.h"

#define REPEATS 41
#define STEP_LIMIT 4.0      /* ms */
#define SHIP_STEP_LIMIT 8.0 /* ms */
#define WIDTH 900
#define HEIGHT 560

typedef struct
{
  GbModel *model;
  GbLines *lines;
  GbRenderer *renderer;
  cairo_t *cr;
} Bench;

/* With no earlier model to reuse, so every stage runs, as it does when a slider shapes the hull. */
static void
step (gpointer design)
{
  g_autoptr (GbModel) model = gb_model_build (design, NULL, NULL);
  gb_lines_unref (gb_model_lines (model));
}

static void
show (const Bench *bench, GbDrawing *drawing, double height)
{
  GbViewport viewport = gb_viewport_fit (drawing, WIDTH, height);
  gb_renderer_draw (bench->renderer, bench->cr, drawing, &viewport, GB_PALETTE_LIGHT);
  gb_drawing_unref (drawing);
}

static void
draw_frame (gpointer data)
{
  const Bench *bench = data;
  GbLayout layout = gb_layout_new (bench->lines, NULL, GB_VIEWS_ALL);
  show (bench, gb_lines_plan_new (bench->lines, &layout, (GbPlanStyle){ 0 }), HEIGHT);
  show (bench, gb_sac_plot_new (&bench->model->subject.hydro, NULL, (GbUnits){ 0 }), HEIGHT / 3.0);
}

static gboolean
is_ship (const GbDesign *design)
{
  return g_str_equal (design->family->name, "ship")
         || g_str_equal (design->family->name, "merchant");
}

/* The limit is for one bare hull. */
static void
time_step (const char *name)
{
  g_autoptr (GbDesign) whole = gb_example_load (name, NULL);
  g_autoptr (GbDesign) bare = gb_design_copy (whole);
  g_autoptr (GPtrArray) none = g_ptr_array_new ();
  gb_design_set_items (bare, none, NULL);
  gb_design_set (bare, "catamaran.spacing", GB_NO_VALUE, NULL);

  g_autofree char *what = g_strdup_printf ("One slider step, %s, bare", name);
  gb_bench_report (what, gb_bench_median (step, bare, REPEATS), "ms",
                   is_ship (bare) ? SHIP_STEP_LIMIT : STEP_LIMIT);
  if (whole->items->len == 0)
    return;
  g_autofree char *complete = g_strdup_printf ("One slider step, %s, with her items", name);
  gb_bench_report (complete, gb_bench_median (step, whole, REPEATS), "ms", GB_UNSET);
}

static void
time_frame (const char *name)
{
  g_autoptr (GbDesign) design = gb_example_load (name, NULL);
  g_autoptr (GbModel) model = gb_model_build (design, NULL, NULL);
  g_autoptr (GbLines) lines = gb_model_lines (model);
  g_autoptr (GbRenderer) renderer = gb_renderer_new ();
  cairo_surface_t *image = cairo_image_surface_create (CAIRO_FORMAT_RGB24, WIDTH, HEIGHT);
  Bench bench = { model, lines, renderer, cairo_create (image) };

  g_autofree char *what = g_strdup_printf ("Drawing the lines plan and SAC, %s", name);
  gb_bench_report (what, gb_bench_median (draw_frame, &bench, REPEATS), "ms", GB_UNSET);
  cairo_destroy (bench.cr);
  cairo_surface_destroy (image);
}

int
main (void)
{
  gb_start ();
  for (guint i = 0; i < gb_example_count (); i++)
    time_step (gb_example_name (i));
  time_frame (gb_example_name (0));
  return 0;
}
