#include "formats/loader.h"

#include "formats/dot/graph.h"
#include "formats/dot/reader.h"
#include "formats/encoding.h"
#include "formats/text/reader.h"

TfsmMachine *
tfsm_read (GString *bytes, GPtrArray *problems)
{
  g_autofree char *text = tfsm_decode (bytes, problems);

  if (!text)
    return NULL;
  return (tfsm_is_dot (text) ? tfsm_dot_read : tfsm_text_read) (text, problems);
}
