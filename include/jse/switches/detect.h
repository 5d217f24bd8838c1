/* Finds out whether the host has switches for the libraries.
 * A part of selibdef.h, made by tools/switches/generate.py. */

/* clang-format off */
#if defined(JSE_ECMA_ALL) || defined(JSE_ECMA_BUFFER) || defined(JSE_ECMA_DATE) || \
    defined(JSE_ECMA_JSON) || defined(JSE_ECMA_MATH) || defined(JSE_ECMA_REGEXP) || \
    defined(JSE_ECMA_TYPEDARRAY) || defined(JSE_ECMA_URI) || defined(JSE_ECMA_ANNEXB)
#define JSE_HAS_ECMA_SWITCHES
#endif
#if defined(JSE_ECMA_ARRAY) || defined(JSE_ECMA_BOOLEAN) || defined(JSE_ECMA_ESCAPE) || \
    defined(JSE_ECMA_EVAL) || defined(JSE_ECMA_FUNCTION) || defined(JSE_ECMA_ISFINITE) || \
    defined(JSE_ECMA_ISNAN) || defined(JSE_ECMA_NUMBER) || defined(JSE_ECMA_OBJECT)
#define JSE_HAS_ECMA_SWITCHES
#endif
#if defined(JSE_ECMA_PARSEFLOAT) || defined(JSE_ECMA_PARSEINT) || defined(JSE_ECMA_STRING) || \
    defined(JSE_ECMA_TRANSCENDENTAL) || defined(JSE_ECMA_UNESCAPE)
#define JSE_HAS_ECMA_SWITCHES
#endif
#if defined(JSE_HAS_ECMA_SWITCHES) || defined(JSE_LANG_ALL) || defined(JSE_TEST_ALL) || \
    defined(JSE_DSP_ALL) || defined(JSE_CLIB_ALL) || defined(JSE_SELIB_ALL) || \
    defined(JSE_SCREEN_ALL) || defined(JSE_CLIB_ABORT) || defined(JSE_CLIB_ABS)
#define JSE_HAS_LIBRARY_SWITCHES
#endif
#if defined(JSE_CLIB_ACOS) || defined(JSE_CLIB_ASCTIME) || defined(JSE_CLIB_ASIN) || \
    defined(JSE_CLIB_ASSERT) || defined(JSE_CLIB_ATAN) || defined(JSE_CLIB_ATAN2) || \
    defined(JSE_CLIB_ATEXIT) || defined(JSE_CLIB_ATOF) || defined(JSE_CLIB_ATOI)
#define JSE_HAS_LIBRARY_SWITCHES
#endif
#if defined(JSE_CLIB_ATOL) || defined(JSE_CLIB_BSEARCH) || defined(JSE_CLIB_CEIL) || \
    defined(JSE_CLIB_CHDIR) || defined(JSE_CLIB_CLEARERR) || defined(JSE_CLIB_CLOCK) || \
    defined(JSE_CLIB_COS) || defined(JSE_CLIB_COSH) || defined(JSE_CLIB_CTIME)
#define JSE_HAS_LIBRARY_SWITCHES
#endif
#if defined(JSE_CLIB_DIFFTIME) || defined(JSE_CLIB_DIV) || defined(JSE_CLIB_ERRNO) || \
    defined(JSE_CLIB_EXIT) || defined(JSE_CLIB_EXP) || defined(JSE_CLIB_FABS) || \
    defined(JSE_CLIB_FCLOSE) || defined(JSE_CLIB_FEOF) || defined(JSE_CLIB_FERROR)
#define JSE_HAS_LIBRARY_SWITCHES
#endif
#if defined(JSE_CLIB_FFLUSH) || defined(JSE_CLIB_FGETC) || defined(JSE_CLIB_FGETPOS) || \
    defined(JSE_CLIB_FGETS) || defined(JSE_CLIB_FLOCK) || defined(JSE_CLIB_FLOOR) || \
    defined(JSE_CLIB_FMOD) || defined(JSE_CLIB_FOPEN) || defined(JSE_CLIB_FPRINTF)
#define JSE_HAS_LIBRARY_SWITCHES
#endif
#if defined(JSE_CLIB_FPUTC) || defined(JSE_CLIB_FPUTS) || defined(JSE_CLIB_FREAD) || \
    defined(JSE_CLIB_FREOPEN) || defined(JSE_CLIB_FREXP) || defined(JSE_CLIB_FSCANF) || \
    defined(JSE_CLIB_FSEEK) || defined(JSE_CLIB_FSETPOS) || defined(JSE_CLIB_FTELL)
#define JSE_HAS_LIBRARY_SWITCHES
#endif
#if defined(JSE_CLIB_FWRITE) || defined(JSE_CLIB_GETC) || defined(JSE_CLIB_GETCH) || \
    defined(JSE_CLIB_GETCHAR) || defined(JSE_CLIB_GETCHE) || defined(JSE_CLIB_GETCWD) || \
    defined(JSE_CLIB_GETENV) || defined(JSE_CLIB_GETS) || defined(JSE_CLIB_GMTIME)
#define JSE_HAS_LIBRARY_SWITCHES
#endif
#if defined(JSE_CLIB_ISALNUM) || defined(JSE_CLIB_ISALPHA) || defined(JSE_CLIB_ISASCII) || \
    defined(JSE_CLIB_ISCNTRL) || defined(JSE_CLIB_ISDIGIT) || defined(JSE_CLIB_ISGRAPH) || \
    defined(JSE_CLIB_ISLOWER) || defined(JSE_CLIB_ISPRINT) || defined(JSE_CLIB_ISPUNCT)
#define JSE_HAS_LIBRARY_SWITCHES
#endif
#if defined(JSE_CLIB_ISSPACE) || defined(JSE_CLIB_ISUPPER) || defined(JSE_CLIB_ISXDIGIT) || \
    defined(JSE_CLIB_KBHIT) || defined(JSE_CLIB_LABS) || defined(JSE_CLIB_LDEXP) || \
    defined(JSE_CLIB_LDIV) || defined(JSE_CLIB_LOCALTIME) || defined(JSE_CLIB_LOG)
#define JSE_HAS_LIBRARY_SWITCHES
#endif
#if defined(JSE_CLIB_LOG10) || defined(JSE_CLIB_MAX) || defined(JSE_CLIB_MEMCHR) || \
    defined(JSE_CLIB_MEMCMP) || defined(JSE_CLIB_MEMCPY) || defined(JSE_CLIB_MEMMOVE) || \
    defined(JSE_CLIB_MEMSET) || defined(JSE_CLIB_MIN) || defined(JSE_CLIB_MKDIR)
#define JSE_HAS_LIBRARY_SWITCHES
#endif
#if defined(JSE_CLIB_MKTIME) || defined(JSE_CLIB_MODF) || defined(JSE_CLIB_PERROR) || \
    defined(JSE_CLIB_POW) || defined(JSE_CLIB_PRINTF) || defined(JSE_CLIB_PUTC) || \
    defined(JSE_CLIB_PUTCHAR) || defined(JSE_CLIB_PUTENV) || defined(JSE_CLIB_PUTS)
#define JSE_HAS_LIBRARY_SWITCHES
#endif
#if defined(JSE_CLIB_QSORT) || defined(JSE_CLIB_RAND) || defined(JSE_CLIB_REMOVE) || \
    defined(JSE_CLIB_RENAME) || defined(JSE_CLIB_REWIND) || defined(JSE_CLIB_RMDIR) || \
    defined(JSE_CLIB_RSPRINTF) || defined(JSE_CLIB_RVSPRINTF) || defined(JSE_CLIB_SCANF)
#define JSE_HAS_LIBRARY_SWITCHES
#endif
#if defined(JSE_CLIB_SIN) || defined(JSE_CLIB_SINH) || defined(JSE_CLIB_SPRINTF) || \
    defined(JSE_CLIB_SQRT) || defined(JSE_CLIB_SRAND) || defined(JSE_CLIB_SSCANF) || \
    defined(JSE_CLIB_STRCAT) || defined(JSE_CLIB_STRCHR) || defined(JSE_CLIB_STRCMP)
#define JSE_HAS_LIBRARY_SWITCHES
#endif
#if defined(JSE_CLIB_STRCMPI) || defined(JSE_CLIB_STRCPY) || defined(JSE_CLIB_STRCSPN) || \
    defined(JSE_CLIB_STRERROR) || defined(JSE_CLIB_STRFTIME) || defined(JSE_CLIB_STRICMP) || \
    defined(JSE_CLIB_STRLEN) || defined(JSE_CLIB_STRLWR) || defined(JSE_CLIB_STRNCAT)
#define JSE_HAS_LIBRARY_SWITCHES
#endif
#if defined(JSE_CLIB_STRNCMP) || defined(JSE_CLIB_STRNCMPI) || defined(JSE_CLIB_STRNCPY) || \
    defined(JSE_CLIB_STRNICMP) || defined(JSE_CLIB_STRPBRK) || defined(JSE_CLIB_STRRCHR) || \
    defined(JSE_CLIB_STRSPN) || defined(JSE_CLIB_STRSTR) || defined(JSE_CLIB_STRSTRI)
#define JSE_HAS_LIBRARY_SWITCHES
#endif
#if defined(JSE_CLIB_STRTOD) || defined(JSE_CLIB_STRTOK) || defined(JSE_CLIB_STRTOL) || \
    defined(JSE_CLIB_STRTOUL) || defined(JSE_CLIB_STRUPR) || defined(JSE_CLIB_SYSTEM) || \
    defined(JSE_CLIB_TAN) || defined(JSE_CLIB_TANH) || defined(JSE_CLIB_TIME)
#define JSE_HAS_LIBRARY_SWITCHES
#endif
#if defined(JSE_CLIB_TMPFILE) || defined(JSE_CLIB_TMPNAM) || defined(JSE_CLIB_TOASCII) || \
    defined(JSE_CLIB_TOLOWER) || defined(JSE_CLIB_TOUPPER) || defined(JSE_CLIB_UNGETC) || \
    defined(JSE_CLIB_VA_ARG) || defined(JSE_CLIB_VA_END) || defined(JSE_CLIB_VA_START)
#define JSE_HAS_LIBRARY_SWITCHES
#endif
#if defined(JSE_CLIB_VFPRINTF) || defined(JSE_CLIB_VFSCANF) || defined(JSE_CLIB_VPRINTF) || \
    defined(JSE_CLIB_VSCANF) || defined(JSE_CLIB_VSPRINTF) || defined(JSE_CLIB_VSSCANF) || \
    defined(JSE_LANG_DEFINED) || defined(JSE_LANG_GETARRAYLENGTH) || defined(JSE_LANG_GETATTRIBUTES)
#define JSE_HAS_LIBRARY_SWITCHES
#endif
#if defined(JSE_LANG_SETARRAYLENGTH) || defined(JSE_LANG_SETATTRIBUTES) || defined(JSE_LANG_TOBOOLEAN) || \
    defined(JSE_LANG_TOBUFFER) || defined(JSE_LANG_TOBYTES) || defined(JSE_LANG_TOINT32) || \
    defined(JSE_LANG_TOINTEGER) || defined(JSE_LANG_TONUMBER) || defined(JSE_LANG_TOOBJECT)
#define JSE_HAS_LIBRARY_SWITCHES
#endif
#if defined(JSE_LANG_TOPRIMITIVE) || defined(JSE_LANG_TOSTRING) || defined(JSE_LANG_TOUINT16) || \
    defined(JSE_LANG_TOUINT32) || defined(JSE_LANG_UNDEFINE) || defined(JSE_SCREEN_CLEAR) || \
    defined(JSE_SCREEN_CURSOR) || defined(JSE_SCREEN_SETBACKGROUND) || defined(JSE_SCREEN_SETFOREGROUND)
#define JSE_HAS_LIBRARY_SWITCHES
#endif
#if defined(JSE_SCREEN_SIZE) || defined(JSE_SCREEN_WRITE) || defined(JSE_SCREEN_WRITELN) || \
    defined(JSE_SELIB_BLOBDESCRIPTOR) || defined(JSE_SELIB_BLOB_GET) || defined(JSE_SELIB_BLOB_PUT) || \
    defined(JSE_SELIB_BLOB_SIZE) || defined(JSE_SELIB_DIRECTORY) || defined(JSE_SELIB_DYNAMICLINK)
#define JSE_HAS_LIBRARY_SWITCHES
#endif
#if defined(JSE_SELIB_FULLPATH) || defined(JSE_SELIB_GETOBJECTPROPERTIES) || defined(JSE_SELIB_INSECURITY) || \
    defined(JSE_SELIB_INTERPRET) || defined(JSE_SELIB_INTERPRETINNEWTHREAD) || defined(JSE_SELIB_PEEK) || \
    defined(JSE_SELIB_POINTER) || defined(JSE_SELIB_POKE) || defined(JSE_SELIB_SPAWN)
#define JSE_HAS_LIBRARY_SWITCHES
#endif
#if defined(JSE_SELIB_SPLITFILENAME) || defined(JSE_SELIB_SUSPEND) || defined(JSE_TEST_ASSERT) || \
    defined(JSE_TEST_ASSERTNUMEQUAL) || defined(JSE_CLIB_PUTEN) || defined(JSE_COM_ALL) || \
    defined(JSE_DOS_ALL) || defined(JSE_GD_ALL) || defined(JSE_MAC_ALL)
#define JSE_HAS_LIBRARY_SWITCHES
#endif
#if defined(JSE_MD5_ALL) || defined(JSE_NLM_ALL) || defined(JSE_ODBC_ALL) || \
    defined(JSE_OS2_ALL) || defined(JSE_SOCKET_ALL) || defined(JSE_UNIX_ALL) || \
    defined(JSE_UUCODE_ALL) || defined(JSE_WIN_ALL)
#define JSE_HAS_LIBRARY_SWITCHES
#endif
