#include "analysis/rules/weather.h"

#include "base/error.h"
#include "base/i18n.h"

#define CODE_GRAVITY 9.81 /* m/s², as the Code rounds it */

/* clang-format off */
#define RESULT(field, quantity, label, help) { "weather_" #field, label, help, quantity, offsetof (GbWeather, field) }
/* clang-format on */

static const GbResult results[] = {
  RESULT (area, GB_AREA, N_ ("Windage"), N_ ("A: the side area above water, with added areas")),
  RESULT (arm, GB_LENGTH, N_ ("Wind’s arm"),
          N_ ("Z: from the centre of the windage to that of the side area under water")),
  RESULT (lever, GB_LENGTH, N_ ("Wind lever"), N_ ("lw1: the steady wind’s heeling lever")),
  RESULT (period, GB_TIME, N_ ("Roll period"), N_ ("T: by the Intact Stability Code’s formula")),
  RESULT (roll, GB_ANGLE, N_ ("Roll to windward"), N_ ("φ1: from the steady wind’s heel")),
  RESULT (heel, GB_ANGLE, N_ ("Heel in steady wind"), N_ ("φ0: where GZ meets the wind lever")),
  RESULT (heel_limit, GB_ANGLE, N_ ("Heel allowed in wind"),
          N_ ("The lesser of 16° and 80 per cent of the heel that puts the deck edge under")),
  RESULT (gust_heel, GB_ANGLE, N_ ("Heel in a gust"),
          N_ ("Where GZ meets the gust’s lever, which is half as much again")),
  RESULT (
      end_heel, GB_ANGLE, N_ ("End of area b"),
      N_ ("φ2: the least of 50°, flooding, and the heel where GZ falls back to the gust’s lever")),
  RESULT (area_a, GB_LEVER_AREA, N_ ("Gust’s area a"),
          N_ ("Between the gust’s lever and GZ, from the roll to windward")),
  RESULT (area_b, GB_LEVER_AREA, N_ ("Reserve area b"),
          N_ ("Between GZ and the gust’s lever, up to the end of area b")),
};

const GbResultGroup gb_weather_results = { N_ ("Wind and rolling"), GB_RESULTS (results) };

typedef struct
{
  double at, value;
} Row;

/* clang-format off */
static const Row x1_by_beam_over_draft[] = {
  { 2.4, 1.00 }, { 2.5, 0.98 }, { 2.6, 0.96 }, { 2.7, 0.95 }, { 2.8, 0.93 }, { 2.9, 0.91 },
  { 3.0, 0.90 }, { 3.1, 0.88 }, { 3.2, 0.86 }, { 3.4, 0.82 }, { 3.5, 0.80 } };
static const Row x2_by_cb[] = {
  { 0.45, 0.75 }, { 0.50, 0.82 }, { 0.55, 0.89 }, { 0.60, 0.95 }, { 0.65, 0.97 }, { 0.70, 1.00 } };
static const Row k_by_keel_percent[] = {
  { 0, 1.00 }, { 1.0, 0.98 }, { 1.5, 0.95 }, { 2.0, 0.88 }, { 2.5, 0.79 }, { 3.0, 0.74 },
  { 3.5, 0.72 }, { 4.0, 0.70 } };
static const Row s_by_period[] = {
  { 6, 0.100 }, { 7, 0.098 }, { 8, 0.093 }, { 12, 0.065 }, { 14, 0.053 }, { 16, 0.044 },
  { 18, 0.038 }, { 20, 0.035 } };
/* clang-format on */

#define LOOK_UP(rows, at) look_up (rows, G_N_ELEMENTS (rows), at)

/* Straight between rows, and level beyond the ends. */
static double
look_up (const Row *rows, gsize n, double at)
{
  gsize i = 1;
  while (i + 1 < n && at > rows[i].at)
    i++;
  double t = (at - rows[i - 1].at) / (rows[i].at - rows[i - 1].at);
  return gb_lerp (rows[i - 1].value, rows[i].value, CLAMP (t, 0, 1));
}

static void
find_roll (const GbWeatherShip *ship, GbWeather *w)
{
  double breadth = ship->beam / ship->draft;
  double c = 0.373 + 0.023 * breadth - 0.043 * ship->length / 100;
  double r = 0.73 + 0.6 * (ship->kg - ship->draft) / ship->draft;
  double keels = 100 * ship->keel_area / (ship->length * ship->beam);
  double k = ship->sharp ? 0.7 : LOOK_UP (k_by_keel_percent, keels);
  if (!(ship->gm > 0 && ship->draft > 0))
    return;

  w->period = 2 * c * ship->beam / sqrt (ship->gm);
  if (r >= 0)
    w->roll = 109 * k * LOOK_UP (x1_by_beam_over_draft, breadth) * LOOK_UP (x2_by_cb, ship->cb)
              * sqrt (r * LOOK_UP (s_by_period, w->period));
}

/* Between GZ and a level lever. */
static double
area_over (GbRighting righting, double level, double from, double to)
{
  double start = righting.area (from, righting.data);
  return righting.area (to, righting.data) - start - level * gb_radians (to - from);
}

GbWeather
gb_weather_compute (const GbWeatherShip *ship, GbRighting righting)
{
  GbWeather w = { .ship = *ship, .area = ship->area, .arm = ship->arm };
  w.period = w.roll = w.gust_heel = w.end_heel = w.area_a = GB_UNSET;
  w.lever = ship->pressure * ship->area * ship->arm / (CODE_GRAVITY * ship->mass);
  w.heel_limit = fmin (16, 0.8 * ship->deck_edge);
  find_roll (ship, &w);

  double gust = GB_WEATHER_GUST * w.lever;
  w.heel = gb_righting_cross (righting, w.lever, ship->rest, 50, 1);
  if (gb_is_set (w.heel))
    w.gust_heel = gb_righting_cross (righting, gust, w.heel, 50, 1);
  if (!gb_is_set (w.gust_heel))
    return w;

  if (gb_is_set (w.roll))
    w.area_a = -area_over (righting, gust, w.heel - w.roll, w.gust_heel);
  double end = fmax (w.gust_heel, fmin (50, ship->flooding));
  w.end_heel = fmin (end, gb_righting_cross (righting, gust, w.gust_heel + 0.01, end, -1));
  w.area_b = area_over (righting, gust, w.gust_heel, w.end_heel);
  return w;
}

void
gb_weather_warn (const GbWeather *weather, GPtrArray *warnings)
{
  const GbWeatherShip *ship = &weather->ship;
  double height = ship->kg / ship->draft - 1;
  if (ship->beam / ship->draft >= 3.5)
    gb_warn (warnings,
             _ ("The weather criterion’s roll was fitted to ships with B/d under 3.5; hers is %s"),
             gb_number_fixed (ship->beam / ship->draft, 2).text);
  if (height < -0.3 || height > 0.5)
    gb_warn (warnings,
             _ ("The weather criterion’s roll was fitted to ships with KG/d − 1 from −0.3 to 0.5; "
                "hers is %s"),
             gb_number_fixed (height, 2).text);
  if (weather->period >= 20)
    gb_warn (warnings,
             _ ("The weather criterion’s roll was fitted to periods under 20 s; hers is %s"),
             gb_quantity_brief (weather->period, GB_TIME).text);
}
