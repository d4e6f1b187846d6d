# The shared and the static library. BUILD_SHARED_LIBS picks one, and without it both are built.
include(CheckLinkerFlag)
include(GNUInstallDirs)

if(NOT DEFINED BUILD_SHARED_LIBS)
  set(libraries cfgmux cfgmux_static)
elseif(BUILD_SHARED_LIBS)
  set(libraries cfgmux)
else()
  set(libraries cfgmux_static)
endif()

file(GLOB core_sources CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} lib/*/*.c)
if(NOT CFGMUX_ABNF)
  list(FILTER core_sources EXCLUDE REGEX "^lib/abnf/")
endif()

# Internal functions have short names, which must not clash with a program's. The header that this
# flag includes gives each a prefix.
set(prefix_internal_names -include${PROJECT_SOURCE_DIR}/cmake/internal_names.h)

# Compiles the library into two object libraries, and sets `result` to their objects.
function(add_objects result core formats lto)
  add_library(${core} OBJECT EXCLUDE_FROM_ALL ${core_sources})
  add_library(${formats} OBJECT EXCLUDE_FROM_ALL ${format_sources})
  # Only lib/ sees its own headers: a format has no more to work with than a third party has.
  target_include_directories(${core} PRIVATE lib)
  target_link_libraries(${core} PRIVATE Iconv::Iconv Threads::Threads)
  foreach(part IN ITEMS ${core} ${formats})
    target_include_directories(${part} PRIVATE include)
    set_target_properties(${part} PROPERTIES C_VISIBILITY_PRESET hidden POSITION_INDEPENDENT_CODE ON
                                             INTERPROCEDURAL_OPTIMIZATION OFF
                                             INTERPROCEDURAL_OPTIMIZATION_RELEASE ${lto})
    # -fexceptions asks for unwind tables even where they are not the default, as on 32-bit ARM.
    # With a section for each function, a static program can drop what it does not call.
    target_compile_options(${part} PRIVATE ${prefix_internal_names} -fexceptions
                                           -ffunction-sections -fdata-sections
                                           -fno-semantic-interposition)
  endforeach()
  set(${result} $<TARGET_OBJECTS:${core}> $<TARGET_OBJECTS:${formats}> PARENT_SCOPE)
endfunction()

# An archive must hold machine code, which any linker can use. So link-time optimization is for the
# shared library alone, and takes a second set of objects.
add_objects(static_objects cfgmux_core cfgmux_formats OFF)
set(shared_objects ${static_objects})
if(use_lto)
  add_objects(shared_objects cfgmux_core_lto cfgmux_formats_lto ON)
endif()

add_library(cfgmux SHARED ${shared_objects})
set_target_properties(cfgmux PROPERTIES VERSION ${PROJECT_VERSION}
                                        SOVERSION ${PROJECT_VERSION_MAJOR}
                                        INTERPROCEDURAL_OPTIMIZATION_RELEASE ${use_lto})
check_linker_flag(C "LINKER:--gc-sections,-Bsymbolic-functions" CFGMUX_HAVE_ELF_LINKER)
if(CFGMUX_HAVE_ELF_LINKER)
  target_link_options(cfgmux PRIVATE LINKER:--gc-sections,-Bsymbolic-functions)
endif()

add_library(cfgmux_static STATIC ${static_objects})
set_target_properties(cfgmux_static PROPERTIES OUTPUT_NAME cfgmux EXPORT_NAME static)

# These are plain flags, and mostly none, so users of the package need find nothing else.
set(system_libraries ${CMAKE_THREAD_LIBS_INIT})
if(NOT Iconv_IS_BUILT_IN)
  list(APPEND system_libraries ${Iconv_LIBRARIES})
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
