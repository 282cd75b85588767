#include "core/model/timestamp.h"

int
tfsm_time_compare (TfsmTime a, TfsmTime b)
{
  if (a.units != b.units)
    return a.units < b.units ? -1 : 1;
  return (a.billionths > b.billionths) - (a.billionths < b.billionths);
}

TfsmTime
tfsm_time_add (TfsmTime a, TfsmTime b)
{
  gint32 billionths = a.billionths + b.billionths;

  return (TfsmTime){ a.units + b.units + billionths / TFSM_TIME_SCALE,
                     billionths % TFSM_TIME_SCALE };
}

TfsmTime
tfsm_time_subtract (TfsmTime later, TfsmTime earlier)
{
  TfsmTime delay = { later.units - earlier.units, later.billionths - earlier.billionths };

  if (delay.billionths < 0)
    {
      delay.units--;
      delay.billionths += TFSM_TIME_SCALE;
    }
  return delay;
}

TfsmTick
tfsm_time_to_tick (TfsmTime delay)
{
  return 2 * delay.units + (delay.billionths > 0 ? 1 : 0);
}

TfsmTime
tfsm_time_from_tick (TfsmTick tick)
{
  return (TfsmTime){ tick / 2, tick % 2 ? TFSM_TIME_SCALE / 2 : 0 };
}

char *
tfsm_time_to_string (TfsmTime time)
{
  GString *text = g_string_new (NULL);

  tfsm_number_append (text, time.units);
  if (time.billionths > 0)
    {
      g_string_append_printf (text, ".%0*d", TFSM_TIME_PLACES, time.billionths);
      while (text->str[text->len - 1] == '0')
        g_string_truncate (text, text->len - 1);
    }
  return g_string_free (text, FALSE);
}
