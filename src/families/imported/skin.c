/* Lays the surface through a table's sections. Points that are the same share of the way round
 * their sections, between the same chines, are joined lengthwise by monotone cubics.
 *
 * A place on a section is counted in columns of the grid. The grid's own columns are then shifted a
 * little at each station, within the surface, so that the table's points are vertices of the mesh.
 */

#include "base/error.h"
#include "base/i18n.h"
#include "families/imported/deck.h"
#include "families/imported/end.h"
#include "families/imported/sections.h"

#define LEAST_COLUMNS 80
#define MOST_COLUMNS 160
#define COLUMNS_A_POINT 5
#define LEAST_STRAKE 4 /* columns */
#define END_ROWS 80
#define LEAST_GAP 1e-6 /* m, between stations */

typedef struct
{
  const GPtrArray *curves;
  gboolean straight;
  guint n_strakes, n_columns;
  double *shares; /* for each section, at the edges of the strakes */
  guint *edges;   /* the columns there */
  double *places; /* for each section, of each column */
  GbVec3 *slopes; /* for each section, by x, at each whole place */
} Skin;

static void
skin_clear (Skin *skin)
{
  g_free (skin->shares);
  g_free (skin->edges);
  g_free (skin->places);
  g_free (skin->slopes);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Skin, skin_clear)

static const double *
shares_of (const Skin *skin, guint section)
{
  return skin->shares + (gsize) section * (skin->n_strakes + 1);
}

/* Each strake gets columns by its greatest girth. One that is straight everywhere needs few. */
static void
deal_columns (Skin *skin, gboolean contoured)
{
  g_autofree double *girths = g_new0 (double, skin->n_strakes);
  double total = G_MINDOUBLE;
  guint most_points = 0;
  for (guint s = 0; s < skin->curves->len; s++)
    {
      const GbCurve *curve = skin->curves->pdata[s];
      const double *shares = shares_of (skin, s);
      most_points = MAX (most_points, curve->n);
      for (guint k = 0; k < skin->n_strakes; k++)
        girths[k] = fmax (girths[k], curve->length * (shares[k + 1] - shares[k]));
    }
  for (guint k = 0; k < skin->n_strakes; k++)
    total += girths[k];

  double wanted = contoured ? MOST_COLUMNS
                  : most_points <= skin->n_strakes + 1
                      ? LEAST_COLUMNS / 2
                      : CLAMP (COLUMNS_A_POINT * most_points, LEAST_COLUMNS, MOST_COLUMNS);
  skin->edges = g_new0 (guint, skin->n_strakes + 1);
  for (guint k = 0; k < skin->n_strakes; k++)
    skin->edges[k + 1] = skin->edges[k] + (guint) fmax (LEAST_STRAKE, wanted * girths[k] / total);
  skin->n_columns = skin->edges[skin->n_strakes] + 1;
}

static double
share_at (const Skin *skin, guint section, double place)
{
  const double *shares = shares_of (skin, section);
  guint k = 0;
  while (k + 1 < skin->n_strakes && place >= skin->edges[k + 1])
    k++;
  double t = (place - skin->edges[k]) / (skin->edges[k + 1] - skin->edges[k]);
  return t >= 1 ? shares[k + 1] : gb_lerp (shares[k], shares[k + 1], t);
}

static GbVec3
point_at (const Skin *skin, guint section, double place)
{
  return gb_curve_point (skin->curves->pdata[section], share_at (skin, section, place));
}

static GbVec3
slope_at (const Skin *skin, guint section, double place)
{
  guint column = MIN ((guint) place, skin->n_columns - 2);
  const GbVec3 *slopes = skin->slopes + (gsize) section * skin->n_columns + column;
  return gb_vec3_lerp (slopes[0], slopes[1], place - column);
}

/* Fills `places` for the `n` columns of one strake, which runs between two shares of the curve. */
static void
place_columns (const GbCurve *curve, const double shares[2], double *places, guint n)
{
  g_autofree double *wanted = g_new (double, curve->n);
  guint n_wanted = 0;
  for (guint i = 0; i < curve->n; i++)
    if (curve->shares[i] > shares[0] && curve->shares[i] < shares[1])
      wanted[n_wanted++] = (n - 1) * (curve->shares[i] - shares[0]) / (shares[1] - shares[0]);
  gb_curve_spread (wanted, n_wanted, places, n);
}

static void
find_places (Skin *skin)
{
  skin->places = g_new (double, (gsize) skin->curves->len * skin->n_columns);
  for (guint s = 0; s < skin->curves->len; s++)
    for (guint k = 0; k < skin->n_strakes; k++)
      {
        double *places = skin->places + (gsize) s * skin->n_columns + skin->edges[k];
        guint n = skin->edges[k + 1] - skin->edges[k] + 1;
        place_columns (skin->curves->pdata[s], shares_of (skin, s) + k, places, n);
        for (guint j = 0; j < n; j++)
          places[j] += skin->edges[k];
      }
}

static void
find_slopes (Skin *skin)
{
  guint n = skin->curves->len;
  g_autofree double *x = g_new (double, n);
  g_autofree GbVec3 *points = g_new (GbVec3, n);
  g_autofree GbVec3 *slopes = g_new (GbVec3, n);
  skin->slopes = g_new (GbVec3, (gsize) n * skin->n_columns);

  for (guint j = 0; j < skin->n_columns; j++)
    {
      for (guint s = 0; s < n; s++)
        {
          points[s] = point_at (skin, s, j);
          x[s] = s > 0 ? fmax (points[s].x, x[s - 1] + LEAST_GAP) : points[s].x;
        }
      gb_curve_slopes (x, points, n, slopes);
      for (guint s = 0; s < n; s++)
        skin->slopes[(gsize) s * skin->n_columns + j] = slopes[s];
    }
}

/* The row at `t` of the way from one section to the next. */
static void
fill_row (const Skin *skin, guint section, double t, GbVec3 *row)
{
  const double *places = skin->places + (gsize) section * skin->n_columns;
  for (guint j = 0; j < skin->n_columns; j++)
    {
      double place = gb_lerp (places[j], places[j + skin->n_columns], t * t * (3 - 2 * t));
      GbVec3 a = point_at (skin, section, place);
      GbVec3 b = point_at (skin, section + 1, place);
      double run = fmax (b.x - a.x, 0);
      row[j] = t >= 1 ? b : gb_vec3_lerp (a, b, t);
      if (skin->straight)
        continue;

      double x = row[j].x;
      row[j] = gb_curve_between (a, gb_vec3_scale (slope_at (skin, section, place), run),
                                 gb_vec3_scale (slope_at (skin, section + 1, place), run), b, t);
      row[j].x = x;
    }
}

/* The count of rows from each section to the next, by the way that the hull goes between them. */
static void
deal_rows (const Skin *skin, double *gaps, guint *counts)
{
  guint n = skin->curves->len - 1;
  double total = 0;
  for (guint s = 0; s < n; s++)
    {
      gaps[s] = LEAST_GAP;
      for (guint j = 0; j < skin->n_columns; j += LEAST_STRAKE)
        gaps[s] = fmax (gaps[s], point_at (skin, s + 1, j).x - point_at (skin, s, j).x);
      total += gaps[s];
    }

  for (guint s = 0; s < n; s++)
    counts[s] = (guint) fmax (n < GB_LOFT_ROWS ? 2 : 1, round (GB_LOFT_ROWS * gaps[s] / total));
}

/* The section from which an end starts, or the last one that way if there is no such end. */
static guint
find_anchor (const Skin *skin, const GbEnd *end, guint otherwise)
{
  for (guint s = 0; end && s < skin->curves->len; s++)
    if (((const GbCurve *) skin->curves->pdata[s])->points[0].x == gb_end_anchor (end))
      return s;
  return otherwise;
}

/* The rows of an end, from the anchor's `row` onwards by `step`. Their parameter is their distance.
 */
static void
fill_end (const Skin *skin, const GbEnd *end, guint anchor, GbLoft *loft, guint row, int step)
{
  g_autofree double *shares = g_new (double, skin->n_columns);
  for (guint j = 0; j < skin->n_columns; j++)
    shares[j] = share_at (skin, anchor, skin->places[(gsize) anchor * skin->n_columns + j]);
  for (guint k = 0; k < skin->n_strakes; k++)
    gb_end_fill (end, shares + skin->edges[k], skin->edges[k + 1] - skin->edges[k] + 1, END_ROWS,
                 gb_loft_row (loft, row + step) + skin->edges[k], step * (gssize) skin->n_columns);

  double reach = LEAST_GAP;
  for (guint j = 0; j < skin->n_columns; j++)
    reach =
        fmax (reach, fabs (gb_loft_row (loft, row + step * END_ROWS)[j].x - gb_end_anchor (end)));
  for (guint i = 1; i <= END_ROWS; i++)
    loft->u.at[row + step * i] = loft->u.at[row] + step * G_PI_2 * reach * i / END_ROWS;
  loft->u.creased[row] = row > 0 && row + 1 < loft->u.n;
}

static GbLoft *
loft_sections (const GPtrArray *curves, const GbOffsets *table)
{
  g_auto (Skin) skin = { curves, table->straight };
  skin.shares = gb_sections_track_chines (curves, &skin.n_strakes);
  skin.n_strakes++;
  g_autoptr (GbEnd) stern = gb_end_new (table, FALSE);
  g_autoptr (GbEnd) stem = gb_end_new (table, TRUE);
  deal_columns (&skin, stern || stem);
  find_places (&skin);
  find_slopes (&skin);

  g_autofree double *gaps = g_new (double, curves->len);
  g_autofree guint *counts = g_new (guint, curves->len);
  deal_rows (&skin, gaps, counts);
  guint first = find_anchor (&skin, stern, 0);
  guint last = MAX (first, find_anchor (&skin, stem, curves->len - 1));
  guint start = stern ? END_ROWS : 0;
  guint row = start;
  for (guint s = first; s < last; s++)
    row += counts[s];
  GbLoft *loft = gb_loft_new (row + 1 + (stem ? END_ROWS : 0), skin.n_columns);
  for (guint k = 1; k < skin.n_strakes; k++)
    loft->v.creased[skin.edges[k]] = TRUE;

  for (guint j = 0; j < skin.n_columns; j++)
    gb_loft_row (loft, start)[j] =
        point_at (&skin, first, skin.places[(gsize) first * skin.n_columns + j]);
  row = start;
  loft->u.at[row] = 0;
  for (guint s = first; s < last; s++)
    for (guint i = 1; i <= counts[s]; i++)
      {
        fill_row (&skin, s, (double) i / counts[s], gb_loft_row (loft, ++row));
        loft->u.at[row] = loft->u.at[row - 1] + gaps[s] / counts[s];
        loft->u.creased[row] = table->straight && i == counts[s] && row + 1 < loft->u.n;
      }
  if (stern)
    fill_end (&skin, stern, first, loft, start, -1);
  if (stem)
    fill_end (&skin, stem, last, loft, row, 1);

  double lo = loft->u.at[0];
  double length = loft->u.at[loft->u.n - 1] - lo;
  for (guint i = 0; i < loft->u.n; i++)
    loft->u.at[i] = (loft->u.at[i] - lo) / length;
  return loft;
}

/* Strakes are ruled between points that are the same share of the way along their chines. */
static GbLoft *
loft_chines (const GPtrArray *curves)
{
  const double whole[2] = { 0, 1 };
  GbLoft *loft = gb_loft_new (GB_LOFT_ROWS, LEAST_STRAKE * (curves->len - 1) + 1);
  g_autofree double *places = g_new (double, loft->u.n);

  for (guint c = 0; c < curves->len; c++)
    {
      guint column = LEAST_STRAKE * c;
      loft->v.creased[column] = c > 0 && c + 1 < curves->len;
      place_columns (curves->pdata[c], whole, places, loft->u.n);
      for (guint i = 0; i < loft->u.n; i++)
        {
          GbVec3 *row = gb_loft_row (loft, i);
          row[column] = gb_curve_point (curves->pdata[c], places[i] / (loft->u.n - 1));
          for (guint j = 1; c > 0 && j < LEAST_STRAKE; j++)
            row[column - j] =
                gb_vec3_lerp (row[column], row[column - LEAST_STRAKE], (double) j / LEAST_STRAKE);
        }
    }
  return loft;
}

static double
enclosed_volume (const GbHull *hull)
{
  const GbMesh *mesh = hull->mesh;
  double volume = 0;
  for (guint i = 0; i < mesh->n_port_triangles; i++)
    {
      const guint32 *v = mesh->triangles[i].v;
      volume += gb_mesh_normal (mesh, &mesh->triangles[i]).y
                * (mesh->vertices[v[0]].y + mesh->vertices[v[1]].y + mesh->vertices[v[2]].y) / 3;
    }
  return volume;
}

/* Where the sections' tops fall steeply, what spans them is a reversed transom or a stem, and may
 * well be under water. */
static void
tell_ends_from_deck (GbMesh *mesh)
{
  for (GbTriangle *face = mesh->triangles; face < mesh->triangles + mesh->n_triangles; face++)
    if (face->role == GB_ROLE_DECK && fabs (gb_vec3_unit (gb_mesh_normal (mesh, face)).x) > 0.6)
      face->role = GB_ROLE_TRANSOM;
}

/* Whether she gains half of her beam within a few hundredths of her length from the stern. */
static gboolean
has_broad_stern (const GbHull *hull)
{
  double reach = hull->bounds.min.x + 0.03 * gb_box_size (hull->bounds).x;
  for (guint i = 0; i < hull->mesh->n_vertices; i++)
    if (hull->mesh->vertices[i].x < reach && hull->mesh->vertices[i].y > hull->bounds.max.y / 2)
      return TRUE;
  return FALSE;
}

/* Plane sections through a raked or round transom have it for their outline, so it was lofted with
 * the shell.
 */
static void
tell_transom_from_shell (GbMesh *mesh, GbBox bounds)
{
  for (GbTriangle *face = mesh->triangles; face < mesh->triangles + mesh->n_triangles; face++)
    if (face->role == GB_ROLE_SHELL && gb_vec3_unit (gb_mesh_normal (mesh, face)).x < -0.75
        && fabs (gb_vec3_unit (gb_mesh_normal (mesh, face)).y) < 0.35
        && mesh->vertices[face->v[0]].x < bounds.min.x + 0.06 * gb_box_size (bounds).x)
      face->role = GB_ROLE_TRANSOM;
}

GbHull *
gb_offsets_build (const GbOffsets *table, GError **error)
{
  if (!gb_offsets_check (table, error))
    return NULL;

  gboolean chines = table->form == GB_OFFSETS_CHINES;
  g_autoptr (GPtrArray) sections = gb_offsets_sections (table);
  g_autoptr (GPtrArray) curves = g_ptr_array_new_with_free_func ((GDestroyNotify) gb_curve_free);
  for (guint s = 0; s < sections->len; s++)
    g_ptr_array_add (curves, gb_curve_new (sections->pdata[s], !chines, table->straight));
  if (curves->len < 2)
    {
      gb_error_set (
          error, GB_ERROR_FORMAT, NULL,
          _ ("A hull needs two stations or more that have both half-breadths and heights"));
      return NULL;
    }

  g_autoptr (GbLoft) loft = chines ? loft_chines (curves) : loft_sections (curves, table);
  g_autoptr (GbHull) hull = gb_offsets_finish_decked (table, loft);
  if (hull)
    tell_ends_from_deck (hull->mesh);
  if (hull && table->contoured && table->straight && has_broad_stern (hull))
    tell_transom_from_shell (hull->mesh, hull->bounds);
  if (hull && enclosed_volume (hull) > 1e-7 * pow (gb_vec3_length (gb_box_size (hull->bounds)), 3))
    return g_steal_pointer (&hull);

  gb_error_set (error, GB_ERROR_FORMAT, NULL, _ ("The offsets enclose no volume"));
  return NULL;
}
