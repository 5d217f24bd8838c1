// Variables: making and ending them, and getting and putting their values.

#ifndef JSE_VARIABLE_H
#define JSE_VARIABLE_H

#include "types.h"

JSE_BEGIN_DECLARATIONS

typedef int jseDataType;
#define jseTypeUndefined 0
#define jseTypeNull 1
#define jseTypeNULL jseTypeNull
#define jseTypeBoolean 2
#define jseTypeNumber 3
#define jseTypeString 4
#define jseTypeObject 5

// The conversions of ECMAScript.
typedef int jseConversionTarget;
#define jseToPrimitive 0
#define jseToBoolean 1
#define jseToNumber 2
#define jseToInteger 3
#define jseToInt32 4
#define jseToUint32 5
#define jseToUint16 6
#define jseToString 7
#define jseToObject 8

// Each gives an owned variable. That of a type starts as False, 0, "" or a new object.
jseVariable jseCreateVariable(jseContext jsecontext, jseDataType type);
jseVariable jseCreateLongVariable(jseContext jsecontext, slong value);

// Gives an owned variable, and leaves `variable` as it is. If the conversion throws it gives NULL,
// and the error is raised as by jseLibErrorPrintf.
jseVariable jseCreateConvertedVariable(jseContext jsecontext, jseVariable variable,
                                       jseConversionTarget targetType);

// Ends an owned variable. Its value lives on if anything else refers to it.
void jseDestroyVariable(jseContext jsecontext, jseVariable variable);

// None of the calls below changes who owns a variable.

jseDataType jseGetType(jseContext jsecontext, jseVariable variable);
jsebool jseIsFunction(jseContext jsecontext, jseVariable variable);

// Unless the variable has that type, replaces its value with the one that the type starts as.
void jseConvert(jseContext jsecontext, jseVariable variable, jseDataType type);

// As `destVar = srcVar` does.
jsebool jseAssign(jseContext jsecontext, jseVariable destVar, jseVariable srcVar);

// Whether `if` would take the value, of any type, as true.
jsebool jseEvaluateBoolean(jseContext jsecontext, jseVariable variable);

// These take a number or a boolean; other types need jseOptLenientConversion. jseGetLong drops the
// fraction, stops at the limits of slong and gives 0 for NaN. jseGetByte gives the low eight bits.
jsenumber jseGetNumber(jseContext jsecontext, jseVariable variable);
slong jseGetLong(jseContext jsecontext, jseVariable variable);
uchar jseGetByte(jseContext jsecontext, jseVariable variable);
jsebool jseGetBoolean(jseContext jsecontext, jseVariable variable);

// These take a number or a boolean, which keeps its type. With jseOptLenientConversion any other
// variable takes the type that is put.
void jsePutNumber(jseContext jsecontext, jseVariable variable, jsenumber number);
void jsePutLong(jseContext jsecontext, jseVariable variable, slong value);
void jsePutByte(jseContext jsecontext, jseVariable variable, ubyte value);
void jsePutBoolean(jseContext jsecontext, jseVariable variable, jsebool value);

// Gives the text of a string with a NUL after it, and its length in `*filled` unless that is NULL.
// The variable owns the text, which lasts until it changes or ends. Other types need
// jseOptLenientConversion, and their text lasts only until it is asked for again.
const jsechar* jseGetString(jseContext jsecontext, jseVariable variable, ulong* filled);

// These copy the text into a string; other types need jseOptLenientConversion. A byte that is not
// UTF-8 becomes U+FFFD.
void jsePutString(jseContext jsecontext, jseVariable variable, const jsechar* data);
void jsePutStringLength(jseContext jsecontext, jseVariable variable, const jsechar* data,
                        ulong size);

JSE_END_DECLARATIONS

#endif
