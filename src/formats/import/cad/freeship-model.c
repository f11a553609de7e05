/* FREE!ship's own model is a stream of values with no tags: little-endian bytes in an .fbm file,
 * and words on lines in an .ftm. Its versions differ in the settings that come before and between
 * the two parts that are wanted, so each part is looked for as the first place where it reads in
 * full.
 *
 * The particulars are a name, a designer, length, beam, draught, a flag, density, appendage factor,
 * a flag, a colour and the unit. The surface is its layers, the active one, and then lists of
 * points, edges, curves and faces. */

#include "base/error.h"
#include "base/i18n.h"
#include "formats/import/cad/cad.h"
#include "formats/import/cad/subdivision.h"
#include "formats/import/mesh/triangles.h"
#include "formats/import/soup.h"

#include <string.h>

#define MAGIC "FREE!ship"
#define MOST_LAYERS 500
#define MOST_ITEMS 200000 /* points, edges or faces */
#define MOST_CORNERS 200
#define MOST_READS 50000000 /* values, in all the looking */
#define ENOUGH_FACES 12000
#define CORNER 3 /* the type of such a point */

typedef struct
{
  const char *at, *end;
  gboolean text;
  gboolean sound; /* all that was asked for has been there, and within its limits */
  guint *n_reads;
} Stream;

typedef struct
{
  guint n_layers;
  gboolean symmetric[MOST_LAYERS], floats[MOST_LAYERS];
  GbCage *cage;
} Model;

static gboolean
take_bytes (Stream *stream, gpointer out, gsize size)
{
  stream->sound &= (gsize) (stream->end - stream->at) >= size;
  if (stream->sound && out)
    memcpy (out, stream->at, size);
  stream->at += stream->sound ? size : 0;
  return stream->sound;
}

/* `kind` is 'b' for a flag, 'i' for a whole number and 'f' for a real one. */
static double
take (Stream *stream, char kind, double least, double most)
{
  double value = 0;
  guint32 word = 0;
  stream->sound &= ++*stream->n_reads < MOST_READS;
  if (stream->sound && stream->text)
    {
      const char *end = gb_number_scan (stream->at, &value);
      stream->sound = end && (kind == 'f' || value == floor (value)) && g_ascii_isspace (*end);
      if (stream->sound)
        {
          end += strspn (end, " \r");
          stream->at = end + (*end == '\n');
        }
    }
  else if (take_bytes (stream, &word, kind == 'b' ? 1 : 4))
    {
      float real;
      word = GUINT32_FROM_LE (word);
      memcpy (&real, &word, sizeof real);
      value = kind == 'f' ? (double) real : (gint32) word;
    }
  stream->sound &= value >= least && value <= most;
  return stream->sound ? value : least;
}

static gboolean
take_flag (Stream *stream)
{
  return take (stream, 'b', 0, 1) > 0;
}

static guint
take_count (Stream *stream, guint least, guint most)
{
  return (guint) take (stream, 'i', least, most);
}

static void
skip_name (Stream *stream)
{
  if (stream->text)
    take_bytes (stream, NULL, strcspn (stream->at, "\n") + 1);
  else
    take_bytes (stream, NULL, take_count (stream, 0, 1000));
}

/* To the next place at which a value may begin. */
static gboolean
move_on (Stream *stream)
{
  return take_bytes (stream, NULL, stream->text ? strcspn (stream->at, "\n") + 1 : 1);
}

static gboolean
read_particulars (Stream stream, double *draft, double *unit)
{
  skip_name (&stream);
  skip_name (&stream);
  double length = take (&stream, 'f', 1e-3, 1e4);
  take (&stream, 'f', 1e-3, 1e4);
  *draft = take (&stream, 'f', 1e-4, 1e3);
  gboolean given = take_flag (&stream);
  take (&stream, 'f', 0.5, 100);
  take (&stream, 'f', 0.5, 2);
  take_flag (&stream);
  take (&stream, 'i', 2, G_MAXINT32);
  *unit = take_count (&stream, 0, 1) ? GB_FOOT : 1;
  *draft = given && *draft < length ? *draft * *unit : GB_UNSET;
  return stream.sound;
}

/* From version 2.6 a layer ends with its opacity. */
static void
read_layers (Stream *stream, Model *model, gboolean opacity)
{
  model->n_layers = take_count (stream, 1, MOST_LAYERS);
  for (guint i = 0; i < model->n_layers && stream->sound; i++)
    {
      skip_name (stream);
      take_count (stream, 0, G_MAXINT32);
      take (stream, 'i', G_MININT32, G_MAXINT32);
      take_flag (stream);
      model->symmetric[i] = take_flag (stream);
      take_flag (stream);
      take_flag (stream);
      model->floats[i] = take_flag (stream);
      take (stream, 'f', 0, 1e6);
      take (stream, 'f', 0, 1e6);
      take_flag (stream);
      if (opacity)
        take_count (stream, 0, 255);
    }
  take_count (stream, 0, model->n_layers);
}

static void
read_cage (Stream *stream, Model *model)
{
  guint n_points = take_count (stream, 3, MOST_ITEMS);
  for (guint i = 0; i < n_points && stream->sound; i++)
    {
      double at[3];
      for (guint k = 0; k < 3; k++)
        at[k] = take (stream, 'f', -1e5, 1e5);
      gb_cage_add_point (model->cage, gb_vec3 (at[0], fabs (at[1]) < 1e-5 ? 0 : at[1], at[2]),
                         take_count (stream, 0, CORNER) == CORNER);
      take_flag (stream);
      take_flag (stream);
    }
  for (guint n = take_count (stream, 3, MOST_ITEMS); n > 0 && stream->sound; n--)
    {
      guint from = take_count (stream, 0, n_points - 1);
      guint to = take_count (stream, 0, n_points - 1);
      if (take_flag (stream))
        gb_cage_add_crease (model->cage, from, to);
      take_flag (stream);
    }
  for (guint n = take_count (stream, 0, MOST_ITEMS); n > 0 && stream->sound; n--)
    {
      for (guint k = take_count (stream, 0, MOST_ITEMS); k > 0 && stream->sound; k--)
        take_count (stream, 0, n_points - 1);
      take_flag (stream);
    }
  for (guint n = take_count (stream, 1, MOST_ITEMS); n > 0 && stream->sound; n--)
    {
      guint32 corners[MOST_CORNERS];
      guint n_corners = take_count (stream, 3, MOST_CORNERS);
      for (guint k = 0; k < n_corners; k++)
        corners[k] = take_count (stream, 0, n_points - 1);
      gb_cage_add_face (model->cage, corners, n_corners,
                        take_count (stream, 0, model->n_layers - 1));
      take_flag (stream);
      stream->sound &= model->cage->corners->len <= 4 * MOST_ITEMS;
    }
}

static gboolean
find_surface (Stream stream, Model *model)
{
  while (move_on (&stream) && *stream.n_reads < MOST_READS)
    for (gboolean opacity = FALSE; opacity <= TRUE; opacity++)
      {
        Stream trial = stream;
        read_layers (&trial, model, opacity);
        if (!trial.sound)
          continue;
        model->cage = gb_cage_new ();
        read_cage (&trial, model);
        if (trial.sound)
          return TRUE;
        g_clear_pointer (&model->cage, gb_cage_free);
      }
  return FALSE;
}

/* Only the layers that count in its hydrostatics are of the hull. */
static GbMesh *
make_mesh (const Model *model, GPtrArray *warnings, GError **error)
{
  g_autoptr (GbCage) cage = gb_cage_new_divided (model->cage);
  for (guint level = 1; level < 6 && gb_cage_n_faces (cage) < ENOUGH_FACES; level++)
    {
      g_autoptr (GbCage) coarser = cage;
      cage = gb_cage_new_divided (coarser);
    }

  g_autoptr (GbSoup) soup = gb_soup_new (4 * gb_cage_n_faces (cage));
  for (guint face = 0, n; face < gb_cage_n_faces (cage); face++)
    {
      const guint32 *corners = gb_cage_face (cage, face, &n);
      guint32 layer = g_array_index (cage->layers, guint32, face);
      GbVec3 points[4];
      for (guint k = 0; k < 4; k++)
        points[k] = g_array_index (cage->points, GbVec3, corners[k]);
      if (!model->floats[layer])
        gb_warn (warnings,
                 _ ("Layers that the model leaves out of its hydrostatics were left out"));
      else if (!gb_soup_add_panel (soup, points, model->symmetric[layer], error))
        return NULL;
    }
  return gb_soup_finish (soup, error);
}

gboolean
gb_freeship_model_is_file (GBytes *bytes)
{
  const char *data = g_bytes_get_data (bytes, NULL);
  return g_bytes_get_size (bytes) > 20
         && (memcmp (data, "\t\0\0\0" MAGIC, 13) == 0 || g_str_has_prefix (data, MAGIC "\n")
             || g_str_has_prefix (data, MAGIC "\r\n"));
}

gboolean
gb_freeship_model_read (GbImport *import, GBytes *bytes, GError **error)
{
  const char *data = g_bytes_get_data (bytes, NULL);
  guint n_reads = 0;
  Stream stream = { data, data + g_bytes_get_size (bytes), *data == *MAGIC, TRUE, &n_reads };
  Model model = { 0 };
  if (!find_surface (stream, &model))
    return gb_fail (
        error, GB_ERROR_FORMAT,
        _ ("It is a FREE!ship model that is damaged, or of a version that Garboard does "
           "not read. Export it from there as IGES, STL or offsets"));
  GbMesh *mesh = make_mesh (&model, import->warnings, error);
  gb_cage_free (model.cage);

  double draft = GB_UNSET;
  double unit = GB_UNSET;
  gboolean found = FALSE;
  for (guint i = 0; i < 200 && !found && move_on (&stream); i++)
    found = read_particulars (stream, &draft, &unit);

  /* Its draught is measured from the lowest point. */
  import->in_ship_axes = TRUE;
  draft += mesh && found ? gb_mesh_bounds (mesh).min.z * unit : GB_UNSET;
  return gb_import_triangles (import, mesh, found ? unit : GB_UNSET, draft, error);
}
