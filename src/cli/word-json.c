#include "cli/word-json.h"

JsonArray *
tfsm_word_to_json (const TfsmWord *word, const char *key)
{
  JsonArray *letters = json_array_new ();

  for (guint i = 0; i < word->len; i++)
    {
      JsonObject *letter = json_object_new ();
      g_autofree char *time = tfsm_time_to_string (tfsm_word_letter (word, i)->time);

      json_object_set_string_member (letter, key, tfsm_word_letter (word, i)->symbol);
      json_object_set_string_member (letter, "time", time);
      json_array_add_object_element (letters, letter);
    }
  return letters;
}

void
tfsm_until_to_json (JsonObject *json, const TfsmWord *word, TfsmTime until)
{
  g_autofree char *time = tfsm_word_waits (word, until) ? tfsm_time_to_string (until) : NULL;

  json_object_set_string_member (json, "until", time);
}

void
tfsm_witness_to_json (JsonObject *json, const TfsmWitness *witness, const char *const keys[2])
{
  g_autofree char *word = witness ? tfsm_word_to_string (witness->word) : NULL;

  json_object_set_array_member (json, "witness",
                                witness ? tfsm_word_to_json (witness->word, "input") : NULL);
  json_object_set_string_member (json, "word", word);
  if (witness)
    tfsm_until_to_json (json, witness->word, witness->until);
  else
    json_object_set_null_member (json, "until");
  json_object_set_string_member (json, keys[0], witness ? witness->left : NULL);
  json_object_set_string_member (json, keys[1], witness ? witness->right : NULL);
}
