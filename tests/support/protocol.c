#include "support/protocol.h"

static const char *const inputs[] = {
  "OpenSessionRequest", "OfferCapabilities",      "AuthenticateUser",
  "SubscribeToTopic",   "PublishRetainedMessage", "KeepAlivePing",
  "RenewLease",         "CloseSessionRequest",    "AbortTransfer"
};
static const char *const outputs[] = { "NoAnswer",
                                       "SessionAccepted",
                                       "Acknowledge&Capabilities",
                                       "Error_NotAuthorized|Closed",
                                       "Acknowledge&DeliverMessage",
                                       "Error_OutOfOrder|Closed" };

char *
protocol_text (GRand *random, int n_states)
{
  const int n_inputs = G_N_ELEMENTS (inputs);
  const int sink = n_states - 1;
  GString *text = g_string_new ("tfsm 1\ninitial s0\n");
  g_autofree int *targets = g_new (int, (gsize) n_states *n_inputs);

  for (int i = 0; i < n_states * n_inputs; i++)
    {
      int state = i / n_inputs;
      int chance = g_rand_int_range (random, 0, 10);

      targets[i] = state == sink || chance < 6 ? state
                   : chance < 8                ? sink
                                               : g_rand_int_range (random, 0, state + 1);
    }

  /* A binary tree makes every state reachable. */
  for (int state = 1; state < n_states; state++)
    targets[(state - 1) / 2 * n_inputs + state % 2] = state;

  for (int state = 0; state < n_states; state++)
    g_string_append_printf (text, "state s%d\n", state);
  for (int i = 0; i < n_states * n_inputs; i++)
    g_string_append_printf (
        text, "s%d -> s%d %s/%s\n", i / n_inputs, targets[i], inputs[i % n_inputs],
        outputs[targets[i] == i / n_inputs && g_rand_int_range (random, 0, 5) > 0
                    ? 0
                    : g_rand_int_range (random, 1, G_N_ELEMENTS (outputs))]);
  return g_string_free (text, FALSE);
}
