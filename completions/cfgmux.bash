# shellcheck shell=bash
# Completion of cfgmux(1) for bash. The tool itself lists its commands, options and formats.

# Prints the words that may follow an option, or fails if it is not followed by a mere word.
_cfgmux_values() {
    local tool=$1 subcommand=$2 option=$3
    case $option in
    --from | --to) "$tool" formats | sed -n 's/^\([^ ]\{1,\}\) .*/\1/p' ;;
    --option) "$tool" formats | sed -n 's/^ *--option \([^=]*=\).*/\1/p' ;;
    --as)
        echo string bool int real size bandwidth duration datetime ipv4 ipv6 mac vector
        [[ $subcommand != set ]] || echo enum null list group
        ;;
    --report) echo text json ;;
    --encoding) iconv -l | tr -d / ;;
    --var | --max-*) ;;
    *) return 1 ;;
    esac 2>/dev/null
}

_cfgmux() {
    local tool=${COMP_WORDS[0]/#\~\//$HOME/}
    local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}
    local commands subcommand='' options_ended='' word words=''
    commands=$("$tool" --help 2>/dev/null | sed -n 's/^  \([a-z]\{1,\}\) .*/\1/p')
    for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
        if [[ $word == -- ]]; then
            options_ended=yes
        elif [[ -z $subcommand && $'\n'$commands$'\n' == *$'\n'"$word"$'\n'* ]]; then
            subcommand=$word
        fi
    done

    # The shell splits --to=json into three words.
    if [[ $current == = ]]; then
        current=
    elif [[ $previous == = ]]; then
        previous=${COMP_WORDS[COMP_CWORD - 2]}
    fi

    if [[ -n $options_ended && -n $subcommand ]]; then
        words=
    elif words=$(_cfgmux_values "$tool" "$subcommand" "$previous"); then
        compopt +o default 2>/dev/null
        [[ $previous != --option ]] || compopt -o nospace 2>/dev/null
    elif [[ $current == -* && -n $subcommand ]]; then
        words=$("$tool" "$subcommand" --help | sed -n 's/^  .... *\(--[a-z-]*\) .*/\1/p')
    elif [[ $current == -* ]]; then
        words='--help --version'
    elif [[ -z $subcommand ]]; then
        words=$commands
    fi
    # With no words, the shell offers files.
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}

complete -o default -F _cfgmux cfgmux
