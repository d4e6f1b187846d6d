# The shared and the static library, both made from one set of objects.
include(CheckCCompilerFlag)
include(CheckLinkerFlag)
include(GNUInstallDirs)

file(GLOB core_sources CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} lib/*/*.c)
if(NOT CFGMUX_ABNF)
  list(FILTER core_sources EXCLUDE REGEX "^lib/abnf/")
endif()

# Sets `result` to those of the other arguments that the compiler takes as flags.
function(supported_flags result)
  set(CMAKE_REQUIRED_QUIET ON)
  set(CMAKE_REQUIRED_FLAGS -Werror)
  set(flags "")
  foreach(flag IN LISTS ARGN)
    string(MAKE_C_IDENTIFIER "CFGMUX_HAVE${flag}" have)
    check_c_compiler_flag(${flag} ${have})
    if(${have})
      list(APPEND flags ${flag})
    endif()
  endforeach()
  set(${result} ${flags} PARENT_SCOPE)
endfunction()

# GCC for x86 clears small structs with "rep stos", which is slow to start. Calls into libc are
# quicker without the PLT. Unwind tables would be a sixth of the library; -g still gives a debugger
# its own.
supported_flags(tuning -mmemset-strategy=libcall:-1:noalign -fno-plt
                -fno-asynchronous-unwind-tables)
list(TRANSFORM tuning REPLACE ".+" "$<$<CONFIG:Release>:\\0>")
set(code_flags ${lto_flag} ${tuning} -ffunction-sections -fdata-sections)

# Only lib/ sees its own headers: a format has no more to work with than a third party has.
add_library(cfgmux_core OBJECT ${core_sources})
add_library(cfgmux_formats OBJECT ${format_sources})
target_include_directories(cfgmux_core PRIVATE lib)
target_link_libraries(cfgmux_core PRIVATE Iconv::Iconv Threads::Threads)
foreach(part IN ITEMS cfgmux_core cfgmux_formats)
  target_include_directories(${part} PRIVATE include)
  set_target_properties(${part} PROPERTIES C_VISIBILITY_PRESET hidden POSITION_INDEPENDENT_CODE ON
                                           INTERPROCEDURAL_OPTIMIZATION OFF)
  target_compile_options(${part} PRIVATE ${code_flags} -fno-semantic-interposition)
endforeach()
set(objects $<TARGET_OBJECTS:cfgmux_core> $<TARGET_OBJECTS:cfgmux_formats>)

# A Release build is optimized for size, but for the code that runs for each byte or node of a load,
# a lookup or a conversion. With -O3 throughout, the library is twice as large.
set(hot_patterns
    "formats/.*/(format|reader|token|quoting|writer)"
    "lib/abnf/chart"
    "lib/base/(arena|hash|memory|options|registry)"
    "lib/load/(builder|decode|dispatch|load|plain|reader|repeats)"
    "lib/text/utf8.*"
    "lib/tree/doc"
    "lib/write/(layout|plan|scalar)")
list(JOIN hot_patterns "|" hot_pattern)
supported_flags(for_size -Os -Oz)
supported_flags(for_speed -O2 -fno-inline-functions -fno-tree-vectorize -fno-partial-inlining
                -fno-reorder-blocks-and-partition -falign-functions=1 -falign-jumps=1 -falign-labels=1)
foreach(source IN LISTS core_sources format_sources)
  set(level ${for_size})
  if(source MATCHES "(${hot_pattern})\\.c$")
    set(level ${for_speed})
  endif()
  set_source_files_properties(${source} PROPERTIES COMPILE_OPTIONS "$<$<CONFIG:Release>:${level}>")
endforeach()

add_library(cfgmux SHARED ${objects})
set_target_properties(cfgmux PROPERTIES VERSION ${PROJECT_VERSION}
                                        SOVERSION ${PROJECT_VERSION_MAJOR})
target_link_options(cfgmux PRIVATE ${code_flags})
check_linker_flag(C "LINKER:--gc-sections,-Bsymbolic-functions" CFGMUX_HAVE_ELF_LINKER)
if(CFGMUX_HAVE_ELF_LINKER)
  target_link_options(cfgmux PRIVATE LINKER:--gc-sections,-Bsymbolic-functions)
endif()

# Internal functions have short names, which must not clash with a program's. So the objects are
# linked into one, of plain machine code, and the archive holds a copy whose hidden names are local.
separate_arguments(prelink_flags NATIVE_COMMAND "${CMAKE_C_COMPILER_ARG1} ${CMAKE_C_FLAGS}")
if(CMAKE_C_COMPILER_ID STREQUAL "GNU")
  list(APPEND prelink_flags -flinker-output=nolto-rel)
else()
  # Clang would link these run-time libraries in.
  list(FILTER prelink_flags EXCLUDE REGEX "^(-fsanitize|-fprofile|--coverage)")
  if(CMAKE_C_COMPILER_TARGET)
    list(APPEND prelink_flags --target=${CMAKE_C_COMPILER_TARGET})
  endif()
endif()
set(prelinked ${PROJECT_BINARY_DIR}/CMakeFiles/prelinked$<CONFIG>.o)
set(localized ${PROJECT_BINARY_DIR}/CMakeFiles/cfgmux$<CONFIG>.o)
add_custom_command(
  OUTPUT ${prelinked} ${localized}
  COMMAND ${CMAKE_C_COMPILER} ${prelink_flags} ${code_flags} -r -nostdlib -o ${prelinked}
          ${objects}
  # Without its groups, the linker cannot discard a helper of the compiler's that is now local.
  COMMAND ${CMAKE_OBJCOPY} --localize-hidden --remove-section=.group ${prelinked} ${localized}
  DEPENDS cfgmux_core cfgmux_formats ${objects}
  COMMENT "Linking the library into one object"
  COMMAND_EXPAND_LISTS VERBATIM)
add_library(cfgmux_static STATIC ${localized})
set_target_properties(cfgmux_static PROPERTIES OUTPUT_NAME cfgmux EXPORT_NAME static
                                               LINKER_LANGUAGE C)

# These are plain flags, and mostly none, so users of the package need find nothing else.
set(system_libraries ${CMAKE_THREAD_LIBS_INIT})
if(NOT Iconv_IS_BUILT_IN)
  list(APPEND system_libraries ${Iconv_LIBRARIES})
endif()
foreach(library IN ITEMS cfgmux cfgmux_static)
  target_include_directories(${library} INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
                                                  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
  target_link_libraries(${library} PRIVATE ${system_libraries})
  if(NOT CFGMUX_INSTALL AND NOT PROJECT_IS_TOP_LEVEL)
    set_target_properties(${library} PROPERTIES EXCLUDE_FROM_ALL ON)
  endif()
endforeach()
add_library(cfgmux::cfgmux ALIAS cfgmux)
add_library(cfgmux::static ALIAS cfgmux_static)
