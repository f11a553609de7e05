/* A sailing boat as the velocity prediction sees her: her rig and her foils, with her resistance
 * and her righting moment in tables. */
#pragma once

#include "analysis/resistance/resistance.h"
#include "analysis/sail/foils.h"
#include "analysis/sail/rig.h"
#include "base/solve.h"

#define GB_BOAT_SPEEDS 121
#define GB_BOAT_HEELS 9

typedef enum
{
  GB_COURSE_WINDWARD_LEEWARD,
  GB_COURSE_TRIANGLE,
  GB_COURSE_CIRCLE,
} GbCourse;

/* The table in boat.c defines each figure. */
typedef struct
{
  double wind, angle;
  double crew, crew_arm, most_heel, least_flat, least_reef;
  int course; /* GbCourse */
  double course_length;
} GbSailing;

/* At one speed, in N. */
typedef struct
{
  double upright, friction;    /* the second is the canoe body's, and is part of the first */
  double hull_heel, keel_heel; /* as in heeled.h */
} GbBoatDrag;

/* It refers to nothing. */
typedef struct
{
  GbSailing sailing;
  GbRig rig;
  GbFoils foils;
  double density, beam;
  double draft; /* to the foot of the keel */

  double speed_step;
  double fastest_in_range; /* m/s */
  GbBoatDrag drags[GB_BOAT_SPEEDS];

  double heel_step;               /* degrees */
  double righting[GB_BOAT_HEELS]; /* N·m, with the crew's */
  double wetted[GB_BOAT_HEELS];   /* the change in the canoe body's wetted area, as a share */
} GbSailBoat;

extern const GbParamGroup gb_sailing_params; /* fills a GbSailing */

/* In her chosen condition. `warnings` may be NULL. */
gboolean gb_sail_boat_of (const GbSubject *subject, GbSailBoat *out, GPtrArray *warnings,
                          GError **error);

/* Another boat, with her own rig and crew, in the same wind and on the same course as `like`. */
gboolean gb_sail_boat_like (const GbSubject *subject, const GbSailBoat *like, GbSailBoat *out,
                            GError **error);

/* The two halves of the first, for a boat that is known by her particulars. The second takes the
 * righting moment in N·m at any heel in degrees, which must rise as far as `most_heel`. */
gboolean gb_sail_boat_set_drag (GbSailBoat *boat, const GbResistanceCase *test, GbKeel keel,
                                GError **error);
gboolean gb_sail_boat_set_righting (GbSailBoat *boat, const GbParticulars *p, GbFunction moment,
                                    gpointer data, double most_heel, GError **error);
