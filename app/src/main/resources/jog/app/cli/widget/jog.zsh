# Alt-J opens jog's menu, and puts the picked line on the prompt. Load it with: source <(jog --widget zsh)
jog-widget() {
  local picked left="$LBUFFER" right="$RBUFFER"
  # The prompt is erased first, so that drawing it again cannot cover a message of jog's.
  () {
    local PS1= PS2= RPS1= RPS2= RPROMPT= RPROMPT2=
    BUFFER= POSTDISPLAY=
    zle .reset-prompt
    zle -R
  }
  # A widget's standard input is not the terminal.
  picked="$(jog --pick <"$TTY")" || picked=
  LBUFFER="$left$picked"
  RBUFFER="$right"
  zle .reset-prompt
}
zle -N jog-widget
bindkey -M emacs '\ej' jog-widget
bindkey -M viins '\ej' jog-widget
bindkey -M vicmd '\ej' jog-widget
