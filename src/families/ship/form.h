/* A ship's form: what its surface is drawn from. Sections (section.h) give each point's height and
 * its share of the wall, a surface of fair waterlines that stands on the baseline. */
#pragma once

#include "families/ship/section.h"
#include "families/ship/spec.h"
#include "geometry/loft.h"

#define GB_SHIP_ROWS 145

/* What the solver moves. The first three are logarithms of gains for gb_bias(). */
typedef enum
{
  GB_SHIP_ENTRANCE, /* fullness of the entrance */
  GB_SHIP_RUN,      /* and of the run */
  GB_SHIP_VEE,      /* of the waterline, at the bilge's expense, at both ends */
  GB_SHIP_SLOPE,    /* of the wall at the stem, in beams for the entrance's length */
  GB_SHIP_KNOBS,
} GbShipKnob;

typedef struct
{
  double square; /* m², of its greatest half-breadth */
  double top;    /* m */
  double skew, peak;
  double root, nose; /* the x at which it begins to close forward, and where it has closed */
  double tail, fade; /* the x at which it begins to close aft, and over what length */
  double ahead[GB_SHIP_COLUMNS]; /* how far each column's end lies forward of the bare stem */
} GbShipBulb;

typedef struct
{
  GbShipSpec spec; /* completed */
  GbShipColumns columns;
  double rows[GB_SHIP_ROWS]; /* shares of the way from transom to stem */

  GbShipSection midship;
  double lean; /* of the side: half-breadth gained for a metre of height, as a share */
  double aft_shoulder, fore_shoulder; /* the ends of the parallel body */
  double stem_slope;                  /* tangent of the rake */
  double usual_slope;                 /* where GB_SHIP_SLOPE rests unless the entrance is given */
  GbShipBulb bulb;

  double knobs[GB_SHIP_KNOBS];

  double flare;   /* fullness added to the wall at the sheer */
  double transom; /* its x at the waterline's height */
} GbShipForm;

/* Lays out all that does not depend on the knobs. Fails, blaming them, if parameters conflict. */
gboolean gb_ship_form_init (GbShipForm *form, const GbShipSpec *given, GError **error);

/* Draws every `row_stride`th row and `column_stride`th column of the loft for the present knobs. */
void gb_ship_form_draw (GbShipForm *form, guint row_stride, guint column_stride, GbLoft *loft);

/* The height of the sheer on the row that crosses the design waterline at `x`. */
double gb_ship_sheer (const GbShipForm *form, double x);

/* The half-breadth of the wall amidships. */
static inline double
gb_ship_side (const GbShipForm *form, double z)
{
  return form->spec.beam / 2 * (1 + form->lean * (z - form->spec.draft));
}

/* How much of the wall's vee shows at a height: none at about half draught, so that the volume
 * changes little, and ever less for each further metre. */
static inline double
gb_ship_vee_share (const GbShipSpec *spec, double z)
{
  return 5 * z / (4 * spec->draft + z) - 0.55;
}

/* midship.c: sets `midship` and `lean` to meet Cm. */
gboolean gb_ship_midship_init (GbShipForm *form, GError **error);

/* bow.c */
double gb_ship_stem (const GbShipForm *form, double z); /* its x, without the bulb */
GbShipSection gb_ship_bow_section (const GbShipForm *form, double x);
void gb_ship_bow_draw (const GbShipForm *form, double x, guint stride, GbVec3 *row);

/* The half-breadth of the forebody at or above the design waterline. */
double gb_ship_topside (const GbShipForm *form, double x, double z);

/* Both in degrees, as the parameters of the same names define them. */
double gb_ship_entrance (const GbShipForm *form);
double gb_ship_flare (const GbShipForm *form);
#define GB_SHIP_FLARE_STATION 0.95

/* bulb.c */
void gb_ship_bulb_init (GbShipForm *form);

/* Joins the bulb to a hull whose squared half-breadth at (x, z) is `square`, which is negative
 * ahead of the stem, and returns the same for the two together. */
double gb_ship_bulb_join (const GbShipForm *form, double x, double z, double square);

/* stern.c */
double gb_ship_transom_place (const GbShipForm *form);
void gb_ship_stern_draw (const GbShipForm *form, double x, guint stride, GbVec3 *row);
