# The shared and the static library. BUILD_SHARED_LIBS picks one, and without it both are built.
include(CheckCCompilerFlag)
include(CheckLinkerFlag)
include(GNUInstallDirs)

if(NOT DEFINED BUILD_SHARED_LIBS)
  set(libraries cfgmux cfgmux_static)
elseif(BUILD_SHARED_LIBS)
  set(libraries cfgmux)
else()
  set(libraries cfgmux_static)
endif()

file(GLOB core_sources CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} lib/*/*.c
     lib/os/${system}/*.c)
if(Iconv_FOUND)
  list(REMOVE_ITEM core_sources lib/text/transcode_code_pages.c lib/os/windows/code_page.c)
else()
  list(REMOVE_ITEM core_sources lib/text/transcode_iconv.c)
endif()
if(NOT CFGMUX_ABNF)
  list(FILTER core_sources EXCLUDE REGEX "^lib/abnf/")
endif()

# Internal functions have short names, which must not clash with a program's. The header that this
# flag includes gives each a prefix.
set(prefix_internal_names
    $<IF:$<BOOL:${MSVC}>,/FI,-include>${PROJECT_SOURCE_DIR}/cmake/internal_names.h)

# -fexceptions asks for unwind tables even where they are not the default, as on 32-bit ARM. With a
# section for each function, a static program can drop what it does not call.
set(code_flags "")
if(takes_gcc_flags)
  set(code_flags -fexceptions)
endif()
if(takes_gcc_flags AND CMAKE_EXECUTABLE_FORMAT STREQUAL "ELF")
  list(APPEND code_flags -ffunction-sections -fdata-sections)
  check_c_compiler_flag("-fPIC -fno-semantic-interposition" CFGMUX_HAVE_NO_INTERPOSITION)
  check_linker_flag(C "LINKER:--gc-sections,-Bsymbolic-functions" CFGMUX_HAVE_ELF_LINKER)
endif()
if(CFGMUX_HAVE_NO_INTERPOSITION)
  list(APPEND code_flags -fno-semantic-interposition)
endif()

# Every static program carries this code, and a load that goes well spends next to no time in it.
set(rare_sources ${core_sources} ${format_sources})
list(FILTER rare_sources INCLUDE REGEX
     "^lib/report/|/(commented|errors|expected|secret|typo_hints)\\.c$")
if(takes_gcc_flags)
  set_source_files_properties(${rare_sources} PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:-Os>)
endif()

# Compiles the library into two object libraries, and sets `result` to their objects.
function(add_objects result core formats lto)
  add_library(${core} OBJECT EXCLUDE_FROM_ALL ${core_sources})
  add_library(${formats} OBJECT EXCLUDE_FROM_ALL ${format_sources})
  # Only lib/ sees its own headers: a format has no more to work with than a third party has.
  target_include_directories(${core} PRIVATE lib)
  target_link_libraries(${core} PRIVATE $<TARGET_NAME_IF_EXISTS:Iconv::Iconv>
                                        $<TARGET_NAME_IF_EXISTS:Threads::Threads>)
  foreach(part IN ITEMS ${core} ${formats})
    target_include_directories(${part} PRIVATE include)
    set_target_properties(${part} PROPERTIES C_VISIBILITY_PRESET hidden POSITION_INDEPENDENT_CODE ON
                                             INTERPROCEDURAL_OPTIMIZATION OFF
                                             INTERPROCEDURAL_OPTIMIZATION_RELEASE ${lto})
    target_compile_options(${part} PRIVATE ${prefix_internal_names} ${code_flags})
  endforeach()
  set(${result} $<TARGET_OBJECTS:${core}> $<TARGET_OBJECTS:${formats}> PARENT_SCOPE)
endfunction()

# An archive must hold machine code, which any linker can use, and on Windows no order to export.
# So the shared library may take a second set of objects.
add_objects(static_objects cfgmux_core cfgmux_formats OFF)
set(shared_objects ${static_objects})
if(use_lto OR WIN32)
  add_objects(shared_objects cfgmux_core_shared cfgmux_formats_shared ${use_lto})
endif()
if(WIN32)
  set_property(TARGET cfgmux_core cfgmux_formats APPEND PROPERTY COMPILE_DEFINITIONS
                                                                 CFGMUX_NO_EXPORTS_)
endif()

add_library(cfgmux SHARED ${shared_objects})
set_target_properties(cfgmux PROPERTIES VERSION ${PROJECT_VERSION}
                                        SOVERSION ${PROJECT_VERSION_MAJOR}
                                        INTERPROCEDURAL_OPTIMIZATION_RELEASE ${use_lto})
if(CFGMUX_HAVE_ELF_LINKER)
  target_link_options(cfgmux PRIVATE LINKER:--gc-sections,-Bsymbolic-functions)
endif()

add_library(cfgmux_static STATIC ${static_objects})
set_target_properties(cfgmux_static PROPERTIES EXPORT_NAME static)
# With MSVC, cfgmux.lib is the DLL's import library.
if(NOT CMAKE_IMPORT_LIBRARY_SUFFIX STREQUAL CMAKE_STATIC_LIBRARY_SUFFIX)
  set_target_properties(cfgmux_static PROPERTIES OUTPUT_NAME cfgmux)
endif()

foreach(library IN ITEMS cfgmux cfgmux_static)
  target_include_directories(${library} INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
                                                  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
  target_link_libraries(${library} PRIVATE ${system_libraries})
  # Such a library is still built if something links it.
  if(NOT library IN_LIST libraries OR NOT (CFGMUX_INSTALL OR PROJECT_IS_TOP_LEVEL))
    set_target_properties(${library} PROPERTIES EXCLUDE_FROM_ALL ON)
  endif()
endforeach()

list(GET libraries 0 default_library)
add_library(cfgmux::cfgmux ALIAS ${default_library})
add_library(cfgmux::static ALIAS cfgmux_static)
