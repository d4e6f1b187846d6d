#include "os/cpu.h"

#if defined(__GNUC__) && defined(__x86_64__)
/* __builtin_cpu_supports links 5 KiB of code that glibc has run already. */
#if __has_include(<sys/platform/x86.h>)
#include <sys/platform/x86.h>
#define HAS_AVX2 CPU_FEATURE_ACTIVE(AVX2)
#else
#define HAS_AVX2 __builtin_cpu_supports("avx2")
#endif
#else
#define HAS_AVX2 false
#endif

bool os_cpu_has_avx2(void)
{
    return HAS_AVX2;
}
