/* Leaves defined just the switches that are on.
 * A part of selibdef.h, made by tools/switches/generate.py. */

/* clang-format off */
#ifdef JSE_SWITCHES_APPLIED
#if defined(JSE_LANG_ALL) && !JSE_IS_ON(JSE_LANG_ALL +)
#undef JSE_LANG_ALL
#endif
#if defined(JSE_ECMA_ALL) && !JSE_IS_ON(JSE_ECMA_ALL +)
#undef JSE_ECMA_ALL
#endif
#if defined(JSE_TEST_ALL) && !JSE_IS_ON(JSE_TEST_ALL +)
#undef JSE_TEST_ALL
#endif
#if defined(JSE_DSP_ALL) && !JSE_IS_ON(JSE_DSP_ALL +)
#undef JSE_DSP_ALL
#endif
#if defined(JSE_CLIB_ALL) && !JSE_IS_ON(JSE_CLIB_ALL +)
#undef JSE_CLIB_ALL
#endif
#if defined(JSE_SELIB_ALL) && !JSE_IS_ON(JSE_SELIB_ALL +)
#undef JSE_SELIB_ALL
#endif
#if defined(JSE_SCREEN_ALL) && !JSE_IS_ON(JSE_SCREEN_ALL +)
#undef JSE_SCREEN_ALL
#endif
#if defined(JSE_CLIB_ABORT) && !JSE_IS_ON(JSE_CLIB_ABORT +)
#undef JSE_CLIB_ABORT
#elif !defined(JSE_CLIB_ABORT) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_ABORT 1
#endif
#if defined(JSE_CLIB_ABS) && !JSE_IS_ON(JSE_CLIB_ABS +)
#undef JSE_CLIB_ABS
#elif !defined(JSE_CLIB_ABS) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_ABS 1
#endif
#if defined(JSE_CLIB_ACOS) && !JSE_IS_ON(JSE_CLIB_ACOS +)
#undef JSE_CLIB_ACOS
#elif !defined(JSE_CLIB_ACOS) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_ACOS 1
#endif
#if defined(JSE_CLIB_ASCTIME) && !JSE_IS_ON(JSE_CLIB_ASCTIME +)
#undef JSE_CLIB_ASCTIME
#elif !defined(JSE_CLIB_ASCTIME) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_ASCTIME 1
#endif
#if defined(JSE_CLIB_ASIN) && !JSE_IS_ON(JSE_CLIB_ASIN +)
#undef JSE_CLIB_ASIN
#elif !defined(JSE_CLIB_ASIN) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_ASIN 1
#endif
#if defined(JSE_CLIB_ASSERT) && !JSE_IS_ON(JSE_CLIB_ASSERT +)
#undef JSE_CLIB_ASSERT
#elif !defined(JSE_CLIB_ASSERT) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_ASSERT 1
#endif
#if defined(JSE_CLIB_ATAN) && !JSE_IS_ON(JSE_CLIB_ATAN +)
#undef JSE_CLIB_ATAN
#elif !defined(JSE_CLIB_ATAN) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_ATAN 1
#endif
#if defined(JSE_CLIB_ATAN2) && !JSE_IS_ON(JSE_CLIB_ATAN2 +)
#undef JSE_CLIB_ATAN2
#elif !defined(JSE_CLIB_ATAN2) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_ATAN2 1
#endif
#if defined(JSE_CLIB_ATEXIT) && !JSE_IS_ON(JSE_CLIB_ATEXIT +)
#undef JSE_CLIB_ATEXIT
#elif !defined(JSE_CLIB_ATEXIT) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_ATEXIT 1
#endif
#if defined(JSE_CLIB_ATOF) && !JSE_IS_ON(JSE_CLIB_ATOF +)
#undef JSE_CLIB_ATOF
#elif !defined(JSE_CLIB_ATOF) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_ATOF 1
#endif
#if defined(JSE_CLIB_ATOI) && !JSE_IS_ON(JSE_CLIB_ATOI +)
#undef JSE_CLIB_ATOI
#elif !defined(JSE_CLIB_ATOI) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_ATOI 1
#endif
#if defined(JSE_CLIB_ATOL) && !JSE_IS_ON(JSE_CLIB_ATOL +)
#undef JSE_CLIB_ATOL
#elif !defined(JSE_CLIB_ATOL) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_ATOL 1
#endif
#if defined(JSE_CLIB_BSEARCH) && !JSE_IS_ON(JSE_CLIB_BSEARCH +)
#undef JSE_CLIB_BSEARCH
#elif !defined(JSE_CLIB_BSEARCH) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_BSEARCH 1
#endif
#if defined(JSE_CLIB_CEIL) && !JSE_IS_ON(JSE_CLIB_CEIL +)
#undef JSE_CLIB_CEIL
#elif !defined(JSE_CLIB_CEIL) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_CEIL 1
#endif
#if defined(JSE_CLIB_CHDIR) && !JSE_IS_ON(JSE_CLIB_CHDIR +)
#undef JSE_CLIB_CHDIR
#elif !defined(JSE_CLIB_CHDIR) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_CHDIR 1
#endif
#if defined(JSE_CLIB_CLEARERR) && !JSE_IS_ON(JSE_CLIB_CLEARERR +)
#undef JSE_CLIB_CLEARERR
#elif !defined(JSE_CLIB_CLEARERR) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_CLEARERR 1
#endif
#if defined(JSE_CLIB_CLOCK) && !JSE_IS_ON(JSE_CLIB_CLOCK +)
#undef JSE_CLIB_CLOCK
#elif !defined(JSE_CLIB_CLOCK) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_CLOCK 1
#endif
#if defined(JSE_CLIB_COS) && !JSE_IS_ON(JSE_CLIB_COS +)
#undef JSE_CLIB_COS
#elif !defined(JSE_CLIB_COS) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_COS 1
#endif
#if defined(JSE_CLIB_COSH) && !JSE_IS_ON(JSE_CLIB_COSH +)
#undef JSE_CLIB_COSH
#elif !defined(JSE_CLIB_COSH) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_COSH 1
#endif
#if defined(JSE_CLIB_CTIME) && !JSE_IS_ON(JSE_CLIB_CTIME +)
#undef JSE_CLIB_CTIME
#elif !defined(JSE_CLIB_CTIME) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_CTIME 1
#endif
#if defined(JSE_CLIB_DIFFTIME) && !JSE_IS_ON(JSE_CLIB_DIFFTIME +)
#undef JSE_CLIB_DIFFTIME
#elif !defined(JSE_CLIB_DIFFTIME) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_DIFFTIME 1
#endif
#if defined(JSE_CLIB_DIV) && !JSE_IS_ON(JSE_CLIB_DIV +)
#undef JSE_CLIB_DIV
#elif !defined(JSE_CLIB_DIV) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_DIV 1
#endif
#if defined(JSE_CLIB_ERRNO) && !JSE_IS_ON(JSE_CLIB_ERRNO +)
#undef JSE_CLIB_ERRNO
#elif !defined(JSE_CLIB_ERRNO) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_ERRNO 1
#endif
#if defined(JSE_CLIB_EXIT) && !JSE_IS_ON(JSE_CLIB_EXIT +)
#undef JSE_CLIB_EXIT
#elif !defined(JSE_CLIB_EXIT) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_EXIT 1
#endif
#if defined(JSE_CLIB_EXP) && !JSE_IS_ON(JSE_CLIB_EXP +)
#undef JSE_CLIB_EXP
#elif !defined(JSE_CLIB_EXP) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_EXP 1
#endif
#if defined(JSE_CLIB_FABS) && !JSE_IS_ON(JSE_CLIB_FABS +)
#undef JSE_CLIB_FABS
#elif !defined(JSE_CLIB_FABS) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_FABS 1
#endif
#if defined(JSE_CLIB_FCLOSE) && !JSE_IS_ON(JSE_CLIB_FCLOSE +)
#undef JSE_CLIB_FCLOSE
#elif !defined(JSE_CLIB_FCLOSE) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_FCLOSE 1
#endif
#if defined(JSE_CLIB_FEOF) && !JSE_IS_ON(JSE_CLIB_FEOF +)
#undef JSE_CLIB_FEOF
#elif !defined(JSE_CLIB_FEOF) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_FEOF 1
#endif
#if defined(JSE_CLIB_FERROR) && !JSE_IS_ON(JSE_CLIB_FERROR +)
#undef JSE_CLIB_FERROR
#elif !defined(JSE_CLIB_FERROR) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_FERROR 1
#endif
#if defined(JSE_CLIB_FFLUSH) && !JSE_IS_ON(JSE_CLIB_FFLUSH +)
#undef JSE_CLIB_FFLUSH
#elif !defined(JSE_CLIB_FFLUSH) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_FFLUSH 1
#endif
#if defined(JSE_CLIB_FGETC) && !JSE_IS_ON(JSE_CLIB_FGETC +)
#undef JSE_CLIB_FGETC
#elif !defined(JSE_CLIB_FGETC) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_FGETC 1
#endif
#if defined(JSE_CLIB_FGETPOS) && !JSE_IS_ON(JSE_CLIB_FGETPOS +)
#undef JSE_CLIB_FGETPOS
#elif !defined(JSE_CLIB_FGETPOS) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_FGETPOS 1
#endif
#if defined(JSE_CLIB_FGETS) && !JSE_IS_ON(JSE_CLIB_FGETS +)
#undef JSE_CLIB_FGETS
#elif !defined(JSE_CLIB_FGETS) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_FGETS 1
#endif
#if defined(JSE_CLIB_FLOCK) && !JSE_IS_ON(JSE_CLIB_FLOCK +)
#undef JSE_CLIB_FLOCK
#elif !defined(JSE_CLIB_FLOCK) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_FLOCK 1
#endif
#if defined(JSE_CLIB_FLOOR) && !JSE_IS_ON(JSE_CLIB_FLOOR +)
#undef JSE_CLIB_FLOOR
#elif !defined(JSE_CLIB_FLOOR) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_FLOOR 1
#endif
#if defined(JSE_CLIB_FMOD) && !JSE_IS_ON(JSE_CLIB_FMOD +)
#undef JSE_CLIB_FMOD
#elif !defined(JSE_CLIB_FMOD) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_FMOD 1
#endif
#if defined(JSE_CLIB_FOPEN) && !JSE_IS_ON(JSE_CLIB_FOPEN +)
#undef JSE_CLIB_FOPEN
#elif !defined(JSE_CLIB_FOPEN) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_FOPEN 1
#endif
#if defined(JSE_CLIB_FPRINTF) && !JSE_IS_ON(JSE_CLIB_FPRINTF +)
#undef JSE_CLIB_FPRINTF
#elif !defined(JSE_CLIB_FPRINTF) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_FPRINTF 1
#endif
#if defined(JSE_CLIB_FPUTC) && !JSE_IS_ON(JSE_CLIB_FPUTC +)
#undef JSE_CLIB_FPUTC
#elif !defined(JSE_CLIB_FPUTC) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_FPUTC 1
#endif
#if defined(JSE_CLIB_FPUTS) && !JSE_IS_ON(JSE_CLIB_FPUTS +)
#undef JSE_CLIB_FPUTS
#elif !defined(JSE_CLIB_FPUTS) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_FPUTS 1
#endif
#if defined(JSE_CLIB_FREAD) && !JSE_IS_ON(JSE_CLIB_FREAD +)
#undef JSE_CLIB_FREAD
#elif !defined(JSE_CLIB_FREAD) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_FREAD 1
#endif
#if defined(JSE_CLIB_FREOPEN) && !JSE_IS_ON(JSE_CLIB_FREOPEN +)
#undef JSE_CLIB_FREOPEN
#elif !defined(JSE_CLIB_FREOPEN) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_FREOPEN 1
#endif
#if defined(JSE_CLIB_FREXP) && !JSE_IS_ON(JSE_CLIB_FREXP +)
#undef JSE_CLIB_FREXP
#elif !defined(JSE_CLIB_FREXP) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_FREXP 1
#endif
#if defined(JSE_CLIB_FSCANF) && !JSE_IS_ON(JSE_CLIB_FSCANF +)
#undef JSE_CLIB_FSCANF
#elif !defined(JSE_CLIB_FSCANF) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_FSCANF 1
#endif
#if defined(JSE_CLIB_FSEEK) && !JSE_IS_ON(JSE_CLIB_FSEEK +)
#undef JSE_CLIB_FSEEK
#elif !defined(JSE_CLIB_FSEEK) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_FSEEK 1
#endif
#if defined(JSE_CLIB_FSETPOS) && !JSE_IS_ON(JSE_CLIB_FSETPOS +)
#undef JSE_CLIB_FSETPOS
#elif !defined(JSE_CLIB_FSETPOS) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_FSETPOS 1
#endif
#if defined(JSE_CLIB_FTELL) && !JSE_IS_ON(JSE_CLIB_FTELL +)
#undef JSE_CLIB_FTELL
#elif !defined(JSE_CLIB_FTELL) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_FTELL 1
#endif
#if defined(JSE_CLIB_FWRITE) && !JSE_IS_ON(JSE_CLIB_FWRITE +)
#undef JSE_CLIB_FWRITE
#elif !defined(JSE_CLIB_FWRITE) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_FWRITE 1
#endif
#if defined(JSE_CLIB_GETC) && !JSE_IS_ON(JSE_CLIB_GETC +)
#undef JSE_CLIB_GETC
#elif !defined(JSE_CLIB_GETC) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_GETC 1
#endif
#if defined(JSE_CLIB_GETCH) && !JSE_IS_ON(JSE_CLIB_GETCH +)
#undef JSE_CLIB_GETCH
#elif !defined(JSE_CLIB_GETCH) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_GETCH 1
#endif
#if defined(JSE_CLIB_GETCHAR) && !JSE_IS_ON(JSE_CLIB_GETCHAR +)
#undef JSE_CLIB_GETCHAR
#elif !defined(JSE_CLIB_GETCHAR) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_GETCHAR 1
#endif
#if defined(JSE_CLIB_GETCHE) && !JSE_IS_ON(JSE_CLIB_GETCHE +)
#undef JSE_CLIB_GETCHE
#elif !defined(JSE_CLIB_GETCHE) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_GETCHE 1
#endif
#if defined(JSE_CLIB_GETCWD) && !JSE_IS_ON(JSE_CLIB_GETCWD +)
#undef JSE_CLIB_GETCWD
#elif !defined(JSE_CLIB_GETCWD) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_GETCWD 1
#endif
#if defined(JSE_CLIB_GETENV) && !JSE_IS_ON(JSE_CLIB_GETENV +)
#undef JSE_CLIB_GETENV
#elif !defined(JSE_CLIB_GETENV) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_GETENV 1
#endif
#if defined(JSE_CLIB_GETS) && !JSE_IS_ON(JSE_CLIB_GETS +)
#undef JSE_CLIB_GETS
#elif !defined(JSE_CLIB_GETS) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_GETS 1
#endif
#if defined(JSE_CLIB_GMTIME) && !JSE_IS_ON(JSE_CLIB_GMTIME +)
#undef JSE_CLIB_GMTIME
#elif !defined(JSE_CLIB_GMTIME) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_GMTIME 1
#endif
#if defined(JSE_CLIB_ISALNUM) && !JSE_IS_ON(JSE_CLIB_ISALNUM +)
#undef JSE_CLIB_ISALNUM
#elif !defined(JSE_CLIB_ISALNUM) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_ISALNUM 1
#endif
#if defined(JSE_CLIB_ISALPHA) && !JSE_IS_ON(JSE_CLIB_ISALPHA +)
#undef JSE_CLIB_ISALPHA
#elif !defined(JSE_CLIB_ISALPHA) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_ISALPHA 1
#endif
#if defined(JSE_CLIB_ISASCII) && !JSE_IS_ON(JSE_CLIB_ISASCII +)
#undef JSE_CLIB_ISASCII
#elif !defined(JSE_CLIB_ISASCII) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_ISASCII 1
#endif
#if defined(JSE_CLIB_ISCNTRL) && !JSE_IS_ON(JSE_CLIB_ISCNTRL +)
#undef JSE_CLIB_ISCNTRL
#elif !defined(JSE_CLIB_ISCNTRL) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_ISCNTRL 1
#endif
#if defined(JSE_CLIB_ISDIGIT) && !JSE_IS_ON(JSE_CLIB_ISDIGIT +)
#undef JSE_CLIB_ISDIGIT
#elif !defined(JSE_CLIB_ISDIGIT) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_ISDIGIT 1
#endif
#if defined(JSE_CLIB_ISGRAPH) && !JSE_IS_ON(JSE_CLIB_ISGRAPH +)
#undef JSE_CLIB_ISGRAPH
#elif !defined(JSE_CLIB_ISGRAPH) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_ISGRAPH 1
#endif
#if defined(JSE_CLIB_ISLOWER) && !JSE_IS_ON(JSE_CLIB_ISLOWER +)
#undef JSE_CLIB_ISLOWER
#elif !defined(JSE_CLIB_ISLOWER) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_ISLOWER 1
#endif
#if defined(JSE_CLIB_ISPRINT) && !JSE_IS_ON(JSE_CLIB_ISPRINT +)
#undef JSE_CLIB_ISPRINT
#elif !defined(JSE_CLIB_ISPRINT) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_ISPRINT 1
#endif
#if defined(JSE_CLIB_ISPUNCT) && !JSE_IS_ON(JSE_CLIB_ISPUNCT +)
#undef JSE_CLIB_ISPUNCT
#elif !defined(JSE_CLIB_ISPUNCT) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_ISPUNCT 1
#endif
#if defined(JSE_CLIB_ISSPACE) && !JSE_IS_ON(JSE_CLIB_ISSPACE +)
#undef JSE_CLIB_ISSPACE
#elif !defined(JSE_CLIB_ISSPACE) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_ISSPACE 1
#endif
#if defined(JSE_CLIB_ISUPPER) && !JSE_IS_ON(JSE_CLIB_ISUPPER +)
#undef JSE_CLIB_ISUPPER
#elif !defined(JSE_CLIB_ISUPPER) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_ISUPPER 1
#endif
#if defined(JSE_CLIB_ISXDIGIT) && !JSE_IS_ON(JSE_CLIB_ISXDIGIT +)
#undef JSE_CLIB_ISXDIGIT
#elif !defined(JSE_CLIB_ISXDIGIT) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_ISXDIGIT 1
#endif
#if defined(JSE_CLIB_KBHIT) && !JSE_IS_ON(JSE_CLIB_KBHIT +)
#undef JSE_CLIB_KBHIT
#elif !defined(JSE_CLIB_KBHIT) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_KBHIT 1
#endif
#if defined(JSE_CLIB_LABS) && !JSE_IS_ON(JSE_CLIB_LABS +)
#undef JSE_CLIB_LABS
#elif !defined(JSE_CLIB_LABS) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_LABS 1
#endif
#if defined(JSE_CLIB_LDEXP) && !JSE_IS_ON(JSE_CLIB_LDEXP +)
#undef JSE_CLIB_LDEXP
#elif !defined(JSE_CLIB_LDEXP) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_LDEXP 1
#endif
#if defined(JSE_CLIB_LDIV) && !JSE_IS_ON(JSE_CLIB_LDIV +)
#undef JSE_CLIB_LDIV
#elif !defined(JSE_CLIB_LDIV) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_LDIV 1
#endif
#if defined(JSE_CLIB_LOCALTIME) && !JSE_IS_ON(JSE_CLIB_LOCALTIME +)
#undef JSE_CLIB_LOCALTIME
#elif !defined(JSE_CLIB_LOCALTIME) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_LOCALTIME 1
#endif
#if defined(JSE_CLIB_LOG) && !JSE_IS_ON(JSE_CLIB_LOG +)
#undef JSE_CLIB_LOG
#elif !defined(JSE_CLIB_LOG) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_LOG 1
#endif
#if defined(JSE_CLIB_LOG10) && !JSE_IS_ON(JSE_CLIB_LOG10 +)
#undef JSE_CLIB_LOG10
#elif !defined(JSE_CLIB_LOG10) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_LOG10 1
#endif
#if defined(JSE_CLIB_MAX) && !JSE_IS_ON(JSE_CLIB_MAX +)
#undef JSE_CLIB_MAX
#elif !defined(JSE_CLIB_MAX) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_MAX 1
#endif
#if defined(JSE_CLIB_MEMCHR) && !JSE_IS_ON(JSE_CLIB_MEMCHR +)
#undef JSE_CLIB_MEMCHR
#elif !defined(JSE_CLIB_MEMCHR) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_MEMCHR 1
#endif
#if defined(JSE_CLIB_MEMCMP) && !JSE_IS_ON(JSE_CLIB_MEMCMP +)
#undef JSE_CLIB_MEMCMP
#elif !defined(JSE_CLIB_MEMCMP) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_MEMCMP 1
#endif
#if defined(JSE_CLIB_MEMCPY) && !JSE_IS_ON(JSE_CLIB_MEMCPY +)
#undef JSE_CLIB_MEMCPY
#elif !defined(JSE_CLIB_MEMCPY) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_MEMCPY 1
#endif
#if defined(JSE_CLIB_MEMMOVE) && !JSE_IS_ON(JSE_CLIB_MEMMOVE +)
#undef JSE_CLIB_MEMMOVE
#elif !defined(JSE_CLIB_MEMMOVE) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_MEMMOVE 1
#endif
#if defined(JSE_CLIB_MEMSET) && !JSE_IS_ON(JSE_CLIB_MEMSET +)
#undef JSE_CLIB_MEMSET
#elif !defined(JSE_CLIB_MEMSET) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_MEMSET 1
#endif
#if defined(JSE_CLIB_MIN) && !JSE_IS_ON(JSE_CLIB_MIN +)
#undef JSE_CLIB_MIN
#elif !defined(JSE_CLIB_MIN) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_MIN 1
#endif
#if defined(JSE_CLIB_MKDIR) && !JSE_IS_ON(JSE_CLIB_MKDIR +)
#undef JSE_CLIB_MKDIR
#elif !defined(JSE_CLIB_MKDIR) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_MKDIR 1
#endif
#if defined(JSE_CLIB_MKTIME) && !JSE_IS_ON(JSE_CLIB_MKTIME +)
#undef JSE_CLIB_MKTIME
#elif !defined(JSE_CLIB_MKTIME) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_MKTIME 1
#endif
#if defined(JSE_CLIB_MODF) && !JSE_IS_ON(JSE_CLIB_MODF +)
#undef JSE_CLIB_MODF
#elif !defined(JSE_CLIB_MODF) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_MODF 1
#endif
#if defined(JSE_CLIB_PERROR) && !JSE_IS_ON(JSE_CLIB_PERROR +)
#undef JSE_CLIB_PERROR
#elif !defined(JSE_CLIB_PERROR) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_PERROR 1
#endif
#if defined(JSE_CLIB_POW) && !JSE_IS_ON(JSE_CLIB_POW +)
#undef JSE_CLIB_POW
#elif !defined(JSE_CLIB_POW) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_POW 1
#endif
#if defined(JSE_CLIB_PRINTF) && !JSE_IS_ON(JSE_CLIB_PRINTF +)
#undef JSE_CLIB_PRINTF
#elif !defined(JSE_CLIB_PRINTF) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_PRINTF 1
#endif
#if defined(JSE_CLIB_PUTC) && !JSE_IS_ON(JSE_CLIB_PUTC +)
#undef JSE_CLIB_PUTC
#elif !defined(JSE_CLIB_PUTC) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_PUTC 1
#endif
#if defined(JSE_CLIB_PUTCHAR) && !JSE_IS_ON(JSE_CLIB_PUTCHAR +)
#undef JSE_CLIB_PUTCHAR
#elif !defined(JSE_CLIB_PUTCHAR) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_PUTCHAR 1
#endif
#if defined(JSE_CLIB_PUTENV) && !JSE_IS_ON(JSE_CLIB_PUTENV +)
#undef JSE_CLIB_PUTENV
#elif !defined(JSE_CLIB_PUTENV) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_PUTENV 1
#endif
#if defined(JSE_CLIB_PUTS) && !JSE_IS_ON(JSE_CLIB_PUTS +)
#undef JSE_CLIB_PUTS
#elif !defined(JSE_CLIB_PUTS) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_PUTS 1
#endif
#if defined(JSE_CLIB_QSORT) && !JSE_IS_ON(JSE_CLIB_QSORT +)
#undef JSE_CLIB_QSORT
#elif !defined(JSE_CLIB_QSORT) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_QSORT 1
#endif
#if defined(JSE_CLIB_RAND) && !JSE_IS_ON(JSE_CLIB_RAND +)
#undef JSE_CLIB_RAND
#elif !defined(JSE_CLIB_RAND) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_RAND 1
#endif
#if defined(JSE_CLIB_REMOVE) && !JSE_IS_ON(JSE_CLIB_REMOVE +)
#undef JSE_CLIB_REMOVE
#elif !defined(JSE_CLIB_REMOVE) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_REMOVE 1
#endif
#if defined(JSE_CLIB_RENAME) && !JSE_IS_ON(JSE_CLIB_RENAME +)
#undef JSE_CLIB_RENAME
#elif !defined(JSE_CLIB_RENAME) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_RENAME 1
#endif
#if defined(JSE_CLIB_REWIND) && !JSE_IS_ON(JSE_CLIB_REWIND +)
#undef JSE_CLIB_REWIND
#elif !defined(JSE_CLIB_REWIND) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_REWIND 1
#endif
#if defined(JSE_CLIB_RMDIR) && !JSE_IS_ON(JSE_CLIB_RMDIR +)
#undef JSE_CLIB_RMDIR
#elif !defined(JSE_CLIB_RMDIR) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_RMDIR 1
#endif
#if defined(JSE_CLIB_RSPRINTF) && !JSE_IS_ON(JSE_CLIB_RSPRINTF +)
#undef JSE_CLIB_RSPRINTF
#elif !defined(JSE_CLIB_RSPRINTF) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_RSPRINTF 1
#endif
#if defined(JSE_CLIB_RVSPRINTF) && !JSE_IS_ON(JSE_CLIB_RVSPRINTF +)
#undef JSE_CLIB_RVSPRINTF
#elif !defined(JSE_CLIB_RVSPRINTF) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_RVSPRINTF 1
#endif
#if defined(JSE_CLIB_SCANF) && !JSE_IS_ON(JSE_CLIB_SCANF +)
#undef JSE_CLIB_SCANF
#elif !defined(JSE_CLIB_SCANF) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_SCANF 1
#endif
#if defined(JSE_CLIB_SIN) && !JSE_IS_ON(JSE_CLIB_SIN +)
#undef JSE_CLIB_SIN
#elif !defined(JSE_CLIB_SIN) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_SIN 1
#endif
#if defined(JSE_CLIB_SINH) && !JSE_IS_ON(JSE_CLIB_SINH +)
#undef JSE_CLIB_SINH
#elif !defined(JSE_CLIB_SINH) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_SINH 1
#endif
#if defined(JSE_CLIB_SPRINTF) && !JSE_IS_ON(JSE_CLIB_SPRINTF +)
#undef JSE_CLIB_SPRINTF
#elif !defined(JSE_CLIB_SPRINTF) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_SPRINTF 1
#endif
#if defined(JSE_CLIB_SQRT) && !JSE_IS_ON(JSE_CLIB_SQRT +)
#undef JSE_CLIB_SQRT
#elif !defined(JSE_CLIB_SQRT) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_SQRT 1
#endif
#if defined(JSE_CLIB_SRAND) && !JSE_IS_ON(JSE_CLIB_SRAND +)
#undef JSE_CLIB_SRAND
#elif !defined(JSE_CLIB_SRAND) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_SRAND 1
#endif
#if defined(JSE_CLIB_SSCANF) && !JSE_IS_ON(JSE_CLIB_SSCANF +)
#undef JSE_CLIB_SSCANF
#elif !defined(JSE_CLIB_SSCANF) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_SSCANF 1
#endif
#if defined(JSE_CLIB_STRCAT) && !JSE_IS_ON(JSE_CLIB_STRCAT +)
#undef JSE_CLIB_STRCAT
#elif !defined(JSE_CLIB_STRCAT) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_STRCAT 1
#endif
#if defined(JSE_CLIB_STRCHR) && !JSE_IS_ON(JSE_CLIB_STRCHR +)
#undef JSE_CLIB_STRCHR
#elif !defined(JSE_CLIB_STRCHR) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_STRCHR 1
#endif
#if defined(JSE_CLIB_STRCMP) && !JSE_IS_ON(JSE_CLIB_STRCMP +)
#undef JSE_CLIB_STRCMP
#elif !defined(JSE_CLIB_STRCMP) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_STRCMP 1
#endif
#if defined(JSE_CLIB_STRCMPI) && !JSE_IS_ON(JSE_CLIB_STRCMPI +)
#undef JSE_CLIB_STRCMPI
#elif !defined(JSE_CLIB_STRCMPI) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_STRCMPI 1
#endif
#if defined(JSE_CLIB_STRCPY) && !JSE_IS_ON(JSE_CLIB_STRCPY +)
#undef JSE_CLIB_STRCPY
#elif !defined(JSE_CLIB_STRCPY) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_STRCPY 1
#endif
#if defined(JSE_CLIB_STRCSPN) && !JSE_IS_ON(JSE_CLIB_STRCSPN +)
#undef JSE_CLIB_STRCSPN
#elif !defined(JSE_CLIB_STRCSPN) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_STRCSPN 1
#endif
#if defined(JSE_CLIB_STRERROR) && !JSE_IS_ON(JSE_CLIB_STRERROR +)
#undef JSE_CLIB_STRERROR
#elif !defined(JSE_CLIB_STRERROR) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_STRERROR 1
#endif
#if defined(JSE_CLIB_STRFTIME) && !JSE_IS_ON(JSE_CLIB_STRFTIME +)
#undef JSE_CLIB_STRFTIME
#elif !defined(JSE_CLIB_STRFTIME) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_STRFTIME 1
#endif
#if defined(JSE_CLIB_STRICMP) && !JSE_IS_ON(JSE_CLIB_STRICMP +)
#undef JSE_CLIB_STRICMP
#elif !defined(JSE_CLIB_STRICMP) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_STRICMP 1
#endif
#if defined(JSE_CLIB_STRLEN) && !JSE_IS_ON(JSE_CLIB_STRLEN +)
#undef JSE_CLIB_STRLEN
#elif !defined(JSE_CLIB_STRLEN) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_STRLEN 1
#endif
#if defined(JSE_CLIB_STRLWR) && !JSE_IS_ON(JSE_CLIB_STRLWR +)
#undef JSE_CLIB_STRLWR
#elif !defined(JSE_CLIB_STRLWR) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_STRLWR 1
#endif
#if defined(JSE_CLIB_STRNCAT) && !JSE_IS_ON(JSE_CLIB_STRNCAT +)
#undef JSE_CLIB_STRNCAT
#elif !defined(JSE_CLIB_STRNCAT) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_STRNCAT 1
#endif
#if defined(JSE_CLIB_STRNCMP) && !JSE_IS_ON(JSE_CLIB_STRNCMP +)
#undef JSE_CLIB_STRNCMP
#elif !defined(JSE_CLIB_STRNCMP) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_STRNCMP 1
#endif
#if defined(JSE_CLIB_STRNCMPI) && !JSE_IS_ON(JSE_CLIB_STRNCMPI +)
#undef JSE_CLIB_STRNCMPI
#elif !defined(JSE_CLIB_STRNCMPI) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_STRNCMPI 1
#endif
#if defined(JSE_CLIB_STRNCPY) && !JSE_IS_ON(JSE_CLIB_STRNCPY +)
#undef JSE_CLIB_STRNCPY
#elif !defined(JSE_CLIB_STRNCPY) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_STRNCPY 1
#endif
#if defined(JSE_CLIB_STRNICMP) && !JSE_IS_ON(JSE_CLIB_STRNICMP +)
#undef JSE_CLIB_STRNICMP
#elif !defined(JSE_CLIB_STRNICMP) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_STRNICMP 1
#endif
#if defined(JSE_CLIB_STRPBRK) && !JSE_IS_ON(JSE_CLIB_STRPBRK +)
#undef JSE_CLIB_STRPBRK
#elif !defined(JSE_CLIB_STRPBRK) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_STRPBRK 1
#endif
#if defined(JSE_CLIB_STRRCHR) && !JSE_IS_ON(JSE_CLIB_STRRCHR +)
#undef JSE_CLIB_STRRCHR
#elif !defined(JSE_CLIB_STRRCHR) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_STRRCHR 1
#endif
#if defined(JSE_CLIB_STRSPN) && !JSE_IS_ON(JSE_CLIB_STRSPN +)
#undef JSE_CLIB_STRSPN
#elif !defined(JSE_CLIB_STRSPN) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_STRSPN 1
#endif
#if defined(JSE_CLIB_STRSTR) && !JSE_IS_ON(JSE_CLIB_STRSTR +)
#undef JSE_CLIB_STRSTR
#elif !defined(JSE_CLIB_STRSTR) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_STRSTR 1
#endif
#if defined(JSE_CLIB_STRSTRI) && !JSE_IS_ON(JSE_CLIB_STRSTRI +)
#undef JSE_CLIB_STRSTRI
#elif !defined(JSE_CLIB_STRSTRI) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_STRSTRI 1
#endif
#if defined(JSE_CLIB_STRTOD) && !JSE_IS_ON(JSE_CLIB_STRTOD +)
#undef JSE_CLIB_STRTOD
#elif !defined(JSE_CLIB_STRTOD) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_STRTOD 1
#endif
#if defined(JSE_CLIB_STRTOK) && !JSE_IS_ON(JSE_CLIB_STRTOK +)
#undef JSE_CLIB_STRTOK
#elif !defined(JSE_CLIB_STRTOK) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_STRTOK 1
#endif
#if defined(JSE_CLIB_STRTOL) && !JSE_IS_ON(JSE_CLIB_STRTOL +)
#undef JSE_CLIB_STRTOL
#elif !defined(JSE_CLIB_STRTOL) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_STRTOL 1
#endif
#if defined(JSE_CLIB_STRTOUL) && !JSE_IS_ON(JSE_CLIB_STRTOUL +)
#undef JSE_CLIB_STRTOUL
#elif !defined(JSE_CLIB_STRTOUL) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_STRTOUL 1
#endif
#if defined(JSE_CLIB_STRUPR) && !JSE_IS_ON(JSE_CLIB_STRUPR +)
#undef JSE_CLIB_STRUPR
#elif !defined(JSE_CLIB_STRUPR) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_STRUPR 1
#endif
#if defined(JSE_CLIB_SYSTEM) && !JSE_IS_ON(JSE_CLIB_SYSTEM +)
#undef JSE_CLIB_SYSTEM
#elif !defined(JSE_CLIB_SYSTEM) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_SYSTEM 1
#endif
#if defined(JSE_CLIB_TAN) && !JSE_IS_ON(JSE_CLIB_TAN +)
#undef JSE_CLIB_TAN
#elif !defined(JSE_CLIB_TAN) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_TAN 1
#endif
#if defined(JSE_CLIB_TANH) && !JSE_IS_ON(JSE_CLIB_TANH +)
#undef JSE_CLIB_TANH
#elif !defined(JSE_CLIB_TANH) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_TANH 1
#endif
#if defined(JSE_CLIB_TIME) && !JSE_IS_ON(JSE_CLIB_TIME +)
#undef JSE_CLIB_TIME
#elif !defined(JSE_CLIB_TIME) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_TIME 1
#endif
#if defined(JSE_CLIB_TMPFILE) && !JSE_IS_ON(JSE_CLIB_TMPFILE +)
#undef JSE_CLIB_TMPFILE
#elif !defined(JSE_CLIB_TMPFILE) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_TMPFILE 1
#endif
#if defined(JSE_CLIB_TMPNAM) && !JSE_IS_ON(JSE_CLIB_TMPNAM +)
#undef JSE_CLIB_TMPNAM
#elif !defined(JSE_CLIB_TMPNAM) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_TMPNAM 1
#endif
#if defined(JSE_CLIB_TOASCII) && !JSE_IS_ON(JSE_CLIB_TOASCII +)
#undef JSE_CLIB_TOASCII
#elif !defined(JSE_CLIB_TOASCII) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_TOASCII 1
#endif
#if defined(JSE_CLIB_TOLOWER) && !JSE_IS_ON(JSE_CLIB_TOLOWER +)
#undef JSE_CLIB_TOLOWER
#elif !defined(JSE_CLIB_TOLOWER) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_TOLOWER 1
#endif
#if defined(JSE_CLIB_TOUPPER) && !JSE_IS_ON(JSE_CLIB_TOUPPER +)
#undef JSE_CLIB_TOUPPER
#elif !defined(JSE_CLIB_TOUPPER) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_TOUPPER 1
#endif
#if defined(JSE_CLIB_UNGETC) && !JSE_IS_ON(JSE_CLIB_UNGETC +)
#undef JSE_CLIB_UNGETC
#elif !defined(JSE_CLIB_UNGETC) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_UNGETC 1
#endif
#if defined(JSE_CLIB_VA_ARG) && !JSE_IS_ON(JSE_CLIB_VA_ARG +)
#undef JSE_CLIB_VA_ARG
#elif !defined(JSE_CLIB_VA_ARG) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_VA_ARG 1
#endif
#if defined(JSE_CLIB_VA_END) && !JSE_IS_ON(JSE_CLIB_VA_END +)
#undef JSE_CLIB_VA_END
#elif !defined(JSE_CLIB_VA_END) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_VA_END 1
#endif
#if defined(JSE_CLIB_VA_START) && !JSE_IS_ON(JSE_CLIB_VA_START +)
#undef JSE_CLIB_VA_START
#elif !defined(JSE_CLIB_VA_START) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_VA_START 1
#endif
#if defined(JSE_CLIB_VFPRINTF) && !JSE_IS_ON(JSE_CLIB_VFPRINTF +)
#undef JSE_CLIB_VFPRINTF
#elif !defined(JSE_CLIB_VFPRINTF) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_VFPRINTF 1
#endif
#if defined(JSE_CLIB_VFSCANF) && !JSE_IS_ON(JSE_CLIB_VFSCANF +)
#undef JSE_CLIB_VFSCANF
#elif !defined(JSE_CLIB_VFSCANF) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_VFSCANF 1
#endif
#if defined(JSE_CLIB_VPRINTF) && !JSE_IS_ON(JSE_CLIB_VPRINTF +)
#undef JSE_CLIB_VPRINTF
#elif !defined(JSE_CLIB_VPRINTF) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_VPRINTF 1
#endif
#if defined(JSE_CLIB_VSCANF) && !JSE_IS_ON(JSE_CLIB_VSCANF +)
#undef JSE_CLIB_VSCANF
#elif !defined(JSE_CLIB_VSCANF) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_VSCANF 1
#endif
#if defined(JSE_CLIB_VSPRINTF) && !JSE_IS_ON(JSE_CLIB_VSPRINTF +)
#undef JSE_CLIB_VSPRINTF
#elif !defined(JSE_CLIB_VSPRINTF) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_VSPRINTF 1
#endif
#if defined(JSE_CLIB_VSSCANF) && !JSE_IS_ON(JSE_CLIB_VSSCANF +)
#undef JSE_CLIB_VSSCANF
#elif !defined(JSE_CLIB_VSSCANF) && defined(JSE_CLIB_ALL)
#define JSE_CLIB_VSSCANF 1
#endif
#if defined(JSE_ECMA_BUFFER) && !JSE_IS_ON(JSE_ECMA_BUFFER +)
#undef JSE_ECMA_BUFFER
#elif !defined(JSE_ECMA_BUFFER) && defined(JSE_ECMA_ALL)
#define JSE_ECMA_BUFFER 1
#endif
#if defined(JSE_ECMA_DATE) && !JSE_IS_ON(JSE_ECMA_DATE +)
#undef JSE_ECMA_DATE
#elif !defined(JSE_ECMA_DATE) && defined(JSE_ECMA_ALL)
#define JSE_ECMA_DATE 1
#endif
#if defined(JSE_ECMA_JSON) && !JSE_IS_ON(JSE_ECMA_JSON +)
#undef JSE_ECMA_JSON
#elif !defined(JSE_ECMA_JSON) && defined(JSE_ECMA_ALL)
#define JSE_ECMA_JSON 1
#endif
#if defined(JSE_ECMA_MATH) && !JSE_IS_ON(JSE_ECMA_MATH +)
#undef JSE_ECMA_MATH
#elif !defined(JSE_ECMA_MATH) && defined(JSE_ECMA_ALL)
#define JSE_ECMA_MATH 1
#endif
#if defined(JSE_ECMA_REGEXP) && !JSE_IS_ON(JSE_ECMA_REGEXP +)
#undef JSE_ECMA_REGEXP
#elif !defined(JSE_ECMA_REGEXP) && defined(JSE_ECMA_ALL)
#define JSE_ECMA_REGEXP 1
#endif
#if defined(JSE_ECMA_TYPEDARRAY) && !JSE_IS_ON(JSE_ECMA_TYPEDARRAY +)
#undef JSE_ECMA_TYPEDARRAY
#elif !defined(JSE_ECMA_TYPEDARRAY) && defined(JSE_ECMA_ALL)
#define JSE_ECMA_TYPEDARRAY 1
#endif
#if defined(JSE_ECMA_URI) && !JSE_IS_ON(JSE_ECMA_URI +)
#undef JSE_ECMA_URI
#elif !defined(JSE_ECMA_URI) && defined(JSE_ECMA_ALL)
#define JSE_ECMA_URI 1
#endif
#if defined(JSE_LANG_DEFINED) && !JSE_IS_ON(JSE_LANG_DEFINED +)
#undef JSE_LANG_DEFINED
#elif !defined(JSE_LANG_DEFINED) && defined(JSE_LANG_ALL)
#define JSE_LANG_DEFINED 1
#endif
#if defined(JSE_LANG_GETARRAYLENGTH) && !JSE_IS_ON(JSE_LANG_GETARRAYLENGTH +)
#undef JSE_LANG_GETARRAYLENGTH
#elif !defined(JSE_LANG_GETARRAYLENGTH) && defined(JSE_LANG_ALL)
#define JSE_LANG_GETARRAYLENGTH 1
#endif
#if defined(JSE_LANG_GETATTRIBUTES) && !JSE_IS_ON(JSE_LANG_GETATTRIBUTES +)
#undef JSE_LANG_GETATTRIBUTES
#elif !defined(JSE_LANG_GETATTRIBUTES) && defined(JSE_LANG_ALL)
#define JSE_LANG_GETATTRIBUTES 1
#endif
#if defined(JSE_LANG_SETARRAYLENGTH) && !JSE_IS_ON(JSE_LANG_SETARRAYLENGTH +)
#undef JSE_LANG_SETARRAYLENGTH
#elif !defined(JSE_LANG_SETARRAYLENGTH) && defined(JSE_LANG_ALL)
#define JSE_LANG_SETARRAYLENGTH 1
#endif
#if defined(JSE_LANG_SETATTRIBUTES) && !JSE_IS_ON(JSE_LANG_SETATTRIBUTES +)
#undef JSE_LANG_SETATTRIBUTES
#elif !defined(JSE_LANG_SETATTRIBUTES) && defined(JSE_LANG_ALL)
#define JSE_LANG_SETATTRIBUTES 1
#endif
#if defined(JSE_LANG_TOBOOLEAN) && !JSE_IS_ON(JSE_LANG_TOBOOLEAN +)
#undef JSE_LANG_TOBOOLEAN
#elif !defined(JSE_LANG_TOBOOLEAN) && defined(JSE_LANG_ALL)
#define JSE_LANG_TOBOOLEAN 1
#endif
#if defined(JSE_LANG_TOBUFFER) && !JSE_IS_ON(JSE_LANG_TOBUFFER +)
#undef JSE_LANG_TOBUFFER
#elif !defined(JSE_LANG_TOBUFFER) && defined(JSE_LANG_ALL)
#define JSE_LANG_TOBUFFER 1
#endif
#if defined(JSE_LANG_TOBYTES) && !JSE_IS_ON(JSE_LANG_TOBYTES +)
#undef JSE_LANG_TOBYTES
#elif !defined(JSE_LANG_TOBYTES) && defined(JSE_LANG_ALL)
#define JSE_LANG_TOBYTES 1
#endif
#if defined(JSE_LANG_TOINT32) && !JSE_IS_ON(JSE_LANG_TOINT32 +)
#undef JSE_LANG_TOINT32
#elif !defined(JSE_LANG_TOINT32) && defined(JSE_LANG_ALL)
#define JSE_LANG_TOINT32 1
#endif
#if defined(JSE_LANG_TOINTEGER) && !JSE_IS_ON(JSE_LANG_TOINTEGER +)
#undef JSE_LANG_TOINTEGER
#elif !defined(JSE_LANG_TOINTEGER) && defined(JSE_LANG_ALL)
#define JSE_LANG_TOINTEGER 1
#endif
#if defined(JSE_LANG_TONUMBER) && !JSE_IS_ON(JSE_LANG_TONUMBER +)
#undef JSE_LANG_TONUMBER
#elif !defined(JSE_LANG_TONUMBER) && defined(JSE_LANG_ALL)
#define JSE_LANG_TONUMBER 1
#endif
#if defined(JSE_LANG_TOOBJECT) && !JSE_IS_ON(JSE_LANG_TOOBJECT +)
#undef JSE_LANG_TOOBJECT
#elif !defined(JSE_LANG_TOOBJECT) && defined(JSE_LANG_ALL)
#define JSE_LANG_TOOBJECT 1
#endif
#if defined(JSE_LANG_TOPRIMITIVE) && !JSE_IS_ON(JSE_LANG_TOPRIMITIVE +)
#undef JSE_LANG_TOPRIMITIVE
#elif !defined(JSE_LANG_TOPRIMITIVE) && defined(JSE_LANG_ALL)
#define JSE_LANG_TOPRIMITIVE 1
#endif
#if defined(JSE_LANG_TOSTRING) && !JSE_IS_ON(JSE_LANG_TOSTRING +)
#undef JSE_LANG_TOSTRING
#elif !defined(JSE_LANG_TOSTRING) && defined(JSE_LANG_ALL)
#define JSE_LANG_TOSTRING 1
#endif
#if defined(JSE_LANG_TOUINT16) && !JSE_IS_ON(JSE_LANG_TOUINT16 +)
#undef JSE_LANG_TOUINT16
#elif !defined(JSE_LANG_TOUINT16) && defined(JSE_LANG_ALL)
#define JSE_LANG_TOUINT16 1
#endif
#if defined(JSE_LANG_TOUINT32) && !JSE_IS_ON(JSE_LANG_TOUINT32 +)
#undef JSE_LANG_TOUINT32
#elif !defined(JSE_LANG_TOUINT32) && defined(JSE_LANG_ALL)
#define JSE_LANG_TOUINT32 1
#endif
#if defined(JSE_LANG_UNDEFINE) && !JSE_IS_ON(JSE_LANG_UNDEFINE +)
#undef JSE_LANG_UNDEFINE
#elif !defined(JSE_LANG_UNDEFINE) && defined(JSE_LANG_ALL)
#define JSE_LANG_UNDEFINE 1
#endif
#if defined(JSE_SCREEN_CLEAR) && !JSE_IS_ON(JSE_SCREEN_CLEAR +)
#undef JSE_SCREEN_CLEAR
#elif !defined(JSE_SCREEN_CLEAR) && defined(JSE_SCREEN_ALL)
#define JSE_SCREEN_CLEAR 1
#endif
#if defined(JSE_SCREEN_CURSOR) && !JSE_IS_ON(JSE_SCREEN_CURSOR +)
#undef JSE_SCREEN_CURSOR
#elif !defined(JSE_SCREEN_CURSOR) && defined(JSE_SCREEN_ALL)
#define JSE_SCREEN_CURSOR 1
#endif
#if defined(JSE_SCREEN_SETBACKGROUND) && !JSE_IS_ON(JSE_SCREEN_SETBACKGROUND +)
#undef JSE_SCREEN_SETBACKGROUND
#elif !defined(JSE_SCREEN_SETBACKGROUND) && defined(JSE_SCREEN_ALL)
#define JSE_SCREEN_SETBACKGROUND 1
#endif
#if defined(JSE_SCREEN_SETFOREGROUND) && !JSE_IS_ON(JSE_SCREEN_SETFOREGROUND +)
#undef JSE_SCREEN_SETFOREGROUND
#elif !defined(JSE_SCREEN_SETFOREGROUND) && defined(JSE_SCREEN_ALL)
#define JSE_SCREEN_SETFOREGROUND 1
#endif
#if defined(JSE_SCREEN_SIZE) && !JSE_IS_ON(JSE_SCREEN_SIZE +)
#undef JSE_SCREEN_SIZE
#elif !defined(JSE_SCREEN_SIZE) && defined(JSE_SCREEN_ALL)
#define JSE_SCREEN_SIZE 1
#endif
#if defined(JSE_SCREEN_WRITE) && !JSE_IS_ON(JSE_SCREEN_WRITE +)
#undef JSE_SCREEN_WRITE
#elif !defined(JSE_SCREEN_WRITE) && defined(JSE_SCREEN_ALL)
#define JSE_SCREEN_WRITE 1
#endif
#if defined(JSE_SCREEN_WRITELN) && !JSE_IS_ON(JSE_SCREEN_WRITELN +)
#undef JSE_SCREEN_WRITELN
#elif !defined(JSE_SCREEN_WRITELN) && defined(JSE_SCREEN_ALL)
#define JSE_SCREEN_WRITELN 1
#endif
#if defined(JSE_SELIB_BLOBDESCRIPTOR) && !JSE_IS_ON(JSE_SELIB_BLOBDESCRIPTOR +)
#undef JSE_SELIB_BLOBDESCRIPTOR
#elif !defined(JSE_SELIB_BLOBDESCRIPTOR) && defined(JSE_SELIB_ALL)
#define JSE_SELIB_BLOBDESCRIPTOR 1
#endif
#if defined(JSE_SELIB_BLOB_GET) && !JSE_IS_ON(JSE_SELIB_BLOB_GET +)
#undef JSE_SELIB_BLOB_GET
#elif !defined(JSE_SELIB_BLOB_GET) && defined(JSE_SELIB_ALL)
#define JSE_SELIB_BLOB_GET 1
#endif
#if defined(JSE_SELIB_BLOB_PUT) && !JSE_IS_ON(JSE_SELIB_BLOB_PUT +)
#undef JSE_SELIB_BLOB_PUT
#elif !defined(JSE_SELIB_BLOB_PUT) && defined(JSE_SELIB_ALL)
#define JSE_SELIB_BLOB_PUT 1
#endif
#if defined(JSE_SELIB_BLOB_SIZE) && !JSE_IS_ON(JSE_SELIB_BLOB_SIZE +)
#undef JSE_SELIB_BLOB_SIZE
#elif !defined(JSE_SELIB_BLOB_SIZE) && defined(JSE_SELIB_ALL)
#define JSE_SELIB_BLOB_SIZE 1
#endif
#if defined(JSE_SELIB_DIRECTORY) && !JSE_IS_ON(JSE_SELIB_DIRECTORY +)
#undef JSE_SELIB_DIRECTORY
#elif !defined(JSE_SELIB_DIRECTORY) && defined(JSE_SELIB_ALL)
#define JSE_SELIB_DIRECTORY 1
#endif
#if defined(JSE_SELIB_DYNAMICLINK) && !JSE_IS_ON(JSE_SELIB_DYNAMICLINK +)
#undef JSE_SELIB_DYNAMICLINK
#elif !defined(JSE_SELIB_DYNAMICLINK) && defined(JSE_SELIB_ALL)
#define JSE_SELIB_DYNAMICLINK 1
#endif
#if defined(JSE_SELIB_FULLPATH) && !JSE_IS_ON(JSE_SELIB_FULLPATH +)
#undef JSE_SELIB_FULLPATH
#elif !defined(JSE_SELIB_FULLPATH) && defined(JSE_SELIB_ALL)
#define JSE_SELIB_FULLPATH 1
#endif
#if defined(JSE_SELIB_GETOBJECTPROPERTIES) && !JSE_IS_ON(JSE_SELIB_GETOBJECTPROPERTIES +)
#undef JSE_SELIB_GETOBJECTPROPERTIES
#elif !defined(JSE_SELIB_GETOBJECTPROPERTIES) && defined(JSE_SELIB_ALL)
#define JSE_SELIB_GETOBJECTPROPERTIES 1
#endif
#if defined(JSE_SELIB_INSECURITY) && !JSE_IS_ON(JSE_SELIB_INSECURITY +)
#undef JSE_SELIB_INSECURITY
#elif !defined(JSE_SELIB_INSECURITY) && defined(JSE_SELIB_ALL)
#define JSE_SELIB_INSECURITY 1
#endif
#if defined(JSE_SELIB_INTERPRET) && !JSE_IS_ON(JSE_SELIB_INTERPRET +)
#undef JSE_SELIB_INTERPRET
#elif !defined(JSE_SELIB_INTERPRET) && defined(JSE_SELIB_ALL)
#define JSE_SELIB_INTERPRET 1
#endif
#if defined(JSE_SELIB_INTERPRETINNEWTHREAD) && !JSE_IS_ON(JSE_SELIB_INTERPRETINNEWTHREAD +)
#undef JSE_SELIB_INTERPRETINNEWTHREAD
#elif !defined(JSE_SELIB_INTERPRETINNEWTHREAD) && defined(JSE_SELIB_ALL)
#define JSE_SELIB_INTERPRETINNEWTHREAD 1
#endif
#if defined(JSE_SELIB_PEEK) && !JSE_IS_ON(JSE_SELIB_PEEK +)
#undef JSE_SELIB_PEEK
#elif !defined(JSE_SELIB_PEEK) && defined(JSE_SELIB_ALL)
#define JSE_SELIB_PEEK 1
#endif
#if defined(JSE_SELIB_POINTER) && !JSE_IS_ON(JSE_SELIB_POINTER +)
#undef JSE_SELIB_POINTER
#elif !defined(JSE_SELIB_POINTER) && defined(JSE_SELIB_ALL)
#define JSE_SELIB_POINTER 1
#endif
#if defined(JSE_SELIB_POKE) && !JSE_IS_ON(JSE_SELIB_POKE +)
#undef JSE_SELIB_POKE
#elif !defined(JSE_SELIB_POKE) && defined(JSE_SELIB_ALL)
#define JSE_SELIB_POKE 1
#endif
#if defined(JSE_SELIB_SPAWN) && !JSE_IS_ON(JSE_SELIB_SPAWN +)
#undef JSE_SELIB_SPAWN
#elif !defined(JSE_SELIB_SPAWN) && defined(JSE_SELIB_ALL)
#define JSE_SELIB_SPAWN 1
#endif
#if defined(JSE_SELIB_SPLITFILENAME) && !JSE_IS_ON(JSE_SELIB_SPLITFILENAME +)
#undef JSE_SELIB_SPLITFILENAME
#elif !defined(JSE_SELIB_SPLITFILENAME) && defined(JSE_SELIB_ALL)
#define JSE_SELIB_SPLITFILENAME 1
#endif
#if defined(JSE_SELIB_SUSPEND) && !JSE_IS_ON(JSE_SELIB_SUSPEND +)
#undef JSE_SELIB_SUSPEND
#elif !defined(JSE_SELIB_SUSPEND) && defined(JSE_SELIB_ALL)
#define JSE_SELIB_SUSPEND 1
#endif
#if defined(JSE_TEST_ASSERT) && !JSE_IS_ON(JSE_TEST_ASSERT +)
#undef JSE_TEST_ASSERT
#elif !defined(JSE_TEST_ASSERT) && defined(JSE_TEST_ALL)
#define JSE_TEST_ASSERT 1
#endif
#if defined(JSE_TEST_ASSERTNUMEQUAL) && !JSE_IS_ON(JSE_TEST_ASSERTNUMEQUAL +)
#undef JSE_TEST_ASSERTNUMEQUAL
#elif !defined(JSE_TEST_ASSERTNUMEQUAL) && defined(JSE_TEST_ALL)
#define JSE_TEST_ASSERTNUMEQUAL 1
#endif
#endif
