#include "base/error.h"

typedef struct
{
  char **blamed;
} GbErrorPrivate;

static void
gb_error_private_init (GbErrorPrivate *private)
{
  private->blamed = NULL;
}

static void
gb_error_private_copy (const GbErrorPrivate *from, GbErrorPrivate *to)
{
  to->blamed = g_strdupv (from->blamed);
}

static void
gb_error_private_clear (GbErrorPrivate *private)
{
  g_strfreev (private->blamed);
}

G_DEFINE_EXTENDED_ERROR (GbError, gb_error)

void
gb_error_set (GError **error, GbErrorCode code, const char *names, const char *format, ...)
{
  if (!error)
    return;

  g_autoptr (GString) message = g_string_new (NULL);
  va_list args;
  va_start (args, format);
  g_string_append_vprintf (message, format, args);
  va_end (args);

  char **blamed = names ? g_strsplit (names, " ", -1) : NULL;
  if (blamed)
    {
      g_autofree char *list = g_strjoinv (", ", blamed);
      g_string_append_printf (message, " (%s)", list);
    }

  GError *made = g_error_new_literal (GB_ERROR, (int) code, message->str);
  gb_error_get_private (made)->blamed = blamed;
  g_propagate_error (error, made);
}

const char *const *
gb_error_blamed (const GError *error)
{
  if (!error || error->domain != GB_ERROR)
    return NULL;
  return (const char *const *) gb_error_get_private (error)->blamed;
}

char *
gb_error_reason (const GError *error)
{
  const char *names = gb_error_blamed (error) ? g_strrstr (error->message, " (") : NULL;
  return names ? g_strndup (error->message, names - error->message) : g_strdup (error->message);
}

GPtrArray *
gb_warnings_new (void)
{
  return g_ptr_array_new_with_free_func (g_free);
}

void
gb_warn (GPtrArray *warnings, const char *format, ...)
{
  if (!warnings)
    return;

  va_list args;
  va_start (args, format);
  char *warning = g_strdup_vprintf (format, args);
  va_end (args);

  if (g_ptr_array_find_with_equal_func (warnings, warning, g_str_equal, NULL))
    g_free (warning);
  else
    g_ptr_array_add (warnings, warning);
}

void
gb_warnings_merge (GPtrArray *warnings, const GPtrArray *more)
{
  for (guint i = 0; more && i < more->len; i++)
    gb_warn (warnings, "%s", (const char *) more->pdata[i]);
}
