# Flags for all of the project's code. They hold for this folder, so a parent project sees none.
set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)
add_compile_definitions(_XOPEN_SOURCE=700 _DEFAULT_SOURCE _FILE_OFFSET_BITS=64)
add_compile_options(-Wall -Wextra -Wconversion -Wpedantic -Wshadow -Wstrict-prototypes
                    -Wmissing-prototypes)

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

# Sets lto_flag, with which the readers inline the tree builder.
set(lto_flag "")
if(CFGMUX_LTO AND NOT CFGMUX_SANITIZE AND NOT CFGMUX_COVERAGE)
  if(CMAKE_C_COMPILER_ID STREQUAL "GNU")
    set(candidate -flto=auto)
  else()
    set(candidate -flto)
  endif()
  include(CheckLinkerFlag)
  include(CMakePushCheckState)
  cmake_push_check_state(RESET)
  set(CMAKE_REQUIRED_FLAGS ${candidate})
  check_linker_flag(C ${candidate} CFGMUX_HAVE_LTO)
  cmake_pop_check_state()
  if(CFGMUX_HAVE_LTO)
    set(lto_flag $<$<CONFIG:Release>:${candidate}>)
  endif()
endif()
