#include "core/model/names.h"

#include "core/util/budget.h"

#include <string.h>

#define FIRST_SIZE 16

typedef struct
{
  const char *text;
  const char *written; /* as files have it */
  guint32 length;
  guint32 written_length;
} Entry;

/* A name of up to 8 bytes is its own key, so finding it touches nothing but its slot. With a
 * GHashTable, looking names up is the largest cost of reading a file. */
typedef struct
{
  guint64 key;
  guint32 length;
  guint32 entry; /* 1 + the number of a name, or 0 for a free slot */
} Slot;

/* Open addressing, at most half full. */
struct TfsmNames
{
  GStringChunk *storage;
  GString *scratch;
  Entry *entries;
  guint count;
  Slot *slots;
  gsize n_slots;
};

static gboolean can_be_bare (const char *name);

TfsmNames *
tfsm_names_new (void)
{
  TfsmNames *names = g_new (TfsmNames, 1);

  *names = (TfsmNames){ g_string_chunk_new (4096),         g_string_new (NULL),
                        g_new (Entry, FIRST_SIZE / 2 + 1), 0,
                        g_new0 (Slot, FIRST_SIZE),         FIRST_SIZE };
  return names;
}

TfsmNames *
tfsm_names_copy (const TfsmNames *names)
{
  TfsmNames *copy = tfsm_names_new ();

  g_free (tfsm_names_merge (copy, names));
  return copy;
}

void
tfsm_names_free (TfsmNames *names)
{
  g_string_chunk_free (names->storage);
  g_string_free (names->scratch, TRUE);
  g_free (names->entries);
  g_free (names->slots);
  g_free (names);
}

guint
tfsm_names_count (const TfsmNames *names)
{
  return names->count;
}

const char *
tfsm_names_get (const TfsmNames *names, TfsmId id)
{
  return names->entries[id].text;
}

static guint64
key_of (const char *name, gsize length)
{
  const guint64 multiplier = length <= sizeof (guint64) ? 256 : G_GUINT64_CONSTANT (0x100000001B3);
  guint64 key = 0;

  for (gsize i = 0; i < length; i++)
    key = key * multiplier + (guchar) name[i];
  return key;
}

static gsize
home_of (const TfsmNames *names, guint64 key)
{
  const guint64 golden_ratio = G_GUINT64_CONSTANT (0x9E3779B97F4A7C15);

  return ((key ^ key >> 29) * golden_ratio >> 32) & (names->n_slots - 1);
}

/* The slot of @name, or the free one where it belongs. */
static Slot *
find_slot (const TfsmNames *names, const char *name, gsize length, guint64 key)
{
  for (gsize at = home_of (names, key);; at = (at + 1) & (names->n_slots - 1))
    {
      Slot *slot = &names->slots[at];

      if (!slot->entry
          || (slot->key == key && slot->length == length
              && (length <= sizeof key
                  || memcmp (names->entries[slot->entry - 1].text, name, length) == 0)))
        return slot;
    }
}

static void
index_anew (TfsmNames *names, gsize n_slots)
{
  g_free (names->slots);
  names->slots = g_new0 (Slot, n_slots);
  names->n_slots = n_slots;
  names->entries = g_renew (Entry, names->entries, n_slots / 2 + 1);
  for (TfsmId id = 0; id < names->count; id++)
    {
      const Entry *entry = &names->entries[id];
      guint64 key = key_of (entry->text, entry->length);

      *find_slot (names, entry->text, entry->length, key) = (Slot){ key, entry->length, id + 1 };
    }
}

static void
store (TfsmNames *names, TfsmId id, const char *name, gsize length)
{
  const char *stored = g_string_chunk_insert_len (names->storage, name, (gssize) length);
  Entry *entry = &names->entries[id];

  *entry = (Entry){ stored, stored, (guint32) length, (guint32) length };
  if (can_be_bare (stored))
    return;
  g_string_truncate (names->scratch, 0);
  tfsm_name_append_quoted (names->scratch, stored);
  entry->written =
      g_string_chunk_insert_len (names->storage, names->scratch->str, (gssize) names->scratch->len);
  entry->written_length = (guint32) names->scratch->len;
}

TfsmId
tfsm_names_find (const TfsmNames *names, const char *name)
{
  gsize length = strlen (name);

  return find_slot (names, name, length, key_of (name, length))->entry - 1;
}

TfsmId
tfsm_names_add_bytes (TfsmNames *names, const char *name, gsize length)
{
  guint64 key = key_of (name, length);
  Slot *slot = find_slot (names, name, length, key);

  if (slot->entry)
    return slot->entry - 1;
  store (names, names->count++, name, length);
  *slot = (Slot){ key, (guint32) length, names->count };
  if (names->count > names->n_slots / 2)
    index_anew (names, 2 * names->n_slots);
  return names->count - 1;
}

void
tfsm_names_rename (TfsmNames *names, TfsmId id, const char *name)
{
  store (names, id, name, strlen (name));
  index_anew (names, names->n_slots);
}

void
tfsm_names_append (GString *text, const TfsmNames *names, TfsmId id)
{
  tfsm_append_bytes (text, names->entries[id].written, names->entries[id].written_length);
}

TfsmId *
tfsm_names_merge (TfsmNames *names, const TfsmNames *other)
{
  TfsmId *ids = g_new (TfsmId, tfsm_names_count (other) + 1);

  for (TfsmId id = 0; id < tfsm_names_count (other); id++)
    ids[id] = tfsm_names_add (names, tfsm_names_get (other, id));
  return ids;
}

/* Cuts out the middle, since generated names differ at their ends. */
static void
shorten (GString *name, gsize length)
{
  if (name->len <= length)
    return;

  gsize kept = (length - strlen ("…")) / 2;
  const char *from = g_utf8_find_prev_char (name->str, name->str + kept + 1);
  const char *to = g_utf8_find_next_char (name->str + name->len - kept - 1, NULL);
  gssize start = from - name->str;

  g_string_erase (name, start, to - from);
  g_string_insert (name, start, "…");
}

void
tfsm_names_make_unique (const TfsmNames *names, GString *name)
{
  const gsize longest_suffix = strlen ("_4294967295");

  shorten (name, TFSM_MAX_NAME_LENGTH);
  if (tfsm_names_find (names, name->str) == TFSM_NONE)
    return;

  shorten (name, TFSM_MAX_NAME_LENGTH - longest_suffix);
  gsize stem = name->len;
  for (guint suffix = 2;; suffix++)
    {
      g_string_truncate (name, stem);
      g_string_append_printf (name, "_%u", suffix);
      if (tfsm_names_find (names, name->str) == TFSM_NONE)
        return;
    }
}

gboolean
tfsm_is_blank (gunichar c)
{
  const gunichar zero_width_space = 0x200B;
  const gunichar byte_order_mark = 0xFEFF;

  return g_unichar_isspace (c) || c == zero_width_space || c == byte_order_mark;
}

static gboolean
can_be_bare (const char *name)
{
  /* The reader also takes “ as a quotation mark and → as an arrow. */
  if (!*name || strpbrk (name, "\"#/:,()[]@ \t\n") || strstr (name, "->"))
    return FALSE;
  if (g_str_is_ascii (name))
    return TRUE;
  if (g_str_has_prefix (name, "“") || strstr (name, "→"))
    return FALSE;
  for (const char *at = name; *at; at = g_utf8_next_char (at))
    if (tfsm_is_blank (g_utf8_get_char (at)))
      return FALSE;
  return TRUE;
}

void
tfsm_name_append_quoted (GString *text, const char *name)
{
  g_string_append_c (text, '"');
  for (const char *at = name; *at;)
    {
      gsize plain = strcspn (at, "\"\\\n\t");

      tfsm_append_bytes (text, at, plain);
      at += plain;
      if (!*at)
        break;
      g_string_append_c (text, '\\');
      g_string_append_c (text, *at == '\n' ? 'n' : *at == '\t' ? 't' : *at);
      at++;
    }
  g_string_append_c (text, '"');
}

void
tfsm_name_append (GString *text, const char *name)
{
  if (can_be_bare (name))
    g_string_append (text, name);
  else
    tfsm_name_append_quoted (text, name);
}

char *
tfsm_name_to_string (const char *name)
{
  GString *text = g_string_new (NULL);

  tfsm_name_append (text, name);
  return g_string_free (text, FALSE);
}
