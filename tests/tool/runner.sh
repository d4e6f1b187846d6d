#!/bin/sh
# The case runner must fail on each kind of unmet expectation, and name the line.
set -eu
runner=$(cd "$(dirname "$1")" && pwd)/tests/run_cases
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# refuses FILE LINE TEXT-LINE...
refuses() {
    file=$work/$1 line=$2
    shift 2
    printf '%s\n' "$@" >"$file"
    if "$runner" "$file" >"$work/log" 2>&1 || ! grep -qF "${file##*/}:$line: " "$work/log"; then
        echo "no failure at line $line of:"
        cat "$file" "$work/log"
        exit 1
    fi
}

refuses a.cases 1 '$ true' 'case x'
refuses a.cases 1 'case x' 'file a: b'
refuses a.cases 2 'case x' 'unknown'
refuses a.cases 2 'case x' 'file a:= \q'
refuses a.cases 2 'case x' '$ false'
refuses a.cases 2 'case x' '$ true' 'status 1'
refuses a.cases 2 'case x' '$ echo a' '$ true'
refuses a.cases 2 'case x' '$ echo a >&2'
refuses a.cases 2 'case x' '$ echo AddressSanitizer >&2' 'err: Address'
refuses a.cases 3 'case x' '$ printf a' 'out: a'
refuses a.cases 3 'case x' '$ echo a' 'out-has: b'
refuses a.cases 3 'case x' '$ echo a' 'out-lacks: a'
refuses a.cases 3 'case x' '$ echo a >&2' 'err: b'
refuses a.cases 3 'case x' '$ echo a >&2' 'err-lacks: a'
refuses a.cases 3 'case x' '$ echo ab >&2' 'err-is: a'
refuses a.cases 3 'case x' '$ echo \"a b\"' 'json: "ab"'
refuses a.cases 3 'case x' '$ echo a >f' 'after f: b'
refuses a.cases 3 'case x' '$ echo a >f' 'absent f'
refuses a.cases 3 'case x' 'file a.json: [1]' 'reads: [2]'
refuses a.cases 3 'case x' 'file a.json: [1]' 'tolerates: [1]'
refuses a.cases 3 'case x' 'file a.json: [1,]' 'conforms: [1]'
refuses a.cases 3 'case x' 'file a.json: [1]' 'fails: error'
refuses a.cases 3 'case x' 'file a.json: {"a": 1, "a": 2}' 'reads: {"a": 2}'
refuses a.md 2 '```console' '$ echo a' 'b' '```'
refuses a.md 2 '```console' '$ echo a; echo b' '...' 'a' '```'
refuses a.md 1 '```c' 'cfgmux_no_such_call();' '```'
