# Tab completion for jog. Load it with: source <(jog --completion bash)
_jog() {
  # COMP_WORDS is split at : = and @, which names hold, so the line is split here.
  local line=${COMP_LINE:0:COMP_POINT} words word description current='' found=() described=()
  # shellcheck disable=SC2162 # A backslash is to escape, as it does on the command line.
  read -a words <<<"$line"
  if [[ $line != *[^\\]' ' ]]; then
    current=${words[${#words[@]}-1]#[\"\']}
    unset "words[${#words[@]}-1]"
  fi
  # bash replaces only what follows the last such sign, but for an @.
  local kept=${current%"${current##*[:=]}"}
  [[ $COMP_WORDBREAKS == *:* ]] || kept=${current%"${current##*=}"}
  while IFS=$'\t' read -r word description; do
    if [[ -z $word ]]; then
      compopt -o default
    elif [[ $word == "$current"* && ($word != -* || $current == -*) ]]; then
      [[ $word == *= ]] && compopt -o nospace
      described+=("$word${description:+  ($description)}")
      printf -v word %q "${word#"$kept"}"
      found+=("${word#\'\'}")
    fi
  done < <("${words[0]/#\~/$HOME}" --complete "${words[@]:1}" 2>/dev/null)
  # 63 is a second Tab, which lists and inserts nothing.
  if [[ $COMP_TYPE == 63 && ${#found[@]} -gt 1 ]]; then COMPREPLY=("${described[@]}"); else COMPREPLY=("${found[@]}"); fi
}
complete -F _jog jog
