# tests/README.md explains the kinds of test.
find_package(Threads REQUIRED)
find_package(PkgConfig)
if(PkgConfig_FOUND)
  pkg_check_modules(CHECK IMPORTED_TARGET check>=0.15)
endif()

# In a cross build, pkg-config may well have found the host's.
if(CHECK_FOUND AND CMAKE_CROSSCOMPILING)
  include(CheckSymbolExists)
  set(CMAKE_REQUIRED_LIBRARIES PkgConfig::CHECK Threads::Threads)
  check_symbol_exists(suite_create check.h CFGMUX_HAVE_CHECK)
  unset(CMAKE_REQUIRED_LIBRARIES)
  set(CHECK_FOUND "${CFGMUX_HAVE_CHECK}")
endif()

# The product still builds without the tests, but ctest does not then pass in silence.
if(NOT CHECK_FOUND OR formats_left_out OR NOT CFGMUX_TOOL OR NOT takes_gcc_flags)
  set(reason "The tests need GCC or Clang, pkg-config, Check 0.15, every format and the tool.")
  message(STATUS "${reason} They are not built.")
  add_test(NAME prerequisites COMMAND ${CMAKE_COMMAND} -E echo ${reason})
  set_tests_properties(prerequisites PROPERTIES WILL_FAIL ON)
  return()
endif()

set(other_system windows)
if(WIN32)
  set(other_system posix)
  # The suites use POSIX threads, and the system's inet_pton.
  set(suite_libraries -static pthread ws2_32)
endif()

# Sets `result` to the files under `folder` that match, less those that need a missing part or
# another system.
function(find_files result folder pattern)
  file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${folder} ${folder}/${pattern})
  if(NOT CFGMUX_ABNF)
    list(FILTER files EXCLUDE REGEX "abnf|grammar")
  endif()
  list(FILTER files EXCLUDE REGEX "[/_]${other_system}(/|\\.c$)")
  set(${result} ${files} PARENT_SCOPE)
endfunction()

# Check 0.15 passes a spare NULL to its own printf-like function.
add_compile_options(-Wno-format-extra-args
                    $<$<C_COMPILER_ID:Clang>:-Wno-gnu-zero-variadic-macro-arguments>)

# On MinGW it declares that function with the formats of Microsoft's printf, which it does not use.
if(MINGW)
  add_compile_options(-Wno-format)
endif()

# The tests' own code takes far longer to optimize than to run.
add_compile_options($<$<CONFIG:Release>:-Og>)

find_files(support_sources ${CMAKE_CURRENT_SOURCE_DIR} support/*.c)
add_library(test_support STATIC ${support_sources})
target_include_directories(test_support PUBLIC support ${PROJECT_SOURCE_DIR}/include)
target_link_libraries(test_support PUBLIC PkgConfig::CHECK)
target_compile_definitions(test_support PUBLIC SOURCE_FOLDER="${PROJECT_SOURCE_DIR}"
                                               BUILD_FOLDER="${PROJECT_BINARY_DIR}")
# A suite then links only what it calls.
target_compile_options(test_support PRIVATE -ffunction-sections)
if(CFGMUX_HAVE_ELF_LINKER)
  target_link_options(test_support INTERFACE LINKER:--gc-sections)
endif()

set(lacking "")
if(NOT CFGMUX_ABNF)
  string(APPEND lacking " abnf")
endif()
if(CFGMUX_SANITIZE)
  string(APPEND lacking " ulimit")
endif()
if(NOT Iconv_FOUND)
  string(APPEND lacking " shift-states")
endif()
target_compile_definitions(test_support PRIVATE BUILD_LACKS="${lacking}")

# The static library, with its own headers and the prefix on the names that they declare.
add_library(cfgmux_internals INTERFACE)
target_compile_options(cfgmux_internals INTERFACE ${prefix_internal_names})
target_include_directories(cfgmux_internals INTERFACE ${PROJECT_SOURCE_DIR}/lib)
target_link_libraries(cfgmux_internals INTERFACE cfgmux_static Threads::Threads)

find_files(suites ${CMAKE_CURRENT_SOURCE_DIR} unit/*.c)
foreach(suite IN LISTS suites)
  cmake_path(GET suite STEM name)
  add_executable(test_${name} ${suite})
  target_link_libraries(test_${name} PRIVATE test_support cfgmux_internals m ${suite_libraries})
  add_test(NAME unit/${name} COMMAND test_${name})
endforeach()

include(Examples.cmake)

# The rest needs a POSIX shell. tests/platforms runs the cases on a Windows build from outside.
if(WIN32)
  return()
endif()

file(GLOB runner_sources CONFIGURE_DEPENDS runner/*.c)
add_executable(run_cases ${runner_sources})
target_link_libraries(run_cases PRIVATE test_support)
add_dependencies(run_cases cfgmux_tool)

find_files(case_files ${CMAKE_CURRENT_SOURCE_DIR} cases/*.cases)
foreach(file IN LISTS case_files)
  cmake_path(REMOVE_EXTENSION file LAST_ONLY OUTPUT_VARIABLE name)
  add_test(NAME ${name} COMMAND run_cases ${CMAKE_CURRENT_SOURCE_DIR}/${file})
endforeach()

find_files(scripts ${CMAKE_CURRENT_SOURCE_DIR} tool/*.sh)
foreach(script IN LISTS scripts)
  cmake_path(REMOVE_EXTENSION script OUTPUT_VARIABLE name)
  add_test(NAME ${name} COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/${script} $<TARGET_FILE:cfgmux_tool>)
  set_tests_properties(${name} PROPERTIES SKIP_RETURN_CODE 77)
endforeach()

find_files(pages ${PROJECT_SOURCE_DIR} docs/*.md)
foreach(page IN LISTS pages ITEMS README.md)
  add_test(NAME ${page} COMMAND run_cases ${PROJECT_SOURCE_DIR}/${page})
endforeach()

function(skip_test name reason)
  add_test(NAME ${name} COMMAND ${CMAKE_COMMAND} -E echo "skipped: ${reason}")
  set_tests_properties(${name} PROPERTIES SKIP_REGULAR_EXPRESSION skipped)
endfunction()

# The C++ compiler that CMake finds need not share the C compiler's target or sanitizers.
include(CheckLanguage)
if(NOT CMAKE_CROSSCOMPILING AND NOT CFGMUX_SANITIZE AND NOT CFGMUX_COVERAGE)
  check_language(CXX)
  set(have_cxx ${CMAKE_CXX_COMPILER})
endif()
if(have_cxx)
  enable_language(CXX)
endif()
foreach(library IN LISTS libraries)
  if(have_cxx)
    add_executable(exceptions_${library} exceptions.cpp)
    target_compile_features(exceptions_${library} PRIVATE cxx_std_11)
    target_link_libraries(exceptions_${library} PRIVATE ${library})
    add_test(NAME exceptions/${library} COMMAND exceptions_${library})
  else()
    skip_test(exceptions/${library} "it needs a C++ compiler and a plain native build")
  endif()
endforeach()

find_package(Python3 3.10 QUIET)
if(Python3_FOUND AND CFGMUX_ABNF AND NOT CMAKE_CROSSCOMPILING AND NOT CMAKE_CONFIGURATION_TYPES
   AND NOT CFGMUX_SANITIZE AND NOT CFGMUX_COVERAGE)
  add_test(NAME layers
           COMMAND ${Python3_EXECUTABLE} ${CMAKE_CURRENT_SOURCE_DIR}/layers ${PROJECT_BINARY_DIR})
  set_tests_properties(layers PROPERTIES ENVIRONMENT CC=${CMAKE_C_COMPILER})
else()
  skip_test(layers "it needs Python 3.10 and a plain native build of every part")
endif()

if(Python3_FOUND)
  add_test(NAME option_names
           COMMAND ${Python3_EXECUTABLE} ${CMAKE_CURRENT_SOURCE_DIR}/option_names)
else()
  skip_test(option_names "it needs Python 3.10")
endif()

find_files(owner_tests ${CMAKE_CURRENT_SOURCE_DIR}/owners test_*.py)
foreach(script IN LISTS owner_tests)
  string(REGEX REPLACE "^test_(.*)\\.py$" "owners/\\1" name ${script})
  if(Python3_FOUND AND NOT CMAKE_CROSSCOMPILING)
    add_test(NAME ${name} COMMAND ${Python3_EXECUTABLE} -B
             ${CMAKE_CURRENT_SOURCE_DIR}/owners/${script} $<TARGET_FILE:cfgmux_tool>)
  else()
    # As skip() in owners/harness.py does.
    add_test(NAME ${name} COMMAND sh -c [[
             echo "it needs Python 3.10 and a native build"
             [ -n "$CFGMUX_TEST_NEEDS_OWNERS" ] && exit 1 || exit 77]])
  endif()
  set_tests_properties(${name} PROPERTIES SKIP_RETURN_CODE 77)
endforeach()

if(CFGMUX_SANITIZE MATCHES "fuzzer" AND CFGMUX_ABNF)
  add_subdirectory(fuzz)
endif()
