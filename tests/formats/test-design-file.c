#include "formats/design-file.h"
#include "formats/file.h"
#include "formats/open.h"
#include "support/support.h"

#include <glib/gstdio.h>
#include <signal.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

#define HEAD                                                                                       \
  "{ \"format\": \"garboard\", \"version\": 1, \"title\": \"t\", \"family\": \"wigley\", "

static void
test_refusals (void)
{
  static const struct
  {
    const char *text, *cause;
    GbErrorCode code;
  } cases[] = {
    { "", "empty", GB_ERROR_FORMAT },
    { "1" HEAD "\"parameters\": {} }", "Line 1", GB_ERROR_FORMAT },
    { HEAD "\"parameters\": {} }\n{}", "Line 2", GB_ERROR_FORMAT },
    { "[1]", "not a Garboard design", GB_ERROR_FORMAT },
    { "\xff\xfe{", "UTF-8", GB_ERROR_FORMAT },
    { HEAD "\n\"parameters\": {", "cut short at line 2", GB_ERROR_FORMAT },
    { HEAD "\n\n\"parameters\": { \"draft\": 3,5 } }", "Line 3", GB_ERROR_FORMAT },
    { "{ \"format\": \"garboard\", \"version\": 99 }", "version 99", GB_ERROR_NEWER },
    { "{ \"format\": \"garboard\", \"version\": 1, \"title\": \"\", \"family\": \"raft\" }", "raft",
      GB_ERROR_FORMAT },
    { HEAD "\"parameters\": 3 }", "parameters", GB_ERROR_FORMAT },
    { HEAD "\"parameters\": { \"main.lenght\": 3 } }", "main.length", GB_ERROR_NAME },
    { HEAD "\"parameters\": { \"main.length\": -3 } }", "main.length", GB_ERROR_VALUE },
    { HEAD "\"parameters\": { \"main.length\": \"3\" } }", "main.length", GB_ERROR_VALUE },
    { HEAD "\"parameters\": { \"main.length\": 1e999 } }", "main.length", GB_ERROR_FORMAT },
    { HEAD "\"parameters\": {}, \"rigging\": {} }", "rigging", GB_ERROR_FORMAT },
    { HEAD "\"parameters\": {}, \"frozen\": [ { \"vary.cp\": 9 } ] }", "vary.cp", GB_ERROR_VALUE },
    { HEAD "\"parameters\": {}, \"parent\": 1 }", "family", GB_ERROR_FORMAT },
  };
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GError) error = NULL;
      g_assert_null (gb_design_from_text (cases[i].text, strlen (cases[i].text), &error));
      g_assert_error (error, GB_ERROR, (int) cases[i].code);
      if (!strstr (error->message, cases[i].cause))
        g_error ("“%s” does not say “%s”", error->message, cases[i].cause);
    }

  g_autofree char *deep = g_strnfill (1000000, '[');
  g_assert_null (gb_design_from_text (deep, strlen (deep), NULL));
}

static void
test_saving (void)
{
  g_autofree char *folder = g_dir_make_tmp (NULL, NULL);
  g_autofree char *path = g_build_filename (folder, "boat.garboard", NULL);
  g_autofree char *link = g_build_filename (folder, "link.garboard", NULL);
  g_autoptr (GbDesign) first = gb_test_design ("example:wigley", NULL);
  g_autoptr (GbDesign) second = gb_test_design ("example:figaro", NULL);
  g_autoptr (GError) error = NULL;
  g_assert_true (gb_design_save (first, path, NULL));
  g_assert_cmpint (g_chmod (path, 0640), ==, 0);
  g_assert_cmpint (symlink (path, link), ==, 0);

  /* A limit on the size of files fails a write as a full disk does. */
  struct rlimit usual;
  getrlimit (RLIMIT_FSIZE, &usual);
  (void) signal (SIGXFSZ, SIG_IGN);
  setrlimit (RLIMIT_FSIZE, &(struct rlimit){ 100, usual.rlim_max });
  gboolean saved = gb_design_save (second, link, &error);
  setrlimit (RLIMIT_FSIZE, &usual);
  g_assert_false (saved);
  g_assert_nonnull (strstr (error->message, link));
  g_autoptr (GbDesign) kept = gb_open (path, NULL, NULL, NULL);
  g_assert_true (gb_design_equal (kept, first));

  GStatBuf info;
  g_assert_true (gb_design_save (second, link, NULL));
  g_autoptr (GbDesign) replaced = gb_open (path, NULL, NULL, NULL);
  g_assert_true (gb_design_equal (replaced, second));
  g_assert_true (g_stat (path, &info) == 0 && (info.st_mode & 0777) == 0640);

  /* Nothing else is left in the folder. */
  g_assert_true (g_unlink (link) == 0 && g_unlink (path) == 0 && g_rmdir (folder) == 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/design-file/refusals", test_refusals);
  g_test_add_func ("/design-file/saving", test_saving);
  return g_test_run ();
}
