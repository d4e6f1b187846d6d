# Builds docs/examples into tests/examples of the build tree, folder for folder.
set(examples_folder ${PROJECT_SOURCE_DIR}/docs/examples)
file(MAKE_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/examples)
find_files(example_sources ${examples_folder} *.c)
add_custom_target(examples)

set(plugins "")
foreach(source IN LISTS example_sources)
  file(STRINGS ${examples_folder}/${source} main REGEX "^int main\\(")
  if(NOT main)
    list(APPEND plugins ${source})
  endif()
endforeach()

foreach(source IN LISTS example_sources)
  cmake_path(GET source PARENT_PATH folder)
  cmake_path(GET source STEM name)
  string(MAKE_C_IDENTIFIER "example/${folder}/${name}" target)
  if(source IN_LIST plugins)
    add_library(${target} MODULE ${examples_folder}/${source})
  else()
    set(companions ${plugins})
    list(FILTER companions INCLUDE REGEX "^${folder}/")
    list(TRANSFORM companions PREPEND ${examples_folder}/)
    add_executable(${target} ${examples_folder}/${source} ${companions})
    add_test(NAME is-run/${source}
             COMMAND grep -rqE --include=*.md --include=*.cases "^\\$ .*/${name}( |$)"
                     README.md docs tests/cases
             WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
  endif()
  target_link_libraries(${target} PRIVATE cfgmux::cfgmux Threads::Threads)
  set(output ${CMAKE_CURRENT_BINARY_DIR}/examples/${folder})
  set_target_properties(${target} PROPERTIES PREFIX "" OUTPUT_NAME ${name}
                        RUNTIME_OUTPUT_DIRECTORY ${output} LIBRARY_OUTPUT_DIRECTORY ${output})
  add_dependencies(examples ${target})
endforeach()
