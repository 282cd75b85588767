#include "core/util/union-find.h"

TfsmId *
tfsm_sets_new (guint count)
{
  TfsmId *parents = g_new (TfsmId, count);

  for (TfsmId id = 0; id < count; id++)
    parents[id] = id;
  return parents;
}

static TfsmId
find_root (TfsmId *parents, TfsmId id)
{
  while (parents[id] != id)
    {
      parents[id] = parents[parents[id]];
      id = parents[id];
    }
  return id;
}

gboolean
tfsm_sets_join (TfsmId *sets, TfsmId a, TfsmId b)
{
  a = find_root (sets, a);
  b = find_root (sets, b);
  sets[MAX (a, b)] = MIN (a, b);
  return a != b;
}

gboolean
tfsm_sets_are_joined (TfsmId *sets, TfsmId a, TfsmId b)
{
  return find_root (sets, a) == find_root (sets, b);
}
