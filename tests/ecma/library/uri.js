(function encodes() {
  assertEqual(encodeURI("a/b?c=\xe9 #\ud83d\ude00"), "a/b?c=%C3%A9%20#%F0%9F%98%80");
  assertEqual(encodeURIComponent("a/b?(\0)"), "a%2Fb%3F(%00)");
  assertThrows(URIError, function () { encodeURI("\ud83d"); });
})();

(function decodes() {
  assertEqual(decodeURI("%2f%41%c3%a9%F0%9F%98%80"), "%2fA\xe9\ud83d\ude00");
  assertEqual(decodeURIComponent("%2f+"), "/+");
  ["%", "%4", "%zz", "%80", "%C3", "%C3x", "%C0%80", "%ED%A0%80", "%F4%90%80%80"].forEach(
      function (text) {
        assertThrows(URIError, function () { decodeURI(text); }, text);
      });
})();

(function escapes() {
  assertEqual(escape("a@/ \xe9\u0100"), "a@/%20%E9%u0100");
  assertEqual(unescape("%20%e9%u0100%u01%4%"), " \xe9\u0100%u01%4%");
})();
