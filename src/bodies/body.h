/* A kind of body: a fin, a house, a tunnel. It is built upright on the centreplane, like a hull, so
 * that any edit can shape it. bodies/assemble.c then moves it aside, cants it and pairs it. */
#pragma once

#include "bodies/site.h"
#include "geometry/guide.h"
#include "geometry/loft.h"

typedef struct
{
  GbHull *hull;
  double y;              /* how far it is then moved to port */
  double cant, pivot;    /* degrees by which its foot swings to port, about this height */
  gboolean pair;         /* it has an image, whatever its own `pair` says */
  GbAppendage appendage; /* its points are those of the upright body; `count` is filled in later */
} GbShape;

typedef struct
{
  GbKind kind;

  /* A failure blames the kind's own parameters. */
  gboolean (*build) (const GbItem *item, const GbSite *site, GbShape *shape, GError **error);

  /* The parameters that are blamed if it misses the hull. Without them it may stand apart. */
  const char *placed_by;

  /* A catamaran has it on each hull, and its y counts from that hull's centreplane. */
  gboolean on_each_hull;
} GbBodyKind;

/* Every kind lists one of these last, according to what it does unless it is told otherwise. */
extern const GbParamGroup gb_body_adds, gb_body_cuts;

extern const GbBodyKind gb_body_fin, gb_body_rudder, gb_body_daggerboard, gb_body_bilge_keel,
    gb_body_ballast, gb_body_skeg, gb_body_deck, gb_body_house, gb_body_well, gb_body_bridge,
    gb_body_gondola, gb_body_bulwark, gb_body_tube, gb_body_box;

/* Parts of a parameter's declaration: coordinates, and a size in multiples of a hydrostatic result.
 */
#define GB_BODY_PLACE .quantity = GB_LENGTH, .min = -5000, .max = 5000
#define GB_BODY_X                                                                                  \
  GB_BODY_PLACE, .scale = GB_AT_X, .around = "lwl_aft", .per = "lwl", .lo = -0.1, .hi = 1.1
#define GB_BODY_Y GB_BODY_PLACE, .scale = GB_AT_Y, .per = "beam", .lo = -0.6, .hi = 0.6
#define GB_BODY_Z GB_BODY_PLACE, .scale = GB_AT_Z, .per = "depth", .lo = -0.5, .hi = 1.5
#define GB_BODY_SIZE(result, least, greatest)                                                      \
  .quantity = GB_LENGTH, .min = 0.0001, .max = 2000, .per = (result), .lo = (least),               \
  .hi = (greatest)

gboolean gb_body_is_cut (const GbItem *item);

/* Finishes a loft whose faces all have the one `role`. */
GbHull *gb_body_finish (const GbLoft *loft, GbRole role, GError **error);

/* Fails, blaming the two `names`, unless `fore` lies ahead of `aft`. */
gboolean gb_body_check_ends (double aft, double fore, const char *names, GError **error);

/* For `suit`: sets a value, rounded to three figures. */
void gb_body_suggest (GbValues *values, const char *name, double value);

/* For `guide`: a handle at `point` that moves the parameter `name` along `direction`, one for one.
 */
void gb_body_add_handle (GArray *guides, const char *name, GbView view, GbVec3 point,
                         GbVec3 direction);
