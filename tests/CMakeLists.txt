# tests/README.md explains the kinds of test.
find_package(PkgConfig REQUIRED)
pkg_check_modules(CHECK REQUIRED IMPORTED_TARGET check>=0.15)

# Check 0.15 passes a spare NULL to its own printf-like function.
add_compile_options(-Wno-format-extra-args
                    $<$<C_COMPILER_ID:Clang>:-Wno-gnu-zero-variadic-macro-arguments>)

file(GLOB support_sources CONFIGURE_DEPENDS support/*.c)
add_library(test_support STATIC ${support_sources})
target_include_directories(test_support PUBLIC support ${PROJECT_SOURCE_DIR}/include)
target_link_libraries(test_support PUBLIC PkgConfig::CHECK)
target_compile_definitions(test_support PUBLIC SOURCE_FOLDER="${PROJECT_SOURCE_DIR}"
                                               BUILD_FOLDER="${PROJECT_BINARY_DIR}")
# A suite then links only what it calls.
target_compile_options(test_support PRIVATE -ffunction-sections)
target_link_options(test_support INTERFACE LINKER:--gc-sections)

file(GLOB suites CONFIGURE_DEPENDS unit/*.c)
foreach(suite IN LISTS suites)
  cmake_path(GET suite STEM name)
  add_executable(test_${name} ${suite})
  target_link_libraries(test_${name} PRIVATE test_support cfgmux_internals m)
  add_test(NAME unit/${name} COMMAND test_${name})
endforeach()

file(GLOB runner_sources CONFIGURE_DEPENDS runner/*.c)
add_executable(run_cases ${runner_sources})
target_link_libraries(run_cases PRIVATE test_support)
if(TARGET cfgmux_tool)
  add_dependencies(run_cases cfgmux_tool)
endif()

file(GLOB_RECURSE case_files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} cases/*.cases)
foreach(file IN LISTS case_files)
  cmake_path(REMOVE_EXTENSION file LAST_ONLY OUTPUT_VARIABLE name)
  add_test(NAME ${name} COMMAND run_cases ${CMAKE_CURRENT_SOURCE_DIR}/${file})
endforeach()

file(GLOB_RECURSE pages CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}
     ${PROJECT_SOURCE_DIR}/docs/*.md)
foreach(page IN LISTS pages ITEMS README.md)
  add_test(NAME ${page} COMMAND run_cases ${PROJECT_SOURCE_DIR}/${page})
endforeach()

include(Examples.cmake)
