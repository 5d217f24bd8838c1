/* The API of SEE, the Simple ECMAScript Engine; docs/see.md is the guide. Link `jse-see`.
 *
 * A call that fails throws: it leaves by longjmp to the innermost SEE_TRY. Memory is collected once
 * nothing points to its start from a stack, static data or other collected memory. */

#ifndef JSE_SEE_SEE_H
#define JSE_SEE_SEE_H

#include <alloca.h>
#include <math.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stdio.h>

#include "../jse/types.h"

#ifdef __GNUC__
#define SEE_NORETURN __attribute__((__noreturn__))
#else
#define SEE_NORETURN
#endif

JSE_BEGIN_DECLARATIONS

typedef unsigned char SEE_boolean_t;
typedef double SEE_number_t;
typedef uint16_t SEE_uint16_t;
typedef uint32_t SEE_uint32_t;
typedef int32_t SEE_int32_t;
typedef uint16_t SEE_char_t;    /* UTF-16 */
typedef uint32_t SEE_unicode_t; /* UCS-4 */

struct SEE_object;
struct SEE_string;

/* Interpreters. */

struct SEE_interpreter {
  void* host_data; /* SEE_interpreter_init leaves it as it is */

  struct SEE_object *Global, *Math;
  struct SEE_object *Object, *Object_prototype, *Function, *Function_prototype;
  struct SEE_object *Array, *Array_prototype, *String, *String_prototype;
  struct SEE_object *Number, *Number_prototype, *Boolean, *Boolean_prototype;
  struct SEE_object *Date, *Date_prototype, *RegExp, *RegExp_prototype; /* NULL if not built */
  struct SEE_object *Error, *EvalError, *RangeError, *ReferenceError;
  struct SEE_object *SyntaxError, *TypeError, *URIError;

  struct SEE_try_context* try_context;
  struct SEE_engine* engine;
};

/* The structure must not move afterwards. */
void SEE_interpreter_init(struct SEE_interpreter* interp);
/* Lets all of its memory go. Not from a callback; and none of its objects may be used
 * afterwards. */
void SEE_interpreter_free(struct SEE_interpreter* interp);

/* For an exception that nothing catches, and the like. If it returns, the process is aborted. */
extern void (*SEE_abort)(struct SEE_interpreter* interp);

/* Memory. Set the hooks before the first interpreter; they may be given NULL for it. */

extern void* (*SEE_mem_malloc_hook)(struct SEE_interpreter* interp, unsigned int size);
extern void (*SEE_mem_free_hook)(struct SEE_interpreter* interp, void* memory); /* never called */
extern void (*SEE_mem_exhausted_hook)(struct SEE_interpreter* interp);          /* it may throw */

/* Zeroed, and never NULL. */
void* SEE_malloc(struct SEE_interpreter* interp, size_t size);
void* SEE_malloc_array(struct SEE_interpreter* interp, size_t count, size_t size);
#define SEE_NEW(interp, type) ((type*)SEE_malloc(interp, sizeof(type)))
#define SEE_NEW_ARRAY(interp, type, length) ((type*)SEE_malloc_array(interp, length, sizeof(type)))
#define SEE_ALLOCA(length, type) ((type*)alloca((length) * sizeof(type)))

/* Values. */

enum SEE_type { SEE_UNDEFINED, SEE_NULL, SEE_BOOLEAN, SEE_NUMBER, SEE_STRING, SEE_OBJECT };

struct SEE_value {
  enum SEE_type type;
  union {
    SEE_boolean_t boolean;
    SEE_number_t number;
    struct SEE_string* string;
    struct SEE_object* object;
  } u;
};

#define SEE_VALUE_GET_TYPE(v) ((v)->type)
#define SEE_VALUE_COPY(dst, src) ((void)(*(dst) = *(src)))
#define SEE_SET_UNDEFINED(v) ((void)((v)->type = SEE_UNDEFINED))
#define SEE_SET_NULL(v) ((void)((v)->type = SEE_NULL))
#define SEE_SET_BOOLEAN(v, b) ((void)((v)->u.boolean = (b) != 0, (v)->type = SEE_BOOLEAN))
#define SEE_SET_NUMBER(v, n) ((void)((v)->u.number = (n), (v)->type = SEE_NUMBER))
#define SEE_SET_STRING(v, s) ((void)((v)->u.string = (s), (v)->type = SEE_STRING))
#define SEE_SET_OBJECT(v, o) ((void)((v)->u.object = (o), (v)->type = SEE_OBJECT))

#define SEE_Infinity ((SEE_number_t)INFINITY)
#define SEE_NaN ((SEE_number_t)NAN)
#define SEE_NUMBER_ISNAN(v) (isnan((v)->u.number) != 0)
#define SEE_NUMBER_ISPINF(v) ((v)->u.number == SEE_Infinity)
#define SEE_NUMBER_ISNINF(v) ((v)->u.number == -SEE_Infinity)
#define SEE_NUMBER_ISINF(v) (isinf((v)->u.number) != 0)
#define SEE_NUMBER_ISFINITE(v) (isfinite((v)->u.number) != 0)

/* `res` may be `val`. A hint is NULL, or the interpreter's String or Number as a value. */
void SEE_ToPrimitive(struct SEE_interpreter* interp, struct SEE_value* val, struct SEE_value* hint,
                     struct SEE_value* res);
void SEE_ToBoolean(struct SEE_interpreter* interp, struct SEE_value* val, struct SEE_value* res);
void SEE_ToNumber(struct SEE_interpreter* interp, struct SEE_value* val, struct SEE_value* res);
void SEE_ToInteger(struct SEE_interpreter* interp, struct SEE_value* val, struct SEE_value* res);
void SEE_ToString(struct SEE_interpreter* interp, struct SEE_value* val, struct SEE_value* res);
void SEE_ToObject(struct SEE_interpreter* interp, struct SEE_value* val, struct SEE_value* res);
SEE_int32_t SEE_ToInt32(struct SEE_interpreter* interp, struct SEE_value* val);
SEE_uint32_t SEE_ToUint32(struct SEE_interpreter* interp, struct SEE_value* val);
SEE_uint16_t SEE_ToUint16(struct SEE_interpreter* interp, struct SEE_value* val);

/* They run no script code. */
void SEE_PrintValue(struct SEE_interpreter* interp, struct SEE_value* val, FILE* file);
void SEE_PrintObject(struct SEE_interpreter* interp, struct SEE_object* object, FILE* file);

/* Exceptions. */

struct SEE_try_context {
  struct SEE_interpreter* interpreter;
  struct SEE_try_context* previous;
  int has_run, has_caught;
  struct SEE_value thrown;
  jmp_buf state;
};
typedef struct SEE_try_context SEE_try_context_t;

/* Leave the block only by its end, `continue` or a throw. */
#define SEE_TRY(interp, c)                               \
  for (SEE_try_begin(interp, &(c)); SEE_try_next(&(c));) \
    if (setjmp((c).state) == 0)
/* The exception, or NULL. */
#define SEE_CAUGHT(c) ((c).has_caught ? &(c).thrown : (struct SEE_value*)NULL)
#define SEE_THROW(interp, value) SEE_throw(interp, value)
#define SEE_DEFAULT_CATCH(interp, c) ((c).has_caught ? SEE_throw(interp, &(c).thrown) : (void)0)

void SEE_try_begin(struct SEE_interpreter* interp, struct SEE_try_context* context);
int SEE_try_next(struct SEE_try_context* context);
void SEE_throw(struct SEE_interpreter* interp, struct SEE_value* value) SEE_NORETURN;

/* Each throws a new object of the constructor. The message may be NULL; the last adds errno's
 * text. */
void SEE_error_throw_string(struct SEE_interpreter* interp, struct SEE_object* constructor,
                            struct SEE_string* message) SEE_NORETURN;
void SEE_error_throw(struct SEE_interpreter* interp, struct SEE_object* constructor,
                     const char* format, ...) SEE_NORETURN JSE_PRINTF_LIKE(3, 4);
void SEE_error_throw_sys(struct SEE_interpreter* interp, struct SEE_object* constructor,
                         const char* format, ...) SEE_NORETURN JSE_PRINTF_LIKE(3, 4);

/* A constructor of errors of that name. */
struct SEE_object* SEE_Error_make(struct SEE_interpreter* interp, struct SEE_string* name);

/* Strings. A host's constant one needs only the first two members. */

struct SEE_string {
  unsigned int length;
  SEE_char_t* data;
  struct SEE_interpreter* interpreter;
  unsigned int capacity;
  int is_interned;
};

/* `space` is how long it is expected to get. */
struct SEE_string* SEE_string_new(struct SEE_interpreter* interp, unsigned int space);
struct SEE_string* SEE_string_dup(struct SEE_interpreter* interp, const struct SEE_string* s);
struct SEE_string* SEE_string_concat(struct SEE_interpreter* interp, const struct SEE_string* a,
                                     const struct SEE_string* b);
/* A RangeError unless it lies within the string. */
struct SEE_string* SEE_string_substr(struct SEE_interpreter* interp, const struct SEE_string* s,
                                     int index, int length);
/* In double quotes, as ASCII source text. */
struct SEE_string* SEE_string_literal(struct SEE_interpreter* interp, const struct SEE_string* s);
/* The formatted text is read as UTF-8. */
struct SEE_string* SEE_string_sprintf(struct SEE_interpreter* interp, const char* format, ...)
    JSE_PRINTF_LIKE(2, 3);
struct SEE_string* SEE_string_vsprintf(struct SEE_interpreter* interp, const char* format,
                                       va_list arguments);

/* Not for an interned string. */
void SEE_string_addch(struct SEE_string* s, SEE_char_t ch);
void SEE_string_append(struct SEE_string* s, const struct SEE_string* more);
void SEE_string_append_int(struct SEE_string* s, int number);

/* Gives 0 or EOF. */
int SEE_string_fputs(const struct SEE_string* s, FILE* file);
/* Gives -1, 0 or 1. */
int SEE_string_cmp(const struct SEE_string* a, const struct SEE_string* b);

/* The interpreter's one string of that text, which lasts as long as it does. The names that an
 * object's methods get are these. */
struct SEE_string* SEE_intern(struct SEE_interpreter* interp, const struct SEE_string* s);
struct SEE_string* SEE_intern_ascii(struct SEE_interpreter* interp, const char* text);

/* Inputs. */

struct SEE_input;

struct SEE_inputclass {
  SEE_unicode_t (*next)(struct SEE_input* input);
  void (*close)(struct SEE_input* input);
};

struct SEE_input {
  const struct SEE_inputclass* inputclass;
  SEE_boolean_t eof;
  SEE_unicode_t lookahead;
  struct SEE_string* filename; /* it may be NULL */
  int first_lineno;
  struct SEE_interpreter* interpreter;
};

#define SEE_INPUT_BADCHAR ((SEE_unicode_t)0x110000)
#define SEE_INPUT_NEXT(input) ((input)->inputclass->next(input))
#define SEE_INPUT_CLOSE(input) ((input)->inputclass->close(input))

/* It reads the file to its end at once, and closing it closes the file. Without a byte-order mark,
 * the encoding is the one that iconv knows by that name, or for NULL UTF-8. */
struct SEE_input* SEE_input_file(struct SEE_interpreter* interp, FILE* file, const char* filename,
                                 const char* encoding);
struct SEE_input* SEE_input_utf8(struct SEE_interpreter* interp, const char* text);
struct SEE_input* SEE_input_string(struct SEE_interpreter* interp, const struct SEE_string* s);

/* `res` may be NULL. Neither call closes an input. */
void SEE_Global_eval(struct SEE_interpreter* interp, struct SEE_input* input,
                     struct SEE_value* res);
/* Each of the three may be NULL. */
struct SEE_object* SEE_Function_new(struct SEE_interpreter* interp, struct SEE_string* name,
                                    struct SEE_input* parameterInput, struct SEE_input* bodyInput);

/* Objects. */

struct SEE_enum;

struct SEE_enumclass {
  void (*reset)(struct SEE_interpreter* interp, struct SEE_enum* e);
  /* NULL after the last. Setting `*dont_enum` has a name skipped; a host may pass NULL for it. */
  struct SEE_string* (*next)(struct SEE_interpreter* interp, struct SEE_enum* e, int* dont_enum);
};

struct SEE_enum {
  const struct SEE_enumclass* enumclass;
};

#define SEE_ENUM_RESET(interp, e) ((e)->enumclass->reset(interp, e))
#define SEE_ENUM_NEXT(interp, e, dont_enum) ((e)->enumclass->next(interp, e, dont_enum))

#define SEE_ATTR_READONLY 1
#define SEE_ATTR_DONTENUM 2
#define SEE_ATTR_DONTDELETE 4

/* The types of an object's methods. */
typedef void SEE_get_fn(struct SEE_interpreter* interp, struct SEE_object* object,
                        struct SEE_string* name, struct SEE_value* res);
typedef void SEE_put_fn(struct SEE_interpreter* interp, struct SEE_object* object,
                        struct SEE_string* name, struct SEE_value* val, int flags);
typedef int SEE_boolean_fn(struct SEE_interpreter* interp, struct SEE_object* object,
                           struct SEE_string* name);
typedef void SEE_default_fn(struct SEE_interpreter* interp, struct SEE_object* object,
                            struct SEE_value* hint, struct SEE_value* res);
typedef struct SEE_enum* SEE_enumerator_fn(struct SEE_interpreter* interp,
                                           struct SEE_object* object);
typedef void SEE_call_fn(struct SEE_interpreter* interp, struct SEE_object* self,
                         struct SEE_object* thisobj, int argc, struct SEE_value** argv,
                         struct SEE_value* res);
typedef int SEE_hasinstance_fn(struct SEE_interpreter* interp, struct SEE_object* object,
                               struct SEE_value* instance);

typedef SEE_get_fn* SEE_get_fn_t;
typedef SEE_put_fn* SEE_put_fn_t;
typedef SEE_boolean_fn* SEE_boolean_fn_t;
typedef SEE_default_fn* SEE_default_fn_t;
typedef SEE_enumerator_fn* SEE_enumerator_fn_t;
typedef SEE_call_fn* SEE_call_fn_t;
typedef SEE_hasinstance_fn* SEE_hasinstance_fn_t;

/* The last four may be NULL. */
struct SEE_objectclass {
  struct SEE_string* Class;
  SEE_get_fn_t Get;
  SEE_put_fn_t Put;
  SEE_boolean_fn_t CanPut;
  SEE_boolean_fn_t HasProperty;
  SEE_boolean_fn_t Delete;
  SEE_default_fn_t DefaultValue;
  SEE_enumerator_fn_t enumerator;
  SEE_call_fn_t Construct;
  SEE_call_fn_t Call;
  SEE_hasinstance_fn_t HasInstance;
};

struct SEE_object {
  struct SEE_objectclass* objectclass;
  struct SEE_object* Prototype;
};

/* Each calls that method of any object, with its name interned. A missing one is a TypeError. */
SEE_get_fn SEE_object_get;
SEE_put_fn SEE_object_put;
SEE_boolean_fn SEE_object_canput, SEE_object_hasproperty, SEE_object_delete;
SEE_default_fn SEE_object_defaultvalue;
SEE_enumerator_fn SEE_object_enumerator;
SEE_call_fn SEE_object_construct, SEE_object_call;
SEE_hasinstance_fn SEE_object_hasinstance;

#define SEE_OBJECT_GET SEE_object_get
#define SEE_OBJECT_PUT SEE_object_put
#define SEE_OBJECT_CANPUT SEE_object_canput
#define SEE_OBJECT_HASPROPERTY SEE_object_hasproperty
#define SEE_OBJECT_DELETE SEE_object_delete
#define SEE_OBJECT_DEFAULTVALUE SEE_object_defaultvalue
#define SEE_OBJECT_ENUMERATOR SEE_object_enumerator
#define SEE_OBJECT_CONSTRUCT SEE_object_construct
#define SEE_OBJECT_CALL SEE_object_call
#define SEE_OBJECT_HASINSTANCE SEE_object_hasinstance

#define SEE_OBJECT_HAS_ENUMERATOR(object) ((object)->objectclass->enumerator != NULL)
#define SEE_OBJECT_HAS_CONSTRUCT(object) ((object)->objectclass->Construct != NULL)
#define SEE_OBJECT_HAS_CALL(object) ((object)->objectclass->Call != NULL)
#define SEE_OBJECT_HAS_HASINSTANCE(object) ((object)->objectclass->HasInstance != NULL)

/* The methods of an object with no properties. Its default value is a TypeError. */
SEE_get_fn SEE_no_get;
SEE_put_fn SEE_no_put;
SEE_boolean_fn SEE_no_canput, SEE_no_hasproperty, SEE_no_delete;
SEE_default_fn SEE_no_defaultvalue;
SEE_enumerator_fn SEE_no_enumerator;

/* An object with ordinary properties, and its methods. */
#define SEE_NATIVE_HASHLEN 1
struct SEE_native {
  struct SEE_object object;
  struct SEE_property* properties[SEE_NATIVE_HASHLEN];
};

SEE_get_fn SEE_native_get;
SEE_put_fn SEE_native_put;
SEE_boolean_fn SEE_native_canput, SEE_native_hasproperty, SEE_native_delete;
SEE_default_fn SEE_native_defaultvalue;
SEE_enumerator_fn SEE_native_enumerator;

/* `prototype` may be NULL. */
void SEE_native_init(struct SEE_native* native, struct SEE_interpreter* interp,
                     struct SEE_objectclass* objectclass, struct SEE_object* prototype);

/* As `{}` makes. */
struct SEE_object* SEE_Object_new(struct SEE_interpreter* interp);
/* `name` may be NULL. Called as a plain function, it gets the global object for `thisobj`. */
struct SEE_object* SEE_cfunction_make(struct SEE_interpreter* interp, SEE_call_fn_t function,
                                      struct SEE_string* name, int length);

JSE_END_DECLARATIONS

#endif
