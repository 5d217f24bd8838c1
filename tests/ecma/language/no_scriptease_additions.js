// needs: compiler
assertThrows(SyntaxError, function () { eval("({ 1, 2 })"); });
assertThrows(SyntaxError, function () { eval("cFunction f() {}"); });
assertEqual([]._class, undefined);
assertEqual([]["_class"], undefined);
