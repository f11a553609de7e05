/* What the round-bilge and the chined boat share: keel line, sheer, deck outline and two ends,
 * which are drawn alike. Rows of the surface lean evenly from the rake of the stern (u = 0) to that
 * of the stem (u = 1), so each line has its own length, and a position is a share of that. */
#pragma once

#include "families/family.h"
#include "families/taper.h"
#include "geometry/loft.h"

enum
{
  GB_STERN,
  GB_BOW,
  GB_MIDSHIP, /* the third of a boat's sections */
};

/* As typed: shares are in per cent. */
typedef struct
{
  double rake, sheer;
  double breadth, fullness, round; /* of the deck's outline */
  double rise, curve;              /* of the keel line */
} GbBoatEnd;

typedef struct
{
  GbVec3 size;
  double draft, camber, ridge;
  double widest, parallel;
  double deepest, straight, drag;
  GbBoatEnd ends[2];

  /* Set by gb_boat_lay_out(). */
  GbArch plan, profile, sections;
  double lowest;
  GbVec3 heads[2], corners[2]; /* where each end's rake meets the sheer, and the keel line */
} GbBoat;

/* Where a row must lie, because a line kinks there. */
#define GB_BOAT_JOINTS_MAX 12
typedef struct
{
  guint n;
  double at[GB_BOAT_JOINTS_MAX];
} GbBoatJoints;

/* boat-tables.c. Only a chined boat may have `knuckles` in her keel line. */
void gb_boat_describe (GbSchema *schema, gboolean knuckles);
GbBoat gb_boat_read (const GbValues *values);

/* The part of the keel line from `from` to `to` is to touch the baseline. */
gboolean gb_boat_lay_out (GbBoat *boat, double from, double to, GError **error);

double gb_boat_keel (const GbBoat *boat, double u);
double gb_boat_sheer (const GbBoat *boat, double u);
double gb_boat_half_breadth (const GbBoat *boat, double u);
double gb_boat_sharp_half_breadth (const GbBoat *boat, double u); /* without the rounding */

/* The x of an end's straight rake at a height. */
double gb_boat_rake_x (const GbBoat *boat, guint end, double z);

/* What lies between a boat's three `sections` at `u`. */
#define gb_boat_between(boat, u, list, field)                                                      \
  gb_arch_pass (&(boat)->sections, u, (list)[GB_STERN].field, (list)[GB_MIDSHIP].field,            \
                (list)[GB_BOW].field)

/* Adds a joint in its order, unless it lies at an end or on another. */
void gb_boat_joints_add (GbBoatJoints *joints, double u);

/* A loft of about `n_rows`, creased at the `joints`. `rows` is set to the u of each, to be freed.
 */
GbLoft *gb_boat_loft_new (const GbBoat *boat, const GbBoatJoints *joints, guint n_rows,
                          guint n_columns, double **rows);

/* Stretches the grid to exactly the length and beam that were typed, decks it and closes it. */
GbHull *gb_boat_finish (const GbBoat *boat, GbLoft *loft, GError **error);

/* boat-guides.c */
void gb_boat_guide (const GbSource *source, const GbHull *hull, GArray *guides);
