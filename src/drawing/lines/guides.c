/* Guides, as highlights on a lines plan. */

#include "drawing/lines/lines-plan.h"

#define ARC_POINTS 25
#define ARC_RADIUS 0.7 /* of the tangent's length */

static const GbPen thin = { GB_INK_HIGHLIGHT };
static const GbPen medium = { GB_INK_HIGHLIGHT, GB_WEIGHT_MEDIUM };

/* Everything of one guide is drawn on the side of the body plan that its handle is on. */
static GbPoint
place (const GbLayout *layout, const GbGuide *guide, GbVec3 point)
{
  if (guide->view == GB_VIEW_BODY)
    point.x = guide->to.x;
  return gb_layout_to_drawing (layout, guide->view, point);
}

static void
draw_dimension (GbDrawing *drawing, const GbLayout *layout, const GbGuide *guide, const char *text)
{
  double length = gb_vec3_dot (gb_vec3_sub (guide->to, guide->from), guide->direction);
  GbPoint foot = place (layout, guide, gb_vec3_add_scaled (guide->to, guide->direction, -length));
  gb_drawing_add_line (drawing, GB_PEN (GB_INK_HIGHLIGHT, .dash = GB_DASH_DOTTED),
                       place (layout, guide, guide->from), foot);
  gb_drawing_add_dimension (drawing, medium, foot, place (layout, guide, guide->to), text);
}

static GbPoint
polar (GbPoint centre, double radius, double angle)
{
  return gb_point (centre.x + radius * cos (angle), centre.y + radius * sin (angle));
}

static void
draw_angle (GbDrawing *drawing, const GbLayout *layout, const GbGuide *guide, const char *text)
{
  GbPoint pivot = place (layout, guide, guide->from);
  GbPoint tip = place (layout, guide, guide->to);
  GbPoint datum = place (layout, guide, gb_vec3_add (guide->from, guide->direction));
  double length = hypot (tip.x - pivot.x, tip.y - pivot.y);
  double start = atan2 (datum.y - pivot.y, datum.x - pivot.x);
  double sweep = remainder (atan2 (tip.y - pivot.y, tip.x - pivot.x) - start, 2 * G_PI);

  GbPoint arc[ARC_POINTS];
  for (guint i = 0; i < ARC_POINTS; i++)
    arc[i] = polar (pivot, ARC_RADIUS * length, start + sweep * i / (ARC_POINTS - 1));
  gb_drawing_add_line (drawing, GB_PEN (GB_INK_HIGHLIGHT, .dash = GB_DASH_DASHED), pivot,
                       polar (pivot, length, start));
  gb_drawing_add_line (drawing, medium, pivot, tip);
  gb_drawing_add_curve (drawing, thin, arc, ARC_POINTS);

  double middle = start + sweep / 2;
  guint side = cos (middle) < 0 ? GB_PLACE_LEFT : GB_PLACE_RIGHT;
  gb_drawing_add_label (drawing, GB_LETTERING (GB_INK_HIGHLIGHT, side, .backed = TRUE),
                        polar (pivot, length, middle), text);
}

void
gb_guides_draw (GbDrawing *drawing, const GbLayout *layout, const GArray *guides, const char *name,
                const char *text)
{
  for (guint i = 0; i < guides->len; i++)
    {
      const GbGuide *guide = &g_array_index (guides, GbGuide, i);
      if (!gb_guide_shows (guide, name))
        continue;
      if (guide->kind == GB_GUIDE_CURVE)
        gb_layout_add_line (layout, drawing, GB_VIEWS_ALL,
                            GB_PEN (GB_INK_HIGHLIGHT, GB_WEIGHT_HEAVY, .fade = 0.3), guide->curve);
      else if (!gb_layout_shows (layout, guide->view))
        continue;
      else if (guide->kind == GB_GUIDE_DIMENSION)
        draw_dimension (drawing, layout, guide, text);
      else
        draw_angle (drawing, layout, guide, text);
    }
}
