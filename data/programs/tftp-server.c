/* The TFTP server of tftp.tfsm, as a program that `tfsm test` can drive. With --no-backoff it has a
 * timer bug: it waits no longer after it has sent the block again.
 *
 *   cc -o tftp-server tftp-server.c
 *   tfsm test tftp.tfsm -- ./tftp-server --no-backoff */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define FIRST_PATIENCE 1000 /* milliseconds */
#define MOST_SENDS 3

typedef struct
{
  bool backs_off;
  int n_sends; /* of the block; 0 between transfers */
  double patience;
  double left; /* on the timer */
} Server;

static const char *
send_block (Server *server)
{
  if (server->n_sends == 0)
    server->patience = FIRST_PATIENCE;
  else if (server->backs_off)
    server->patience *= 2;
  server->n_sends++;
  server->left = server->patience;
  return "DATA";
}

/* Returns the packet to send, "" for none, or NULL if @packet is out of place. */
static const char *
on_packet (Server *server, const char *packet)
{
  if (strcmp (packet, "RRQ") == 0 && server->n_sends == 0)
    return send_block (server);
  if (strcmp (packet, "ACK") != 0 || server->n_sends == 0)
    return NULL;
  server->n_sends = 0;
  return "";
}

static const char *
on_timer (Server *server)
{
  if (server->n_sends < MOST_SENDS)
    return send_block (server);
  server->n_sends = 0;
  return "ERROR";
}

/* The rest stands in for the network and the clock. */

static void
pass_time (Server *server, double delay)
{
  double passed = 0;

  while (server->n_sends > 0 && passed + server->left <= delay)
    {
      passed += server->left;
      printf ("output %.9f %s\n", passed, on_timer (server));
    }
  server->left -= delay - passed;
}

/* Returns false if @request is refused. */
static bool
answer (Server *server, const char *request)
{
  const char *packet = "";

  if (strcmp (request, "reset") == 0)
    server->n_sends = 0;
  else if (strncmp (request, "wait ", strlen ("wait ")) == 0)
    pass_time (server, strtod (request + strlen ("wait "), NULL));
  else if (strncmp (request, "input ", strlen ("input ")) == 0)
    packet = on_packet (server, request + strlen ("input "));
  if (packet && *packet)
    printf ("output 0 %s\n", packet);
  return packet != NULL;
}

int
main (int argc, char **argv)
{
  Server server = { .backs_off = argc < 2 || strcmp (argv[1], "--no-backoff") != 0 };
  char request[256];

  while (fgets (request, sizeof request, stdin))
    {
      request[strcspn (request, "\n")] = '\0';
      puts (answer (&server, request) ? "ok" : "refused");
      if (fflush (stdout) != 0)
        return EXIT_FAILURE;
    }
  return EXIT_SUCCESS;
}
