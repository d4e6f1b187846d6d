#!/bin/sh
# The manuals name the commands and options that --help names, and each shell completes them.
set -eu
tool=$1
top=$(cd "$(dirname "$0")/../.." && pwd)
result=0

# same WHAT WANTED GOT
same() {
    [ "$2" != "$3" ] || return 0
    printf '%s\n--- wanted\n%s\n--- got\n%s\n' "$1" "$2" "$3"
    result=1
}

long_options() {
    grep -oE -e '--[a-z][a-z-]*' | sort -u
}

options_of() {
    "$tool" "$1" --help | grep -E '^ +-' | cut -c 1-28 | long_options
}

# What bash offers for the words given, the last of which is being typed.
bash_offers() {
    bash -c '. "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _cfgmux
        printf "%s\n" "${COMPREPLY[@]}"' "$top/completions/cfgmux.bash" "$tool" "$@" | sort
}

# The options that the zsh function hands to _arguments for a command.
zsh_offers() {
    zsh -fc 'words=($1); _arguments() { [[ $1 != -C ]] && print -l -- "$@"; }; . $0' \
        "$top/completions/_cfgmux" "$1" | long_options
}

commands=$("$tool" --help | sed -n 's/^  \([a-z]*\) .*/\1/p')
options=$({ echo --version && for command in $commands; do options_of "$command"; done; } | sort -u)
manual=$(sed 's/\\f.//g; s/\\-/-/g' "$top/man/cfgmux.1")

same 'options in cfgmux.1' "$options" "$(echo "$manual" | long_options)"
same 'options in tool.md' "$options" "$(grep -v 'cmake --' "$top/docs/tool.md" | long_options)"
for command in $commands; do
    same 'synopsis in cfgmux.1' "cfgmux $command" "$(echo "$manual" | grep -om 1 "^cfgmux $command")"
    same 'heading in tool.md' "## $command" "$(grep -x "## $command" "$top/docs/tool.md")"
    if command -v zsh >/dev/null; then
        same "zsh after $command" "$(options_of "$command")" "$(zsh_offers "$command")"
    fi
done

if command -v bash >/dev/null; then
    same 'bash, a command' convert "$(bash_offers con)"
    same 'bash, options' "$(options_of fmt)" "$(bash_offers fmt --)"
    same 'bash, after --' '' "$(bash_offers fmt -- --)"
    same 'bash, a format' sini "$(bash_offers convert --to si)"
    same 'bash, after =' sini "$(bash_offers convert --to = si)"
    same 'bash, a type' group "$(bash_offers set --as g)"
    same "bash, a format's option" gcfg.listing= "$(bash_offers check --option gcfg.)"
fi
exit $result
