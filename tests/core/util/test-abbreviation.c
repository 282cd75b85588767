#include "core/util/abbreviation.h"

static double
count_characters (const char *text, gpointer unused)
{
  g_assert_true (g_utf8_validate (text, -1, NULL));
  return (double) g_utf8_strlen (text, -1);
}

static void
assert_abbreviation (const char *name, const char *other, double width, const char *expected)
{
  g_autoptr (GPtrArray) others = g_ptr_array_new ();

  g_ptr_array_add (others, (gpointer) (other ? other : name));

  g_autofree char *text = tfsm_abbreviate (name, others, width, count_characters, NULL);
  g_assert_cmpstr (text, ==, expected);
}

static void
words_that_differ_are_kept (void)
{
  assert_abbreviation ("c1_Closed__c2_SubAck", "c1_Closed__c2_PubAck", 20, "c1_Closed__c2_SubAck");
  assert_abbreviation ("c1_Closed__c2_SubAck", "c1_Closed__c2_PubAck", 10, "…c2_SubAck");
  assert_abbreviation ("ConnectWithWill", "ConnectWithWillRetain", 10, "…WithWill");
  assert_abbreviation ("ConnectWithWillRetain", NULL, 13, "ConnectWith…");
  assert_abbreviation ("abcdefghijklmnop", NULL, 7, "abc…nop");
}

static void
names_that_begin_alike_stay_distinct (void)
{
  static const char *const names[] = {
    "c1_ConnectionClosed__c2_ConnAck",
    "c1_ConnectionClosed__c2_ConnectionClosed",
    "c1_ConnectionClosed__c2_SubAck",
    "c1_ConnectionClosed__c2_SubAck__Pub(c2,topic,bye)",
    "c1_ConnectionClosed__c2_SubAck__Pub(c2,topic,)",
    "c1_ConnectionClosed__c2_UnSubAck",
    "c1_ConnAck__c2_ConnectionClosed",
  };
  g_autoptr (GPtrArray) all = g_ptr_array_new ();
  g_autoptr (GHashTable) seen = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    g_ptr_array_add (all, (gpointer) names[i]);
  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    g_assert_true (
        g_hash_table_add (seen, tfsm_abbreviate (names[i], all, 24, count_characters, NULL)));
}

static void
any_name_fits_any_width (void)
{
  static const char *const names[] = { "", "_", "___é…è__Ünï_ç", "状態遷移図の名前", "a b c d e" };

  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    for (int width = 1; width < 15; width++)
      {
        g_autofree char *text = tfsm_abbreviate (names[i], NULL, width, count_characters, NULL);

        g_assert_cmpfloat (count_characters (text, NULL), <=, width);
      }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/abbreviation/words-that-differ-are-kept", words_that_differ_are_kept);
  g_test_add_func ("/abbreviation/names-that-begin-alike-stay-distinct",
                   names_that_begin_alike_stay_distinct);
  g_test_add_func ("/abbreviation/any-name-fits-any-width", any_name_fits_any_width);
  return g_test_run ();
}
