/* The one parser of labels: "[0,1): i/o1", "x<1: i/o1", "i/o1", "t=2", "½/½", and from format 2 on
 * "t=2/o", "i/o after 2" and "i/". */
#pragma once

#include "core/model/machine.h"
#include "formats/text/scanner.h"

/* What a label says: either a timeout, or an input with an optional guard; and an output. */
typedef struct
{
  guint version; /* of the format to read it in; at first the latest */
  gboolean is_timeout;
  gint64 delay; /* of a timeout; TFSM_FOREVER says that there is none */
  gboolean guarded;
  TfsmGuard guard;
  GString *input;
  GString *output; /* empty for none */
  gint64 after;    /* the delay of the output of a transition */
} TfsmLabel;

/* A label can be read into any number of times. */
void tfsm_label_init (TfsmLabel *label);
void tfsm_label_clear (TfsmLabel *label);

gboolean tfsm_scan_label (TfsmScanner *scanner, TfsmLabel *label);

/* Read a label for a machine of @kind, or a constant, that is all of @text. */
gboolean tfsm_label_read (const char *text, TfsmKind kind, TfsmLabel *label, GError **error);
gboolean tfsm_constant_read (const char *text, gint64 *value, GError **error);

/* Reads a deadline that is all of @text. Infinity is none, and gives 0. */
gboolean tfsm_deadline_read (const char *text, gint64 *value, GError **error);
gboolean tfsm_scan_deadline (TfsmScanner *scanner, gint64 *value);

/* Reads a guard bound or a timeout: a whole number, or infinity as TFSM_FOREVER. */
gboolean tfsm_scan_constant (TfsmScanner *scanner, gint64 *value);

/* Whether the label @text has a comparison before a colon, which is read as a constraint. */
gboolean tfsm_label_has_constraint (const char *text);

/* Whether, besides, that begins by comparing the clock with a number. The rest may be wrong. */
gboolean tfsm_label_has_clock_constraint (const char *text);

/* Returns where the input begins in a label that is being @typed: after any guard, its colon and
 * spaces. Returns NULL if an interval is still open. A constraint counts once it has its colon. */
const char *tfsm_label_skip_guard (const char *typed);

gboolean tfsm_label_has_half (const TfsmLabel *label);

/* Returns why a machine of @kind cannot have @label, or NULL if it can. */
const char *tfsm_label_check_kind (const TfsmLabel *label, TfsmKind kind);

/* The edge that @label makes. New symbols are added to the alphabets of @machine, and a ½ step
 * with an output is allowed there from now on. */
TfsmEdge
tfsm_label_to_edge (const TfsmLabel *label, TfsmMachine *machine, TfsmId source, TfsmId target);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (TfsmLabel, tfsm_label_clear)
