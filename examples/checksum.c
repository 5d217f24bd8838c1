// A library for `#link`. It links to nothing: the program that loads it has the API.
//
//   cc -shared -fPIC $(pkg-config --cflags jse) checksum.c -o checksum.so

#include "seall.h"

static jseLibFunc(adler32) {
  JSE_FUNC_VAR_NEED(data, jsecontext, 0, JSE_VN_STRING | JSE_VN_BUFFER);
  const uword32 modulus = 65521;
  ulong length = 0;
  const ubyte* bytes = jseGetBuffer(jsecontext, data, &length);
  uword32 low = 1;
  uword32 high = 0;
  for (ulong i = 0; i < length; i++) {
    low = (low + bytes[i]) % modulus;
    high = (high + low) % modulus;
  }
  jseReturnNumber(jsecontext, high << 16 | low);
}

static const struct jseFunctionDescription functions[] = {
    JSE_LIBMETHOD("adler32", adler32, 1, 1, jseDefaultAttr, jseFunc_Secure),
    JSE_FUNC_END,
};

jsebool ExtensionLoadFunc(jseContext jsecontext) {
  jseAddLibrary(jsecontext, "Checksum", functions, NULL, NULL, NULL);
  return True;
}
