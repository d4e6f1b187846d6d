# Flags for all of the project's code. They hold for this folder, so a parent project sees none.
set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)
add_compile_definitions(_XOPEN_SOURCE=700 _DEFAULT_SOURCE _FILE_OFFSET_BITS=64)
add_compile_options(-Wall -Wextra -Wconversion -Wpedantic -Wshadow
                    "$<$<COMPILE_LANGUAGE:C>:-Wstrict-prototypes;-Wmissing-prototypes>")

if(NOT CFGMUX_ABNF)
  add_compile_definitions(CFGMUX_NO_ABNF)
endif()

if(CFGMUX_WERROR)
  add_compile_options(-Werror)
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
