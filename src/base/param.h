/* Parameter tables. A parameter is declared once, beside the code that uses it; sliders, the file
 * format, `--set`, studies and the reference page all read the declaration. */
#pragma once

#include "base/units.h"
#include "base/values.h"

#include <stddef.h>

/* Powers of the length, beam and depth factors by which a value follows main.length, main.beam and
 * main.depth. For an angle they apply to its tangent. */
typedef struct
{
  signed char x, y, z;
  gboolean place; /* it is a coordinate of a body or a load, which an edit of the hull carries */
} GbScale;

/* clang-format off */
#define GB_ALONG { 1, 0, 0 }
#define GB_ACROSS { 0, 1, 0 }
#define GB_UP { 0, 0, 1 }
#define GB_AT_X { 1, 0, 0, TRUE }
#define GB_AT_Y { 0, 1, 0, TRUE }
#define GB_AT_Z { 0, 0, 1, TRUE }
#define GB_Y_PER_X { -1, 1, 0 } /* in plan, from the centreline */
#define GB_Z_PER_X { -1, 0, 1 } /* in profile, from the horizontal */
#define GB_X_PER_Z { 1, 0, -1 } /* in profile, from the vertical: rake */
#define GB_Z_PER_Y { 0, -1, 1 } /* in section, from the horizontal: deadrise */
#define GB_Y_PER_Z { 0, 1, -1 } /* in section, from the vertical: flare */
/* clang-format on */

typedef struct
{
  const char *name; /* as scripts and files spell it */
  const char *label;
} GbChoice;

/* A stretch of a slider that is marked as usual for some kind of boat. */
typedef struct
{
  const char *label;
  double lo, hi;
} GbBand;

typedef struct
{
  const char *name;  /* group.thing */
  const char *label; /* unique within a design; marked with N_(), like the help */
  const char *help;  /* one line, with the paper's symbol if there is one */
  GbQuantity quantity;

  /* Of the field that gb_params_read() fills: an int for GB_COUNT, GB_FLAG and GB_CHOICE (the
   * index), a borrowed string for GB_TEXT, and otherwise a double. */
  size_t offset;

  double fallback;           /* the default; for a choice, its index */
  const char *fallback_text; /* for GB_TEXT; NULL is "" */
  double min, max;           /* hard limits: anything outside them is refused */

  /* The slider's range; the hard limits if both are zero. With `scale` it is the range at the
   * family's default size. With `per` it is in multiples of that hydrostatic result, and with
   * `around` it is counted from that one, both taken on the unvaried hull. */
  double lo, hi;
  const char *per, *around;
  GbScale scale;

  /* An optional parameter has no default, and reads as GB_UNSET (an int as -1) until it is given.
   * Meanwhile it shows the result that it `follows`, if any. */
  gboolean optional;
  const char *follows;

  const char *replaces; /* an optional parameter that giving this one withdraws */
  const char *when;     /* it matters only when "flag", "choice=a|b" or "choice!=a" holds */

  const GbChoice *choices; /* ends with a NULL name */
  const GbBand *bands;     /* ends with a NULL label */
} GbParam;

typedef struct
{
  const char *label;
  const char *page; /* the window’s pages that show it, space-separated; NULL is "shape" */
  const GbParam *params;
  guint n_params;
  const char *item; /* in a design's schema, the id of the item that it belongs to, if any */
} GbParamGroup;

#define GB_PARAMS(table) .params = (table), .n_params = G_N_ELEMENTS (table)

/* Whether it takes any real value in its range, unlike a count, flag, choice or text. */
gboolean gb_param_is_real (const GbParam *param);

/* The value given in `values` (which may be NULL), else the default. */
GbValue gb_param_get (const GbParam *param, const GbValues *values);

/* Fills the fields of the struct `out` that the group's offsets name. */
void gb_params_read (const GbParamGroup *group, const GbValues *values, gpointer out);

/* Makes `to` hold what `from` holds of the parameters of `groups`, which ends with NULL. A NULL
 * `from` withdraws them all. */
void gb_params_copy (const GbParamGroup *const *groups, const GbValues *from, GbValues *to);

/* Refuses, blaming the parameter, a value of the wrong kind or outside the hard limits. */
gboolean gb_param_check (const GbParam *param, GbValue value, GError **error);

/* Reads and checks typed text. "auto" or nothing withdraws an optional value. `out` may borrow
 * `text`. */
gboolean gb_param_parse (const GbParam *param, const char *text, GbUnits units, GbValue *out,
                         GError **error);

/* `value` after the hull is stretched by the three `factors`. */
double gb_param_scale (const GbParam *param, double value, const double factors[3]);
