#!/bin/sh
# The tool waits for standard input that does not block. GNU dd leaves that flag on its input.
set -eu
tool=$1
dd iflag=nonblock count=0 </dev/null 2>/dev/null || exit 77

got=$({ sleep 1 && echo 'a: 1'; } | {
    dd iflag=nonblock count=0 2>/dev/null
    "$tool" get - a
})
[ "$got" = 1 ]
