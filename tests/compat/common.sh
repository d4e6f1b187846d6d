# shellcheck shell=sh
# Shared by run and freeze, which source it from the top folder.
. cmake/packages.sh
export LC_ALL=C

fail() {
    echo "$0: $*" >&2
    exit 1
}

# Prints the checksums of all that belongs to the release in this folder.
checksums() {
    find "$1" "tests/cases/compat/${1##*/}.cases" -type f ! -name SHA256SUMS | sort |
        xargs sha256sum
}

# Prints the exported functions and public types of this checkout. That takes debug information,
# and always GCC's, since compilers name the basic types differently.
describe_library() {
    quietly cmake -S . -B build-compat -DCMAKE_C_COMPILER=gcc -DCMAKE_BUILD_TYPE=Debug \
        -DBUILD_TESTING=OFF -DCFGMUX_TOOL=OFF
    quietly cmake --build build-compat --target cfgmux --parallel "$(processors)"
    abidw --headers-dir include --drop-private-types --exported-interfaces-only \
        --drop-undefined-syms --no-architecture --no-corpus-path --no-comp-dir-path \
        --no-elf-needed --no-show-locs --no-parameter-names --no-write-default-sizes \
        --out-file build-compat/abi.xml build-compat/libcfgmux.so
    # abidiff would pass over a function that has no debug information.
    [ "$(grep -c '<elf-symbol .*func-type' build-compat/abi.xml)" = \
        "$(grep -c '<function-decl .*elf-symbol-id' build-compat/abi.xml)" ] ||
        fail "abidw did not find the type of every function; remove build-compat and try again"
    awk -f tests/compat/normalize.awk build-compat/abi.xml build-compat/abi.xml
}
