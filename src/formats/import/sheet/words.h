/* What the headings and notes of a table say, in the languages that offsets are written in. */
#pragma once

#include "base/number.h"

typedef enum
{
  GB_TERM_STATION = 1 << 0,
  GB_TERM_POSITION = 1 << 1, /* x, or a length */
  GB_TERM_BREADTH = 1 << 2,  /* y */
  GB_TERM_HEIGHT = 1 << 3,   /* z */
  GB_TERM_BELOW = 1 << 4,

  GB_TERM_WATERLINE = 1 << 5,
  GB_TERM_BUTTOCK = 1 << 6,
  GB_TERM_BASE = 1 << 7, /* the waterline at z = 0 */
  GB_TERM_KEEL = 1 << 8,
  GB_TERM_CHINE = 1 << 9,
  GB_TERM_SHEER = 1 << 10,
  GB_TERM_FOREIGN = 1 << 11, /* diagonals, sums, and lines that are not of the shell */

  GB_TERM_BOW = 1 << 12,
  GB_TERM_STERN = 1 << 13,
  GB_TERM_PERPENDICULAR = 1 << 14,
  GB_TERM_GREATEST = 1 << 15,
  GB_TERM_DRAFT = 1 << 16,
  GB_TERM_SPACING = 1 << 17,
  GB_TERM_LENGTH = 1 << 18, /* between perpendiculars */
  GB_TERM_BEAM = 1 << 19,
  GB_TERM_OFFSETS = 1 << 20,
  GB_TERM_INSIDE = 1 << 21,   /* of the planking */
  GB_TERM_FORWARDS = 1 << 22, /* x runs that way */

  GB_TERMS_AXIS = GB_TERM_BREADTH | GB_TERM_HEIGHT,
  GB_TERMS_NAMED = GB_TERM_KEEL | GB_TERM_CHINE | GB_TERM_SHEER,
  GB_TERMS_LINE = GB_TERM_WATERLINE | GB_TERM_BUTTOCK | GB_TERM_BASE | GB_TERMS_NAMED,
} GbTerms;

/* Units are in metres. Each double is GB_UNSET where the text has no such thing. */
typedef struct
{
  GbTerms terms;
  double number;      /* the first in it */
  double number_unit; /* as in "WL 500 mm" */
  double unit;        /* of what it heads or describes, as in "Sheer (mm)" */
} GbLabel;

/* `text` is UTF-8. */
GbLabel gb_label_read (const char *text);

/* The metres that a figure stands for: in its own unit if it has one, else in `unit`. */
static inline double
gb_label_length (GbLabel figure, double unit)
{
  return figure.number * (gb_is_set (figure.number_unit) ? figure.number_unit : unit);
}

/* What is left of a heading without its axis and unit, so that a line's heights and half-breadths
 * have the same. */
char *gb_label_key (const char *text);

/* Reads a number at the start of `text`, which may be or end in a fraction: "1 1/2". Returns where
 * it ends, or NULL. */
const char *gb_mixed_number_scan (const char *text, double *out);
