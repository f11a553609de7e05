#include "formats/import/cad/helper.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/number.h"
#include "formats/import/cad/status.h"

#include <gio/gio.h>
#include <glib/gstdio.h>

#define PROGRAM "garboard-cad"
#define USUAL_SECONDS 120

struct GbCadHelper
{
  char *program, *folder;
};

/* In the build folder it lies in cad/, under the two programs. */
static char *
find_program (void)
{
  if (g_getenv ("GARBOARD_CAD"))
    return g_strdup (g_getenv ("GARBOARD_CAD"));

  g_autofree char *self = g_file_read_link ("/proc/self/exe", NULL);
  g_autofree char *folder = g_path_get_dirname (self ? self : "/");
  const char *const places[] = { "cad", "../libexec" };
  for (guint i = 0; i < G_N_ELEMENTS (places); i++)
    {
      g_autofree char *path = g_build_filename (folder, places[i], PROGRAM, NULL);
      if (g_file_test (path, G_FILE_TEST_IS_REGULAR))
        return g_steal_pointer (&path);
    }
  return g_find_program_in_path (PROGRAM);
}

GbCadHelper *
gb_cad_helper_new (GError **error)
{
  g_autofree char *program = find_program ();
  if (!program || !g_file_test (program, G_FILE_TEST_IS_EXECUTABLE))
    {
      gb_error_set (error, GB_ERROR_FILE, NULL,
                    _ ("IGES and STEP need the program garboard-cad, which is built where "
                       "OpenCASCADE is installed. Install libocct-data-exchange-dev and g++, and "
                       "build Garboard again"));
      return NULL;
    }

  g_autoptr (GError) cause = NULL;
  GbCadHelper helper = { g_canonicalize_filename (program, NULL),
                         g_dir_make_tmp ("garboard-XXXXXX", &cause) };
  if (helper.folder)
    return g_memdup2 (&helper, sizeof helper);
  g_free (helper.program);
  gb_error_set (error, GB_ERROR_FILE, NULL, "%s", cause->message);
  return NULL;
}

void
gb_cad_helper_free (GbCadHelper *helper)
{
  g_autoptr (GDir) files = g_dir_open (helper->folder, 0, NULL);
  for (const char *name; files && (name = g_dir_read_name (files));)
    {
      g_autofree char *path = gb_cad_helper_path (helper, name);
      g_unlink (path);
    }
  g_rmdir (helper->folder);
  g_free (helper->folder);
  g_free (helper->program);
  g_free (helper);
}

char *
gb_cad_helper_path (const GbCadHelper *helper, const char *name)
{
  return g_build_filename (helper->folder, name, NULL);
}

/* Returns whether it ended by itself. It has no identifier once it has. */
static gboolean
wait_for (GSubprocess *process, double seconds)
{
  gint64 deadline = g_get_monotonic_time () + (gint64) (seconds * G_USEC_PER_SEC);
  while (g_subprocess_get_identifier (process) && g_get_monotonic_time () < deadline)
    g_usleep (5000);

  gboolean ended = !g_subprocess_get_identifier (process);
  g_subprocess_force_exit (process);
  g_subprocess_wait (process, NULL, NULL);
  return ended;
}

static const char *
explain (GSubprocess *process)
{
  switch (g_subprocess_get_if_exited (process) ? g_subprocess_get_exit_status (process) : -1)
    {
    case GB_CAD_DONE:
      return NULL;
    case GB_CAD_UNREAD:
      return _ ("OpenCASCADE finds no shape in it. It may be damaged");
    case GB_CAD_OPEN:
      return _ ("OpenCASCADE could not sew the surfaces into a closed solid. IGES holds them as "
                "they are");
    case GB_CAD_INVALID:
      return _ ("OpenCASCADE could not make a valid solid of the surfaces. IGES holds them as they "
                "are");
    case GB_CAD_UNWRITTEN:
      return _ ("garboard-cad could not write its temporary file");
    case -1:
      return _ ("OpenCASCADE crashed on it. It may be damaged");
    default:
      return _ ("garboard-cad does not run. Build or install it again");
    }
}

gboolean
gb_cad_helper_run (const GbCadHelper *helper, const char *const *arguments, GError **error)
{
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();
  g_strv_builder_add (builder, helper->program);
  g_strv_builder_addv (builder, (const char **) arguments);
  g_auto (GStrv) command = g_strv_builder_end (builder);

  /* OpenCASCADE reports its progress on standard output. */
  g_autoptr (GSubprocessLauncher) launcher = g_subprocess_launcher_new (
      G_SUBPROCESS_FLAGS_STDOUT_SILENCE | G_SUBPROCESS_FLAGS_STDERR_SILENCE);
  g_subprocess_launcher_set_cwd (launcher, helper->folder);
  g_autoptr (GError) cause = NULL;
  g_autoptr (GSubprocess) process =
      g_subprocess_launcher_spawnv (launcher, (const char *const *) command, &cause);
  if (!process)
    return gb_fail (error, GB_ERROR_FILE, "%s", cause->message);

  const char *given = g_getenv ("GARBOARD_CAD_SECONDS");
  double seconds;
  if (!given || !gb_number_parse (given, &seconds) || !(seconds > 0 && seconds < 1e6))
    seconds = USUAL_SECONDS;
  if (!wait_for (process, seconds))
    return gb_fail (error, GB_ERROR_LIMIT,
                    _ ("OpenCASCADE had not finished after %s seconds, and was stopped. "
                       "GARBOARD_CAD_SECONDS gives it longer"),
                    gb_number_exact (seconds).text);
  return !explain (process) || gb_fail (error, GB_ERROR_FORMAT, "%s", explain (process));
}
