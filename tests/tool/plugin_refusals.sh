#!/bin/sh
# A shared object of another interface version, or without a table, is refused by name.
set -eu
tool=$1
top=$(cd "$(dirname "$0")/../.." && pwd)
case " ${CFGMUX_TEST_LACKS:-} " in *[\ ,]plugins[\ ,]*) exit 77 ;; esac
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

# Builds the C text $1 as a plug-in, which must be refused with the message $2.
refused() {
    printf '#include <cfgmux/format.h>\n%s\n' "$1" >plugin.c
    ${CC:-cc} -shared -fPIC -I"$top/include" plugin.c -o plugin.so
    status=0
    "$tool" formats --plugin plugin.so 2>messages || status=$?
    cat messages
    [ $status -eq 1 ]
    grep -q "plugin.so" messages
    grep -q "$2" messages
}

refused 'const cfgmux_format cfgmux_plugin = {.version = 99};' \
    'interface version 99, expected one from 1 to 3'
refused 'const cfgmux_format cfgmux_plugin = {.version = CFGMUX_FORMAT_VERSION};' 'needs a name'
refused 'int something_else;' 'does not export cfgmux_plugin'
