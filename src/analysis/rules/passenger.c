#include "analysis/rules/passenger.h"

#include "base/i18n.h"

/* clang-format off */
#define RESULT(field, quantity, label, help) { #field, label, help, quantity, offsetof (GbPassengerHeels, field) }
/* clang-format on */

static const GbResult results[] = {
  RESULT (crowding_lever, GB_LENGTH, N_ ("Crowding lever"),
          N_ ("The heeling lever of the passengers, all on one side")),
  RESULT (crowding_heel, GB_ANGLE, N_ ("Heel from crowding"),
          N_ ("With the passengers all on one side")),
  RESULT (turning_lever, GB_LENGTH, N_ ("Turning lever"),
          N_ ("The heeling lever in a turn at the service speed")),
  RESULT (turning_heel, GB_ANGLE, N_ ("Heel in a turn"), N_ ("At the service speed")),
};

const GbResultGroup gb_passenger_results = { N_ ("Passengers"), GB_RESULTS (results) };

GbPassengerHeels
gb_passenger_heels (const GbPassengerShip *ship, GbRighting righting)
{
  GbPassengerHeels heels = {
    .crowding_lever = ship->crowd / ship->mass,
    .turning_lever = 0.2 * ship->speed * ship->speed / ship->length
                     * fabs (ship->kg - ship->draft / 2) / GB_GRAVITY,
  };
  heels.crowding_heel = gb_righting_cross (righting, heels.crowding_lever, ship->rest, 50, 1);
  heels.turning_heel = gb_righting_cross (righting, heels.turning_lever, ship->rest, 50, 1);
  return heels;
}
