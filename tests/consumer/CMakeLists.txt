# Another project that uses cfgmux. tests/packaging copies it out of the tree and adds main.c.
cmake_minimum_required(VERSION 3.21)
project(consumer LANGUAGES C)
enable_testing()

function(describe_settings result)
  get_directory_property(options COMPILE_OPTIONS)
  get_directory_property(definitions COMPILE_DEFINITIONS)
  get_directory_property(link_options LINK_OPTIONS)
  set(${result} "${CMAKE_BUILD_TYPE}|${CMAKE_C_FLAGS}|${CMAKE_C_FLAGS_RELEASE}|${CMAKE_C_STANDARD}"
      "|${BUILD_TESTING}|${BUILD_SHARED_LIBS}|${options}|${definitions}|${link_options}"
      PARENT_SCOPE)
endfunction()

describe_settings(before)
if(REPOSITORY)
  include(FetchContent)
  FetchContent_Declare(cfgmux GIT_REPOSITORY ${REPOSITORY} GIT_TAG main)
  FetchContent_MakeAvailable(cfgmux)
else()
  find_package(cfgmux 1.0 REQUIRED)
endif()
describe_settings(after)
if(NOT before STREQUAL after)
  message(FATAL_ERROR "cfgmux changed this project's settings from ${before} to ${after}")
endif()

add_executable(shared main.c)
target_link_libraries(shared PRIVATE cfgmux::cfgmux)
if(NOT SHARED_ONLY)
  add_executable(static main.c)
  target_link_libraries(static PRIVATE cfgmux::static)
endif()
