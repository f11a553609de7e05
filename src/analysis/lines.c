#include "analysis/lines.h"

#include "geometry/cut.h"
#include "geometry/edges.h"

/* A flat is cut this share of the beam in from the side or the bottom, and must have the share
 * FLAT_AREA of the view's box. */
#define FLAT_DEPTH 5e-5
#define FLAT_AREA 0.05

static void
line_clear (gpointer data)
{
  g_ptr_array_unref (((GbLine *) data)->pieces);
}

/* Takes `pieces`. */
static void
add_line (GbLines *lines, GbLineKind kind, double at, GPtrArray *pieces)
{
  GbLine line = { kind, at, pieces };
  g_array_append_val (lines->lines, line);
}

/* As seen along `normal`, with each piece closed by a straight line. */
static double
enclosed_area (const GPtrArray *pieces, GbVec3 normal)
{
  double area = 0;
  for (guint i = 0; i < pieces->len; i++)
    {
      const GbPolyline *piece = pieces->pdata[i];
      const GbVec3 *at = piece->points;
      for (guint k = 2; k < piece->n_points; k++)
        area += gb_vec3_dot (
            normal, gb_vec3_cross (gb_vec3_sub (at[k - 1], at[0]), gb_vec3_sub (at[k], at[0])));
    }
  return fabs (area) / 2;
}

static void
add_flat (GbLines *lines, GbLineKind kind, double at, GPtrArray *pieces, GbVec3 normal)
{
  GbVec3 size = gb_box_size (lines->bounds);
  if (enclosed_area (pieces, normal) > FLAT_AREA * size.x * (normal.y > 0 ? size.z : size.y / 2))
    add_line (lines, kind, at, g_ptr_array_ref (pieces));
}

/* The flat of bottom is cut in the same pass as the waterlines, and that of side with the buttocks.
 */
static void
add_cuts (GbLines *lines, const GbMesh *mesh, GbRole roles, GbLineKind kind, GbVec3 normal,
          const GArray *places)
{
  double depth = FLAT_DEPTH * gb_box_size (lines->bounds).y;
  double flat = kind == GB_LINE_BUTTOCK ? lines->bounds.max.y - depth : lines->bounds.min.z + depth;
  g_autoptr (GArray) all = g_array_copy ((GArray *) places);
  if (kind != GB_LINE_STATION)
    gb_places_insert (all, flat, 0);
  if (all->len == 0)
    return;

  const double *at = (gconstpointer) all->data;
  g_autoptr (GPtrArray) cuts = gb_cut_many (mesh, (GbCutter){ normal, roles, TRUE }, at, all->len);
  for (guint i = 0; i < all->len; i++)
    {
      gboolean design = kind == GB_LINE_WATERLINE && at[i] == lines->grid->draft;
      if (all->len > places->len && at[i] == flat)
        add_flat (lines, kind == GB_LINE_BUTTOCK ? GB_LINE_FLAT_OF_SIDE : GB_LINE_FLAT_OF_BOTTOM,
                  flat, cuts->pdata[i], normal);
      else
        add_line (lines, design ? GB_LINE_DESIGN_WATERLINE : kind, at[i],
                  g_ptr_array_ref (cuts->pdata[i]));
    }
}

static void
add_diagonals (GbLines *lines, const GbMesh *mesh)
{
  const GbGrid *grid = lines->grid;
  const double *heights = (gconstpointer) grid->diagonals->data;
  guint n = grid->diagonals->len;
  if (n == 0)
    return;

  g_autofree double *offsets = g_new (double, n);
  for (guint i = 0; i < n; i++)
    offsets[i] = gb_grid_diagonal (grid, heights[i]).offset;
  GbCutter cutter = { gb_grid_diagonal (grid, 0).normal, GB_ROLE_SHELL, TRUE };
  g_autoptr (GPtrArray) cuts = gb_cut_many (mesh, cutter, offsets, n);

  for (guint i = 0; i < n; i++)
    {
      const GPtrArray *cut = cuts->pdata[i];
      GPtrArray *outboard = gb_polylines_new ();
      for (guint k = 0; k < cut->len; k++)
        gb_polyline_clip (cut->pdata[k], (GbPlane){ { 0, 1, 0 }, grid->centre }, outboard);
      add_line (lines, GB_LINE_DIAGONAL, heights[i], outboard);
    }
}

static void
add_seams (GbLines *lines, const GbHull *hull)
{
  static const GbLineKind kinds[] = { [GB_SEAM_KEEL] = GB_LINE_KEEL,
                                      [GB_SEAM_CHINE] = GB_LINE_CHINE,
                                      [GB_SEAM_SHEER] = GB_LINE_SHEER,
                                      [GB_SEAM_END] = GB_LINE_END };
  /* A keel or a sheer is one line, however many seams a mesh or a multihull has it in. */
  GPtrArray *gathered[G_N_ELEMENTS (kinds)] = { 0 };
  for (guint i = 0; i < hull->seams->len; i++)
    {
      const GbSeam *seam = gb_hull_seam (hull, i);
      if (!gathered[seam->kind] || seam->kind == GB_SEAM_CHINE || seam->kind == GB_SEAM_END)
        {
          gathered[seam->kind] = gb_polylines_new ();
          add_line (lines, kinds[seam->kind], GB_UNSET, gathered[seam->kind]);
        }
      g_ptr_array_add (gathered[seam->kind], gb_hull_seam_line (hull, seam));
    }
  if (hull->seams->len > 0)
    return;

  GPtrArray *deck_edges = gb_polylines_new ();
  GPtrArray *creases = gb_polylines_new ();
  gb_mesh_find_edges (hull->mesh, deck_edges, creases);
  add_line (lines, GB_LINE_END, GB_UNSET, creases);
  add_line (lines, GB_LINE_SHEER, GB_UNSET, deck_edges);
}

/* The top of a transom is not a seam of the shell, but the outline is open without it. */
static void
add_deck_ends (GbLines *lines, const GbHull *hull)
{
  GPtrArray *pieces = gb_polylines_new ();
  for (guint i = 0; i < hull->strakes->len; i++)
    {
      const GbStrake *deck = gb_hull_strake (hull, i);
      for (guint end = 0; end < 2 && deck->role == GB_ROLE_DECK; end++)
        {
          GbSeam edge = { .n_vertices = deck->v.n,
                          .vertices = deck->grid + (gsize) end * (deck->u.n - 1) * deck->v.n };
          if (edge.vertices[0] != edge.vertices[edge.n_vertices - 1])
            g_ptr_array_add (pieces, gb_hull_seam_line (hull, &edge));
        }
    }
  add_line (lines, GB_LINE_END, GB_UNSET, pieces);
}

static void
add_profiles (GbLines *lines, const GbMesh *mesh)
{
  double at[] = { 0, lines->grid->centre };
  g_autoptr (GPtrArray) cuts =
      gb_cut_many (mesh, (GbCutter){ { 0, 1, 0 }, GB_ROLE_ANY, TRUE }, at, at[1] > 0 ? 2 : 1);
  for (guint i = 0; i < cuts->len; i++)
    add_line (lines, GB_LINE_PROFILE, at[i], g_ptr_array_ref (cuts->pdata[i]));
}

GbLines *
gb_lines_cut (const GbHull *hull, GbGrid *grid, GbRole station_roles)
{
  GbLines *lines = g_atomic_rc_box_new (GbLines);
  lines->grid = gb_grid_ref (grid);
  lines->bounds = lines->whole = hull->bounds;
  lines->lines = g_array_new (FALSE, FALSE, sizeof (GbLine));
  g_array_set_clear_func (lines->lines, line_clear);

  add_cuts (lines, hull->mesh, station_roles, GB_LINE_STATION, gb_vec3 (1, 0, 0), grid->stations);
  add_cuts (lines, hull->mesh, GB_ROLE_SHELL, GB_LINE_WATERLINE, gb_vec3 (0, 0, 1),
            grid->waterlines);
  add_cuts (lines, hull->mesh, GB_ROLE_SHELL, GB_LINE_BUTTOCK, gb_vec3 (0, 1, 0), grid->buttocks);
  add_diagonals (lines, hull->mesh);
  add_seams (lines, hull);
  add_deck_ends (lines, hull);
  add_profiles (lines, hull->mesh);
  return lines;
}

GbLines *
gb_lines_new (const GbHull *hull, GbGrid *grid)
{
  return gb_lines_cut (hull, grid, GB_ROLE_SHELL);
}

GbLines *
gb_lines_ref (GbLines *lines)
{
  return g_atomic_rc_box_acquire (lines);
}

static void
lines_clear (gpointer data)
{
  GbLines *lines = data;
  gb_grid_unref (lines->grid);
  g_array_unref (lines->lines);
}

void
gb_lines_unref (GbLines *lines)
{
  g_atomic_rc_box_release_full (lines, lines_clear);
}

GPtrArray *
gb_lines_collect (const GbLines *lines, GbLineKind kind)
{
  GPtrArray *pieces = g_ptr_array_new ();
  for (guint i = 0; i < lines->lines->len; i++)
    if (gb_lines_at (lines, i)->kind == kind)
      g_ptr_array_extend (pieces, gb_lines_at (lines, i)->pieces, NULL, NULL);
  return pieces;
}

gboolean
gb_lines_on_centreline (const GbLines *lines, const GbPolyline *piece)
{
  for (guint i = 0; i < piece->n_points; i++)
    if (piece->points[i].y > 1e-7 * lines->bounds.max.y)
      return FALSE;
  return TRUE;
}

gboolean
gb_line_furthest (const GbLine *line, GbVec3 direction, GbVec3 *furthest)
{
  double best = -HUGE_VAL;
  for (guint i = 0; i < line->pieces->len; i++)
    {
      const GbPolyline *piece = line->pieces->pdata[i];
      for (guint k = 0; k < piece->n_points; k++)
        if (gb_vec3_dot (piece->points[k], direction) > best)
          {
            best = gb_vec3_dot (piece->points[k], direction);
            *furthest = piece->points[k];
          }
    }
  return line->pieces->len > 0;
}
