#include "export/tex-text.h"

#include <string.h>

static const struct
{
  gunichar character;
  const char *tex;
} commands[] = {
  { '\\', "\\textbackslash{}" },
  { '^', "\\textasciicircum{}" },
  { '~', "\\textasciitilde{}" },
  { '<', "\\textless{}" },
  { '>', "\\textgreater{}" },
  { '|', "\\textbar{}" },
  { '"', "\\textquotedbl{}" },
  { '`', "\\textasciigrave{}" },
  { '\'', "\\textquotesingle{}" },
  { '\n', "$\\hookleftarrow$" },
  { 0x03B5, "$\\varepsilon$" },
  { 0x03C4, "$\\tau$" },
  { 0x2013, "\\textendash{}" },
  { 0x2019, "\\textquoteright{}" },
  { 0x201C, "\\textquotedblleft{}" },
  { 0x201D, "\\textquotedblright{}" },
  { 0x2026, "\\dots{}" },
  { 0x2192, "$\\rightarrow$" },
  { 0x21B5, "$\\hookleftarrow$" },
  { 0x2212, "$-$" },
  { 0x221E, "$\\infty$" },
  { 0x2227, "$\\wedge$" },
  { 0x2229, "$\\cap$" },
  { 0x2264, "$\\le$" },
  { 0x2265, "$\\ge$" },
  { 0x22A5, "$\\bot$" },
};

/* Latin-1 and Latin Extended-A, but for the letters that the T1 fonts lack. */
static gboolean
is_latin (gunichar c)
{
  return c < 0x17F && !g_utf8_strchr ("ĦħĸĿŀŉŦŧ", -1, c);
}

static const char *
command_for (gunichar c)
{
  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    if (commands[i].character == c)
      return commands[i].tex;
  return g_unichar_iscntrl (c) ? " " : NULL;
}

void
tfsm_tex_append (GString *tex, const char *text, GHashTable *foreign)
{
  for (const char *at = text; *at; at = g_utf8_next_char (at))
    {
      gunichar c = g_utf8_get_char (at);

      if (command_for (c))
        {
          g_string_append (tex, command_for (c));
          continue;
        }
      if (strchr ("#$%&_{}", *at))
        g_string_append_c (tex, '\\');
      g_string_append_unichar (tex, c);

      /* These would make ligatures. */
      if ((c == '-' || c == ',') && at[1] == *at)
        g_string_append (tex, "{}");
      if (!is_latin (c))
        g_hash_table_add (foreign, GUINT_TO_POINTER (c));
    }
}

static int
compare_code_points (gconstpointer a, gconstpointer b)
{
  return GPOINTER_TO_INT (a) - GPOINTER_TO_INT (b);
}

void
tfsm_tex_append_fonts (GString *tex, GHashTable *foreign)
{
  static const char latin[] =
      "\\usepackage[T1]{fontenc}\n\\IfFileExists{lmodern.sty}{\\usepackage{lmodern}}{}\n";
  g_autoptr (GList) characters = g_list_sort (g_hash_table_get_keys (foreign), compare_code_points);
  gboolean wide = FALSE;

  if (!characters)
    {
      g_string_append (tex, latin);
      return;
    }
  g_string_append (tex, "% Some names use characters that pdflatex cannot set: it prints their "
                        "numbers.\n% Compile with lualatex or xelatex, and a font that has them.\n"
                        "\\usepackage{iftex}\n\\ifPDFTeX\n");
  g_string_append (tex, latin);
  for (const GList *link = characters; link; link = link->next)
    {
      gunichar c = GPOINTER_TO_UINT (link->data);

      g_string_append_printf (tex, "\\DeclareUnicodeCharacter{%04X}{{\\tiny[%04X]}}\n", c, c);
      wide |= g_unichar_iswide (c);
    }

  const char *font = wide ? "Noto Sans CJK SC" : "DejaVu Sans";
  g_string_append_printf (
      tex, "\\else\n\\usepackage{fontspec}\n\\IfFontExistsTF{%s}{\\setmainfont{%s}}{}\n\\fi\n",
      font, font);
}
