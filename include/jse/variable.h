/* Variables: making and ending them, and getting and putting their values. */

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
#define jseTypeBuffer 6
#define jseTypeUnknown jseTypeUndefined
#define jseTypeByte jseTypeNumber
#define jseTypeLong jseTypeNumber
#define jseTypeFloat jseTypeNumber

typedef uword16 jseVarAttributes;
typedef jseVarAttributes jseAttributes;
#define jseDefaultAttr 0x00
#define jseDontEnum 0x01
#define jseDontDelete 0x02
#define jseReadOnly 0x04
/* For a script function: before the globals, look in `this`; and in the chain of its
 * `__parent__`. */
#define jseImplicitThis 0x08
#define jseImplicitParents 0x10

/* The conversions of ECMAScript. */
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
#define jseToBuffer 9 /* the low byte of each character of its text */
#define jseToBytes 10 /* a string in UTF-8, a number as a double */

/* Each gives an owned variable. That of a type starts as False, 0, empty or a new object. */
jseVariable jseCreateVariable(jseContext jsecontext, jseDataType type);
jseVariable jseCreateLongVariable(jseContext jsecontext, slong value);

/* Gives an owned variable, and leaves `variable` as it is. If the conversion throws it gives NULL,
 * and the error is raised as by jseLibErrorPrintf. */
jseVariable jseCreateConvertedVariable(jseContext jsecontext, jseVariable variable,
                                       jseConversionTarget targetType);

/* Gives an owned variable that is another name for the same one. With an offset it is the part of a
 * string or a buffer from that byte on, or of an array from that element on. */
jseVariable jseCreateSiblingVariable(jseContext jsecontext, jseVariable olderSiblingVar,
                                     slong elementOffsetFromOlderSibling);

/* Gives what `toString` does for a function, as an owned variable. */
jseVariable jseCreateFunctionTextVariable(jseContext jsecontext, jseVariable functionVariable);

/* Ends an owned variable. Its value lives on if anything else refers to it. */
void jseDestroyVariable(jseContext jsecontext, jseVariable variable);

/* None of the calls below changes who owns a variable. */

jseDataType jseGetType(jseContext jsecontext, jseVariable variable);
jsebool jseIsFunction(jseContext jsecontext, jseVariable variable);
/* Whether it is a function of the host's or the engine's, not of a script's. */
jsebool jseIsLibraryFunction(jseContext jsecontext, jseVariable variable);

/* The host may change these whatever they are. A put into a read-only variable does nothing. */
jseVarAttributes jseGetAttributes(jseContext jsecontext, jseVariable variable);
void jseSetAttributes(jseContext jsecontext, jseVariable variable, jseVarAttributes attributes);

/* As `==` and `<` do. */
jsebool jseCompareEquality(jseContext jsecontext, jseVariable variable1, jseVariable variable2);
jsebool jseCompareLess(jseContext jsecontext, jseVariable variable1, jseVariable variable2);
/* Sets `*compareResult` below, to or above zero; gives False if the two have no order, as with NaN.
 * Buffers compare by their bytes, and other objects are equal only to themselves. Given one of the
 * two constants in place of the pointer, it is one of the calls above. */
jsebool jseCompare(jseContext jsecontext, jseVariable variable1, jseVariable variable2,
                   slong* compareResult);
#define JSE_COMPEQUAL ((slong*)1)
#define JSE_COMPLESS ((slong*)2)

/* The bytes of a string or a buffer, or one more than an object's highest index. `*minIndex`,
 * unless that is NULL, gets the lowest index or 0. Setting drops what is outside, and pads what is
 * missing. */
ulong jseGetArrayLength(jseContext jsecontext, jseVariable variable, slong* minIndex);
void jseSetArrayLength(jseContext jsecontext, jseVariable variable, slong minIndex, ulong length);

/* Unless the variable has that type, replaces its value with the one that the type starts as. */
void jseConvert(jseContext jsecontext, jseVariable variable, jseDataType type);

/* As `destVar = srcVar` does. */
jsebool jseAssign(jseContext jsecontext, jseVariable destVar, jseVariable srcVar);

/* Whether `if` would take the value, of any type, as true. */
jsebool jseEvaluateBoolean(jseContext jsecontext, jseVariable variable);

/* These take a number or a boolean; other types need jseOptLenientConversion. jseGetLong drops the
 * fraction, stops at the limits of slong and gives 0 for NaN. jseGetByte gives the low eight
 * bits. */
jsenumber jseGetNumber(jseContext jsecontext, jseVariable variable);
slong jseGetLong(jseContext jsecontext, jseVariable variable);
uchar jseGetByte(jseContext jsecontext, jseVariable variable);
jsebool jseGetBoolean(jseContext jsecontext, jseVariable variable);

/* These take a number or a boolean, which keeps its type. With jseOptLenientConversion any other
 * variable takes the type that is put. */
void jsePutNumber(jseContext jsecontext, jseVariable variable, jsenumber number);
void jsePutLong(jseContext jsecontext, jseVariable variable, slong value);
void jsePutByte(jseContext jsecontext, jseVariable variable, ubyte value);
void jsePutBoolean(jseContext jsecontext, jseVariable variable, jsebool value);

/* Gives the text of a string with a NUL after it, and its length in `*filled` unless that is NULL.
 * The variable owns the text, which lasts until it changes or ends. Other types need
 * jseOptLenientConversion, and their text lasts only until it is asked for again. */
const jsechar* jseGetString(jseContext jsecontext, jseVariable variable, ulong* filled);

/* The same, but it is a copy that the host may write to. That does not change the variable. */
jsechar* jseGetWriteableString(jseContext jsecontext, jseVariable variable, ulong* filled);
#define jseGetWritableString jseGetWriteableString

/* These copy the text into a string; other types need jseOptLenientConversion. A byte that is not
 * UTF-8 becomes U+FFFD. */
void jsePutString(jseContext jsecontext, jseVariable variable, const jsechar* data);
void jsePutStringLength(jseContext jsecontext, jseVariable variable, const jsechar* data,
                        ulong size);

/* These give the bytes of a buffer with a NUL after them, and their count in `*filled` unless that
 * is NULL. The variable owns them, and they last until it changes or ends. The first takes a string
 * too. */
void* jseGetBuffer(jseContext jsecontext, jseVariable variable, ulong* filled);
void* jseGetWriteableBuffer(jseContext jsecontext, jseVariable variable, ulong* filled);
#define jseGetWritableBuffer jseGetWriteableBuffer

/* Copies the bytes into a new buffer; other types need jseOptLenientConversion. */
void jsePutBuffer(jseContext jsecontext, jseVariable variable, const void* data, ulong size);

/* These copy at most `length` bytes from `start` on into the host's memory, and give how many there
 * were. The first adds a NUL if there were fewer. */
ulong jseCopyString(jseContext jsecontext, jseVariable variable, jsechar* buffer, ulong start,
                    ulong length);
ulong jseCopyBuffer(jseContext jsecontext, jseVariable variable, void* buffer, ulong start,
                    ulong length);

JSE_END_DECLARATIONS

#endif
