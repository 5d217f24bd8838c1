/* The LoadLibrary_ calls of a host that has switches.
 * A part of selibdef.h, made by tools/switches/generate.py. */

/* clang-format off */
#ifdef JSE_LOADER
JSE_LOADER jseLoadChosen(jseContext jsecontext, const char* const* names) {
#ifdef JSE_HAS_ECMA_SWITCHES
  static const char* const jseRemovedNames[] = {
#ifndef JSE_ECMA_DATE
    "Date",
#endif
#ifndef JSE_ECMA_JSON
    "JSON",
#endif
#ifndef JSE_ECMA_MATH
    "Math",
#endif
#ifndef JSE_ECMA_REGEXP
    "RegExp",
#endif
#ifndef JSE_ECMA_TYPEDARRAY
    "ArrayBuffer",
    "DataView",
    "Int8Array",
    "Uint8Array",
    "Uint8ClampedArray",
    "Int16Array",
    "Uint16Array",
    "Int32Array",
    "Uint32Array",
    "Float32Array",
    "Float64Array",
#endif
#ifndef JSE_ECMA_URI
    "decodeURI",
    "decodeURIComponent",
    "encodeURI",
    "encodeURIComponent",
#endif
    NULL};
  if (!jseRemoveStandardNames(jsecontext, jseRemovedNames)) {
    return False;
  }
#endif
  return jseLoadLibraryNames(jsecontext, names);
}

#define LoadLibrary_Lang jseLoadChosen_Lang
JSE_LOADER LoadLibrary_Lang(jseContext jsecontext) {
  static const char* const jseNamesOfLang[] = {
#ifdef JSE_LANG_DEFINED
    "defined",
#endif
#ifdef JSE_LANG_GETARRAYLENGTH
    "getArrayLength",
#endif
#ifdef JSE_LANG_GETATTRIBUTES
    "getAttributes",
#endif
#ifdef JSE_LANG_SETARRAYLENGTH
    "setArrayLength",
#endif
#ifdef JSE_LANG_SETATTRIBUTES
    "setAttributes",
#endif
#ifdef JSE_LANG_TOBOOLEAN
    "ToBoolean",
#endif
#ifdef JSE_LANG_TOBUFFER
    "ToBuffer",
#endif
#ifdef JSE_LANG_TOBYTES
    "ToBytes",
#endif
#ifdef JSE_LANG_TOINT32
    "ToInt32",
#endif
#ifdef JSE_LANG_TOINTEGER
    "ToInteger",
#endif
#ifdef JSE_LANG_TONUMBER
    "ToNumber",
#endif
#ifdef JSE_LANG_TOOBJECT
    "ToObject",
#endif
#ifdef JSE_LANG_TOPRIMITIVE
    "ToPrimitive",
#endif
#ifdef JSE_LANG_TOSTRING
    "ToString",
#endif
#ifdef JSE_LANG_TOUINT16
    "ToUint16",
#endif
#ifdef JSE_LANG_TOUINT32
    "ToUint32",
#endif
#ifdef JSE_LANG_UNDEFINE
    "undefine",
#endif
    NULL};
  return jseLoadChosen(jsecontext, jseNamesOfLang);
}

#define LoadLibrary_Ecma jseLoadChosen_Ecma
JSE_LOADER LoadLibrary_Ecma(jseContext jsecontext) {
  static const char* const jseNamesOfEcma[] = {
#ifdef JSE_ECMA_ALL
    "ArrayLengthError",
    "ConversionError",
    "RegExpError",
    "SecurityError",
#endif
#ifdef JSE_ECMA_BUFFER
    "Buffer",
#endif
#ifdef JSE_ECMA_DATE
    "Date.fromSystem",
    "Date.prototype.toSystem",
#endif
    NULL};
  return jseLoadChosen(jsecontext, jseNamesOfEcma);
}

#define LoadLibrary_Test jseLoadChosen_Test
JSE_LOADER LoadLibrary_Test(jseContext jsecontext) {
  static const char* const jseNamesOfTest[] = {
#ifdef JSE_TEST_ASSERT
    "Test.assert",
#endif
#ifdef JSE_TEST_ASSERTNUMEQUAL
    "Test.assertNumEqual",
#endif
    NULL};
  return jseLoadChosen(jsecontext, jseNamesOfTest);
}

#define LoadLibrary_DSP jseLoadChosen_DSP
JSE_LOADER LoadLibrary_DSP(jseContext jsecontext) {
  static const char* const jseNamesOfDSP[] = {
#ifdef JSE_DSP_ALL
    "DSP",
#endif
    NULL};
  return jseLoadChosen(jsecontext, jseNamesOfDSP);
}

#define LoadLibrary_Clib jseLoadChosen_Clib
JSE_LOADER LoadLibrary_Clib(jseContext jsecontext) {
  static const char* const jseNamesOfClib[] = {
#ifdef JSE_CLIB_ABORT
    "Clib.abort",
#endif
#ifdef JSE_CLIB_ABS
    "Clib.abs",
#endif
#ifdef JSE_CLIB_ACOS
    "Clib.acos",
#endif
#ifdef JSE_CLIB_ASCTIME
    "Clib.asctime",
#endif
#ifdef JSE_CLIB_ASIN
    "Clib.asin",
#endif
#ifdef JSE_CLIB_ASSERT
    "Clib.assert",
#endif
#ifdef JSE_CLIB_ATAN
    "Clib.atan",
#endif
#ifdef JSE_CLIB_ATAN2
    "Clib.atan2",
#endif
#ifdef JSE_CLIB_ATEXIT
    "Clib.atexit",
#endif
#ifdef JSE_CLIB_ATOF
    "Clib.atof",
#endif
#ifdef JSE_CLIB_ATOI
    "Clib.atoi",
#endif
#ifdef JSE_CLIB_ATOL
    "Clib.atol",
#endif
#ifdef JSE_CLIB_BSEARCH
    "Clib.bsearch",
#endif
#ifdef JSE_CLIB_CEIL
    "Clib.ceil",
#endif
#ifdef JSE_CLIB_CHDIR
    "Clib.chdir",
#endif
#ifdef JSE_CLIB_CLEARERR
    "Clib.clearerr",
#endif
#ifdef JSE_CLIB_CLOCK
    "Clib.clock",
#endif
#ifdef JSE_CLIB_COS
    "Clib.cos",
#endif
#ifdef JSE_CLIB_COSH
    "Clib.cosh",
#endif
#ifdef JSE_CLIB_CTIME
    "Clib.ctime",
#endif
#ifdef JSE_CLIB_DIFFTIME
    "Clib.difftime",
#endif
#ifdef JSE_CLIB_DIV
    "Clib.div",
#endif
#ifdef JSE_CLIB_ERRNO
    "Clib.errno",
#endif
#ifdef JSE_CLIB_EXIT
    "Clib.exit",
#endif
#ifdef JSE_CLIB_EXP
    "Clib.exp",
#endif
#ifdef JSE_CLIB_FABS
    "Clib.fabs",
#endif
#ifdef JSE_CLIB_FCLOSE
    "Clib.fclose",
#endif
#ifdef JSE_CLIB_FEOF
    "Clib.feof",
#endif
#ifdef JSE_CLIB_FERROR
    "Clib.ferror",
#endif
#ifdef JSE_CLIB_FFLUSH
    "Clib.fflush",
#endif
#ifdef JSE_CLIB_FGETC
    "Clib.fgetc",
#endif
#ifdef JSE_CLIB_FGETPOS
    "Clib.fgetpos",
#endif
#ifdef JSE_CLIB_FGETS
    "Clib.fgets",
#endif
#ifdef JSE_CLIB_FLOCK
    "Clib.flock",
#endif
#ifdef JSE_CLIB_FLOOR
    "Clib.floor",
#endif
#ifdef JSE_CLIB_FMOD
    "Clib.fmod",
#endif
#ifdef JSE_CLIB_FOPEN
    "Clib.fopen",
#endif
#ifdef JSE_CLIB_FPRINTF
    "Clib.fprintf",
#endif
#ifdef JSE_CLIB_FPUTC
    "Clib.fputc",
#endif
#ifdef JSE_CLIB_FPUTS
    "Clib.fputs",
#endif
#ifdef JSE_CLIB_FREAD
    "Clib.fread",
#endif
#ifdef JSE_CLIB_FREOPEN
    "Clib.freopen",
#endif
#ifdef JSE_CLIB_FREXP
    "Clib.frexp",
#endif
#ifdef JSE_CLIB_FSCANF
    "Clib.fscanf",
#endif
#ifdef JSE_CLIB_FSEEK
    "Clib.fseek",
#endif
#ifdef JSE_CLIB_FSETPOS
    "Clib.fsetpos",
#endif
#ifdef JSE_CLIB_FTELL
    "Clib.ftell",
#endif
#ifdef JSE_CLIB_FWRITE
    "Clib.fwrite",
#endif
#ifdef JSE_CLIB_GETC
    "Clib.getc",
#endif
#ifdef JSE_CLIB_GETCH
    "Clib.getch",
#endif
#ifdef JSE_CLIB_GETCHAR
    "Clib.getchar",
#endif
#ifdef JSE_CLIB_GETCHE
    "Clib.getche",
#endif
#ifdef JSE_CLIB_GETCWD
    "Clib.getcwd",
#endif
#ifdef JSE_CLIB_GETENV
    "Clib.getenv",
#endif
#ifdef JSE_CLIB_GETS
    "Clib.gets",
#endif
#ifdef JSE_CLIB_GMTIME
    "Clib.gmtime",
#endif
#ifdef JSE_CLIB_ISALNUM
    "Clib.isalnum",
#endif
#ifdef JSE_CLIB_ISALPHA
    "Clib.isalpha",
#endif
#ifdef JSE_CLIB_ISASCII
    "Clib.isascii",
#endif
#ifdef JSE_CLIB_ISCNTRL
    "Clib.iscntrl",
#endif
#ifdef JSE_CLIB_ISDIGIT
    "Clib.isdigit",
#endif
#ifdef JSE_CLIB_ISGRAPH
    "Clib.isgraph",
#endif
#ifdef JSE_CLIB_ISLOWER
    "Clib.islower",
#endif
#ifdef JSE_CLIB_ISPRINT
    "Clib.isprint",
#endif
#ifdef JSE_CLIB_ISPUNCT
    "Clib.ispunct",
#endif
#ifdef JSE_CLIB_ISSPACE
    "Clib.isspace",
#endif
#ifdef JSE_CLIB_ISUPPER
    "Clib.isupper",
#endif
#ifdef JSE_CLIB_ISXDIGIT
    "Clib.isxdigit",
#endif
#ifdef JSE_CLIB_KBHIT
    "Clib.kbhit",
#endif
#ifdef JSE_CLIB_LABS
    "Clib.labs",
#endif
#ifdef JSE_CLIB_LDEXP
    "Clib.ldexp",
#endif
#ifdef JSE_CLIB_LDIV
    "Clib.ldiv",
#endif
#ifdef JSE_CLIB_LOCALTIME
    "Clib.localtime",
#endif
#ifdef JSE_CLIB_LOG
    "Clib.log",
#endif
#ifdef JSE_CLIB_LOG10
    "Clib.log10",
#endif
#ifdef JSE_CLIB_MAX
    "Clib.max",
#endif
#ifdef JSE_CLIB_MEMCHR
    "Clib.memchr",
#endif
#ifdef JSE_CLIB_MEMCMP
    "Clib.memcmp",
#endif
#ifdef JSE_CLIB_MEMCPY
    "Clib.memcpy",
#endif
#ifdef JSE_CLIB_MEMMOVE
    "Clib.memmove",
#endif
#ifdef JSE_CLIB_MEMSET
    "Clib.memset",
#endif
#ifdef JSE_CLIB_MIN
    "Clib.min",
#endif
#ifdef JSE_CLIB_MKDIR
    "Clib.mkdir",
#endif
#ifdef JSE_CLIB_MKTIME
    "Clib.mktime",
#endif
#ifdef JSE_CLIB_MODF
    "Clib.modf",
#endif
#ifdef JSE_CLIB_PERROR
    "Clib.perror",
#endif
#ifdef JSE_CLIB_POW
    "Clib.pow",
#endif
#ifdef JSE_CLIB_PRINTF
    "Clib.printf",
#endif
#ifdef JSE_CLIB_PUTC
    "Clib.putc",
#endif
#ifdef JSE_CLIB_PUTCHAR
    "Clib.putchar",
#endif
#ifdef JSE_CLIB_PUTENV
    "Clib.putenv",
#endif
#ifdef JSE_CLIB_PUTS
    "Clib.puts",
#endif
#ifdef JSE_CLIB_QSORT
    "Clib.qsort",
#endif
#ifdef JSE_CLIB_RAND
    "Clib.rand",
#endif
#ifdef JSE_CLIB_REMOVE
    "Clib.remove",
#endif
#ifdef JSE_CLIB_RENAME
    "Clib.rename",
#endif
#ifdef JSE_CLIB_REWIND
    "Clib.rewind",
#endif
#ifdef JSE_CLIB_RMDIR
    "Clib.rmdir",
#endif
#ifdef JSE_CLIB_RSPRINTF
    "Clib.rsprintf",
#endif
#ifdef JSE_CLIB_RVSPRINTF
    "Clib.rvsprintf",
#endif
#ifdef JSE_CLIB_SCANF
    "Clib.scanf",
#endif
#ifdef JSE_CLIB_SIN
    "Clib.sin",
#endif
#ifdef JSE_CLIB_SINH
    "Clib.sinh",
#endif
#ifdef JSE_CLIB_SPRINTF
    "Clib.sprintf",
#endif
#ifdef JSE_CLIB_SQRT
    "Clib.sqrt",
#endif
#ifdef JSE_CLIB_SRAND
    "Clib.srand",
#endif
#ifdef JSE_CLIB_SSCANF
    "Clib.sscanf",
#endif
#ifdef JSE_CLIB_STRCAT
    "Clib.strcat",
#endif
#ifdef JSE_CLIB_STRCHR
    "Clib.strchr",
#endif
#ifdef JSE_CLIB_STRCMP
    "Clib.strcmp",
#endif
#ifdef JSE_CLIB_STRCMPI
    "Clib.strcmpi",
#endif
#ifdef JSE_CLIB_STRCPY
    "Clib.strcpy",
#endif
#ifdef JSE_CLIB_STRCSPN
    "Clib.strcspn",
#endif
#ifdef JSE_CLIB_STRERROR
    "Clib.strerror",
#endif
#ifdef JSE_CLIB_STRFTIME
    "Clib.strftime",
#endif
#ifdef JSE_CLIB_STRICMP
    "Clib.stricmp",
#endif
#ifdef JSE_CLIB_STRLEN
    "Clib.strlen",
#endif
#ifdef JSE_CLIB_STRLWR
    "Clib.strlwr",
#endif
#ifdef JSE_CLIB_STRNCAT
    "Clib.strncat",
#endif
#ifdef JSE_CLIB_STRNCMP
    "Clib.strncmp",
#endif
#ifdef JSE_CLIB_STRNCMPI
    "Clib.strncmpi",
#endif
#ifdef JSE_CLIB_STRNCPY
    "Clib.strncpy",
#endif
#ifdef JSE_CLIB_STRNICMP
    "Clib.strnicmp",
#endif
#ifdef JSE_CLIB_STRPBRK
    "Clib.strpbrk",
#endif
#ifdef JSE_CLIB_STRRCHR
    "Clib.strrchr",
#endif
#ifdef JSE_CLIB_STRSPN
    "Clib.strspn",
#endif
#ifdef JSE_CLIB_STRSTR
    "Clib.strstr",
#endif
#ifdef JSE_CLIB_STRSTRI
    "Clib.strstri",
#endif
#ifdef JSE_CLIB_STRTOD
    "Clib.strtod",
#endif
#ifdef JSE_CLIB_STRTOK
    "Clib.strtok",
#endif
#ifdef JSE_CLIB_STRTOL
    "Clib.strtol",
#endif
#ifdef JSE_CLIB_STRTOUL
    "Clib.strtoul",
#endif
#ifdef JSE_CLIB_STRUPR
    "Clib.strupr",
#endif
#ifdef JSE_CLIB_SYSTEM
    "Clib.system",
#endif
#ifdef JSE_CLIB_TAN
    "Clib.tan",
#endif
#ifdef JSE_CLIB_TANH
    "Clib.tanh",
#endif
#ifdef JSE_CLIB_TIME
    "Clib.time",
#endif
#ifdef JSE_CLIB_TMPFILE
    "Clib.tmpfile",
#endif
#ifdef JSE_CLIB_TMPNAM
    "Clib.tmpnam",
#endif
#ifdef JSE_CLIB_TOASCII
    "Clib.toascii",
#endif
#ifdef JSE_CLIB_TOLOWER
    "Clib.tolower",
#endif
#ifdef JSE_CLIB_TOUPPER
    "Clib.toupper",
#endif
#ifdef JSE_CLIB_UNGETC
    "Clib.ungetc",
#endif
#ifdef JSE_CLIB_VA_ARG
    "Clib.va_arg",
#endif
#ifdef JSE_CLIB_VA_END
    "Clib.va_end",
#endif
#ifdef JSE_CLIB_VA_START
    "Clib.va_start",
#endif
#ifdef JSE_CLIB_VFPRINTF
    "Clib.vfprintf",
#endif
#ifdef JSE_CLIB_VFSCANF
    "Clib.vfscanf",
#endif
#ifdef JSE_CLIB_VPRINTF
    "Clib.vprintf",
#endif
#ifdef JSE_CLIB_VSCANF
    "Clib.vscanf",
#endif
#ifdef JSE_CLIB_VSPRINTF
    "Clib.vsprintf",
#endif
#ifdef JSE_CLIB_VSSCANF
    "Clib.vsscanf",
#endif
    NULL};
  return jseLoadChosen(jsecontext, jseNamesOfClib);
}

#define LoadLibrary_SElib jseLoadChosen_SElib
JSE_LOADER LoadLibrary_SElib(jseContext jsecontext) {
  static const char* const jseNamesOfSElib[] = {
#ifdef JSE_SELIB_BLOBDESCRIPTOR
    "blobDescriptor",
#endif
#ifdef JSE_SELIB_BLOB_GET
    "Blob.get",
#endif
#ifdef JSE_SELIB_BLOB_PUT
    "Blob.put",
#endif
#ifdef JSE_SELIB_BLOB_SIZE
    "Blob.size",
#endif
#ifdef JSE_SELIB_DIRECTORY
    "SElib.directory",
#endif
#ifdef JSE_SELIB_DYNAMICLINK
    "SElib.dynamicLink",
#endif
#ifdef JSE_SELIB_FULLPATH
    "SElib.fullpath",
#endif
#ifdef JSE_SELIB_GETOBJECTPROPERTIES
    "SElib.getObjectProperties",
#endif
#ifdef JSE_SELIB_INSECURITY
    "SElib.inSecurity",
#endif
#ifdef JSE_SELIB_INTERPRET
    "SElib.interpret",
#endif
#ifdef JSE_SELIB_INTERPRETINNEWTHREAD
    "SElib.interpretInNewThread",
#endif
#ifdef JSE_SELIB_PEEK
    "SElib.peek",
#endif
#ifdef JSE_SELIB_POINTER
    "SElib.pointer",
#endif
#ifdef JSE_SELIB_POKE
    "SElib.poke",
#endif
#ifdef JSE_SELIB_SPAWN
    "SElib.spawn",
#endif
#ifdef JSE_SELIB_SPLITFILENAME
    "SElib.splitFilename",
#endif
#ifdef JSE_SELIB_SUSPEND
    "SElib.suspend",
#endif
    NULL};
  return jseLoadChosen(jsecontext, jseNamesOfSElib);
}

#define LoadLibrary_Screen jseLoadChosen_Screen
JSE_LOADER LoadLibrary_Screen(jseContext jsecontext) {
  static const char* const jseNamesOfScreen[] = {
#ifdef JSE_SCREEN_CLEAR
    "Screen.clear",
#endif
#ifdef JSE_SCREEN_CURSOR
    "Screen.cursor",
#endif
#ifdef JSE_SCREEN_SETBACKGROUND
    "Screen.setBackground",
#endif
#ifdef JSE_SCREEN_SETFOREGROUND
    "Screen.setForeground",
#endif
#ifdef JSE_SCREEN_SIZE
    "Screen.size",
#endif
#ifdef JSE_SCREEN_WRITE
    "Screen.write",
#endif
#ifdef JSE_SCREEN_WRITELN
    "Screen.writeln",
#endif
    NULL};
  return jseLoadChosen(jsecontext, jseNamesOfScreen);
}

#define LoadLibrary_All jseLoadChosen_All
JSE_LOADER LoadLibrary_All(jseContext jsecontext) {
  return LoadLibrary_Lang(jsecontext) &&
         LoadLibrary_Ecma(jsecontext) &&
         LoadLibrary_Test(jsecontext) &&
         LoadLibrary_DSP(jsecontext) &&
         LoadLibrary_Clib(jsecontext) &&
         LoadLibrary_SElib(jsecontext) &&
         LoadLibrary_Screen(jsecontext);
}
#endif
