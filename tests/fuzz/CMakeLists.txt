# One libFuzzer program holds all the targets. tests/fuzz/run builds and runs it.
file(GLOB fuzz_sources CONFIGURE_DEPENDS *.c)
add_executable(fuzzer EXCLUDE_FROM_ALL ${fuzz_sources})
target_link_libraries(fuzzer PRIVATE cfgmux_internals)
# Only the library's coverage should guide the search.
target_compile_options(fuzzer PRIVATE -fno-sanitize=fuzzer-no-link)
target_link_options(fuzzer PRIVATE -fsanitize=fuzzer LINKER:--wrap=cfgmux__hash_key_new)
