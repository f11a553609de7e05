/* A drawing: a list of layered curves, fills, marks, images and labels. The window, PDF, SVG, PNG
 * and DXF all show the same list. Its x runs right and its y up, in metres, or on a plot in the SI
 * units of its axes. Pens and lettering keep their size however far it is zoomed. */
#pragma once

#include "base/units.h"
#include "drawing/palette.h"

#include <cairo.h>

typedef struct
{
  double x, y;
} GbPoint;

typedef struct
{
  GbPoint min, max;
} GbRect;

/* In a run of points, this lifts the pen. So does any point that is not finite. */
#define GB_GAP ((GbPoint){ GB_UNSET, GB_UNSET })

typedef enum
{
  GB_WEIGHT_THIN,
  GB_WEIGHT_HAIR,
  GB_WEIGHT_MEDIUM,
  GB_WEIGHT_BOLD,
  GB_WEIGHT_HEAVY,
} GbWeight;

typedef enum
{
  GB_DASH_NONE,
  GB_DASH_DASHED,
  GB_DASH_DOTTED,
  GB_DASH_CENTRE, /* long and short */
} GbDash;

/* All zero is a thin, solid line in the colour of text. */
typedef struct
{
  GbInk ink;
  GbWeight weight;
  GbDash dash;
  double fade;  /* from 0, opaque, to 1 */
  double value; /* for GB_INK_VALUE */
} GbPen;

#define GB_PEN(...) ((GbPen){ __VA_ARGS__ })

typedef enum
{
  GB_MARK_NONE,
  GB_MARK_DOT,
  GB_MARK_RING,
  GB_MARK_SQUARE,
  GB_MARK_DIAMOND,
  GB_MARK_TRIANGLE,
  GB_MARK_CROSS,
  GB_MARK_CENTROID, /* a quartered circle */
  GB_MARK_ARROW,    /* a head, with its tip on the point */
} GbMark;

/* Where a label stands from its point. They are bits; with none it is centred there. */
typedef enum
{
  GB_PLACE_ABOVE = 1 << 0,
  GB_PLACE_BELOW = 1 << 1,
  GB_PLACE_LEFT = 1 << 2,
  GB_PLACE_RIGHT = 1 << 3,
  GB_PLACE_BEYOND = 1 << 4, /* above or below by a row more, which is left to other labels */
} GbPlace;

typedef enum
{
  GB_FONT_NORMAL,
  GB_FONT_SMALL,
  GB_FONT_BOLD,
  GB_FONT_TITLE,
} GbFont;

typedef struct
{
  GbInk ink;
  guint place; /* GbPlace */
  GbFont font;
  GbPoint along;     /* the direction that the text runs in; zero for level */
  gboolean optional; /* left out where it would overlap another label */
  gboolean backed;   /* on a patch of background, to be read over lines */
} GbLettering;

#define GB_LETTERING(...) ((GbLettering){ __VA_ARGS__ })

typedef enum
{
  GB_ITEM_CURVE,
  GB_ITEM_FILL,
  GB_ITEM_RULE, /* a line right across the view: level if its point has no x, else upright */
  GB_ITEM_MARK,
  GB_ITEM_LABEL,
  GB_ITEM_IMAGE,
} GbItemKind;

typedef struct
{
  GbItemKind kind;
  const char *layer;
  guint first, n_points; /* in the drawing's points */
  GbPen pen;
  GbMark mark;
  const char *text;       /* of a label or a rule */
  GbLettering lettering;  /* `along` also points an arrow */
  cairo_surface_t *image; /* its points are its corners, in reading order */
} GbGraphic;

/* An entry of the legend. */
typedef struct
{
  const char *label;
  GbItemKind kind; /* a curve, a fill or a mark */
  GbPen pen;
  GbMark mark;
} GbKey;

/* An axis of a plot, or a colour scale. */
typedef struct
{
  const char *label; /* translated, and without the unit */
  GbQuantity quantity;
  double lo, hi;      /* SI; if they are equal, round values that hold the data */
  gboolean from_zero; /* then zero is held too */
} GbAxis;

/* Counted references; it must not change once it is shared, and is then safe in any thread. Read
 * the fields freely. Every text is copied, and is plain text, never markup. */
typedef struct
{
  const char *title; /* or NULL */
  GbUnits units;
  GbRect bounds; /* what a view fits; it grows as items are added */
  GArray *items; /* GbGraphic, from the back; labels come out in front of all */
  GArray *points;
  GArray *keys;

  gboolean has_axes; /* see drawing/plot.h */
  GbAxis x, y;
  gboolean stretches; /* x and y need not share a scale */

  gboolean has_scale;
  GbAxis scale;
  GbRamp ramp;

  const char *layer;
  GStringChunk *strings;
} GbDrawing;

/* `title` may be NULL. */
GbDrawing *gb_drawing_new (const char *title, GbUnits units);
GbDrawing *gb_drawing_ref (GbDrawing *drawing);
void gb_drawing_unref (GbDrawing *drawing);

/* A copy of `text`, or NULL, that lasts as long as the drawing. */
const char *gb_drawing_keep (GbDrawing *drawing, const char *text);

/* Names the DXF layer of the items that follow, in capitals and without spaces. */
void gb_drawing_set_layer (GbDrawing *drawing, const char *layer);

/* Gives GB_INK_VALUE its colours, from `scale.lo` to `scale.hi`, and shows them in a bar. */
void gb_drawing_set_scale (GbDrawing *drawing, GbRamp ramp, GbAxis scale);

/* Makes the bounds hold `point`. */
void gb_drawing_include (GbDrawing *drawing, GbPoint point);

void gb_drawing_add_curve (GbDrawing *drawing, GbPen pen, const GbPoint *points, guint n);
void gb_drawing_add_line (GbDrawing *drawing, GbPen pen, GbPoint from, GbPoint to);
void gb_drawing_add_frame (GbDrawing *drawing, GbPen pen, GbRect rect);

/* Gaps part the rings of a fill, and what an odd number of them enclose is filled. */
void gb_drawing_add_fill (GbDrawing *drawing, GbPen pen, const GbPoint *points, guint n);

/* See GB_ITEM_RULE. `text` may be NULL. */
void gb_drawing_add_rule (GbDrawing *drawing, GbPen pen, GbPoint at, const char *text);

/* The pen's weight sets a mark's size. */
void gb_drawing_add_mark (GbDrawing *drawing, GbPen pen, GbMark mark, GbPoint at);
void gb_drawing_add_arrow (GbDrawing *drawing, GbPen pen, GbPoint tip, GbPoint direction);
void gb_drawing_add_label (GbDrawing *drawing, GbLettering lettering, GbPoint at, const char *text);

/* A line with an arrow at each end, and `text` (or NULL) along it. */
void gb_drawing_add_dimension (GbDrawing *drawing, GbPen pen, GbPoint from, GbPoint to,
                               const char *text);

/* Refers to the image surface. `placing` takes its pixels, counted from its top left corner, to the
 * drawing. */
void gb_drawing_add_image (GbDrawing *drawing, cairo_surface_t *image,
                           const cairo_matrix_t *placing, double fade);

/* Adds to the legend, unless it has that label already. */
void gb_drawing_add_key (GbDrawing *drawing, GbKey key);

/* Copies in the items and keys of `other`, with its points scaled and then shifted. */
void gb_drawing_append (GbDrawing *drawing, const GbDrawing *other, double scale, GbPoint shift);

static inline const GbGraphic *
gb_drawing_item (const GbDrawing *drawing, guint index)
{
  return &g_array_index (drawing->items, GbGraphic, index);
}

static inline const GbPoint *
gb_drawing_points (const GbDrawing *drawing, const GbGraphic *item)
{
  return &g_array_index (drawing->points, GbPoint, item->first);
}

GbColour gb_drawing_colour (const GbDrawing *drawing, GbPalette palette, GbPen pen);

static inline GbPoint
gb_point (double x, double y)
{
  return (GbPoint){ x, y };
}

static inline gboolean
gb_point_is_gap (GbPoint point)
{
  return !isfinite (point.x) || !isfinite (point.y);
}

/* Finds the next run of `points` without gaps at or after `*start`: it sets `*start` and returns
 * the length, which is zero at the end. */
guint gb_points_next_run (const GbPoint *points, guint n, guint *start);

static inline GbPoint
gb_rect_size (GbRect rect)
{
  return gb_point (rect.max.x - rect.min.x, rect.max.y - rect.min.y);
}

static inline GbPoint
gb_rect_centre (GbRect rect)
{
  return gb_point ((rect.min.x + rect.max.x) / 2, (rect.min.y + rect.max.y) / 2);
}

static inline gboolean
gb_rects_overlap (GbRect a, GbRect b)
{
  return a.min.x <= b.max.x && b.min.x <= a.max.x && a.min.y <= b.max.y && b.min.y <= a.max.y;
}

static inline GbRect
gb_rect_empty (void)
{
  return (GbRect){ { HUGE_VAL, HUGE_VAL }, { -HUGE_VAL, -HUGE_VAL } };
}

/* A coordinate that is GB_UNSET is passed over. */
static inline void
gb_rect_include (GbRect *rect, GbPoint p)
{
  rect->min =
      gb_point (p.x < rect->min.x ? p.x : rect->min.x, p.y < rect->min.y ? p.y : rect->min.y);
  rect->max =
      gb_point (p.x > rect->max.x ? p.x : rect->max.x, p.y > rect->max.y ? p.y : rect->max.y);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (GbDrawing, gb_drawing_unref)
