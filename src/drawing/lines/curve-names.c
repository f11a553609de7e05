#include "drawing/lines/curve-names.h"

#include "base/i18n.h"
#include "drawing/metrics.h"

#define PLACES 100 /* along the hull, that are tried */

#define PIXELS 1000 /* the least that the hull is long on a sheet */

/* Where a curve crosses one of the places, as the view shows it. */
typedef struct
{
  guint line, place;
  GbPoint at, along;
} Crossing;

typedef struct
{
  const GbLines *lines;
  GbView view;
  double length;
  GArray *crossings;
  GArray *named; /* GbRect: what each name covers */
} Naming;

static void
add_crossings (Naming *naming, guint index, const GbPolyline *piece)
{
  double step = naming->length / PLACES;
  for (guint i = 1; i < piece->n_points; i++)
    {
      GbVec3 a = piece->points[i - 1];
      GbVec3 b = piece->points[i];
      double from = (fmin (a.x, b.x) - naming->lines->bounds.min.x) / step;
      double to = (fmax (a.x, b.x) - naming->lines->bounds.min.x) / step;
      for (guint place = (guint) fmax (ceil (from), 1); place < to && place < PLACES; place++)
        {
          double x = naming->lines->bounds.min.x + place * step;
          GbVec3 at = gb_vec3_lerp (a, b, (x - a.x) / (b.x - a.x));
          GbVec3 along = gb_vec3_unit (gb_vec3_sub (b, a));
          gboolean plan = naming->view == GB_VIEW_PLAN;
          Crossing crossing = {
            index, place, { x, plan ? at.y : at.z }, { along.x, plan ? along.y : along.z }
          };
          g_array_append_val (naming->crossings, crossing);
        }
    }
}

static GbRect
covered_by (const Naming *naming, const Crossing *at, const char *name)
{
  GbRect box = gb_label_turn (gb_label_box (gb_text_size (name, GB_FONT_SMALL), 0),
                              gb_label_angle (at->along, gb_point (1, 1)));
  double pixel = naming->length / PIXELS;
  return (GbRect){ { at->at.x + pixel * box.min.x, at->at.y + pixel * box.min.y },
                   { at->at.x + pixel * box.max.x, at->at.y + pixel * box.max.y } };
}

/* How far it is from other curves, in heights of a name, up to what is enough. It counts for less
 * where it is steep or near an end, and for much less on another name. */
static double
merit (const Naming *naming, const Crossing *own, const char *name)
{
  double height = gb_font_height (GB_FONT_SMALL) * naming->length / PIXELS;
  double level = fabs (own->along.x) / hypot (own->along.x, own->along.y);
  double clear = 1.2;
  GbRect box = covered_by (naming, own, name);
  for (guint i = 0; i < naming->crossings->len; i++)
    {
      const Crossing *other = &g_array_index (naming->crossings, Crossing, i);
      if (other->place == own->place && other->line != own->line)
        clear = fmin (clear, level * fabs (other->at.y - own->at.y) / height);
    }
  for (guint i = 0; i < naming->named->len; i++)
    clear -= 5 * gb_rects_overlap (box, g_array_index (naming->named, GbRect, i));
  clear -= box.min.x < naming->lines->bounds.min.x || box.max.x > naming->lines->bounds.max.x;
  return clear + 0.3 * level - 0.02 * fabs (own->place - 0.7 * PLACES) / PLACES;
}

static char *
name_of (const GbLines *lines, guint index, GbPlanStyle style)
{
  const GbLine *line = gb_lines_at (lines, index);
  guint chine = 0;
  for (guint i = 0; i <= index; i++)
    chine += gb_lines_at (lines, i)->kind == GB_LINE_CHINE;
  switch (line->kind)
    {
    case GB_LINE_WATERLINE:
      return g_strdup_printf (_ ("WL %s"), gb_plan_measure (lines, style, line->at).text);
    case GB_LINE_BUTTOCK:
      return g_strdup_printf (_ ("B %s"), gb_plan_measure (lines, style, line->at).text);
    case GB_LINE_DESIGN_WATERLINE:
      return g_strdup (_ ("DWL"));
    case GB_LINE_CHINE:
      return g_strdup_printf (style.units.large ? _ ("Knuckle %u") : _ ("Chine %u"), chine);
    case GB_LINE_SHEER:
      return g_strdup (style.units.large ? _ ("Deck at side") : _ ("Sheer"));
    case GB_LINE_FLAT_OF_SIDE:
      return g_strdup (_ ("Flat of side"));
    case GB_LINE_FLAT_OF_BOTTOM:
      return g_strdup (_ ("Flat of bottom"));
    default:
      return NULL;
    }
}

static void
name_view (GbDrawing *drawing, const GbLines *lines, const GbLayout *layout, GbView view,
           GbPlanStyle style)
{
  g_autoptr (GArray) crossings = g_array_new (FALSE, FALSE, sizeof (Crossing));
  g_autoptr (GArray) named = g_array_new (FALSE, FALSE, sizeof (GbRect));
  Naming naming = { lines, view, gb_box_size (lines->bounds).x, crossings, named };
  for (guint i = 0; i < lines->lines->len; i++)
    {
      const GbLine *line = gb_lines_at (lines, i);
      gboolean shown =
          gb_line_views (line->kind) & GB_VIEWS (view) && line->kind != GB_LINE_DIAGONAL;
      for (guint k = 0; shown && k < line->pieces->len; k++)
        add_crossings (&naming, i, line->pieces->pdata[k]);
    }

  for (guint i = 0; i < lines->lines->len; i++)
    {
      g_autofree char *name = name_of (lines, i, style);
      const Crossing *best = NULL;
      double most = -HUGE_VAL;
      for (guint k = 0; name && k < crossings->len; k++)
        {
          const Crossing *crossing = &g_array_index (crossings, Crossing, k);
          double clear = crossing->line == i ? merit (&naming, crossing, name) : -HUGE_VAL;
          best = clear > most ? crossing : best;
          most = fmax (most, clear);
        }
      if (!best)
        continue;
      GbRect covered = covered_by (&naming, best, name);
      g_array_append_val (named, covered);
      gb_drawing_add_label (
          drawing,
          GB_LETTERING (gb_line_pen (gb_lines_at (lines, i)->kind).ink, 0, GB_FONT_SMALL,
                        best->along, .optional = TRUE, .backed = TRUE),
          gb_point (layout->origin[view].x + best->at.x, layout->origin[view].y + best->at.y),
          name);
    }
}

void
gb_curve_names_draw (GbDrawing *drawing, const GbLines *lines, const GbLayout *layout,
                     GbPlanStyle style)
{
  gb_drawing_set_layer (drawing, "TEXT");
  for (GbView view = GB_VIEW_PROFILE; view <= GB_VIEW_PLAN; view++)
    if (gb_layout_shows (layout, view))
      name_view (drawing, lines, layout, view, style);
}
