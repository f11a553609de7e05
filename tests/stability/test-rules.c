/* The worked examples of the rules, from their published GZ tables. */

#include "analysis/rules/stix.h"
#include "analysis/rules/weather.h"
#include "support/support.h"

#define POINTS 11

/* GZ at 0°, 5° … 50°, with straight lines between, and the same to windward. */
static double
table_lever (double heel, gpointer data)
{
  const double *gz = data;
  double steps = fabs (heel) / 5;
  int i = MIN ((int) steps, POINTS - 2);
  return copysign (gb_lerp (gz[i], gz[i + 1], steps - i), heel);
}

static double
table_area (double heel, gpointer data)
{
  const double *gz = data;
  double area = 0;
  for (int i = 0; 5 * i < fabs (heel); i++)
    {
      double end = fmin (5 * i + 5, fabs (heel));
      area += gb_radians (end - 5 * i) * (gz[i] + table_lever (end, data)) / 2;
    }
  return area;
}

static GbWeather
weather_of (GbWeatherShip ship, const double *gz)
{
  ship.pressure = 504;
  return gb_weather_compute (&ship, (GbRighting){ table_lever, table_area, (gpointer) gz });
}

/* Three conditions of the cargo ship Sofia, from the results of a-givertzman/sss. The third lacks
 * its points at 35° and 45°, which lie on the lines between the others. */
static void
test_weather_sofia (void)
{
  /* clang-format off */
  static const struct
  {
    double tonnes, kg, draft, gm, area, arm, flooding;
    double gz[POINTS];
    double lever, period, roll, heel, gust_heel, a, b;
  } cases[] = {
    { 13163.5, 6.211, 7.484, 0.573, 943.475, 9.201, 49.565,
      { 0, 0.051, 0.108, 0.177, 0.262, 0.361, 0.473, 0.598, 0.720, 0.829, 0.903 },
      0.0339, 15.33, 18.73, 3.32, 4.98, 0.0387, 0.3031 },
    { 14135.3, 4.881, 7.997, 2.009, 1119.549, 7.214, 48.206,
      { 0, 0.176, 0.358, 0.547, 0.749, 0.939, 1.133, 1.338, 1.533, 1.702, 1.835 },
      0.0294, 8.12, 23.31, 0.83, 1.25, 0.1792, 0.7264 },
    { 7224.7, 5.393, 4.317, 1.425, 1359.874, 8.633, 69.422,
      { 0, 0.127, 0.263, 0.416, 0.599, 0.831, 1.069, 1.282, 1.495, 1.629, 1.763 },
      0.0835, 10.67, 22.29, 3.30, 4.93, 0.1329, 0.6458 },
  };
  /* clang-format on */

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      GbWeatherShip ship = { 1000 * cases[i].tonnes,
                             130.5,
                             15.87,
                             cases[i].draft,
                             0.8,
                             cases[i].kg,
                             cases[i].gm,
                             .area = cases[i].area,
                             .arm = cases[i].arm,
                             .flooding = cases[i].flooding,
                             .deck_edge = GB_UNSET };
      GbWeather w = weather_of (ship, cases[i].gz);
      gb_assert_close (w.lever, cases[i].lever, 0.002);
      gb_assert_close (w.period, cases[i].period, 0.002);
      gb_assert_close (w.roll, cases[i].roll, 0.002);
      gb_assert_close (w.heel, cases[i].heel, 0.01);
      gb_assert_close (w.gust_heel, cases[i].gust_heel, 0.01);
      gb_assert_close (w.area_a, cases[i].a, 0.005);
      gb_assert_close (w.area_b, cases[i].b, 0.002);
    }
}

/* It reaches the tables of X1 and k. */
static void
test_weather_bilge_keels (void)
{
  static const double gz[] = { 0, 0.085, 0.175, 0.275, 0.39, 0.51, 0.61, 0.67, 0.69, 0.66, 0.58 };
  GbWeatherShip ship = { 2e7,
                         160,
                         26,
                         9,
                         0.75,
                         10.2,
                         1.0,
                         .area = 1800,
                         .arm = 14,
                         .keel_area = 60,
                         .flooding = 55,
                         .deck_edge = 24 };
  GbWeather w = weather_of (ship, gz);
  gb_assert_close (w.lever, 0.0647, 0.002);
  gb_assert_close (w.period, 19.27, 0.002);
  gb_assert_close (w.roll, 16.21, 0.002);
  gb_assert_close (w.heel, 3.81, 0.002);
  gb_assert_close (w.area_a, 0.0492, 0.002);
  gb_assert_close (w.area_b, 0.300, 0.002);
  gb_assert_near (w.heel_limit, 16, 0);

  ship.deck_edge = 10;
  ship.gm = -0.1;
  w = weather_of (ship, gz);
  gb_assert_near (w.heel_limit, 8, 1e-12);
  g_assert_false (gb_is_set (w.area_a));
}

/* The "red model" of boatdesign.net's thread 13569, with 0.0833 in FKR. */
static void
test_stix (void)
{
  GbStixYacht yacht = { 5165, 11.98, 4.10, 10.57, 3.27, 71.1,
                        6.87, 0.95,  123,  137,   0.58, .area = gb_radians (75.56) };
  GbStix s = gb_stix_compute (&yacht);
  gb_assert_near (s.plain, 38.578, 0.001);
  gb_assert_near (s.damped, 34.458, 0.001);
  gb_assert_near (s.stix, 34.458, 0.001);
  gb_assert_near (s.power, 0.3, 0);
  gb_assert_near (s.fdl, 0.9141, 1e-4);
  gb_assert_near (s.fbd, 0.8149, 1e-4);
  gb_assert_near (s.fir, 1.0101, 1e-4);
  gb_assert_near (s.fkr, 1.1304, 1e-4);

  /* With a ratio under 1 the power raises FDS, so the plain reading is the lower. */
  yacht.area /= 2;
  s = gb_stix_compute (&yacht);
  gb_assert_near (s.stix, 38.578 / G_SQRT2, 0.001);
  gb_assert_near (s.power, 1, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/rules/weather-sofia", test_weather_sofia);
  g_test_add_func ("/rules/weather-bilge-keels", test_weather_bilge_keels);
  g_test_add_func ("/rules/stix", test_stix);
  return g_test_run ();
}
