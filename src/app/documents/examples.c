#include "app/documents/examples.h"

#include "app/documents/document-file.h"

#include <glib/gi18n.h>

const TfsmExample tfsm_examples[] = {
  { "m",
    N_ ("A Machine and Its ½-Abstraction"),
    N_ ("The paper's running example M, with one timeout and three guards"),
    "abstraction",
    { "m.tfsm" } },
  { "m1-m2",
    N_ ("Two Machines That Differ"),
    N_ ("The paper's M1 and M2, a word that tells them apart, and their intersection"),
    "compare",
    { "m1.tfsm", "m2.tfsm" } },
  { "m-refined",
    N_ ("Two Machines That Agree"),
    N_ ("M, and the different-looking machine that is refined from its abstraction"),
    "compare",
    { "m.tfsm", "m-refined.tfsm" } },
  { "m-abstraction",
    N_ ("From Untimed to Timed"),
    N_ ("An untimed machine with ½ steps, and the timed machine that refines it"),
    "abstraction",
    { "m-abstraction.fsm" } },
  { "tftp",
    N_ ("TFTP and Its Faulty Twin"),
    N_ ("Replay the word that exposes a missing backoff, then mend it"),
    "compare",
    { "tftp.tfsm", "tftp-faulty.tfsm" } },
  { "double-click",
    N_ ("Click or Double Click"),
    N_ ("A timeout and two guards say the same; change one and see them differ"),
    "compare",
    { "double-click.tfsm", "double-click-guards.tfsm" } },
  { "pin-pad",
    N_ ("PIN Pad with Lockout"),
    N_ ("Press Run, enter three wrong codes, and wait out the minute"),
    "draw",
    { "pin-pad.tfsm" } },
  { "car-alarm",
    N_ ("Car Alarm"),
    N_ ("Click a folded run of regions to see inside it"),
    "abstraction",
    { "car-alarm.tfsm" } },
  { "dhcp-client",
    N_ ("DHCP Client"),
    N_ ("A protocol of real size: press Run, take a lease, and wait until it expires"),
    "draw",
    { "dhcp-client.tfsm" } },
  { NULL },
};

static TfsmDocument *
open_file (const char *name, TfsmWorkspace *workspace)
{
  TfsmDocument *open = NULL;

  for (guint position = 0; (open = tfsm_workspace_get (workspace, position)); position++)
    if (!tfsm_document_get_path (open) && g_str_equal (tfsm_document_get_title (open), name))
      return open;

  g_autofree char *path = g_strconcat ("/org/tfsm/Editor/examples/", name, NULL);
  g_autoptr (GBytes) text = g_resources_lookup_data (path, G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);
  g_autoptr (TfsmDocument) document = tfsm_document_new (name, g_bytes_get_data (text, NULL));

  tfsm_workspace_add (workspace, document);
  return document;
}

const TfsmExample *
tfsm_example_open (const char *id, TfsmWorkspace *workspace, TfsmDocument **documents)
{
  for (const TfsmExample *example = tfsm_examples; example->id; example++)
    if (g_str_equal (example->id, id))
      {
        for (guint i = 0; i < G_N_ELEMENTS (example->files); i++)
          documents[i] = example->files[i] ? open_file (example->files[i], workspace) : NULL;
        return example;
      }
  return NULL;
}
