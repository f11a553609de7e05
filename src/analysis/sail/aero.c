#include "analysis/sail/aero.h"

#include "analysis/resistance/flow.h"

#define WINDAGE_DRAG 1.13 /* Hazen's, on the topsides and the mast */

typedef struct
{
  double angle, lift, drag;
} Row;

/* By apparent wind angle, from 0° to 180°. */
static const Row main_rows[] = {
  { 0, 0.0, 0.03448 },        { 7, 0.94828, 0.01724 },   { 9, 1.13793, 0.01466 },
  { 12, 1.25, 0.01466 },      { 28, 1.42681, 0.02586 },  { 60, 1.38319, 0.11302 },
  { 90, 1.26724, 0.3825 },    { 120, 0.93103, 0.96888 }, { 150, 0.38793, 1.31578 },
  { 180, -0.11207, 1.34483 },
};

static const Row jib_rows[] = {
  { 0, 0.0, 0.003 },  { 7, 0.0, 0.05 },   { 15, 1.1, 0.032 }, { 20, 1.475, 0.031 },
  { 27, 1.5, 0.037 }, { 50, 1.45, 0.25 }, { 60, 1.25, 0.35 }, { 100, 0.4, 0.73 },
  { 150, 0.0, 0.95 }, { 180, -0.1, 0.9 },
};

static const Row spinnaker_rows[] = {
  { 0, 0.0, 0.0 },          { 28, -0.02484, 0.19152 }, { 41, 0.69437, 0.28152 },
  { 50, 0.90677, 0.35496 }, { 60, 1.044, 0.4392 },     { 67, 1.08, 0.4896 },
  { 75, 1.08, 0.5328 },     { 100, 0.9576, 0.6192 },   { 115, 0.8136, 0.6588 },
  { 130, 0.612, 0.6732 },   { 150, 0.324, 0.6732 },    { 170, 0.108, 0.6732 },
  { 180, 0.0, 0.6732 },
};

/* `separation` is the profile drag that grows as the square of the lift coefficient. The forces are
 * left as areas. */
static void
add_sail (GbAero *aero, const Row *row, double separation, double area)
{
  while (row[1].angle < aero->angle)
    row++;
  double t = (aero->angle - row[0].angle) / (row[1].angle - row[0].angle);
  double lift = gb_lerp (row[0].lift, row[1].lift, t);
  aero->lift += lift * area;
  aero->drag += gb_lerp (row[0].drag, row[1].drag, t) * area;
  aero->lift_drag += separation * lift * lift * area;
}

GbAero
gb_aero_of (const GbRig *rig, double beam, GbSailSet sails, double along, double across)
{
  double speed = fmax (sqrt (along * along + across * across), 1e-9);
  GbAero aero = { .speed = speed,
                  .angle = fmin (gb_degrees (atan2 (fabs (across), along)), 180),
                  .sine = fabs (across) / speed,
                  .cosine = along / speed };

  gboolean jib = sails == GB_SAILS_JIB;
  double fore_area = jib ? rig->jib_area : rig->spinnaker;
  add_sail (&aero, main_rows, 0.01379, rig->main_area);
  add_sail (&aero, jib ? jib_rows : spinnaker_rows, jib ? 0.016 : 0.02639, fore_area);
  aero.centre =
      (rig->main_area * (0.39 * rig->p + rig->boom) + fore_area * (jib ? 0.39 : 0.59) * rig->i)
      / (rig->main_area + fore_area);

  /* Close-hauled, the jib seals against the deck, and the hull adds to the span. */
  double sealed = CLAMP ((90 - aero.angle) / 60, 0, 1);
  double span = 1.1 * (rig->height + sealed * rig->freeboard);
  double pressure = GB_AIR_DENSITY * speed * speed / 2;
  aero.lift_drag = pressure * (aero.lift_drag + aero.lift * aero.lift / (G_PI * span * span));
  aero.lift *= pressure;
  aero.drag *= pressure;
  aero.windage =
      pressure * WINDAGE_DRAG * (beam * rig->freeboard + rig->height * rig->mast_diameter);
  return aero;
}
