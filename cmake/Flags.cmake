# Flags for all of the project's code. They hold for this folder, so a parent project sees none.
set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)

# Strict C11 hides POSIX in these systems' C libraries. macOS and the BSDs show all of it unless a
# standard is named, which would hide flock.
if(WIN32)
  add_compile_definitions(_WIN32_WINNT=0x0602 WIN32_LEAN_AND_MEAN _CRT_RAND_S
                          _CRT_SECURE_NO_WARNINGS)
elseif(CMAKE_SYSTEM_NAME MATCHES "Linux|Android|GNU|CYGWIN|MSYS")
  add_compile_definitions(_XOPEN_SOURCE=700 _DEFAULT_SOURCE _FILE_OFFSET_BITS=64)
endif()

# clang-cl counts as MSVC, whose flags it takes.
set(takes_gcc_flags OFF)
if(MSVC)
  add_compile_options(/W3 /utf-8 $<$<C_COMPILER_ID:MSVC>:/experimental:c11atomics>)
elseif(CMAKE_C_COMPILER_ID MATCHES "GNU|Clang|IntelLLVM")
  set(takes_gcc_flags ON)
  add_compile_options(-Wall -Wextra -Wconversion -Wpedantic -Wshadow
                      "$<$<COMPILE_LANGUAGE:C>:-Wstrict-prototypes;-Wmissing-prototypes>")
endif()
# MinGW's isnan and its kin trip this warning.
if(MINGW)
  add_compile_options(-Wno-float-conversion)
endif()

if(NOT CFGMUX_ABNF)
  add_compile_definitions(CFGMUX_NO_ABNF)
endif()

if(CFGMUX_WERROR)
  add_compile_options($<IF:$<BOOL:${MSVC}>,/WX,-Werror>)
endif()

if(CFGMUX_SANITIZE)
  add_compile_options(-fsanitize=${CFGMUX_SANITIZE} -fno-sanitize-recover=all
                      -fno-omit-frame-pointer)
  add_link_options(-fsanitize=${CFGMUX_SANITIZE})
endif()

if(CFGMUX_COVERAGE)
  add_compile_options(--coverage -fprofile-update=atomic)
  add_link_options(--coverage)
endif()

# Sets use_lto. With link-time optimization, the readers inline the tree builder.
set(use_lto OFF)
string(TOUPPER "${CMAKE_BUILD_TYPE};${CMAKE_CONFIGURATION_TYPES}" build_types)
if(CFGMUX_LTO AND "RELEASE" IN_LIST build_types AND NOT CFGMUX_SANITIZE AND NOT CFGMUX_COVERAGE)
  if(NOT DEFINED CFGMUX_HAVE_IPO)
    include(CheckIPOSupported)
    check_ipo_supported(RESULT supported LANGUAGES C)
    set(CFGMUX_HAVE_IPO ${supported} CACHE INTERNAL "The toolchain can optimize at link time")
  endif()
  set(use_lto ${CFGMUX_HAVE_IPO})
endif()
