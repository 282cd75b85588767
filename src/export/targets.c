#include "export/targets.h"

#include "core/explicit/refine.h"
#include "diagram/layout/layout.h"
#include "export/dot.h"
#include "export/tchecker.h"
#include "export/uppaal.h"
#include "formats/text/writer.h"

GString *
tfsm_write_as (const TfsmMachine *machine,
               TfsmTarget target,
               const TfsmBudget *budget,
               GError **error)
{
  if (target == TFSM_TARGET_TFSM)
    return tfsm_text_write (machine);
  if (target == TFSM_TARGET_DOT)
    return tfsm_dot_write (machine);

  g_autoptr (TfsmMachine) timed = machine->kind == TFSM_TIMED
                                      ? tfsm_machine_ref (machine)
                                      : tfsm_refine (machine, budget, error);
  if (!timed)
    return NULL;
  if (target == TFSM_TARGET_TCHECKER)
    return tfsm_tchecker_write (timed, error);

  g_autoptr (TfsmScene) scene = tfsm_lay_out (timed, budget ? budget->cancellable : NULL, NULL);
  return tfsm_uppaal_write (timed, scene, error);
}
