# Completion of cfgmux(1) for bash.

# Prints the options that a command takes.
_cfgmux_options() {
    local limits='--max-input --max-depth --max-include-depth --max-includes --max-expansion
        --max-errors --max-work'
    local reading="--from --strict --encoding --var --env --include-root --option --schema
        --grammar --bytes --plugin $limits"
    case $1 in
    convert | merge) echo "--to --output --lossy --inherit $reading" ;;
    get) echo "--as --where --no-inherit --layer $reading" ;;
    check) echo "--report $reading" ;;
    detect) echo "--verbose $reading" ;;
    set) echo "--as $reading" ;;
    delete | diff) echo "$reading" ;;
    fmt) echo "--write --check $reading" ;;
    formats) echo '--grammar --bytes --plugin' ;;
    abnf) echo "--bytes $limits" ;;
    *) echo --version ;;
    esac
    echo --help
}

# Prints the words that may follow an option, or fails if it is not followed by a mere word.
_cfgmux_values() {
    local tool=$1 subcommand=$2
    case $3 in
    --from | --to) "$tool" formats 2>/dev/null | sed -n 's/^\([^ ]\{1,\}\) .*/\1/p' ;;
    --option) "$tool" formats 2>/dev/null | sed -n 's/^ *--option \([^=]*=\).*/\1/p' ;;
    --as)
        echo string bool int real
        [[ $subcommand == set ]] || echo size bandwidth duration ipv4 ipv6 mac vector
        ;;
    --report) echo text json ;;
    --encoding) iconv -l 2>/dev/null | tr -d / ;;
    --var | --max-*) ;;
    *) return 1 ;;
    esac
}

_cfgmux() {
    local commands='convert get check detect set delete fmt merge diff formats abnf'
    local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}
    local subcommand='' word words
    for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
        if [[ -z $subcommand && " $commands " == *" $word "* ]]; then
            subcommand=$word
        fi
    done

    # The shell splits --to=json into three words.
    if [[ $current == = ]]; then
        current=
    elif [[ $previous == = ]]; then
        previous=${COMP_WORDS[COMP_CWORD - 2]}
    fi

    if words=$(_cfgmux_values "${COMP_WORDS[0]}" "$subcommand" "$previous"); then
        compopt +o default 2>/dev/null
        [[ $previous == --option ]] && compopt -o nospace 2>/dev/null
    elif [[ $current == -* ]]; then
        words=$(_cfgmux_options "$subcommand")
    elif [[ -z $subcommand ]]; then
        words=$commands
    fi
    # With no words, the shell offers files.
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}

complete -o default -F _cfgmux cfgmux
