// Evaluates a script through SEE's API, with a C function and an object of a class of its own.
//
//   see-host 'print(environment.HOME)'

#include <see/see.h>
#include <stdlib.h>

static void print(struct SEE_interpreter* interp, struct SEE_object* self,
                  struct SEE_object* thisobj, int argc, struct SEE_value** argv,
                  struct SEE_value* res) {
  (void)self;
  (void)thisobj;
  if (argc != 1) {
    SEE_error_throw(interp, interp->TypeError, "print takes one argument, not %d", argc);
  }
  SEE_ToString(interp, argv[0], res);
  SEE_string_fputs(res->u.string, stdout);
  putchar('\n');
  SEE_SET_UNDEFINED(res);
}

static void getVariable(struct SEE_interpreter* interp, struct SEE_object* object,
                        struct SEE_string* name, struct SEE_value* res) {
  (void)object;
  char* ascii = SEE_NEW_ARRAY(interp, char, name->length + 1);
  for (unsigned i = 0; i < name->length; i++) {
    ascii[i] = (char)(name->data[i] < 0x80 ? name->data[i] : '?');
  }
  const char* value = getenv(ascii);
  if (value != NULL) {
    SEE_SET_STRING(res, SEE_string_sprintf(interp, "%s", value));
  } else {
    SEE_SET_UNDEFINED(res);
  }
}

static struct SEE_objectclass environmentClass = {.Get = getVariable,
                                                  .Put = SEE_no_put,
                                                  .CanPut = SEE_no_canput,
                                                  .HasProperty = SEE_no_hasproperty,
                                                  .Delete = SEE_no_delete,
                                                  .DefaultValue = SEE_no_defaultvalue};
static struct SEE_object environment = {&environmentClass, NULL};

static void define(struct SEE_interpreter* interp, const char* name, struct SEE_object* object) {
  struct SEE_value value;
  SEE_SET_OBJECT(&value, object);
  SEE_OBJECT_PUT(interp, interp->Global, SEE_intern_ascii(interp, name), &value, SEE_ATTR_DONTENUM);
}

int main(int argc, char** argv) {
  if (argc != 2) {
    fprintf(stderr, "usage: %s SCRIPT\n", argv[0]);
    return EXIT_FAILURE;
  }
  struct SEE_interpreter interp;
  SEE_interpreter_init(&interp);
  define(&interp, "print", SEE_cfunction_make(&interp, print, NULL, 1));
  define(&interp, "environment", &environment);

  struct SEE_input* input = SEE_input_utf8(&interp, argv[1]);
  SEE_try_context_t attempt;
  SEE_TRY(&interp, attempt) {
    SEE_Global_eval(&interp, input, NULL);
  }
  SEE_INPUT_CLOSE(input);
  if (SEE_CAUGHT(attempt) != NULL) {
    SEE_PrintValue(&interp, SEE_CAUGHT(attempt), stderr);
    fputc('\n', stderr);
  }
  SEE_interpreter_free(&interp);
  return SEE_CAUGHT(attempt) != NULL ? EXIT_FAILURE : EXIT_SUCCESS;
}
