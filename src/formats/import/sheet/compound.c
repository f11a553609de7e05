#include "formats/import/sheet/compound.h"

#include <string.h>

#define HEADER 512
#define IN_HEADER 109 /* of the sectors that hold the table of chains */
#define ENTRY 128
#define SMALL_SECTOR 64
#define SMALL_STREAM 4096

/* Sectors, and for each the next of its chain. */
typedef struct
{
  const guint8 *data;
  gsize size, sector;
  const GByteArray *chains;
} Store;

static guint32
word_at (const guint8 *at)
{
  return (guint32) gb_little_endian (at, 4);
}

static gboolean
append_sector (const Store *store, guint32 index, GByteArray *out)
{
  guint64 start = (guint64) index * store->sector;
  if (start >= store->size || out->len > store->size)
    return FALSE;
  g_byte_array_append (out, store->data + start, (guint) MIN (store->sector, store->size - start));
  return TRUE;
}

/* A chain ends at a mark that is no sector's index. One that loops ends at the store's size. */
static GByteArray *
read_chain (const Store *store, guint32 index)
{
  GByteArray *out = g_byte_array_new ();
  while (index < store->chains->len / 4 && append_sector (store, index, out))
    index = word_at (store->chains->data + 4 * (gsize) index);
  return out;
}

static GByteArray *
read_chains (const Store *store, const guint8 *header)
{
  g_autoptr (GByteArray) list = g_byte_array_new ();
  g_byte_array_append (list, header + 76, 4 * IN_HEADER);
  for (guint32 next = word_at (header + 68); append_sector (store, next, list);)
    {
      next = word_at (list->data + list->len - 4);
      g_byte_array_set_size (list, list->len - 4);
      if ((guint64) next * store->sector + store->sector > store->size)
        break;
    }

  GByteArray *chains = g_byte_array_new ();
  for (gsize i = 0; i + 4 <= list->len && append_sector (store, word_at (list->data + i), chains);)
    i += 4;
  return chains;
}

static gboolean
is_named (const guint8 *entry, const char *name)
{
  for (gsize i = 0; i <= strlen (name); i++)
    if (entry[2 * i + 1] != 0 || g_ascii_tolower ((char) entry[2 * i]) != g_ascii_tolower (name[i]))
      return FALSE;
  return TRUE;
}

gboolean
gb_compound_is_file (GBytes *bytes)
{
  return g_str_has_prefix (g_bytes_get_data (bytes, NULL), "\xD0\xCF\x11\xE0");
}

GByteArray *
gb_compound_read (GBytes *bytes, const char *name)
{
  gsize size;
  const guint8 *header = g_bytes_get_data (bytes, &size);
  gsize sector = size > HEADER && header[30] == 12 ? 4096 : HEADER;
  if (size <= sector)
    return NULL;

  Store store = { header + sector, size - sector, sector };
  g_autoptr (GByteArray) chains = read_chains (&store, header);
  store.chains = chains;
  g_autoptr (GByteArray) entries = read_chain (&store, word_at (header + 48));
  gsize place = 0;
  while (place + ENTRY <= entries->len && !is_named (entries->data + place, name))
    place += ENTRY;
  if (place + ENTRY > entries->len)
    return NULL;

  /* Small streams lie inside that of the first entry. */
  guint32 length = word_at (entries->data + place + 120);
  g_autoptr (GByteArray) small = read_chain (&store, word_at (entries->data + 116));
  g_autoptr (GByteArray) small_chains = read_chain (&store, word_at (header + 60));
  if (length < SMALL_STREAM)
    store = (Store){ small->data, small->len, SMALL_SECTOR, small_chains };
  g_autoptr (GByteArray) stream = read_chain (&store, word_at (entries->data + place + 116));
  return stream->len >= length ? g_byte_array_set_size (g_steal_pointer (&stream), length) : NULL;
}
