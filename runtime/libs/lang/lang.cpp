#include "runtime/libs/libraries.h"
#include "runtime/libs/library_function.h"
void jse::libs::installLang(Context&, Object*) {}
void jse::libs::installTest(Context&, Object*) {}
