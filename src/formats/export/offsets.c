#include "formats/export/offsets.h"

#include "analysis/deadrise.h"
#include "analysis/offsets.h"
#include "base/i18n.h"
#include "formats/export/places.h"
#include "geometry/nearest.h"

#define SECTION_TOLERANCE 6e-4 /* of the half-breadth or the depth, whichever is less */
#define CONTOUR_HEIGHTS 20
#define SECTION_STRIDE 0.2 /* of their sum */

typedef struct
{
  const GbExportJob *job;
  const GbLines *lines;
  const GbNearest *surface;
  GPtrArray *of[GB_N_LINE_KINDS]; /* the GbLine of each kind; the DWL is among the waterlines */
} Loft;

/* One column of a table that has a row for each station. */
typedef struct
{
  char *name, *label;
  GbOffsetMeasure measure;
  const GbLine *line;
} Column;

static GbQuantity
length_quantity (const GbExportJob *job)
{
  GbFileUnit unit = job->settings.unit;
  return unit == GB_FILE_METRES || unit == GB_FILE_FEET ? GB_LENGTH : GB_THICKNESS;
}

static gboolean
is_in_whole_millimetres (const GbExportJob *job)
{
  return job->units.large && job->settings.unit == GB_FILE_MILLIMETRES;
}

static void
add_length_column (GbTable *table, const GbExportJob *job, const char *name, const char *label)
{
  g_autofree char *with_unit =
      g_strdup_printf ("%s (%s)", label, gb_file_unit_name (job->settings.unit));
  if (job->settings.unit == GB_FILE_EIGHTHS)
    gb_table_add_column (table, name, with_unit, GB_RATIO);
  else if (is_in_whole_millimetres (job))
    gb_table_add_column (table, name, with_unit, GB_COUNT);
  else
    gb_table_add_column (table, name, label, length_quantity (job));
}

/* To a tenth of a millimetre or finer, which is as far as the surface is followed; on a ship, to
 * the millimetre. */
static void
set_length (GbTable *table, const GbExportJob *job, guint column, double length)
{
  static const double steps_per_unit[] = { 1e4, 10, 1e4, 1e3 };
  GbFileUnit unit = job->settings.unit;
  guint row = gb_table_n_rows (table) - 1;
  if (!gb_is_set (length))
    return;
  if (unit == GB_FILE_EIGHTHS)
    {
      gb_table_set_text (table, row, column, gb_number_eighths (length).text);
      return;
    }
  double metres = gb_file_unit_length (unit);
  double steps = steps_per_unit[unit] / (job->units.large ? 10 : 1);
  double shown = round (length / metres * steps) / steps;
  gb_table_set_number (table, row, column,
                       shown * (is_in_whole_millimetres (job) ? 1 : metres) + 0.0);
}

static GbTable *
station_table_new (const Loft *loft, const char *title)
{
  GbTable *table = gb_table_new (title);
  gb_table_add_column (table, "station", loft->lines->grid->by_frames ? _ ("Frame") : _ ("Station"),
                       GB_RATIO);
  add_length_column (table, loft->job, "x", "x");
  return table;
}

static void
add_station_row (GbTable *table, const Loft *loft, const GbLine *station)
{
  guint row = gb_table_add_row (table);
  gb_table_set_text (table, row, 0, gb_grid_station_name (loft->lines->grid, station->at).text);
  set_length (table, loft->job, 1, station->at);
}

/* Empties `columns`. NULL if there are none. */
static GbTable *
tabulate (const Loft *loft, const char *title, GArray *columns)
{
  const Column *all = (gconstpointer) columns->data;
  if (columns->len == 0)
    return NULL;

  GbTable *table = station_table_new (loft, title);
  for (guint k = 0; k < columns->len; k++)
    add_length_column (table, loft->job, all[k].name, all[k].label);
  for (guint i = 0; i < loft->of[GB_LINE_STATION]->len; i++)
    {
      const GbLine *station = loft->of[GB_LINE_STATION]->pdata[i];
      add_station_row (table, loft, station);
      for (guint k = 0; k < columns->len; k++)
        set_length (table, loft->job, k + 2,
                    all[k].measure (loft->lines->grid, station, all[k].line));
    }
  g_array_set_size (columns, 0);
  return table;
}

static void
column_clear (gpointer data)
{
  g_free (((Column *) data)->name);
  g_free (((Column *) data)->label);
}

/* The columns of the keel, each chine and the sheer, for the `axes` "y", "z" or both. */
static void
add_seams (GArray *columns, const Loft *loft, const char *axes)
{
  const GPtrArray *chines = loft->of[GB_LINE_CHINE];
  const GPtrArray *sheers = loft->of[GB_LINE_SHEER];
  const GbLine *keel = loft->of[GB_LINE_KEEL]->len > 0 ? loft->of[GB_LINE_KEEL]->pdata[0] : NULL;
  for (guint i = 0; i < 1 + chines->len + MIN (sheers->len, 1); i++)
    {
      gboolean chine = i > 0 && i <= chines->len;
      const GbLine *line = i == 0 ? keel : chine ? chines->pdata[i - 1] : sheers->pdata[0];
      g_autofree char *name = chine ? g_strdup_printf ("chine%u", i)
                                    : g_strdup (i == 0    ? "keel"
                                                : axes[1] ? "deck"
                                                          : "sheer");
      g_autofree char *label = chine ? g_strdup_printf (_ ("Chine %u"), i)
                                     : g_strdup (i == 0    ? _ ("Keel")
                                                 : axes[1] ? _ ("Deck")
                                                           : _ ("Sheer"));
      for (const char *axis = axes; *axis; axis++)
        {
          Column column = { axes[1] ? g_strdup_printf ("%s_%c", name, *axis) : g_strdup (name),
                            axes[1] ? g_strdup_printf ("%s %c", label, *axis) : g_strdup (label),
                            *axis == 'y' ? gb_offset_seam_breadth : gb_offset_seam_height, line };
          g_array_append_val (columns, column);
        }
    }
}

static char *
cut_label (const Loft *loft, const GbLine *line)
{
  const char *format = line->kind == GB_LINE_BUTTOCK     ? _ ("Buttock %s")
                       : line->kind == GB_LINE_WATERLINE ? _ ("WL %s")
                                                         : _ ("DWL %s");
  return g_strdup_printf (format, gb_export_length (loft->job, line->at).text);
}

static void
add_cuts (GArray *columns, const Loft *loft, GbLineKind kind, Column like)
{
  for (guint i = 0; i < loft->of[kind]->len; i++)
    {
      like.line = loft->of[kind]->pdata[i];
      like.name = g_strconcat (kind == GB_LINE_BUTTOCK ? "buttock_" : "wl_",
                               gb_export_length (loft->job, like.line->at).text, NULL);
      like.label = cut_label (loft, like.line);
      g_array_append_val (columns, like);
    }
}

static void
add_diagonals (GArray *columns, const Loft *loft)
{
  for (guint i = loft->of[GB_LINE_DIAGONAL]->len; i-- > 0;)
    {
      GbText letter = gb_grid_diagonal_name (loft->lines->grid, i);
      Column column = { g_strdup_printf ("diagonal_%c", g_ascii_tolower (letter.text[0])),
                        g_strdup_printf (_ ("Diagonal %s"), letter.text), gb_offset_diagonal,
                        loft->of[GB_LINE_DIAGONAL]->pdata[i] };
      g_array_append_val (columns, column);
    }
}

static void
add_ends (GbTable *table, const Loft *loft, const char *label, const GbLine *line)
{
  GbVec3 ends[2];
  if (!gb_line_furthest (line, gb_vec3 (-1, 1e-6, 0), &ends[0])
      || !gb_line_furthest (line, gb_vec3 (1, 1e-6, 0), &ends[1]))
    return;
  gb_table_set_text (table, gb_table_add_row (table), 0, label);
  for (guint i = 0; i < 2; i++)
    {
      set_length (table, loft->job, 1 + 3 * i, ends[i].x);
      set_length (table, loft->job, 2 + 3 * i, ends[i].y);
      set_length (table, loft->job, 3 + 3 * i, ends[i].z);
    }
}

/* Where each line ends, on the stern or the edge of the transom, and on the stem. */
static GbTable *
tabulate_profile (const Loft *loft)
{
  static const char *const headings[][2] = {
    { "aft_x", N_ ("Aft x") },         { "aft_y", N_ ("Aft y") },
    { "aft_z", N_ ("Aft z") },         { "forward_x", N_ ("Forward x") },
    { "forward_y", N_ ("Forward y") }, { "forward_z", N_ ("Forward z") }
  };
  static const GbLineKind kinds[] = { GB_LINE_KEEL, GB_LINE_WATERLINE, GB_LINE_CHINE,
                                      GB_LINE_SHEER };
  GbTable *table = gb_table_new (_ ("Profile"));
  gb_table_add_column (table, "line", _ ("Line"), GB_TEXT);
  for (guint i = 0; i < G_N_ELEMENTS (headings); i++)
    add_length_column (table, loft->job, headings[i][0], _ (headings[i][1]));

  for (guint k = 0; k < G_N_ELEMENTS (kinds); k++)
    for (guint i = 0; i < loft->of[kinds[k]]->len; i++)
      {
        const GbLine *line = loft->of[kinds[k]]->pdata[i];
        g_autofree char *label =
            gb_is_set (line->at) ? cut_label (loft, line)
            : line->kind == GB_LINE_CHINE
                ? g_strdup_printf (_ ("Chine %u"), i + 1)
                : g_strdup (line->kind == GB_LINE_KEEL ? _ ("Keel") : _ ("Sheer"));
        add_ends (table, loft, label, line);
      }
  return table;
}

static GbTable *
tabulate_crossings (const Loft *loft)
{
  g_autoptr (GbTable) table = station_table_new (loft, _ ("Further crossings of buttocks"));
  add_length_column (table, loft->job, "buttock", _ ("Buttock"));
  gb_table_add_column (table, "crossing", _ ("Crossing"), GB_COUNT);
  add_length_column (table, loft->job, "height", _ ("Height"));
  const GPtrArray *buttocks = loft->of[GB_LINE_BUTTOCK];
  for (guint i = 0; i < loft->of[GB_LINE_STATION]->len * buttocks->len; i++)
    {
      const GbLine *station = loft->of[GB_LINE_STATION]->pdata[i / buttocks->len];
      double y = ((const GbLine *) buttocks->pdata[i % buttocks->len])->at;
      g_autoptr (GArray) heights =
          gb_offset_crossings (station, (GbPlane){ { 0, 1, 0 }, y }, gb_vec3 (0, 0, 1));
      for (guint k = 1; k < heights->len; k++)
        {
          add_station_row (table, loft, station);
          set_length (table, loft->job, 2, y);
          gb_table_set_number (table, gb_table_n_rows (table) - 1, 3, k + 1);
          set_length (table, loft->job, 4, g_array_index (heights, double, k));
        }
    }
  return gb_table_n_rows (table) > 0 ? g_steal_pointer (&table) : NULL;
}

/* The crossings of the profile at `z` aft of amidships, or forward of it, from the end inwards. */
static GArray *
cross_profile (const Loft *loft, double z, gboolean stem)
{
  const GPtrArray *profiles = loft->of[GB_LINE_PROFILE];
  double sign = stem ? -1 : 1;
  GArray *places = gb_offset_crossings (profiles->pdata[profiles->len - 1], gb_plane_level (z),
                                        gb_vec3 (sign, 0, 0));
  guint n = 0;
  while (n < places->len && g_array_index (places, double, n) < sign * loft->lines->grid->middle)
    g_array_index (places, double, n++) *= sign;
  return g_array_set_size (places, n);
}

static gboolean
is_on_deck (const Loft *loft, GbVec3 point)
{
  point.y = loft->lines->grid->centre;
  GbFoot foot = gb_nearest_find (loft->surface, point);
  return loft->job->hull->mesh->triangles[foot.triangle].role == GB_ROLE_DECK;
}

/* Every crossing, at round heights. */
static GbTable *
tabulate_contours (const Loft *loft)
{
  GbBox box = loft->lines->bounds;
  double base = loft->lines->grid->base;
  double step =
      gb_places_round_step (gb_box_size (box).z / CONTOUR_HEIGHTS, loft->job->units.system);
  GbTable *table = gb_table_new (_ ("Stem and stern contours"));
  gb_table_add_column (table, "end", _ ("End"), GB_TEXT);
  add_length_column (table, loft->job, "z", "z");
  add_length_column (table, loft->job, "x", "x");
  for (gboolean stem = FALSE; stem <= TRUE; stem++)
    for (int k = (int) floor ((box.min.z - base) / step + 1e-6) + 1; base + k * step < box.max.z;
         k++)
      {
        g_autoptr (GArray) places = cross_profile (loft, base + k * step, stem);
        for (guint i = 0; i < places->len; i++)
          {
            GbVec3 at = { g_array_index (places, double, i), 0, base + k * step };
            if (is_on_deck (loft, at))
              continue;
            gb_table_set_text (table, gb_table_add_row (table), 0, stem ? _ ("Stem") : _ ("Stern"));
            set_length (table, loft->job, 1, at.z);
            set_length (table, loft->job, 2, at.x);
          }
      }
  return table;
}

static void
add_flats (GArray *columns, const Loft *loft)
{
  const Column flats[] = {
    { g_strdup ("flat_of_bottom"), g_strdup (_ ("Flat of bottom y")), gb_offset_half_breadth },
    { g_strdup ("flat_of_side"), g_strdup (_ ("Flat of side z")), gb_offset_buttock_height },
  };
  for (guint i = 0; i < G_N_ELEMENTS (flats); i++)
    {
      const GPtrArray *lines = loft->of[i == 0 ? GB_LINE_FLAT_OF_BOTTOM : GB_LINE_FLAT_OF_SIDE];
      g_array_append_vals (columns, &flats[i], 1);
      if (lines->len > 0)
        g_array_index (columns, Column, columns->len - 1).line = lines->pdata[0];
      else
        g_array_set_size (columns, columns->len - 1);
    }
}

static GbTable *
tabulate_deadrise (const Loft *loft)
{
  GbTable *table = station_table_new (loft, _ ("Deadrise"));
  guint column = gb_table_add_column (table, "deadrise", _ ("Deadrise"), GB_ANGLE);
  for (guint i = 0; i < loft->of[GB_LINE_STATION]->len; i++)
    {
      const GbLine *station = loft->of[GB_LINE_STATION]->pdata[i];
      add_station_row (table, loft, station);
      gb_table_set_number (table, i, column,
                           round (100 * gb_deadrise_at (loft->job->hull, station->at)) / 100);
    }
  return table;
}

static void
add_section (GbTable *table, const Loft *loft, const GbLine *line, const char *name)
{
  GbVec3 size = gb_box_size (loft->job->hull->bounds);
  g_autoptr (GArray) section =
      gb_offsets_section (loft->lines, line, SECTION_TOLERANCE * fmin (size.y / 2, size.z),
                          SECTION_STRIDE * (size.y / 2 + size.z));
  for (guint k = 0; k < section->len; k++)
    {
      const GbSectionPoint *point = &g_array_index (section, GbSectionPoint, k);
      guint row = gb_table_add_row (table);
      gb_table_set_text (table, row, 0, name);
      set_length (table, loft->job, 1, gb_is_set (line->at) ? line->at : point->point.x);
      set_length (table, loft->job, 2, point->point.y);
      set_length (table, loft->job, 3, point->point.z);
      gb_table_set_text (table, row, 4, point->starts ? "start" : point->chine ? "chine" : NULL);
    }
}

static GbTable *
tabulate_sections (const Loft *loft)
{
  GbTable *table = station_table_new (loft, _ ("Sections"));
  add_length_column (table, loft->job, "y", "y");
  add_length_column (table, loft->job, "z", "z");
  gb_table_add_column (table, "point", _ ("Point"), GB_TEXT);

  g_autoptr (GPtrArray) frames = loft->lines->grid->listed
                                     ? g_ptr_array_ref (loft->of[GB_LINE_STATION])
                                     : gb_offsets_frames (loft->lines);
  for (guint i = 0; i < frames->len; i++)
    {
      const GbLine *frame = frames->pdata[i];
      add_section (table, loft, frame,
                   frame->kind == GB_LINE_END
                       ? _ ("Transom")
                       : gb_grid_station_name (loft->lines->grid, frame->at).text);
    }
  return table;
}

static void
add_item (GbTable *table, const char *item, const char *value)
{
  guint row = gb_table_add_row (table);
  gb_table_set_text (table, row, 0, item);
  gb_table_set_text (table, row, 1, value);
}

static GbTable *
tabulate_particulars (const Loft *loft)
{
  const GbExportJob *job = loft->job;
  const GbHydrostatics *hydro = &job->model->subject.hydro;
  const GbGrid *grid = loft->lines->grid;
  GbTable *table = gb_table_new (_ ("Particulars"));
  gb_table_add_column (table, "item", _ ("Item"), GB_TEXT);
  gb_table_add_column (table, "value", _ ("Value"), GB_TEXT);

  add_item (table, _ ("Design"), job->title);
  add_item (table, _ ("Unit"), gb_file_unit_name (job->settings.unit));
  add_item (table, _ ("Design draught"), gb_export_length (job, grid->draft).text);
  add_item (table, _ ("Skin taken off"), gb_export_length (job, job->settings.skin).text);
  add_item (table, _ ("Measured to"),
            job->settings.skin > 0 ? _ ("the inside of the skin") : _ ("the outside of the skin"));
  add_item (table, _ ("Axes"), _ ("x forward; y out from the centreline; z up from the baseline"));
  add_item (table, _ ("Aft perpendicular"), gb_export_length (job, grid->ap).text);
  add_item (table, _ ("Forward perpendicular"), gb_export_length (job, grid->fp).text);
  if (!grid->by_frames)
    add_item (table, _ ("Between stations 0 and 1"), gb_export_length (job, grid->spacing).text);
  add_item (table, _ ("Length overall"), gb_export_length (job, hydro->loa).text);
  add_item (table, _ ("Beam"), gb_export_length (job, hydro->beam).text);
  add_item (table, _ ("Depth"), gb_export_length (job, hydro->depth).text);
  for (guint i = grid->diagonals->len; i-- > 0;)
    {
      g_autofree char *item =
          g_strdup_printf (_ ("Diagonal %s"), gb_grid_diagonal_name (grid, i).text);
      g_autofree char *value = g_strdup_printf (
          _ ("from y %s and z %s; out and down at %s°"), gb_export_length (job, grid->centre).text,
          gb_export_length (job, g_array_index (grid->diagonals, double, i)).text,
          gb_number_exact (grid->diagonal_angle).text);
      add_item (table, item, value);
    }
  return table;
}

static void
fill_tables (const Loft *loft, GbTable **tables)
{
  g_autoptr (GArray) columns = g_array_new (FALSE, FALSE, sizeof (Column));
  g_array_set_clear_func (columns, column_clear);

  add_seams (columns, loft, "y");
  add_cuts (columns, loft, GB_LINE_WATERLINE, (Column){ .measure = gb_offset_half_breadth });
  tables[GB_TABLE_HALF_BREADTHS] = tabulate (loft, _ ("Half-breadths"), columns);

  add_seams (columns, loft, "z");
  add_cuts (columns, loft, GB_LINE_BUTTOCK, (Column){ .measure = gb_offset_buttock_height });
  tables[GB_TABLE_HEIGHTS] = tabulate (loft, _ ("Heights"), columns);

  if (loft->lines->grid->centre > 0)
    add_cuts (columns, loft, GB_LINE_WATERLINE, (Column){ .measure = gb_offset_inner_breadth });
  tables[GB_TABLE_INNER] = tabulate (loft, _ ("Inner half-breadths"), columns);

  add_diagonals (columns, loft);
  tables[GB_TABLE_DIAGONALS] = tabulate (loft, _ ("Diagonals"), columns);

  add_flats (columns, loft);
  tables[GB_TABLE_FLATS] = tabulate (loft, _ ("Flats of bottom and side"), columns);
  tables[GB_TABLE_CROSSINGS] = tabulate_crossings (loft);
  tables[GB_TABLE_CONTOURS] = tabulate_contours (loft);

  if (loft->of[GB_LINE_CHINE]->len > 0)
    add_seams (columns, loft, "yz");
  tables[GB_TABLE_CHINES] = tabulate (loft, _ ("Keel, chines and deck"), columns);

  if (gb_deadrise_is_chined (loft->job->hull))
    tables[GB_TABLE_DEADRISE] = tabulate_deadrise (loft);
  tables[GB_TABLE_PARTICULARS] = tabulate_particulars (loft);
  tables[GB_TABLE_PROFILE] = tabulate_profile (loft);
  tables[GB_TABLE_SECTIONS] = tabulate_sections (loft);
}

GbExportJob
gb_offset_tables_job (const GbExportJob *job)
{
  GbExportJob own = *job;
  if (job->units.large && job->settings.unit == GB_FILE_METRES
      && !gb_value_is_set (gb_values_get (job->model->subject.values, "export.unit")))
    own.settings.unit = GB_FILE_MILLIMETRES;
  return own;
}

GbOffsetTables *
gb_offset_tables_new (const GbExportJob *job, GError **error)
{
  g_autoptr (GbLines) lines = gb_export_loft_lines (job, error);
  if (!lines)
    return NULL;

  g_autoptr (GbNearest) surface = gb_nearest_new (job->hull->mesh, GB_ROLE_ANY);
  Loft loft = { .job = job, .lines = lines, .surface = surface };
  for (GbLineKind kind = 0; kind < GB_N_LINE_KINDS; kind++)
    loft.of[kind] = g_ptr_array_new ();
  for (guint i = 0; i < lines->lines->len; i++)
    {
      const GbLine *line = gb_lines_at (lines, i);
      GbLineKind kind = line->kind == GB_LINE_DESIGN_WATERLINE ? GB_LINE_WATERLINE : line->kind;
      g_ptr_array_add (loft.of[kind], (gpointer) line);
    }

  GbOffsetTables *offsets = g_new0 (GbOffsetTables, 1);
  offsets->units = job->units;
  offsets->lines = gb_lines_ref (lines);
  offsets->warnings = job->warnings ? g_ptr_array_ref (job->warnings) : NULL;
  fill_tables (&loft, offsets->tables);
  for (GbLineKind kind = 0; kind < GB_N_LINE_KINDS; kind++)
    g_ptr_array_unref (loft.of[kind]);
  return offsets;
}

void
gb_offset_tables_free (GbOffsetTables *offsets)
{
  if (!offsets)
    return;
  for (guint i = 0; i < GB_N_OFFSET_TABLES; i++)
    gb_table_free (offsets->tables[i]);
  gb_lines_unref (offsets->lines);
  g_clear_pointer (&offsets->warnings, g_ptr_array_unref);
  g_free (offsets);
}

guint
gb_offset_tables_list (const GbOffsetTables *offsets, GbOffsetTable end, const GbTable **list)
{
  guint n = 0;
  for (GbOffsetTable part = 0; part < end; part++)
    if (offsets->tables[part])
      list[n++] = offsets->tables[part];
  return n;
}
