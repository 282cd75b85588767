/* The single faults of a timed machine. Each is a small change to one of its statements, and the
 * changed machine is its mutant. Some mutants conform all the same. */
#pragma once

#include "core/model/outgoing.h"
#include "core/util/budget.h"

/* In the order in which a suite goes after them. */
typedef enum
{
  TFSM_FAULT_TARGET,
  TFSM_FAULT_OUTPUT, /* any other output, since one test exposes them all */
  TFSM_FAULT_MISSING,
  TFSM_FAULT_LOWER_END, /* a guard that grows takes the region from its neighbour */
  TFSM_FAULT_UPPER_END,
  TFSM_FAULT_DURATION, /* of a timeout or an output delay */
  TFSM_FAULT_DEADLINE, /* one sooner; a later one conforms */
} TfsmFaultKind;

typedef struct
{
  TfsmFaultKind kind;
  TfsmId site; /* the edge; for a deadline, the number of edges plus the state */
  int value;   /* the target, or by how much something moves */
} TfsmFault;

typedef struct
{
  TfsmMachine *machine;
  TfsmOutgoing *outgoing;
  GArray *all;
  guint *start;   /* the faults of site s are those from start[s] up to start[s + 1] */
  TfsmId silence; /* the empty output, or TFSM_NONE */
} TfsmFaults;

/* @machine must be free of errors. Statements that are never used have no faults. Fails if there
 * are more than @budget has states. */
TfsmFaults *tfsm_faults_new (const TfsmMachine *machine, const TfsmBudget *budget, GError **error);
void tfsm_faults_free (TfsmFaults *faults);

static inline const TfsmFault *
tfsm_fault (const TfsmFaults *faults, guint number)
{
  return &g_array_index (faults->all, TfsmFault, number);
}

static inline TfsmId
tfsm_deadline_site (const TfsmMachine *machine, TfsmId state)
{
  return machine->edges->len + state;
}

/* The state that has the faulty statement. */
TfsmId tfsm_fault_state (const TfsmMachine *machine, const TfsmFault *fault);

/* The edge of @fault as the mutant has it, unless it is missing. A wrong output has the number
 * after the machine's last. */
TfsmEdge tfsm_faulty_edge (const TfsmMachine *machine, const TfsmFault *fault);

/* Its states have the numbers that they have in @machine. */
TfsmMachine *tfsm_mutant_new (const TfsmMachine *machine, const TfsmFault *fault);

/* The statement, as in a file, and what is wrong with it. */
char *tfsm_fault_statement (const TfsmMachine *machine, const TfsmFault *fault);
char *tfsm_fault_describe (const TfsmMachine *machine, const TfsmFault *fault);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TfsmFaults, tfsm_faults_free)
