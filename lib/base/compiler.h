/* Hints for compilers that take them. */
#ifndef CFGMUX_BASE_COMPILER_H
#define CFGMUX_BASE_COMPILER_H

#ifdef __GNUC__
#define LIKELY(condition) __builtin_expect(!!(condition), 1)
#define NOINLINE __attribute__((noinline))
#define INLINE_ACROSS_FILES inline __attribute__((always_inline))
#else
#define LIKELY(condition) (condition)
#define NOINLINE
#define INLINE_ACROSS_FILES
#endif

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

#endif
