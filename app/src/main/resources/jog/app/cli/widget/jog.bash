# Alt-J opens jog's menu, and puts the picked line on the prompt. Load it with: eval "$(jog --widget bash)"
_jog_widget() {
  local picked
  picked=$(jog --pick) || return 0
  # Before bash 5, READLINE_POINT counts bytes.
  if ((BASH_VERSINFO[0] < 5)); then local LC_ALL=C; fi
  READLINE_LINE=${READLINE_LINE:0:READLINE_POINT}$picked${READLINE_LINE:READLINE_POINT}
  READLINE_POINT=$((READLINE_POINT + ${#picked}))
}
if ((BASH_VERSINFO[0] < 4)); then
  echo 'jog: warning: Alt-J needs bash 4 or later' >&2
elif [[ -o emacs || -o vi ]]; then
  bind -m emacs-standard -x '"\ej": _jog_widget'
  bind -m vi-insert -x '"\ej": _jog_widget'
  bind -m vi-command -x '"\ej": _jog_widget'
fi
