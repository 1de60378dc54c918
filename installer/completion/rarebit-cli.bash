# shellcheck shell=bash
_rarebit_cli() {
    local current=$2 previous=$3 words
    case $previous in
    --overwrite) words="ask always never rename" ;;
    --encoding) words="UTF-8 CP437 CP850 CP1252 CP852 CP1250 CP866 CP1251 KOI8-R CP737 CP1253 CP857 CP1254 CP862
        CP1255 CP720 CP1256 CP936 CP950 CP932 EUC-JP CP949" ;;
    -p | --password | --threads | --memory-limit)
        compopt +o default
        return
        ;;
    *)
        if [ "$COMP_CWORD" = 1 ]; then
            words="list info comment test extract cat search repair mount doctor --help --version"
        elif [[ $current == -* ]]; then
            # The program knows each command's options best.
            words=$("$1" "${COMP_WORDS[1]}" --help 2>/dev/null | grep -oE -- '--[a-z-]+')
        else
            return
        fi
        ;;
    esac
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}
complete -o default -F _rarebit_cli rarebit-cli
