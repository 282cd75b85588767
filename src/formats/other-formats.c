#include "formats/other-formats.h"

#include "formats/pattern.h"

#include <glib/gi18n.h>

#define LONGEST_START 8192

/* Blank lines and comments; and the same in XML. */
#define START "\\A(\\s|#.*\\R)*+"
#define XML_START "\\A(\\s|<\\?[^>]*>|<!--(?s:.*?)-->|<![^>]*>)*+"

char *
tfsm_name_other_format (const char *text)
{
  static struct
  {
    TfsmPattern pattern;
    const char *name;
  } formats[] = {
    { { XML_START "<nta\\b" }, N_ ("a network of timed automata in UPPAAL's XML") },
    { { XML_START "<(\\w+:)?scxml\\b" }, N_ ("an SCXML statechart") },
    { { XML_START "<structure\\b" }, N_ ("a JFLAP file") },
    { { "\\A\\s*<(\\?xml|!doctype|\\w+(\\s+[\\w:]+=[^>]*)?>\\s*<)" }, N_ ("an XML file") },
    { { START "\\.(start_kiss|model\\s|[iops]\\s+\\d|r\\s)" }, N_ ("a KISS2 state table") },
    { { START "[1-4] +[01] *\\R\\d+ +\\d+ +\\d+ *\\R\\d+ *\\R" },
      N_ ("a numeric table of FSMlib") },
    { { START "(F\\s+\\d+\\s+)?s\\s+\\d+\\s+i\\s+\\d+\\s+o\\s+\\d+\\s" },
      N_ ("a numeric table of the Tomsk FSM tools") },
    { { START "(\\d+([ \\t]+\\d+)*[ \\t]*(\\R|\\z)){2}" },
      N_ ("a numeric table of another FSM tool") },
    { { START "system\\s*:\\s*\\w" }, N_ ("a timed automaton for TChecker") },
    { { START "(---(?s:.*?)---\\s*)?stateDiagram" }, N_ ("a Mermaid diagram") },
    { { START "@startuml" }, N_ ("a PlantUML diagram") },
    { { START "\\[?\\s*\\{\\s*\"[^\"]*\"\\s*:" }, N_ ("a JSON file") },
    { { START "\\w+([,;\\t]\\w+){3,}\\R" }, N_ ("a CSV table") },
  };
  g_autofree char *start = g_utf8_make_valid (text, (gssize) strnlen (text, LONGEST_START));

  for (guint i = 0; i < G_N_ELEMENTS (formats); i++)
    if (tfsm_pattern_matches (&formats[i].pattern, start))
      return g_strdup_printf (_ ("this looks like %s, which cannot be read; machines are read from "
                                 "the text format and from DOT"),
                              _ (formats[i].name));
  return NULL;
}
