/* Microsoft's compound file ([MS-CFB]), the file system inside an .xls workbook. */
#pragma once

#include <glib.h>

gboolean gb_compound_is_file (GBytes *bytes);

/* The stream with this ASCII name; NULL if there is none, or if the file is damaged. */
GByteArray *gb_compound_read (GBytes *bytes, const char *name);

/* A little-endian number of up to eight bytes. */
static inline guint64
gb_little_endian (const guint8 *at, guint size)
{
  guint64 value = 0;
  while (size-- > 0)
    value = value << 8 | at[size];
  return value;
}
