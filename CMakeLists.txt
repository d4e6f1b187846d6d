cmake_minimum_required(VERSION 3.21)

file(STRINGS include/cfgmux.h version_line REGEX "^#define CFGMUX_VERSION ")
string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" version "${version_line}")

# CMake's own default is -O3, with which the library is a sixth larger and loads no faster.
if(CMAKE_SOURCE_DIR STREQUAL CMAKE_CURRENT_SOURCE_DIR)
  set(CMAKE_C_FLAGS_RELEASE "-O2 -DNDEBUG" CACHE STRING "The C flags of a Release build")
endif()

project(cfgmux VERSION ${version} LANGUAGES C
        DESCRIPTION "Read, query, edit and convert configuration files of several dialects")

# A build type's flags come after the user's, so there is no default if those name a level.
if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES
   AND NOT CMAKE_C_FLAGS MATCHES "(^| )-O")
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Debug, Release, RelWithDebInfo or MinSizeRel" FORCE)
endif()

# docs/building.md describes these. Formats.cmake adds one for each format.
option(CFGMUX_ABNF "Build the ABNF engine in" ON)
option(CFGMUX_TOOL "Build the cfgmux tool" ${PROJECT_IS_TOP_LEVEL})
option(CFGMUX_INSTALL "Make install rules" ${PROJECT_IS_TOP_LEVEL})
option(CFGMUX_LTO "Optimize the shared library of a Release build at link time" ON)
option(CFGMUX_WERROR "Treat warnings as errors" OFF)
option(CFGMUX_COVERAGE "Count the lines that run, for gcov" OFF)
set(CFGMUX_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")

# Sets `system`, which picks the files that call it, and `system_libraries`. Those are plain flags,
# and mostly none, so that users of the package need find nothing else.
if(WIN32)
  set(system windows)
  set(system_libraries "")
  find_package(Iconv)
else()
  set(system posix)
  find_package(Iconv REQUIRED)
  find_package(Threads REQUIRED)
  set(system_libraries ${CMAKE_THREAD_LIBS_INIT})
endif()
if(Iconv_FOUND AND NOT Iconv_IS_BUILT_IN)
  list(APPEND system_libraries ${Iconv_LIBRARIES})
endif()

include(cmake/Flags.cmake)
include(cmake/Formats.cmake)
include(cmake/Library.cmake)

if(CFGMUX_TOOL)
  file(GLOB tool_sources CONFIGURE_DEPENDS cli/*.c)
  if(NOT CFGMUX_ABNF)
    list(REMOVE_ITEM tool_sources ${PROJECT_SOURCE_DIR}/cli/abnf.c)
  endif()
  list(FILTER tool_sources EXCLUDE REGEX "/system_[a-z]*\\.c$")
  add_executable(cfgmux_tool ${tool_sources} cli/system_${system}.c)
  set_target_properties(cfgmux_tool PROPERTIES OUTPUT_NAME cfgmux PDB_NAME cfgmux_tool)
  target_link_libraries(cfgmux_tool PRIVATE cfgmux::cfgmux ${CMAKE_DL_LIBS})
  if(MINGW)
    target_link_options(cfgmux_tool PRIVATE -municode)
  endif()
  if(NOT "cfgmux" IN_LIST libraries AND NOT WIN32)
    # Plug-ins then find the whole library in the tool.
    target_sources(cfgmux_tool PRIVATE ${static_objects})
    set_target_properties(cfgmux_tool PROPERTIES ENABLE_EXPORTS ON)
  endif()
endif()

if(CFGMUX_INSTALL)
  include(cmake/Install.cmake)
endif()

if(PROJECT_IS_TOP_LEVEL)
  include(cmake/Package.cmake)
  option(BUILD_TESTING "Build the tests, which need Check" ON)
  if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
  endif()
endif()
