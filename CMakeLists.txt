cmake_minimum_required(VERSION 3.21)
project(cfgmux VERSION 1.0.0 LANGUAGES C)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_C_STANDARD 11)
set(CMAKE_C_EXTENSIONS OFF)
add_compile_definitions(_XOPEN_SOURCE=700 _DEFAULT_SOURCE _FILE_OFFSET_BITS=64)
add_compile_options(-Wall -Wextra -Wconversion -Wpedantic -Wshadow -Wstrict-prototypes
                    -Wmissing-prototypes)
find_package(Iconv REQUIRED)
find_package(Threads REQUIRED)

include(cmake/Formats.cmake)
file(GLOB library_sources CONFIGURE_DEPENDS lib/*/*.c)
add_library(cfgmux_objects OBJECT ${library_sources} ${format_sources})
target_include_directories(cfgmux_objects PUBLIC include lib)
set_target_properties(cfgmux_objects PROPERTIES C_VISIBILITY_PRESET hidden
                                                POSITION_INDEPENDENT_CODE ON)
target_compile_options(cfgmux_objects PRIVATE -fno-semantic-interposition)
target_link_libraries(cfgmux_objects PUBLIC Iconv::Iconv Threads::Threads)

add_library(cfgmux SHARED $<TARGET_OBJECTS:cfgmux_objects>)
target_include_directories(cfgmux PUBLIC include)
target_link_libraries(cfgmux PRIVATE Iconv::Iconv Threads::Threads)

file(GLOB tool_sources CONFIGURE_DEPENDS cli/*.c)
if(tool_sources)
  add_executable(cfgmux_tool ${tool_sources})
  set_target_properties(cfgmux_tool PROPERTIES OUTPUT_NAME cfgmux)
  target_link_libraries(cfgmux_tool PRIVATE cfgmux ${CMAKE_DL_LIBS})
endif()

add_library(cfgmux_internals STATIC $<TARGET_OBJECTS:cfgmux_objects>)
target_include_directories(cfgmux_internals PUBLIC include lib)
target_link_libraries(cfgmux_internals PUBLIC Iconv::Iconv Threads::Threads)

option(BUILD_TESTING "Build the tests" ON)
if(BUILD_TESTING)
  enable_testing()
  add_subdirectory(tests)
endif()
