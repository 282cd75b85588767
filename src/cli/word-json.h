/* Timed words in JSON. Times are strings, so that they stay exact. */
#pragma once

#include "core/model/witness.h"

#include <json-glib/json-glib.h>

/* A list with an object for each letter, whose symbol is the member @key. */
JsonArray *tfsm_word_to_json (const TfsmWord *word, const char *key);

/* Adds "witness", "word" and "until", and the two answers under @keys. @witness may be NULL. */
void tfsm_witness_to_json (JsonObject *json, const TfsmWitness *witness, const char *const keys[2]);

/* Adds "until", which is null unless @word ends in waiting. */
void tfsm_until_to_json (JsonObject *json, const TfsmWord *word, TfsmTime until);
