// Calls WMLScript bytecode, and plays its browser.
//
//   wml-host "currency.wmlsc#convert(12.5, 'EUR')"

#include <stdio.h>
#include <stdlib.h>

#include "wmlscript.h"

static wsvalue setVariable(wsContext wsc, wsvalue* argv) {
  printf("$%s = %s\n", wsValueGetString(wsc, argv[0]), wsValueGetString(wsc, argv[1]));
  return wsValueNewBool(wsc, True);
}

int main(int argc, char** argv) {
  if (argc != 2) {
    fprintf(stderr, "usage: %s 'URL#function(arguments)'\n", argv[0]);
    return EXIT_FAILURE;
  }
  wsContext wsc = wsNewContext();
  const struct wsBrowser browser = {.setVar = setVariable};
  wsSetBrowser(wsc, &browser);

  wsvalue result = wsInterpURL(wsc, argv[1]);
  wsvalue text = wsConvertToString(wsc, result);
  const wsbool isValid = wsValueType(wsc, text) == WS_VT_STRING;
  if (isValid) {
    puts(wsValueGetString(wsc, text));
  }
  wsDestroyValue(wsc, text);
  wsDestroyValue(wsc, result);
  wsDeleteContext(wsc);
  return isValid ? EXIT_SUCCESS : EXIT_FAILURE;
}
