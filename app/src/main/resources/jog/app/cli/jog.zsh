#compdef jog
# Tab completion for jog. After compinit, load it with: source <(jog --completion zsh)
_jog() {
  local line word
  local -a whole open
  "${(Q)words[1]/#\~/$HOME}" --complete "${(@Q)words[2,CURRENT-1]}" 2>/dev/null | while IFS= read -r line; do
    word=${line%%$'\t'*}
    if [[ -z $line ]]; then
      _files
    elif [[ $word != -* || $PREFIX == -* ]]; then
      line=${line#*$'\t'}
      line=${${word//\\/\\\\}//:/\\:}${line:+:$line}
      if [[ $word == *= ]]; then open+=("$line"); else whole+=("$line"); fi
    fi
  done
  _describe -V jog whole -- open -S ''
}
if [[ $funcstack[1] == _jog ]]; then _jog "$@"; else compdef _jog jog; fi
