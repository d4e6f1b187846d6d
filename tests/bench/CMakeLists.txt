# A project of its own, built by tests/bench/run against an installed cfgmux.
cmake_minimum_required(VERSION 3.21)
project(cfgmux_bench LANGUAGES C CXX)

set(LIBINN "" CACHE FILEPATH "INN's libinn.a; without it, that peer is left out")

find_package(cfgmux REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(PEERS REQUIRED IMPORTED_TARGET simdjson inih libconfig jansson
                  yaml-0.1 libfyaml tomlplusplus)

add_executable(bench chart.cpp edits.cpp file_peers.cpp files.cpp library.cpp load.cpp lookup.cpp
                     main.cpp measure.cpp memory.cpp peers.cpp real.cpp scaling.cpp
                     simdjson.cpp workload.cpp write.cpp)
target_compile_features(bench PRIVATE cxx_std_17)
target_compile_options(bench PRIVATE -Wall -Wextra -Wconversion)
target_link_libraries(bench PRIVATE cfgmux::cfgmux PkgConfig::PEERS)
if(LIBINN)
  target_sources(bench PRIVATE libinn.cpp)
  target_compile_definitions(bench PRIVATE WITH_LIBINN)
  target_link_libraries(bench PRIVATE ${LIBINN})
endif()
