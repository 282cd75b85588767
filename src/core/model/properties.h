/* Tells whether a machine is complete, and which classes of the paper's Figure 1 it is in. The
 * machine may have errors. */
#pragma once

#include "core/model/machine.h"

/* From the narrowest to the widest. */
typedef enum
{
  TFSM_CLASS_UNTIMED,
  TFSM_CLASS_LCRO_GUARDS,
  TFSM_CLASS_LOOP_FREE_TIMEOUTS,
  TFSM_CLASS_GUARDS,
  TFSM_CLASS_TIMEOUTS,
  TFSM_CLASS_GUARDS_AND_TIMEOUTS,
  TFSM_N_CLASSES
} TfsmClass;

/* Whether every state answers every input at every clock value before its timeout. A
 * deadline or an output delay leaves some word without an answer. */
gboolean tfsm_is_complete (const TfsmMachine *machine);

/* Returns a bit for each class that @machine belongs to as it is written. A guard that holds for as
 * long as its state counts as no guard. The classes are of the paper's timed machines: an fsm
 * is in none, and neither is a machine with extensions. */
guint tfsm_classify (const TfsmMachine *machine);

/* The fixed name for scripts, and the translated one for people. */
const char *tfsm_class_id (TfsmClass which);
const char *tfsm_class_title (TfsmClass which);

/* The titles of the classes in @bits, with commas. */
char *tfsm_classes_to_string (guint bits);
