#!/bin/sh
# Every command and option that --help names is in the manuals and in both completions.
set -eu
tool=$1
top=$(cd "$(dirname "$0")/../.." && pwd)
result=0

require() {
    for file in man/cfgmux.1 docs/tool.md completions/cfgmux.bash completions/_cfgmux; do
        if ! sed 's/\\f.//g; s/\\-/-/g' "$top/$file" | grep -qE -e "(^|[^a-z-])$1([^a-z-]|\$)"; then
            echo "$file lacks $1"
            result=1
        fi
    done
}

# What bash offers for the words given, the last of which is being typed.
offered() {
    bash -c '. "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _cfgmux; printf "%s\n" "${COMPREPLY[@]}"' \
        "$top/completions/cfgmux.bash" "$tool" "$@" | sort
}

compare() {
    if command -v bash >/dev/null && [ "$(shift && offered "$@")" != "$1" ]; then
        shift
        echo "bash offers the wrong words after: cfgmux $*"
        result=1
    fi
}

commands=$("$tool" --help | sed -n 's/^  \([a-z]*\) .*/\1/p')
[ -n "$commands" ]
for command in $commands; do
    require "$command"
    options=$("$tool" "$command" --help | sed -n 's/^  [ -][ a-z][ ,] \(--[a-z-]*\).*/\1/p' | sort)
    [ -n "$options" ]
    for option in $options; do
        require "$option"
    done
    compare "$options" "$command" --
done
compare convert con
compare sini convert --to si
compare sini convert --to = si
compare gcfg.listing= check --option gcfg.
exit $result
