/* Hints for compilers that take them. */
#ifndef CFGMUX_BASE_COMPILER_H
#define CFGMUX_BASE_COMPILER_H

#ifdef __GNUC__
#define LIKELY(condition) __builtin_expect(!!(condition), 1)
#define NOINLINE __attribute__((noinline))
#define ALWAYS_INLINE inline __attribute__((always_inline))
#define COLD __attribute__((cold))
#else
#define LIKELY(condition) (condition)
#define NOINLINE
#define ALWAYS_INLINE inline
#define COLD
#endif

/* For a function with external linkage. GCC needs the keyword inline, Clang warns of it, and with
 * it MSVC may leave out the external definition. */
#if defined(__clang__)
#define INLINE_ACROSS_FILES __attribute__((always_inline))
#elif defined(__GNUC__)
#define INLINE_ACROSS_FILES ALWAYS_INLINE
#else
#define INLINE_ACROSS_FILES
#endif

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

#endif
