/* Appending to a GString without a call, which GLib does only from 2.76 on. It matters in writing
 * and reading large files. */
#pragma once

#include <glib.h>
#include <string.h>

static inline void
tfsm_append_bytes (GString *text, const char *bytes, gsize length)
{
  if (G_UNLIKELY (text->len + length >= text->allocated_len))
    {
      g_string_append_len (text, bytes, (gssize) length);
      return;
    }
  memcpy (text->str + text->len, bytes, length);
  text->len += length;
  text->str[text->len] = '\0';
}

static inline void
tfsm_append (GString *text, const char *string)
{
  tfsm_append_bytes (text, string, strlen (string));
}

/* @number must not be negative. */
static inline void
tfsm_number_append (GString *text, gint64 number)
{
  char digits[20];
  gsize start = sizeof digits;

  do
    {
      digits[--start] = (char) ('0' + number % 10);
      number /= 10;
    }
  while (number > 0);
  tfsm_append_bytes (text, digits + start, sizeof digits - start);
}
