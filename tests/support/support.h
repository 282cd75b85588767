/* Shorthands for tests. Each asserts that what it does succeeds. */
#pragma once

#include "core/model/machine.h"
#include "core/model/word.h"
#include "core/util/budget.h"

TfsmMachine *machine_from_text (const char *text);
char *machine_to_text (const TfsmMachine *machine);

/* @path is relative to the top of the source tree. */
TfsmMachine *machine_from_file (const char *path);

/* One of the figures in tests/data/paper. */
TfsmMachine *paper_machine (const char *name);

TfsmWord *word_from_text (const char *text);

/* The outputs, each followed by a space, up to the first input that has no answer. */
char *engine_run (const TfsmMachine *machine, const TfsmWord *word);

/* The same for an untimed machine on the ½-abstraction of @word, by following its edges. */
char *untimed_run (const TfsmMachine *machine, const TfsmWord *word);

/* Asserts that the two have the same edges, in any order, up to the names of states. */
void assert_isomorphic (const TfsmMachine *a, const TfsmMachine *b);

void assert_contains (const char *text, const char *part);

/* Runs @property with generators of the seeds from 1 to @count, and names the one that fails. */
void for_seeds (guint count, void (*property) (GRand *random));
