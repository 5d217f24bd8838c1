/* Link data for a host that is to be debugged, and has none of its own. */

#ifndef JSE_SECLIB_H
#define JSE_SECLIB_H

#include "../debugme.h"

struct ToolkitAppData {
  struct debugMe* debugme;
};

#endif
