/* The working mesh of every example has the volume and waterplane of its own surface. */

#include "base/start.h"
#include "formats/examples.h"
#include "geometry/refine.h"
#include "support/support.h"

#define PROMISED 2e-4

static GbHydrostatics
refined (const GbModel *model, guint factor)
{
  GbHydrostatics hydro;
  g_autoptr (GbHull) hull = gb_hull_new_refined (model->subject.hull, factor);
  g_assert_true (
      gb_hydrostatics_compute_basic (hull->mesh, model->subject.hydro.draft, 1025, &hydro, NULL));
  return hydro;
}

/* A chord's error falls as the square of its length, which gives the limit (Richardson). */
static void
test_limit (gconstpointer example)
{
  g_autofree char *input = g_strconcat (GB_EXAMPLE_PREFIX, example, NULL);
  g_autoptr (GbModel) model = gb_test_model (input, NULL);
  GbHydrostatics working = refined (model, 1);
  GbHydrostatics fine = refined (model, 2);
  gb_assert_close (working.volume, fine.volume + (fine.volume - working.volume) / 3, PROMISED);
  gb_assert_close (working.awp, fine.awp + (fine.awp - working.awp) / 3, PROMISED);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  gb_start ();
  for (guint i = 0; i < gb_example_count (); i++)
    {
      g_autofree char *path = g_strconcat ("/refinement/", gb_example_name (i), NULL);
      g_test_add_data_func (path, gb_example_name (i), test_limit);
    }
  return g_test_run ();
}
