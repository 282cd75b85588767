#include "export/uppaal.h"

#include "export/automaton-names.h"

/* UPPAAL gives an edge three lines of text where we give it one. */
#define SPREAD 1.6
#define LINE_HEIGHT 17
#define HALF_LABEL_WIDTH 34

static void
append_place (GString *xml, const TfsmPoint *place, int line)
{
  if (place)
    g_string_append_printf (xml, " x=\"%ld\" y=\"%ld\"", lround (place->x),
                            lround (place->y) + (long) line * LINE_HEIGHT);
}

static void
append_text (GString *xml, const char *text)
{
  g_autofree char *escaped = g_markup_escape_text (text, -1);

  g_string_append (xml, escaped);
}

static void
append_label (GString *xml, const char *kind, const char *text, const TfsmPoint *place, int line)
{
  g_string_append_printf (xml, "      <label kind=\"%s\"", kind);
  append_place (xml, place, line);
  g_string_append_c (xml, '>');
  append_text (xml, text);
  g_string_append (xml, "</label>\n");
}

static TfsmPoint
spread (TfsmPoint point, double shift)
{
  return (TfsmPoint){ point.x * SPREAD + shift, point.y * SPREAD };
}

static void
append_location (GString *xml, const TfsmAutomatonNames *names, TfsmId state, const TfsmNode *node)
{
  const char *identifier = names->locations->pdata[state];
  g_autofree char *name =
      tfsm_printable_name (tfsm_machine_state_name (names->outgoing->machine, state));
  g_autofree char *invariant = tfsm_ascii_invariant (names->outgoing, state);
  TfsmPoint centre = spread (node ? node->centre : (TfsmPoint){ 0, 0 }, 0);
  const TfsmPoint *place = node ? &centre : NULL;

  g_string_append_printf (xml, "    <location id=\"id%u\"", state);
  append_place (xml, place, 0);
  g_string_append (xml, ">\n      <name");
  append_place (xml, place, -2);
  g_string_append_printf (xml, ">%s</name>\n", identifier);
  if (invariant)
    append_label (xml, "invariant", invariant, place, 1);
  if (!g_str_equal (name, identifier))
    append_label (xml, "comments", name, NULL, 0);
  g_string_append (xml, "    </location>\n");
}

static void
append_transition (GString *xml, const TfsmAutomatonNames *names, TfsmId id, const TfsmScene *scene)
{
  const TfsmEdge *edge = tfsm_machine_edge (names->outgoing->machine, id);
  g_autofree char *guard = tfsm_automaton_guard (names->outgoing, edge, &tfsm_ascii_operators);
  const TfsmArrow *arrow = scene ? &scene->arrows[scene->arrow_of_edge[id]] : NULL;
  TfsmPoint corner =
      spread (arrow ? tfsm_rect_centre (arrow->label) : (TfsmPoint){ 0, 0 }, -HALF_LABEL_WIDTH);
  const TfsmPoint *place = arrow ? &corner : NULL;
  int line = arrow ? 3 * (int) (scene->caption_of_edge[id] - arrow->first_caption)
                         - 3 * (int) arrow->n_captions / 2
                   : 0;

  g_string_append_printf (
      xml, "    <transition>\n      <source ref=\"id%u\"/>\n      <target ref=\"id%u\"/>\n",
      edge->source, edge->target);
  if (*guard)
    append_label (xml, "guard", guard, place, line++);
  if (names->action_of_edge[id] != TFSM_NONE)
    {
      g_autofree char *send =
          g_strconcat (names->actions->pdata[names->action_of_edge[id]], "!", NULL);

      append_label (xml, "synchronisation", send, place, line++);
    }
  append_label (xml, "assignment", "x = 0", place, line);
  for (guint i = 1; arrow && (arrow->turn != 0 || tfsm_arrow_is_loop (arrow)) && i <= 2; i++)
    {
      TfsmPoint nail = spread (arrow->path[i * TFSM_ARROW_PIECES / 3], 0);

      g_string_append (xml, "      <nail");
      append_place (xml, &nail, 0);
      g_string_append (xml, "/>\n");
    }
  g_string_append (xml, "    </transition>\n");
}

GString *
tfsm_uppaal_write (const TfsmMachine *machine, const TfsmScene *scene, GError **error)
{
  g_autoptr (TfsmAutomatonNames) names = tfsm_automaton_names_new (machine, "UPPAAL", error);

  if (!names)
    return NULL;

  /* A send on a broadcast channel needs no partner, so the automaton runs by itself. */
  GString *xml = g_string_new (
      "<?xml version=\"1.0\" encoding=\"utf-8\"?>\n"
      "<!DOCTYPE nta PUBLIC '-//Uppaal Team//DTD Flat System 1.1//EN' "
      "'http://www.it.uu.se/research/group/darts/uppaal/flat-1_2.dtd'>\n<nta>\n  <declaration>");
  for (guint i = 0; i < names->actions->len; i++)
    {
      g_string_append_printf (xml, "broadcast chan %s; // ", (char *) names->actions->pdata[i]);
      append_text (xml, names->meanings->pdata[i]);
      g_string_append_c (xml, '\n');
    }
  g_string_append (xml, "</declaration>\n  <template>\n    <name>Machine</name>\n"
                        "    <declaration>clock x;</declaration>\n");
  for (TfsmId state = 0; state < machine->states->len; state++)
    append_location (xml, names, state, scene ? &scene->nodes[state] : NULL);
  g_string_append_printf (xml, "    <init ref=\"id%u\"/>\n", machine->initial);
  for (TfsmId edge = 0; edge < machine->edges->len; edge++)
    append_transition (xml, names, edge, scene);
  g_string_append (xml, "  </template>\n  <system>system Machine;</system>\n</nta>\n");
  return xml;
}
