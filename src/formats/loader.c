#include "formats/loader.h"

#include "formats/dot/graph.h"
#include "formats/dot/reader.h"
#include "formats/encoding.h"
#include "formats/text/reader.h"
#include "formats/text/writer.h"

typedef struct
{
  const char *name;
  gboolean (*recognizes) (const char *text);
  TfsmMachine *(*read) (const char *text, GPtrArray *problems);
} Importer;

static const Importer importers[] = {
  { "DOT", tfsm_is_dot, tfsm_dot_read },
};

/* Returns NULL for the text format, which is whatever no importer recognizes. */
static const Importer *
find_importer (const char *text)
{
  for (guint i = 0; text && i < G_N_ELEMENTS (importers); i++)
    if (importers[i].recognizes (text))
      return &importers[i];
  return NULL;
}

TfsmMachine *
tfsm_read (GString *bytes, GPtrArray *problems)
{
  g_autofree char *text = tfsm_decode (bytes, problems);
  const Importer *importer = find_importer (text);

  if (!text)
    return NULL;
  return (importer ? importer->read : tfsm_text_read) (text, problems);
}

char *
tfsm_read_as_text (GString *bytes, gboolean *imported, GPtrArray *problems)
{
  g_autofree char *text = tfsm_decode (bytes, problems);
  const Importer *importer = find_importer (text);

  *imported = importer != NULL;
  if (!importer)
    return g_steal_pointer (&text);

  g_autoptr (TfsmMachine) machine = importer->read (text, problems);
  return machine ? g_string_free (tfsm_text_write (machine), FALSE) : NULL;
}

const char *
tfsm_imported_format (GString *bytes)
{
  g_autoptr (GPtrArray) problems = tfsm_problems_new ();
  g_autofree char *text = tfsm_decode (bytes, problems);
  const Importer *importer = find_importer (text);

  return importer ? importer->name : NULL;
}
