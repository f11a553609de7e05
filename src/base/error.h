/* The one error domain. An error can blame parameters, so that the window can mark their rows. */
#pragma once

#include <glib.h>

#define GB_ERROR (gb_error_quark ())

typedef enum
{
  GB_ERROR_VALUE,       /* a value cannot be read, or lies outside its hard limits */
  GB_ERROR_NAME,        /* no such parameter, result or example */
  GB_ERROR_CONFLICT,    /* values that are each allowed cannot hold together */
  GB_ERROR_UNREACHABLE, /* a target lies beyond what the form allows */
  GB_ERROR_DRY,         /* nothing is submerged */
  GB_ERROR_METHOD,      /* the case lies outside a method, or the method found no answer */
  GB_ERROR_FILE,        /* a file cannot be read or written */
  GB_ERROR_FORMAT,      /* a file is damaged, or of no known kind */
  GB_ERROR_NEWER,       /* a later Garboard wrote the file */
  GB_ERROR_QUESTION,    /* the blamed settings must be given first */
  GB_ERROR_LIMIT,       /* beyond a stated limit of size or count */
  GB_ERROR_CANCELLED,
  GB_ERROR_USAGE, /* a wrong command line */
} GbErrorCode;

GQuark gb_error_quark (void);

void gb_error_set (GError **error, GbErrorCode code, const char *names, const char *format, ...)
    G_GNUC_PRINTF (4, 5);

/* Sets `error` and is FALSE: `return gb_fail (error, GB_ERROR_DRY, _("…"));` */
#define gb_fail(error, code, ...) (gb_error_set (error, code, NULL, __VA_ARGS__), FALSE)

/* The same, blaming the space-separated parameter `names`, which are appended to the message. */
#define gb_blame(error, code, names, ...) (gb_error_set (error, code, names, __VA_ARGS__), FALSE)

/* The parameters that `error` blames, or NULL. It may be of any domain. */
const char *const *gb_error_blamed (const GError *error);

/* Its message, without the names that it blames. */
char *gb_error_reason (const GError *error);

/* Warnings are lists of owned strings. Adding to a NULL list, or adding a repeat, does nothing. */
GPtrArray *gb_warnings_new (void);
void gb_warn (GPtrArray *warnings, const char *format, ...) G_GNUC_PRINTF (2, 3);
void gb_warnings_merge (GPtrArray *warnings, const GPtrArray *more);
