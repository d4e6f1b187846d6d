# Builds against an installed cfgmux: cmake -B build -DCMAKE_PREFIX_PATH=PREFIX
cmake_minimum_required(VERSION 3.21)
project(dotenv LANGUAGES C)
find_package(cfgmux REQUIRED)

add_library(dotenv MODULE dotenv.c)
set_target_properties(dotenv PROPERTIES PREFIX "")
target_link_libraries(dotenv PRIVATE cfgmux::cfgmux)

add_executable(getenv getenv.c dotenv.c)
target_link_libraries(getenv PRIVATE cfgmux::cfgmux)
