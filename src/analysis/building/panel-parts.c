#include "analysis/building/panel-parts.h"

#include "analysis/building/mating.h"
#include "analysis/planking/flatten.h"
#include "base/error.h"
#include "base/i18n.h"

#define LONGEST_SETBACK 12 /* thicknesses */
#define CLEAR 2e-4         /* m that a strip overlaps an edge by, so that no sliver is left */
#define MISFIT 1e-3        /* m between the lengths of two edges that meet */

static const GbChoice allowances[] = {
  [GB_ALLOW_NONE] = { "none", N_ ("None: outer face") },
  [GB_ALLOW_MITRE] = { "mitre", N_ ("Edges meet half way") },
  [GB_ALLOW_INNER] = { "inner", N_ ("Inner corners touch") },
  { 0 },
};

/* clang-format off */
static const GbParam params[] = {
  { .name = "panel.allowance", .label = N_ ("Allow for thickness"), .quantity = GB_CHOICE, .choices = allowances,
    .help = N_ ("Unrolls the middle of the sheet, and cuts each edge back to where it meets the next"),
    .offset = offsetof (GbCutSettings, allowance) },
  { .name = "panel.margin", .label = N_ ("Margin to trim"), .quantity = GB_THICKNESS,
    .help = N_ ("Waste left all round each panel and tapered plank; the finished edge is marked"),
    .offset = offsetof (GbCutSettings, margin), .min = 0, .max = 0.5, .lo = 0, .hi = 0.05 },
  { .name = "panel.pitch", .label = N_ ("Offsets every"), .quantity = GB_LENGTH,
    .help = N_ ("Along a flat part; unless it is given, 250 mm or 1 ft, and more on a ship"),
    .offset = offsetof (GbCutSettings, pitch), .optional = TRUE, .min = 0.005, .max = 20, .lo = 0.05, .hi = 1 },
  { .name = "panel.stitch", .label = N_ ("Stitch holes every"), .quantity = GB_THICKNESS,
    .help = N_ ("About this far apart, in pairs across each seam; zero for none"),
    .offset = offsetof (GbCutSettings, stitch), .min = 0, .max = 5, .lo = 0, .hi = 0.4 },
  { .name = "panel.hole", .label = N_ ("Stitch hole size"), .quantity = GB_THICKNESS,
    .help = N_ ("Its diameter"),
    .offset = offsetof (GbCutSettings, hole), .fallback = 0.002, .min = 0.0002, .max = 0.05, .lo = 0.001, .hi = 0.006 },
  { .name = "panel.hole_inset", .label = N_ ("Stitch hole inset"), .quantity = GB_THICKNESS,
    .help = N_ ("From the finished edge to its centre"),
    .offset = offsetof (GbCutSettings, hole_inset), .fallback = 0.01, .min = 0.001, .max = 0.2, .lo = 0.005, .hi = 0.03 },
};
/* clang-format on */

const GbParamGroup gb_cut_params = { .label = N_ ("Cutting"),
                                     .page = "panels",
                                     GB_PARAMS (params) };

GbRegion *
gb_panel_region_new (const GbFlatPanel *panel)
{
  g_autoptr (GPtrArray) loops = gb_skin_loops (panel->skin, panel->panel);
  GbRegion *region = gb_region_new (NULL, 0);
  for (guint i = 0; i < loops->len; i++)
    {
      g_autoptr (GbPolyline) ring =
          gb_panel_edge_line (&(GbPanelEdge){ .vertices = loops->pdata[i] }, panel->flat);
      g_autoptr (GbRegion) enclosed = gb_region_new (ring->points, ring->n_points);
      (i == 0 ? gb_region_add : gb_region_subtract) (&region, enclosed);
    }
  return region;
}

typedef struct
{
  const GbFlatPanel *panel;
  GbFlatPart *part;
  GbScribeKind kind;
  const char *text;
} Scriber;

static void
scribe_line (guint level, const GbSkinPlace *places, guint n, gpointer data)
{
  const Scriber *scriber = data;
  g_autofree GbVec3 *points = g_new (GbVec3, n);
  for (guint i = 0; i < n; i++)
    points[i] = gb_flat_panel_place (scriber->panel, places[i]);
  gb_flat_part_scribe (scriber->part, scriber->kind, points, n, scriber->text);
}

void
gb_panel_scribe_level (const GbFlatPanel *panel, const double *field, double level,
                       GbScribeKind kind, const char *text, GbFlatPart *part)
{
  gb_field_trace (panel->skin, panel->panel, field, &level, 1, scribe_line,
                  &(Scriber){ panel, part, kind, text });
}

void
gb_panel_scribe_grid (const GbFlatPanel *panel, const GbGrid *grid, GbFlatPart *part)
{
  g_autofree double *heights = gb_field_new_along (panel->skin, gb_vec3 (0, 0, 1));
  g_autofree double *places =
      gb_field_new_along (panel->skin, panel->transom ? gb_vec3 (0, 1, 0) : gb_vec3 (1, 0, 0));
  if (panel->transom)
    gb_panel_scribe_level (panel, places, 0, GB_SCRIBE_CENTRELINE, _ ("CL"), part);
  for (guint i = 0; !panel->transom && i < grid->stations->len; i++)
    {
      double x = g_array_index (grid->stations, double, i);
      if (x > panel->panel->bounds.min.x + CLEAR && x < panel->panel->bounds.max.x - CLEAR)
        gb_panel_scribe_level (panel, places, x, GB_SCRIBE_STATION,
                               gb_grid_station_name (grid, x).text, part);
    }
  gb_panel_scribe_level (panel, heights, grid->draft, GB_SCRIBE_WATERLINE, _ ("DWL"), part);
}

/* Depths below the outer surface: of the line where edges meet, in the panel and in its mates. */
typedef struct
{
  double own, mates;
} Depths;

/* The edge moved into the panel to where it meets its mate, and `beyond` that. */
static GbPolyline *
set_back (const GbPanelEdge *edge, const GbVec3 *flat, Depths depths, double beyond)
{
  g_autoptr (GbPolyline) line = gb_panel_edge_line (edge, flat);
  GbPolyline *moved = gb_polyline_new (NULL, line->n_points);
  double longest = LONGEST_SETBACK * depths.mates;
  for (guint i = 0; i < line->n_points; i++)
    {
      GbVec3 along = gb_vec3_unit (gb_vec3_sub (line->points[MIN (i + 1, line->n_points - 1)],
                                                line->points[MAX (i, 1) - 1]));
      double turn = g_array_index (edge->turns, double, i);
      double back = fabs (turn) > 1e-6 ? (depths.mates - depths.own * cos (turn)) / sin (turn) : 0;
      moved->points[i] = gb_vec3_add_scaled (line->points[i], gb_vec3 (along.y, -along.x, 0),
                                             CLAMP (back, -longest, longest) + beyond);
    }
  return moved;
}

/* What lies between two lines that run side by side. Its ends are drawn out by `past`. */
static GbRegion *
strip_new (const GbPolyline *a, const GbPolyline *b, double past)
{
  guint n = a->n_points;
  g_autofree GbVec3 *ring = g_new (GbVec3, 2 * (gsize) n);
  for (guint i = 0; i < n; i++)
    {
      guint inner = i == 0 ? 1 : i + 1 == n ? i - 1 : i;
      GbVec3 out =
          gb_vec3_scale (gb_vec3_unit (gb_vec3_sub (b->points[i], b->points[inner])), past);
      ring[i] = gb_vec3_add (a->points[i], out);
      ring[2 * n - 1 - i] = gb_vec3_add (b->points[i], out);
    }
  return gb_region_new (ring, 2 * n);
}

static gboolean
is_cut (const GbFlatPanel *panel, guint index, const GbPanelEdge *edge)
{
  return edge->mate != GB_MATE_NONE && !(panel->whole && edge->mate == (int) index);
}

/* An edge in a hollow of the hull gains, and then every edge loses all that lies outside it. */
static GbRegion *
fitted_region_new (const GbFlatPanel *panel, guint index, const GArray *edges, Depths depths)
{
  GbRegion *region = gb_panel_region_new (panel);
  for (int losing = 0; losing < 2 && depths.mates > 0; losing++)
    for (guint i = 0; i < edges->len; i++)
      {
        const GbPanelEdge *edge = &g_array_index (edges, GbPanelEdge, i);
        double least = HUGE_VAL;
        for (guint k = 0; k < edge->turns->len; k++)
          least = fmin (least, g_array_index (edge->turns, double, k));
        if (!is_cut (panel, index, edge) || (!losing && least >= 0))
          continue;

        double reach = least < 0 ? depths.mates : CLEAR;
        g_autoptr (GbPolyline) line = set_back (edge, panel->flat, depths, 0);
        g_autoptr (GbPolyline) other =
            set_back (edge, panel->flat, (Depths){ 0 }, losing ? -reach : CLEAR);
        g_autoptr (GbRegion) strip = strip_new (line, other, losing ? depths.mates : 0);
        (losing ? gb_region_subtract : gb_region_add) (&region, strip);
      }

  g_autoptr (GPtrArray) pieces = gb_region_pieces (region, gb_region_area (region) / 2);
  if (pieces->len == 0)
    return region;
  gb_region_free (region);
  return g_ptr_array_steal_index (pieces, 0);
}

/* They divide the seam on the hull evenly, so that its two sides agree. */
static void
add_holes (GbFlatPart *part, const GbFlatPanel *panel, const GbPanelEdge *edge, Depths depths,
           const GbCutSettings *settings)
{
  g_autoptr (GbPolyline) seam = gb_panel_edge_line (edge, panel->skin->mesh->vertices);
  g_autoptr (GbPolyline) row = set_back (edge, panel->flat, depths, settings->hole_inset);
  g_autoptr (GbRegion) sound = gb_region_new_grown (part->outline, -settings->hole);
  double length = gb_polyline_length (seam);
  double pitch = length / round (length / settings->stitch);
  double next = pitch / 2;
  for (guint i = 1; i < seam->n_points; i++)
    {
      double step = gb_vec3_distance (seam->points[i - 1], seam->points[i]);
      while (next < step)
        {
          GbHole hole = { gb_vec3_lerp (row->points[i - 1], row->points[i], next / step),
                          settings->hole };
          if (gb_region_contains (sound, hole.centre))
            g_array_append_val (part->holes, hole);
          next += pitch;
        }
      next -= step;
    }
}

/* A panel that crosses the centreline is made whole by its mirror image. */
static void
add_other_half (GbFlatPart *part)
{
  g_autoptr (GbFlatPart) other = gb_flat_part_new_posed (part, "", (GbPose){ .flipped = TRUE });
  gb_region_add (&part->outline, other->outline);
  g_array_append_vals (part->holes, other->holes->data, other->holes->len);
  for (guint i = 0; i < other->scribes->len; i++)
    {
      const GbScribe *scribe = &g_array_index (other->scribes, GbScribe, i);
      gb_flat_part_scribe (part, scribe->kind, scribe->line->points, scribe->line->n_points, NULL);
    }
  GbBox box = gb_region_bounds (part->outline);
  gb_flat_part_scribe (part, GB_SCRIBE_CENTRELINE,
                       (GbVec3[]){ { box.min.x, 0, 0 }, { box.max.x, 0, 0 } }, 2, _ ("CL"));
}

/* The places of the panel's vertices when the surface `depth` inside it is unrolled, turned to lie
 * as the outer one does. */
static GbVec3 *
unroll_inside (const GbFlatPanel *p, double depth, GError **error)
{
  g_autoptr (GbMesh) mesh = gb_mesh_copy (p->skin->mesh);
  g_autofree GbVec3 *flat = g_new0 (GbVec3, mesh->n_vertices);
  g_autofree double *strain = g_new (double, mesh->n_vertices);
  GbSkin inner = *p->skin;
  guint first = p->panel->first_vertex;
  guint end = first + p->panel->n_vertices;
  inner.mesh = mesh;
  for (guint v = first; v < end; v++)
    mesh->vertices[v] = gb_vec3_add_scaled (mesh->vertices[v], inner.points[v].normal, -depth);
  if (!gb_flatten (&inner, p->panel, flat, strain, error))
    return NULL;

  GbVec3 was = { 0 };
  GbVec3 is = { 0 };
  for (guint v = first; v < end; v++)
    {
      was = gb_vec3_add_scaled (was, p->flat[v], 1.0 / p->panel->n_vertices);
      is = gb_vec3_add_scaled (is, flat[v], 1.0 / p->panel->n_vertices);
    }
  double sine = 0;
  double cosine = 0;
  for (guint v = first; v < end; v++)
    {
      flat[v] = gb_vec3_sub (flat[v], is);
      sine += gb_vec3_cross (flat[v], gb_vec3_sub (p->flat[v], was)).z;
      cosine += gb_vec3_dot (flat[v], gb_vec3_sub (p->flat[v], was));
    }
  for (guint v = first; v < end; v++)
    {
      flat[v] = gb_pose_apply ((GbPose){ .angle = atan2 (sine, cosine), .shift = was }, flat[v]);
      flat[v].y = p->whole && p->flat[v].y == 0 ? 0 : flat[v].y;
    }
  return g_steal_pointer (&flat);
}

static GbFlatPart *
part_new (const GbPanels *panels, guint index, const GArray *edges, const GbCutSettings *settings,
          const GbGrid *grid, GError **error)
{
  GbFlatPanel panel = *gb_panels_at (panels, index);
  double depth = panels->thickness * settings->allowance / 2;
  g_autofree GbVec3 *inside =
      depth > 0 ? unroll_inside (&panel, panels->thickness / 2, error) : NULL;
  if (depth > 0 && !inside)
    return NULL;
  panel.flat = inside ? inside : panel.flat;

  Depths depths = { depth, depth };
  GbFlatPart *part = gb_flat_part_new (panel.name, fitted_region_new (&panel, index, edges, depths),
                                       panels->thickness);
  part->paired = !panel.transom && !panel.whole;
  gb_panel_scribe_grid (&panel, grid, part);
  for (guint i = 0; i < edges->len && settings->stitch > 0; i++)
    if (is_cut (&panel, index, &g_array_index (edges, GbPanelEdge, i)))
      add_holes (part, &panel, &g_array_index (edges, GbPanelEdge, i), depths, settings);
  if (panel.whole)
    add_other_half (part);
  gb_flat_part_add_margin (part, settings->margin);
  return part;
}

/* How much longer the edges of panel `index` that meet `mate` are when flat than on the hull. A
 * transom has both sides. */
static double
excess (const GbPanels *panels, const GPtrArray *all_edges, guint index, guint mate)
{
  const GbFlatPanel *panel = gb_panels_at (panels, index);
  const GArray *edges = all_edges->pdata[index];
  double sum = 0;
  for (guint i = 0; i < edges->len; i++)
    {
      const GbPanelEdge *edge = &g_array_index (edges, GbPanelEdge, i);
      g_autoptr (GbPolyline) flat = gb_panel_edge_line (edge, panel->flat);
      g_autoptr (GbPolyline) seam = gb_panel_edge_line (edge, panel->skin->mesh->vertices);
      sum += edge->mate == (int) mate ? gb_polyline_length (flat) - gb_polyline_length (seam) : 0;
    }
  return panel->transom ? sum / 2 : sum;
}

static void
warn_of_misfits (const GbPanels *panels, const GPtrArray *edges, GPtrArray *warnings)
{
  for (guint i = 0; i < edges->len; i++)
    for (guint k = i + 1; k < edges->len; k++)
      {
        double misfit = fabs (excess (panels, edges, i, k) - excess (panels, edges, k, i));
        if (misfit > MISFIT)
          gb_warn (warnings,
                   _ ("The edges of %s and %s that meet differ in length by %s mm when flat. Leave "
                      "a margin to trim."),
                   gb_panels_at (panels, i)->name, gb_panels_at (panels, k)->name,
                   gb_number_fixed (1000 * misfit, 1).text);
      }
}

GPtrArray *
gb_panel_parts_new (const GbPanels *panels, const GbCutSettings *settings, const GbGrid *grid,
                    GPtrArray *warnings, GError **error)
{
  if (settings->stitch > 0 && fmin (settings->stitch / 2, settings->hole_inset) <= settings->hole)
    {
      gb_error_set (error, GB_ERROR_CONFLICT, "panel.hole panel.stitch panel.hole_inset",
                    _ ("Stitch holes of this size would break into the edge or each other"));
      return NULL;
    }

  g_autoptr (GPtrArray) edges = gb_panel_edges_new (panels);
  g_autoptr (GPtrArray) parts = gb_flat_parts_new ();
  for (guint i = 0; i < panels->panels->len; i++)
    {
      g_autoptr (GbFlatPart) part = part_new (panels, i, edges->pdata[i], settings, grid, error);
      if (!part)
        return NULL;
      g_autoptr (GPtrArray) pieces = gb_region_pieces (part->outline, 0);
      if (pieces->len == 1)
        g_ptr_array_add (parts, g_steal_pointer (&part));
      else
        gb_warn (warnings, _ ("%s is too narrow to cut in one piece, and is left out."),
                 part->name);
    }
  if (settings->margin == 0)
    warn_of_misfits (panels, edges, warnings);
  return g_steal_pointer (&parts);
}

GbFlatPart *
gb_panel_part_new_within (const GbPanels *panels, guint index, double skin, const GbGrid *grid)
{
  g_autoptr (GPtrArray) edges = gb_panel_edges_new (panels);
  const GbFlatPanel *panel = gb_panels_at (panels, index);
  GbFlatPart *part = gb_flat_part_new (
      panel->name, fitted_region_new (panel, index, edges->pdata[index], (Depths){ 0, skin }),
      panels->thickness);
  gb_panel_scribe_grid (panel, grid, part);
  return part;
}
