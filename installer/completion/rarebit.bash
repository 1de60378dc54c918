# shellcheck shell=bash
_rarebit() {
    if [[ $2 == -* ]]; then
        mapfile -t COMPREPLY < <(compgen -W "--extract-here --extract-to --test --help --version" -- "$2")
    fi
}
complete -o default -F _rarebit rarebit
