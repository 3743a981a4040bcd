# Tab completion for jog. Load it with: eval "$(jog --completion bash)"
_jog() {
  # COMP_WORDS is split at : = and @, which names hold, so the line is split here.
  local line=${COMP_LINE:0:COMP_POINT} words word quoted description current='' space='' files='' found=() described=()
  # shellcheck disable=SC2162 # A backslash is to escape, as it does on the command line.
  read -a words <<<"$line"
  if [[ $line != *[^\\]' ' ]]; then
    current=${words[${#words[@]}-1]#[\"\']}
    unset "words[${#words[@]}-1]"
  fi
  # bash replaces only what follows the last such sign, but for an @.
  local kept=${current%"${current##*[:=]}"}
  [[ $COMP_WORDBREAKS == *:* ]] || kept=${current%"${current##*=}"}
  # bash 3.2, as on macOS, has no compopt. There each word brings its own space, and files are listed here.
  type compopt &>/dev/null || space=' '
  while IFS=$'\t' read -r word description; do
    if [[ -z $word ]]; then
      if [[ $space ]]; then files=yes; else compopt -o default; fi
    elif [[ $word == "$current"* && ($word != -* || $current == -*) ]]; then
      [[ $word == *= && ! $space ]] && compopt -o nospace
      described+=("$word${description:+  ($description)}")
      printf -v quoted %q "${word#"$kept"}"
      if [[ $word == *= ]]; then found+=("${quoted#\'\'}"); else found+=("${quoted#\'\'}$space"); fi
    fi
  done < <("${words[0]/#\~/$HOME}" --complete "${words[@]:1}" 2>/dev/null)
  if [[ $files && ${#found[@]} == 0 ]]; then
    while IFS= read -r word; do
      printf -v quoted %q "$word"
      [[ $word == \~/* ]] && quoted=${quoted#\\}
      if [[ -d ${word/#\~/$HOME} ]]; then found+=("$quoted/"); else found+=("$quoted "); fi
    done < <(compgen -f -- "${current#"$kept"}")
  fi
  # 63 is a second Tab, which lists and inserts nothing.
  if [[ ${COMP_TYPE-} == 63 && ${#found[@]} -gt 1 ]]; then COMPREPLY=("${described[@]}"); else COMPREPLY=("${found[@]}"); fi
}
if type compopt &>/dev/null; then complete -F _jog jog; else complete -o nospace -F _jog jog; fi
