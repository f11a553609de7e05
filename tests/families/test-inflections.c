/* The lines of the general families' examples turn one way, except where the type has a hollow. */

#include "base/start.h"
#include "families/bare.h"
#include "geometry/cut.h"

#define CHORDS 48
#define STATIONS 20

/* A line has an inflection where its tangent swings back by more than this, in degrees. */
#define SWING 1.0

/* The most inflections that any line of a kind may have. */
typedef struct
{
  const char *name, *settings;
  guint stations, waterlines, buttocks;
} Allowance;

/* clang-format off */
static const Allowance allowances[] = {
  { "cruiser-racer", NULL, 0, 0, 0 },
  { "scow", NULL, 0, 0, 0 },
  { "cruising-cat", "catamaran.spacing=auto", 0, 0, 0 },
  { "ferry", "catamaran.spacing=auto", 0, 0, 0 },
  { "skiff", NULL, 0, 0, 0 },
  { "barge", NULL, 0, 0, 0 },
  { "tug", NULL, 0, 0, 0 },

  /* Her lowest waterlines are hollow, to cut the water. */
  { "kayak", NULL, 0, 1, 0 },

  /* A wineglass turns from keel to hollow, and from hollow to bilge. Other lines that pass
   * through the hollow do the same. */
  { "long-keeler", NULL, 2, 2, 2 },
  { "double-ender", NULL, 2, 1, 0 },

  /* Without the corners that were asked for. */
  { "runabout", "bottom.rails=0 bottom.steps=0 bottom.pad=0 chine.flat=0 bow.topside_round=0", 0, 0, 0 },

  /* One hollow in each end: at the bulb and under the flare, and beside the skeg. */
  { "feeder", "bow.knuckle=0", 2, 4, 4 },
};
/* clang-format on */

static void
resample (const GbPolyline *line, GbVec3 points[CHORDS + 1])
{
  double length = gb_polyline_length (line);
  double run = 0;
  for (guint i = 0, k = 0; i <= CHORDS; i++)
    {
      double wanted = length * i / CHORDS;
      double step;
      while (step = gb_vec3_distance (line->points[k], line->points[k + 1]),
             k + 2 < line->n_points && run + step < wanted)
        {
          run += step;
          k++;
        }
      points[i] =
          gb_vec3_lerp (line->points[k], line->points[k + 1], step > 0 ? (wanted - run) / step : 0);
    }
}

static guint
count_inflections (const GbPolyline *line, GbVec3 normal)
{
  GbVec3 p[CHORDS + 1];
  double back = 0; /* how far the tangent has swung against `sense` */
  double sense = 0;
  guint count = 0;
  resample (line, p);
  for (guint i = 1; i < CHORDS; i++)
    {
      GbVec3 a = gb_vec3_sub (p[i], p[i - 1]);
      GbVec3 b = gb_vec3_sub (p[i + 1], p[i]);
      double turn =
          gb_degrees (atan2 (gb_vec3_dot (gb_vec3_cross (a, b), normal), gb_vec3_dot (a, b)));
      back = sense == 0 ? back + turn : fmax (0, back - sense * turn);
      if (fabs (back) <= SWING)
        continue;
      count += sense != 0;
      sense = sense == 0 ? copysign (1, back) : -sense;
      back = 0;
    }
  return count;
}

static void
check_cut (const GbHull *hull, GbVec3 normal, double offset, guint allowed)
{
  g_autoptr (GPtrArray) pieces =
      gb_cut (hull->mesh, (GbCutter){ normal, GB_ROLE_SHELL, TRUE }, offset);
  g_assert_cmpuint (pieces->len, >, 0);
  for (guint i = 0; i < pieces->len; i++)
    {
      guint count = count_inflections (pieces->pdata[i], normal);
      if (count <= allowed)
        continue;
      g_test_message ("At %c = %.3f: %u inflections",
                      normal.x > 0   ? 'x'
                      : normal.y > 0 ? 'y'
                                     : 'z',
                      offset, count);
      g_test_fail ();
    }
}

static void
test_lines (gconstpointer data)
{
  const Allowance *allowance = data;
  g_autofree char *input = g_strconcat ("example:", allowance->name, NULL);
  g_autoptr (GbModel) model = allowance->settings ? gb_test_bare_model (input, allowance->settings)
                                                  : gb_test_model (input, NULL);
  const GbHull *hull = model->subject.hull;
  GbBox box = hull->bounds;

  for (guint i = 1; i < STATIONS; i++)
    check_cut (hull, gb_vec3 (1, 0, 0), gb_lerp (box.min.x, box.max.x, (double) i / STATIONS),
               allowance->stations);
  for (guint i = 1; i < 6; i++)
    check_cut (hull, gb_vec3 (0, 1, 0), box.max.y * i / 6, allowance->buttocks);
  for (guint i = 1; i <= 4; i++)
    check_cut (hull, gb_vec3 (0, 0, 1), hull->draft * i / 4, allowance->waterlines);
  check_cut (hull, gb_vec3 (0, 0, 1), gb_lerp (hull->draft, box.max.z, 0.3), allowance->waterlines);
}

/* The count itself, on one and a half waves of a sine. */
static void
test_sine (void)
{
  g_autoptr (GbPolyline) line = gb_polyline_new (NULL, 200);
  for (guint i = 0; i < line->n_points; i++)
    line->points[i] = gb_vec3 (i / 199.0, 0.005 * sin (3 * G_PI * i / 199), 0);
  g_assert_cmpuint (count_inflections (line, gb_vec3 (0, 0, 1)), ==, 2);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_set_nonfatal_assertions ();
  gb_start ();
  g_test_add_func ("/inflections/sine", test_sine);
  for (guint i = 0; i < G_N_ELEMENTS (allowances); i++)
    {
      g_autofree char *path = g_strconcat ("/inflections/", allowances[i].name, NULL);
      g_test_add_data_func (path, &allowances[i], test_lines);
    }
  return g_test_run ();
}
