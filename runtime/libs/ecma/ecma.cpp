#include "runtime/libs/libraries.h"
#include "runtime/libs/library_function.h"
void jse::libs::installEcma(Context&, Object*) {}
