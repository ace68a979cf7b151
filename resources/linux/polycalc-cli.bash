# The words come from --help, so they are always those of the installed program.
_polycalc_cli() {
    local help words current=$2 previous=$3
    help=$("$1" --help)
    case $previous in
    --format | --order) words=$(sed -n "s/^  $previous [A-Z]* *//; T; s/,//g; s/ or / /p" <<<"$help") ;;
    --file) return ;;
    practice) words="--topics $("$1" practice --topics | cut -d ' ' -f 1)" ;;
    *)
        if [[ $current == --* ]]; then
            words=$(grep -o -- '--[a-z][a-z-]*' <<<"$help" | awk '!seen[$0]++')
        elif [[ $previous == "$1" ]]; then
            words="practice $(sed -n '/^Operations/,/^$/s/^  \([a-z-]*\) .*/\1/p' <<<"$help")"
        fi
        ;;
    esac
    mapfile -t COMPREPLY < <(compgen -W "${words-}" -- "$current")
}
complete -o default -F _polycalc_cli polycalc-cli
