/* Keyword tables: a schema as a static array. Programs include cfgmux/schema.h.
 *
 * A table is a list of CFGMUX_KEY that ends with CFGMUX_END. A key is a name, a type and any of
 * the settings below, in any order. A table may refer to itself or, once declared, to any other.
 */
#ifndef CFGMUX_KEYS_H
#define CFGMUX_KEYS_H

#include <cfgmux.h>

#include <limits.h>

#ifdef __cplusplus
extern "C" {
#endif

/* A type reads what the getter of that name does, if there is one. */
typedef enum cfgmux_type {
    CFGMUX_TYPE_NONE, /* a keyword with no value */
    CFGMUX_TYPE_STRING,
    CFGMUX_TYPE_BOOL,
    CFGMUX_TYPE_INT,
    CFGMUX_TYPE_REAL,
    CFGMUX_TYPE_SIZE,
    CFGMUX_TYPE_BANDWIDTH,
    CFGMUX_TYPE_DURATION,
    CFGMUX_TYPE_IPV4,
    CFGMUX_TYPE_IPV6,
    CFGMUX_TYPE_MAC,
    CFGMUX_TYPE_VECTOR, /* of any of the three lengths */
    CFGMUX_TYPE_VEC2,
    CFGMUX_TYPE_VEC3,
    CFGMUX_TYPE_VEC4,
    CFGMUX_TYPE_ENUM,
    CFGMUX_TYPE_GROUP,
    CFGMUX_TYPE_LISTING, /* a block of free-form text */
    CFGMUX_TYPE_DATETIME
} cfgmux_type;

typedef struct cfgmux_event cfgmux_event;

/* Returns CFGMUX_OK to go on; see cfgmux_reject. The event lives only during the call. */
typedef cfgmux_status cfgmux_key_fn(void *user, cfgmux_event *event);

/* clang-format off */
#define CFGMUX_KEY(name, ...) \
    CFGMUX_ROW_(KEY, 0, name, NULL, NULL, NULL), __VA_ARGS__, CFGMUX_END
#define CFGMUX_END CFGMUX_FLAG_(END, 0)

/* In a table, in place of a key: keys that it does not name are allowed, and are not looked at. */
#define CFGMUX_OPEN CFGMUX_FLAG_(OPEN, 0)

/* In a table, in place of a key: describes every member that no key names, with a type and settings
 * as a key has. To bind them, give CFGMUX_STORE_ARRAY of structs, and CFGMUX_STORE_NAME. */
#define CFGMUX_EACH(...) CFGMUX_FLAG_(EACH, 0), __VA_ARGS__, CFGMUX_END

/* Types: CFGMUX_IS(INT) and so on; an enum with its cfgmux_enum table; a group with its keys. */
#define CFGMUX_IS(type)      CFGMUX_FLAG_(TYPE, CFGMUX_TYPE_##type)
#define CFGMUX_ONE_OF(words) CFGMUX_ROW_(TYPE, CFGMUX_TYPE_ENUM, NULL, words, NULL, NULL)
#define CFGMUX_BLOCK(keys)   CFGMUX_ROW_(TYPE, CFGMUX_TYPE_GROUP, NULL, NULL, keys, NULL)

/* A block's tag, and a listing's text, take a type and settings as a key does. They are stored in
 * the block's struct. A tag is required unless it is CFGMUX_OPTIONAL. */
#define CFGMUX_TAG(...)  CFGMUX_FLAG_(TAG, 0), __VA_ARGS__, CFGMUX_END
#define CFGMUX_TEXT(...) CFGMUX_FLAG_(TEXT, 0), __VA_ARGS__, CFGMUX_END

#define CFGMUX_REQUIRED CFGMUX_FLAG_(REQUIRED, 1)
#define CFGMUX_OPTIONAL CFGMUX_FLAG_(REQUIRED, 0)
#define CFGMUX_MANY     CFGMUX_FLAG_(MANY, 0)

/* Messages show *** for every value of this name, and for all that a block of this name holds. In
 * CFGMUX_EACH, it hides all that the group around it holds. */
#define CFGMUX_SECRET CFGMUX_FLAG_(SECRET, 0)

/* Values are strings, spelled as in a file: "119", "4MiB". A key with CFGMUX_MANY may have several
 * defaults. The first of the ABNF rules must match the whole value. */
#define CFGMUX_DEFAULT(value)  CFGMUX_ROW_(DEFAULT, 0, value, NULL, NULL, NULL)
#define CFGMUX_MIN(value)      CFGMUX_ROW_(MIN, 0, value, NULL, NULL, NULL)
#define CFGMUX_MAX(value)      CFGMUX_ROW_(MAX, 0, value, NULL, NULL, NULL)
#define CFGMUX_RANGE(min, max) CFGMUX_MIN(min), CFGMUX_MAX(max)
#define CFGMUX_ABNF(rules)     CFGMUX_ROW_(ABNF, 0, rules, NULL, NULL, NULL)

/* Callbacks: on the key, at the end of its block, and for each line of a listing. The first gets
 * the `user` of the block around the key, and the others that of the key's own block.
 * CFGMUX_ON_END may also stand in a table in place of a key, even in the top one. It then runs at
 * the end of each block that has this table, before that of the block's key. */
#define CFGMUX_ON_KEY(callback)  CFGMUX_ROW_(ON_KEY, 0, NULL, NULL, NULL, callback)
#define CFGMUX_ON_END(callback)  CFGMUX_ROW_(ON_END, 0, NULL, NULL, NULL, callback)
#define CFGMUX_ON_LINE(callback) CFGMUX_ROW_(ON_LINE, 0, NULL, NULL, NULL, callback)

/* Where cfgmux_bind puts the value: a field of the struct `owner`, or an array that it allocates
 * for the pointer `field`, with its length in the size_t `count`. A value must fit its field.
 * Keys may share a field, as an old and a new name do: the last stored wins, and defaults are last.
 *
 *     string, listing           char *, const char * or char[N]
 *     bool, none                bool or any integer
 *     int, size, bandwidth      any integer
 *     enum                      any integer or enum
 *     real, duration            double or float
 *     ipv4, ipv6, mac, vectors  the getter's struct; for vecN also double[N]
 *     datetime                  cfgmux_datetime
 *     group, listing            a struct; without one, its keys go in the enclosing struct
 *
 * These two look at the field's type, which takes C11, C++11, or C99 with GCC or Clang. */
#define CFGMUX_STORE(owner, field) \
    CFGMUX_FIELD_(STORE, owner, field, ((owner *)0)->field)
#define CFGMUX_STORE_ARRAY(owner, field, count) \
    CFGMUX_FIELD_(ARRAY, owner, field, *((owner *)0)->field), \
    CFGMUX_FIELD_(COUNT, owner, count, ((owner *)0)->count)

/* For CFGMUX_EACH: the fields of the array's struct for a member's name, and for its value unless it
 * is a block. */
#define CFGMUX_STORE_NAME(owner, field) CFGMUX_FIELD_(NAME, owner, field, ((owner *)0)->field)
#define CFGMUX_STORE_VALUE(owner, field) CFGMUX_FIELD_(VALUE, owner, field, ((owner *)0)->field)

/* ---- What the macros make -------------------------------------------------------------------
 * Each setting is a row of its own, so later versions add kinds of rows and this struct stays. */

typedef struct cfgmux_key {
    int row, detail;
    const char *text;
    const cfgmux_enum *words;
    const struct cfgmux_key *keys;
    cfgmux_key_fn *callback;
    size_t offset, size, owner_size;
} cfgmux_key;

enum {
    CFGMUX_ROW_END_, CFGMUX_ROW_KEY_, CFGMUX_ROW_OPEN_, CFGMUX_ROW_TYPE_, CFGMUX_ROW_TAG_,
    CFGMUX_ROW_TEXT_, CFGMUX_ROW_REQUIRED_, CFGMUX_ROW_MANY_, CFGMUX_ROW_DEFAULT_, CFGMUX_ROW_MIN_,
    CFGMUX_ROW_MAX_, CFGMUX_ROW_ABNF_, CFGMUX_ROW_ON_KEY_, CFGMUX_ROW_ON_END_, CFGMUX_ROW_ON_LINE_,
    CFGMUX_ROW_STORE_, CFGMUX_ROW_ARRAY_, CFGMUX_ROW_COUNT_, CFGMUX_ROW_SECRET_, CFGMUX_ROW_EACH_,
    CFGMUX_ROW_NAME_, CFGMUX_ROW_VALUE_
};

enum {
    CFGMUX_FIELD_OTHER_, CFGMUX_FIELD_BOOL_, CFGMUX_FIELD_SIGNED_, CFGMUX_FIELD_UNSIGNED_,
    CFGMUX_FIELD_REAL_, CFGMUX_FIELD_POINTER_, CFGMUX_FIELD_CHARS_, CFGMUX_FIELD_DOUBLES_
};

#define CFGMUX_ROW_(row, detail, text, words, keys, callback) \
    {CFGMUX_ROW_##row##_, detail, text, words, keys, callback, 0, 0, 0}
#define CFGMUX_FLAG_(row, detail) {CFGMUX_ROW_##row##_, detail, NULL, NULL, NULL, NULL, 0, 0, 0}
#define CFGMUX_FIELD_(row, owner, field, item) \
    {CFGMUX_ROW_##row##_, CFGMUX_CLASS_(item), NULL, NULL, NULL, NULL, \
     offsetof(owner, field), sizeof(item), sizeof(owner)}

#ifdef __cplusplus
}
#endif

#if defined(__cplusplus) && __cplusplus >= 201103L
extern "C++" {
#include <type_traits>
template <typename T> using cfgmux_number_ = typename std::conditional<
    std::is_enum<T>::value, std::underlying_type<T>, std::remove_cv<T>>::type::type;
template <typename T> constexpr int cfgmux_class_(T *)
{
    return std::is_same<T, bool>::value ? CFGMUX_FIELD_BOOL_
         : std::is_floating_point<T>::value ? CFGMUX_FIELD_REAL_
         : std::is_signed<cfgmux_number_<T>>::value ? CFGMUX_FIELD_SIGNED_
         : std::is_unsigned<cfgmux_number_<T>>::value ? CFGMUX_FIELD_UNSIGNED_
         : std::is_same<T, char *>::value || std::is_same<T, const char *>::value
             ? CFGMUX_FIELD_POINTER_
         : std::is_same<T, char[sizeof(T)]>::value ? CFGMUX_FIELD_CHARS_
         : std::is_same<typename std::remove_extent<T>::type, double>::value
             ? CFGMUX_FIELD_DOUBLES_ : CFGMUX_FIELD_OTHER_;
}
}
#define CFGMUX_CLASS_(item) cfgmux_class_(static_cast<decltype(&(item))>(nullptr))
#else
#ifdef __GNUC__
#define CFGMUX_GENERIC_ __extension__ _Generic
#else
#define CFGMUX_GENERIC_ _Generic
#endif
#define CFGMUX_CLASS_(item) (CFGMUX_GENERIC_(&(item), \
    bool *: CFGMUX_FIELD_BOOL_, \
    char *: CHAR_MIN < 0 ? CFGMUX_FIELD_SIGNED_ : CFGMUX_FIELD_UNSIGNED_, \
    signed char *: CFGMUX_FIELD_SIGNED_, unsigned char *: CFGMUX_FIELD_UNSIGNED_, \
    short *: CFGMUX_FIELD_SIGNED_, unsigned short *: CFGMUX_FIELD_UNSIGNED_, \
    int *: CFGMUX_FIELD_SIGNED_, unsigned *: CFGMUX_FIELD_UNSIGNED_, \
    long *: CFGMUX_FIELD_SIGNED_, unsigned long *: CFGMUX_FIELD_UNSIGNED_, \
    long long *: CFGMUX_FIELD_SIGNED_, unsigned long long *: CFGMUX_FIELD_UNSIGNED_, \
    float *: CFGMUX_FIELD_REAL_, double *: CFGMUX_FIELD_REAL_, \
    char **: CFGMUX_FIELD_POINTER_, const char **: CFGMUX_FIELD_POINTER_, \
    char (*)[sizeof(item)]: CFGMUX_FIELD_CHARS_, double (*)[]: CFGMUX_FIELD_DOUBLES_, \
    default: CFGMUX_FIELD_OTHER_))
#endif
/* clang-format on */

#endif
