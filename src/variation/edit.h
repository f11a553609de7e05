/* An edit maps a surface to a surface. A body is a source and an ordered stack of them. */
#pragma once

#include "analysis/afloat/datums.h"
#include "analysis/item.h"
#include "geometry/hull.h"

typedef struct
{
  GbHull *hull;                  /* owned */
  double draft;                  /* of the design waterline */
  double ap, fp, baseline, trim; /* with that, her GbDatums */
} GbAfloat;

/* It takes over the reference to `hull`. */
static inline GbAfloat
gb_afloat_on_datums (GbHull *hull, const GbDatums *datums)
{
  return (GbAfloat){ hull, datums->draft, datums->ap, datums->fp, datums->baseline, datums->trim };
}

/* The same, on the datums that her source gave her. */
static inline GbAfloat
gb_afloat_of (GbHull *hull)
{
  GbDatums datums = gb_datums_of (hull);
  return gb_afloat_on_datums (hull, &datums);
}

static inline GbDatums
gb_afloat_datums (const GbAfloat *afloat)
{
  return (GbDatums){ afloat->ap, afloat->fp, afloat->baseline, afloat->draft, afloat->trim };
}

typedef struct GbEdit GbEdit;

/* What an edit is given beside the hull. */
struct GbEdit
{
  const GbValues *values;
  gconstpointer part; /* of the kind's `part_type`, else NULL */

  /* Finds what the whole vessel would displace if the edit made `trial` of the hull. It is NULL
   * where she has no other bodies, and unless the kind `weighs`. */
  gboolean (*weigh) (const GbEdit *edit, const GbAfloat *trial, GbImmersion *whole, GError **error);
};

typedef struct
{
  GbKind kind;

  /* Replaces the hull and draught, or leaves them alone if its parameters ask for nothing or it
   * fails. The shape depends on nothing but its arguments. `warnings` may be NULL. */
  gboolean (*apply) (const GbEdit *edit, GbAfloat *afloat, GPtrArray *warnings, GError **error);

  /* Optional: whether, with these values, it wants `weigh`, and so depends on the other bodies. */
  gboolean (*weighs) (const GbValues *values);

  /* It shapes a catamaran's two hulls together. Other edits shape one, before it is doubled. */
  gboolean placed;

  /* Optional, for an edit that moves the hull as a whole: where it takes a point of a body or a
   * load. Each coordinate depends on itself alone. */
  GbVec3 (*carry) (const GbValues *values, const GbAfloat *before, const GbAfloat *after,
                   GbVec3 point);

  /* Their sizes and masses follow the hull's too. */
  gboolean resizes;

  /* If the hull first crosses herself after this edit, that is an error and not a warning. */
  gboolean refuses_folds;
} GbEditKind;

/* The standing edits, in the order that they apply. */
extern const GbEditKind gb_edit_datums;
extern const GbEditKind gb_edit_catamaran;
extern const GbEditKind gb_edit_targets;
extern const GbEditKind gb_edit_bulb;

extern const GbEditKind gb_edit_scale;
extern const GbEditKind gb_edit_insert;

static inline const GbEditKind *
gb_edit_kind (const GbItem *item)
{
  return (const GbEditKind *) item->kind;
}

/* Applies an item that is an edit. Errors and warnings name it. `edit` brings the `weigh`, if any.
 */
gboolean gb_edit_apply (const GbItem *item, GbEdit *edit, GbAfloat *afloat, GPtrArray *warnings,
                        GError **error);

/* A `carry` that keeps a point's place within the hull's bounds. */
GbVec3 gb_edit_carry_in_bounds (const GbValues *values, const GbAfloat *before,
                                const GbAfloat *after, GbVec3 point);

/* The bodies and loads `items` as they stand once `edit` has turned `before` into `after`. */
GPtrArray *gb_edit_carry (const GbItem *edit, const GbAfloat *before, const GbAfloat *after,
                          const GPtrArray *items);
